import { refuseFile, type Warning } from "../../orders/faults.js";
import type { Catalog, Units } from "../../orders/order.js";
import type { Vocabulary } from "../../orders/vocabulary.js";
import type { Doubt, OrderFile } from "../order-file.js";
import { cellsOf } from "./cells.js";
import { chooseSheet } from "./choose-sheet.js";
import {
  columnName,
  detailColumns,
  settleColumns,
  undrawnCodes,
  unusedColumns,
  unusedWarning,
  withFullNumbers,
} from "./columns.js";
import { doorRows, skippedRows } from "./door-rows.js";
import { readSets, type Sets, setsFor } from "./hardware-sets/read-sets.js";
import { withoutSets } from "./hardware-sets/set-rows.js";
import type { Header } from "./header.js";
import { leftOutWarning, statusOf } from "./left-out/door-status.js";
import { askAboutHidden, hiddenColumns, hiddenWarning } from "./left-out/hidden-columns.js";
import { columnFacts, headingOf, labelledFacts, statedUnit, withDate } from "./order-facts.js";
import { readDetails } from "./read-details.js";
import { askForSize, checkSize } from "./read-lengths.js";
import { readLine } from "./read-line.js";
import { sizeColumns } from "./size-columns.js";
import { isFilled, listRows, type Row, type Table, unhidden, type Workbook } from "./table.js";
import { unitsOfSizes } from "./units.js";

export interface ScheduleOptions {
  readonly vocabulary: Vocabulary;
  readonly catalog?: Catalog;
  /** As given beside the file. */
  readonly units?: Units;
  /** Unused columns to take as details. */
  readonly detail?: readonly string[];
}

/** One cell gives all that is within these. */
const SURROUND = /^\/(?:top|sidelites|transom)\//;
const IS_WANTED = "If the shop is to make this door, give its quantity. If not, remove the door from the order.";
const SHIFTED = `This row has more cells than there are headings, so its values may be in the wrong columns. Put any cell that holds the delimiter in double quotes.`;

/** The first table that is a door schedule, as an order. */
export function readSchedule({ tables, warnings }: Workbook, options: ScheduleOptions): OrderFile {
  const chosen = chooseSheet(tables, options.vocabulary);
  const own = withoutSets(chosen.header);
  const hardware = readSets([own.sets ?? [], chosen.otherSets].flat(), options.vocabulary, options.catalog);
  const file = readTable(chosen.table, own.header, hardware.sets, options);
  return { ...file, warnings: [...warnings, ...chosen.warnings, ...file.warnings, ...hardware.warnings] };
}

