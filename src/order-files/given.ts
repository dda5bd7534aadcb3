import { isRecord } from "../orders/fields/field.js";
import { unitsOf } from "../orders/fields/order-fields.js";
import { MAX_CHARACTERS } from "../orders/limits.js";
import type { Units } from "../orders/order.js";
import { cleanLine, foldCase, quote } from "../orders/text.js";
import { type ModelSize, withModelSize } from "./ifc/model-size.js";
import { type LeafSize, withLeafSize } from "./leaf-size.js";
import type { OrderFile } from "./order-file.js";

/** What the caller says beside the file. */
export interface Given {
  readonly number?: string;
  readonly customer?: string;
  readonly units?: Units;
  readonly leafSize?: LeafSize;
  readonly modelSize?: ModelSize;
  /** The code page of a file that is not Unicode. */
  readonly encoding?: string;
  /** The headings of unused columns to take as details. */
  readonly detail?: string | readonly string[];
  /** Used only if nothing else gives a number. */
  readonly defaultNumber?: string;
}

/** A given number or customer wins, with a warning. Other units would change every size, so they are asked about. */
export function withGiven(file: OrderFile, given: Given): OrderFile {
  if (!isRecord(file.input)) return file;
  const input = { ...file.input };
  const warnings = [...file.warnings];
  let doubts = file.doubts ?? [];
  const settle = (pointer: string, what: string, written: unknown, value: string) => {
    doubts = doubts.filter((doubt) => doubt.pointer !== pointer);
    if (!textOf(written) || foldCase(textOf(written)) === foldCase(textOf(value))) return value;
    const detail = `The file's ${what} is ${quote(written)}, but ${quote(value)} was given with it, and is used.`;
    warnings.push({ code: "file-overridden", pointer, detail });
    return value;
  };

  if (given.number) input.number = settle("/number", "order number", input.number, given.number);
  else if (given.defaultNumber && !textOf(input.number)) input.number = given.defaultNumber;
  if (given.customer) {
    const customer = isRecord(input.customer) ? input.customer : { name: input.customer };
    input.customer = { ...customer, name: settle("/customer/name", "customer", customer.name, given.customer) };
  }
  if (given.units && !textOf(input.units)) input.units = given.units;
  else if (given.units && unitsOf(textOf(input.units).toLowerCase()) !== given.units) {
    const detail = `The file's units are ${quote(input.units)}, but "${given.units}" was given with it. Say which is right.`;
    doubts = [...doubts, { pointer: "/units", detail, given: textOf(input.units) }];
  }
  return withModelSize(withLeafSize({ ...file, input, warnings, doubts }, given.leafSize), given.modelSize);
}

function textOf(value: unknown): string {
  if (typeof value === "object" && value !== null) return quote(value);
  return cleanLine(String(value ?? "").slice(0, MAX_CHARACTERS.note));
}
