import { letteredWidth } from "../drawing/text.js";
import type { Typeface } from "../drawing/typeface.js";
import { InputError } from "../orders/faults.js";
import { isSized, type Order } from "../orders/order.js";
import { count } from "../orders/text.js";
import { LETTERING } from "./layout/layout.js";

/** Room for the most doors, each with two continuation sheets, and for their schedule. */
export const MOST_SHEETS = 1600;

/** No sheet holds more lines, nor any line more inches, so the count below is never too high. */
const MOST = { linesOnFirst: 50, linesOnOthers: 3 * 37, lineWidth: 3.1 } as const;

/** Counts, without drawing anything, the fewest sheets that the doors' own notes and hardware could take. */
export function leastSheets({ doors, hardwareSets }: Order, typeface: Typeface): number {
  const linesOf = (text: string) =>
    Math.max(1, Math.ceil(letteredWidth(text, LETTERING.body, typeface) / MOST.lineWidth));
  return doors.reduce((sum, line) => {
    const items = isSized(line) ? [...(hardwareSets?.[line.hardwareSet ?? ""] ?? []), ...line.hardware] : [];
    const texts = [
      ...line.notes.flatMap((note) => note.split("\n")),
      ...items.map(({ description, maker, model }) => [description, maker, model].join("")),
    ];
    const lines = texts.reduce((total, text) => total + (text.length < 20 ? 1 : linesOf(text)), 0);
    return sum + 1 + Math.ceil(Math.max(0, lines - MOST.linesOnFirst) / MOST.linesOnOthers);
  }, 0);
}

export function refuseManySheets(sheets: number): void {
  if (sheets <= MOST_SHEETS) return;
  const detail = `The drawing would be over the limit of ${count(MOST_SHEETS)} sheets. Move what the doors repeat to the order's notes, or split the order.`;
  throw new InputError("invalid", [{ pointer: "/doors", detail }]);
}
