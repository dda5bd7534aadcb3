import { type Address, addressOf } from "./address.js";
// Conditional formats that strike text out. Only those that test one cell against a constant are worked out.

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
