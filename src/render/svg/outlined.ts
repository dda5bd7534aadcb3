import { glyphsOf, type Run } from "../../drawing/glyphs.js";
import type { Point, Shape, Text } from "../../drawing/shapes.js";
import { paperOf, type Sheet, stampedEntities, visibleShapes } from "../../drawing/sheet.js";
import { textMatrix } from "../../drawing/text.js";
import { applyMatrix } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { decimal } from "../number.js";
import type { Plot } from "../plot.js";
import { geometryMarkup, length, point, toCornerOf, UNITS_PER_INCH } from "./geometry.js";

/** A grid of pixels, with the paper centered on it. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly dpi: { readonly across: number; readonly down: number };
  /** A quarter turn counter-clockwise, which puts the sheet's top at the left. */
  readonly turned?: boolean;
  /** Whether a fill that is under a pixel wide gets an outline, lest thresholding lose it. */
  readonly bilevel?: boolean;
  /** Pixels. A finer line is drawn this wide. */
  readonly finest: number;
}

/** An SVG for a rasterizer. Its text is outlines, so it looks the same whatever fonts the machine has. */
export function outlinedSvg(sheet: Sheet, { fileName, typeface }: Plot, raster: Raster): Buffer {
  const { width, height, dpi, turned } = raster;
  const pixel = 1 / Math.min(dpi.across, dpi.down);
  const finest = raster.finest * pixel;
  const shapes = stampedEntities(sheet, fileName, typeface)
    .flatMap(visibleShapes)
    .flatMap((shape) =>
      shape.kind === "text"
        ? outlinedText(shape, typeface)
        : widened(shape, finest, raster.bilevel ? pixel : 0).map(geometryMarkup),
    );
  const paper = paperOf(sheet);
  const [right, down] = toCornerOf(paper);
  const placing = [
    `translate(${width / 2} ${height / 2})`,
    `scale(${dpi.across / UNITS_PER_INCH} ${dpi.down / UNITS_PER_INCH})`,
    `rotate(${turned ? -90 : 0})`,
    `translate(${length(right - paper.width / 2)} ${length(down - paper.height / 2)})`,
  ];
  return Buffer.from(
    [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`,
      `<rect width="${width}" height="${height}" fill="#fff"/>`,
      `<g transform="${placing.join(" ")}" fill="none" stroke-linecap="round" stroke-linejoin="round">`,
      ...shapes,
      "</g></svg>",
    ].join("\n"),
  );
}

type Geometry = Exclude<Shape, Text>;

/** CAD's wide polylines arrive as fills, so a fill can be a hairline too. */
function widened(shape: Geometry, finest: number, leastFill: number): Geometry[] {
  if (shape.kind !== "fill") return [{ ...shape, pen: { ...shape.pen, weight: Math.max(shape.pen.weight, finest) } }];
  const pen = { layer: shape.pen.layer, weight: finest };
  const thin =
    shape.loops.length === 2 && breadthOf(shape.loops) < leastFill
      ? shape.loops
      : shape.loops.filter((loop) => breadthOf([loop]) < leastFill);
  return [shape, ...thin.map((points): Geometry => ({ kind: "polyline", pen, points, closed: true }))];
}

/** The mean width of a strip, or of a ring between two loops. */
function breadthOf(loops: readonly (readonly Point[])[]): number {
  let perimeter = 0;
  const [outer = 0, inner = 0] = loops.map((loop) => {
    let twiceArea = 0;
    for (const [i, [x, y]] of loop.entries()) {
      const [lastX, lastY] = loop.at(i - 1) ?? [x, y];
      twiceArea += lastX * y - x * lastY;
      perimeter += Math.hypot(x - lastX, y - lastY);
    }
    return Math.abs(twiceArea);
  });
  return Math.abs(outer - inner) / perimeter;
}

export function outlinedText(text: Text, typeface: Typeface): string[] {
  const matrix = textMatrix(text, typeface);
  const [a, b, c, d] = matrix;
  let advance = 0;
  return typeface.runs(text.text, text.bold).map((run) => {
    const turn = [a, -b, c, -d].map((value) => decimal((value * UNITS_PER_INCH) / run.font.unitsPerEm, 6)).join(" ");
    const start = point(applyMatrix(matrix, [advance, 0]));
    advance += run.width;
    return `<path transform="matrix(${turn} ${start})" fill="#000" d="${outlineOf(run)}"/>`;
  });
}

/** In the font's own units, Y up. */
function outlineOf(run: Run): string {
  let [outline, along] = ["", 0];
  for (const { id, advanceWidth, codePoints } of glyphsOf(run)) {
    outline += run.font
      .getGlyph(id, [...codePoints])
      .path.translate(along, 0)
      .toSVG();
    along += advanceWidth;
  }
  return outline;
}
