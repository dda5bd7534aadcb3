import { InputError, refuseFile } from "../../orders/faults.js";
import { refuseEncrypted, SAVE_AS } from "../binary-kind.js";
import type { Table, Workbook } from "../schedule/table.js";
import { Archive } from "./archive.js";
import { Usage } from "./limits.js";
import { ODS_CONTENT, readOds } from "./ods.js";
import { readXls } from "./xls.js";
import { readXlsx, XLSX_WORKBOOK } from "./xlsx.js";

const ODS_MANIFEST = "META-INF/manifest.xml";

/** An .xlsx or .ods, which are ZIP files, or an .xls. */
export function readWorkbook(bytes: Buffer, kind: "zip" | "xls"): Workbook {
  try {
    const usage = new Usage();
    return { tables: kind === "xls" ? readXls(bytes, usage) : readArchive(new Archive(bytes, usage)), warnings: [] };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const what = kind === "xls" ? "workbook (.xls)" : "workbook or ZIP file";
    return refuseFile("unreadable", `This ${what} is damaged, cut short or encrypted. ${SAVE_AS}`);
  }
}

function readArchive(archive: Archive): Table[] {
  if (archive.has(XLSX_WORKBOOK)) return readXlsx(archive);
  if (archive.has(ODS_MANIFEST) && archive.read(ODS_MANIFEST).includes("encryption-data")) refuseEncrypted();
  const isSpreadsheet = !archive.has("mimetype") || archive.read("mimetype").includes("spreadsheet");
  if (isSpreadsheet && archive.has(ODS_CONTENT)) return readOds(archive);
  return refuseFile("unreadable", `This is a ZIP file with no .xlsx or .ods workbook's sheets in it. ${SAVE_AS}`);
}
