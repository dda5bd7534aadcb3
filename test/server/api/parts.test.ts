import { readFileSync } from "node:fs";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { parseOrder } from "../../../src/orders/parse-order.js";
import { drawsLargeParts } from "../../../src/service/jobs/large-parts.js";
import { handPicture, partPicture } from "../../../src/service/parts/parts.js";
import { client, orderPath } from "../../fixtures/client.js";
import { startProcess } from "../../fixtures/command.js";
import { databaseIn } from "../../fixtures/database.js";
import { orderOf } from "../../fixtures/draw.js";
import { dwgOf } from "../../fixtures/dwg.js";
import { boxEntities, dxfOf, fieldEntity, partsFolder } from "../../fixtures/parts-folder.js";
import { example, projectFile } from "../../fixtures/scratch.js";
import { startServer } from "../../fixtures/server.js";
import { block, tagsOf, textOf, UNIT_LINE } from "../../parts-library/dxf/small-files.js";

const manifest = JSON.parse(example("parts/manifest.json"));
const LOGO = dxfOf(boxEntities(4, 4, 5, 5));
const withSlot = orderOf({ hardware: ["mail-slot"] });

const put = (api, name, dxf, entry) =>
  api
    .put(`/v1/parts/${encodeURIComponent(name)}`)
    .query({ entry: typeof entry === "object" ? JSON.stringify(entry) : entry })
    .type("application/json")
    .send(String(dxf));
const putExample = (api, name) => put(api, name, example(`parts/${name}.dxf`), manifest[name]);
const svgOf = async (api, order) =>
  (await api.post("/v1/previews?format=svg&sheet=1").send(order).expect(200)).body.toString();
const arrayOf = (array, inside = UNIT_LINE) =>
  textOf(tagsOf({ blocks: block("B", inside), entities: `INSERT 2=B ${array}` }));

describe("the manual's title block and mail slot", () => {
  const expectBoth = (svg) => {
    for (const words of ["DOOR WORKS", "SO-1042", "Example Builders", "Mail slot, 13", "MAIL SLOT"])
      expect(svg).toContain(words);
  };

  test("from a folder", async () => {
    const { api } = await startServer({ parts: projectFile("examples/parts") });
    expectBoth(await svgOf(api, withSlot));
  });

  test("uploaded as DWG, after a damaged one, and downloaded as DWG", async () => {
    const { api } = await startServer();
    const send = (name, dwg) =>
      api
        .put(`/v1/parts/${name}`)
        .query({ entry: JSON.stringify(manifest[name]) })
        .type("image/vnd.dwg")
        .send(dwg);
    const [title, slot] = ["title-block", "mail-slot"].map((name) => dwgOf(Buffer.from(example(`parts/${name}.dxf`))));
    const refused = await send("mail-slot", slot.subarray(0, 2000)).expect(400);
    expect(JSON.stringify(refused.body)).toContain("damaged or cut short");
    await send("title-block", title).expect(200);
    expect((await send("mail-slot", slot).expect(201)).body).toMatchObject({ format: "dwg", warnings: [] });
    expectBoth(await svgOf(api, withSlot));
    const { body, headers } = await api.get("/v1/parts/mail-slot").expect(200);
    expect(headers).toMatchObject({
      "content-type": "image/vnd.dwg",
      "content-disposition": 'attachment; filename="mail-slot.dwg"',
    });
    expect(body).toEqual(slot);
  });

  test("uploaded: at once, in worker threads, in another process and after a restart", async () => {
    const { api, dataFolder, stop } = await startServer();
    const other = await startProcess({ DATA: dataFolder });
    const long = { ...withSlot, doors: Array(5).fill(withSlot.doors[0]) };
    await svgOf(other.api, { ...long, doors: Array(5).fill(orderOf().doors[0]) });
    await api.post("/v1/orders").send(withSlot).expect(422);

    const { body } = await putExample(api, "mail-slot").expect(201).expect("location", "/v1/parts/mail-slot");
    expect(body).toMatchObject({ name: "mail-slot", source: "uploaded", entry: { height: 30 }, warnings: [] });
    await putExample(api, "title-block").expect(200);
    for (const each of [api, other.api]) for (const order of [withSlot, long]) expectBoth(await svgOf(each, order));
    await stop();
    expectBoth(await svgOf((await startServer({ dataFolder })).api, withSlot));
  });
});

test("any key reads the library, and only an admin's writes", async () => {
  const { address, key } = await startServer();
  const api = client(address, await key("sales"));
  const { items } = (await api.get("/v1/parts").expect(200)).body;
  expect(items.find(({ name }) => name === "closer")).toEqual((await api.get("/v1/parts/closer?format=json")).body);
  expect((await api.get("/v1/parts/CLOSER")).body).toEqual(readFileSync(projectFile("parts/closer.dxf")));
  expect((await api.get("/v1/parts/closr").expect(404)).body.detail).toContain('"closer"');
  await put(api, "logo", LOGO).expect(403);
});

test("a replacement changes the picture and no stored revision, and the earlier upload is kept", async () => {
  const { api, dataFolder } = await startServer();
  await put(api, "Logo", LOGO, { description: "Our logo" }).expect(201);
  await api
    .post("/v1/orders")
    .send(orderOf({ parts: ["logo"] }))
    .expect(201);
  const get = async (path) => (await api.get(path).expect(200)).body.toString("latin1");
  const files = () =>
    Promise.all(["pdf", "svg", "dxf"].map((format) => get(orderPath("SO-1042", `/drawing.${format}`))));
  const [before, picture] = [await files(), await get("/v1/parts/logo?format=svg")];

  const wider = dxfOf(boxEntities(3, 4, 6, 5));
  expect((await put(api, "logo", wider).expect(200)).body.description).toBe("Our logo");
  expect(await get("/v1/parts/logo")).toBe(wider);
  expect(await get("/v1/parts/logo?format=svg")).not.toBe(picture);
  expect(await files()).toEqual(before);
  const database = databaseIn(dataFolder, { readonly: true });
  expect(database.prepare("SELECT dxf FROM part_uploads").pluck().all().map(String)).toEqual([LOGO, wider]);
});

