import { type Box, contains, crossing, grow, isEmpty, overlaps } from "../drawing/box.js";
import { extentsOf } from "../drawing/extents.js";
import { segmentsOf } from "../drawing/segments.js";
import type { Shape } from "../drawing/shapes.js";
import { BORDER, type Entity, visibleShapes } from "../drawing/sheet.js";
import { textBox } from "../drawing/text.js";
import type { Typeface } from "../drawing/typeface.js";
import type { Warning } from "../orders/faults.js";
import type { Part } from "../parts-library/part.js";

export const BORDER_BOX: Box = grow({ left: 0, bottom: 0, right: BORDER.width, top: BORDER.height }, 0.02);
const MOST_NAMED = 20;

/** The parts that some entities insert, and the characters in them that no font has. */
export interface Contents {
  readonly parts: readonly string[];
  readonly missing: readonly string[];
}

export function contentsOf(entities: readonly Entity[], typeface: Typeface): Contents {
  const [parts, missing] = [new Set<string>(), new Set<string>()];
  for (const entity of entities) {
    // The first alone, since a shop's part may have a PART field of its own.
    const part = entity.kind === "insert" && entity.attributes.find(({ tag }) => tag === "PART");
    if (part) parts.add(part.value);
    for (const shape of visibleShapes(entity)) {
      if (shape.kind === "text") for (const character of typeface.missing(shape.text)) missing.add(character);
    }
  }
  return { parts: [...parts], missing: [...missing] };
}

export function missingCharacters(characters: readonly string[]): Warning[] {
  const missing = new Set(characters);
  if (missing.size === 0) return [];
  const names = [...missing].slice(0, MOST_NAMED).map((character) => `${character} (${codePointName(character)})`);
  const more = missing.size > MOST_NAMED ? ` and ${missing.size - MOST_NAMED} more` : "";
  const detail = `The font lacks ${names.join(", ")}${more}, so the PDF shows a box for each. Reword the text, or name a font that has them as fallbackFont in the shop settings.`;
  return [{ code: "missing-character", pointer: "", detail }];
}

/** `U+4E2D` */
export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** A fixed part is inserted unchanged, so all that can be done about one that is out of place is to say so. */
export function misplacement(
  part: Part,
  body: readonly Entity[],
  typeface: Typeface,
): { code: string; detail: string } | undefined {
  const extents = extentsOf(part.shapes, typeface);
  if (isEmpty(extents)) return { code: "part-empty", detail: `The part "${part.name}" draws nothing.` };
  if (!contains(BORDER_BOX, extents)) {
    return {
      code: "part-off-sheet",
      detail: `The part "${part.name}" reaches outside the border. Check its place and its units.`,
    };
  }
  const texts = body
    .flatMap(visibleShapes)
    .flatMap((shape) => (shape.kind === "text" ? [textBox(shape, typeface)] : []));
  const near = texts.filter((box) => overlaps(box, extents));
  const strikes = (shape: Shape) =>
    shape.kind === "text"
      ? near.some((box) => overlaps(box, textBox(shape, typeface)))
      : segmentsOf(shape).some((segment) => near.some((box) => crossing(box, ...segment)));
  if (near.length === 0 || !part.shapes.some(strikes)) return undefined;
  return {
    code: "part-over-text",
    detail: `The part "${part.name}" is drawn over the sheet's text. Move it in its DXF, or leave it out.`,
  };
}

/** What the parts' files hold that is not drawn. */
export function partOmissions(parts: readonly Part[]): Warning[] {
  return parts.flatMap(({ name, warnings }) =>
    warnings.map((warning) => ({ code: "part-incomplete", pointer: "", detail: `The part "${name}": ${warning}` })),
  );
}
