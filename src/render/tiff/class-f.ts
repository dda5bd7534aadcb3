const TAG = {
  newSubfileType: 254,
  imageWidth: 256,
  imageLength: 257,
  bitsPerSample: 258,
  compression: 259,
  photometricInterpretation: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  xResolution: 282,
  yResolution: 283,
  t6Options: 293,
  resolutionUnit: 296,
  pageNumber: 297,
} as const;
const [SHORT, LONG, RATIONAL] = [3, 4, 5];

/** Little-endian, with the first directory straight after it. */
const HEADER = Buffer.from([0x49, 0x49, 42, 0, 8, 0, 0, 0]);
const ENTRY_BYTES = 12;
const RATIONAL_BYTES = 8;
/** The count of entries, the entries, and the offset of the next directory. */
const DIRECTORY_BYTES = 2 + Object.keys(TAG).length * ENTRY_BYTES + 4;

interface PageSize {
  readonly width: number;
  readonly height: number;
  readonly dpi: { readonly across: number; readonly down: number };
}

type Entry = readonly [tag: number, type: number, ...values: number[]];

/**
 * Joins pages of Group 4 data as TIFF-F (RFC 2306; Profile F of RFC 3949). Each page is its directory, its
 * resolutions and then its one strip, so that a server can send the file as it reads it.
 */
export function classF(strips: readonly Buffer[], { width, height, dpi }: PageSize): Buffer {
  let offset = HEADER.length;
  const pages = strips.flatMap((strip, page) => {
    const resolutions = offset + DIRECTORY_BYTES;
    const data = resolutions + 2 * RATIONAL_BYTES;
    // A directory must start on an even byte.
    const padding = Buffer.alloc(strip.length % 2);
    offset = data + strip.length + padding.length;
    const entries: Entry[] = [
      [TAG.newSubfileType, LONG, 2], // one page of a document
      [TAG.imageWidth, SHORT, width],
      [TAG.imageLength, SHORT, height],
      [TAG.bitsPerSample, SHORT, 1],
      [TAG.compression, SHORT, 4], // CCITT T.6
      [TAG.photometricInterpretation, SHORT, 0], // white is zero
      [TAG.fillOrder, SHORT, 1], // high bit first
      [TAG.stripOffsets, LONG, data],
      [TAG.orientation, SHORT, 1], // from the top left
      [TAG.samplesPerPixel, SHORT, 1],
      [TAG.rowsPerStrip, SHORT, height],
      [TAG.stripByteCounts, LONG, strip.length],
      [TAG.xResolution, RATIONAL, resolutions],
      [TAG.yResolution, RATIONAL, resolutions + RATIONAL_BYTES],
      [TAG.t6Options, LONG, 0],
      [TAG.resolutionUnit, SHORT, 2], // inches
      [TAG.pageNumber, SHORT, page, strips.length],
    ];
    const next = page + 1 < strips.length ? offset : 0;
    return [directory(entries, next), rational(dpi.across), rational(dpi.down), strip, padding];
  });
  return Buffer.concat([HEADER, ...pages]);
}

function directory(entries: readonly Entry[], next: number): Buffer {
  const bytes = Buffer.alloc(DIRECTORY_BYTES);
  bytes.writeUInt16LE(entries.length);
  for (const [i, [tag, type, ...values]] of entries.entries()) {
    const at = 2 + i * ENTRY_BYTES;
    const size = type === SHORT ? 2 : 4;
    bytes.writeUInt16LE(tag, at);
    bytes.writeUInt16LE(type, at + 2);
    bytes.writeUInt32LE(values.length, at + 4);
    for (const [j, value] of values.entries()) bytes.writeUIntLE(value, at + 8 + j * size, size);
  }
  bytes.writeUInt32LE(next, DIRECTORY_BYTES - 4);
  return bytes;
}

function rational(whole: number): Buffer {
  const bytes = Buffer.alloc(RATIONAL_BYTES);
  bytes.writeUInt32LE(whole, 0);
  bytes.writeUInt32LE(1, 4);
  return bytes;
}
