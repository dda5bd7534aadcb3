import type { Door } from "../../door/door.js";
import type { Sheet } from "../../drawing/sheet.js";
import { InputError } from "../../orders/faults.js";
import { doorSuffix, fileName } from "../../orders/file-name.js";
import type { Order } from "../../orders/order.js";
import { renderDxf } from "../../render/dxf/render-dxf.js";
import type { Plot } from "../../render/plot.js";
import { renderScript } from "../../render/script/render-script.js";
import { MOST_ZIP_FILES, type ZipEntry, ZipWriter, zipEntry } from "../../render/zip.js";
import { billOfMaterialsCsv } from "../../takeoff/bill.js";
import type { Resources } from "../resources.js";
import { type Download, ZIP_TYPE } from "./formats.js";

const SCRIPT_FOLDER = "script/";
/** The PDF, the approval record, the order and the takeoff. */
const MOST_ORDER_FILES = 4;
/** Its DXF, its script and the script's setup file. Each insert may add a block file. */
const SHEET_FILES = 3;

/** What a package's files are named after. */
export interface Naming {
  readonly number: string;
  readonly letter: string;
  /** If it holds just one door line. */
  readonly mark?: string;
  readonly plot: Omit<Plot, "typeface">;
}

/** A whole package at once, of sheets that are not stored. */
export function bundle(
  resources: Resources,
  sheets: readonly Sheet[],
  doors: ReadonlyMap<string, Door>,
  { order, pdf, naming }: { order: Order; pdf: Download; naming: Naming },
): Download {
  const zip = new ZipWriter(naming.plot.createdAt);
  const start = zip.add([
    zipEntry(pdf.name, pdf.bytes),
    ...orderFiles(resources, sheets, doors, order, naming),
    ...sheetFiles(resources, sheets, naming, sheets.length > 1 ? sheets.map((_, i) => i + 1) : undefined),
  ]);
  return { name: naming.plot.fileName, mediaType: ZIP_TYPE, bytes: Buffer.concat([start, zip.end()]) };
}

/**
 * The order and its takeoff. These are made first, so here a package of too many files is refused.
 * @param sheets may be gone through twice
 */
export function orderFiles(
  { typeface, library }: Resources,
  sheets: Iterable<Sheet>,
  doors: ReadonlyMap<string, Door>,
  order: Order,
  naming: Naming,
  mostFiles = MOST_ZIP_FILES,
): ZipEntry[] {
  let atMost = MOST_ORDER_FILES;
  function* counted() {
    for (const sheet of sheets) {
      atMost += SHEET_FILES + sheet.entities.filter(({ kind }) => kind === "insert").length;
      yield sheet;
    }
  }
  const takeoff = billOfMaterialsCsv(counted(), doors, library.entries);
  if (atMost > mostFiles) requireRoom(sheets, { ...naming.plot, typeface }, mostFiles);
  return [
    zipEntry(nameOf(naming, "json"), `${JSON.stringify(order, null, 2)}\n`),
    zipEntry(nameOf(naming, "csv", "takeoff"), takeoff),
  ];
}

/**
 * Each sheet's DXF and script, as their own downloads give them, and the block files.
 * @param numbers those printed on these sheets, which skip in one door's package; none, if the package has only one
 */
export function sheetFiles(
  { typeface }: Resources,
  sheets: Iterable<Sheet>,
  naming: Naming,
  numbers: readonly number[] = [],
): ZipEntry[] {
  const entries = new Map<string, ZipEntry>();
  const add = (name: string, content: Uint8Array | string) =>
    entries.set(name, entries.get(name) ?? zipEntry(name, content));
  let index = 0;
  for (const sheet of sheets) {
    const number = numbers[index++];
    const [dxf, scr] = [nameOf(naming, "dxf", number), nameOf(naming, "scr", number)];
    add(dxf, renderDxf(sheet, { ...naming.plot, typeface, fileName: dxf }));
    const { script, blocks } = renderScript(sheet, { ...naming.plot, typeface, fileName: scr });
    add(SCRIPT_FOLDER + scr, script);
    for (const { name, bytes } of blocks) add(SCRIPT_FOLDER + name, bytes);
  }
  return [...entries.values()];
}

/** Sheets share block files, and only making them shows how many. */
function requireRoom(sheets: Iterable<Sheet>, plot: Plot, mostFiles: number): void {
  const blockFiles = new Set<string>();
  let others = MOST_ORDER_FILES;
  for (const sheet of sheets) {
    for (const { name } of renderScript(sheet, plot).blocks) blockFiles.add(name);
    others += 2;
    if (others + blockFiles.size > mostFiles) {
      const detail = `This order needs more than the ${mostFiles} files that a zip holds. Download its sheets one by one.`;
      throw new InputError("invalid", [{ pointer: "", detail }]);
    }
  }
}

function nameOf({ number, letter, mark }: Naming, extension: string, suffix?: string | number): string {
  return fileName(number, letter, extension, doorSuffix(mark, suffix));
}
