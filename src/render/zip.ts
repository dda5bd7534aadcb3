import { crc32, deflateRawSync } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";

/** The format's own limits, without the ZIP64 extension. */
export const MOST_ZIP_FILES = 65_535;
const MOST_ZIP_BYTES = 2 ** 32 - 1;

/** Under half the default's time, for a tenth more bytes. */
const FAST_LEVEL = 2;
const METHOD = { stored: 0, deflated: 8 } as const;

/** A file that is ready to go into a zip. It is plain data, so one thread can compress it and another add it. */
export interface ZipEntry {
  readonly filename: string;
  readonly size: number;
  readonly crc: number;
  readonly compression: number;
  readonly data: Uint8Array;
}

export function zipEntry(filename: string, content: Uint8Array | string): ZipEntry {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const file = { filename, size: bytes.length, crc: crc32(bytes) };
  if (filename.endsWith(".pdf")) return { ...file, compression: METHOD.stored, data: bytes };
  // Copied out of zlib's larger buffer, all of which would travel between threads.
  return { ...file, compression: METHOD.deflated, data: new Uint8Array(deflateRawSync(bytes, { level: FAST_LEVEL })) };
}

/** Gives a zip piece by piece, and keeps only its list of files. No reader opens it without the piece from `end`. */
export class ZipWriter {
  readonly #names = new Set<string>();
  readonly #chunks: Uint8Array[] = [];
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk);
  });
  #length = 0;

  constructor(private readonly modifiedAt: Date) {}

  /** A name that it already holds is skipped. */
  add(entries: readonly ZipEntry[]): Buffer {
    for (const { data, ...entry } of entries) {
      if (this.#names.has(entry.filename)) continue;
      this.#names.add(entry.filename);
      const file: ZipInputFile = { ...entry, mtime: this.modifiedAt };
      this.#zip.add(file);
      file.ondata?.(null, data as Uint8Array<ArrayBuffer>, true);
    }
    return this.#piece();
  }

  end(): Buffer {
    this.#zip.end();
    return this.#piece();
  }

  #piece(): Buffer {
    const piece = Buffer.concat(this.#chunks.splice(0));
    this.#length += piece.length;
    if (this.#length > MOST_ZIP_BYTES || this.#names.size > MOST_ZIP_FILES)
      throw new RangeError("The zip is too large");
    return piece;
  }
}
