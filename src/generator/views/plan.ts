import type { Layout } from "../../door/door.js";
import { type Box, boxAround, centerOf, heightOf, overlaps, union, widthOf } from "../../drawing/box.js";
import { extentsOf } from "../../drawing/extents.js";
import type { Shape } from "../../drawing/shapes.js";
import type { Entity } from "../../drawing/sheet.js";
import { letteredWidth, narrowed, textBox } from "../../drawing/text.js";
import { applyMatrix, chain, scaling, transformShape, translation } from "../../drawing/transform.js";
import type { SizedLine } from "../../orders/order.js";
import type { Setting } from "../context.js";
import type { Inserts } from "../inserts.js";
import { LETTERING, LINE, PADDING } from "../layout/layout.js";
import { centered, write } from "../layout/lettering.js";
import { PENS } from "../layout/pens.js";
import { arrow, asHidden } from "./marks.js";
import { planPieces } from "./plan-pieces.js";
/** The least height, in inches of paper, at which a plan still reads at a glance. */
export const LEAST_PLAN_HEIGHT = 1.3;
const ABOVE = 0.3;
const BELOW = 0.29;
const STAND = "YOU STAND HERE";
/** Characters. A longer name is left to the sentence and the door table. */
const LONGEST_NAME = 24;
/** For a word that stands clear of the drawing. */
const NOTE = { gap: 0.05, room: 0.16 } as const;

/** The opening from above, outside at the bottom, with each leaf's swing or travel. */
export function plan(
  door: Layout,
  room: Box,
  inserts: Inserts,
  { library, typeface }: Pick<Setting, "library" | "typeface">,
): Entity[] {
  const { wall, slab, walls, leaves, elsewhere, swings, pivots, travels, notes, outsideDown } = planPieces(
    door,
    library,
  );
  const extents = union([
    extentsOf([...walls, ...swings, ...leaves.flat(), ...elsewhere]),
    boxAround([...travels.flat(), ...notes.map(({ at }) => at)]),
  ]);
  const [outside, inside] = sideNames(door.line);
  const here = outside && letteredWidth(`${outside}: ${STAND}`, LETTERING.strong, typeface) <= widthOf(room) - PADDING;
  const below = here ? [`${outside}: ${STAND}`] : [outside ?? "OUTSIDE (KEY SIDE)", STAND];
  const flip = outsideDown[3];
  const reserved = (side: number) => (notes.some(({ clear }) => clear === side * flip) ? NOTE.room : 0);
  const free = {
    ...room,
    top: room.top - ABOVE - reserved(1),
    bottom: room.bottom + BELOW + (below.length - 1) * LINE + reserved(-1),
  };
  const scale = Math.min((widthOf(room) - 2 * PADDING) / widthOf(extents), heightOf(free) / heightOf(extents));
  const [fromX, fromY] = centerOf(extents);
  const [x, y] = centerOf(free);
  const toPaper = chain(translation(-fromX, -fromY), outsideDown, scaling(scale), translation(x, y));
  const place = (shapes: readonly Shape[]) => shapes.map((shape) => transformShape(shape, toPaper));

  const half = (heightOf(extents) * scale) / 2;
  const taken: Box[] = [];
  const labels = notes.flatMap(({ text, at, clear = 0, room: widest }) => {
    const { height } = LETTERING.caption;
    const [noteX, noteY] = applyMatrix(toPaper, at);
    const width = letteredWidth(text, LETTERING.caption, typeface);
    const middle = Math.min(Math.max(noteX, room.left + width / 2 + NOTE.gap), room.right - width / 2 - NOTE.gap);
    const note = write(
      text,
      [middle, noteY - height / 2 + clear * flip * (NOTE.gap + height / 2)],
      centered(LETTERING.caption),
    );
    const box = textBox(note, typeface);
    if (width >= widest * scale || taken.some((other) => overlaps(other, box))) return [];
    taken.push(box);
    return note;
  });
  const top = Math.max(y + half, ...taken.map((box) => box.top));
  const bottom = Math.min(y - half, ...taken.map((box) => box.bottom));
  const sides = [
    write(inside ?? "INSIDE", [x, top + 0.08], centered(LETTERING.strong)),
    ...below.map((text, i) =>
      write(text, [x, bottom - 0.19 - i * LINE], centered(i === 0 ? LETTERING.strong : LETTERING.body)),
    ),
  ].map((text) => narrowed(text, widthOf(room) - PADDING, typeface));

  return [
    ...(walls.length > 0
      ? [inserts.fitted({ part: wall.name, description: wall.description }, "plan", place(walls))]
      : []),
    ...leaves.map((shapes) =>
      inserts.fitted({ part: slab.name, description: slab.description }, "plan", place(shapes)),
    ),
    ...place(elsewhere).flatMap(asHidden),
    ...place(pivots),
    ...place(swings).map((arc) => ({ ...arc, pen: PENS.swing })),
    ...travels.flatMap(([tail, tip]) => arrow(PENS.travel, applyMatrix(toPaper, tail), applyMatrix(toPaper, tip))),
    ...(walls.length > 0 ? sides : [write("SEEN FROM ABOVE", [x, bottom - 0.19], centered(LETTERING.body))]),
    ...labels,
  ];
}

/** The rooms' names as a view labels them. */
export function sideNames({ outside, inside }: SizedLine): [outside?: string, inside?: string] {
  const label = (name: string | undefined) => (name && name.length <= LONGEST_NAME ? name.toUpperCase() : undefined);
  return [label(outside), label(inside)];
}
