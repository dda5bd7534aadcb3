import { InputError } from "../orders/faults.js";
import type { Order } from "../orders/order.js";
import { count } from "../orders/text.js";

/** Room for the most doors, each with two continuation sheets, and for their schedule. */
export const MOST_SHEETS = 1600;

/** No sheet holds more, so a drawing is never refused on this count if it could have kept to the limit. */
const PER_SHEET = { lines: 3 * 42, charactersALine: 70 } as const;

/** Counts, without drawing anything, the fewest sheets that the doors' own notes could take. */
export function leastSheets({ doors }: Order): number {
  const linesOf = (note: string) =>
    note.split("\n").reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / PER_SHEET.charactersALine)), 0);
  return doors.reduce((sum, { notes }) => {
    const lines = notes.reduce((total, note) => total + linesOf(note), 0);
    return sum + Math.max(1, Math.ceil(lines / PER_SHEET.lines));
  }, 0);
}

export function refuseManySheets(sheets: number): void {
  if (sheets <= MOST_SHEETS) return;
  const detail = `The drawing would be over the limit of ${count(MOST_SHEETS)} sheets. Move what the doors' notes repeat to the order's notes, or split the order.`;
  throw new InputError("invalid", [{ pointer: "/doors", detail }]);
}
