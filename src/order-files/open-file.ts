import { refuseFile } from "../orders/faults.js";
import { isRecord } from "../orders/fields/field.js";
import { binaryKindOf, refuseOtherFormats } from "./binary-kind.js";
import { isDataFile, readDataFile } from "./data-file.js";
import { type Decoded, decodeText } from "./decode.js";
import { delimiterOf } from "./delimiter.js";
import { isModel } from "./ifc/is-model.js";
import { readJsonFile } from "./json-file.js";
import type { OrderFile } from "./order-file.js";
import { readSchedule, type ScheduleOptions } from "./schedule/read-schedule.js";

/** Tells a file's kind by its content. A spreadsheet library is loaded only for a file that needs it. */
export async function openOrderFile(
  bytes: Uint8Array,
  options: ScheduleOptions,
  encoding?: string,
): Promise<OrderFile> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (isModel(buffer)) {
    const { readIfc } = await import("./ifc/read-ifc.js");
    return withReadings(...(await readIfc(buffer, options.units, encoding)));
  }
  const kind = binaryKindOf(buffer);
  if (kind === "zip" || kind === "xls") {
    return readSchedule((await import("./workbook/read-workbook.js")).readWorkbook(buffer, kind), options);
  }
  if (kind === "dbf") {
    const table = await (await import("./dbf.js")).readDbf(buffer, encoding);
    return withReadings(readSchedule(table, options), table);
  }
  refuseOtherFormats(buffer);
  const decoded = decodeText(buffer, encoding);
  const file = await openText(decoded.text, options);
  return withReadings({ ...file, warnings: [...decoded.warnings, ...file.warnings] }, decoded);
}

/** Text in doubt gives the order a field that no order has, so that it cannot pass until the file is read again. */
function withReadings(file: OrderFile, { readings, doubt }: Omit<Decoded, "text">): OrderFile {
  if (!doubt || !isRecord(file.input)) return { ...file, readings };
  return { ...file, readings, input: { ...file.input, encoding: "unknown" }, doubts: [doubt, ...(file.doubts ?? [])] };
}

async function openText(text: string, options: ScheduleOptions): Promise<OrderFile> {
  const start = text.trimStart();
  if (/^[{[]/.test(start)) return readJsonFile(text);
  const delimiter = delimiterOf(text, options.vocabulary);
  // A schedule may have a line "Notes", and a data file a note that reads like headings.
  if (isDataFile(text, delimiter ? "tblock" : undefined)) return readDataFile(text);
  // A comment, a lost opening brace or a bare value is best explained as JSON.
  if (/^(?:\/[/*]|"\w+" *:|null\s*$)/.test(start)) return readJsonFile(text);
  if (delimiter) return readSchedule((await import("./csv.js")).readCsv(text, delimiter), options);
  const verdict = start ? "This is not an order." : "This is empty.";
  const kinds = `JSON, which starts with "{"; a MAKE.LSP data file, which starts with a line "parts"; an IFC model; or a door schedule (CSV, TSV, XLSX, XLS, ODS or DBF) with headings such as Mark, Width, Height and Hand`;
  const hint = `The shop settings can map other headings, under "schedules.columns".`;
  return refuseFile("unreadable", `${verdict} Give ${kinds}. ${hint}`, { line: 1 });
}
