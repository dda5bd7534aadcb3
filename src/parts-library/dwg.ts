import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { type Conversion, DAMAGED, OVERSIZED, TOO_LARGE } from "./dwg/conversion.js";

export const MAX_DWG_BYTES = 10 * 2 ** 20;

/** Always the built file, which this path reaches from the source and from the bundled command too. */
const CONVERTER = fileURLToPath(new URL("../../dist/parts-library/dwg/converter.js", import.meta.url));
const HEAP_MB = 320;
/** The converter stops itself long before. */
const LAST_RESORT_MS = 300_000;

const VERSIONS = /^AC10(14|15|18|21|24|27|32)$/;

export function isDwg(bytes: Uint8Array): boolean {
  return /^AC[12][\d.]{3}/.test(versionOf(bytes));
}

export function convertDwg(bytes: Uint8Array): Conversion {
  return convertDwgs([bytes])[0] ?? DAMAGED;
}

/** In a process of their own, since a damaged file can make the library loop, or take all the memory there is. */
export function convertDwgs(files: readonly Uint8Array[]): Conversion[] {
  const refusals = files.map(refusalOf);
  const waiting = files.filter((_, index) => !refusals[index]);
  const done: Conversion[] = [];
  while (done.length < waiting.length) done.push(...runConverter(waiting.slice(done.length)));
  return refusals.map((refusal) => refusal ?? done.shift() ?? DAMAGED);
}

/** Gives the first file's result at least, and stops at a file that ends the process. */
function runConverter(files: readonly Uint8Array[]): Conversion[] {
  // Loaded here, so that a command that meets no DWG does not pay for it.
  const { spawnSync } = createRequire(import.meta.url)("node:child_process") as typeof import("node:child_process");
  const { stdout, stderr, error } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, CONVERTER, ...files.map(({ length }) => String(length))],
    {
      input: Buffer.concat(files),
      maxBuffer: Infinity,
      timeout: LAST_RESORT_MS,
      env: { ...process.env, NODE_OPTIONS: "" },
    },
  );
  const [ready, ...results] = String(stdout).split("\n").slice(0, -1);
  if (ready === undefined) throw new Error(`The DWG reader could not start: ${error?.message ?? stderr}`);
  const conversions = results.map((line) => JSON.parse(line) as Conversion);
  return conversions.length < files.length ? [...conversions, TOO_LARGE] : conversions;
}

function refusalOf(bytes: Uint8Array): Conversion | undefined {
  const version = versionOf(bytes);
  if (!VERSIONS.test(version)) {
    return {
      refusal: `This DWG file is of version ${version}, and only R14 to 2018 are read. Save it as DWG 2018, or as DXF.`,
    };
  }
  return bytes.length > MAX_DWG_BYTES ? OVERSIZED : undefined;
}

function versionOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 6));
}
