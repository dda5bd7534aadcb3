import { InputError } from "../../orders/faults.js";
import { ORDER_COLUMNS, ORDER_FIELD_COLUMNS } from "../../orders/fields/columns.js";
import { excerpt, foldCase, quote } from "../../orders/text.js";
import type { ColumnKind, Vocabulary } from "../../orders/vocabulary.js";
import type { Doubt } from "../order-file.js";
import { cellsOf } from "./cells.js";
import type { Column } from "./header.js";
import { meaningOf, type Unit, unitOf } from "./heading.js";
import { dateOfSerial, isFilled, type Row } from "./table.js";

/** Something said of the whole order. */
export interface Fact {
  readonly kind: ColumnKind;
  readonly text: string;
  readonly row: number;
}

const MOST_VALUES_NAMED = 5;
const LONGEST_LABEL = 40;
const STATED_UNIT =
  /(?:\(|\b(?:dimensions|sizes)(?: are)? in |\bunits?:? )(mm|millimet(?:re|er)s|cm|inches|in\b(?=\)|$))/i;

/** From a title such as `Order No: SO-1042`, with the value in the label's cell or the next one. */
export function labelledFacts({ cells, number: row }: Row, vocabulary: Vocabulary): { facts: Fact[]; rest: string[] } {
  const facts: Fact[] = [];
  const rest: string[] = [];
  const kindOf = (label: string) => {
    const kind = label.length <= LONGEST_LABEL ? meaningOf([label], vocabulary).kind : undefined;
    // An email address over a schedule is as likely the sender's own.
    return ORDER_COLUMNS.find((each) => each === kind && each !== "email" && each !== "contact");
  };
  const waiting = cells.filter(Boolean);
  for (let cell = waiting.shift(); cell !== undefined; cell = waiting.shift()) {
    const [label = "", ...after] = cell.split(":");
    const kind = kindOf(label);
    const isNextValue = kind && waiting[0] !== undefined && !waiting[0].endsWith(":") && !kindOf(waiting[0]);
    const text = after.join(":").trim() || (isNextValue ? waiting.shift() : undefined);
    if (kind && isFilled(text)) facts.push({ kind, text, row });
    else rest.push(cell);
  }
  return { facts, rest };
}

/** From a title or footnote such as `All dimensions in mm`. */
export function statedUnit({ cells }: Row): Unit | undefined {
  return unitOf(cells.filter(Boolean).join(" ").match(STATED_UNIT)?.[1]?.toLowerCase() ?? "");
}

export function columnFacts(rows: readonly Row[], columns: readonly Column[]): Fact[] {
  return rows.flatMap((row) =>
    cellsOf(
      row,
      columns,
    )(...ORDER_COLUMNS).flatMap(({ text, column: { kind } }) => (kind ? [{ kind, text, row: row.number }] : [])),
  );
}

/** A date whose cell has lost its format is a count of days. These fall between 1995 and 2064. */
export function withDate(fact: Fact, from1904?: boolean): Fact {
  const isSerial = fact.kind === "date" && /^(?:3[5-9]|[45]\d)\d{3}(?:[.,]\d+)?$/.test(fact.text);
  return isSerial ? { ...fact, text: dateOfSerial(Number.parseInt(fact.text, 10), from1904) } : fact;
}

/** The order's own fields, on which the rows have to agree. */
export function headingOf(facts: readonly Fact[]) {
  const customer: Record<string, unknown> = {};
  const heading: Record<string, unknown> = { customer };
  const doubts: Doubt[] = [];
  const rows = new Map<string, number>();
  for (const { name: kind, path } of ORDER_FIELD_COLUMNS) {
    const distinct = new Map<string, Fact>();
    for (const fact of facts) {
      if (fact.kind === kind && !distinct.has(foldCase(fact.text))) distinct.set(foldCase(fact.text), fact);
    }
    const [first, second] = distinct.values();
    if (!first) continue;
    const [field = "", inCustomer] = path;
    const pointer = `/${path.join("/")}`;
    rows.set(pointer, first.row);
    if (!second) {
      (inCustomer ? customer : heading)[inCustomer ?? field] = first.text;
      continue;
    }
    const named = [...distinct.values()].slice(0, MOST_VALUES_NAMED);
    const list = named.map(({ text, row }) => `${quote(text)} in row ${row}`).join(", ");
    if (kind === "number") {
      const detail = `The file holds ${distinct.size} order numbers: ${list}. Send each order as a file of its own.`;
      throw new InputError("invalid", [{ pointer, detail, row: second.row }]);
    }
    const choices = distinct.size === named.length ? named.map(({ text }) => text) : undefined;
    const detail = `An order has one ${kind}, but the rows differ: ${list}. Give the right one, or split the file.`;
    doubts.push({ pointer, detail, row: second.row, given: excerpt(second.text), choices });
  }
  return { heading, doubts, rows };
}
