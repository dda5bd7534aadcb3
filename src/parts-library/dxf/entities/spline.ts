import type { Point, Shape } from "../../../drawing/shapes.js";
import type { Budget } from "../budget.js";
import { NO_PEN } from "../coordinates.js";
import type { Reading } from "../reading.js";
import type { DxfRecord } from "../record.js";
import { CHORDS_PER_SPAN, curveThrough } from "./fitted-curve.js";

/** A group code of our own. A DWG may space fit points otherwise than by chord, where a DXF has control points. */
export const CHORD_POWER = 149;

/** A control point times its weight, and the weight. */
type Weighted = readonly [x: number, y: number, weight: number];

export function readSpline(entity: DxfRecord, { budget }: Reading): Shape[] {
  const points = splinePoints(
    entity,
    { degree: entity.number(71, 3), weights: entity.numbers(41), closed: entity.flag(70, 1) },
    budget,
  );
  return points.length > 1 ? [{ kind: "polyline", pen: NO_PEN, points }] : [];
}

/** For a SPLINE or a hatch's spline edge, which share all their group codes but those of `form`. */
export function splinePoints(
  record: DxfRecord,
  form: { degree: number; weights: readonly number[]; closed: boolean },
  budget: Budget,
): Point[] {
  const controls = record.points(10).map(([x, y], index): Weighted => {
    const weight = Math.abs(form.weights[index] ?? 1) || 1;
    return [x * weight, y * weight, weight];
  });
  if (controls.length < 2) {
    const fitPoints = record.points(11);
    budget.spendPoints(fitPoints.length * CHORDS_PER_SPAN, record);
    const power = record.has(CHORD_POWER) ? record.number(CHORD_POWER) : undefined;
    return curveThrough(fitPoints, form.closed ? "closed" : [record.point(12), record.point(13)], power);
  }
  const degree = Math.max(1, Math.min(Math.round(form.degree), controls.length - 1));
  const knots = usableKnots(record.numbers(40), controls.length, degree);
  const chords = degree === 1 ? 1 : CHORDS_PER_SPAN;
  const points: Point[] = [];
  for (let span = degree; span < controls.length; span++) {
    const [from = 0, to = 0] = knots.slice(span, span + 2);
    if (from === to) continue;
    // The work for each point grows with the square of the degree.
    budget.spendPoints(chords * Math.ceil((degree / 3) ** 2), record);
    for (let chord = points.length ? 1 : 0; chord <= chords; chord++) {
      points.push(deBoor(controls, knots, degree, span, from + ((to - from) * chord) / chords));
    }
  }
  return points;
}

/** The file's knots if they fit the control points, or else even ones that reach both ends. */
function usableKnots(given: readonly number[], controls: number, degree: number): readonly number[] {
  const count = controls + degree + 1;
  const rising = given.every((knot, index) => knot >= (given[index - 1] ?? knot) - 1e-9);
  if (given.length === count && rising && given[degree] !== given[controls]) return given;
  return Array.from({ length: count }, (_, index) => Math.min(Math.max(index, degree), controls));
}

function deBoor(
  controls: readonly Weighted[],
  knots: readonly number[],
  degree: number,
  span: number,
  t: number,
): Point {
  const blend = controls.slice(span - degree, span + 1);
  for (let round = 1; round <= degree; round++) {
    for (let index = degree; index >= round; index--) {
      const low = knots[span - degree + index] ?? 0;
      const high = knots[span + 1 + index - round] ?? 0;
      const share = high > low ? (t - low) / (high - low) : 0;
      const [a, b] = [blend[index - 1], blend[index]];
      if (a && b)
        blend[index] = [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share];
    }
  }
  const [x, y, weight] = blend[degree] ?? [0, 0, 1];
  return [x / weight, y / weight];
}
