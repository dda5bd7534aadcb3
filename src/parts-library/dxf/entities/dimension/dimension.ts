import { line, type Point, type Shape } from "../../../../drawing/shapes.js";
import { applyMatrix, degrees, radians } from "../../../../drawing/transform.js";
import { bearing, distance, extrusionOf, NO_PEN, placed, planeOf, step } from "../../coordinates.js";
import type { DimensionStyle } from "../../dimension-style.js";
import type { Reading } from "../../reading.js";
import type { DxfRecord } from "../../record.js";
import { wrapDegrees } from "../curves.js";
import { isTick, terminator } from "./arrows.js";
import { Label } from "./label.js";
import { angleWords, lengthWords } from "./wording.js";

const [ROTATED, ALIGNED, TWO_LINES, DIAMETER, RADIUS, THREE_POINTS, ORDINATE] = [0, 1, 2, 3, 4, 5, 6];
const MEASURES_X = 64;
const [RIGHT_ANGLE, TURN] = [Math.PI / 2, 2 * Math.PI];
const ARC_STEPS = 180;

/** Everything here is in the dimension's own plane, and angles are in radians. */
interface Dimension {
  readonly entity: DxfRecord;
  readonly style: DimensionStyle;
  point(code: number): Point;
  label(measurement: string): Label;
}

type Segment = readonly [Point, Point];

const KINDS = new Map<number, (dimension: Dimension, kind: number) => Shape[]>([
  [ROTATED, linear],
  [ALIGNED, linear],
  [TWO_LINES, angular],
  [THREE_POINTS, angular],
  [DIAMETER, radial],
  [RADIUS, radial],
  [ORDINATE, ordinate],
]);

/** A dimension from its points and its style. Nothing, if they do not describe one that lies flat. */
export function drawDimension(entity: DxfRecord, reading: Reading): readonly Shape[] {
  const kind = entity.number(70) & 15;
  if (Math.abs(extrusionOf(entity)[2]) < 1 - 1e-9) return [];
  const plane = planeOf(entity, 0);
  const style = reading.styles.dimension(entity);
  const dimension: Dimension = {
    entity,
    style,
    point: (code) => applyMatrix([plane[0], plane[2], plane[1], plane[3], 0, 0], entity.point(code)),
    label: (measurement) => new Label(measurement, entity, style, reading),
  };
  const shapes = KINDS.get(kind)?.(dimension, kind) ?? [];
  reading.budget.spendShapes(shapes.length, entity);
  return placed(shapes, plane);
}

function linear({ entity, style, point, label }: Dimension, kind: number): Shape[] {
  const [through, first, second] = [point(10), point(13), point(14)];
  if (distance(first, second) === 0) return [];
  const along = kind === ALIGNED ? bearing(first, second) : radians(entity.number(50));
  const lean = radians(entity.number(52) % 180) || RIGHT_ANGLE;
  const foot = (origin: Point) =>
    step(origin, along + lean, offset(origin, through, along + RIGHT_ANGLE) / Math.sin(lean));
  const words = lengthWords(Math.abs(offset(first, second, along)), style);
  return [
    ...extension(first, foot(first), style, 0),
    ...extension(second, foot(second), style, 1),
    ...dimensionLine([foot(first), foot(second)], [0, 1], label(words), style),
  ];
}

function radial({ style, point, label }: Dimension, kind: number): Shape[] {
  const ends = [point(10), point(15)] as const;
  if (distance(...ends) === 0) return [];
  const words = lengthWords(distance(...ends), style, kind === RADIUS ? "R" : "Ø");
  return dimensionLine(ends, kind === RADIUS ? [1] : [0, 1], label(words), style);
}

/** Arrows and text that do not fit between the ends go outside them. */
function dimensionLine(ends: Segment, arrows: readonly (0 | 1)[], label: Label, style: DimensionStyle): Shape[] {
  const [from] = ends;
  const [along, length] = [bearing(...ends), distance(...ends)];
  const room = arrows.filter((end) => !isTick(style, end)).length * style.arrowSize;
  const place = label.given && offset(from, label.given, along);
  const inside =
    place === undefined
      ? 2 * label.reach(label.turn(along, style.levelInside), along) + room <= length
      : place >= 0 && place <= length;
  const turn = label.turn(along, inside ? style.levelInside : style.levelOutside);
  const reach = label.reach(turn, along);
  const at = place ?? (inside ? length / 2 : length + 2 * style.arrowSize + reach);
  const middle = label.middleAt(step(from, along, at), along, turn);
  const flipped = room > length;
  const overrun = (end: 0 | 1) => {
    if (!arrows.includes(end)) return 0;
    return isTick(style, end) ? style.lineOverrun : flipped ? 2 * style.arrowSize : 0;
  };
  const start = step(from, along, Math.min(-overrun(0), inside ? 0 : at - reach));
  const stop = step(from, along, Math.max(length + overrun(1), inside ? 0 : at + reach));
  return [
    ...label.around(start, stop, middle, turn),
    ...arrows.flatMap((end) => terminator(ends[end], along + (flipped === (end === 0) ? Math.PI : 0), style, end)),
    ...label.texts(middle, turn),
  ];
}

