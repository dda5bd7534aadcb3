import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { describeFault, type Warning } from "../orders/faults.js";
import { MAX_FILE_BYTES, MAX_MODEL_BYTES } from "../orders/limits.js";
import { either } from "../orders/text.js";
import { about, Failure } from "./failure.js";

const STANDARD_INPUT = 0;

/** `-` is standard input. */
export function readInputFile(file: string): Buffer {
  return about(file, () => readFileSync(file === "-" ? STANDARD_INPUT : file));
}

/** One that no reader would take is refused unread. */
export function readOrderBytes(file: string): Buffer {
  if (file !== "-" && about(file, () => statSync(file).size) > MAX_MODEL_BYTES) {
    const limits = `${MAX_FILE_BYTES / 2 ** 20} MB, or ${MAX_MODEL_BYTES / 2 ** 20} MB for an IFC model`;
    throw new Failure(`${file}: The file is over the limit of ${limits}. Export only the doors, or split the order.`);
  }
  return readInputFile(file);
}

/** What a file is called until it is whole. */
export function partialName(file: string): string {
  return `${file}.${process.pid}.partial`;
}

/** Whole or not at all, so that a failure never spoils an earlier file of that name. */
export function writeOutputFile(file: string, bytes: Uint8Array | string): void {
  const partial = partialName(file);
  about(file, () => {
    try {
      writeFileSync(partial, bytes);
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

export function formatOfFile<Format extends string>(file: string, formats: readonly Format[]): Format {
  const extension = extname(file).slice(1).toLowerCase();
  const format = formats.find((each) => each === extension);
  if (format) return format;
  throw new Failure(`${file}: end the name in ${either(formats.map((each) => `.${each}`))}, to choose the format`);
}

export function printWarnings(warnings: readonly (Warning | string)[]): void {
  for (const warning of warnings) {
    console.error(`warning: ${typeof warning === "string" ? warning : describeFault(warning)}`);
  }
}
