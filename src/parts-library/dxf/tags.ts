import { DxfError, quote, SAVE_AGAIN } from "./dxf-error.js";

/** A DXF file is a list of tags: a group code, which says what a value means, and the value. */
export interface Tag {
  readonly code: number;
  /** A string holds one byte in each character, since the encoding is not known until the header is read. */
  readonly value: string | number;
  /** The value's line in a text file, or its offset in a binary one. */
  readonly position: number;
}

export interface TagList {
  readonly tags: readonly Tag[];
  readonly positionUnit: "line" | "byte" | "handle";
}

const BINARY_SENTINEL = "AutoCAD Binary DXF\r\n\x1a\0";
const COMMENT = 999;
const MOST_ENTITIES = 200_000;
const UNCOUNTED = /^(VERTEX|ATTRIB|SEQEND|SECTION|ENDSEC)/;
/** For a file whose first bytes would mean nothing in a quotation. */
const OTHER_FILE =
  "This is not a DXF file or a DWG. It may be a workbook, a picture or a zip. Give the drawing itself, saved from your CAD program as DXF or DWG.";

export function readTags(bytes: Uint8Array): TagList {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = file.toString("latin1", 0, BINARY_SENTINEL.length);
  if (start === BINARY_SENTINEL) return { tags: binaryTags(file), positionUnit: "byte" };
  return { tags: textTags(withoutUtf16(file).toString("latin1")), positionUnit: "line" };
}

/** No CAD program writes UTF-16, but Notepad and PowerShell do. */
function withoutUtf16(file: Buffer): Buffer {
  const littleEndian = (file[0] === 0xff && file[1] === 0xfe) || (file[1] === 0 && file[3] === 0);
  const bigEndian = (file[0] === 0xfe && file[1] === 0xff) || (file[0] === 0 && file[2] === 0);
  if (!littleEndian && !bigEndian) return file;
  const units = Buffer.from(file.subarray(0, file.length - (file.length % 2)));
  return Buffer.from((littleEndian ? units : units.swap16()).toString("utf16le"));
}

/** Line by line, with no list of lines: a large file has millions. */
function textTags(whole: string): Tag[] {
  const file = whole.replace(/^(\xef\xbb\xbf)+/, "").replaceAll("\x1a", "");
  refuseCrowded(file);
  const lineEnd = file.includes("\n") ? "\n" : "\r";
  const tags: Tag[] = [];
  for (let start = 0, line = 1, end = file.indexOf(lineEnd); end >= 0; end = file.indexOf(lineEnd, start), line++) {
    const written = file.slice(start, end).trim();
    start = end + 1;
    if (written === "") continue;
    const code = Number(written);
    if (!/^-?\d{1,4}$/.test(written)) {
      if (tags.length === 0 && /[^\t\r -~]/.test(written)) throw new DxfError(OTHER_FILE);
      const found = `line ${line} has ${quote(written)} where a group code, a whole number, should be`;
      throw new DxfError(`This ${tags.length ? "DXF file is damaged" : "is not a DXF file"}: ${found}. ${SAVE_AGAIN}`);
    }
    end = file.indexOf(lineEnd, start);
    if (end < 0) end = file.length;
    let stop = end;
    while (stop > start && file[stop - 1] === "\r") stop--;
    const value = file.slice(start, stop);
    start = end + 1;
    line++;
    if (code !== COMMENT) tags.push({ code, value, position: line });
    if (code === 0 && value.trim() === "EOF") break;
  }
  return tags;
}

/** Counting entities is much faster than reading them. No group code starts with a letter. */
function refuseCrowded(file: string): void {
  const entity = /[\r\n] *0 *\r?[\r\n](?!VERTEX|ATTRIB|SEQEND|SECTION|ENDSEC|EOF)[A-Z3][A-Z]/g;
  for (let count = 1; entity.test(file); count++) checkCount(count);
}

function checkCount(entities: number): void {
  if (entities <= MOST_ENTITIES) return;
  throw new DxfError("The file holds more than 200,000 shapes. Remove detail, and purge unused blocks.", true);
}

function binaryTags(file: Buffer): Tag[] {
  let offset = BINARY_SENTINEL.length;
  // R12 gives a group code one byte and later versions two. The first code is 0 in both.
  const shortCodes = file[offset + 1] !== 0;
  const take = (size: number) => {
    if (size < 1 || offset + size > file.length) {
      throw new DxfError(`This DXF file is cut short at byte ${offset}. ${SAVE_AGAIN}`);
    }
    offset += size;
    return offset - size;
  };
  const readCode = () => {
    const code = shortCodes ? file.readUInt8(take(1)) : 255;
    return code === 255 ? file.readUInt16LE(take(2)) : code;
  };
  const readValue = (code: number) => {
    switch (TYPE_OF_CODE.get(code)) {
      case "double":
        return file.readDoubleLE(take(8));
      case "int16":
        return file.readInt16LE(take(2));
      case "int32":
        return file.readInt32LE(take(4));
      case "int64":
        return Number(file.readBigInt64LE(take(8)));
      case "flag":
        return file.readUInt8(take(1));
      case "chunk":
        take(1 + (file[offset] ?? 0));
        return "";
      default:
        return file.toString("latin1", take(file.indexOf(0, offset) + 1 - offset), offset - 1);
    }
  };
  const tags: Tag[] = [];
  let entities = 0;
  while (offset < file.length) {
    const code = readCode();
    const position = offset;
    const value = readValue(code);
    tags.push({ code, value, position });
    if (code === 0 && value === "EOF") break;
    if (code === 0 && !UNCOUNTED.test(String(value))) checkCount(++entities);
  }
  return tags;
}

/** Every other group code holds a string. */
// biome-ignore format: one type a line
const BINARY_TYPES = [
  ["double", [[10, 59], [110, 149], [210, 239], [460, 469], [1010, 1059]]],
  ["int16", [[60, 79], [170, 179], [270, 289], [370, 389], [400, 409], [1060, 1070]]],
  ["int32", [[90, 99], [420, 429], [440, 459], [1071, 1071]]],
  ["int64", [[160, 169]]],
  ["flag", [[290, 299]]],
  ["chunk", [[310, 319], [1004, 1004]]],
] as const;

const TYPE_OF_CODE = new Map(
  BINARY_TYPES.flatMap(([type, ranges]) =>
    ranges.flatMap(([low, high]) => Array.from({ length: high - low + 1 }, (_, index) => [low + index, type] as const)),
  ),
);
