import { plainSpelling } from "../../orders/length.js";
import { LARGEST_INFERRED_SIDE } from "../../orders/limits.js";
import type { Units } from "../../orders/order.js";
import type { Doubt } from "../order-file.js";
import type { Cell, Cells } from "./cells.js";
import { type Unit, unitOf } from "./heading.js";

export const BARE_NUMBER = /^\d*[.,]?\d+$/;
/** With fewer decimals, a spreadsheet may have rounded it: 3.6E+01 could be 35.75. */
const SCIENTIFIC = /^\d\.\d{4,}E[+-]\d+$/i;
/** `2 134`, with a space of any width, or the Swiss `2'134`. */
const THOUSANDS = /^([1-9]\d?)[ '](?=\d{3}(?:[.,]\d+)?$)/;
const LENGTH_UNITS: readonly (Unit | undefined)[] = ["mm", "cm", "m", "in", "ft"];

/** The length unit that a cell of a Units column names. */
export function unitIn(text: string): Unit | undefined {
  const unit = unitOf(text.toLowerCase().replace(/\.$/, ""));
  return LENGTH_UNITS.includes(unit) ? unit : undefined;
}

/** A length with the unit of its column, its row or its file written after each bare number. */
export function withUnit({ text: written, column }: Cell, cells: Cells, stated?: Unit): string {
  const text = SCIENTIFIC.test(written) ? String(Number(written)) : written;
  const unit = column.unit ?? unitIn(cells("units")[0]?.text ?? "") ?? stated;
  const sides = plainSpelling(text)
    .split(/ ?x ?/)
    .map((side) => (unit === "mm" ? side.replace(THOUSANDS, "$1") : side));
  const isBare = sides.every((side) => BARE_NUMBER.test(side));
  const isCode = column.kind === "size" && sides.length === 1;
  if (!LENGTH_UNITS.includes(unit) || !isBare || isCode) return text;
  return sides.map((side) => `${side} ${unit}`).join(" x ");
}

/** The order's units, from the way that its sizes are written. Millimetres are never assumed. */
export function unitsOfSizes(rows: readonly { row: number; sizes: string[] }[]): { units: Units; doubt?: Doubt } {
  const spelled = rows.flatMap(({ row, sizes }) => sizes.map((text) => ({ row, text, plain: plainSpelling(text) })));
  const large = spelled.filter(({ plain }) =>
    plain.split(/ ?x ?/).every((side) => Number(side.replace(/[ ,](?=\d{3}$)/, "")) > LARGEST_INFERRED_SIDE),
  );
  const metric = spelled.filter(({ plain }) => /\d ?[cm]?m\b/.test(plain));
  if ((large.length + metric.length) * 2 <= spelled.length) return { units: "in" };
  const [first] = large;
  if (!first) return { units: "mm" };
  const detail = `Sizes such as ${first.text} have no unit, and are too large for inches. If they are millimetres, give the units as "mm", or put (mm) in their headings.`;
  return { units: "mm", doubt: { pointer: "/units", detail, row: first.row, given: "" } };
}
