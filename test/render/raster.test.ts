import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { corners, grow } from "../../src/drawing/box.js";
import { line } from "../../src/drawing/shapes.js";
import { textBox } from "../../src/drawing/text.js";
import { pointAtAngle } from "../../src/drawing/transform.js";
import { Typeface } from "../../src/drawing/typeface.js";
import { renderPdf } from "../../src/render/pdf.js";
import { renderPng } from "../../src/render/png.js";
import { outlinedSvg } from "../../src/render/svg/outlined.js";
import { renderTiff } from "../../src/render/tiff.js";
import { draw, orderOf, plot, typeface } from "../fixtures/draw.js";

const pen = { layer: "0", weight: 0 };
const sheetOf = (...entities) => ({ kind: "door", title: "Specimen", entities });
const fill = (...boxes) => ({ kind: "fill", pen, loops: boxes.map(corners) });
const faxOf = (...sheets) => renderTiff(sheets, plot("a.tif"));

/** The black pixels of a fax page, as points on the sheet. The sheet's top is at the page's left. */
async function inkOf(tiff, page = 0) {
  const { data, info } = await sharp(tiff, { page }).extractChannel(0).raw().toBuffer({ resolveWithObject: true });
  const points = [];
  for (let i = data.indexOf(0); i >= 0; i = data.indexOf(0, i + 1)) {
    const [column, row] = [(i % info.width) + 0.5, Math.floor(i / info.width) + 0.5];
    points.push([10.5 - row / 196, 3.75 + (864 - column) / 204]);
  }
  return points;
}

function expectToSpan(ink, box, slack) {
  for (const [axis, low, high] of [
    [0, box.left, box.right],
    [1, box.bottom, box.top],
  ]) {
    const values = ink.map((point) => point[axis]).sort((a, b) => a - b);
    expect(Math.abs(values[0] - low)).toBeLessThan(slack);
    expect(Math.abs(values.at(-1) - high)).toBeLessThan(slack);
  }
}

