import { type Box, crossing, grow, overlaps, union, widthOf } from "../../drawing/box.js";
import { pointAlong, type Segment } from "../../drawing/segments.js";
import { line, type Point, type Text } from "../../drawing/shapes.js";
import type { Dimension } from "../../drawing/sheet.js";
import { letteredWidth, textBox } from "../../drawing/text.js";
import { applyMatrix, type Matrix } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { LETTERING } from "../layout/layout.js";
import { centered, write } from "../layout/lettering.js";
import { PENS } from "../layout/pens.js";
import type { Lane, Lanes } from "./measures.js";

type Side = keyof Lanes;

/** Inches of paper. A label reads above its line or, turned, to the left of it. */
export const LANE_PITCH = { roomy: 0.33, tight: 0.24 } as const;
const LABEL_LIFT = 0.055;
const LABEL_DEPTH = LABEL_LIFT + 0.115;
const LABEL_GAP = 0.08;
/** From the door to the first line: farther where the label comes between them. */
const FIRST_LANE = { left: 0.14, top: 0.16, right: 0.28, bottom: 0.28 } as const;
const EXTENSION = { gap: 0.04, overshoot: 0.04 } as const;
const TICK = 0.03;

/** How far the dimensions on one side reach from the door. */
export function reachOf(lanes: Lanes, side: Side, pitch: number): number {
  const count = lanes[side].length;
  if (count === 0) return 0;
  return (
    FIRST_LANE[side] + (count - 1) * pitch + (side === "left" || side === "top" ? LABEL_DEPTH : EXTENSION.overshoot)
  );
}

export interface View {
  readonly toPaper: Matrix;
  /** The door on paper, and the room that its labels may use. */
  readonly door: Box;
  readonly room: Box;
  /** True length, in the order's units, per inch of paper. */
  readonly factor: number;
  /** From one lane to the next. */
  readonly pitch: number;
  readonly typeface: Typeface;
}

type Placed = Pick<Dimension, "direction" | "from" | "to" | "through" | "label"> & { readonly box: Box };

export function dimensions(lanes: Lanes, view: View): Dimension[] {
  const place = (side: Side, clear: Box, room = view.room) =>
    lanes[side].flatMap((_, i) => placeLane(lanes[side], i, side, clear[side], { ...view, room }));
  const upright = (top: number) =>
    (["left", "right"] as const).flatMap((side) => place(side, view.door, { ...view.room, top }));
  // Upright labels may overhang the door's top only if it is too low to hold them.
  const beside = upright(Math.min(view.room.top, view.door.top + FIRST_LANE.top));
  const sides = beside.every(({ box }) => box.bottom >= view.door.bottom) ? beside : upright(view.room.top);
  const ends = (["top", "bottom"] as const).flatMap((side) => {
    const usual = place(side, view.door);
    // Beside a small door the upright labels overhang it, and these must then stand beyond them.
    const clash = usual.some(({ box }) => sides.some((other) => overlaps(box, other.box)));
    return clash ? place(side, union([view.door, ...sides.map(({ box }) => box)])) : usual;
  });
  const placed = [...ends, ...sides];
  const labels = placed.map(({ box }) => grow(box, EXTENSION.gap));
  return placed.map(({ box: _, ...dimension }) => ({
    kind: "dimension",
    pen: PENS.dimension,
    factor: view.factor,
    ...dimension,
    lines: linesOf(dimension, labels),
  }));
}

