import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { partsLayers } from "../../src/parts-library/library.js";
import { openService } from "../../src/service/service.js";
import { client, orderPath } from "../fixtures/client.js";
import { databaseIn, sha256 } from "../fixtures/database.js";
import { orderOf, shop } from "../fixtures/draw.js";
import { startMailServer } from "../fixtures/peers.js";
import { projectFile, scratchFolder } from "../fixtures/scratch.js";
import { startServer } from "../fixtures/server.js";
import { expectWhole, restore } from "../store/releases.js";
import { startFaulty } from "./faulty.js";
import { HALF_STORED } from "./half-stored.js";

/** The first waits until every kind of write is acknowledged. Each catches the other writers wherever they are. */
const KILLS = [
  async ({ stop }, writers) => {
    await Promise.all(writers.map((write) => write()));
    setTimeout(() => stop("SIGKILL"), 100);
  },
  ({ begin }) => begin("die-before-commit", "INSERT INTO setting_changes"),
  ({ begin }) => begin("die-after-commit", "INSERT INTO setting_changes"),
  ({ begin }) => begin("die-before-commit", "WORKER"),
  ({ begin }) => begin("die-after-commit", "INSERT INTO attachments"),
];

/** One order, from placing to approval. For each write that is acknowledged, it adds a check for later. */
async function takeOrder({ api, address }, number, marks, checks) {
  const path = (rest) => orderPath(number, rest);
  const expectAt = (rest, expected) =>
    checks.push(async (api) =>
      expect((await api.get(path(rest)).expect(200)).body, path(rest)).toMatchObject(expected),
    );
  const expectAmong = (rest, item) =>
    expectAt(rest, { items: expect.arrayContaining([expect.objectContaining(item)]) });
  const expectFile = (rest, hash) =>
    checks.push(async (api) => expect(sha256((await api.get(path(rest)).expect(200)).body), path(rest)).toBe(hash));
  const issue = async (request, hand) => {
    const doors = marks.map((mark, i) => ({ mark, size: "3070", hand: i === 0 ? hand : "RH" }));
    const { order, revision, issuedAt } = (await request.send(orderOf({}, { number, doors })).ok(({ ok }) => ok)).body;
    expectAt(`?revision=${revision}`, { order, issuedAt });
    checks.push((api) => api.get(path(`/drawing.dxf?revision=${revision}&sheet=${marks.length}`)).expect(200));
  };

  await issue(api.post("/v1/orders"), "RH");
  const link = new URL((await api.post(path("/links")).send({}).expect(201)).body.url).pathname;
  checks.push((api) => api.get(link).expect(200));
  const form = { decision: "approve", name: number, "decision-1": "request-changes", "comment-1": "Left hand" };
  await client(address, null).post(link).type("form").send(form).expect(303);
  const asked = { mark: marks[0], decision: "request-changes", comment: "Left hand" };
  expectAmong("/decisions", { revision: "A", method: "link", doors: [asked] });

  await issue(api.put(path()), "LH");
  const scan = Buffer.alloc(50_000, `%PDF-${number}`);
  expectFile(`/attachments/${(await api.post(path("/attachments")).send(scan).expect(201)).body.id}`, sha256(scan));
  const answer = { revision: "B", decision: "approve", name: number, doors: [{ mark: marks[0], decision: "approve" }] };
  const { decision } = (await api.post(path("/decisions")).send(answer).expect(201)).body;
  expectAt("", { decision, status: "approved" });
  expectFile("/drawing.pdf", decision.pdfSha256);
}

test("kill -9 under every kind of write loses nothing acknowledged and leaves nothing half stored", async () => {
  const DATA = scratchFolder();
  writeFileSync(join(DATA, "watch"), JSON.stringify(HALF_STORED));
  // A password holds for one server only, so a change of server needs the database and the secret file to agree.
  const ports = [await startMailServer(), await startMailServer()].map(({ url }) => Number(new URL(url).port));
  const mailOf = (n) => ({ host: "127.0.0.1", port: ports[n % 2], security: "none", user: `${n}`, password: `p${n}` });
  const checks = [];
  let [orders, saved] = [0, 0];

  for (const kill of KILLS) {
    const running = await startFaulty({ DATA });
    const writers = [
      () => takeOrder(running, `K-${++orders}`, ["101"], checks),
      () => takeOrder(running, `K-${++orders}`, ["101", "102", "103"], checks),
      async () => {
        const mail = { ...mailOf(saved + 1), from: "desk@example.com" };
        await running.api.put("/v1/settings").send({ mail }).expect(200);
        saved++;
      },
    ];
    await kill(running, writers);
    const died = once(running.child, "exit");
    const repeat = async (write) => {
      // Ever slower, so that a busy machine is not given more to check.
      for (let pause = 20; ; pause *= 2) await write().then(() => Promise.race([sleep(pause), died]));
    };
    for (const { reason } of await Promise.allSettled(writers.map(repeat))) {
      // supertest drops the code of some.
      expect(reason.code ?? reason.message, reason.stack).toMatch(/^(ECONNRESET|ECONNREFUSED|EPIPE)\b/);
    }
    expect(await running.stop("SIGKILL"), running.output.stderr).toBeNull();

    const service = openService({ dataFolder: DATA, shop, layers: partsLayers() });
    const { username, password, port } = new URL(service.settings.smtpUrl);
    expect([saved, saved + 1]).toContain(Number(username));
    saved = Number(username);
    expect(mailOf(saved)).toMatchObject({ password, port: Number(port) });
    await service.close();
  }

  expect(existsSync(join(DATA, "seen")) ? readFileSync(join(DATA, "seen"), "utf8") : "").toBe("");
  const { api, service } = await startServer({ dataFolder: DATA });
  for (const check of checks) await check(api);
  await api
    .put("/v1/settings")
    .send({ mail: mailOf(saved + 1) })
    .expect(200);
  expect(readdirSync(DATA).filter((name) => name.startsWith("secrets"))).toEqual(["secrets.json"]);

  const database = databaseIn(DATA);
  expect(database.pragma("integrity_check", { simple: true })).toBe("ok");
  expect(database.pragma("foreign_key_check")).toEqual([]);
  for (const sql of HALF_STORED) expect(database.prepare(sql).all(), sql).toEqual([]);
  for (const { id, hash } of database.prepare("SELECT id, pdf_sha256 AS hash FROM revisions").all()) {
    expect(sha256(service.store.revisions.pdf(id))).toBe(hash);
  }
});

test("a database whose upgrade was killed is as it was, and then opens whole", async () => {
  const DATA = restore("format-5");
  const last = readdirSync(projectFile("migrations")).sort().at(-1);
  writeFileSync(join(DATA, "die-after-script"), readFileSync(projectFile(`migrations/${last}`)));
  await expect(startFaulty({ DATA })).rejects.toThrow("did not start");
  expect(statSync(join(DATA, "doorsheet.db-wal")).size).toBeGreaterThan(0);
  expect(databaseIn(DATA, { readonly: true }).pragma("user_version", { simple: true })).toBe(5);
  await expectWhole("format-5", (await startServer({ dataFolder: DATA })).address);
});
