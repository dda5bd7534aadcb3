import { once } from "node:events";
import { Agent, request } from "node:http";
import { connect } from "node:net";
import { expect, test } from "vitest";
import { ADMIN_KEY } from "../fixtures/client.js";
import { startProcess } from "../fixtures/command.js";
import { databaseIn } from "../fixtures/database.js";
import { orderOf } from "../fixtures/draw.js";
import { eventually } from "../fixtures/peers.js";
import { largeOrder, startFaulty } from "./faulty.js";

function expectBusy({ status, headers, body }, cause) {
  expect({ status, retry: headers["retry-after"], detail: body.detail }).toEqual({
    status: 503,
    retry: expect.stringMatching(/^\d+$/),
    detail: expect.stringMatching(cause),
  });
}

async function ordersIn(api) {
  return (await api.get("/v1/events?limit=1000").expect(200)).body.items.map(({ order }) => order);
}

test("a full disk gives a 503 that says so, reads go on, and writes resume without a restart", async () => {
  const { api, begin, end } = await startFaulty();
  const place = (number) => api.post("/v1/orders").send(orderOf({}, { number }));
  await place("1").expect(201);
  begin("disk-full");
  expectBusy(await place("2"), /disk .* is full.*Nothing was stored/);
  expectBusy(await api.post("/v1/orders").send(largeOrder("3")), /disk .* is full.*Nothing was stored/);
  await api.get("/v1/orders/1/drawing.pdf").expect(200);
  expect(await ordersIn(api)).toEqual(["1"]);
  end("disk-full");
  await place("2").expect(201);
  await api.get("/v1/orders/2/drawing.dxf").expect(200);
  await api.post("/v1/orders").send(largeOrder("3")).expect(201);
  await api.get("/v1/orders/3/drawing.dxf?sheet=2").expect(200);
});

test("a locked database gives a 503 that says so, reads go on, and writes resume without a restart", async () => {
  const { api, dataFolder } = await startProcess();
  const place = (number) => api.post("/v1/orders").send(orderOf({}, { number }));
  await place("1").expect(201);
  const other = databaseIn(dataFolder).exec("BEGIN EXCLUSIVE");
  for (const reply of await Promise.all([place("2"), api.post("/v1/orders").send(largeOrder("3"))])) {
    expectBusy(reply, /locked by another program.*Nothing was stored/);
  }
  await api.get("/v1/orders/1/drawing.pdf").expect(200);
  other.exec("ROLLBACK");
  await place("2").expect(201);
  await api.post("/v1/orders").send(largeOrder("3")).expect(201);
});

test("a crashed worker fails its own job alone, and is replaced", async () => {
  const { api, begin, end, untilStalled } = await startFaulty();
  const place = (number) => api.post("/v1/orders").send(largeOrder(number));
  begin("workers-stall");
  begin("a-worker-dies");
  const numbers = ["1", "2", "3", "4", "5"];
  const placing = Promise.all(numbers.map(place));
  await untilStalled();
  await eventually(async () => `${(await api.get("/metrics")).body}`).toMatch(/jobs_waiting\{pool="orders"\} [2-4]/);
  end("workers-stall");

  const replies = await placing;
  expect(replies.filter(({ status }) => status === 201)).toHaveLength(4);
  const lost = replies.findIndex(({ ok }) => !ok);
  expectBusy(replies[lost], /worker stopped.*Send this again/);
  await place(numbers[lost]).expect(201);
});

test("beyond the queue's end large jobs get a 503, while small ones and reads go on", async () => {
  const { api, begin, end } = await startFaulty();
  begin("workers-stall");
  const placing = Array.from({ length: 70 }, async (_, i) => api.post("/v1/orders").send(largeOrder(`L-${i}`)));
  expectBusy(await Promise.race(placing), /Too many large jobs/);
  await api.post("/v1/orders").send(orderOf()).expect(201);
  await api.get("/v1/orders/SO-1042/drawing.pdf").expect(200);
  end("workers-stall");

  const placed = (await Promise.all(placing)).filter(({ status }) => status !== 503);
  expect(placed.length).toBeGreaterThanOrEqual(64);
  expect((await ordersIn(api)).sort()).toEqual(["SO-1042", ...placed.map(({ body }) => body.order.number)].sort());
});

test("SIGTERM finishes the requests under way, takes no more, and waits for no idle connection", async () => {
  const { api, address, dataFolder, output, stop, begin, end, untilStalled } = await startFaulty();
  const { hostname, port } = new URL(address);
  const unused = connect(Number(port), hostname).resume();
  const unusedClosed = once(unused, "close");

  const body = JSON.stringify(orderOf());
  const headers = { authorization: `Bearer ${ADMIN_KEY}`, "content-type": "application/json", expect: "100-continue" };
  const uploading = request(`${address}/v1/orders`, { method: "POST", headers, agent: new Agent({ keepAlive: true }) });
  await once(uploading, "continue");
  uploading.write(body.slice(0, 20));
  begin("workers-stall");
  const drawing = Promise.resolve(api.post("/v1/orders").send(largeOrder("LARGE")));
  await untilStalled();

  const stopping = stop("SIGTERM");
  await eventually(() => output.stderr).toContain("stopping");
  await unusedClosed;
  await expect(api.get("/health")).rejects.toThrow("ECONNREFUSED");
  const [uploaded] = await once(uploading.end(body.slice(20)), "response");
  expect(uploaded.resume()).toMatchObject({ statusCode: 201, headers: { connection: "close" } });
  end("workers-stall");
  expect((await drawing).status).toBe(201);
  expect(await stopping).toBe(0);
  expect(await ordersIn((await startProcess({ DATA: dataFolder })).api)).toEqual(["SO-1042", "LARGE"]);
});
