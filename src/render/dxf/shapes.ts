import type { Arc, Circle, Fill, Point, Polyline, Shape, Text } from "../../drawing/shapes.js";
import { textMatrix } from "../../drawing/text.js";
import { applyMatrix, sweepOf } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { type DxfEntity, TEXT_STYLE } from "./content.js";
import type { Layers } from "./layers.js";
import { literalText, splitToFit } from "./literal-text.js";
import { point, rising, type Tag } from "./tags.js";

/** What it takes to turn a shape into entities. */
export interface Drafting {
  readonly layers: Layers;
  readonly typeface: Typeface;
}

type Geometry = Pick<DxfEntity, "type" | "tags">;

const POLYLINE_FLAG = { closed: 1, dashesRunOn: 128 } as const;
const POLYLINE_BOUNDARY = 2;
const MIRRORED = 2;
const ALIGNMENT = { left: 0, center: 1, right: 2 } as const;

export function shapeEntities(shape: Shape, { layers, typeface }: Drafting): DxfEntity[] {
  return geometryOf(shape, typeface).map(({ type, tags }) => ({ type, tags, ...layers.propertiesOf(shape.pen) }));
}

/** A point in the plane of the sheet. */
export function flat(code: number, [x, y]: Point): Tag[] {
  return point(code, [x, y, 0]);
}

/** What TEXT, ATTDEF and ATTRIB have in common. `value` is already escaped. */
export function textTags(text: Text, value: string, typeface: Typeface): Tag[] {
  const { widthFactor = 1, oblique = 0 } = text;
  return [
    [100, "AcDbText"],
    // CAD draws from the start of the baseline, and uses the alignment point only once the text is edited.
    ...flat(10, applyMatrix(textMatrix(text, typeface), [0, 0])),
    [40, text.height],
    [1, value],
    [50, text.rotation ?? 0],
    [41, clamp(widthFactor, 0.01, 100)],
    [51, clamp(oblique, -85, 85)],
    [7, text.bold ? TEXT_STYLE.bold : TEXT_STYLE.regular],
    [71, text.mirrored ? MIRRORED : 0],
    [72, ALIGNMENT[text.align ?? "left"]],
    ...(text.align ? flat(11, text.at) : []),
  ];
}

/** Nothing for a shape without size, which CAD's audit would call an error. */
function geometryOf(shape: Shape, typeface: Typeface): Geometry[] {
  switch (shape.kind) {
    case "polyline":
      return polyline(shape);
    case "fill":
      return hatch(shape);
    case "text":
      return shape.text && shape.height > 0 ? text(shape, typeface) : [];
    default:
      return shape.radius > 0 ? [curve(shape)] : [];
  }
}

function polyline({ points, closed, arcs = [] }: Polyline): Geometry[] {
  const [from, to] = points;
  if (!from || !to) return [];
  if (points.length === 2) return [{ type: "LINE", tags: [[100, "AcDbLine"], ...flat(10, from), ...flat(11, to)] }];
  const flags = POLYLINE_FLAG.dashesRunOn | (closed ? POLYLINE_FLAG.closed : 0);
  const corners = points.flatMap((at, i): Tag[][] => {
    if (arcs.some(([from, to]) => i > from && i < to)) return [];
    const [, end] = arcs.find(([from]) => from === i) ?? [];
    return [end === undefined ? point(10, at) : [...point(10, at), [42, bulgeOf(points.slice(i, end + 1))]]];
  });
  return [{ type: "LWPOLYLINE", tags: [[100, "AcDbPolyline"], [90, corners.length], [70, flags], ...corners.flat()] }];
}

/** The tangent of a quarter of the arc's angle, which is twice the turn between the chords to any point on it. */
function bulgeOf(arc: readonly Point[]): number {
  const [from = [0, 0], on = from, to = on] = [arc[0], arc[arc.length >> 1], arc.at(-1)];
  const [a, b, c, d] = [on[0] - from[0], on[1] - from[1], to[0] - on[0], to[1] - on[1]];
  return Math.tan(Math.atan2(a * d - b * c, a * c + b * d) / 2);
}

function curve(shape: Arc | Circle): Geometry {
  const circle: Tag[] = [[100, "AcDbCircle"], ...flat(10, shape.center), [40, shape.radius]];
  if (shape.kind === "circle" || sweepOf(shape) === 360) return { type: "CIRCLE", tags: circle };
  return { type: "ARC", tags: [...circle, [100, "AcDbArc"], [50, shape.start], [51, shape.end]] };
}

function hatch(fill: Fill): Geometry[] {
  const loops = fill.loops.filter((loop) => loop.length > 2);
  if (loops.length === 0) return [];
  const tags: Tag[] = [
    [100, "AcDbHatch"],
    ...flat(10, [0, 0]),
    ...point(210, [0, 0, 1]),
    ...rising({ 2: "SOLID", 70: 1, 71: 0, 91: loops.length }),
  ];
  for (const loop of loops) {
    tags.push([92, POLYLINE_BOUNDARY], [72, 0], [73, 1], [93, loop.length]); // straight edges, closed
    for (const [x, y] of loop) tags.push([10, x], [20, y]);
    tags.push([97, 0]);
  }
  tags.push([75, 0], [76, 1], [98, 0]); // a loop inside another is a hole
  return [{ type: "HATCH", tags }];
}

/** A line too long for one DXF string becomes several texts, end to end. */
function text(whole: Text, typeface: Typeface): Geometry[] {
  const pieces = splitToFit(whole.text, literalText);
  const { align: _, ...fromLeft } = whole;
  return pieces.map((piece, i) => {
    const before = typeface.width(pieces.slice(0, i).join(""), whole.bold);
    const placed =
      pieces.length === 1 ? whole : { ...fromLeft, at: applyMatrix(textMatrix(whole, typeface), [before, 0]) };
    return { type: "TEXT", tags: [...textTags(placed, literalText(piece), typeface), [100, "AcDbText"]] };
  });
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
