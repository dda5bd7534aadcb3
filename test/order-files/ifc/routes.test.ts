import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { partsLayers } from "../../../src/parts-library/library.js";
import { importAndCheck } from "../../../src/service/orders/import-job.js";
import { openResources } from "../../../src/service/resources.js";
import { parseShop } from "../../../src/shop/shop.js";
import { ADMIN_KEY } from "../../fixtures/client.js";
import { doorsheet } from "../../fixtures/command.js";
import { startServer } from "../../fixtures/server.js";
import { padded, TWO_DOORS } from "./model.js";

const LARGE = padded(TWO_DOORS, 6 * 2 ** 20);

test("a large model is asked its kind of size once and each hand, and the answers place the order", async () => {
  const { api } = await startServer();
  const { order, questions } = (await api.post("/v1/imports?number=M-1&customer=Acme").send(LARGE).expect(200)).body;
  expect(questions.map(({ pointer, choices }) => [pointer, choices])).toEqual([
    ["/doors/0/hand", ["LH", "RHR"]],
    ["/doors/1/hand", ["RH", "LHR"]],
    ["/modelSize", ["opening", "leaf", "unit", "rough"]],
  ]);
  expect(questions[0].detail).toMatch(/away from you, hinged on your left \(LH\), or toward you, .* right \(RHR\)/);
  expect(order.doors[0]).toMatchObject({ width: 900, height: 2100 });

  for (const [line, door] of order.doors.entries()) door.hand = questions[line].choices[1];
  expect((await api.post("/v1/orders").send(order).expect(422)).body.errors).toMatchObject([{ pointer: "/modelSize" }]);
  const placed = await api
    .post("/v1/orders")
    .send({ ...order, modelSize: "rough" })
    .expect(201);
  expect(placed.body.order.doors).toMatchObject([
    { mark: "D1", hand: "RHR", sizeIs: "rough", width: 900, fireRating: 30, details: { Storey: "Erdgeschoß" } },
    { mark: "D2", hand: "LHR", sizeIs: "rough" },
  ]);

  const revised = await api.put("/v1/orders/M-1?customer=Acme&modelSize=unit").send(LARGE).expect(422);
  expect(revised.body.errors.map(({ field }) => field)).toEqual(["hand", "hand"]);
  expect((await api.post("/v1/orders").send(LARGE.slice(0, -30)).expect(400)).body.detail).toContain("cut short");
});

test("a large body needs a key, a size within the limit, and a free place", async () => {
  const { address, api } = await startServer();
  /** Sends the start of a body, and no more. */
  const start = (length, key, text = "ISO-10303-21;") => {
    const headers = { "content-length": length, authorization: `Bearer ${key}` };
    const sending = request(`${address}/v1/imports`, { method: "POST", headers, agent: false }).on("error", () => {});
    sending.write(text);
    return sending;
  };
  const statusOf = async (...sent) => {
    const [{ statusCode }] = await Promise.race(sent.map((each) => once(each, "response")));
    for (const each of sent) each.destroy();
    return statusCode;
  };
  expect(await statusOf(start(100 * 2 ** 20, "unknown"))).toBe(401);
  expect(await statusOf(start(128 * 2 ** 20 + 1, ADMIN_KEY))).toBe(413);
  expect(await statusOf(...[1, 2, 3].map(() => start(100 * 2 ** 20, ADMIN_KEY, LARGE)))).toBe(503);
  await expect
    .poll(async () => (await api.post("/v1/imports").send(LARGE.slice(0, -30))).status, { timeout: 20_000 })
    .toBe(400);
});

test("the command reads a model in its bundle, and prints only the questions", () => {
  const given = ["--number", "M-1", "--customer", "Acme", "--model-size", "leaf"];
  const { status, stdout, stderr } = doorsheet(["make", "-", "-o", "a.pdf", ...given], { input: TWO_DOORS });
  expect([status, stdout]).toEqual([1, ""]);
  expect(
    stderr
      .trim()
      .split("\n")
      .map((line) => line.match(/doors\[\d\]\.\w+/)?.[0]),
  ).toEqual(["doors[0].hand", "doors[1].hand"]);
});

test("other work gets a turn between the checks of an import's doors", async () => {
  const resources = openResources({ shop: parseShop({}), layers: partsLayers() });
  const doors = Array(20).fill({ size: "3070", hand: "LH" });
  let turns = 0;
  const count = () => {
    turns++;
    next = setImmediate(count);
  };
  let next = setImmediate(count);
  await importAndCheck(resources, Buffer.from(JSON.stringify({ doors })), {});
  clearImmediate(next);
  expect(turns).toBeGreaterThanOrEqual(doors.length);
});
