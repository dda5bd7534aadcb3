import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { decodeOrRefuse } from "../order-files/decode.js";
import { readJsonFile } from "../order-files/json-file.js";
import { type Fault, InputError } from "../orders/faults.js";
import { parseShop, type Shop, withoutBlanks } from "../shop/shop.js";

/** With no file, every setting has its default. A font's path counts from the file's folder. */
export function loadShop(file?: string, warn?: (faults: readonly Fault[]) => void): Shop {
  if (file === undefined) return parseShop({});
  const shop = parseShop(readShopFile(file, warn));
  if (shop.fallbackFont === undefined) return shop;
  const fallbackFont = resolve(dirname(file), shop.fallbackFont);
  if (existsSync(fallbackFont)) return { ...shop, fallbackFont };
  throw new InputError("invalid", [{ pointer: "/fallbackFont", detail: `there is no file ${fallbackFont}` }]);
}

/** As it is written, less its blanks. A name given twice only warns, since such a file has always opened. */
export function readShopFile(file: string, warn?: (faults: readonly Fault[]) => void): unknown {
  const { text, warnings } = decodeOrRefuse(readSettings(file));
  const { input, faults } = readJsonFile(text);
  warn?.([...warnings, ...faults]);
  return withoutBlanks(input);
}

function readSettings(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new InputError("unreadable", [
      { pointer: "", detail: error instanceof Error ? error.message : String(error) },
    ]);
  }
}
