import { refuseFile, type Warning } from "../../orders/faults.js";
import { doorColumns, LENGTH_COLUMNS } from "../../orders/fields/columns.js";
import { DOOR } from "../../orders/fields/door-fields.js";
import { foldCase, quote } from "../../orders/text.js";
import { type ColumnKind, lookUp, type Vocabulary } from "../../orders/vocabulary.js";
import { yesOrNoIn } from "./cell-words.js";
import type { Cell } from "./cells.js";
import type { Column } from "./header.js";
import { isDepth } from "./read-details.js";
import { movementIn, namesOtherOperation } from "./read-operation.js";
import { mappingAdvice, type Undrawn } from "./read-parts.js";
import { isSurround } from "./read-surround.js";
import { opensIn, reverseIn } from "./read-swing.js";
import { columnLetters, isFilled, listRows, type Row, type Table } from "./table.js";
import { unitIn } from "./units.js";

const MOST_CODES_LISTED = 10;
/** Met twice, the second is most often the frame's or the room's. */
const FIRST_WINS: readonly string[] = doorColumns(
  ({ kind }, name) => kind.type === "text" && name !== "outside" && name !== "inside",
);

const MEASURES: readonly (ColumnKind | undefined)[] = [
  ...LENGTH_COLUMNS,
  ...(["otherSize", "top", "sidelites", "transom", "jambDepth", "wall", "quantity", "leaves", "fireRating"] as const),
];

const isRoom = ({ text }: Cell) => text === "1" || typeof yesOrNoIn(text) === "string";

/** These headings have other uses: an Operation may be Manual, and a Top a rail. One cell that fits settles it. */
const FITS: Partial<Record<ColumnKind, (cell: Cell) => unknown>> = {
  operation: ({ text }) => movementIn(text) ?? namesOtherOperation(text),
  arrangement: ({ text }) => movementIn(text),
  opens: opensIn,
  reverse: (cell) => reverseIn(cell) !== undefined,
  jambDepth: isDepth,
  wall: isDepth,
  // An architect's Sill refers to a drawing, as `5/A501` or `S1` does.
  sill: ({ text }) => /\p{L}{3}/u.test(text),
  outside: isRoom,
  inside: isRoom,
  slides: ({ text }) => DOOR.slides.kind.meaning(text.toLowerCase()),
  mounted: ({ text }) => DOOR.mounted.kind.meaning(text.toLowerCase()),
  top: isSurround,
  sidelites: isSurround,
  transom: isSurround,
};

/** Takes the meaning from columns that turn out to hold something else. */
export function settleColumns(columns: readonly Column[], rows: readonly Row[], { codes }: Vocabulary): Column[] {
  return columns.map((column) => {
    const { kind, index } = column;
    if (saysInOrOut(column, rows) && !rows.some(({ cells }) => lookUp(codes.hand, cells[index] ?? ""))) {
      return { ...column, kind: "opens" };
    }
    const isRepeat = FIRST_WINS.includes(kind ?? "") && columns.find((other) => other.kind === kind) !== column;
    // "Unit" may be a flat's number, and "UOM" may be EA.
    const isOtherUnit = kind === "units" && !rows.some(({ cells }) => unitIn(cells[index] ?? ""));
    const fits = kind && FITS[kind];
    const cells = fits ? rows.map((row) => row.cells[index]).filter(isFilled) : [];
    const isCoded = (text: string) =>
      (kind === "operation" || kind === "sill") && lookUp(codes[kind], text) !== undefined;
    const isOtherThing = cells.length > 0 && !cells.some((text) => isCoded(text) || fits?.({ text, column }));
    return isRepeat || isOtherUnit || isOtherThing ? { ...column, kind: undefined } : column;
  });
}

/** A length or a count is never rounded by its cell's format. */
export function withFullNumbers(row: Row, columns: readonly Column[], { fullNumbers }: Table): Row {
  const full = fullNumbers?.[row.number - 1];
  if (!full) return row;
  const isMeasure = (index: number) => MEASURES.includes(columns[index]?.kind);
  return { ...row, cells: row.cells.map((cell, index) => (isMeasure(index) && full[index]) || cell) };
}

/** A Swing column may hold hands or In and Out, and "Outswing" is plain under any heading. */
function saysInOrOut(column: Column, rows: readonly Row[]): boolean {
  const cells = rows.map(({ cells }) => cells[column.index]).filter(isFilled);
  const fitting = cells.filter((text) => opensIn({ text, column }));
  if (column.kind === "hand") return fitting.length * 2 > cells.length;
  return !column.kind && fitting.some((text) => /swing/i.test(text));
}

/** The columns that hold something, or have a heading, and that no row used. */
export function unusedColumns(columns: readonly Column[], rows: readonly Row[], used: ReadonlySet<number>): Column[] {
  return columns.filter(
    ({ kind, name, index }) =>
      (!kind || kind === "otherSize") &&
      !used.has(index) &&
      (name || rows.some(({ cells, withHidden = cells }) => isFilled(withHidden[index]))),
  );
}

/** What a caller asks for a column by. */
export function columnName({ name, index }: Column): string {
  return name || columnLetters(index + 1);
}

/** Those of the unused columns that are asked for as details, by heading or else by letter. */
export function detailColumns(
  asked: readonly string[],
  columns: readonly Column[],
  unused: readonly Column[],
): Column[] {
  const indexes = asked.flatMap((wanted) => {
    const is = (text: string) => foldCase(text) === foldCase(wanted.trim());
    const named = columns.filter(({ name }) => name && is(name));
    const found = named.length > 0 ? named : columns.filter(({ index }) => is(columnLetters(index + 1)));
    if (found.length > 0) return found.map(({ index }) => index);
    const advice =
      unused.length > 0 ? `Name one of ${unused.map((each) => quote(columnName(each))).join(", ")}.` : "Leave it out.";
    return refuseFile("invalid", `The schedule has no column ${quote(wanted)} to take as a detail. ${advice}`);
  });
  return unused.filter(({ index }) => indexes.includes(index));
}

export function unusedWarning(unused: readonly Column[], row: number | undefined): Warning[] {
  const names = unused.map(({ name, index }) => {
    const letters = columnLetters(index + 1);
    return name ? `${quote(name)} (${letters})` : `${letters}, which has no heading`;
  });
  if (names.length === 0) return [];
  const advice = `To print one as a detail of each door, tick it on the Import page, or give its heading as ?detail= or --detail. To use it always, map it to "details" or a field under "schedules.columns" in the shop settings.`;
  return [{ code: "columns-unused", pointer: "", detail: `Columns not used: ${names.join(", ")}. ${advice}`, row }];
}

/** One warning a column, however many rows it has. */
export function undrawnCodes(found: readonly (Undrawn & { row: number })[]): Warning[] {
  const columns = new Map(found.map(({ cell, field }) => [cell.column, field]));
  return [...columns].map(([column, field]) => {
    const own = found.filter(({ cell }) => cell.column === column);
    const codes = [...new Set(own.map(({ cell }) => quote(cell.text)))];
    const list = codes.slice(0, MOST_CODES_LISTED).join(", ") + (codes.length > MOST_CODES_LISTED ? " and more" : "");
    const drawn = field === "hardware" ? "its hardware is not drawn" : `the shop's usual ${field} is drawn`;
    const where = `${quote(column.name)} has ${list} (${listRows(own.map(({ row }) => row))})`;
    const detail = `${where}. Each is printed as a note, and ${drawn}. Is there a part for one? ${mappingAdvice(field)}`;
    return { code: "code-not-drawn", pointer: "", detail, row: own[0]?.row };
  });
}
