import { median, percentile, report, sideBySide, timed } from "./measure.js";
import { variedOrder, variedSchedule } from "./orders.js";
import { type BenchService, startService } from "./service.js";

export async function largeOrders(): Promise<void> {
  const service = await startService();
  const { call, readsDuring } = service;
  let seed = 0;
  const place = (lines: number) => call("POST", "/v1/orders", variedOrder(++seed, lines), 201);
  await place(1);
  const [small, large] = await sideBySide(
    { warmUp: 1, runs: 5 },
    () => place(50),
    () => place(500),
  );
  report("POST an order of 50 doors", small, "ms");
  report("POST an order of 500 doors", large, "ms");
  report("  its time over that of 50", large / small, "times", { most: 11 });
  await reviseOneDoor(service);

  const during = async (name: string, times: number, job: () => Promise<unknown>) => {
    const start = performance.now();
    const reads = await readsDuring("/v1/orders/SO-1", Promise.all(Array.from({ length: times }, job)));
    report(`p99 of reading an order while ${name}`, percentile(reads, 0.99), "ms", { most: 50 });
    report("  each of those takes", (performance.now() - start) / times, "ms");
    return percentile(reads, 0.99);
  };
  const faxing = await during("51-page TIFFs are made", 10, () => call("GET", "/v1/orders/SO-2/drawing.tif"));
  const placing = await during("500-door orders are placed", 4, () => place(500));
  report("  that p99 over the one during TIFFs", placing / faxing, "times", { most: 2 });
  await during("500-row schedules are imported", 10, () => call("POST", "/v1/imports", variedSchedule(++seed, 500)));
  await during("500-door packages are made", 1, () => call("GET", "/v1/orders/SO-3/drawing.zip"));
  report("the service's peak resident memory after all of that", service.peakMegabytes(), "MB", { most: 450 });
  await service.stop();
}

async function reviseOneDoor({ call }: BenchService): Promise<void> {
  const bytes = async () => Number(/^doorsheet_database_bytes (\S+)/m.exec(String(await call("GET", "/metrics")))?.[1]);
  const costOf = async (request: () => Promise<unknown>) => {
    const before = await bytes();
    return { time: await timed(request), disk: (await bytes()) - before };
  };
  const runs = [];
  for (let seed = 1000; seed < 1005; seed++) {
    const order = variedOrder(seed, 500);
    const doors = order.doors.map((door, i) => (i === seed % 500 ? { ...door, width: door.width + 1 } : door));
    const placing = await costOf(() => call("POST", "/v1/orders", order, 201));
    runs.push({
      placing,
      revising: await costOf(() => call("PUT", `/v1/orders/${order.number}`, { ...order, doors })),
    });
  }
  report("revise one door of 500", median(runs.map(({ revising }) => revising.time)), "ms");
  for (const [cost, most] of [
    ["time", 33.3],
    ["disk", 10],
  ] as const) {
    const share = median(runs.map(({ placing, revising }) => revising[cost] / placing[cost]));
    report(`  its ${cost} over that of placing all 500`, share * 100, "%", { most });
  }
}
