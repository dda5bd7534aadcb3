import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkLibrary } from "../../../src/generator/parts/check-library.js";
import { parseOrder } from "../../../src/orders/parse-order.js";
import { readDxf } from "../../../src/parts-library/dxf/read-dxf.js";
import { partsLayers } from "../../../src/parts-library/library.js";
import { drawsLargeParts } from "../../../src/service/jobs/large-parts.js";
import { CUSTOM_DOORS } from "../../fixtures/custom-doors.js";
import { draw, library, loadLibrary, orderOf, shop, typeface } from "../../fixtures/draw.js";
import { boxEntities, dxfOf, lineEntity, partsFolder, uploadPart } from "../../fixtures/parts-folder.js";
import { projectFile } from "../../fixtures/scratch.js";
import { sessionFor, startServer } from "../../fixtures/server.js";

const LOGO = dxfOf(boxEntities(4, 4, 5, 5));
const faceOf = (row) => ({ kind: "style", design: { rows: [row] } });

test("a saved face downloads as the reference door, which can be uploaded as a drawn style", async () => {
  const { api, address } = await startServer();
  const { body } = await api.get("/v1/parts/french-15-lite").expect(200);
  expect(readDxf(body, typeface).shapes.filter(({ pen }) => pen.layer === "GLASS")).toHaveLength(15);
  const { browser } = await sessionFor(address);
  expect(readDxf((await browser.get("/desk/parts/plank").expect(200)).body, typeface).shapes.length).toBeGreaterThan(3);
  await uploadPart(api, "our-french", body, { kind: "style" }).expect(201);
});

test("a face is uploaded as an entry with no body, and a bad one is refused by its field", async () => {
  const { api } = await startServer();
  await uploadPart(api, "ours", "", faceOf({ fill: "glass", lites: "2x2" })).expect(201);
  await uploadPart(api, "ours", "", { price: 5 }).expect(200);
  await api
    .post("/v1/orders")
    .send(orderOf({ style: "ours" }))
    .expect(201);
  expect((await api.get("/v1/orders/SO-1042/doors")).body.items[0].panes).toBe(4);
  const refusal = async (dxf, entry) => JSON.stringify((await uploadPart(api, "bad", dxf, entry).expect(422)).body);
  expect(await refusal(LOGO, faceOf({ fill: "glass" }))).toContain("a drawing or a design, not both");
  expect(await refusal("", faceOf({ fill: "glas" }))).toContain("bad.design.rows.0.fill");
  expect(await refusal("", faceOf({ fill: "glass", lites: "many" }))).toContain("/entry/design/rows/0/lites");
});

test.each([
  [{ "manifest.json": { a: faceOf({ fill: "glass", height: 90 }) } }, /"a\.design\.rows.*reference door/],
  [{ "manifest.json": { a: faceOf({ fill: "glass", lites: "many" }) } }, /"a\.design\.rows\.0\.lites"/],
  [{ "manifest.json": { a: faceOf({ fill: "glass" }) }, "a.dxf": LOGO }, /both a drawing and a design/],
])("the check gives one fault for a bad saved face: %#", (files, detail) => {
  const { findings } = checkLibrary(partsLayers(partsFolder(files)), shop, typeface);
  expect(findings).toMatchObject([{ severity: "fault", detail: expect.stringMatching(detail) }]);
});

test("a shop's drawing inherits the entry of each part that 0.1.0 shipped, and of no other", () => {
  const names = library.entries.map(({ name }) => name);
  const own = loadLibrary(partsFolder(Object.fromEntries(names.map((name) => [`${name}.dxf`, LOGO]))));
  const shipped = Object.keys(JSON.parse(readFileSync(projectFile("parts/manifest.json"), "utf8")));
  // The manifest lists them in the order that they were first shipped.
  const first = shipped.slice(0, shipped.indexOf("nts-kick-plate") + 1);
  expect(names.filter((name) => own.file(name).entry.description)).toEqual(first.sort());
});

test("an upload inherits likewise", async () => {
  const { api } = await startServer();
  expect((await uploadPart(api, "plank", LOGO, {}).expect(200)).body.entry).toEqual({
    kind: "fixed",
    units: "in",
    view: "sheet",
  });
  const { body } = await uploadPart(api, "half-glass", readFileSync(projectFile("parts/vision-lite.dxf")), {}).expect(
    200,
  );
  expect(body).toMatchObject({ kind: "style", description: "Half glass" });
});

test("a shop's unrelated parts keep their use under newly shipped names, and barn doors keep their track", () => {
  const parts = ["barn-track", "glass", "plank"];
  const own = loadLibrary(partsFolder(Object.fromEntries(parts.map((name) => [`${name}.dxf`, LOGO]))));
  const barn = orderOf({ ...CUSTOM_DOORS.barn, style: "carriage" });
  expect(draw(barn, { library: own }).doors).toEqual(draw(barn).doors);
  const [{ entities }] = draw(orderOf({ parts }), { library: own }).sheets;
  const blocks = entities.flatMap(({ block }) => (parts.includes(block?.name) ? block.shapes.length : []));
  expect(blocks).toEqual([4, 4, 4]);
});

test("a shop's own hardware takes the place of an operation's only if it has its role", () => {
  const hangerWith = (roles) => {
    const manifest = { hanger: { kind: "hardware", description: "Ours", roles } };
    const own = loadLibrary(partsFolder({ "hanger.dxf": LOGO, "manifest.json": manifest }));
    return draw(orderOf(CUSTOM_DOORS.pocket), { library: own }).doors[0].hardware.find(({ part }) => part === "hanger")
      .description;
  };
  expect([hangerWith([]), hangerWith(["rolling"])]).toEqual(["Hanger", "Ours"]);
});

test("a large style makes a job large from a sidelite, a transom or a fill", () => {
  const lines = Array.from({ length: 6000 }, (_, i) => lineEntity(1, 1 + i / 100, 35, 2 + i / 100));
  const manifest = { carved: { kind: "style" }, saved: faceOf({ fill: "carved" }) };
  const own = loadLibrary(partsFolder({ "carved.dxf": dxfOf(...lines), "manifest.json": manifest }));
  const large = (door) => drawsLargeParts({ order: parseOrder(orderOf(door), own.catalog) }, { library: own, shop });
  const doors = [
    { style: "craftsman" },
    { style: "saved" },
    { sidelites: [{ side: "left", width: 12, style: "carved" }] },
    { transom: { height: 12, design: { rows: [{ fill: "glass", columns: [null, { fill: "carved" }] }] } } },
  ];
  expect(doors.map(large)).toEqual([false, true, true, true]);
});
