// A hidden column may be a cost, or an old value, or the only place that says what the door is.

import type { Warning } from "../../../orders/faults.js";
import { foldCase, quote } from "../../../orders/text.js";
import type { ColumnKind, Vocabulary } from "../../../orders/vocabulary.js";
import { columnName, settleColumns } from "../columns.js";
import type { Column } from "../header.js";
import type { LineDraft } from "../line-draft.js";
import { askForSize } from "../read-lengths.js";
import { columnLetters, isFilled, type Row, unhidden } from "../table.js";

/** The field that is asked about when a column of each kind is hidden. */
const ASKED: Partial<Record<ColumnKind, string>> = {
  size: "size",
  width: "size",
  height: "size",
  units: "size",
  hand: "hand",
  opens: "hand",
  reverse: "hand",
  activeWidth: "activeWidth",
  thickness: "thickness",
  quantity: "quantity",
  leaves: "leaves",
  operation: "operation",
  slides: "slides",
  fireRating: "fireRating",
};

/** With the kinds that they would have if they were seen. */
export function hiddenColumns(columns: readonly Column[], rows: readonly Row[], vocabulary: Vocabulary): Column[] {
  const hidden = columns.flatMap((column) => (column.hidden ? { ...column, ...column.hidden } : []));
  return settleColumns(hidden, rows.map(unhidden), vocabulary);
}

export function askAboutHidden(line: LineDraft, row: Row, hidden: readonly Column[]): void {
  const found = hidden.flatMap(({ kind, index, name }) => {
    const text = row.withHidden?.[index];
    const field = kind && ASKED[kind];
    if (!field || !isFilled(text) || line.cells(kind).some((cell) => foldCase(cell.text) === foldCase(text))) return [];
    return [{ field, text, name }];
  });
  for (const field of new Set(found.map((each) => each.field))) {
    const own = found.filter((each) => each.field === field);
    const held = own.map(({ text, name }) => `${quote(text)} under ${quote(name)}`).join(" and ");
    const detail = `A hidden column has ${held}, which may be out of date. Give the ${field} that is meant, or unhide the column.`;
    const given = own.map(({ text }) => text).join(" x ");
    if (field === "size") askForSize(line, detail, given);
    else line.ask(field, detail, given);
  }
}

export function hiddenWarning(hidden: readonly Column[], row: number | undefined): Warning[] {
  if (hidden.length === 0) return [];
  const names = hidden.map((column) => `${quote(columnName(column))} (${columnLetters(column.index + 1)})`);
  const advice =
    "To use one, unhide it. To print it as a detail, tick it on the Import page, or give it as ?detail= or --detail.";
  return [
    { code: "column-hidden", pointer: "", detail: `Hidden, and not printed: ${names.join(", ")}. ${advice}`, row },
  ];
}
