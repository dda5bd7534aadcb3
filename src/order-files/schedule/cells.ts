import type { ColumnKind } from "../../orders/vocabulary.js";
import type { Column } from "./header.js";
import type { Row } from "./table.js";
import { isFilled } from "./table.js";

export interface Cell {
  readonly text: string;
  readonly column: Column;
}

/** A row's filled cells of one kind. */
export type Cells = (...kinds: ColumnKind[]) => Cell[];

export function cellsOf(row: Row, columns: readonly Column[]): Cells {
  const filled = columns.flatMap((column) => {
    const text = row.cells[column.index];
    return column.kind && isFilled(text) ? [{ text, column }] : [];
  });
  return (...kinds) => filled.filter(({ column }) => kinds.some((kind) => kind === column.kind));
}

const MONTH = "(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\\.?";
const DATE = new RegExp(
  String.raw`^(?:\d{1,4}([-/.])\d\d?\1\d{2,4}(?:[ T]\d\d?:.*)?|\d\d?[-/. ]+${MONTH}(?:[-/ ]\d+)?|${MONTH}[-/ ]\d+(?:,? \d+)?|0\d/\d\d)$`,
  "i",
);

/** What a spreadsheet makes of 3-6, 6/8 or 3/4. */
export function isDate(text: string): boolean {
  return DATE.test(text);
}

/** Such as `#REF!`, or the `####` of a column too narrow. */
export function isSpreadsheetError(text: string): boolean {
  return /^(?:#[A-Z/0]+[!?]|#N\/A|#{3,})$/.test(text);
}
