// The records of an Excel 97-2003 workbook, as Microsoft's [MS-XLS] describes them.
import type { Usage } from "./limits.js";

export const RECORD = {
  formula: 0x06,
  end: 0x0a,
  dateSystem: 0x22,
  password: 0x2f,
  font: 0x31,
  continued: 0x3c,
  columns: 0x7d,
  sheet: 0x85,
  shortNumbers: 0xbd,
  richLabel: 0xd6,
  style: 0xe0,
  merges: 0xe5,
  strings: 0xfc,
  sharedLabel: 0xfd,
  ruleRanges: 0x1b0,
  rule: 0x1b1,
  number: 0x203,
  label: 0x204,
  booleanOrError: 0x205,
  formulaText: 0x207,
  row: 0x208,
  shortNumber: 0x27e,
  format: 0x41e,
  start: 0x809,
} as const;

/** Text, with the font that takes over at each of some offsets. */
export interface FontedText {
  readonly text: string;
  readonly fonts: readonly { readonly from: number; readonly font: number }[];
}

export class XlsRecord {
  #part = 0;
  #at = 0;

  /** @param parts a long record goes on in others */
  constructor(
    readonly type: number,
    readonly data: Buffer,
    readonly parts: readonly Buffer[],
  ) {}

  get isRead(): boolean {
    return this.#part >= this.parts.length - 1 && this.#left() <= 0;
  }

  from(offset: number): this {
    this.#at = offset;
    return this;
  }

  integer(bytes: number): number {
    let value = 0;
    for (let i = 0; i < bytes; i++) value += this.#take(1).readUInt8() * 256 ** i;
    return value;
  }

  /** @param countBytes the size of the count of characters that leads it */
  text(countBytes = 2): FontedText {
    let count = this.integer(countBytes);
    let flags = count === 0 && this.isRead ? 0 : this.integer(1);
    const runs = flags & 8 ? this.integer(2) : 0;
    let phonetic = flags & 4 ? this.integer(4) : 0;
    let text = "";
    while (count > 0) {
      // Each part says again whether its characters take one byte or two.
      if (this.#left() <= 0) flags = this.integer(1);
      const width = flags & 1 ? 2 : 1;
      const bytes = this.#take(Math.min(count * width, this.#left()));
      text += bytes.toString(width === 2 ? "utf16le" : "latin1");
      count -= bytes.length / width;
    }
    const fonts = this.fonts(runs);
    while (phonetic > 0) phonetic -= this.#take(phonetic).length;
    return { text, fonts };
  }

  fonts(count: number): FontedText["fonts"] {
    return Array.from({ length: count }, () => ({ from: this.integer(2), font: this.integer(2) }));
  }

  #left(): number {
    return (this.parts[this.#part]?.length ?? 0) - this.#at;
  }

  /** As many of them as this part has. */
  #take(bytes: number): Buffer {
    if (bytes > 0 && this.#left() <= 0) [this.#part, this.#at] = [this.#part + 1, 0];
    const taken = this.parts[this.#part]?.subarray(this.#at, this.#at + bytes);
    if (!taken) throw new RangeError("A record is cut short");
    this.#at += taken.length;
    return taken;
  }
}

/** Those of the workbook's or a sheet's own section, without the charts in it. */
export function* recordsFrom(stream: Buffer, start: number, usage: Usage): Generator<XlsRecord> {
  if (stream.readUInt16LE(start) !== RECORD.start) throw new RangeError("No section starts here");
  let [at, depth] = [start, 0];
  const next = () => {
    usage.add("records");
    const from = at + 4;
    at = from + stream.readUInt16LE(at + 2);
    return stream.subarray(from, at);
  };
  do {
    const type = stream.readUInt16LE(at);
    const data = next();
    const parts = [data];
    while (type !== RECORD.end && stream.readUInt16LE(at) === RECORD.continued) parts.push(next());
    if (type === RECORD.start) depth++;
    if (type === RECORD.end) depth--;
    else if (depth === 1) yield new XlsRecord(type, data, parts);
  } while (depth > 0);
}
