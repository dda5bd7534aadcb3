import { glyphsOf, type Run } from "../../drawing/glyphs.js";
import type { Text } from "../../drawing/shapes.js";
import { paperOf, type Sheet, stampedEntities, visibleShapes } from "../../drawing/sheet.js";
import { textMatrix } from "../../drawing/text.js";
import { applyMatrix } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { decimal } from "../number.js";
import type { Plot } from "../plot.js";
import { geometryMarkup, length, point, toCornerOf, UNITS_PER_INCH } from "./geometry.js";

/**
 * An SVG for a rasterizer, `width` pixels wide, with no line finer than a pixel. Its text is outlines, so it looks the
 * same whatever fonts the machine has.
 */
export function outlinedSvg(sheet: Sheet, { fileName, typeface }: Plot, width: number): Buffer {
  const paper = paperOf(sheet);
  const dpi = width / paper.width;
  const height = Math.round(paper.height * dpi);
  const shapes = stampedEntities(sheet, fileName, typeface)
    .flatMap(visibleShapes)
    .flatMap((shape) =>
      shape.kind === "text"
        ? outlinedText(shape, typeface)
        : geometryMarkup({ ...shape, pen: { ...shape.pen, weight: Math.max(shape.pen.weight, 1 / dpi) } }),
    );
  const [right, down] = toCornerOf(paper);
  const placing = [
    `translate(${width / 2} ${height / 2})`,
    `scale(${dpi / UNITS_PER_INCH})`,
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
