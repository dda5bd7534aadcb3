// Which of a workbook's sheets is the schedule, and which hold hardware sets.
import { refuseFile, type Warning } from "../../orders/faults.js";
import { MAX_CHARACTERS, MAX_ITEMS } from "../../orders/limits.js";
import { cleanLines, quote } from "../../orders/text.js";
import type { Vocabulary } from "../../orders/vocabulary.js";
import { headsDoors, setRowsIn } from "./hardware-sets/set-rows.js";
import { findHeader } from "./header.js";
import { struckWarnings } from "./left-out/door-status.js";
import { type Row, refuseLargeTable, type Table } from "./table.js";

/** Past any field's limit, so what is cut is still refused. */
const LONGEST_CELL = MAX_CHARACTERS.note * 2 + 1;
/** A sheet with more rows is likelier a pick list than a schedule that is too long. */
const MOST_LIKELY_ROWS = MAX_ITEMS.doors * 2;

export function chooseSheet(tables: readonly Table[], vocabulary: Vocabulary) {
  const sheets = tables.map((table) => {
    const rows = rowsOf(table);
    const header = findHeader(rows, vocabulary, table.hiddenColumns);
    const isDoors = header && headsDoors(header.columns.map(({ name }) => name));
    const sets = isDoors || table.isOverLimit ? undefined : setRowsIn(rows);
    return { table, rows, header, sets: sets?.items.length ? { ...sets, sheet: table.name } : undefined };
  });
  const filled = sheets.filter(({ header }) => header?.below.length);
  const ofDoors = filled.filter(({ sets }) => !sets);
  const short = ofDoors.filter(({ rows }) => rows.length <= MOST_LIKELY_ROWS);
  const sized = [...short, ...ofDoors].find(({ header }) =>
    header?.columns.some(({ kind, hidden }) => /^(?:size|width|otherSize)$/.test(kind ?? hidden?.kind ?? "")),
  );
  const chosen = sized ?? short[0] ?? ofDoors[0] ?? filled[0] ?? sheets.find(({ header }) => header);
  // With no schedule, the fault is the size only if there is nothing else to look at.
  const large = (chosen ? [chosen.table] : tables.length === 1 ? tables : []).find((each) => each.isOverLimit);
  if (large) refuseLargeTable(`The sheet ${quote(large.name)}`);
  if (!chosen?.header) return refuseNoSchedule(tables);

  const hidden = tables.filter(({ isHidden }) => isHidden);
  const warnings = [
    ...hidden.map(({ name }) => skipped(`The sheet ${quote(name)} is hidden, and was not read.`)),
    ...sheets.flatMap(({ table, rows, header, sets }): Warning[] => {
      if (table === chosen.table) return [...struckWarnings(rows), ...ruleWarning(table)];
      if (sets) return [...struckWarnings(rows, table.name), ...ruleWarning(table)];
      if (rows.length === 0 && !table.isOverLimit) return [];
      const other = table.isOverLimit ? "It is too large to be a schedule." : "It has no doors.";
      const verdict = header ? "It looks like a schedule too: any doors on it are not in this order." : other;
      return [skipped(`Only ${quote(chosen.table.name)} was read, not the sheet ${quote(table.name)}. ${verdict}`)];
    }),
  ];
  const otherSets = sheets.flatMap((sheet) => (sheet === chosen ? [] : (sheet.sets ?? [])));
  return { table: chosen.table, header: chosen.header, otherSets, warnings };
}

/** Those with any text, even if it is hidden or struck out. */
function rowsOf({ rows, struck, hiddenColumns }: Table): Row[] {
  const clean = (cell: string) => cell && cleanLines(cell.trim().slice(0, LONGEST_CELL));
  const hidden = new Set(hiddenColumns);
  const seen = (cells: readonly string[]) => cells.map((cell, index) => (hidden.has(index) ? "" : cell));
  return rows.flatMap((written, i) => {
    const withHidden = written.map(clean);
    const row = { number: i + 1, cells: seen(withHidden), withHidden, struck: seen(struck?.[i] ?? []).map(clean) };
    return withHidden.some(Boolean) || row.struck.some(Boolean) ? [row] : [];
  });
}

function skipped(detail: string): Warning {
  return { code: "sheet-skipped", pointer: "", detail };
}

function ruleWarning({ name, strikesByRule }: Table): Warning[] {
  const detail = `The sheet ${quote(name)} has a conditional format that strikes text out. Such text was read: check that none of it is in the order.`;
  return strikesByRule ? [{ code: "struck-by-rule", pointer: "", detail }] : [];
}

function refuseNoSchedule(tables: readonly Table[]): never {
  const names = tables.flatMap(({ name, isHidden, isOverLimit }) => {
    const state = isHidden ? " (hidden, so not read)" : isOverLimit ? " (over the limit of a sheet's size)" : "";
    return name === undefined ? [] : `${quote(name)}${state}`;
  });
  const where = names.length > 0 ? ` in this workbook. Its sheets: ${names.join(", ")}` : "";
  const advice = `Head the columns Mark, Width, Height, Hand and so on, or map yours under "schedules.columns" in the shop settings.`;
  return refuseFile("unreadable", `No door schedule's headings were found${where}. ${advice}`);
}
