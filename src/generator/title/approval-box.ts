import { type Box, boxAround, corners, widthOf } from "../../drawing/box.js";
import { line, type Shape } from "../../drawing/shapes.js";
import type { Entity } from "../../drawing/sheet.js";
import { letteredWidth, narrowed, wrapText } from "../../drawing/text.js";
import type { Typeface } from "../../drawing/typeface.js";
import { LETTERING, LINE, PADDING } from "../layout/layout.js";
import { write, writeLines } from "../layout/lettering.js";
import { PENS } from "../layout/pens.js";

export const APPROVAL_HEIGHT = 1.35;

const HEADING = "CUSTOMER APPROVAL: check size, hand and hardware";
const TICK_BOX = 0.15;
const CHOICES = [
  ["Approved", 0],
  ["Changes needed", 1.15],
] as const;
/** Each blank's caption, and the shares of the width at which it starts and ends. */
const BLANKS = [
  ["SIGNATURE", 0, 0.44],
  ["NAME", 0.47, 0.78],
  ["DATE", 0.81, 1],
] as const;

export function approvalBox(box: Box, typeface: Typeface): Shape[] {
  const [left, width] = [box.left + PADDING, widthOf(box) - 2 * PADDING];
  const heading = wrapText(HEADING, LETTERING.strong, width, typeface);
  const top = box.top - PADDING - LETTERING.strong.height;
  const ticks = top - (heading.length - 1) * LINE - 0.3;
  const blanks = box.bottom + 0.25;
  return [
    ...writeLines(heading, [left, top], LETTERING.strong),
    ...CHOICES.flatMap(([words, offset]): Shape[] => {
      const square = {
        left: left + offset,
        right: left + offset + TICK_BOX,
        bottom: ticks - 0.025,
        top: ticks - 0.025 + TICK_BOX,
      };
      return [
        { kind: "polyline", pen: PENS.heavyRule, points: corners(square), closed: true },
        write(words, [square.right + 0.07, ticks]),
      ];
    }),
    ...BLANKS.flatMap(([caption, from, to]) => [
      line(PENS.rule, [left + from * width, blanks], [left + to * width, blanks]),
      write(caption, [left + from * width, blanks - 0.14], LETTERING.caption),
    ]),
  ];
}

/** The most that a long name is narrowed before it is cut short. */
const NARROWEST = 0.7;

/**
 * Ticks "Approved" on a stored sheet, and puts up to three lines in place of the blanks. The box is found by its own
 * shapes, which every release has drawn in this order, since the title block that placed it may have changed since.
 */
export function withApprovalStamp(
  entities: readonly Entity[],
  lines: readonly string[],
  typeface: Typeface,
): readonly Entity[] {
  const reads = (entity: Entity | undefined, words: string) => entity?.kind === "text" && entity.text === words;
  const start = entities.findLastIndex(
    (entity, i) =>
      entity.kind === "polyline" && BLANKS.every(([caption], n) => reads(entities[i + 2 * n + 1], caption)),
  );
  const end = start + 2 * BLANKS.length;
  const [square, lastBlank] = [entities[start - 2 * CHOICES.length], entities[end - 2]];
  if (square?.kind !== "polyline" || lastBlank?.kind !== "polyline")
    throw new RangeError("A sheet lacks its approval box");
  const { left, right, bottom, top } = boxAround(square.points);
  const width = boxAround(lastBlank.points).right - left;
  const stamp = lines.map((words, i) => {
    const style = { ...(i === 0 ? LETTERING.strong : LETTERING.body), pen: PENS.approval };
    const letters = [...words];
    while (letteredWidth(letters.join(""), style, typeface) * NARROWEST > width) letters.splice(-2, 2, "…");
    return narrowed(write(letters.join(""), [left, bottom - 0.01 - (i + 1) * LINE], style), width, typeface);
  });
  const cross = [line(PENS.approval, [left, bottom], [right, top]), line(PENS.approval, [left, top], [right, bottom])];
  return entities.toSpliced(start, end - start, ...cross, ...stamp);
}
