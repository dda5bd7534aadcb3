import type { Point, Shape } from "../../../drawing/shapes.js";
import { bearing, distance, NO_PEN, step } from "../coordinates.js";
import type { Reading } from "../reading.js";
import type { DxfRecord } from "../record.js";
import { arrowhead } from "./dimension/arrows.js";
import { CHORDS_PER_SPAN, curveThrough } from "./fitted-curve.js";

export function readLeader(entity: DxfRecord, { styles, budget, omissions }: Reading): Shape[] {
  const vertices = entity.points(10);
  const [tip, second] = vertices;
  const [beforeLast, last] = vertices.slice(-2);
  if (!tip || !second || !beforeLast || !last) return [];
  const style = styles.dimension(entity);

  budget.spendPoints(vertices.length * CHORDS_PER_SPAN, entity);
  const curved = entity.number(72) === 1;
  const points = curved ? curveThrough(vertices, [between(tip, second), between(beforeLast, last)]) : vertices;
  const underlines = entity.number(73, 3) === 0 && style.textAbove && entity.number(75, 1) === 1;
  if (underlines && entity.number(41, 1) === 0) omissions.count("Not drawn", "line under a LEADER's text");
  if (underlines && entity.number(41) > 0) {
    const reach = (entity.number(41) + style.textGap) * (entity.number(74, 1) === 1 ? -1 : 1);
    points.push(step(last, Math.atan2(entity.number(221), entity.number(211, 1)), reach));
  }
  if (points.length < 2) return [];
  const path: Shape = { kind: "polyline", pen: NO_PEN, points };
  const hasArrow = entity.number(71, 1) === 1 && style.arrowSize > 0 && distance(tip, second) > 0;
  return hasArrow ? [path, arrowhead(tip, bearing(tip, second), style.arrowSize)] : [path];
}

function between(from: Point, to: Point): Point {
  return [to[0] - from[0], to[1] - from[1]];
}
