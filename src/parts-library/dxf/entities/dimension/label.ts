import { line, type Point, type Shape, type Text } from "../../../../drawing/shapes.js";
import { textWidth } from "../../../../drawing/text.js";
import { applyMatrix, chain, degrees, radians, rotation, translation } from "../../../../drawing/transform.js";
import { distance, NO_PEN, step } from "../../coordinates.js";
import type { DimensionStyle } from "../../dimension-style.js";
import type { Reading } from "../../reading.js";
import type { DxfRecord } from "../../record.js";
import { wrapDegrees } from "../curves.js";
import { LINE_PITCH } from "../mtext.js";
import { paragraphsOf } from "../mtext-codes.js";
import { DEFAULT_HEIGHT } from "../text.js";

const MOVED_BY_HAND = 128;

/** A dimension's text, and the clear space around it. Angles are in radians. */
export class Label {
  /** Where the file puts its middle, if it says. */
  readonly given: Point | undefined;
  readonly #lines: Text[];
  readonly #halfWidth: number;
  readonly #halfHeight: number;

  constructor(
    measurement: string,
    private readonly entity: DxfRecord,
    private readonly style: DimensionStyle,
    { styles, typeface, budget }: Reading,
  ) {
    const own = entity.markup(1) || "<>";
    const markup = own.replace("<>", () => measurement);
    budget.spendPoints(markup.length, entity);
    const { height: fixed, bold, widthFactor } = styles.textOf(style.textStyle);
    const height = Math.abs(fixed || style.textHeight) || DEFAULT_HEIGHT;
    const lettering = { height, bold, widthFactor: Math.abs(widthFactor) };
    const lines = paragraphsOf(markup, { ...lettering, across: 0.5 }).filter(({ text }) => text.trim());
    this.#lines = lines.map(({ text }) => ({
      kind: "text",
      pen: NO_PEN,
      text,
      at: [0, 0],
      align: "center",
      ...lettering,
    }));
    const widest = this.#lines.reduce((most, text) => Math.max(most, textWidth(text, typeface)), 0);
    this.#halfWidth = widest && widest / 2 + style.textGap;
    this.#halfHeight = widest && (height * (1 + (lines.length - 1) * LINE_PITCH)) / 2 + style.textGap;
    const middle = entity.point(11);
    this.given = entity.flag(70, MOVED_BY_HAND) || middle.some(Boolean) ? middle : undefined;
  }

  /** Its own angle if it has one. Otherwise level, or along the line and never upside down. */
  turn(along: number, level: boolean | number): number {
    if (this.entity.number(53)) return radians(this.entity.number(53));
    if (level) return -radians(this.entity.number(51));
    return along - Math.PI * Math.ceil(along / Math.PI - 0.5 - 1e-9);
  }

  /** From its middle to the edge of its clear space, in this direction. */
  reach(turn: number, direction: number): number {
    const angle = direction - turn;
    return Math.abs(Math.cos(angle)) * this.#halfWidth + Math.abs(Math.sin(angle)) * this.#halfHeight;
  }

  /** Its middle when it belongs at `point` of a line: on the line, or above it if it runs along it. */
  middleAt(point: Point, along: number, turn: number): Point {
    const above = this.style.textAbove && Math.abs(Math.sin(along - turn)) < 1e-6;
    return this.given ?? (above ? step(point, turn + Math.PI / 2, this.#halfHeight) : point);
  }

  texts(middle: Point, turn: number): Text[] {
    return this.#lines.map((text, index) => {
      const rise = this.#halfHeight - this.style.textGap - text.height * (1 + index * LINE_PITCH);
      return { ...text, at: step(middle, turn + Math.PI / 2, rise), rotation: wrapDegrees(degrees(turn)) % 360 };
    });
  }

  /** The shares of the way from `from` to `to` between which a line would run through it. */
  crossing(from: Point, to: Point, middle: Point, turn: number): [number, number] | undefined {
    const upright = chain(translation(-middle[0], -middle[1]), rotation(-degrees(turn)));
    const [a, b] = [applyMatrix(upright, from), applyMatrix(upright, to)];
    let [enters, leaves] = [0, 1];
    // Less half the gap above and below, so that a line which the text stands on stays whole.
    for (const [axis, half] of [
      [0, this.#halfWidth],
      [1, this.#halfHeight - this.style.textGap / 2],
    ] as const) {
      const run = b[axis] - a[axis] || Number.MIN_VALUE;
      const ends = [-half, half].map((edge) => (edge * (1 - 1e-9) - a[axis]) / run);
      [enters, leaves] = [Math.max(enters, Math.min(...ends)), Math.min(leaves, Math.max(...ends))];
    }
    return this.#halfWidth > 0 && enters < leaves ? [enters, leaves] : undefined;
  }

  /** A line, broken where it would run through the text. */
  around(from: Point, to: Point, middle: Point, turn: number): Shape[] {
    const at = (share: number): Point => [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
    const cut = this.crossing(from, to, middle, turn);
    const pieces: [Point, Point][] = cut
      ? [
          [from, at(cut[0])],
          [at(cut[1]), to],
        ]
      : [[from, to]];
    return pieces.filter(([a, b]) => distance(a, b) > distance(from, to) * 1e-6).map(([a, b]) => line(NO_PEN, a, b));
  }
}
