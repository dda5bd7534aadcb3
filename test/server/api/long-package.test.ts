import { createHash } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { orderFiles, sheetFiles } from "../../../src/service/exports/bundle.js";
import { ADMIN_KEY, orderPath } from "../../fixtures/client.js";
import { draw, orderOf, plot } from "../../fixtures/draw.js";
import { startServer } from "../../fixtures/server.js";

const path = (rest) => orderPath("SO-1042", rest);
const orderOfDoors = (length) =>
  orderOf({}, { doors: Array.from({ length }, (_, i) => ({ mark: `D${i}`, size: `${30 + i / 8} x 84`, hand: "LH" })) });

test("a long package is sent piece by piece", { timeout: 60_000 }, async () => {
  const { api, address, service } = await startServer();
  const { sheets } = (await api.post("/v1/orders").send(orderOfDoors(60)).expect(201)).body;
  const run = service.jobs.run.bind(service.jobs);
  const jobs = vi.spyOn(service.jobs, "run");
  const pieces = () => jobs.mock.calls.filter(([name]) => name === "sheetFiles").length;
  const open = async () => {
    const request = get(address + path("/drawing.zip"), { headers: { authorization: `Bearer ${ADMIN_KEY}` } });
    return (await once(request, "response"))[0];
  };

  // Whole, it holds each file once, as its own download gives it.
  const { body, headers } = await api.get(path("/drawing.zip")).expect(200).expect("transfer-encoding", "chunked");
  expect(pieces()).toBe(4);
  const names = [];
  const files = unzipSync(body, { filter: ({ name }) => names.push(name) });
  expect(names).toEqual(Object.keys(files));
  expect(names.filter((name) => name.endsWith(".scr"))).toHaveLength(sheets.length);
  for (const sheet of [20, 21, sheets.length]) {
    for (const name of [`SO-1042-A-${sheet}.dxf`, `script/SO-1042-A-${sheet}.scr`]) {
      const own = await api.get(path(`/drawing.${name.slice(-3)}?sheet=${sheet}`)).expect(200);
      expect(own.body.equals(files[name]), name).toBe(true);
    }
  }

  // Neither a 304 nor a HEAD makes more than the first piece.
  jobs.mockClear();
  expect(headers.etag).toMatch(/^W\/"\w{64}"$/);
  await api.get(path("/drawing.zip")).set("if-none-match", headers.etag).expect(304);
  await api.head(path("/drawing.zip")).expect(200).expect("etag", headers.etag);
  expect(pieces()).toBe(2);

  // A client hangs up while the second piece is made, and no third is asked for.
  jobs.mockClear();
  const second = new EventEmitter();
  jobs.mockImplementation(async (name, input, size) => {
    if (input.numbers?.[0] === 21) await once(second, "go");
    return run(name, input, size);
  });
  const left = await open();
  await vi.waitFor(() => expect(pieces()).toBe(2));
  left.destroy();
  await api.get(path("")).expect(200);
  second.emit("go");
  await jobs.mock.results.at(-1).value;
  await api.get(path("")).expect(200);
  expect(pieces()).toBe(2);

  // A failure breaks the connection.
  jobs.mockImplementation((name, input, size) =>
    run(name, input.numbers?.[0] === 21 ? { ...input, packed: {} } : input, size),
  );
  await expect(buffer(await open())).rejects.toThrow("aborted");
});

test("a short package has its length, and its SHA-256 as its ETag", async () => {
  const { api } = await startServer();
  await api.post("/v1/orders").send(orderOf()).expect(201);
  const { body, headers } = await api.get(path("/drawing.zip")).expect(200);
  expect(headers.etag).toBe(`"${createHash("sha256").update(body).digest("hex")}"`);
  expect(Number(headers["content-length"])).toBe(body.length);
});

test("too many files are refused before any sheet's are made, and a shared one counts once", async () => {
  const { resources } = (await startServer()).service.jobs;
  const order = orderOfDoors(3);
  const { sheets } = draw(order);
  const naming = { number: "SO-1042", letter: "A", plot: plot("a.zip") };
  const numbers = sheets.map((_, i) => i + 1);
  const count = 4 + sheetFiles(resources, sheets, naming, numbers).length;
  const start = (mostFiles) => orderFiles(resources, sheets, new Map(), order, naming, mostFiles);
  expect(start(count)).toHaveLength(2);
  expect(() => start(count - 1)).toThrow(`more than the ${count - 1} files`);
});
