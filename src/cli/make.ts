import { basename } from "node:path";
import type { Given } from "../order-files/given.js";
import { readOrder } from "../order-files/read-order.js";
import { DRAFT_FORMATS, draft } from "../service/exports/draft.js";
import { readOptions } from "../service/orders/read-options.js";
import { openResources, type Resources } from "../service/resources.js";
import { readResourceSettings, type ShopOptions, withUsableParts } from "./environment.js";
import { about } from "./failure.js";
import { formatOfFile, printWarnings, readOrderBytes, writeOutputFile } from "./files.js";

export interface MakeOptions extends ShopOptions, Given {
  readonly output: string;
  readonly sheet?: number;
}

export async function make(
  file: string,
  { output, sheet, ...options }: MakeOptions,
  stored?: Resources,
): Promise<void> {
  const format = formatOfFile(output, DRAFT_FORMATS);
  const bytes = readOrderBytes(file);
  const resources = stored ?? openResources(withUsableParts(readResourceSettings(options)));
  await about(file, async () => {
    const { order, warnings } = await readOrder(bytes, readOptions(resources, options));
    const drawing = await draft(resources, { order, format, sheet, name: basename(output), at: new Date() });
    writeOutputFile(output, drawing.bytes);
    printWarnings([...warnings, ...drawing.warnings]);
  });
}
