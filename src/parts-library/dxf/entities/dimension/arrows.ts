import { line, type Point, type Shape } from "../../../../drawing/shapes.js";
import { NO_PEN, step } from "../../coordinates.js";
import type { DimensionStyle } from "../../dimension-style.js";
import { ellipsePoints } from "../curves.js";

/** The usual closed, filled arrow: a third as wide as it is long. */
export function arrowhead(tip: Point, back: number, size: number): Shape {
  return { kind: "fill", pen: NO_PEN, loops: [[tip, barb(tip, back, size, 1), barb(tip, back, size, -1)]] };
}

/** Whether it is a mark across the line, which needs no room along it. */
export function isTick(style: DimensionStyle, end: 0 | 1): boolean {
  return style.tickSize > 0 || /^_?(OBLIQUE|ARCHTICK)$/.test(style.arrows[end]);
}

/** What ends a dimension line at `tip`. `back` is the direction of the arrow's tail, in radians. */
export function terminator(tip: Point, back: number, style: DimensionStyle, end: 0 | 1): Shape[] {
  const size = style.arrowSize;
  const name = style.arrows[end].replace(/^_/, "");
  if (isTick(style, end)) {
    const reach = (style.tickSize || size / 2) * Math.SQRT2;
    return [line(NO_PEN, step(tip, back + Math.PI / 4, reach), step(tip, back + Math.PI / 4, -reach))];
  }
  if (name === "NONE" || !(size > 0)) return [];
  if (/^(DOT|DOTSMALL)$/.test(name)) {
    const radius = size / (name === "DOT" ? 2 : 4);
    return [{ kind: "fill", pen: NO_PEN, loops: [ellipsePoints(tip, [radius, 0], [0, radius], 0, 2 * Math.PI)] }];
  }
  if (!/^(OPEN\d*|CLOSED|CLOSEDBLANK)$/.test(name)) return [arrowhead(tip, back, size)];
  const points = [barb(tip, back, size, 1), tip, barb(tip, back, size, -1)];
  return [{ kind: "polyline", pen: NO_PEN, points, closed: name.startsWith("CLOSED") }];
}

function barb(tip: Point, back: number, size: number, side: number): Point {
  return step(step(tip, back, size), back + Math.PI / 2, (side * size) / 6);
}
