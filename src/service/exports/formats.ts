import type { Sheet } from "../../drawing/sheet.js";
import { InputError } from "../../orders/faults.js";
import type { Plot } from "../../render/plot.js";

interface Format {
  readonly mediaType: string;
  /** A file holds just one sheet. */
  readonly oneSheet: boolean;
  render(sheets: Iterable<Sheet>, plot: Plot): Promise<Uint8Array>;
}

/** Each loads its renderer at first use, so that a command pays only for the format that it writes. */
export const FORMATS = {
  pdf: {
    mediaType: "application/pdf",
    oneSheet: false,
    render: async (sheets, plot) => (await import("../../render/pdf.js")).renderPdf(sheets, plot),
  },
  dxf: {
    mediaType: "image/vnd.dxf",
    oneSheet: true,
    render: async (sheets, plot) =>
      Buffer.from((await import("../../render/dxf/render-dxf.js")).renderDxf(firstOf(sheets), plot)),
  },
  svg: {
    mediaType: "image/svg+xml",
    oneSheet: true,
    render: async (sheets, plot) => Buffer.from((await import("../../render/svg.js")).renderSvg(firstOf(sheets), plot)),
  },
  tif: {
    mediaType: "image/tiff",
    oneSheet: false,
    render: async (sheets, plot) => (await import("../../render/tiff.js")).renderTiff(sheets, plot),
  },
  scr: {
    mediaType: "text/plain; charset=us-ascii",
    oneSheet: true,
    render: async (sheets, plot) =>
      (await import("../../render/script/render-script.js")).renderScript(firstOf(sheets), plot).script,
  },
} as const satisfies Record<string, Format>;

export const ZIP_TYPE = "application/zip";

export type FormatName = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export interface Download {
  readonly name: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array;
}

export interface LongDownload extends Download {
  /** What follows `bytes`, if anything does. Each piece is made only when it is asked for. */
  readonly rest?: AsyncIterable<Uint8Array>;
}

export async function render(format: FormatName, sheets: Iterable<Sheet>, plot: Plot): Promise<Download> {
  const { mediaType, render } = FORMATS[format];
  return { name: plot.fileName, mediaType, bytes: await render(sheets, plot) };
}

export function firstOf([first]: Iterable<Sheet>): Sheet {
  if (!first) throw new RangeError("A drawing needs a sheet");
  return first;
}

/** The number of the one sheet that the file holds, or nothing if it holds the whole drawing. */
export function chooseSheet(format: FormatName, count: number, asked?: number): number | undefined {
  const refuse = (detail: string) => new InputError("invalid", [{ pointer: "/sheet", detail }]);
  const choice = count === 1 ? "Choose sheet 1." : `Choose a sheet from 1 to ${count}.`;
  if (asked !== undefined && !(Number.isInteger(asked) && asked >= 1 && asked <= count)) {
    throw refuse(`There is no sheet ${asked}. ${choice}`);
  }
  if (count === 1) return undefined;
  if (asked === undefined && FORMATS[format].oneSheet) {
    throw refuse(`The drawing has ${count} sheets, and a file in ${format.toUpperCase()} holds one. ${choice}`);
  }
  return asked;
}

export function plotTitle(number: string, letter: string): string {
  return `Order ${number}, revision ${letter}`;
}
