import { refuseFile } from "../orders/faults.js";

export const SAVE_AS = "Open it in a spreadsheet program and save it as an Excel workbook (.xlsx) or as CSV.";

/** The first byte of dBASE III to 7, FoxBASE and FoxPro tables. */
const DBF_VERSIONS = [0x03, 0x04, 0x05, 0x30, 0x31, 0x32, 0x43, 0x63, 0x83, 0x8b, 0x8c, 0xcb, 0xf5, 0xfb];
const COMPOUND_FILE = "d0cf11e0a1b11ae1";

export function binaryKindOf(bytes: Uint8Array): "zip" | "xls" | "dbf" | undefined {
  const [first = 0, second, month = 0, day = 0] = bytes;
  if (first === 0x50 && second === 0x4b && month === 3 && day === 4) return "zip";
  if (Buffer.from(bytes.subarray(0, 8)).toString("hex") === COMPOUND_FILE) return "xls";
  // Some versions are digits, so text is ruled out by the date and by the record count's high byte.
  const isDbf = DBF_VERSIONS.includes(first) && month <= 12 && day <= 31 && bytes[7] === 0 && bytes.length > 32;
  return isDbf && (month > 0 || first < 0x30) ? "dbf" : undefined;
}

export function refuseEncrypted(): never {
  return refuseFile("unreadable", "This workbook is encrypted. Open it, remove its password, and save it again.");
}

/** Files that may hold a schedule, in a form that is not read. */
export function refuseOtherFormats(buffer: Buffer): void {
  const start = buffer.toString("latin1", 0, 200);
  if (start.startsWith("%PDF-")) {
    refuseFile("unreadable", "This is a PDF. In the program that made it, export the schedule as .xlsx or as CSV.");
  }
  if (/^AC10\d\d\0|^AutoCAD Binary DXF|^\s*(?:999\r?\n.*\r?\n\s*)?0\r?\nSECTION\r?\n/.test(start)) {
    const advice = "Export its door schedule as .xlsx or as CSV. If it is a part, add it to the parts instead.";
    refuseFile("unreadable", `This is a CAD drawing. ${advice}`);
  }
  if (/^(?:\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*)/.test(start)) {
    refuseFile("unreadable", "This is a picture or a scan. Ask its sender for the schedule as .xlsx or as CSV.");
  }
  if (/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)/i.test(start)) {
    refuseFile("unreadable", `This is XML or a web page, as some programs write under the name .xls. ${SAVE_AS}`);
  }
}
