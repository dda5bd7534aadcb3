// Rows that are listed as doors and are not, or may not be, for the shop to make.
import type { Warning } from "../../../orders/faults.js";
import { quote } from "../../../orders/text.js";
import type { ColumnKind } from "../../../orders/vocabulary.js";
import { cellsOf } from "../cells.js";
import type { Column } from "../header.js";
import { listRows, type Row } from "../table.js";

const DELETED = "deleted?|not used|not in use|unused|omit(?:ted)?|void(?:ed)?|cancell?ed|eliminated|withdrawn";
const IN_DOUBT = [
  String.raw`exist(?:ing|g)?|extg|etr|e\.t\.r|\(e\)|to remain|re-?used?|relocated?|salvaged?`,
  String.raw`removed?|demo(?:lish(?:ed)?)?|superseded|not req(?:uired|'?d)|n\.?i\.?c|not in (?:contract|scope)|by others`,
  "(?:on )?hold|spare|reserved|future|do not order",
].join("|");
const SUBJECT = "(?:(?:this )?(?:door|opening|number|mark)(?: is| was| has been| to be)? )?";
const OBJECT = "(?: (?:this )?(?:doors?|opening)(?: (?:and|&) frame)?)?";
/** Where the change was made: `per Addendum 2`, `(Rev B)`, a date. */
const SOURCE = String.raw`\W{1,4}(?:(?:as )?per |by |in |see )?(?:(?:rev(?:ision)?|add(?:endum)?|asi|rfi|bulletin|co)\b[ .#-]*\w{0,3}|owner|architect|client|\d[\d/.-]{5,9})`;
const SAYS_DELETED = new RegExp(String.raw`^\W*${SUBJECT}(?:${DELETED})${OBJECT}(?:${SOURCE}){0,3}\W*$`, "i");
/** The word may lead a longer remark, unless it goes on to name something else, as `Existing frame` does. */
const SAYS_DOUBT = new RegExp(
  String.raw`^\(e\) ?\d|(?:^|[.;\n] *)[*( ]*${SUBJECT}(?:${DELETED}|${IN_DOUBT})${OBJECT}\.?(?:$| ?[–—,;:(*)\n]| -|- |(?<=\.) | (?:to|per|by|in|from|see|at|as|remains?)\b)`,
  "i",
);
const STATUS_HEADING = /^$|status|phase|scope|action|change|\brev|\bnew\b|exist/i;
const LONGEST_STATUS = 200;
const MOST_WARNINGS = 100;
const SIZES: readonly ColumnKind[] = ["size", "width", "height", "otherSize"];
const OF_THE_DOOR: readonly (ColumnKind | undefined)[] = ["mark", "quantity", "notes", "title", "doorType", ...SIZES];

export interface Status {
  /** Without it, whether the door is wanted is a question. */
  readonly isLeftOut?: boolean;
  readonly reason: string;
}

export function statusOf(row: Row, columns: readonly Column[]): Status | undefined {
  const cells = cellsOf(row, columns);
  const isSized = cells(...SIZES).some(({ text }) => /\d/.test(text));
  const isStruck = (...kinds: ColumnKind[]) =>
    cells(...kinds).length === 0 &&
    columns.some(({ kind, index }) => kind && kinds.includes(kind) && row.struck?.[index]);
  if (isStruck(...SIZES) && cells("mark").length === 0) return { isLeftOut: true, reason: "The door is struck out" };

  // "Not used" under Glass, or "Existing" under Frame, speaks of that alone.
  const said = columns.flatMap(({ kind: seen, hidden, name, index }) => {
    const kind = seen ?? hidden?.kind;
    const written = (row.withHidden ?? row.cells)[index]?.slice(0, LONGEST_STATUS);
    if (!written || (isSized && !OF_THE_DOOR.includes(kind) && (kind || !STATUS_HEADING.test(name)))) return [];
    const text = kind === "mark" ? written.replace(/^\S*\d\w*[\s-]*/, "") : written;
    return [{ text, hidden, reason: `The row says ${quote(written)}${hidden ? " in a hidden column" : ""}` }];
  });
  const deleted = said.find(({ text, hidden }) => !hidden && SAYS_DELETED.test(text));
  if (deleted) return { isLeftOut: true, reason: deleted.reason };
  if (isStruck("mark")) return { reason: "The mark is struck out, and the rest of the row is not" };
  if (isStruck("quantity")) return { reason: "The quantity is struck out" };
  return said.find(({ text }) => SAYS_DOUBT.test(text) || SAYS_DELETED.test(text));
}

export function leftOutWarning(row: Row, columns: readonly Column[], { reason }: Status): Warning {
  const door = cellsOf(row, columns)("mark")[0]?.text;
  const detail = `${reason}, so ${door ? `door ${quote(door)}` : "it"} is not in the order.`;
  return { code: "door-left-out", pointer: "", detail, row: row.number };
}

/** @param sheet its name, unless it is the schedule */
export function struckWarnings(rows: readonly Row[], sheet?: string): Warning[] {
  const struck = rows.filter((row) => row.struck?.some(Boolean));
  const where = sheet === undefined ? "" : ` on the sheet ${quote(sheet)}`;
  const warn = (what: string, row?: number) => {
    return { code: "text-struck", pointer: "", detail: `Struck out${where}, and not read: ${what}.`, row };
  };
  const rest = struck.slice(MOST_WARNINGS).map(({ number }) => number);
  return [
    ...struck.slice(0, MOST_WARNINGS).map((row) => warn(quote(row.struck?.filter(Boolean).join(", ")), row.number)),
    ...(rest.length > 0 ? [warn(`text in ${listRows(rest)}`, rest[0])] : []),
  ];
}
