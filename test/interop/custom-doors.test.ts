import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { extentsOf } from "../../src/drawing/extents.js";
import { visibleShapes } from "../../src/drawing/sheet.js";
import { renderDxf } from "../../src/render/dxf/render-dxf.js";
import { renderScript } from "../../src/render/script/render-script.js";
import { renderSvg } from "../../src/render/svg.js";
import { renderTiff } from "../../src/render/tiff.js";
import { doorList } from "../../src/service/exports/door-list.js";
import { CUSTOM_ORDERS } from "../fixtures/custom-doors.js";
import { draw, plot } from "../fixtures/draw.js";
import { runScript } from "../render/script/command-line.js";
import { readWithEzdxf, save } from "./programs.js";

const CIRCULAR = ["round", "segmentalPair", "gothicLeaves"];
const TRAVELS = { sliding: ["left", "right"], bypass: ["left", "right"], pocket: ["left"], barn: ["right"] };

describe.each(CUSTOM_ORDERS)("%s", (name, input) => {
  const { order, sheets, doors } = draw(input);
  const [[sheet], [door]] = [sheets, doors];
  const dxf = readWithEzdxf(save("door.dxf", renderDxf(sheet, plot("door.dxf"))));
  const on = (layer) => dxf.outlines.filter((outline) => outline.layer === layer);

  test("it audits clean, its arches are ARCs, and each piece is an insert at the origin, with its attributes", () => {
    expect(dxf.faults).toEqual([]);
    if (CIRCULAR.includes(name)) expect(dxf.arcs.map(({ layer }) => layer)).toContain("DOOR");
    for (const { placement, tags } of dxf.inserts) {
      expect(placement).toEqual([0, 0, 0, 1, 1, 0]);
      expect(tags).toEqual(expect.arrayContaining(["PART", "DESCR", "MARK", "QTY", "VIEW"]));
    }
    expect(dxf.inserts.flatMap(({ values }) => (values.VIEW === "elevation" ? values.PART : []))).toEqual(
      door.goods.flatMap(({ part, undrawn }) => (undrawn ? [] : part)),
    );
  });

  test("each pane is one closed outline, whose bulges reach where its points do", () => {
    const [{ panes }] = doorList(order, new Map([[door.line.mark, door]]), []);
    expect(on("GLASS").filter(({ closed }) => closed)).toHaveLength(panes);
    expect(on("GLASS")).toHaveLength(panes);
    const shapes = sheet.entities.flatMap(visibleShapes).filter(({ pen }) => pen.layer === "GLASS");
    const boxes = shapes
      .map((shape) => extentsOf([shape]))
      .map(({ left, bottom, right, top }) => [left, bottom, right, top]);
    expect(on("GLASS").map(({ box }) => box)).toEqual(boxes.map((box) => box.map((at) => expect.closeTo(at, 2))));
    if (name === "round" || name === "archedLite") expect(on("GLASS").some(({ bulged }) => bulged)).toBe(true);
  });

  test("SWING holds only arcs, and TRAVEL a line from tail to tip for each sliding leaf", () => {
    expect(on("SWING").filter(({ type }) => type !== "ARC")).toEqual([]);
    expect(on("SWING").length).toBeGreaterThanOrEqual(door.leaves.filter(({ opensTo }) => opensTo).length);
    const [lines, heads] = ["LINE", "HATCH"].map((type) => on("TRAVEL").filter((each) => each.type === type));
    expect([on("TRAVEL").length, heads.length]).toEqual([2 * lines.length, lines.length]);
    if (name === "bifold" || name === "overhead") return;
    const ways = lines.map(({ ends: [tail, tip] }) => (tip[0] < tail[0] ? "left" : "right"));
    expect(ways.sort()).toEqual(TRAVELS[name] ?? []);
  });

  test("the script, the SVG and the fax show it", async () => {
    const text = (bytes) => Buffer.from(bytes).toString();
    const { script, blocks } = renderScript(sheet, plot("door.scr"));
    const { inserts } = runScript(text(script), new Map(blocks.map(({ name, bytes }) => [name, text(bytes)])));
    expect(inserts.map(({ attributes }) => attributes.PART)).toEqual(dxf.inserts.map(({ values }) => values.PART));
    for (const image of [renderSvg(sheet, plot("door.svg")), renderTiff([sheet], plot("door.tif"))]) {
      const pixels = await sharp(Buffer.from(image)).flatten({ background: "white" }).greyscale().raw().toBuffer();
      const ink = pixels.filter((gray) => gray < 128).length / pixels.length;
      expect([ink > 0.02, ink < 0.25]).toEqual([true, true]);
    }
  });
});
