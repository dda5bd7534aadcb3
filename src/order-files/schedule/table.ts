import { refuseFile, type Warning } from "../../orders/faults.js";
import { MAX_ITEMS } from "../../orders/limits.js";
import { count } from "../../orders/text.js";

/** Cells as text. `rows[0]` is the row that a spreadsheet numbers 1. */
export interface Table {
  /** Of a workbook's sheet. */
  readonly name?: string;
  readonly rows: readonly (readonly string[])[];
  /** The text that is struck out of each cell, which `rows` lacks. */
  readonly struck?: Table["rows"];
  /** Where a cell's format rounds or pads its number, the number itself. */
  readonly fullNumbers?: Table["rows"];
  /** By number. */
  readonly hiddenRows?: readonly number[];
  /** By index. */
  readonly hiddenColumns?: readonly number[];
  readonly isHidden?: boolean;
  /** Then `rows` is only its start. */
  readonly isOverLimit?: boolean;
  readonly strikesByRule?: boolean;
  /** Its dates count from 1904, as on an old Mac. */
  readonly from1904?: boolean;
}

export interface Workbook {
  readonly tables: readonly Table[];
  readonly warnings: readonly Warning[];
}

/** A row with something in it. */
export interface Row {
  readonly number: number;
  /** Those of hidden columns are empty. */
  readonly cells: readonly string[];
  readonly withHidden?: readonly string[];
  readonly struck?: readonly string[];
}

/** Empty cells count. */
export const MAX_TABLE = { rows: 5000, columns: 256, cells: 100_000 } as const;

/** The headings are looked for in this many filled rows. */
export const TITLE_ROWS = 40;

const MOST_ROWS_LISTED = 20;

export function refuseLargeTable(subject: string): never {
  const { rows, columns, cells } = MAX_TABLE;
  const limits = `${count(rows)} rows, ${columns} columns or ${count(cells)} cells`;
  const advice = `Delete what lies outside the schedule, and keep to ${MAX_ITEMS.doors} door lines an order.`;
  return refuseFile("invalid", `${subject} is over the limit of ${limits}. ${advice}`);
}

export function unhidden(row: Row): Row {
  return { ...row, cells: row.withHidden ?? row.cells };
}

export function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "#DATE!" : value.toISOString().slice(0, 10);
  // Excel shows 15 digits, and so hides the noise in 35.750000000000007.
  return typeof value === "number" ? String(Number(value.toPrecision(15))) : String(value ?? "");
}

/** A spreadsheet's count of days, as `2026-08-14`. */
export function dateOfSerial(serial: number, from1904 = false): string {
  return cellText(new Date(from1904 ? Date.UTC(1904, 0, 1 + serial) : Date.UTC(1899, 11, 30 + serial)));
}

/** Column 1 is `A`, and 27 is `AA`. */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + letter : letter;
}

/** `rows 4, 9` */
export function listRows(rows: readonly number[]): string {
  const more = rows.length > MOST_ROWS_LISTED ? ` and ${rows.length - MOST_ROWS_LISTED} more` : "";
  return `${rows.length > 1 ? "rows" : "row"} ${rows.slice(0, MOST_ROWS_LISTED).join(", ")}${more}`;
}

const NOTHING = /^(?:[-‐-―]*|n\/a|n\.a\.)$/i;

export function isFilled(text: string | undefined): text is string {
  return text !== undefined && !NOTHING.test(text);
}
