import {
  ACadVersion,
  type CadDocument,
  DwgReader,
  DwgStreamReaderBase,
  Insert,
  ObjectType,
} from "@node-projects/acad-ts";

/** What the converter reads within its time and memory, so that a larger file is refused before it is decoded. */
const MOST_OBJECTS = 50_000;
/** It does so a little in sound files too, for an object that has no text. */
const OVERRUN_BYTES = 1024;
const CRC_SEED = 0xc0c1;

/** The object types that are entities, of those that need no class. */
const ENTITY_TYPES = [
  [ObjectType.TEXT, ObjectType.XLINE],
  [ObjectType.MTEXT, ObjectType.MLINE],
  [ObjectType.OLE2FRAME, ObjectType.OLE2FRAME],
  [ObjectType.LWPOLYLINE, ObjectType.HATCH],
] as const;

export class TooLarge extends Error {}

/** Steps of the library's reader that it does not publish. */
interface Steps {
  _readHandles(): Map<number, number>;
  _getSectionStream(name: string): { stream: Uint8Array } | null;
  _fileHeader: { acadVersion: ACadVersion };
}

// A file has each attribute in its final place, but the library moves it by its insert once more.
Object.assign(Insert.prototype, { applyAttributeTransform() {} });

// The library reads on past the end of its data, where a loop that waits for an end mark would never stop.
const { readByte, readBytes } = DwgStreamReaderBase.prototype;
Object.assign(DwgStreamReaderBase.prototype, {
  readByte(this: DwgStreamReaderBase) {
    checkRoom(this, 1);
    return readByte.call(this);
  },
  readBytes(this: DwgStreamReaderBase, length: number) {
    checkRoom(this, length);
    return readBytes.call(this, length);
  },
});

function checkRoom({ position, stream }: DwgStreamReaderBase, length: number): void {
  if (!(position + length <= stream.length + OVERRUN_BYTES)) throw new Error("The data is cut short");
}

/** @returns with the drawing, the kind of each entity that the library gave up on */
export function readDwg(bytes: Uint8Array): { document: CadDocument; unread: string[] } {
  const failed: string[] = [];
  const reader = new DwgReader(new Uint8Array(bytes).buffer, (_, { message }) => {
    const kind = /^Could not read (\S+) /.exec(message)?.[1];
    if (kind) failed.push(kind);
  });
  Object.assign(reader.configuration, { keepUnknownEntities: true, readSummaryInfo: false, ignoreProxyGraphics: true });
  checkObjectsFirst(reader as unknown as Steps, bytes);
  const document = reader.read();
  if (!document.modelSpace?.handle) throw new Error("There is no model space");
  const classes = new Set([...(document.classes ?? [])].flatMap((it) => (it.isAnEntity ? it.dxfName : [])));
  const unread = failed.flatMap((kind) => {
    const type = Number(kind);
    if (ENTITY_TYPES.some(([first, last]) => type >= first && type <= last))
      return type === ObjectType.SOLID3D ? "3DSOLID" : (ObjectType[type] ?? kind);
    return classes.has(kind) ? kind : [];
  });
  return { document, unread };
}

/** The library checks no checksum, so it would draw a damaged file wrongly. */
function checkObjectsFirst(reader: Steps, file: Uint8Array): void {
  const readHandles = reader._readHandles.bind(reader);
  reader._readHandles = () => {
    const offsets = readHandles();
    const version = reader._fileHeader.acadVersion;
    if (offsets.size > MOST_OBJECTS) throw new TooLarge();
    const objects = version <= ACadVersion.AC1015 ? file : reader._getSectionStream("AcDb:AcDbObjects")?.stream;
    if (!objects || offsets.size === 0) throw new Error("There are no objects");
    const section = Buffer.from(objects.buffer, objects.byteOffset, objects.length);
    for (const offset of offsets.values()) checkObject(section, offset, version);
    return offsets;
  };
}

/** An object is its size, from 2010 on the size of its handles, its data, and a CRC of all those. */
function checkObject(section: Buffer, start: number, version: ACadVersion): void {
  let [end, size] = [start, 0];
  for (let scale = 1, more = true; more; scale *= 0x8000, end += 2) {
    const word = section.readUInt16LE(end);
    size += (word & 0x7fff) * scale;
    more = word >= 0x8000;
  }
  for (let more = version >= ACadVersion.AC1024; more; end++) more = section.readUInt8(end) >= 0x80;
  end += size;
  if (section.readUInt16LE(end) !== crcOf(section.subarray(start, end))) throw new Error("An object is damaged");
}

function crcOf(bytes: Uint8Array): number {
  let crc = CRC_SEED;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  return crc;
}
