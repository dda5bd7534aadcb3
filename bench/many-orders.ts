import { parseOrder } from "../dist/orders/parse-order.js";
import { drawRevision } from "../dist/service/orders/issuing/draw-revision.js";
import { openStore } from "../dist/store/store.js";
import { percentile, report, scratchFolder, sideBySide } from "./measure.js";
import { variedOrder } from "./orders.js";
import { resources } from "./resources.js";
import { startService } from "./service.js";

const [FEW, MANY] = [1000, 100_000];
const WITH_SHEETS = 10_000;
const DRAWINGS = 200;
const FIRST_DAY = Date.parse("2026-01-01T00:00:00Z");
const MINUTE = 60_000;

export async function manyOrders(): Promise<void> {
  const [few, many] = [await startService(await filled(FEW)), await startService(await filled(MANY))];
  const timeOf = (order: number) => new Date(FIRST_DAY + order * MINUTE).toISOString();
  /** Each is given an order in the oldest tenth. */
  const queries: Record<string, (order: number) => string> = {
    "a customer's first letters": (order) => `q=${variedOrder(order).customer.name.slice(0, 3)}`,
    "a word in every order, and a status": () => "q=rough&status=approved",
    "an order's number": (order) => `q=SO-${MANY + order}`,
    "a plot stamp's file name": (order) => `q=SO-${MANY + order}-A.pdf`,
    "a part, up to a date": (order) => `part=louver&limit=10&to=${timeOf(order + 100)}`,
    "a page nine tenths down the list": (order) => `cursor=${order + 50}`,
  };
  for (const [name, query] of Object.entries(queries)) {
    const search = (service: typeof few, count: number) => async (run: number) => {
      const page = await service.call("GET", `/v1/orders?${query(1 + ((run * 7919) % (count / 10)))}`);
      if (page.includes('"items":[]')) throw new Error(`Nothing was found by ${name}`);
    };
    const [small, large] = await sideBySide({ warmUp: 50, runs: 200 }, search(few, FEW), search(many, MANY));
    report(`${name}, among 100,000`, large, "ms");
    report("  its time over that among 1,000", large / small, "times", { most: 3 });
  }
  await Promise.all([few.signIn(), many.signIn()]);
  const list = (service: typeof few) => () => service.call("GET", "/", undefined, 200);
  const [short, long] = await sideBySide({ warmUp: 10, runs: 50 }, list(few), list(many));
  report("the page that lists and counts the orders, among 100,000", long, "ms");
  report("  its time over that among 1,000", long / short, "times", { most: 100 });
  await few.stop();

  for (const [name, request] of Object.entries({ counted: {}, "as CSV rows": { count: false, format: "csv" } })) {
    const start = performance.now();
    const takeoff = many.call("POST", "/v1/takeoffs", { filter: { to: timeOf(WITH_SHEETS) }, ...request });
    const reads = await many.readsDuring(`/v1/orders/SO-${MANY + 1}`, takeoff);
    report(`a takeoff of 10,000 orders, ${name}`, (performance.now() - start) / 1000, "s");
    report("  p99 of reading an order meanwhile", percentile(reads, 0.99), "ms", { most: 50 });
  }
  await many.stop();
}

/** Written straight to the store. No PDFs are kept, and only the oldest orders get sheets: search reads neither. */
async function filled(count: number): Promise<string> {
  const folder = scratchFolder();
  const store = openStore(folder);
  const orderOf = (seed: number) =>
    parseOrder({ ...variedOrder(seed), number: `SO-${MANY + seed}` }, resources.library.catalog);
  const revision = { letter: "A", issuedAt: new Date(), changes: [] };
  const drawings = Array.from({ length: DRAWINGS }, (_, i) =>
    drawRevision(resources, { order: orderOf(i), earlier: [], revision }, store.blocks),
  );
  const facts = { position: 0, issuedBy: "bench", company: "", pdf: { data: new Uint8Array(1) } };
  for (let first = 1; first <= count; first += DRAWINGS) {
    await store.write(() => {
      for (const [i, { packed, doors, parts, ...drawn }] of drawings.entries()) {
        const seed = first + i;
        const [order, issuedAt] = [orderOf(seed), new Date(FIRST_DAY + seed * MINUTE).toISOString()];
        const added = store.revisions.add({ ...drawn, ...revision, ...facts, order, issuedAt, checkCode: `${seed}` });
        store.listings.put(added.orderId, order, parts, issuedAt);
        if (seed % 3 === 0)
          store.listings.setState(added.orderId, { status: "approved", built: false, deliveryFailed: false }, issuedAt);
        if (seed <= WITH_SHEETS) {
          store.sheets.add(added.id, packed);
          store.doors.add(added.id, doors);
        }
      }
    });
  }
  store.close();
  return folder;
}
