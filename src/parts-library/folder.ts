import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Conversion, OVERSIZED } from "./dwg/conversion.js";
import { convertDwgs, isDwg, MAX_DWG_BYTES } from "./dwg.js";
import { LibraryError } from "./library-error.js";

const MANIFEST_FILE = "manifest.json";

/** One source of parts, as yet unchecked. Keys are part names in lower case. */
export interface PartsLayer {
  readonly source: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The files that are named as DWG, each converted once for every thread. */
  readonly dwgs: ReadonlyMap<string, { readonly path: string; readonly conversion?: Conversion }>;
  readonly manifest: ReadonlyMap<string, Record<string, unknown>>;
  /** Of the folder itself. */
  readonly faults: readonly string[];
  readonly warnings: readonly string[];
}

export function partName(name: string): string {
  return name.normalize("NFC").trim().toLowerCase();
}

/** Reads every file now, so that a later edit cannot change a part halfway through an order. */
export function readPartsFolder(folder: string, source: string): PartsLayer {
  const files = new Map<string, Uint8Array>();
  const dwgs = new Map<string, { path: string; conversion?: Conversion }>();
  const manifest = new Map<string, Record<string, unknown>>();
  const faults: string[] = [];
  const take = (file: string, path: string) => {
    if (file.toLowerCase() === MANIFEST_FILE) {
      for (const [name, entry] of readManifest(path)) {
        if (isObject(entry)) manifest.set(partName(name), entry);
        else faults.push(`${path}: write the entry "${name}" as an object`);
      }
    }
    if (!/\.dxf$/i.test(file)) return;
    const name = stemOf(file);
    if (files.has(name)) faults.push(`${folder} has two files for the part "${name}": rename or remove one`);
    files.set(
      name,
      attempt(path, () => readFileSync(path)),
    );
  };
  const listed = attempt(folder, () => readdirSync(folder)).filter((file) => !file.startsWith("."));
  for (const file of listed.sort()) {
    try {
      take(file, join(folder, file));
    } catch (error) {
      if (!(error instanceof LibraryError)) throw error;
      faults.push(error.message);
    }
  }
  const warnings: string[] = [];
  const found: { name: string; path: string; bytes: Uint8Array }[] = [];
  for (const file of listed.filter((it) => /\.dwg$/i.test(it))) {
    const [name, path] = [stemOf(file), join(folder, file)];
    // A DXF comes first: the DWG beside it is where it was saved from.
    if (files.has(name)) continue;
    try {
      if (manifest.get(name)?.design) throw new LibraryError(`${path} is not used, since its entry has a design.`);
      const bytes = attempt(path, () => readDwgFile(path));
      files.set(name, bytes);
      if (isDwg(bytes)) found.push({ name, path, bytes });
      else dwgs.set(name, { path });
    } catch (error) {
      if (!(error instanceof LibraryError)) throw error;
      warnings.push(error.message);
    }
  }
  const conversions = convertDwgs(found.map(({ bytes }) => bytes));
  for (const [index, { name, path }] of found.entries()) dwgs.set(name, { path, conversion: conversions[index] });
  return { source, files, dwgs, manifest, faults, warnings };
}

function readDwgFile(path: string): Uint8Array {
  if (statSync(path).size > MAX_DWG_BYTES) throw new Error(OVERSIZED.refusal);
  return readFileSync(path);
}

function stemOf(file: string): string {
  return partName(file.slice(0, file.lastIndexOf(".")));
}

function readManifest(path: string): [string, unknown][] {
  const json = attempt(path, (): unknown => JSON.parse(decodeMarked(readFileSync(path))));
  if (!isObject(json)) throw new LibraryError(`${path}: write an object, with an entry under each part's name`);
  return Object.entries(json);
}

/** Windows editors add a byte-order mark, and some save UTF-16. */
function decodeMarked(bytes: Buffer): string {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function attempt<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new LibraryError(`${path} cannot be read: ${error instanceof Error ? error.message : error}`);
  }
}
