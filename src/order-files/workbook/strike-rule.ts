// Conditional formats that strike text out. Only those that test one cell against a constant are worked out.
import type { Address } from "./sheet.js";

export type Range = readonly [from: Address, to: Address];

export interface Condition {
  /** The cell that decides for this one. */
  readonly cellFor: (at: Address) => Address;
  readonly holds: (text: string) => boolean;
}

/** `$D2="x"`, a tick box's `$D2`, or `="x"` for the cell itself. OpenDocument writes `[.$D2]`. */
const COMPARISON =
  /^(?:(?:\[\.)?(\$?)([A-Z]{1,3})(\$?)(\d+)\]?)? ?(?:(=|<>|!=) ?(?:"([^"]*)"|(\d+|TRUE|FALSE)(?:\(\))?))?$/;
/** Excel's "text that contains", and the way that people write it by hand. */
const SEARCH = /^(?:NOT\(ISERROR\(|ISNUMBER\()?SEARCH\("([^"*?]+)"[,;] ?([^()]+)\)+$/;

/** @param origin the cell that the formula is written for */
export function conditionOf(formula: string, origin: Address | undefined): Condition | undefined {
  const [, sought, searched] = formula.match(SEARCH) ?? [];
  const [whole, fixedColumn, letters = "", fixedRow, digits = "", sign, text, constant] =
    (searched ?? formula).match(COMPARISON) ?? [];
  if (!whole || !origin || (sought && sign)) return undefined;
  const cell = addressOf(letters + digits) ?? origin;
  return {
    cellFor: ({ row, column }) => ({
      row: cell.row + (fixedRow ? 0 : row - origin.row),
      column: cell.column + (fixedColumn ? 0 : column - origin.column),
    }),
    holds: sought
      ? (shown) => shown.toLowerCase().includes(sought.toLowerCase())
      : sign
        ? comparison(text ?? constant ?? "", sign === "=")
        : isTrue,
  };
}

/** As a spreadsheet compares: whatever the letter case, and with an empty cell as 0 or FALSE too. */
export function comparison(value: string, isEqual: boolean): Condition["holds"] {
  return (text) => (text.toLowerCase() === value.toLowerCase() || (!text && /^(?:0|FALSE)$/.test(value))) === isEqual;
}

export function isTrue(text: string): boolean {
  return text === "true" || Boolean(Number(text));
}

/** `A2:D40 F7`, with or without the sheet's name. */
export function rangesOf(references = ""): Range[] {
  const list = references.replace(/'[^']*'|\$/g, "").split(" ");
  return list.flatMap((reference) => {
    const [from, to = from] = reference.split(":", 2).map((each) => addressOf(each.split(".").at(-1)));
    return from && to ? [[from, to] as const] : [];
  });
}

export function addressOf(reference = ""): Address | undefined {
  const [, letters, digits] = reference.match(/^([A-Z]{1,9})(\d+)$/) ?? [];
  if (!letters) return undefined;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}
