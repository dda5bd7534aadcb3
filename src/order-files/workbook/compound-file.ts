// The container of an .xls: a small file system, whose streams are chains of sectors.

const HEADER_TABLE = { start: 76, end: 512 };
const ENTRY_BYTES = 128;
const SMALL_SECTOR_BYTES = 64;
const LAST_SECTOR = 0xfffffffa;

/** The stream of the top folder with one of these names, which are in lower case. Throws if the file is damaged. */
export function streamIn(file: Buffer, names: readonly string[]): Buffer | undefined {
  const size = 2 ** file.readUInt16LE(30);
  if (size !== 512 && size !== 4096) throw new RangeError("The sectors have no known size");
  const sectors = file.subarray(size);
  const sectorAt = (index: number) => sectors.subarray(index * size, (index + 1) * size);

  const listed = [file.subarray(HEADER_TABLE.start, HEADER_TABLE.end)];
  // Each further list of the table's sectors ends with where the next is.
  for (let next = file.readUInt32LE(68); next <= LAST_SECTOR; next = sectorAt(next).readUInt32LE(size - 4)) {
    if (listed.push(sectorAt(next).subarray(0, -4)) * size > file.length) throw new RangeError("A chain loops");
  }
  const list = Buffer.concat(listed);
  const count = Math.min(file.readUInt32LE(44), Math.ceil(file.length / size));
  const table = Buffer.concat(Array.from({ length: count }, (_, i) => sectorAt(list.readUInt32LE(i * 4))));
  const large = (start: number) => chain(sectors, size, table, start);

  const directory = large(file.readUInt32LE(48));
  const entryAt = (index: number) => directory.subarray(index * ENTRY_BYTES, (index + 1) * ENTRY_BYTES);
  // A folder's entries are a tree. An embedded workbook is in a folder of its own.
  const siblings = new Set([entryAt(0).readUInt32LE(76)]);
  const entries = new Map<string, Buffer>();
  for (const index of siblings) {
    if (index > LAST_SECTOR) continue;
    const entry = entryAt(index);
    siblings.add(entry.readUInt32LE(68)).add(entry.readUInt32LE(72));
    entries.set(entry.toString("utf16le", 0, Math.max(entry.readUInt16LE(64) - 2, 0)).toLowerCase(), entry);
  }
  const entry = names.map((name) => entries.get(name)).find(Boolean);
  if (!entry) return undefined;

  const [start, length] = [entry.readUInt32LE(116), entry.readUInt32LE(120)];
  const stream =
    length >= file.readUInt32LE(56)
      ? large(start)
      : chain(large(entryAt(0).readUInt32LE(116)), SMALL_SECTOR_BYTES, large(file.readUInt32LE(60)), start);
  if (stream.length < length) throw new RangeError("The stream is cut short");
  return stream.subarray(0, length);
}

function chain(sectors: Buffer, size: number, table: Buffer, start: number): Buffer {
  const parts: Buffer[] = [];
  for (let index = start; index <= LAST_SECTOR; index = table.readUInt32LE(index * 4)) {
    if (index * size >= sectors.length || parts.length * size > sectors.length) {
      throw new RangeError("A chain loops or leaves the file");
    }
    parts.push(sectors.subarray(index * size, (index + 1) * size));
  }
  return Buffer.concat(parts);
}
