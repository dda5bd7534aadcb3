import type { Arc, Circle, Pen, Point, Shape, Text } from "../../drawing/shapes.js";
import { type Paper, paperBox } from "../../drawing/sheet.js";
import { textMatrix } from "../../drawing/text.js";
import { applyMatrix, pointAtAngle, radians, sweepOf } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { decimal } from "../number.js";
import type { Fonts } from "./fonts.js";
import type { Reference } from "./objects.js";
import { Operators } from "./operators.js";

/** Inches. Less is written as 0. */
const LEAST_DASH = 0.0001;

/** Undoes pdfkit's downward Y, moves to the common origin, and rounds line ends as a plotter's pen does. */
export function pageSetup(paper: Paper): Buffer {
  const { left, top } = paperBox(paper);
  return new Operators().text("1 0 0 -1 ").point([-left, top]).text("cm 1 J 1 j\n").toBytes();
}

/** The drawing operators of a page or a form. pdfkit's own calls cost a buffer each. */
export class Content {
  readonly resources = { Font: {} as Record<string, Reference>, XObject: {} as Record<string, Reference> };
  readonly #out = new Operators();
  #pen: Pen | undefined;
  #font = "";
  #size = 0;

  constructor(
    private readonly fonts: Fonts,
    private readonly typeface: Typeface,
  ) {}

  show(form: Reference): void {
    this.resources.XObject[`X${form.id}`] = form;
    this.#out.text(`/X${form.id} Do\n`);
  }

  draw(shape: Shape): void {
    if (shape.kind === "text") {
      this.#write(shape);
    } else if (shape.kind === "fill") {
      for (const loop of shape.loops) this.#path(loop).text("h ");
      this.#out.text("f*\n");
    } else {
      this.#take(shape.pen);
      const out = shape.kind === "polyline" ? this.#path(shape.points) : this.#curve(shape);
      out.text(shape.kind === "circle" || (shape.kind === "polyline" && shape.closed) ? "s\n" : "S\n");
    }
  }

  toBytes(): Buffer {
    return this.#out.toBytes();
  }

  #take(pen: Pen): void {
    const out = this.#out;
    if (pen.weight !== this.#pen?.weight) out.length(pen.weight).text("w ");
    // A form starts with the dashes of its page, so its first pen sets them too.
    if (!this.#pen || pen.dash !== this.#pen.dash) {
      out.text("[");
      // A pattern that is all zeros is an error in PDF.
      if (pen.dash?.some((length) => length > LEAST_DASH)) for (const length of pen.dash) out.length(length);
      out.text("] 0 d ");
    }
    this.#pen = pen;
  }

  #write(text: Text): void {
    const out = this.#out;
    const matrix = textMatrix(text, this.typeface);
    const isLevel = matrix[1] === 0 && matrix[2] === 0;
    // Readers judge word gaps by the font size, so the size goes there and not into the matrix.
    const size = (isLevel ? Math.abs(matrix[3]) : Math.hypot(matrix[2], matrix[3])) || 1;
    const upright = isLevel && matrix[0] === size && matrix[3] === size;
    let advance = 0;
    for (const run of this.typeface.runs(text.text, text.bold)) {
      const { name, reference, subset } = this.fonts.fontFor(run);
      out.text("BT ");
      if (name !== this.#font || size !== this.#size) {
        if (reference) this.resources.Font[name] = reference;
        out.text(`/${name} `).length(size).text("Tf ");
        this.#font = name;
        this.#size = size;
      }
      if (!upright) for (const value of matrix.slice(0, 4)) out.text(`${decimal(value / size, 4)} `);
      out.point(applyMatrix(matrix, [advance, 0]));
      out
        .text(upright ? "Td(" : "Tm(")
        .text(subset.encode(run))
        .text(")Tj ET\n");
      advance += run.width;
    }
  }

  #path(corners: readonly Point[]): Operators {
    let operator = "m ";
    for (const corner of corners) {
      this.#out.point(corner).text(operator);
      operator = "l ";
    }
    return this.#out;
  }

  /** As Bézier curves of at most a quarter turn. */
  #curve(shape: Arc | Circle): Operators {
    const { center, radius } = shape;
    const [start, sweep] = shape.kind === "arc" ? [shape.start, sweepOf(shape)] : [0, 360];
    const pieces = Math.ceil(sweep / 90 - 1e-9) || 1;
    const step = sweep / pieces;
    const handle = (4 / 3) * Math.tan(radians(step / 4)) * radius;
    const out = this.#out.point(pointAtAngle(center, radius, start)).text("m ");
    for (let i = 0; i < pieces; i++) {
      const [from, to] = [start + i * step, start + (i + 1) * step];
      const end = pointAtAngle(center, radius, to);
      const leaving = pointAtAngle(pointAtAngle(center, radius, from), handle, from + 90);
      out
        .point(leaving)
        .point(pointAtAngle(end, handle, to - 90))
        .point(end)
        .text("c ");
    }
    return out;
  }
}
