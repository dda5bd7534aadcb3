import type { z } from "zod";
import { decodeOrRefuse } from "../order-files/decode.js";
import { readJsonFile } from "../order-files/json-file.js";
import { InputError } from "../orders/faults.js";
import { MAX_FILE_BYTES } from "../orders/limits.js";
import { parseWith } from "../orders/parse-with.js";

export { isModel, MODEL_HEAD_BYTES } from "../order-files/ifc/is-model.js";
export { MAX_MODEL_BYTES } from "../orders/limits.js";

/** No use case takes more than an order file, unless it states a limit of its own. */
export const MAX_INPUT_BYTES = MAX_FILE_BYTES;

/** Reads JSON as an order file's is read: in any encoding, with each fault's line. */
export function readJson(bytes: Uint8Array): unknown {
  if (bytes.length === 0) return undefined;
  const { input, faults } = readJsonFile(decodeOrRefuse(bytes).text);
  if (faults.length > 0) throw new InputError("invalid", faults);
  return input;
}

/** The error's faults are worded like those of an order. */
export function checkInput(schema: z.ZodType, input: unknown): { value: unknown } | { error: Error } {
  try {
    return { value: parseWith(schema, input) };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}
