import { refuseFile, type Warning } from "../../orders/faults.js";
import { MAX_ITEMS } from "../../orders/limits.js";
import { count, quote } from "../../orders/text.js";
import type { Vocabulary } from "../../orders/vocabulary.js";
import { cellsOf } from "./cells.js";
import { type Header, headingsIn } from "./header.js";
import { isFilled, listRows, type Row } from "./table.js";

const PLAIN_TOTAL = /^(?:grand |sub[- ]?)?(?:totals?|sum)\b(?: doors| qty| quantity)?[\s:=\d]*$/i;
const ANY_TOTAL = /\b(?:sub)?totals?\b/i;
const LIKE_A_MARK = /^(?:[^\s:]*\d[^\s:]*|\p{L}{1,2}|\p{L}{1,2} \d+\p{L}?)$/u;
const MOST_ROWS_QUOTED = 100;
const LONGEST_LABEL = 100;
/** A row with this many of a door's facts is a door, even with no size. */
const FACTS_OF_A_DOOR = 2;

/** Parts the doors from the totals, group headings and footnotes among them. */
export function doorRows(header: Header, vocabulary: Vocabulary): { doors: Row[]; others: Row[] } {
  const doors: Row[] = [];
  const others: Row[] = [];
  const joined = ({ cells }: Row) => cells.join("\t").trimEnd().toLowerCase();
  const headings = header.rows.map(joined);
  for (const row of header.below) {
    if (headings.includes(joined(row))) continue;
    const kind = kindOfRow(row, header, vocabulary);
    if (kind === "other") others.push(row);
    if (kind !== "door" || doors.push(row) <= MAX_ITEMS.doors) continue;
    const detail = `The schedule is over the limit of ${count(MAX_ITEMS.doors)} door lines. Split it into smaller orders.`;
    refuseFile("invalid", detail, { row: row.number });
  }
  return { doors, others };
}

export function skippedRows(rows: readonly Row[]): Warning[] {
  const rest = rows.slice(MOST_ROWS_QUOTED).map(({ number }) => number);
  const detail = `Also not read as doors: ${listRows(rest)}.`;
  const more = rest.length > 0 ? [{ code: "row-skipped", pointer: "", detail, row: rest[0] }] : [];
  return [...rows.slice(0, MOST_ROWS_QUOTED).map(skippedRow), ...more];
}

function skippedRow({ number, cells }: Row): Warning {
  const detail = `${quote(cells.filter(Boolean).join(", "))} was not read as a door, and is not in the order.`;
  return { code: "row-skipped", pointer: "", detail, row: number };
}

function kindOfRow(row: Row, { columns }: Header, vocabulary: Vocabulary): "door" | "nothing" | "other" {
  const cells = cellsOf(row, columns);
  const label = row.cells.find(isFilled)?.slice(0, LONGEST_LABEL);
  if (label === undefined) return "nothing";
  const mark = cells("mark")[0]?.text.slice(0, LONGEST_LABEL);
  const sizes = cells("size", "width", "height", "otherSize", "hand", "parts");
  if (cells("hand").length === 0 && PLAIN_TOTAL.test(mark ?? label)) return "nothing";

  if (sizes.length > 0 && !sizes.some(({ text }) => /\d/.test(text)) && headingsIn(row.cells, vocabulary) > 1) {
    const detail = "Another table starts here, with other headings. Put every door under one row of headings.";
    refuseFile("invalid", detail, { row: row.number });
  }
  const isAlone = row.cells.filter(isFilled).length === 1;
  // A footnote or group heading stands in the first column, whatever that column holds.
  if (sizes.length > 0) return isAlone && /\p{L}{4}/u.test(label) && cells("parts").length === 0 ? "other" : "door";
  if (mark && LIKE_A_MARK.test(mark)) return "door";
  const facts = cells(
    "leaves",
    "thickness",
    "frame",
    "style",
    "doorType",
    "material",
    "finish",
    "fireRating",
    "hardware",
  );
  if (facts.length + (mark ? 1 : 0) >= FACTS_OF_A_DOOR) return "door";
  return ANY_TOTAL.test(label) && label.split(" ").length <= 4 ? "nothing" : "other";
}
