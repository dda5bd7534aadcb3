import { readdirSync, renameSync, utimesSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isDue } from "../../src/delivery/progress.js";
import { backUpIfDue } from "../../src/service/backups/nightly.js";
import { client } from "../fixtures/client.js";
import { databaseIn } from "../fixtures/database.js";
import { orderOf } from "../fixtures/draw.js";
import { deliveriesOf, eventually, startMailServer } from "../fixtures/peers.js";
import { scratchFolder } from "../fixtures/scratch.js";
import { startServer } from "../fixtures/server.js";
import { restore } from "../store/releases.js";

const DAYS = ["2026-12-18", "2036-01-01", "2026-12-19", "2026-12-19", "1970-01-02", "2026-12-18", "2026-12-20"];

function setClock({ service, skip }, day) {
  skip(Date.parse(`${day}T18:00:00Z`) - service.now().getTime());
}

/** Through every page. */
async function listed(api, query) {
  const { items, next } = (await api.get("/v1/orders").query(query).expect(200)).body;
  const page = items.map(({ order, placedAt }) => `${order.number} ${placedAt.slice(0, 10)}`);
  return next ? [...page, ...(await listed(api, { ...query, cursor: next }))] : page;
}

test("after a wrong clock, orders have their own dates, and any span of dates pages through exactly its own", async () => {
  const server = await startServer();
  const { api } = server;
  for (const [i, day] of DAYS.entries()) {
    setClock(server, day);
    await api
      .post("/v1/orders")
      .send(orderOf({}, { number: `N${i}` }))
      .expect(201);
  }
  const day = fc.constantFrom(undefined, ...DAYS);
  const queries = fc.record({ from: day, to: day, q: fc.constantFrom("", "n"), limit: fc.constantFrom(1, 2, 9) });
  for (const query of fc.sample(queries, { seed: 1042, numRuns: 30 })) {
    const { from = "0", to = "9" } = query;
    const expected = DAYS.flatMap((day, i) => (day >= from && day <= to ? `N${i} ${day}` : []));
    expect(await listed(api, query), JSON.stringify(query)).toEqual(expected.reverse());
  }
});

test("orders that an earlier release dated after a wrong one get their own dates back", async () => {
  const dataFolder = restore("format-5");
  databaseIn(dataFolder)
    .exec("UPDATE orders SET created_at = '2036-01-01T18:00:00.000Z' WHERE id = 1")
    .exec("UPDATE listings SET placed_at = '2036-01-01T18:00:00.000Z'")
    .close();
  const { api } = await startServer({ dataFolder });
  await api.post("/v1/orders").send(orderOf({}, { number: "NEW" }));
  const mended = ["NEW", "DAT-1", "24/117 #2"].map((number) => `${number} 2026-12-18`);
  expect(await listed(api, { from: "2026-12-18", to: "2026-12-18", limit: 2 })).toEqual(mended);
  expect(await listed(api, { from: "2027-01-01" })).toEqual(["SO-1042 2036-01-01"]);
});

test("an email that was to be tried again in 2036 goes once the clock is put right", async () => {
  let reply = 451;
  const mail = await startMailServer({ recipient: () => reply });
  const server = await startServer({ smtpUrl: mail.url, mailFrom: { address: "desk@example.com" } });
  const { api } = server;
  await api.post("/v1/orders").send(orderOf());
  setClock(server, "2036-01-01");
  await api.post("/v1/orders/SO-1042/deliveries").send({ channel: "email", to: "buyer@example.com" }).expect(202);
  await eventually(deliveriesOf(api)).toMatchObject([{ status: "queued", detail: expect.stringContaining("451") }]);
  setClock(server, "2026-12-18");
  reply = 0;
  await eventually(deliveriesOf(api)).toMatchObject([{ status: "accepted" }]);
});

test("a fax that was to be asked after in 2036 is asked after now, and then at its usual pace", () => {
  const fax = { status: "accepted", history: [{ at: "2036-01-01T18:00:00.000Z" }] };
  const now = new Date("2026-12-18T18:00:00Z");
  expect(isDue({ ...fax, dueAt: "2036-01-01T18:00:01.000Z" }, now)).toBe(true);
  expect(isDue({ ...fax, dueAt: "2026-12-18T18:00:01.000Z" }, now)).toBe(false);
});

test("a backup of 2036 is the first to be deleted, and hides no failure", async () => {
  const backupFolder = scratchFolder();
  const server = await startServer({ backupFolder, backupsKept: 2 });
  const night = (day) => {
    setClock(server, day);
    return backUpIfDue(server.service);
  };
  await night("2036-01-01");
  utimesSync(join(backupFolder, "doorsheet-2036-01-01.db"), server.service.now(), server.service.now());
  const database = join(server.dataFolder, "doorsheet.db");
  renameSync(database, `${database}.away`);
  await expect(night("2026-12-17")).rejects.toThrow("No backup could be made");
  renameSync(`${database}.away`, database);
  expect((await server.api.get("/v1/backups")).body.failure).toBeDefined();
  for (const day of ["2026-12-18", "2026-12-19"]) await night(day);
  expect(readdirSync(backupFolder).sort()).toEqual(["doorsheet-2026-12-18.db", "doorsheet-2026-12-19.db"]);
});

test("wrong passwords under a wrong clock lock nobody out once it is put right", async () => {
  const server = await startServer();
  const signIn = () =>
    client(server.address).post("/sign-in").type("form").send({ email: "desk@example.com", password: "wrong" });
  setClock(server, "2036-01-01");
  for (let tries = 0; tries < 10; tries++) await signIn();
  await signIn().expect(429);
  setClock(server, "2026-12-19");
  await signIn().expect(401);
});
