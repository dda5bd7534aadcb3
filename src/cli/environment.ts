import { resolve } from "node:path";
import { usedLayers } from "../generator/parts/check-library.js";
import { describeFault, type Fault } from "../orders/faults.js";
import { partsLayers } from "../parts-library/library.js";
import { openTypeface, type ResourceSettings } from "../service/resources.js";
import { loadShop, readShopFile } from "../service/shop-file.js";
import { about } from "./failure.js";
import { printWarnings } from "./files.js";

/** The options of every command that draws. */
export interface ShopOptions {
  readonly parts?: string;
  readonly shop?: string;
}

/** A `DOORSHEET_` variable. An empty one is not set. */
export function variable(name: string): string | undefined {
  return process.env[`DOORSHEET_${name}`]?.trim() || undefined;
}

export function dataFolder(): string {
  return resolve(variable("DATA") ?? "data");
}

/** Call it once `readResourceSettings` has checked the file. */
export function writtenShop(file = variable("SHOP")): Record<string, unknown> | undefined {
  return file === undefined ? undefined : (readShopFile(file) as Record<string, unknown>);
}

export function readResourceSettings({
  parts = variable("PARTS"),
  shop = variable("SHOP"),
}: ShopOptions = {}): ResourceSettings {
  const subject = `shop settings ${shop}`;
  const warn = (faults: readonly Fault[]) =>
    printWarnings(faults.map((fault) => `${subject}: ${describeFault(fault)}`));
  return { shop: about(subject, () => loadShop(shop, warn)), layers: partsLayers(parts) };
}

/** Without the DWG files that cannot be used. Each is named, since the sheets would otherwise just lack it. */
export function withUsableParts<Settings extends ResourceSettings>(settings: Settings): Settings {
  const { shop, layers: all } = settings;
  const layers = all.some(({ dwgs }) => dwgs.size > 0) ? usedLayers(all, shop, openTypeface(shop.fallbackFont)) : all;
  printWarnings(layers.flatMap(({ warnings }) => warnings));
  return { ...settings, layers };
}
