import { readFileSync } from "node:fs";
import * as cad from "@node-projects/acad-ts";
import { describe, expect, test } from "vitest";
import { checkLibrary } from "../../src/generator/parts/check-library.js";
import { convertDwgs } from "../../src/parts-library/dwg.js";
import { readDxf } from "../../src/parts-library/dxf/read-dxf.js";
import { partsLayers } from "../../src/parts-library/library.js";
import { openResources } from "../../src/service/resources.js";
import { shop, typeface } from "../fixtures/draw.js";
import { DWG_VERSIONS, dwgOf } from "../fixtures/dwg.js";
import { boxEntities, dxfOf, partsFolder } from "../fixtures/parts-folder.js";
import { projectFile } from "../fixtures/scratch.js";
import { rounded } from "./dxf/small-files.js";

const file = (path) => readFileSync(projectFile(path));
const titleBlock = file("parts/title-block.dxf");
const at = (x, y) => new cad.XYZ(x, y, 0);
const made = (kind, values) => Object.assign(new kind(), values);

function drawingOf(...entities) {
  const document = new cad.CadDocument();
  for (const entity of entities) document.modelSpace.entities.add(entity);
  return document;
}

test("a title block is the same in every version of DWG as in DXF", () => {
  const expected = rounded(readDxf(titleBlock, typeface));
  expect(expected.fields.length).toBeGreaterThan(10);
  const conversions = convertDwgs(DWG_VERSIONS.map((version) => dwgOf(titleBlock, version)));
  for (const conversion of conversions) expect(rounded(readDxf(conversion, typeface))).toMatchObject(expected);
});

test("attributes, hatches and dimensions keep their places and angles, and what is not drawn is named", () => {
  const block = new cad.BlockRecord("TAG");
  block.entities.add(new cad.Line(at(0, 0), at(1, 0)));
  const insert = made(cad.Insert, { block, insertPoint: at(10, 20), rotation: Math.PI / 2, xScale: 2, yScale: 2 });
  insert.attributes.push(made(cad.AttributeEntity, { tag: "JOB", value: "Łódź", insertPoint: at(11, 21), height: 1 }));

  const pattern = new cad.HatchPattern("UPRIGHT");
  pattern.lines.push(made(cad.HatchPatternLine, { angle: Math.PI / 2, basePoint: at(1, 0), offset: at(9, 0) }));
  const quarter = new cad.HatchBoundaryPath([
    made(cad.HatchBoundaryPathLine, { start: at(0, 0), end: at(2, 0) }),
    made(cad.HatchBoundaryPathArc, { center: at(0, 0), radius: 2, endAngle: Math.PI / 2, counterClockWise: true }),
    made(cad.HatchBoundaryPathLine, { start: at(0, 2), end: at(0, 0) }),
  ]);
  const dimension = made(cad.DimensionAligned, {
    firstPoint: at(0, 30),
    secondPoint: at(36, 30),
    definitionPoint: at(36, 35),
  });
  const drawing = drawingOf(insert, made(cad.Hatch, { pattern, paths: [quarter] }), dimension, new cad.Point(at(1, 1)));

  const { shapes, fields, warnings } = rounded(readDxf(dwgOf(drawing), typeface, (tag) => tag === "JOB"));
  expect(fields).toMatchObject([{ tag: "JOB", text: { text: "Łódź", at: [11, 21], height: 1 } }]);
  expect(shapes.slice(0, 2).map(({ points }) => points.join(" "))).toEqual(["10,20 10,22", "1,0 1,1.7321"]);
  expect(shapes.at(-1).text).toMatch(/^36\b/);
  expect(warnings).toEqual(["Not drawn: 1 POINT."]);
});

test("a file that is cut short, changed, too old or too long is refused, and the next is still read", () => {
  const line = () => drawingOf(new cad.Line(at(0, 0), at(Math.PI, 1)));
  const [old, recent] = [dwgOf(line(), "AC1015"), dwgOf(line())];
  // One bit of the line's far end, found by comparing with a shorter line.
  const other = dwgOf(drawingOf(new cad.Line(at(0, 0), at(Math.E, 1))), "AC1015");
  const place = old.findLastIndex((_, end) => [0, 1, 2, 3, 4].every((back) => old[end - back] !== other[end - back]));
  const changed = Buffer.from(old);
  changed[place - 3] ^= 1;
  const files = [
    old.subarray(0, old.length / 2),
    recent.subarray(0, recent.length / 2),
    changed,
    Buffer.from("AC1009\0\0\0"),
    Buffer.concat([recent, Buffer.alloc(10 * 2 ** 20)]),
    recent,
  ];
  expect(convertDwgs(files).map(({ refusal }) => refusal)).toEqual([
    ...Array(3).fill(expect.stringMatching(/damaged or cut short/)),
    expect.stringMatching(/only R14 to 2018/),
    expect.stringMatching(/over 10 MB/),
    undefined,
  ]);
});

describe("in a shop's folder", () => {
  const box = (...edges) => Buffer.from(dxfOf(boxEntities(...edges)));
  const dwgLine = (x, y) => dwgOf(drawingOf(new cad.Line(at(1, 1), at(x, y))));
  const open = (files) => {
    const layers = partsLayers(partsFolder(files));
    const findings = checkLibrary(layers, shop, typeface).findings.map((it) => `${it.severity}: ${it.detail}`);
    const { library } = openResources({ shop, layers });
    return { library, findings, own: library.entries.filter((it) => it.source === "shop").map((it) => it.name) };
  };

  test("a DWG is a part, the title block too", () => {
    const { library, findings, own } = open({
      "Title-Block.DWG": dwgOf(file("examples/parts/title-block.dxf")),
      "mail-slot.dwg": dwgOf(file("examples/parts/mail-slot.dxf")),
      "manifest.json": file("examples/parts/manifest.json"),
    });
    expect([own, findings]).toEqual([["mail-slot", "title-block"], []]);
    expect(library.part("title-block").fields.map(({ tag }) => tag)).toContain("ORDER");
  });

  test("a stray one changes nothing, and a DXF of the same name comes first", () => {
    const { library, findings, own } = open({
      "broken.dwg": "AC1032\0\0",
      "house.dwg": dwgLine(2, 2),
      "logo.dwg": dwgLine(2, 2),
      "logo.dxf": box(1, 1, 3, 3),
      "site plan.dwg": dwgLine(900, 900),
      "title-block.dwg": dwgLine(2, 2),
      "wood.dwg": "",
      "manifest.json": { house: { kind: "style", design: { rows: [{ fill: "glass" }] } }, wood: { price: 9 } },
    });
    expect(own).toEqual(["house", "logo", "wood"]);
    expect(library.part("logo").shapes).toHaveLength(4);
    expect(library.part("wood").shapes).not.toEqual([]);
    expect(findings.toSorted()).toEqual(
      [
        /broken.dwg is not used.*damaged/,
        /house.dwg.*design/,
        /plan.dwg.*off the paper/,
        /block.dwg.*ORDER/,
        /wood.dwg/,
      ].map(({ source }) => expect.stringMatching(`^warning: .*${source}`)),
    );
  });

  test("a broken one that has an entry is a fault", () => {
    const { findings } = open({ "slot.dwg": "AC1009", "manifest.json": { slot: { kind: "hardware" } } });
    expect(findings).toEqual([expect.stringMatching(/^fault: The part "slot" cannot be read: This DWG/)]);
  });
});