function angular({ entity, style, point, label }: Dimension, kind: number): Shape[] {
  const twoLines = kind === TWO_LINES;
  const first: Segment = twoLines ? [point(13), point(14)] : [point(13), point(13)];
  const second: Segment = twoLines ? [point(15), point(10)] : [point(14), point(14)];
  const center = twoLines ? meeting(first, second) : point(15);
  const onArc = twoLines ? entity.point(16) : point(10);
  if (!center || distance(center, onArc) === 0) return [];
  const radius = distance(center, onArc);
  // The angle that is meant lies between the nearest leg on each side of the arc's point.
  const legs = [first, second].flatMap((leg, index) => {
    const angles = twoLines ? [bearing(...leg), bearing(leg[1], leg[0])] : [bearing(center, leg[0])];
    return angles.map((angle) => ({ leg, end: index as 0 | 1, angle, past: wrapped(angle - bearing(center, onArc)) }));
  });
  legs.sort((a, b) => a.past - b.past);
  const [from, to] = [legs.at(-1), legs[0]];
  const sweep = from && to ? wrapped(to.angle - from.angle) : 0;
  if (!from || !to || sweep === 0) return [];

  const text = label(angleWords(degrees(sweep), style));
  const on = (share: number) => step(center, from.angle + sweep * share, radius);
  const along = bearing(center, text.given ?? on(0.5)) + RIGHT_ANGLE;
  const turn = text.turn(along, style.levelInside);
  const middle = text.middleAt(on(0.5), along, turn);
  const steps = Array.from({ length: ARC_STEPS }, (_, index) => index / ARC_STEPS);
  const hidden = steps.filter((share) => text.crossing(on(share), on(share + 1 / ARC_STEPS), middle, turn));
  const arc = (low: number, high: number): Shape[] => {
    const angle = (share: number) => wrapDegrees(degrees(from.angle + sweep * share));
    return high - low > 1e-9 ? [{ kind: "arc", pen: NO_PEN, center, radius, start: angle(low), end: angle(high) }] : [];
  };
  // An arrow lies on the chord of the arc beneath it.
  const inward = RIGHT_ANGLE + Math.asin(Math.min(1, Math.abs(style.arrowSize) / (2 * radius)));
  return [
    ...arc(0, hidden[0] ?? 1),
    ...arc((hidden.at(-1) ?? 1) + 1 / ARC_STEPS, 1),
    ...[from, to].flatMap(({ leg, end, angle }, index) => {
      const reaches = leg.map((it) => offset(center, it, angle));
      const nearest = Math.min(Math.max(radius, Math.min(...reaches)), Math.max(...reaches));
      return [
        ...extension(step(center, angle, nearest), on(index), style, end),
        ...terminator(on(index), angle + (index ? -inward : inward), style, end),
      ];
    }),
    ...text.texts(middle, turn),
  ];
}

function ordinate({ entity, style, point, label }: Dimension): Shape[] {
  const [origin, feature, end] = [point(10), point(13), point(14)];
  if (distance(feature, end) === 0) return [];
  const axis = (entity.flag(70, MEASURES_X) ? 0 : RIGHT_ANGLE) - radians(entity.number(51));
  const along = axis + (offset(feature, end, axis + RIGHT_ANGLE) < 0 ? -RIGHT_ANGLE : RIGHT_ANGLE);
  const length = offset(feature, end, along);
  const leg = Math.min(2 * style.arrowSize, length / 3);
  const jogs = Math.abs(offset(feature, end, axis)) > length * 1e-9;
  const jog = jogs ? [step(feature, along, length - 2 * leg), step(end, along, -leg)] : [];
  const text = label(lengthWords(Math.abs(offset(origin, feature, axis)), style));
  const turn = text.turn(along, false);
  const points = [step(feature, along, Math.min(style.extensionOffset, length / 3)), ...jog, end];
  return [
    { kind: "polyline", pen: NO_PEN, points },
    ...text.texts(text.given ?? step(end, along, text.reach(turn, along)), turn),
  ];
}

function extension(origin: Point, foot: Point, style: DimensionStyle, end: 0 | 1): Shape[] {
  const suppressed = end ? style.noSecondExtension : style.noFirstExtension;
  if (suppressed || distance(origin, foot) <= Math.max(style.extensionOffset, 1e-9)) return [];
  const along = bearing(origin, foot);
  return [line(NO_PEN, step(origin, along, style.extensionOffset), step(foot, along, style.extensionOverrun))];
}

/** How far `to` is past `from` in this direction. */
function offset(from: Point, to: Point, direction: number): number {
  return (to[0] - from[0]) * Math.cos(direction) + (to[1] - from[1]) * Math.sin(direction);
}

function meeting(first: Segment, second: Segment): Point | undefined {
  const [along, other] = [bearing(...first), bearing(...second)];
  const slant = Math.sin(along - other);
  if (Math.abs(slant) < 1e-9) return undefined;
  return step(first[0], along, offset(first[0], second[0], other + RIGHT_ANGLE) / slant);
}

function wrapped(angle: number): number {
  return ((angle % TURN) + TURN) % TURN;
}
