import type { Door } from "../../door/door.js";
import type { Sheet } from "../../drawing/sheet.js";
import { InputError } from "../../orders/faults.js";
import { doorSuffix, fileName } from "../../orders/file-name.js";
import type { Order } from "../../orders/order.js";
import { renderDxf } from "../../render/dxf/render-dxf.js";
import type { Plot } from "../../render/plot.js";
import { renderScript } from "../../render/script/render-script.js";
import { MOST_ZIP_FILES, ZipFile } from "../../render/zip.js";
import { billOfMaterialsCsv } from "../../takeoff/bill.js";
import type { Resources } from "../resources.js";
import { type Download, ZIP_TYPE } from "./formats.js";

const SCRIPT_FOLDER = "script/";

export interface Contents {
  readonly order: Order;
  readonly letter: string;
  /** The drawing, and its approval record if it has one. */
  readonly pdfs: readonly Download[];
  readonly plot: Omit<Plot, "typeface">;
  /** If it holds just one door line: its mark, and the numbers of its sheets. */
  readonly mark?: string;
  readonly numbers?: readonly number[];
}

/** All that engineering needs of one revision, as a zip. Each file in it is the one that its own download gives. */
export function bundle(
  { typeface, library }: Resources,
  sheets: readonly Sheet[],
  doors: ReadonlyMap<string, Door>,
  contents: Contents,
): Download {
  const { order, letter, pdfs, plot, mark, numbers } = contents;
  const named = (extension: string, suffix?: string | number) =>
    fileName(order.number, letter, extension, doorSuffix(mark, suffix));
  const zip = new ZipFile(plot.createdAt);
  for (const { name, bytes } of pdfs) zip.add(name, bytes);
  zip.add(named("json"), `${JSON.stringify(order, null, 2)}\n`);
  zip.add(named("csv", "takeoff"), billOfMaterialsCsv(sheets, doors, library.entries));
  for (const [i, sheet] of sheets.entries()) {
    const number = sheets.length > 1 ? (numbers?.[i] ?? i + 1) : undefined;
    zip.add(named("dxf", number), renderDxf(sheet, { ...plot, typeface, fileName: named("dxf", number) }));
    const { script, blocks } = renderScript(sheet, { ...plot, typeface, fileName: named("scr", number) });
    zip.add(SCRIPT_FOLDER + named("scr", number), script);
    for (const { name, bytes } of blocks) zip.add(SCRIPT_FOLDER + name, bytes);
    if (zip.count > MOST_ZIP_FILES) {
      const detail = `This order needs more than the ${MOST_ZIP_FILES} files that a zip holds. Download its sheets one by one.`;
      throw new InputError("invalid", [{ pointer: "", detail }]);
    }
  }
  return { name: named("zip"), mediaType: ZIP_TYPE, bytes: zip.end() };
}
