import { inflateRawSync } from "node:zlib";
import { Unzip, UnzipPassThrough } from "fflate";
import { MB, refuseLargeWorkbook, type Usage } from "./limits.js";

const MOST_ENTRIES = 2000;
const STEP_BYTES = 4096;
const DEFLATE = 8;
const END_OF_DIRECTORY = "PK\x05\x06";

class StillDeflated extends UnzipPassThrough {
  static override compression = DEFLATE;
}

/** A ZIP file's entries. Each is inflated when it is asked for, and counted then, since the headers' sizes may lie. */
export class Archive {
  readonly #entries = new Map<string, { compression: number; chunks: Uint8Array[] }>();

  constructor(
    bytes: Buffer,
    readonly usage: Usage,
  ) {
    if (!bytes.includes(END_OF_DIRECTORY)) throw new RangeError("The archive is cut short");
    let entries = 0;
    const unzip = new Unzip((file) => {
      if (++entries > MOST_ENTRIES) refuseLargeWorkbook(`${MOST_ENTRIES} files`);
      const chunks: Uint8Array[] = [];
      file.ondata = (error, chunk, isLast) => {
        if (error) throw error;
        chunks.push(chunk);
        if (isLast) this.#entries.set(keyOf(file.name), { compression: file.compression, chunks });
      };
      file.start();
    });
    unzip.register(StillDeflated);
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  read(path: string): Buffer {
    const entry = this.#entries.get(keyOf(path));
    if (!entry) throw new RangeError(`The archive lacks ${path}`);
    const stored = Buffer.concat(entry.chunks);
    const maxOutputLength = Math.ceil(this.usage.left("MB unpacked") * MB) + 1;
    try {
      const bytes = entry.compression === DEFLATE ? inflateRawSync(stored, { maxOutputLength }) : stored;
      this.usage.add("MB unpacked", bytes.length / MB);
      return bytes;
    } catch (error) {
      if (error instanceof RangeError) this.usage.add("MB unpacked", Number.POSITIVE_INFINITY);
      throw error;
    }
  }
}

function keyOf(path: string): string {
  return path.replaceAll("\\", "/").toLowerCase();
}
