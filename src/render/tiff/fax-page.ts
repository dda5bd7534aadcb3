import { type Box, centerOf, crossing, grow } from "../../drawing/box.js";
import { distance, pointAlong, type Segment, segmentsOf } from "../../drawing/segments.js";
import type { Arc, Circle, Fill, Point, Polyline, Shape } from "../../drawing/shapes.js";
import { type Paper, paperBox } from "../../drawing/sheet.js";
import { applyMatrix, type Matrix, pointAtAngle, radians, sweepOf } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { Bitmap, inkLine, spansInside } from "./bitmap.js";
import { Lettering } from "./lettering.js";

/** A fax's "fine" mode. */
export const DPI = { across: 204, down: 196 } as const;

/** A fax line is 0.03 in short of Letter's width and 0.2 in over A4's. The margins take that up, so the scale stays true. */
const LINE_PIXELS = 1728;

/** Covers two pixels wherever it falls, so that one is left where a fax drops every other row. */
const FINEST_PIXELS = 2.001;

/** In inches: a pixel, and how far a chord may stray from its arc. */
const PIXEL = 1 / DPI.down;
const STRAY = 0.05 * PIXEL;
const MOST_CHORDS = 2000;

/** Draws shapes on a fax's page, with the paper centered and its top at the left. */
export class FaxPage {
  readonly bitmap: Bitmap;
  readonly #lettering: Lettering;
  #toPixels: Matrix = [1, 0, 0, 1, 0, 0];
  #paper: Box;

  constructor(paper: Paper, typeface: Typeface) {
    this.bitmap = new Bitmap(LINE_PIXELS, Math.round(paper.width * DPI.down));
    this.#lettering = new Lettering(this.bitmap, typeface);
    this.#paper = paperBox(paper);
  }

  /** Replaces what the page showed. */
  draw(shapes: readonly Shape[], paper: Paper): void {
    const { bitmap } = this;
    this.#paper = paperBox(paper);
    const [x, y] = centerOf(this.#paper);
    this.#toPixels = [
      0,
      -DPI.down,
      -DPI.across,
      0,
      bitmap.right / 2 + y * DPI.across,
      bitmap.bottom / 2 + x * DPI.down,
    ];
    bitmap.clear();
    for (const shape of shapes) {
      if (shape.kind === "text") this.#lettering.write(shape, this.#toPixels);
      else if (shape.kind === "fill") this.#fill(shape);
      else this.#stroke(shape.kind === "polyline" ? shape : asChords(shape));
    }
  }

  #fill({ loops, pen: { layer } }: Fill): void {
    const placed = loops.map((loop) => loop.map((point) => applyMatrix(this.#toPixels, point)));
    this.bitmap.inkSpans(spansInside(placed, "evenodd", this.bitmap));
    // CAD's wide polylines arrive as fills, so a fill can be a hairline that falls between pixels.
    const isThinRing = loops.length === 2 && breadthOf(loops) < PIXEL;
    for (const points of isThinRing ? loops : loops.filter((loop) => breadthOf([loop]) < PIXEL)) {
      this.#stroke({ kind: "polyline", pen: { layer, weight: 0 }, points, closed: true });
    }
  }

  #stroke(line: Polyline): void {
    const { weight, dash } = line.pen;
    const radius = Math.max(weight * DPI.down, FINEST_PIXELS) / 2;
    const stretch = Math.max(weight * DPI.across, FINEST_PIXELS) / 2 / radius;
    const toPixels = this.#toPixels;
    const whole = segmentsOf(line);
    for (const [from, to] of dash ? dashesOf(whole, dash, grow(this.#paper, 1)) : whole) {
      inkLine(this.bitmap, applyMatrix(toPixels, from), applyMatrix(toPixels, to), radius, stretch);
    }
  }
}

function asChords(curve: Arc | Circle): Polyline {
  const { pen, center, radius } = curve;
  const [start, sweep] = curve.kind === "arc" ? [curve.start, sweepOf(curve)] : [0, 360];
  const chords = Math.min(MOST_CHORDS, Math.ceil(radians(sweep) * Math.sqrt(radius / (8 * STRAY))) || 1);
  const points = Array.from({ length: chords + 1 }, (_, i) =>
    pointAtAngle(center, radius, start + (sweep * i) / chords),
  );
  return { kind: "polyline", pen, points };
}

/** The pattern runs on round corners. Only dashes inside `within` are listed, however long the line. */
function dashesOf(segments: readonly Segment[], dash: readonly number[], within: Box): readonly Segment[] {
  const pattern = dash.length % 2 === 0 ? dash : [...dash, ...dash];
  const period = pattern.reduce((sum, length) => sum + length, 0);
  // The pen's round ends would close such gaps.
  if (!(period >= PIXEL)) return segments;
  const dashes: Segment[] = [];
  let passed = 0;
  for (const segment of segments) {
    const length = distance(...segment);
    const [enter, leave] = crossing(within, ...segment) ?? [0, -1];
    const [first, last] = [enter * length, leave * length];
    const pointAt = (along: number) => pointAlong(segment, along / (length || 1));
    // Counted from where the segment enters, so that each step is large enough to add.
    for (let along = -((passed + first) % period), i = 0; along <= last - first; i++) {
      const end = along + (pattern[i % pattern.length] ?? 0);
      if (i % 2 === 0 && end >= 0)
        dashes.push([pointAt(first + Math.max(along, 0)), pointAt(Math.min(first + end, last))]);
      along = end;
    }
    passed += length;
  }
  return dashes;
}

/** The mean width of a strip, or of a ring between two loops. */
function breadthOf(loops: readonly (readonly Point[])[]): number {
  let perimeter = 0;
  const [outer = 0, inner = 0] = loops.map((loop) => {
    let twiceArea = 0;
    let last = loop.at(-1) ?? [0, 0];
    for (const point of loop) {
      twiceArea += last[0] * point[1] - point[0] * last[1];
      perimeter += distance(last, point);
      last = point;
    }
    return Math.abs(twiceArea);
  });
  return Math.abs(outer - inner) / perimeter;
}
