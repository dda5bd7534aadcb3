import type { Door } from "../../door/door.js";
import { mainPanel } from "../../door/door.js";
import type { Mark } from "../../door/operations/operation.js";
import { type Box, centerOf, heightOf, widthOf } from "../../drawing/box.js";
import { letteredWidth } from "../../drawing/text.js";
import { chain, type Matrix, scaling, translation } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import { LETTERING } from "../layout/layout.js";
import { LANE_PITCH, reachOf } from "./dimensions.js";
import { hardwareHeights, type Lanes, lanesOf, type Measure } from "./measures.js";

/** The n of 1:n, largest drawing first. */
const SCALES = {
  in: [8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 96, 128, 192, 384],
  mm: [10, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 400],
} as const;

/** More height dimensions than this are harder to read than the same heights in the hardware table. */
const MOST_HEIGHTS = 3;

/** Inches of paper, for when the dimensions leave none. */
const SLIVER = 0.05;
/** A figure may overhang its measure by this much of its own length. */
const OVERHANG = 0.15;

export interface Scaled {
  readonly scale: number;
  readonly toPaper: Matrix;
  readonly lanes: Lanes;
  readonly pitch: number;
  /** The hardware heights among the lanes. */
  readonly heights: ReadonlySet<number>;
  /** The kinds of optional measure that had no room. */
  readonly dropped: readonly Measure["optional"][];
}

/** The largest scale that fits with the lock dimensioned; then as many more heights, and as much air, as cost nothing. */
export function chooseScale(door: Door, mark: Mark, extents: Box, room: Box, typeface: Typeface): Scaled {
  const all = [...hardwareHeights(door)];
  // A single lite is always dimensioned across. A design's columns give way to a larger scale.
  const designed = mainPanel(door)?.face.lites.every(({ from }) => from === "design") && mainPanel(door)?.face.columns;
  const choices = (designed ? [true, false] : [true]).flatMap((across) =>
    Array.from({ length: MOST_HEIGHTS }, (_, i) => ({ across, heights: all.slice(0, MOST_HEIGHTS - i) })),
  );
  const options = choices.flatMap(({ across, heights }) => {
    const lanes = lanesOf(door, mark, heights, across);
    return [LANE_PITCH.roomy, LANE_PITCH.tight].map((pitch) => {
      const free = {
        left: room.left + reachOf(lanes, "left", pitch),
        right: room.right - reachOf(lanes, "right", pitch),
        bottom: room.bottom + reachOf(lanes, "bottom", pitch),
        top: room.top - reachOf(lanes, "top", pitch),
      };
      const least = Math.max(
        widthOf(extents) / Math.max(widthOf(free), SLIVER),
        heightOf(extents) / Math.max(heightOf(free), SLIVER),
      );
      return {
        scale: SCALES[door.units].find((each) => each >= least) ?? Math.ceil(least),
        free,
        lanes,
        pitch,
        heights,
        across,
      };
    });
  });
  const { scale, free, lanes, pitch, heights, across } = options.reduce((best, option) =>
    option.scale < best.scale ? option : best,
  );
  const [x, y] = centerOf(extents);
  const toPaper = chain(translation(-x, -y), scaling(1 / scale), translation(...centerOf(free)));
  const fits = ({ from, to, length, optional }: Measure) =>
    !optional || (to - from) / scale >= (1 - OVERHANG) * letteredWidth(length, LETTERING.body, typeface);
  const kept = (side: keyof Lanes) => lanes[side].map((lane) => lane.filter(fits)).filter((lane) => lane.length > 0);
  const dropped = Object.values(lanes)
    .flat(2)
    .flatMap((measure) => (fits(measure) ? [] : [measure.optional]));
  return {
    scale,
    toPaper,
    lanes: { left: kept("left"), right: kept("right"), top: kept("top"), bottom: kept("bottom") },
    pitch,
    dropped: across ? dropped : [...dropped, "column"],
    heights: new Set(heights.map(([height]) => height)),
  };
}
