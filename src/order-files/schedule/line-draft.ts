import type { Warning } from "../../orders/faults.js";
import { LENGTH_COLUMNS } from "../../orders/fields/columns.js";
import { foldCase, quote } from "../../orders/text.js";
import type { ColumnKind } from "../../orders/vocabulary.js";
import type { Doubt } from "../order-file.js";
import { type Cell, type Cells, isDate, isSpreadsheetError } from "./cells.js";

/** One row on its way to being a door line. Its pointers count from the line: `/hand`. */
export class LineDraft {
  readonly values: Record<string, unknown> = {};
  /** Each field's cell, as written. */
  readonly written = new Map<string, string>();
  readonly doubts: Doubt[] = [];
  readonly warnings: Warning[] = [];
  readonly notes: string[] = [];

  constructor(readonly cells: Cells) {}

  /** Sets the field from its cell. Several columns may give it, if they agree. */
  read(field: ColumnKind, meaning: (cell: Cell) => unknown, cells = this.cells(field)): void {
    const [first] = cells;
    if (!first) return;
    const value = meaning(first);
    const rival = cells.find((cell) => foldCase(String(meaning(cell))) !== foldCase(String(value)));
    const shown = (cell: Cell) => `${quote(cell.text)} under ${quote(cell.column.name)}`;
    this.written.set(`/${field}`, first.text);
    this.values[field] = value;
    if (rival) {
      this.values[field] = `${first.text} or ${rival.text}?`;
      this.doubt(field, `The row has ${shown(first)} and ${shown(rival)}. Give the one ${field} that is meant.`);
    } else if (isSpreadsheetError(first.text)) {
      this.doubt(field, `The cell holds ${quote(first.text)}, not a value. Mend its formula and save the file again.`);
    } else if (isDate(first.text) && field !== "title") {
      const example = LENGTH_COLUMNS.some((kind) => kind === field) ? `, like 3'-6" or 3/4"` : "";
      // A mark such as 1.2.10 only looks like a date, and cannot spoil a door.
      if (field === "mark" && !/\p{L}|^\d{4}-\d\d-\d\d$/u.test(first.text)) return;
      const advice = `Write what was meant${example}, and format the column as text.`;
      this.doubt(field, `${quote(first.text)} is a date: a spreadsheet has probably changed what was typed. ${advice}`);
    }
  }

  doubt(field: string, detail: string, given?: string): void {
    if (!this.isInDoubt(field)) this.doubts.push({ pointer: `/${field}`, detail, given });
  }

  /** A doubt about a value that would otherwise pass. The question mark keeps it from passing unanswered. */
  ask(field: string, detail: string, given: string): void {
    this.values[field] = `${given}?`;
    this.doubt(field, detail, given);
  }

  isInDoubt(field: string): boolean {
    return this.doubts.some(({ pointer }) => pointer === `/${field}`);
  }

  isPartsOnly(): boolean {
    return this.cells("parts").length > 0 && this.cells("size", "width", "height").length === 0;
  }

  /** The line as a JSON order would have it. */
  input(): Record<string, unknown> {
    const bare = LENGTH_COLUMNS.filter(
      (field) => field !== "size" && /^\d{1,9}(?:\.\d+)?$/.test(this.text(field) ?? ""),
    );
    return { ...this.values, ...Object.fromEntries(bare.map((field) => [field, Number(this.values[field])])) };
  }

  text(field: string): string | undefined {
    const value = this.values[field];
    return typeof value === "string" ? value : undefined;
  }
}
