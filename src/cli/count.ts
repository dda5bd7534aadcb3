import { decodeOrRefuse } from "../order-files/decode.js";
import { describeFault } from "../orders/faults.js";
import { cleanLine } from "../orders/text.js";
import { countRows, type ExtractFormat, readExtract } from "../takeoff/read-extract.js";
import { parseTemplate } from "../takeoff/template.js";
import { about } from "./failure.js";
import { printWarnings, readInputFile } from "./files.js";

export function count(templateFile: string, extractFile: string, { format }: { format?: ExtractFormat }): void {
  const template = about(templateFile, () => parseTemplate(readText(templateFile)));
  const counts = about(extractFile, () => countRows(readExtract(readText(extractFile), template, format)));
  if (counts.length === 0) printWarnings([`${extractFile} has no records.`]);
  for (const { row, insertions } of counts) {
    const values = template.fields.map(({ name }, i) => `${name}: ${cleanLine(row[i] ?? "")}`);
    console.log([`Insertions: ${insertions}`, ...values].join("  "));
  }
}

export function readText(file: string): string {
  const { text, warnings } = about(file, () => decodeOrRefuse(readInputFile(file)));
  printWarnings(warnings.map((warning) => `${file}: ${describeFault(warning)}`));
  return text;
}
