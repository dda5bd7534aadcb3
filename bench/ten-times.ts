import { median, report, timed } from "./measure.js";
import { customOrder } from "./orders.js";
import { type BenchService, startService } from "./service.js";

const [USUAL, TENFOLD] = [50, 500];
const RUNS = 3;

/** Each step of a job of custom doors, from the file to the shop floor. */
export async function tenTimes(): Promise<void> {
  const [usual, tenfold] = [await measure(USUAL), await measure(TENFOLD)];
  console.log(`  Each is for ${TENFOLD} custom doors, and then over the same for ${USUAL}.`);
  for (const [name, figure] of tenfold) {
    report(name, figure, name.includes("memory") ? "MB" : "ms");
    report("", figure / (usual.get(name) ?? Number.NaN), "times", { most: 11 });
  }
}

async function measure(lines: number): Promise<Map<string, number>> {
  const service = await startService();
  await service.signIn();
  const times = new Map<string, number[]>();
  // The first run warms up.
  for (let run = 0; run <= RUNS; run++) {
    for (const [name, step] of Object.entries(stepsOf(service, customOrder(run, lines)))) {
      const time = await timed(step);
      if (run > 0) times.set(name, [...(times.get(name) ?? []), time]);
    }
  }
  const memory = service.peakMegabytes();
  await service.stop();
  return new Map([...times].map(([name, each]) => [name, median(each)])).set("peak resident memory", memory);
}

function stepsOf({ call }: BenchService, order: ReturnType<typeof customOrder>) {
  const path = `/v1/orders/${order.number}`;
  const doors = order.doors.map(({ mark }, i) => ({
    mark,
    ...(i % 10 === 0 ? { decision: "request-changes", comment: "Darker" } : { decision: "approve" }),
  }));
  const revised = {
    ...order,
    doors: order.doors.map((door, i) => (i % 10 === 0 ? { ...door, finish: "Walnut" } : door)),
  };
  let link = "";
  return {
    "import, with a check that each can be built": () => call("POST", "/v1/imports", order),
    "place the order": () => call("POST", "/v1/orders", order, 201),
    "answer door by door": () =>
      call("POST", `${path}/decisions`, { revision: "A", decision: "approve", name: "Buyer", doors }),
    "revise a tenth of the doors": () => call("PUT", path, revised),
    "make a link": async () => {
      link = new URL(JSON.parse(String(await call("POST", `${path}/links`, {}))).url).pathname;
    },
    "the customer's page": () => call("GET", link),
    "the customer's page of one door": () => call("GET", `${link}/doors/11`),
    "the order's page": () => call("GET", `/orders/${order.number}`, undefined, 200),
    "the form that revises it": () => call("GET", `/orders/${order.number}/edit`, undefined, 200),
    "approve the rest": () => call("POST", `${path}/decisions`, { revision: "B", decision: "approve", name: "Buyer" }),
    "the list of its doors": () => call("GET", `${path}/doors`),
    "one approved door's PDF": () => call("GET", `${path}/drawing.pdf?revision=approved&door=${order.doors[7]?.mark}`),
    "the approval record": () => call("GET", `${path}/approval.pdf`),
  };
}
