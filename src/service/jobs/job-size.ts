import { binaryKindOf } from "../../order-files/binary-kind.js";
import { isModel } from "../../order-files/ifc/is-model.js";
import type { Order } from "../../orders/order.js";
import type { FormatName } from "../exports/formats.js";
import type { JobSize } from "./job-runner.js";

const QUICK_SHEETS = 3;
const QUICK_BYTES = 8 * 1024;

export function jobSizeOfSheets(count: number, format: FormatName = "pdf"): JobSize {
  return count <= QUICK_SHEETS && format !== "tif" ? "quick" : "long";
}

/** A small workbook may unpack to a large one, and a dBASE table goes through the disk. */
export function jobSizeOfFile(bytes: Uint8Array): JobSize {
  // A model is read in a thread of its own, and must not keep other orders from the pool meanwhile.
  if (isModel(bytes)) return "quick";
  return bytes.length <= QUICK_BYTES && !binaryKindOf(bytes) ? "quick" : "long";
}

/** Long notes make more sheets than there are doors, and several doors add a schedule. */
export function jobSizeOfOrder(order: Order, format?: FormatName): JobSize {
  return JSON.stringify(order).length <= QUICK_BYTES ? jobSizeOfSheets(order.doors.length + 1, format) : "long";
}
