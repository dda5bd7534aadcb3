import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { unpackSheets } from "../../src/store/packed-sheets.js";
import { sha256 } from "../fixtures/database.js";
import { scratchFolder } from "../fixtures/scratch.js";
import { startServer } from "../fixtures/server.js";

const STYLES = ["flush", "vision-lite", "six-panel"];
const lines = (count, word) => Array.from({ length: count }, (_, i) => `${word} ${i}`).join("\n");
const doorOf = (i) => ({ mark: `D${i}`, width: 30 + i / 8, height: 84, hand: "LH", style: STYLES[i % 3], notes: [] });
const orderOf = (count, more) => ({
  number: "SO-1",
  customer: { name: "Łódź Joinery" },
  doors: Array.from({ length: count }, (_, i) => doorOf(i)),
  ...more,
});
const textsOf = ({ entities }) => entities.flatMap(({ text }) => text ?? []);

async function placed(order) {
  const server = await startServer();
  const { body } = await server.api.post("/v1/orders").send(order).expect(201);
  const { store } = server.service;
  const sheets = () => unpackSheets(store.sheets.of(store.revisions.latest("SO-1").id));
  return { ...server, body, sheets };
}

test("a revision that reuses doors is just what drawing it afresh gives, whatever changed", async () => {
  const order = orderOf(6, { hardwareSets: { A: ["closer"] }, notes: ["Verify on site."] });
  Object.assign(order.doors[1], { notes: ["Schwelle für Müller, 90°"], hardwareSet: "A" });
  Object.assign(order.doors[3], { notes: [lines(70, "x")] });
  Object.assign(order.doors[4], { fireRating: 90, notes: ["門"] });
  const { api } = await placed(order);
  const edits = [
    () => Object.assign(order.doors[2], { hand: "RHR" }),
    () => order.doors.unshift(doorOf(9)),
    () => order.doors[0].notes.push(lines(70, "y")),
    () => order.hardwareSets.A.push("lever-lock"),
    () => order.doors.splice(1, 1),
    () => Object.assign(order, { purchaseOrder: "77" }),
    () => Object.assign(order.doors[2], { quantity: 2 }),
    () => order.doors.reverse(),
    () =>
      api
        .put("/v1/settings")
        .send({ defaults: { thickness: 2.25 } })
        .expect(200),
  ];
  for (const [i, edit] of edits.entries()) {
    await edit();
    order.doors.at(-1).finish = `Coat ${i}`;
    const { revision, warnings } = (await api.put("/v1/orders/SO-1").send(order).expect(200)).body;
    expect((await api.post("/v1/orders/SO-1/reissue")).body.revision, String(edit)).toBe(revision);
    const fresh = await api.post("/v1/orders").send({ ...order, number: `SO-2${i}` });
    expect(warnings).toEqual(fresh.body.warnings);
  }
  for (const { revision, pdfSha256 } of (await api.get("/v1/orders/SO-1/revisions")).body.items) {
    expect(sha256((await api.get(`/v1/orders/SO-1/drawing.pdf?revision=${revision}`)).body)).toBe(pdfSha256);
  }
});

test("revising one door of many stores little, even after a restart", async () => {
  const order = orderOf(60);
  const dataFolder = scratchFolder();
  const growth = async (send) => {
    const { api, service } = await startServer({ dataFolder });
    const before = service.store.size();
    expect((await send(api).send(order)).ok).toBe(true);
    return service.store.size() - before;
  };
  const placing = await growth((api) => api.post("/v1/orders"));
  order.doors[30].hand = "RH";
  expect(await growth((api) => api.put("/v1/orders/SO-1"))).toBeLessThan(placing / 4);
});

test("an order's long notes are printed once, and go with each door's own drawing", async () => {
  const order = orderOf(3, { notes: ["Verify on site.", lines(60, "Clause")] });
  order.doors[1].notes.push("Its own.");
  const { api, body, sheets } = await placed(order);
  expect(body.sheets.map(({ kind }) => kind)).toEqual(["door", "door", "door", "schedule", "continuation"]);
  expect(sheets().map((sheet) => textsOf(sheet).includes("Clause 59"))).toEqual([false, false, false, false, true]);
  expect(textsOf(sheets()[1]).join(" ")).toMatch(
    /For notes 1 to 2, see "Order notes" on the last sheets.* 3\. Its own\./,
  );

  const own = await api.get("/v1/orders/SO-1/drawing.pdf?door=D1");
  expect(own.body.toString("latin1").match(/\/Type \/Page\n/g)).toHaveLength(2);
  const dxf = (query) => api.get(`/v1/orders/SO-1/drawing.dxf?door=D1${query}`);
  expect((await dxf("").expect(200)).body).toEqual((await dxf("&sheet=2")).body);
  expect((await dxf("&sheet=3")).body.detail).toMatch(/Choose sheet 2 or 5/);

  const download = async (file) => (await api.get(`/v1/orders/SO-1/${file}`).responseType("blob").expect(200)).body;
  const files = unzipSync(await download("drawing.zip?door=D1"));
  const names = Object.keys(files).filter((name) => /^SO-1.*dxf$/.test(name));
  expect(names).toEqual(["SO-1-A-door-D1-2.dxf", "SO-1-A-door-D1-5.dxf"]);
  expect(sha256(files[names[1]])).toBe(sha256(await download("drawing.dxf?door=D1&sheet=5")));
});

test("an order of too many sheets is refused", async () => {
  const { api } = await startServer();
  const order = orderOf(100);
  for (const door of order.doors) door.notes = Array(5).fill("x\n".repeat(499));
  for (const path of ["/v1/orders", "/v1/previews"]) {
    expect((await api.post(path).send(order).expect(422)).body.detail).toMatch(/over the limit of 1,600 sheets/);
  }
});

test("a door that was added has no history from before it", async () => {
  const { api, sheets } = await placed(orderOf(2));
  await api.put("/v1/orders/SO-1").send(orderOf(3)).expect(200);
  expect(sheets().map((sheet) => textsOf(sheet).includes("First issue"))).toEqual([true, true, false, true]);
});
