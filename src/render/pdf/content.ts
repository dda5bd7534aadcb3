import type { Arc, Circle, Pen, Point, Shape, Text } from "../../drawing/shapes.js";
import { type Paper, paperBox } from "../../drawing/sheet.js";
import { textMatrix } from "../../drawing/text.js";
import { applyMatrix, pointAtAngle, radians, sweepOf } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { decimal } from "../number.js";
import type { Fonts } from "./fonts.js";
import type { Reference } from "./objects.js";

export const POINTS_PER_INCH = 72;
const FRACTIONS = Array.from({ length: 100 }, (_, i) => String(i / 100).slice(1));

/** Undoes pdfkit's downward Y, moves to the common origin, and rounds line ends as a plotter's pen does. */
export function pageSetup(paper: Paper): string {
  const { left, top } = paperBox(paper);
  return `1 0 0 -1 ${points(-left)} ${points(top)} cm 1 J 1 j`;
}

/** The drawing operators of a page or a form, built as one string: pdfkit's own calls cost a buffer each. */
export class Content {
  readonly resources = { Font: {} as Record<string, Reference>, XObject: {} as Record<string, Reference> };
  #operators = "";
  #pen: Pen | undefined;
  #font = "";

  constructor(
    private readonly fonts: Fonts,
    private readonly typeface: Typeface,
  ) {}

  show(form: Reference): void {
    this.resources.XObject[`X${form.id}`] = form;
    this.#operators += `/X${form.id} Do\n`;
  }

  draw(shape: Shape): void {
    if (shape.kind === "text") {
      this.#write(shape);
    } else if (shape.kind === "fill") {
      this.#operators += `${shape.loops.map((loop) => `${path(loop)}h `).join("")}f*\n`;
    } else {
      this.#take(shape.pen);
      this.#operators += shape.kind === "polyline" ? path(shape.points) : curve(shape);
      this.#operators += shape.kind === "circle" || (shape.kind === "polyline" && shape.closed) ? "s\n" : "S\n";
    }
  }

  toBytes(): Buffer {
    return Buffer.from(this.#operators, "latin1");
  }

  #take(pen: Pen): void {
    if (pen.weight !== this.#pen?.weight) this.#operators += `${points(pen.weight)} w `;
    // A form starts with the dashes of its page, so its first pen sets them too.
    if (!this.#pen || pen.dash !== this.#pen.dash) {
      const dash = (pen.dash ?? []).map(points);
      // A pattern that is all zeros is an error in PDF.
      this.#operators += `[${dash.some((length) => length !== "0") ? dash.join(" ") : ""}] 0 d `;
    }
    this.#pen = pen;
  }

  #write(text: Text): void {
    const matrix = textMatrix(text, this.typeface);
    // Readers judge word gaps by the font size, so the size goes there and not into the matrix.
    const size = Math.hypot(matrix[2], matrix[3]) || 1;
    const upright = matrix[0] === size && matrix[1] === 0 && matrix[2] === 0 && matrix[3] === size;
    const turn = upright
      ? ""
      : matrix
          .slice(0, 4)
          .map((value) => `${decimal(value / size, 4)} `)
          .join("");
    let advance = 0;
    for (const run of this.typeface.runs(text.text, text.bold)) {
      const { name, reference, subset } = this.fonts.fontFor(run);
      if (reference) this.resources.Font[name] = reference;
      const font = `/${name} ${points(size)} Tf `;
      const place = `${turn}${point(applyMatrix(matrix, [advance, 0]))} ${upright ? "Td" : "Tm"}`;
      this.#operators += `BT ${font === this.#font ? "" : font}${place}(${subset.encode(run)})Tj ET\n`;
      this.#font = font;
      advance += run.width;
    }
  }
}

function path(corners: readonly Point[]): string {
  let operators = "";
  for (const corner of corners) operators += `${point(corner)} ${operators ? "l" : "m"} `;
  return operators;
}

/** As Bézier curves of at most a quarter turn. */
function curve(shape: Arc | Circle): string {
  const { center, radius } = shape;
  const [start, sweep] = shape.kind === "arc" ? [shape.start, sweepOf(shape)] : [0, 360];
  const pieces = Math.ceil(sweep / 90 - 1e-9) || 1;
  const step = sweep / pieces;
  const handle = (4 / 3) * Math.tan(radians(step / 4)) * radius;
  let operators = `${point(pointAtAngle(center, radius, start))} m `;
  for (let i = 0; i < pieces; i++) {
    const [from, to] = [start + i * step, start + (i + 1) * step];
    const end = pointAtAngle(center, radius, to);
    const leaving = pointAtAngle(pointAtAngle(center, radius, from), handle, from + 90);
    operators += `${point(leaving)} ${point(pointAtAngle(end, handle, to - 90))} ${point(end)} c `;
  }
  return operators;
}

function point(at: Point): string {
  return `${points(at[0])} ${points(at[1])}`;
}

/** To a hundredth of a point. By whole numbers, since printing a fraction takes several times as long. */
function points(inches: number): string {
  const hundredths = Math.min(1e11, Math.round(Math.abs(inches) * POINTS_PER_INCH * 100));
  return `${inches < 0 && hundredths > 0 ? "-" : ""}${Math.floor(hundredths / 100)}${FRACTIONS[hundredths % 100]}`;
}
