/** A group code and its value: the unit that a DXF file is made of. */
export type Tag = readonly [code: number, value: string | number];

/** Autodesk's reference says that a file with a longer string fails to open. */
export const LONGEST_STRING = 255;

const DECIMALS = 9;
const SCALE = 10 ** DECIMALS;
/** For each group code that there is. */
const CODE_LINES = Array.from({ length: 1072 }, (_, code) => String(code).padStart(3));

/** Tags whose codes come once each, in rising order: an object keeps its integer keys in no other. */
export function rising(values: Readonly<Record<number, Tag[1]>>): Tag[] {
  const tags: Tag[] = [];
  for (const code in values) tags.push([Number(code), values[code] as Tag[1]]);
  return tags;
}

/** A point takes a code for each axis: 10, 20 and 30, or 11, 21 and 31. */
export function point(code: number, coordinates: readonly number[]): Tag[] {
  return coordinates.map((coordinate, axis) => [code + 10 * axis, coordinate]);
}

export function formatTags(tags: readonly Tag[]): string {
  const lines: string[] = [];
  for (const tag of tags) lines.push(CODE_LINES[tag[0]] ?? "", formatValue(tag[0], tag[1]));
  lines.push("");
  return lines.join("\n");
}

export function formatNumber(value: number): string {
  if (Number.isInteger(value)) return String(value);
  const scaled = value * SCALE;
  const rounded = Math.round(scaled);
  // `toFixed` is slow, and needed only where the product's own error could tip the rounding.
  const isClear = Math.abs(scaled) < 1e13 && Math.abs(scaled - rounded) < 0.49;
  return String(isClear ? rounded / SCALE : Number(value.toFixed(DECIMALS)));
}

function formatValue(code: number, value: Tag[1]): string {
  if (typeof value === "string") return value;
  if (!Number.isFinite(value)) throw new RangeError(`DXF group ${code} cannot hold ${value}`);
  return formatNumber(value);
}

/** Gives each object in a file the hexadecimal number that others refer to it by. */
export class Handles {
  #last = 0;

  next(): string {
    this.#last += 1;
    return this.#last.toString(16).toUpperCase();
  }
}
