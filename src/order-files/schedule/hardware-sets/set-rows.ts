// Where a file's hardware sets are: on a sheet of their own, under the doors, or beside them.

import { cellsOf } from "../cells.js";
import type { Header } from "../header.js";
import type { Row } from "../table.js";
import { isFilled } from "../table.js";
import { type ItemCells, type ItemColumns, isSetHeading, itemCells, itemColumnsIn } from "./item-columns.js";
import { partOfItem } from "./item-part.js";

export interface ItemRow {
  readonly set: string;
  readonly row: number;
  readonly cells: ItemCells;
  /** The door's row, where each door lists its set again. */
  readonly under?: number;
}

export interface SetRows {
  readonly items: readonly ItemRow[];
  /** Among the items, and no item. */
  readonly skipped: readonly Row[];
  /** Headings of columns that are not read. */
  readonly unused: readonly string[];
}

const SET_TITLE = /^(?:(?:hardware|hdw[re]?|hw)\.?[ -]?)?(?:set|group|heading)(?:\s|[#:.-]|no\b|number\b)*/i;
const SET_NAME = /^(?:[\w.-]*\d(?:[\w.-]*\w)?|[A-Z]{1,3}(?=$|\s*[-–:(]))/;
const REMARK = /^(?:(?:for use on )?doors?|openings?|notes?|operation)\b.*[:#]|^(?:each to|provide each|totals?\b)|:$/i;

/** `SET 01`, `Hardware Group No. 2 - Offices`, `HW-3` */
function titleIn(text: string): string | undefined {
  if (SET_TITLE.test(text)) return text.replace(SET_TITLE, "").match(SET_NAME)?.[0];
  return text.match(/^hw[ -]?\d[\w.]*/i)?.[0];
}

/** A table of sets, whose headings may be repeated under each set's title. */
export function setRowsIn(rows: readonly Row[]): SetRows {
  const [items, skipped, unused]: [ItemRow[], Row[], Set<string>] = [[], [], new Set()];
  let columns: ItemColumns | undefined;
  let set: string | undefined;
  for (const row of rows) {
    const headings = itemColumnsIn(row.cells);
    if (headings) {
      columns = headings;
      const used = Object.values(headings);
      for (const name of row.cells.filter((name, index) => name && !used.includes(index))) unused.add(name);
      continue;
    }
    const cells = columns ? itemCells(row, columns) : {};
    // The items under a struck name do not join the set before it.
    const struck = row.struck?.[columns?.set ?? -1];
    set = titleIn(row.struck?.find(Boolean) ?? "") ?? (struck || set);
    const filled = row.cells.filter(isFilled);
    const isBare = !(cells.quantity ?? cells.model ?? cells.maker ?? cells.finish);
    const title = cells.set ? undefined : titleIn(filled.length === 2 ? filled.join(" ") : (filled[0] ?? ""));
    if (title && (isBare || !/^\d/.test(cells.quantity ?? ""))) {
      set = title;
      continue;
    }
    // "Doors: 101, 102" stands in the first column, whatever that holds.
    const isRemark = REMARK.test(filled[0] ?? "") || (isBare && REMARK.test(cells.description ?? ""));
    const named = cells.set && !isRemark ? (titleIn(cells.set) ?? cells.set) : set;
    const isTitle = named !== set && isBare && columns?.quantity !== undefined && !partOfItem(cells.description ?? "");
    set = named;
    if (set && cells.description && !isTitle && !isRemark) items.push({ set, row: row.number, cells });
    else if (columns && filled.length > (cells.set && !isRemark ? 1 : 0)) skipped.push(row);
  }
  return { items, skipped, unused: [...unused] };
}

/** Parts a schedule from the sets on its own sheet. */
export function withoutSets(header: Header): { header: Header; sets?: SetRows } {
  const { below } = header;
  const headings = below.findIndex(({ cells }) => itemColumnsIn(cells) && !headsDoors(cells));
  if (headings <= 0) return setsBeside(header);
  const start = titleIn(below[headings - 1]?.cells.filter(Boolean).join(" ") ?? "") ? headings - 1 : headings;
  const sets = setRowsIn(below.slice(start));
  return sets.items.length > 0 ? { header: { ...header, below: below.slice(0, start) }, sets } : setsBeside(header);
}

/** A list of items may have a size or a hand too, but not beside a door's mark or both its sides. */
export function headsDoors(cells: readonly string[]): boolean {
  const has = (heading: RegExp) => cells.some((cell) => heading.test(cell));
  const isSized = has(/\b(?:size|width)\b/i);
  return isSized && (has(/^(?:mark|tag|door(?: no\.?| number| ?#)?|opening)$/i) || has(/\b(?:height|hand|handing)\b/i));
}

/** The items' columns most often follow the last set column, and a door's further items take rows of their own. */
function setsBeside(header: Header, anywhere = false): { header: Header; sets?: SetRows } {
  const names = header.columns.map(({ index, kind }) =>
    kind?.startsWith("frame") ? "" : (header.rows.map(({ cells }) => cells[index]).findLast(Boolean) ?? ""),
  );
  const start = names.findLastIndex(isSetHeading);
  if (start < 0) return { header };
  const otherwise = () => (anywhere ? { header } : setsBeside(header, true));
  const found = itemColumnsIn(names, anywhere ? 0 : start);
  if (!found) return otherwise();
  const isShared = !header.columns.some(({ kind, index }) => kind === "hardwareSet" && index < start);
  // A Size after the set is the door's unless it has another.
  const isSized = header.columns.some(({ kind, index }) => (kind === "size" || kind === "width") && index < start);
  const { size: _size, ...sizeless } = found;
  const own: ItemColumns = isSized && !anywhere ? found : sizeless;
  const taken = Object.values(own).filter((index) => index !== start || !isShared);
  const columns = header.columns.map((column) =>
    taken.includes(column.index) ? { ...column, kind: "ignore" as const } : column,
  );

  const [doors, items, skipped]: [Row[], ItemRow[], Row[]] = [[], [], []];
  const doorCells = ({ cells }: Row) =>
    columns.map(({ index, kind }) => (kind && !taken.includes(index) && index !== start ? (cells[index] ?? "") : ""));
  let set: string | undefined;
  let further = 0;
  for (const row of header.below) {
    const cells = itemCells(row, own);
    const last = doors.at(-1);
    const before = last ? doorCells(last) : [];
    const isRepeat = doorCells(row).every((text, index) => !text || text === before[index]);
    const isUnmarkedDoor =
      cellsOf(row, columns)("mark").length === 0 && cellsOf(row, columns)("size", "width").length > 0;
    const isDoor = !cells.description || !isRepeat || isUnmarkedDoor;
    if (isDoor) doors.push({ ...row, cells: row.cells.map((text, index) => (taken.includes(index) ? "" : text)) });
    else further++;
    if (cells.set || (isDoor && isShared)) set = cells.set;
    const under = isShared ? doors.at(-1)?.number : undefined;
    if (set && cells.description) items.push({ set: titleIn(set) ?? set, row: row.number, cells, under });
    else if (cells.description) skipped.push(row);
  }
  // Otherwise the description is the door's own.
  const isHardware = items.filter(({ cells }) => partOfItem(cells.description ?? "")).length > 1;
  if (!isHardware || (isShared && further === 0)) return otherwise();
  return { header: { ...header, columns, below: doors }, sets: { items, skipped, unused: [] } };
}
