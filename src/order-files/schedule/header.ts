import { ORDER_COLUMNS } from "../../orders/fields/columns.js";
import type { Vocabulary } from "../../orders/vocabulary.js";
import { isGroupHeading, type Meaning, meaningOf, unitOf, wordsOf } from "./heading.js";
import { MINOR } from "./synonyms.js";
import { isFilled, type Row, TITLE_ROWS, unhidden } from "./table.js";

export interface Column extends Meaning {
  readonly index: number;
  /** Its headings from the top down, as written. */
  readonly name: string;
  /** A leaf's size, standing in for the opening's. */
  readonly ofLeaf?: boolean;
  /** A hidden column has no kind. This is the one that its heading would give it. */
  readonly hidden?: Pick<Meaning, "kind">;
}

export interface Header {
  readonly above: readonly Row[];
  readonly rows: readonly Row[];
  readonly below: readonly Row[];
  readonly columns: readonly Column[];
}

const MOST_HEADER_ROWS = 4;
const OTHER_UNIT = /^(?:|units?|uom|ea|each|pcs?|no|qty|text|y n|yes no|l r|kg|lbs?|db|deg|m[2²]|sq ?(?:m|ft))$/;
const KEY_KINDS = ["mark", "size", "width", "height", "otherSize", "hand"];

/** How many cells are known headings; 0 unless they are enough to head a schedule. */
export function headingsIn(cells: readonly string[], vocabulary: Vocabulary): number {
  const kinds = cells.flatMap((cell) => (cell && meaningOf([cell], vocabulary).kind) || []);
  const ofDoors = kinds.filter((kind) => ![...ORDER_COLUMNS, ...MINOR].includes(kind));
  return ofDoors.length >= 2 && kinds.some((kind) => KEY_KINDS.includes(kind)) ? kinds.length : 0;
}

export function findHeader(
  seen: readonly Row[],
  vocabulary: Vocabulary,
  hiddenColumns: readonly number[] = [],
): Header | undefined {
  const rows = seen.slice(0, TITLE_ROWS + MOST_HEADER_ROWS).map(unhidden);
  let first = rows.slice(0, TITLE_ROWS).findIndex(({ cells }) => headingsIn(cells, vocabulary) > 0);
  if (first < 0) return undefined;
  let last = first;
  while (last - first + 1 < MOST_HEADER_ROWS && isSubheading(rows[last + 1], rows[last], vocabulary)) last++;
  while (last - first + 1 < MOST_HEADER_ROWS && isGroupRow(rows[first - 1], rows[first])) first--;

  const own = rows.slice(first, last + 1).map((row) => (isUnitsRow(row) ? withUnitsOnly(row) : row));
  const columns = pathsOf(own).map((path, index): Column => {
    const column = { ...meaningOf(path, vocabulary), index, name: path.join(" ") };
    return hiddenColumns.includes(index) ? { ...column, kind: undefined, hidden: { kind: column.kind } } : column;
  });
  const [above, below] = [seen.slice(0, first), seen.slice(last + 1)];
  return { above, rows: seen.slice(first, last + 1), below, columns: withOneMark(columns) };
}

/** Such as `-, mm, mm, (min), pcs`, under the headings. */
function isUnitsRow(row: Row): boolean {
  const isOther = (cell: string) => !isFilled(cell) || OTHER_UNIT.test(wordsOf(cell).join(" "));
  const { cells: units } = withUnitsOnly(row);
  // A door's row may hold an "In" or an "M", but not twice and with no number.
  if (units.filter((unit) => unit.length > 1).length > 1 && !row.cells.some((cell) => /\d/.test(cell))) return true;
  return units.some(Boolean) && row.cells.every((cell, index) => units[index] || isOther(cell));
}

function withUnitsOnly(row: Row): Row {
  const unitsIn = (cell: string) => {
    const words = wordsOf(/^["″'′]$/.test(cell) ? `(${cell})` : cell).filter((word) => word !== "x");
    return words.every((word) => unitOf(word)) ? [...new Set(words)].join("-") : "";
  };
  return { ...row, cells: row.cells.map(unitsIn) };
}

function isSubheading(row: Row | undefined, over: Row | undefined, vocabulary: Vocabulary): boolean {
  if (row && isUnitsRow(row)) return true;
  if (!row || !over || row.cells.some((cell) => /^\W*\d|\d\w?$/.test(cell) && !/\p{L}{4}/u.test(cell))) return false;
  const filled = row.cells.filter(Boolean);
  const known = filled.filter((cell) => isGroupHeading(cell) || meaningOf([cell], vocabulary).kind);
  // A lone word under the first heading names a group of doors, and a door's row may hold a WD or a "Pair".
  const isLone = filled.length === 1 && row.cells.findIndex(Boolean) === over.cells.findIndex(Boolean);
  return !isLone && (known.length * 2 > filled.length || headingsIn(row.cells, vocabulary) > 0);
}

function isGroupRow(row: Row | undefined, under: Row | undefined): boolean {
  return row !== undefined && row.number + 1 === under?.number && row.cells.some(isGroupHeading);
}

/** A heading with others under it spreads to the right, as it did when its cells were merged. */
function pathsOf(rows: readonly Row[]): string[][] {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  let before: string[] = [];
  return Array.from({ length: width }, (_, column) => {
    const own = rows.map(({ cells }) => cells[column] ?? "");
    const top = own.findIndex(Boolean);
    const leftLeaf = before.findLastIndex((text, level) => text && text !== before[level - 1]);
    before = own.map((text, level) => (level < top && level < leftLeaf ? (before[level] ?? "") : text));
    return before.filter((text, level) => text && text !== before[level - 1]).map((text) => text.replace(/\s+/g, " "));
  });
}

function withOneMark(columns: readonly Column[]): Column[] {
  const marks = columns.filter(({ kind }) => kind === "mark");
  const [best] = marks.sort((a, b) => (a.vagueness ?? 0) - (b.vagueness ?? 0));
  return columns.map((column) => (column.kind === "mark" && column !== best ? { ...column, kind: undefined } : column));
}