test("an upload outlives the folder entry that it was laid over", async () => {
  const parts = partsFolder({
    "slot.dxf": example("parts/mail-slot.dxf"),
    "manifest.json": { slot: manifest["mail-slot"] },
  });
  const { api, dataFolder, stop } = await startServer({ parts });
  await put(api, "slot", example("parts/mail-slot.dxf"), { height: 40, label: null }).expect(200);
  await stop();
  const { body } = await (await startServer({ dataFolder })).api.get("/v1/parts/slot?format=json");
  expect(body.entry).toMatchObject({ kind: "hardware", height: 40, drawnAt: 30 });
  expect(body.entry.label).toBeUndefined();
});

test("a faulty upload is refused, and changes nothing", async () => {
  const { api } = await startServer();
  const before = (await api.get("/v1/parts")).body;
  for (const [name, dxf, entry, status, message] of [
    ["logo", "AC1032\0\0\0\0\0", undefined, 400, /save it as DXF/],
    ["logo", "", undefined, 400, /not a DXF/],
    ["logo", "x".repeat(10 * 2 ** 20 + 1), undefined, 413, /10 MB/],
    ["logo", LOGO, "{kind", 400, /not JSON/],
    ["logo", LOGO, [], 422, /JSON object/],
    ["logo", LOGO, { kind: "hardware", height: "high" }, 422, /entry\.height/],
    ["logo.dxf", LOGO, undefined, 422, /ending/],
    ["../logo", LOGO, undefined, 422, /cannot name a part/],
    ["logo", arrayOf("", "INSERT 2=B"), undefined, 422, /contains itself/],
    ["logo", arrayOf("70=30000 71=30000"), undefined, 422, /200,000 shapes/],
    ["logo", dxfOf(boxEntities(100, 100, 150, 150)), undefined, 422, /off the paper.*"mm"/],
    ["border", LOGO, { kind: "hardware" }, 422, /Every sheet needs/],
    ["flush", LOGO, { kind: "fixed" }, 422, /defaults\.style/],
    ["title-block", dxfOf(boxEntities(5, 0, 10, 1)), undefined, 422, /lacks the tags/],
    ["hinge", dxfOf(boxEntities(0, 5, 1, 80)), undefined, 422, /cannot be fitted/],
  ]) {
    const { body } = await put(api, name, dxf, entry);
    expect(body).toMatchObject({ status, detail: expect.stringMatching(message) });
  }
  expect((await api.get("/v1/parts")).body).toEqual(before);
});

test("a part may have a PART field of its own", async () => {
  const { api } = await startServer();
  await put(api, "tag", dxfOf(boxEntities(4, 4, 5, 5), fieldEntity("PART", 4.1, 4.1))).expect(201);
  expect(await svgOf(api, orderOf({ parts: ["tag"] }))).toContain('data-block="tag"');
});

test("only the orders that use a very large part leave the main thread", async () => {
  const { api, service } = await startServer();
  await put(api, "mesh", arrayOf("10=4 20=4 70=100 71=100 44=0.01 45=0.01")).expect(201);
  const { resources } = service.jobs;
  const large = (door) => drawsLargeParts({ order: parseOrder(orderOf(door), resources.library.catalog) }, resources);
  expect([large({}), large({ parts: ["mesh"] })]).toEqual([false, true]);
  expect(await svgOf(api, orderOf({ parts: ["mesh"] }))).toContain('data-block="mesh"');
});

describe("pictures", () => {
  /** The ink in each half of the picture's top `share`. */
  async function inkOf(svg, share = 1) {
    const { data, info } = await sharp(Buffer.from(svg))
      .ensureAlpha()
      .extractChannel(3)
      .raw()
      .toBuffer({ resolveWithObject: true });
    const ink = { left: 0, right: 0, top: 0, bottom: 0, size: Math.max(info.width, info.height) };
    const height = Math.floor(info.height * share);
    for (const [i, alpha] of data.subarray(0, height * info.width).entries()) {
      ink[i % info.width < info.width / 2 ? "left" : "right"] += alpha;
      ink[i / info.width < height / 2 ? "top" : "bottom"] += alpha;
    }
    return ink;
  }

  test("every part has one, about 80 pixels across, that needs no font", async () => {
    const { service } = await startServer();
    for (const { name } of service.jobs.resources.library.entries) {
      const svg = await partPicture(service, name);
      const { left, right, size } = await inkOf(svg);
      expect(left + right, name).toBeGreaterThan(0);
      expect(Math.abs(size - 85), name).toBeLessThan(10);
      expect(svg).not.toMatch(/<text|NaN/);
    }
  });

  test.each([
    ["LH", "left", "bottom"],
    ["RH", "right", "bottom"],
    ["LHR", "left", "top"],
    ["RHR", "right", "top"],
  ])("%s has its leaf on the %s and its wall at the %s", async (hand, hinges, wall) => {
    const { service } = await startServer();
    for (const leaves of [1, 2]) {
      const ink = await inkOf(await handPicture(service, hand, leaves), leaves === 1 ? 0.72 : 0.62);
      expect([ink.left > ink.right ? "left" : "right", ink.top > ink.bottom ? "top" : "bottom"]).toEqual([
        hinges,
        wall,
      ]);
    }
  });
});
