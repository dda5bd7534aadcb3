import {
  type Hatch,
  type HatchBoundaryPath,
  HatchBoundaryPathArc,
  type HatchBoundaryPathEdge,
  HatchBoundaryPathEllipse,
  HatchBoundaryPathLine,
  HatchBoundaryPathPolyline,
  HatchBoundaryPathSpline,
} from "@node-projects/acad-ts";
import { degrees } from "../../drawing/transform.js";
import { pairs } from "../dxf/coordinates.js";
import { each, repeated, tag, tags } from "./tag-text.js";

const POLYLINE = 2;

export function hatchTags(hatch: Hatch): string {
  const { pattern, paths } = hatch;
  return [
    tags({ 2: pattern?.name, 30: hatch.elevation, 70: hatch.isSolid, 91: paths.length }),
    each(paths, pathTags),
    tag(75, hatch.style),
    tags({ 41: hatch.patternScale || 1, 52: degrees(hatch.patternAngle), 450: hatch.gradientColor?.enabled }),
    each(
      pattern?.lines,
      ({ angle, basePoint, offset, dashLengths }) =>
        tag(53, degrees(angle)) +
        tags({ 43: basePoint.x, 44: basePoint.y, 45: offset.x, 46: offset.y }) +
        repeated(49, dashLengths),
    ),
  ].join("");
}

function pathTags({ flags, edges }: HatchBoundaryPath): string {
  const [first] = edges;
  if (!(first instanceof HatchBoundaryPathPolyline)) {
    // Programs give an elliptical edge's ends as parameters or as true angles. Only the right reading closes the loop.
    const byParameter = gapsIn(edges, true) <= gapsIn(edges, false);
    return tag(92, flags & ~POLYLINE) + each(edges, (edge) => edgeTags(edge, byParameter));
  }
  // The library keeps a vertex's bulge as its z.
  return tag(92, flags | POLYLINE) + each(first.vertices, ({ x, y, z }) => tags({ 10: { x, y }, 42: z }));
}

function gapsIn(edges: readonly HatchBoundaryPathEdge[], byParameter: boolean): number {
  const ends = edges.map((edge) => endsOf(edge, byParameter));
  return pairs(ends, true).reduce(
    (sum, [these, those]) =>
      sum + Math.min(...these.flatMap((a) => those.map((b) => Math.hypot(a.x - b.x, a.y - b.y)))),
    0,
  );
}

function endsOf(edge: HatchBoundaryPathEdge, byParameter: boolean): { x: number; y: number }[] {
  if (edge instanceof HatchBoundaryPathLine) return [edge.start, edge.end];
  if (edge instanceof HatchBoundaryPathSpline)
    return [edge.controlPoints[0], edge.controlPoints.at(-1)].flatMap((it) => it ?? []);
  if (!(edge instanceof HatchBoundaryPathArc || edge instanceof HatchBoundaryPathEllipse)) return [];
  const round = edge instanceof HatchBoundaryPathArc;
  const [major, ratio] = round ? [{ x: edge.radius, y: 0 }, 1] : [edge.majorAxisEndPoint, edge.minorToMajorRatio];
  return [edge.startAngle, edge.endAngle].map((given) => {
    const parameter = byParameter ? given : Math.atan2(Math.sin(given), Math.cos(given) * ratio);
    const [along, across] = [Math.cos(parameter), Math.sin(parameter) * (edge.counterClockWise ? ratio : -ratio)];
    return {
      x: edge.center.x + major.x * along - major.y * across,
      y: edge.center.y + major.y * along + major.x * across,
    };
  });
}

function edgeTags(edge: HatchBoundaryPathEdge, byParameter: boolean): string {
  const type = tag(72, edge.type);
  if (edge instanceof HatchBoundaryPathLine) return type + tags({ 10: edge.start, 11: edge.end });
  if (edge instanceof HatchBoundaryPathArc) {
    return (
      type +
      tags({
        10: edge.center,
        40: edge.radius,
        50: degrees(edge.startAngle),
        51: degrees(edge.endAngle),
        73: edge.counterClockWise,
      })
    );
  }
  if (edge instanceof HatchBoundaryPathEllipse) {
    const { center, majorAxisEndPoint, minorToMajorRatio: ratio, startAngle, endAngle } = edge;
    const angle = (parameter: number) => {
      if (!byParameter) return degrees(parameter);
      const turn = Math.atan2(Math.sin(parameter) * ratio, Math.cos(parameter));
      return degrees(turn + 2 * Math.PI * Math.round((parameter - turn) / (2 * Math.PI)));
    };
    return (
      type +
      tags({
        10: center,
        11: majorAxisEndPoint,
        40: ratio,
        50: angle(startAngle),
        51: angle(endAngle),
        73: edge.counterClockWise,
      })
    );
  }
  if (!(edge instanceof HatchBoundaryPathSpline)) return "";
  return [
    type + tags({ 12: edge.startTangent, 13: edge.endTangent, 94: edge.degree }),
    repeated(40, edge.knots),
    each(edge.controlPoints, ({ x, y, z }) => tags({ 10: { x, y }, 42: edge.isRational ? z : 1 })),
    repeated(11, edge.fitPoints),
  ].join("");
}
