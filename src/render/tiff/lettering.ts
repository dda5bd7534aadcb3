import type { Font, Path } from "fontkit";
import { type Glyph, glyphsOf } from "../../drawing/glyphs.js";
import { distance, pointAlong } from "../../drawing/segments.js";
import type { Point, Text } from "../../drawing/shapes.js";
import { textMatrix } from "../../drawing/text.js";
import { applyMatrix, chain, type Matrix } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { type Bitmap, type Spans, spansInside } from "./bitmap.js";

/** Pixels to the em. Larger letters are rare, and may run far off the page, so each is drawn where it stands. */
const LARGEST_KEPT = 100;
/**
 * The places in a pixel at which a letter may start. Small text keeps its baseline on a pixel's edge. OCR of a fax
 * turns on single pixels: after any change here, run the interop tests.
 */
const STEPS = { small: { across: 1, down: 2 }, large: { across: 4, down: 4 } } as const;
const LARGEST_SMALL = 40;
/** In each pixel of a letter. */
const SAMPLES = { across: 16, down: 8 } as const;
const AROUND_GLYPH = { left: -8000, top: -4000, right: 8000, bottom: 4000 };
/** Of font, size and turn. Text that is narrowed to fit has a style of its own. */
const MOST_STYLES_KEPT = 500;
const MOST_CHORDS = 64;

/** Draws text from its fonts' outlines. A letter is worked out once for each place in a pixel. */
export class Lettering {
  readonly #fonts: Font[] = [];
  readonly #styles = new Map<string, Map<number, Spans>>();

  constructor(
    private readonly bitmap: Bitmap,
    private readonly typeface: Typeface,
  ) {}

  write(text: Text, toPixels: Matrix): void {
    const { bitmap, typeface } = this;
    const [a, b, c, d, left, top] = chain(textMatrix(text, typeface), toPixels);
    const size = Math.max(Math.hypot(a, b), Math.hypot(c, d));
    const steps = size > LARGEST_SMALL ? STEPS.large : STEPS.small;
    let advance = 0;
    for (const run of typeface.runs(text.text, text.bold)) {
      const { font } = run;
      const em = font.unitsPerEm;
      const outline = ({ id, codePoints }: Glyph, x: number, y: number) =>
        loopsOf(font.getGlyph(id, [...codePoints]).path, [a / em, b / em, c / em, d / em, x, y]);
      const kept = this.#keptFor(font, [a, b, c, d]);
      for (const glyph of glyphsOf(run)) {
        const x = left + a * advance;
        const y = top + b * advance;
        advance += glyph.advanceWidth / em;
        if (size > LARGEST_KEPT) {
          bitmap.inkSpans(spansInside(outline(glyph, x, y), "nonzero", bitmap));
          continue;
        }
        const column = Math.floor(Math.round(steps.across * x) / steps.across);
        const row = Math.floor(Math.round(steps.down * y) / steps.down);
        const across = Math.round(steps.across * x) - steps.across * column;
        const down = Math.round(steps.down * y) - steps.down * row;
        const key = (glyph.id * STEPS.large.across + across) * STEPS.large.down + down;
        let spans = kept.get(key);
        if (!spans) {
          spans = halfCovered(outline(glyph, across / steps.across, down / steps.down));
          kept.set(key, spans);
        }
        bitmap.inkSpans(spans, column, row);
      }
    }
  }

  #keptFor(font: Font, turn: readonly number[]): Map<number, Spans> {
    if (!this.#fonts.includes(font)) this.#fonts.push(font);
    const style = `${this.#fonts.indexOf(font)} ${turn.map((pixels) => Math.round(pixels * 100))}`;
    const kept = this.#styles.get(style) ?? new Map<number, Spans>();
    if (this.#styles.size >= MOST_STYLES_KEPT) this.#styles.clear();
    this.#styles.set(style, kept);
    return kept;
  }
}

/** The pixels that are at least half inside. That gives smoother letters than asking at each pixel's center. */
function halfCovered(loops: readonly Point[][]): Spans {
  const fine = loops.map((loop) => loop.map(([x, y]): Point => [x * SAMPLES.across, y * SAMPLES.down]));
  const inside = spansInside(fine, "nonzero", AROUND_GLYPH);
  const spans: number[] = [];
  for (let i = 0; i < inside.length; ) {
    const row = Math.floor((inside[i] ?? 0) / SAMPLES.down);
    const covered = new Map<number, number>();
    for (; (inside[i] ?? Infinity) < (row + 1) * SAMPLES.down; i += 3) {
      const from = (inside[i + 1] ?? 0) / SAMPLES.across;
      const to = (inside[i + 2] ?? 0) / SAMPLES.across;
      for (let column = Math.floor(from); column < to; column++) {
        covered.set(column, (covered.get(column) ?? 0) + Math.min(to, column + 1) - Math.max(from, column));
      }
    }
    for (const [column, share] of covered) {
      if (share < SAMPLES.down / 2) continue;
      if (spans.at(-3) === row && spans.at(-1) === column) spans[spans.length - 1] = column + 1;
      else spans.push(row, column, column + 1);
    }
  }
  return spans;
}

/** In pixels, with each curve as chords. */
function loopsOf({ commands }: Path, toPixels: Matrix): Point[][] {
  const loops: Point[][] = [];
  for (const { command, args } of commands) {
    if (command === "moveTo") loops.push([]);
    const points: Point[] = [];
    for (let i = 0; i < args.length; i += 2) points.push(applyMatrix(toPixels, [args[i] ?? 0, args[i + 1] ?? 0]));
    const loop = loops.at(-1) ?? [];
    const [start, end] = [loop.at(-1), points.at(-1)];
    if (start && end && points.length > 1) {
      const chords = Math.min(MOST_CHORDS, Math.ceil(1.5 * Math.sqrt(distance(start, end))));
      for (let i = 1; i < chords; i++) loop.push(onCurve(start, points, i / chords));
    }
    if (end) loop.push(end);
  }
  return loops;
}

/** A point of a Bézier curve of any degree, by de Casteljau's rule. */
function onCurve(start: Point, rest: readonly Point[], share: number): Point {
  const between = rest.map((point, i) => pointAlong([rest[i - 1] ?? start, point], share));
  const first = between.shift() ?? start;
  return between.length === 0 ? first : onCurve(first, between, share);
}
