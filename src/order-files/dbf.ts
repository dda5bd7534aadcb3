import { isUtf8 } from "node:buffer";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DBFFile, DELETED } from "dbffile";
import iconv from "iconv-lite";
import { InputError, refuseFile, type Warning } from "../orders/faults.js";
import { quote } from "../orders/text.js";
import { SAVE_AS } from "./binary-kind.js";
import { codePageOf, type Decoded } from "./decode.js";
import { cellText, listRows, MAX_TABLE, refuseLargeTable, type Workbook } from "./schedule/table.js";

const CODE_PAGE_BYTE = 29;
const CODE_PAGES = new Map([
  [0x01, "cp437"],
  [0x02, "cp850"],
  [0x03, "windows-1252"],
  [0x57, "windows-1252"],
  [0x58, "windows-1252"],
  [0x59, "windows-1252"],
  [0x64, "cp852"],
  [0x65, "cp866"],
  [0xc8, "windows-1250"],
  [0xc9, "windows-1251"],
  [0xca, "windows-1254"],
  [0xcb, "windows-1253"],
]);
/** Not among them: memos, which are in a second file. */
const READABLE_TYPES = "CNFYLTDBI";
/** Visual FoxPro's own field of null flags. */
const SYSTEM_TYPE: string = "0";

/** The field names are row 1, as a spreadsheet shows the table. */
export async function readDbf(buffer: Buffer, given?: string): Promise<Workbook & Omit<Decoded, "text">> {
  const [records, headerLength, recordLength] = [
    buffer.readUInt32LE(4),
    buffer.readUInt16LE(8),
    buffer.readUInt16LE(10),
  ];
  if (records >= MAX_TABLE.rows) refuseLargeTable("The table");
  if (headerLength + records * recordLength > buffer.length) {
    refuseFile("unreadable", `This dBASE table is cut short: it should hold ${records} records. Export it again.`);
  }
  // dbffile reads only from a path.
  const folder = await mkdtemp(join(tmpdir(), "doorsheet-dbf-"));
  try {
    const path = join(folder, "schedule.dbf");
    await writeFile(path, buffer);
    const named = CODE_PAGES.get(buffer.readUInt8(CODE_PAGE_BYTE));
    return await readTable(path, named, given, recordLength).catch((error) => {
      if (error instanceof InputError) throw error;
      return refuseFile("unreadable", `This dBASE table is damaged, or of a kind that is not read. ${SAVE_AS}`);
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function readTable(path: string, named: string | undefined, given: string | undefined, recordLength: number) {
  const table = await DBFFile.open(path, { readMode: "loose", encoding: "latin1", includeDeletedRecords: true });
  const { fields, recordCount } = table;
  if (fields.length > MAX_TABLE.columns || fields.length * recordCount > MAX_TABLE.cells) refuseLargeTable("The table");
  // The loose mode, needed for a table without its memo file, would let these pass and misplace values.
  if (fields.reduce((sum, { size }) => sum + size, 1) !== recordLength) throw new RangeError("Wrong record length");
  if (new Set(fields.map(({ name }) => name)).size < fields.length) throw new RangeError("Repeated field name");
  // As numbers, 1,75 would come back as 1, and an overflow's asterisks as nothing.
  for (const field of fields) if ("NF".includes(field.type)) field.type = "C";

  const records = await table.readRecords();
  const names = fields.filter(({ type }) => READABLE_TYPES.includes(type)).map(({ name }) => name);
  const cells = records.map((record) => names.map((name) => (record[DELETED] ? "" : cellText(record[name]))));
  const bytes = Buffer.from([names, ...cells].join(), "latin1");
  // Programs often leave the default in the code page's byte, so one that is given comes first.
  const known = isUtf8(bytes) ? (named ?? "utf-8") : given ? undefined : named;
  const { encoding, ...said } = known ? { encoding: known, warnings: [] } : codePageOf(bytes, given);
  const decode = (cell: string) =>
    /\P{ASCII}/u.test(cell) ? iconv.decode(Buffer.from(cell, "latin1"), encoding) : cell;

  const warnings: Warning[] = said.warnings.map(({ line: _, ...warning }) => warning);
  const warn = (code: string, detail: string) => warnings.push({ code, pointer: "", detail });
  const deleted = records.flatMap((record, index) => (record[DELETED] ? [index + 2] : []));
  if (deleted.length > 0) warn("row-skipped", `Marked as deleted, and left out: ${listRows(deleted)}.`);
  const unread = fields.filter(({ name, type }) => !names.includes(name) && type !== SYSTEM_TYPE);
  if (unread.length > 0) {
    const list = unread.map(({ name }) => quote(name)).join(", ");
    warn("columns-unused", `Memo and binary fields are not read: ${list}. To keep them, export the table as CSV.`);
  }
  return { ...said, tables: [{ rows: [names, ...cells].map((row) => row.map(decode)) }], warnings };
}