function readTable(table: Table, header: Header, sets: Sets, options: ScheduleOptions): OrderFile {
  const { vocabulary, catalog, units: given, detail = [] } = options;
  const { doors: listed, others } = doorRows(header, vocabulary);
  const statuses = listed.map((row) => ({ row, status: statusOf(row, header.columns) }));
  const wanted = statuses.filter(({ status }) => !status?.isLeftOut);
  const rows = wanted.map(({ row }) => withFullNumbers(row, header.columns, table));
  const headerRow = header.rows.at(-1)?.number;
  if (rows.length === 0) {
    const detail = "The schedule has no doors under its headings, or only deleted and struck ones. Add a row for each.";
    refuseFile("invalid", detail, { row: headerRow });
  }
  const columns = settleColumns(header.columns, rows, vocabulary);
  const titles = header.above.map((row) => ({ row, ...labelledFacts(row, vocabulary) }));
  const facts = [...titles.flatMap((title) => title.facts), ...columnFacts(rows, columns)];
  const order = headingOf(facts.map((fact) => withDate(fact, table.from1904)));
  const hidden = hiddenColumns(columns, rows, vocabulary);
  const stated = [...header.above, ...others].map(statedUnit).find(Boolean);
  const lines = rows.map((row) => {
    const { columns: own, measure } = sizeColumns(row, columns);
    return { row, measure, ...readLine(cellsOf(row, own), vocabulary, catalog, stated, sets) };
  });
  const sized = lines.flatMap(({ line }) => line.cells("size", "width", "height").map(({ column }) => column.index));
  const spare = unusedColumns(columns, rows, new Set(sized));
  const asked = detailColumns(detail, columns, spare);
  const unused = spare.filter((column) => !asked.includes(column));
  const details = asked.map((column) => ({ ...column, kind: "details" as const }));

  const sizes = lines.map(({ row, line }) => ({
    row: row.number,
    // A size code such as 3070 is no sign of millimetres.
    sizes: [line.text("size")?.replace(/^\d+$/, "code"), line.text("width"), line.text("height")].flatMap(
      (text) => text ?? [],
    ),
  }));
  const { units, doubt } = given ? { units: given, doubt: undefined } : unitsOfSizes(sizes);
  const doubts: Doubt[] = [...order.doubts, ...(doubt ? [doubt] : [])];
  const explained: string[] = [];
  lines.forEach(({ row, line, measure }, index) => {
    readDetails(line, cellsOf(unhidden(row), details)("details"), { vocabulary, catalog, units, stated });
    if (row.cells.slice(columns.length).some(isFilled)) askForSize(line, SHIFTED);
    else checkSize(line, units, given !== undefined, measure);
    const reason = wanted[index]?.status?.reason;
    if (reason) line.ask("quantity", `${reason}. ${IS_WANTED}`, String(line.values.quantity ?? 1));
    askAboutHidden(line, row, hidden);
    doubts.push(...line.doubts.map((each) => ({ ...each, pointer: `/doors/${index}${each.pointer}` })));
    if (line.isInDoubt("width") || line.isInDoubt("height")) explained.push(`/doors/${index}/size`);
  });

  const unread = titles.filter(({ rest }) => rest.some((text) => !/\bschedule\b/i.test(text)));
  const warnings = [
    ...skippedRows([...unread.map(({ row, rest }) => ({ ...row, cells: rest })), ...others]),
    ...statuses.flatMap(({ row, status }) => (status?.isLeftOut ? leftOutWarning(row, columns, status) : [])),
    ...hiddenWarning(
      unused.filter((column) => column.hidden),
      headerRow,
    ),
    ...unusedWarning(
      unused.filter((column) => !column.hidden),
      headerRow,
    ),
    ...undrawnCodes(lines.flatMap(({ row, undrawn }) => undrawn.map((each) => ({ ...each, row: row.number })))),
    ...lines.flatMap(({ row, line }, index) =>
      line.warnings.map((each) => ({
        ...each,
        pointer: `/doors/${index}${each.pointer}`,
        door: line.text("mark"),
        row: row.number,
      })),
    ),
    ...rowWarnings(rows, header, table),
  ];
  const sourceOf = (pointer: string) => {
    const [, index, field = ""] = pointer.match(/^\/doors\/(\d+)(.*)$/) ?? [];
    const source = lines[Number(index)];
    const written = source?.line.written;
    return {
      row: source?.row.number ?? order.rows.get(pointer),
      given: written?.get(field) ?? (SURROUND.test(field) ? written?.get(`/${field.split("/")[1]}`) : undefined),
    };
  };
  // While the units are a question, the doors are checked in the likelier ones.
  const doors = lines.map(({ line }) => line.input());
  const hardwareSets = sets.size > 0 ? { hardwareSets: setsFor(doors, sets) } : {};
  const input = { ...order.heading, units, ...hardwareSets, doors };
  return {
    input,
    faults: [],
    doubts,
    explained,
    warnings,
    sourceOf,
    unusedColumns: [...new Set(unused.map(columnName))],
  };
}

function rowWarnings(rows: readonly Row[], { columns }: Header, table: Table): Warning[] {
  const warn = (code: string, matches: (row: Row) => boolean, detail: string): Warning[] => {
    const numbers = rows.filter(matches).map(({ number }) => number);
    return numbers.length > 0
      ? [{ code, pointer: "", detail: `${detail}: ${listRows(numbers)}.`, row: numbers[0] }]
      : [];
  };
  const hidden = new Set(table.hiddenRows);
  const needed = columns.findLastIndex(({ name }) => name) + 1;
  const lacks = (kind: "mark" | "quantity") => (row: Row) =>
    columns.some((column) => column.kind === kind) && cellsOf(row, columns)(kind).length === 0;
  return [
    ...warn("row-hidden", ({ number }) => hidden.has(number), "Hidden in the sheet, but in the order"),
    ...warn("row-short", ({ cells }) => cells.length < needed, "Fewer cells than headings, so the last count as empty"),
    ...warn("mark-assumed", lacks("mark"), "No mark, so the line's number is used"),
    ...warn("quantity-assumed", lacks("quantity"), "No quantity, so 1 is used"),
  ];
}
