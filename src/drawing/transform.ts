import { type Box, heightOf, widthOf } from "./box.js";
import type { Arc, Circle, Pen, Point, Shape, Text } from "./shapes.js";

/** As in PDF and SVG: x' = a x + c y + e, y' = b x + d y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** A curve drawn as chords this short strays from the true one by less than 0.1% of its radius. */
const CHORD_DEGREES = 5;
const EPSILON = 1e-9;

export function radians(angle: number): number {
  return (angle * Math.PI) / 180;
}

export function degrees(angle: number): number {
  return (angle * 180) / Math.PI;
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y = x): Matrix {
  return [x, 0, 0, y, 0, 0];
}

export function boxToBox(from: Box, to: Box): Matrix {
  return chain(
    translation(-from.left, -from.bottom),
    scaling(widthOf(to) / widthOf(from), heightOf(to) / heightOf(from)),
    translation(to.left, to.bottom),
  );
}

/** Degrees counter-clockwise. */
export function rotation(angle: number): Matrix {
  const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))];
  return [cos, sin, -sin, cos, 0, 0];
}

/** One matrix that does the given steps, first to last. */
export function chain(first: Matrix, ...rest: Matrix[]): Matrix {
  return rest.reduce((m, next) => {
    const [a, b, c, d] = next;
    return [
      a * m[0] + c * m[1],
      b * m[0] + d * m[1],
      a * m[2] + c * m[3],
      b * m[2] + d * m[3],
      ...applyMatrix(next, [m[4], m[5]]),
    ];
  }, first);
}

export function applyMatrix(m: Matrix, point: Point): Point {
  return [m[0] * point[0] + m[2] * point[1] + m[4], m[1] * point[0] + m[3] * point[1] + m[5]];
}

export function pointAtAngle(center: Point, radius: number, angle: number): Point {
  return [center[0] + radius * Math.cos(radians(angle)), center[1] + radius * Math.sin(radians(angle))];
}

/** Degrees that an arc turns through: more than 0, at most 360. */
export function sweepOf(arc: Pick<Arc, "start" | "end">): number {
  return wrapAngle(arc.end - arc.start) || 360;
}

/** The curve as chords, both ends included. */
export function curvePoints(curve: Arc | Circle): Point[] {
  const [start, sweep] = curve.kind === "arc" ? [curve.start, sweepOf(curve)] : [0, 360];
  const steps = Math.ceil(sweep / CHORD_DEGREES);
  return Array.from({ length: steps + 1 }, (_, i) =>
    pointAtAngle(curve.center, curve.radius, start + (sweep * i) / steps),
  );
}

/** Moves a shape's points one by one, as a CAD stretch does: curves and text keep their size. */
export function movePoints(shape: Shape, move: (point: Point) => Point): Shape {
  switch (shape.kind) {
    case "polyline":
      return { ...shape, points: shape.points.map(move) };
    case "fill":
      return { ...shape, loops: shape.loops.map((loop) => loop.map(move)) };
    case "text":
      return { ...shape, at: move(shape.at) };
    default:
      return { ...shape, center: move(shape.center) };
  }
}

/** Dashes scale with the shape and line weights do not. An unevenly scaled curve becomes a polyline. */
export function transformShape(shape: Shape, m: Matrix): Shape {
  if (shape.kind === "text") return transformText(shape, m);
  const move = (point: Point) => applyMatrix(m, point);
  const determinant = m[0] * m[3] - m[1] * m[2];
  const scale = Math.sqrt(Math.abs(determinant));
  const pen = scalePen(shape.pen, scale);
  if (shape.kind === "fill") return movePoints({ ...shape, pen }, move);
  if (shape.kind === "polyline")
    return { kind: "polyline", pen, points: shape.points.map(move), closed: shape.closed, arcs: shape.arcs };
  const uneven = Math.abs(Math.hypot(m[0], m[1]) - scale) + Math.abs(Math.hypot(m[2], m[3]) - scale);
  if (uneven > scale * EPSILON) return { kind: "polyline", pen, points: curvePoints(shape).map(move) };
  const moved = { ...shape, pen, center: move(shape.center), radius: shape.radius * scale };
  if (moved.kind === "circle") return moved;
  const turn = degrees(Math.atan2(m[1], m[0]));
  const [start, end] =
    determinant > 0 ? [turn + moved.start, turn + moved.end] : [turn - moved.end, turn - moved.start];
  return { ...moved, start: wrapAngle(start), end: wrapAngle(end) };
}

export function transformText(text: Text, m: Matrix): Text {
  const { rotation: turned = 0, widthFactor = 1, oblique = 0, mirrored, ...plain } = text;
  const flip = mirrored ? -1 : 1;
  const own: Matrix = [flip * widthFactor, 0, flip * Math.tan(radians(oblique)), 1, 0, 0];
  const [a, b, c, d] = chain(own, rotation(turned), m);
  const run = Math.hypot(a, b) || 1;
  const signedRise = (a * d - b * c) / run;
  const rise = Math.abs(signedRise) || 1;
  const flipped = signedRise < 0;
  const angle = wrapAngle(degrees(flipped ? Math.atan2(-b, -a) : Math.atan2(b, a)));
  const slant = degrees(Math.atan((a * c + b * d) / run / rise));
  return {
    ...plain,
    at: applyMatrix(m, text.at),
    height: text.height * Math.abs(signedRise),
    ...(angle > EPSILON && { rotation: angle }),
    ...(Math.abs(run / rise - 1) > EPSILON && { widthFactor: run / rise }),
    ...(Math.abs(slant) > EPSILON && { oblique: slant }),
    ...(flipped && { mirrored: true }),
  };
}

function scalePen(pen: Pen, scale: number): Pen {
  return pen.dash && scale !== 1 ? { ...pen, dash: pen.dash.map((length) => length * scale) } : pen;
}

function wrapAngle(angle: number): number {
  return ((angle % 360) + 360) % 360;
}
