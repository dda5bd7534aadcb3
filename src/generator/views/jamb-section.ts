import type { Door } from "../../door/door.js";
import type { JambSection } from "../../door/jamb.js";
import { type Box, boxAround, centerOf, contains, corners, heightOf, union, widthOf } from "../../drawing/box.js";
import { clipShapes } from "../../drawing/clip.js";
import { extentsOf } from "../../drawing/extents.js";
import { line, type Point, type Shape } from "../../drawing/shapes.js";
import type { Entity } from "../../drawing/sheet.js";
import { letteredWidth, narrowed, textBox } from "../../drawing/text.js";
import { applyMatrix, chain, scaling, transformShape, translation } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { formatLength, fromInches } from "../../orders/format-length.js";
import type { Inserts } from "../inserts.js";
import { LETTERING } from "../layout/layout.js";
import { centered, write } from "../layout/lettering.js";
import type { List } from "../layout/list.js";
import { PENS, withPrintableWeight } from "../layout/pens.js";
import { dimensions, LANE_PITCH, reachOf } from "./dimensions.js";
import type { Lane } from "./measures.js";
import { sideNames } from "./plan.js";

/** Inches of paper. */
const PICTURE = 1.17;
const LABEL = 0.19;
const HATCH_PITCH = 0.07;
/** The n of 1:n. */
const SCALES = [3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64];

/** One jamb, cut and seen from above with outside at the bottom, as in the plan. */
export function jambSection(door: Door, section: JambSection, inserts: Inserts, typeface: Typeface): List {
  const { line, units, jamb } = door;
  const { frame, casing, wall, leaf } = section;
  const extents = union([extentsOf([...frame.shapes, ...(casing?.shapes ?? [])]), wall, leaf ?? wall]);
  const measure = (from: number, to: number, words: string): Lane => {
    const length = formatLength(to - from, units);
    const fits = letteredWidth(`${length} ${words}`, LETTERING.body, typeface) < PICTURE;
    return [{ from, to, length, words: fits ? words : "" }];
  };
  const lanes = {
    left: line.wall === undefined ? [] : [measure(wall.bottom, wall.top, "WALL")],
    right: [measure(0, jamb?.depth ?? 0, "JAMB")],
    top: [],
    bottom: [],
  };

  const draw = (width: number, [left, foot]: Point): Entity[] => {
    const room = { left, right: left + width, bottom: foot + LABEL - 0.04, top: foot + LABEL - 0.04 + PICTURE };
    const pitch = LANE_PITCH.tight;
    const free = {
      ...room,
      left: room.left + reachOf(lanes, "left", pitch),
      right: room.right - reachOf(lanes, "right", pitch),
    };
    const least = Math.max(widthOf(extents) / widthOf(free), heightOf(extents) / heightOf(free));
    const scale = SCALES.find((each) => each >= least) ?? Math.ceil(least);
    const [x, y] = centerOf(extents);
    const toPaper = chain(translation(-x, -y), scaling(1 / scale), translation(...centerOf(free)));
    const onPaper = (box: Box) => boxAround(corners(box).map((corner) => applyMatrix(toPaper, corner)));
    const edge = (box: Box, layer: string): Shape =>
      withPrintableWeight({ kind: "polyline", pen: { layer, weight: 0 }, points: corners(onPaper(box)), closed: true });
    const label = (name: string, baseline: number) =>
      narrowed(write(name, [left + width / 2, baseline], centered(LETTERING.strong)), width, typeface);
    const [outside, inside] = sideNames(line);
    const word =
      leaf &&
      write(
        "DOOR",
        [centerOf(onPaper(leaf))[0], centerOf(onPaper(leaf))[1] - LETTERING.caption.height / 2],
        centered(LETTERING.caption),
      );
    return [
      edge(wall, "WALL"),
      ...hatching(onPaper(wall)),
      ...[frame, ...(casing ? [casing] : [])].map((piece) =>
        inserts.fitted(
          piece,
          "section",
          piece.shapes.map((shape) => transformShape(shape, toPaper)),
        ),
      ),
      ...(leaf ? [edge(leaf, "DOOR")] : []),
      ...(leaf && word && contains(onPaper(leaf), textBox(word, typeface)) ? [word] : []),
      ...dimensions(lanes, {
        toPaper,
        door: onPaper(extents),
        room,
        pitch,
        factor: fromInches(scale, units),
        typeface,
      }),
      label(inside ?? "INSIDE", room.top + 0.06),
      label(outside ?? "OUTSIDE", foot),
    ];
  };
  return {
    heading: "JAMB, FROM ABOVE",
    yields: true,
    items: [(width) => [{ height: PICTURE + 2 * LABEL, draw: (at) => draw(width, at) }]],
  };
}

function hatching(box: Box): Shape[] {
  const rise = heightOf(box);
  const lines = Array.from({ length: Math.ceil((widthOf(box) + rise) / HATCH_PITCH) }, (_, i) => {
    const x = box.left - rise + i * HATCH_PITCH;
    return line(PENS.hatch, [x, box.bottom], [x + rise, box.top]);
  });
  return clipShapes(lines, "inside", corners(box));
}
