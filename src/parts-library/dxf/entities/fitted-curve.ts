import type { Point } from "../../../drawing/shapes.js";
import { distance, pairs } from "../coordinates.js";

export const CHORDS_PER_SPAN = 16;

/** A closed curve is fitted with this many points repeated past each end, by when the ends no longer pull on it. */
const OVERLAP = 8;

const FREE: Point = [0, 0];

/**
 * The cubic spline through some points, by chord length, as chords. `ends` gives its direction at the start and
 * at the end, where 0,0 leaves it free. With a `power`, each span counts as that power of its chord's length, and
 * the ends give speed as well as direction.
 */
export function curveThrough(
  given: readonly Point[],
  ends: "closed" | readonly [Point, Point],
  power?: number,
): Point[] {
  const closed = ends === "closed";
  const spans = pairs(given, closed).filter(([from, to]) => distance(from, to) > 0);
  const overlap = closed && spans.length > 0 ? OVERLAP : 0;
  const padded = Array.from({ length: spans.length + 2 * overlap }, (_, index) => index - overlap).flatMap((index) => {
    const span = spans.at(index % spans.length);
    return span ? [span] : [];
  });
  const [xs, ys] = ([0, 1] as const).map((axis) => slopes(padded, axis, closed ? [FREE, FREE] : ends, power));
  return spans.flatMap(([from, to], index) => {
    const length = distance(from, to) ** (power ?? 1);
    const hermite = (axis: 0 | 1, t: number) => {
      const [leaving = 0, arriving = 0] = (axis ? ys : xs)?.slice(index + overlap, index + overlap + 2) ?? [];
      const bend = length * t * (1 - t) * (leaving * (1 - t) - arriving * t);
      return from[axis] + (to[axis] - from[axis]) * t * t * (3 - 2 * t) + bend;
    };
    const shares = Array.from({ length: CHORDS_PER_SPAN + 1 }, (_, chord) => chord / CHORDS_PER_SPAN);
    return shares.slice(index ? 1 : 0).map((t): Point => [hermite(0, t), hermite(1, t)]);
  });
}

/** The slope at each point that keeps the curvature continuous: a tridiagonal system, solved in two sweeps. */
function slopes(
  spans: readonly [Point, Point][],
  axis: 0 | 1,
  ends: readonly [Point, Point],
  power?: number,
): number[] {
  const terms = (span: [Point, Point] | undefined) => {
    const weight = span ? 1 / distance(...span) ** (power ?? 1) : 0;
    return { weight, rise: span ? 3 * (span[1][axis] - span[0][axis]) * weight * weight : 0 };
  };
  const rows: { upper: number; value: number }[] = [];
  for (let index = 0; index <= spans.length; index++) {
    const end = index === 0 ? ends[0] : index === spans.length ? ends[1] : FREE;
    const [before, after] = [terms(spans[index - 1]), terms(spans[index])];
    const { upper, value } = rows.at(-1) ?? { upper: 0, value: 0 };
    const pivot = 2 * (before.weight + after.weight) - before.weight * upper;
    rows.push(
      end.some(Boolean)
        ? { upper: 0, value: end[axis] / (power === undefined ? Math.hypot(...end) : 1) }
        : { upper: after.weight / pivot, value: (before.rise + after.rise - before.weight * value) / pivot },
    );
  }
  const backward: number[] = [];
  for (const { upper, value } of rows.toReversed()) backward.push(value - upper * (backward.at(-1) ?? 0));
  return backward.reverse();
}
