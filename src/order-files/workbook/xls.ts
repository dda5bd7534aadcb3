import { refuseFile } from "../../orders/faults.js";
import { refuseEncrypted, SAVE_AS } from "../binary-kind.js";
import type { Table } from "../schedule/table.js";
import type { Range } from "./address.js";
import { streamIn } from "./compound-file.js";
import type { Usage } from "./limits.js";
import { builtInFormats } from "./number-format.js";
import { type CellStyle, NARROWEST_COLUMN, type Run, Sheet } from "./sheet.js";
import { type FontedText, RECORD, recordsFrom, type XlsRecord } from "./xls-records.js";
import { conditionIn, isStrikingRule } from "./xls-rule.js";

const EXCEL_97 = 0x600;
/** No font has this number, so those after it count one higher. */
const SKIPPED_FONT = 4;
const WIDTH_PER_CHARACTER = 256;
const ERRORS: Readonly<Record<number, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
};

interface Shared {
  readonly strings: (string | Run[])[];
  readonly styles: CellStyle[];
  readonly fonts: Omit<Run, "text">[];
}

export function readXls(file: Buffer, usage: Usage): Table[] {
  if (file.includes("EncryptedPackage", 0, "utf16le")) refuseEncrypted();
  const stream = streamIn(file, ["workbook", "book"]);
  if (!stream) refuseFile("unreadable", "This is an old Office file with no workbook in it. Give the schedule itself.");
  if (stream.readUInt16LE(4) !== EXCEL_97) refuseFile("unreadable", `This workbook is older than Excel 97. ${SAVE_AS}`);

  const shared: Shared = { strings: [], styles: [], fonts: [] };
  const { strings, styles, fonts } = shared;
  const formats = builtInFormats();
  const listed: { name: string; start: number; isHidden: boolean }[] = [];
  let from1904 = false;
  for (const record of recordsFrom(stream, 0, usage)) {
    const { type, data } = record;
    if (type === RECORD.password) refuseEncrypted();
    else if (type === RECORD.dateSystem) from1904 = data.readUInt16LE(0) === 1;
    else if (type === RECORD.format) formats.set(record.integer(2), record.text().text);
    else if (type === RECORD.font) {
      const font = { struck: (data.readUInt16LE(2) & 8) > 0, raised: data[8] === 1 };
      if (fonts.push(font) === SKIPPED_FONT) fonts.push({});
    } else if (type === RECORD.style) {
      styles.push({ struck: fonts[data.readUInt16LE(0)]?.struck, format: formats.get(data.readUInt16LE(2)) });
    } else if (type === RECORD.strings) {
      record.from(8);
      while (!record.isRead && strings.length < data.readUInt32LE(4)) strings.push(runsOf(record.text(), shared));
    } else if (type === RECORD.sheet && data.readUInt8(5) === 0) {
      usage.add("sheets");
      const isHidden = (data.readUInt8(4) & 3) > 0;
      listed.push({ start: data.readUInt32LE(0), isHidden, name: record.from(6).text(1).text });
    }
  }
  return listed.map(({ name, start, isHidden }) =>
    isHidden
      ? { name, rows: [], isHidden }
      : Sheet.read(name, usage, from1904, (sheet) => readSheet(recordsFrom(stream, start, usage), sheet, shared)),
  );
}

function readSheet(records: Iterable<XlsRecord>, sheet: Sheet, shared: Shared): void {
  /** The last formula, whose text comes in a record of its own. */
  let formula: Buffer | undefined;
  let ranges: Range[] = [];
  const set = (cell: Buffer, value: number | string | Run[] | undefined, offset = 0) => {
    if (value === undefined) throw new RangeError("A shared string is missing");
    const at = { row: cell.readUInt16LE(0), column: cell.readUInt16LE(2) + offset };
    sheet.setValue(at, value, shared.styles[cell.readUInt16LE(4 + offset * 6)]);
  };
  for (const record of records) {
    const { type, data } = record;
    const word = (index: number) => data.readUInt16LE(index * 2);
    if (type === RECORD.sharedLabel) set(data, shared.strings[data.readUInt32LE(6)]);
    else if (type === RECORD.label) set(data, record.from(6).text().text);
    else if (type === RECORD.richLabel) {
      set(data, runsOf({ text: record.from(6).text().text, fonts: record.fonts(record.integer(2)) }, shared));
    } else if (type === RECORD.number) set(data, data.readDoubleLE(6));
    else if (type === RECORD.shortNumber || type === RECORD.shortNumbers) {
      for (let i = 0; 10 + i * 6 <= data.length; i++) set(data, shortNumber(data.readInt32LE(6 + i * 6)), i);
    } else if (type === RECORD.booleanOrError) set(data, booleanOrError(data.readUInt8(6), data.readUInt8(7) > 0));
    else if (type === RECORD.formula) {
      formula = data;
      const kind = word(6) === 0xffff ? data.readUInt8(6) : undefined;
      if (kind === undefined) set(data, data.readDoubleLE(6));
      else if (kind === 1 || kind === 2) set(data, booleanOrError(data.readUInt8(8), kind === 2));
    } else if (type === RECORD.formulaText && formula) set(formula, record.text().text);
    else if (type === RECORD.row && word(6) & 0x20) sheet.hide("rows", word(0));
    else if (type === RECORD.columns && (word(4) & 1 || word(2) / WIDTH_PER_CHARACTER < NARROWEST_COLUMN)) {
      sheet.hide("columns", word(0), word(1));
    } else if (type === RECORD.merges) {
      for (const [from, to] of rangesIn(data)) sheet.merge(from, to);
    } else if (type === RECORD.ruleRanges) ranges = rangesIn(data.subarray(12));
    else if (type === RECORD.rule && isStrikingRule(data)) sheet.strikeWhere(ranges, conditionIn(data));
  }
}

/** A count, and then each range's first and last row and column. */
function rangesIn(data: Buffer): Range[] {
  const corner = (at: number) => ({ row: data.readUInt16LE(at), column: data.readUInt16LE(at + 4) });
  return Array.from({ length: data.readUInt16LE(0) }, (_, i) => [corner(2 + i * 8), corner(4 + i * 8)]);
}

function runsOf({ text, fonts }: FontedText, shared: Shared): string | Run[] {
  if (fonts[0] === undefined) return text;
  const runs = fonts.map(({ from, font }, i) => {
    const to = fonts[i + 1]?.from ?? Math.max(from, text.length);
    if (to < from) throw new RangeError("The runs are out of order");
    return { text: text.slice(from, to), ...shared.fonts[font] };
  });
  return [{ text: text.slice(0, fonts[0].from) }, ...runs];
}

/** An integer or the top of a double in 30 bits, and perhaps in hundredths. */
function shortNumber(bits: number): number {
  const double = Buffer.alloc(8);
  double.writeInt32LE(bits & ~3, 4);
  return (bits & 2 ? bits >> 2 : double.readDoubleLE()) / (bits & 1 ? 100 : 1);
}

function booleanOrError(code: number, isError: boolean): string {
  return isError ? (ERRORS[code] ?? "#N/A") : String(code > 0);
}
