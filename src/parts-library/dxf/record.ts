import type { Point } from "../../drawing/shapes.js";
import { DxfError, quote, SAVE_AGAIN } from "./dxf-error.js";
import { type Decode, printable, withoutEscapes } from "./encoding.js";
import type { Tag, TagList } from "./tags.js";

export type Vector = readonly [x: number, y: number, z: number];

/** In bytes. CAD programs allow 255 characters. */
const LONGEST_NAME = 2048;
const PLAIN_NAME = /^[\w-]*$/;

interface Source {
  readonly decode: Decode;
  readonly positionUnit: TagList["positionUnit"];
}

/** An entity, table entry or object: the tags from one group code 0 to the next. */
export class DxfRecord {
  /** The vertices of a POLYLINE, or the attributes of an INSERT. */
  readonly children: DxfRecord[] = [];

  constructor(
    readonly type: string,
    readonly tags: readonly Tag[],
    private readonly position: number,
    private readonly source: Source,
  ) {}

  /** For messages: "LINE at line 120". */
  get place(): string {
    if (this.source.positionUnit === "handle") return `${this.type} with handle ${this.key(5) || "unknown"}`;
    return `${this.type} at ${this.source.positionUnit} ${this.position}`;
  }

  has(code: number): boolean {
    return this.#find(code) !== undefined;
  }

  number(code: number, absent = 0): number {
    const tag = this.#find(code);
    return tag ? this.#numberOf(tag) : absent;
  }

  numbers(code: number): number[] {
    return this.tags.filter((tag) => tag.code === code).map((tag) => this.#numberOf(tag));
  }

  flag(code: number, bit: number): boolean {
    return (this.number(code) & bit) !== 0;
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, index) => [x, ys[index] ?? 0]);
  }

  vector(code: number): Vector {
    return [...this.point(code), this.number(code + 20)];
  }

  name(code: number): string {
    const raw = String(this.#find(code)?.value ?? "").slice(0, LONGEST_NAME);
    return PLAIN_NAME.test(raw) ? raw : printable(withoutEscapes(this.source.decode(raw))).trim();
  }

  /** Text with its codes still in it. Long text comes in pieces, which may break in the middle of a character. */
  markup(...codes: number[]): string {
    const pieces = codes.flatMap((code) => this.tags.filter((tag) => tag.code === code));
    return this.source.decode(pieces.map((tag) => tag.value).join(""));
  }

  /** A name or handle to look up: DXF ignores their letter case. */
  key(code: number): string {
    return this.name(code).toUpperCase();
  }

  /** One record for each tag that has one of these codes, holding the tags from there to the next such. */
  groups(...codes: number[]): DxfRecord[] {
    const starts = this.tags.flatMap((tag, index) => (codes.includes(tag.code) ? index : []));
    return starts.map((start, index) => this.#slice(start, starts[index + 1]));
  }

  /** One record for each tag. */
  singly(): DxfRecord[] {
    return this.tags.map((_, index) => this.#slice(index, index + 1));
  }

  /** The tags before the first that has one of these codes. */
  before(...codes: number[]): DxfRecord {
    const end = this.tags.findIndex((tag) => codes.includes(tag.code));
    return end < 0 ? this : this.#slice(0, end);
  }

  /** The tags after the first that has this code. */
  after(code: number): DxfRecord {
    return this.#slice(this.tags.findIndex((tag) => tag.code === code) + 1 || this.tags.length);
  }

  #slice(start: number, end?: number): DxfRecord {
    return new DxfRecord(this.type, this.tags.slice(start, end), this.position, this.source);
  }

  #find(code: number): Tag | undefined {
    return this.tags.find((tag) => tag.code === code);
  }

  #numberOf({ code, value, position }: Tag): number {
    // Some exporters write the decimal comma of their locale.
    const number = typeof value === "string" && value.includes(",") ? Number(value.replace(",", ".")) : Number(value);
    if (Number.isFinite(number)) return number;
    if (this.source.positionUnit === "handle")
      throw new DxfError(`The ${this.place} is damaged. Delete it, or draw it again.`);
    const where = `${this.source.positionUnit} ${position} (group code ${code} of ${this.type})`;
    throw new DxfError(
      `This DXF file is damaged: ${where} has ${quote(String(value))} where a number should be. ${SAVE_AGAIN}`,
    );
  }
}

export function recordsOf({ tags, positionUnit }: TagList, decode: Decode): DxfRecord[] {
  const source = { decode, positionUnit };
  const records: DxfRecord[] = [];
  for (const [start, { code, value, position }] of tags.entries()) {
    if (code !== 0) continue;
    let end = start + 1;
    while (end < tags.length && tags[end]?.code !== 0) end++;
    const type = String(value).trim().toUpperCase().slice(0, 40);
    records.push(new DxfRecord(type.replace(/[^ -~]/g, "?"), tags.slice(start + 1, end), position, source));
  }
  return records;
}
