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
const AROUND_GLYPH = { left: -1000, top: -1000, right: 1000, bottom: 1000 };
/** Of font, size and turn. Text that is narrowed to fit has a style of its own. */
const MOST_STYLES_KEPT = 500;
const MOST_CHORDS = 64;

/** Draws text from its fonts' outlines. A letter starts on a whole pixel, so its pixels are worked out only once. */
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
    const isLarge = Math.max(Math.hypot(a, b), Math.hypot(c, d)) > LARGEST_KEPT;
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
        if (isLarge) {
          bitmap.inkSpans(spansInside(outline(glyph, x, y), "nonzero", bitmap));
          continue;
        }
        let spans = kept.get(glyph.id);
        if (!spans) {
          spans = spansInside(outline(glyph, 0, 0), "nonzero", AROUND_GLYPH);
          kept.set(glyph.id, spans);
        }
        bitmap.inkSpans(spans, Math.round(x), Math.round(y));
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
