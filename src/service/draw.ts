import { readOrder } from "../order-files/read-order.js";
import { InputError, type Warning } from "../orders/faults.js";
import type { HandedOrder, Order } from "../orders/order.js";
import { parseOrder } from "../orders/parse-order.js";
import type { OrderInput } from "../orders/schema.js";
import { either } from "../orders/text.js";
import { partsLayers } from "../parts-library/library.js";
import { parseShop, type ShopSettings } from "../shop/shop.js";
import { DRAFT_FORMATS, draft } from "./exports/draft.js";
import { readOptions } from "./orders/read-options.js";
import { openResources, type Resources } from "./resources.js";

export type Format = "pdf" | "dxf" | "svg" | "tif" | "scr" | "zip";

export interface DrawOptions {
  /** Default: `pdf`. */
  readonly format?: Format;
  /** One sheet of several, from 1. DXF, SVG and SCR need it when there are several. */
  readonly sheet?: number;
  /** What the shop's settings file would hold. */
  readonly shop?: ShopSettings;
  /** A folder of parts, laid over the shipped ones. It is not read again while `shop` and `parts` stay the same. */
  readonly parts?: string;
  /** The code page of a file that is not Unicode, such as `windows-1250`. */
  readonly encoding?: string;
  /** The time in the plot stamp. Default: now. The same order and time give the same bytes. */
  readonly at?: Date;
}

export interface Drawing<Of extends Order = HandedOrder> {
  /** The name in the plot stamp, such as `SO-1042-A.pdf`. */
  readonly name: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array;
  /** In normal form. */
  readonly order: Of;
  readonly warnings: Warning[];
}

/**
 * Draws an order as its revision A, with no server or database.
 * Rejects with an `InputError` that lists every fault, or a `LibraryError` if a part cannot be used.
 * @param input an order, or the bytes of any order file: JSON, a MAKE.LSP data file, a door schedule or an IFC model
 */
export async function draw<Of extends Order = HandedOrder>(
  input: OrderInput | Order | Uint8Array,
  options: DrawOptions = {},
): Promise<Drawing<Of>> {
  const { format = "pdf", sheet, at = new Date() } = options;
  if (!DRAFT_FORMATS.includes(format)) {
    throw new InputError("invalid", [{ pointer: "/format", detail: `Choose ${either(DRAFT_FORMATS)}.` }]);
  }
  if (!(at instanceof Date) || Number.isNaN(at.getTime())) {
    throw new InputError("invalid", [{ pointer: "/at", detail: "Give a valid Date." }]);
  }
  const resources = resourcesFor(options);
  const { order, warnings } =
    input instanceof Uint8Array
      ? await readOrder(input, readOptions(resources, { encoding: options.encoding }))
      : { order: parseOrder(input, resources.library.catalog), warnings: [] };
  const drawing = await draft(resources, { order, format, sheet, at });
  return { ...drawing, order: order as Of, warnings: [...warnings, ...drawing.warnings] };
}

/** Reading the fonts and parts takes far longer than drawing a sheet. */
let last: { key: string; resources: Resources } | undefined;

function resourcesFor({ shop = {}, parts }: DrawOptions): Resources {
  const key = JSON.stringify([shop, parts]);
  if (last?.key !== key)
    last = { key, resources: openResources({ shop: parseShop(shop), layers: partsLayers(parts) }) };
  return last.resources;
}
