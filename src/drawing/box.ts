import type { Point } from "./shapes.js";

export interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

/** Around no points, the box is inside out: it overlaps nothing and adds nothing to a union. */
export function boxAround(points: Iterable<Point>): Box {
  let left = Infinity;
  let bottom = Infinity;
  let right = -Infinity;
  let top = -Infinity;
  for (const { 0: x, 1: y } of points) {
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  return { left, bottom, right, top };
}

export function isEmpty(box: Box): boolean {
  return box.left > box.right;
}

export function union(boxes: readonly Box[]): Box {
  return boxAround(boxes.flatMap((box) => (isEmpty(box) ? [] : corners(box))));
}

/** Counter-clockwise from the lower left. */
export function corners({ left, bottom, right, top }: Box): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

export function widthOf(box: Box): number {
  return box.right - box.left;
}

export function heightOf(box: Box): number {
  return box.top - box.bottom;
}

export function centerOf(box: Box): Point {
  return [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
}

/** A negative margin shrinks it. */
export function grow(box: Box, margin: number): Box {
  return { left: box.left - margin, bottom: box.bottom - margin, right: box.right + margin, top: box.top + margin };
}

/** Boxes that only touch do not overlap. */
export function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    inner.left >= outer.left && inner.right <= outer.right && inner.bottom >= outer.bottom && inner.top <= outer.top
  );
}

/** The stretch of a segment that lies inside a box, as fractions of its length. */
export function crossing(box: Box, from: Point, to: Point): [enter: number, leave: number] | undefined {
  if (Math.max(from[0], to[0]) <= box.left || Math.min(from[0], to[0]) >= box.right) return undefined;
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1] as const) {
    const low = (axis === 0 ? box.left : box.bottom) - from[axis];
    const high = (axis === 0 ? box.right : box.top) - from[axis];
    const run = to[axis] - from[axis];
    if (run === 0) {
      if (low >= 0 || high <= 0) return undefined;
    } else {
      enter = Math.max(enter, Math.min(low / run, high / run));
      leave = Math.min(leave, Math.max(low / run, high / run));
    }
  }
  return enter < leave ? [enter, leave] : undefined;
}
