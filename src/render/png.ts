import sharp from "sharp";
import type { Sheet } from "../drawing/sheet.js";
import type { Plot } from "./plot.js";
import { outlinedSvg } from "./svg/outlined.js";

/** Four bits a pixel: enough for smooth edges. */
const GRAYS = 16;

/** A picture of one sheet, for an email. */
export async function renderPng(sheet: Sheet, plot: Plot, widthPx: number): Promise<Buffer> {
  if (!Number.isInteger(widthPx) || widthPx < 1) throw new RangeError(`A picture cannot be ${widthPx} pixels wide`);
  return sharp(outlinedSvg(sheet, plot, widthPx), { unlimited: true })
    .removeAlpha()
    .png({ colours: GRAYS, dither: 0, effort: 1, compressionLevel: 9 })
    .toBuffer();
}
