import type { Point } from "../../drawing/shapes.js";

/** Stretches of ink, three numbers each: the row, the first column, and the column after the last. */
export type Spans = readonly number[];

/** Whole pixels, from `left` and `top` up to but not including `right` and `bottom`. */
export interface Window {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Black and white pixels, 32 to a word with the leftmost in the highest bit. Ink beyond the edges is dropped. */
export class Bitmap implements Window {
  readonly left = 0;
  readonly top = 0;
  readonly #words: Int32Array;
  readonly #wordsInRow: number;

  constructor(
    readonly right: number,
    readonly bottom: number,
  ) {
    this.#wordsInRow = Math.ceil(right / 32);
    this.#words = new Int32Array(this.#wordsInRow * bottom);
  }

  clear(): void {
    this.#words.fill(0);
  }

  ink(row: number, from: number, to: number): void {
    const first = Math.max(from, 0) | 0;
    const last = (Math.min(to, this.right) - 1) | 0;
    if (!(from < this.right && to > 0 && from < to && row >= 0 && row < this.bottom)) return;
    const words = this.#words;
    const end = row * this.#wordsInRow + (last >> 5);
    let at = row * this.#wordsInRow + (first >> 5);
    let mask = -1 >>> (first & 31);
    for (; at < end; at++, mask = -1) words[at] = (words[at] ?? 0) | mask;
    words[end] = (words[end] ?? 0) | (mask & (-1 << (31 - (last & 31))));
  }

  inkSpans(spans: Spans, right = 0, down = 0): void {
    for (let i = 0; i < spans.length; i += 3) {
      this.ink((spans[i] ?? 0) + down, (spans[i + 1] ?? 0) + right, (spans[i + 2] ?? 0) + right);
    }
  }

  /** Lists the columns at which a row changes colour, starting from white, and returns their count. */
  changesIn(row: number, columns: Int32Array): number {
    let count = 0;
    let before = 0;
    for (let i = 0; i < this.#wordsInRow; i++) {
      const word = this.#words[row * this.#wordsInRow + i] ?? 0;
      for (let changes = word ^ ((word >>> 1) | (before << 31)); changes !== 0; ) {
        const bit = Math.clz32(changes);
        columns[count++] = 32 * i + bit;
        changes ^= 1 << (31 - bit);
      }
      before = word;
    }
    return count;
  }
}

/** The first pixel whose center is at or past a coordinate. A pixel is inked if its center is inside the shape. */
export function pixelFrom(coordinate: number): number {
  return Math.ceil(coordinate - 0.5);
}

/** The inside of closed loops. Where they overlap, "evenodd" leaves a hole, and "nonzero" only if they run opposite ways. */
export function spansInside(loops: readonly (readonly Point[])[], rule: "evenodd" | "nonzero", window: Window): Spans {
  const { left, top, right, bottom } = window;
  const columns = right - left + 1;
  // Each crossing of a row's center is one number, so that a native sort orders them: its pixel, then its direction.
  const crossings: number[] = [];
  for (const loop of loops) {
    let from = loop.at(-1) ?? [0, 0];
    for (const to of loop) {
      const downward = to[1] > from[1] ? 1 : 0;
      const slope = (to[0] - from[0]) / (to[1] - from[1]);
      const end = Math.min(pixelFrom(Math.max(from[1], to[1])), bottom);
      for (let row = Math.max(pixelFrom(Math.min(from[1], to[1])), top); row < end; row++) {
        const column = Math.max(left, Math.min(right, pixelFrom(from[0] + (row + 0.5 - from[1]) * slope)));
        crossings.push(2 * ((row - top) * columns + column - left) + downward);
      }
      from = to;
    }
  }
  const spans: number[] = [];
  let winding = 0;
  let start = 0;
  for (const crossing of Int32Array.from(crossings).sort()) {
    const pixel = crossing >> 1;
    if (winding === 0) start = pixel;
    winding = rule === "evenodd" ? 1 - winding : winding + (crossing & 1 ? 1 : -1);
    if (winding === 0 && pixel > start) {
      spans.push(top + Math.floor(pixel / columns), left + (start % columns), left + (pixel % columns));
    }
  }
  return spans;
}

/** A line with round ends, in pixels. The pen reaches `radius` up and down, and `stretch` times that sideways. */
export function inkLine(bitmap: Bitmap, from: Point, to: Point, radius: number, stretch: number): void {
  const upper = from[1] <= to[1] ? from : to;
  const lower = upper === from ? to : from;
  const run = (lower[0] - upper[0]) / stretch;
  const fall = lower[1] - upper[1];
  const length = Math.sqrt(run * run + fall * fall);
  // The right side starts this far above the upper end, and the left side as far below it.
  const lift = length === 0 ? 0 : (radius * run) / length;
  const reach = (radius * length) / fall;
  const roundEnd = (rise: number) => Math.sqrt(Math.max(0, radius * radius - rise * rise));
  /** From the upper end to the line's right edge (`side` 1) or its left (-1), at a depth below that end. */
  const edge = (depth: number, side: number) => {
    const alongSide = depth + side * lift;
    if (alongSide <= 0) return side * roundEnd(depth);
    return alongSide >= fall ? run + side * roundEnd(depth - fall) : (depth * run) / fall + side * reach;
  };
  const end = Math.min(pixelFrom(lower[1] + radius), bitmap.bottom);
  for (let row = Math.max(pixelFrom(upper[1] - radius), 0); row < end; row++) {
    const depth = row + 0.5 - upper[1];
    bitmap.ink(row, pixelFrom(upper[0] + stretch * edge(depth, -1)), pixelFrom(upper[0] + stretch * edge(depth, 1)));
  }
}