function placeLane(lanes: readonly Lane[], index: number, side: Side, clear: number, view: View): Placed[] {
  const { toPaper, door, room, pitch, typeface } = view;
  const lane = lanes[index] ?? [];
  const upright = side === "left" || side === "right";
  const outward = side === "left" || side === "bottom" ? -1 : 1;
  const level = clear + outward * (FIRST_LANE[side] + index * pitch);
  const point = (along: number, across: number): Point => (upright ? [across, along] : [along, across]);
  const onPaper = (value: number) => applyMatrix(toPaper, [value, value])[upright ? 1 : 0];
  const width = (text: string) => letteredWidth(text, LETTERING.body, typeface);

  const limit = upright ? room.top : room.right;
  const crossings = lanes.slice(index).flatMap((each) => each.flatMap(({ from, to }) => [onPaper(from), onPaper(to)]));

  const labels = lane.map(({ from, to, length, words }) => {
    const [start, end] = [onPaper(from), onPaper(to)];
    const full = `${length} ${words}`.trim();
    // Words that overhang their own measure would seem to belong to its neighbour.
    const text = lane.length > 1 && width(full) + LABEL_GAP > end - start ? length : full;
    const half = (width(text) + LABEL_GAP) / 2;
    const farthest = lane.length > 1 ? end - half : Math.min(end + half + pitch, limit - half);
    const middle = clearPlace((start + end) / 2, half, [start, farthest], crossings);
    return { start, end, text, half, middle };
  });
  // Past the door's sides, a level label could meet an upright one.
  const within = !upright && labels.reduce((sum, { half }) => sum + 2 * half, 0) <= widthOf(door);
  let floor = upright ? door.bottom : within ? door.left : room.left;
  for (const label of labels) {
    label.middle = Math.max(label.middle, floor + label.half);
    floor = label.middle + label.half;
  }
  // Under the door, a lone label that stands beside its measure must not be pushed back onto it.
  let ceiling = within && !(side === "bottom" && lane.length === 1) ? door.right : limit;
  for (const label of labels.toReversed()) {
    label.middle = Math.min(label.middle, ceiling - label.half);
    ceiling = label.middle - label.half;
  }

  return labels.map(({ start, end, text, middle }) => {
    const at = point(middle, level + (upright ? -LABEL_LIFT : LABEL_LIFT));
    const label: Text = write(text, at, {
      pen: PENS.dimension,
      ...centered(LETTERING.body),
      ...(upright && { rotation: 90 }),
    });
    const origin = door[side] + outward * EXTENSION.gap;
    return {
      direction: upright ? "vertical" : "horizontal",
      from: point(start, origin),
      to: point(end, origin),
      through: point(end, level),
      label,
      box: textBox(label, typeface),
    };
  });
}

/** The place nearest `middle`, within a range, where no extension line crosses a label. With none, `middle`. */
function clearPlace(middle: number, half: number, [from, to]: [number, number], crossings: readonly number[]): number {
  const isClear = (at: number) => crossings.every((line) => Math.abs(line - at) >= half - 1e-9);
  const places = [middle, ...crossings.flatMap((line) => [line - half, line + half])];
  const clear = places.filter((at) => at > from && at <= to + 1e-9 && isClear(at));
  return clear.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))[0] ?? middle;
}

function linesOf({ direction, from, to, through }: Omit<Placed, "box">, labels: readonly Box[]): Dimension["lines"] {
  const upright = direction === "vertical";
  const onLine = (point: Point, past = 0): Point => {
    const axis = upright ? 0 : 1;
    const level = through[axis] + Math.sign(through[axis] - point[axis]) * past;
    return upright ? [level, point[1]] : [point[0], level];
  };
  const extensions: Segment[] = [
    [from, onLine(from, EXTENSION.overshoot)],
    [to, onLine(to, EXTENSION.overshoot)],
  ];
  const ticks = [onLine(from), onLine(to)].map(([x, y]) => line(PENS.tick, [x - TICK, y - TICK], [x + TICK, y + TICK]));
  return [
    line(PENS.dimension, onLine(from), onLine(to)),
    ...labels.reduce(breakAround, extensions).map((segment) => line(PENS.dimension, ...segment)),
    ...ticks,
  ];
}

/** An extension line stops short of a label rather than strike it through. */
function breakAround(segments: Segment[], label: Box): Segment[] {
  if (!segments.some((segment) => crossing(label, segment[0], segment[1]))) return segments;
  return segments.flatMap((segment) => {
    const inside = crossing(label, ...segment);
    if (!inside) return [segment];
    const before: Segment[] = inside[0] > 0 ? [[segment[0], pointAlong(segment, inside[0])]] : [];
    return inside[1] < 1 ? [...before, [pointAlong(segment, inside[1]), segment[1]]] : before;
  });
}
