import { paperOf, type Sheet, stampedEntities, visibleShapes } from "../drawing/sheet.js";
import type { Plot } from "./plot.js";
import { classF } from "./tiff/class-f.js";
import { DPI, FaxPage } from "./tiff/fax-page.js";
import { group4 } from "./tiff/group-4.js";

/** The multi-page TIFF that fax servers take. Only one page is ever held uncompressed. */
export function renderTiff(sheets: Iterable<Sheet>, { fileName, typeface }: Plot): Buffer {
  let page: FaxPage | undefined;
  const strips: Buffer[] = [];
  for (const sheet of sheets) {
    page ??= new FaxPage(paperOf(sheet), typeface);
    page.draw(stampedEntities(sheet, fileName, typeface).flatMap(visibleShapes), paperOf(sheet));
    strips.push(group4(page.bitmap));
  }
  if (!page) throw new RangeError("A fax needs a sheet");
  return classF(strips, { width: page.bitmap.right, height: page.bitmap.bottom, dpi: DPI });
}
