import type { Text } from "../../../drawing/shapes.js";
import { letteredWidth, wrapText } from "../../../drawing/text.js";
import { applyMatrix, type Matrix, radians, transformText } from "../../../drawing/transform.js";
import type { Typeface } from "../../../drawing/typeface.js";
import { cross, extrusionOf, NO_PEN, planeOf, unit } from "../coordinates.js";
import type { Reading } from "../reading.js";
import type { DxfRecord } from "../record.js";
import { type Paragraph, paragraphsOf } from "./mtext-codes.js";
import { DEFAULT_HEIGHT, slantOf } from "./text.js";

/** Begins the column settings of an MTEXT, or the MTEXT of an attribute with several lines. */
export const EMBEDDED_OBJECT = 101;

/** From baseline to baseline, in text heights. */
export const LINE_PITCH = 5 / 3;

/** A box is often drawn tight around its text, and our letters are not quite the CAD program's. */
const WRAP_SLACK = 1.03;

export function readMText(whole: DxfRecord, { styles, typeface, budget, omissions }: Reading): Text[] {
  const entity = whole.before(EMBEDDED_OBJECT);
  const style = styles.text(entity);
  // 1 to 9: top left, top centre ... bottom right.
  const attachment = Math.min(9, Math.max(1, Math.round(entity.number(71, 1)))) - 1;
  const across = (attachment % 3) / 2;
  const width = Math.max(0, entity.number(41));
  const markup = entity.markup(3, 1);
  budget.spendPoints(markup.length, entity);
  const lines = paragraphsOf(markup, {
    height: Math.abs(entity.number(40) || style.height) || DEFAULT_HEIGHT,
    widthFactor: Math.abs(style.widthFactor),
    bold: style.bold,
    across,
  }).flatMap((paragraph) => wrapped(paragraph, width, typeface));
  budget.spendShapes(lines.length, entity);

  const pitch = LINE_PITCH * (entity.number(44) || 1);
  const drops = lines.map(({ format }, index) => format.height * (index === 0 ? 1 : pitch));
  const depth = drops.reduce((sum, drop) => sum + drop, 0);
  const columns = whole.after(EMBEDDED_OBJECT);
  const columnHeight = columns.number(46) || columns.number(41);
  if (columnHeight > 0 && depth > columnHeight) omissions.count("Set in one column", "MTEXT");
  let baseline = (depth * Math.floor(attachment / 3)) / 2;
  const frame = frameOf(entity);
  return lines.flatMap(({ text, format }, index) => {
    baseline -= drops[index] ?? 0;
    if (!text.trim()) return [];
    const upright: Text = {
      kind: "text",
      pen: NO_PEN,
      text,
      at: [(format.across - across) * width, baseline],
      height: format.height,
      widthFactor: format.widthFactor,
      oblique: slantOf(style.oblique || style.italicSlant),
      ...(format.across > 0 && { align: format.across === 1 ? "right" : "center" }),
      ...(format.bold && { bold: true }),
    };
    return transformText(upright, frame);
  });
}

/** CAD lets a long word overhang its box, and never breaks it. Chinese and Japanese break anywhere. */
function wrapped({ text, format }: Paragraph, width: number, typeface: Typeface): Paragraph[] {
  if (width === 0) return [{ text, format }];
  const words = text.split(/[ \u3000-\u9fff]/);
  const room = words.reduce((most, word) => Math.max(most, letteredWidth(word, format, typeface)), width);
  return wrapText(text, format, room * WRAP_SLACK, typeface).map((line) => ({ text: line, format }));
}

/** Unlike TEXT, an MTEXT gives its place and direction in the drawing's own coordinates. */
function frameOf(entity: DxfRecord): Matrix {
  const given = entity.vector(11);
  const angle = radians(entity.number(50));
  const along = unit(
    given.some(Boolean) ? given : [...applyMatrix(planeOf(entity, 0), [Math.cos(angle), Math.sin(angle)]), 0],
  );
  const up = cross(extrusionOf(entity), along);
  return [along[0], along[1], up[0], up[1], ...entity.point(10)];
}