describe("the fax TIFF", () => {
  it("has each sheet in order, turned to portrait and true to scale", async () => {
    const boxes = [0, 4, 9].map((left) => ({ left, right: left + 1, bottom: left * 0.75, top: left * 0.75 + 0.5 }));
    const tiff = faxOf(...boxes.map((box) => sheetOf(fill(box))));
    expect(await sharp(tiff).metadata()).toMatchObject({ width: 1728, height: 2156, pages: 3 });
    for (const [page, box] of boxes.entries()) expectToSpan(await inkOf(tiff, page), box, 0.006);
  });

  it.each([
    ["line", (y) => line(pen, [1, y], [2, y])],
    ["fill", (y) => fill({ left: 1, right: 2, bottom: y, top: y + 0.001 })],
    ["ring", (y) => fill(...[0, -0.001].map((by) => grow({ left: 1, right: 2, bottom: y, top: y + 0.1 }, by)))],
  ])("keeps the finest %s, wherever it falls between pixels", async (_, shapeAt) => {
    const heights = Array.from({ length: 12 }, (_, i) => 1 + i * 0.2503);
    const ink = await inkOf(faxOf(sheetOf(...heights.map(shapeAt))));
    for (const height of heights) {
      const along = new Set(ink.filter(([, y]) => Math.abs(y - height) < 0.02).map(([x]) => x));
      expect(along.size).toBeGreaterThanOrEqual(196);
    }
  });

  it("draws the finest line at least two rows wide, so that it outlasts a fax that drops every other row", async () => {
    const lefts = Array.from({ length: 41 }, (_, i) => 1 + (i * 20.025) / 196);
    const ink = await inkOf(faxOf(sheetOf(...lefts.map((x) => line(pen, [x, 1], [x, 1.1])))));
    const across = ink.filter(([, y]) => Math.abs(y - 1.05) < 0.5 / 204);
    for (const left of lefts) expect(across.filter(([x]) => Math.abs(x - left) < 0.02).length).toBeOneOf([2, 3]);
  });

  it("draws what librsvg draws, to within a pixel", async () => {
    const text = { kind: "text", pen, text: "Hégy 3/4 שלום مرحبا", height: 0.1 };
    const bold = { layer: "0", weight: 0.05 };
    const dashed = (...dash) => ({ layer: "0", weight: 0.015, dash });
    const box = (left, bottom, size) => ({ left, bottom, right: left + size, top: bottom + size });
    const sheet = sheetOf(
      { ...text, at: [1, 7] },
      { ...text, at: [5, 7], mirrored: true, bold: true },
      { ...text, at: [6, 6], rotation: 33, oblique: 15, widthFactor: 0.8 },
      { ...text, at: [8, 0], text: "Åg8", height: 1.5 },
      ...Array.from({ length: 24 }, (_, i) => line(bold, ...[0.3, 1].map((r) => pointAtAngle([2, 5], r, 15 * i)))),
      line(bold, [2, 5], [2, 5]),
      line(dashed(0.2, 0.1, 0.01, 0.1), [-3, 3.5], [14, 3]),
      { kind: "polyline", pen: dashed(0.17), points: corners(box(4, 4, 1)), closed: true },
      { kind: "arc", pen: dashed(0.1, 0.06), center: [5, 0], radius: 2.5, start: 340, end: 100 },
      { kind: "circle", pen: bold, center: [8, 5], radius: 1 },
      fill(box(1, 1, 1), box(1.2, 1.2, 0.5), box(1.8, 1.8, 0.5), box(-2, -2, 2)),
    );
    // In the fax's own pixels: turned, and with 204 to the inch across, less what overhangs its line.
    const svg = outlinedSvg(sheet, plot("a.tif"), 2156)
      .toString()
      .replace(/^.*\n.*\n/, '<svg width="1728" height="2156"><g transform="matrix(0 -1 1.040816 0 -3 2156)">')
      .replace("</svg>", "</g></svg>");
    const theirs = await sharp(Buffer.from(svg)).extractChannel(3).raw().toBuffer();
    const ours = (await sharp(faxOf(sheet)).extractChannel(0).raw().toBuffer()).map((gray) => 255 - gray);
    const near = [-1728, 0, 1728].flatMap((row) => [row - 1, row, row + 1]);
    const strays = (from, to) => from.filter((ink, i) => ink > 200 && !near.some((step) => to[i + step] > 50)).length;
    expect(ours.filter(Boolean).length).toBeGreaterThan(100_000);
    expect([strays(ours, theirs), strays(theirs, ours)]).toEqual([0, 0]);
  });

  it.each([[[0, 0]], [[0, 0.1]], [[1e-12, 1e-12]], [[0.1, 0.1]]])(
    "ends a vast line with dashes of %j at the page's edge",
    async (dash) => {
      const ink = await inkOf(faxOf(sheetOf(line({ ...pen, dash }, [-1e9, 2], [1e9, 2]))));
      expectToSpan(ink, { left: -0.5, right: 10.5, bottom: 2, top: 2 }, 0.11);
    },
  );

  it.each([{}, { align: "right", bold: true }, { rotation: 90, widthFactor: 0.8 }])(
    "draws text where it was measured, with %o",
    async (style) => {
      const text = { kind: "text", pen, text: "Hégy <&> Иван jH", at: [5, 3], height: 0.2, ...style };
      expectToSpan(await inkOf(faxOf(sheetOf(text))), textBox(text, typeface), 0.03);
    },
  );

  it("gives the same bytes each time, and leaves the PDF's alone", () => {
    const { sheets } = draw(orderOf({ notes: ["Müller, Łódź, שלום"] }));
    const fresh = () => ({ ...plot("a"), typeface: new Typeface() });
    const used = fresh();
    const tiff = renderTiff(sheets, used);
    expect(renderPdf(sheets, used).equals(renderPdf(sheets, fresh()))).toBe(true);
    expect(tiff.equals(renderTiff(sheets, used))).toBe(true);
  });

  it("refuses to make a file of no pages", () => {
    expect(() => faxOf()).toThrow("needs a sheet");
  });
});

describe("the PNG", () => {
  const [sheet] = draw(orderOf()).sheets;

  it("is small, as wide as asked, and black on opaque white", async () => {
    const png = await renderPng(sheet, plot("a.pdf"), 1100);
    expect(png.length).toBeLessThan(60_000);
    expect(await sharp(png).metadata()).toMatchObject({ format: "png", width: 1100, height: 850, hasAlpha: false });
    const pixels = await sharp(png).extractChannel(0).raw().toBuffer();
    expect(pixels[400 * 1100 + 20]).toBe(255);
    expect(pixels[400 * 1100 + 50]).toBeLessThan(10);
  });

  it("refuses a width that is no count of pixels", async () => {
    await expect(renderPng(sheet, plot("a.pdf"), 0.5)).rejects.toThrow("0.5 pixels");
  });
});
