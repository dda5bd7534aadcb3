import { type Door, type Hardware, mainPanel } from "../../door/door.js";
import { acrossOf, TOLERANCE } from "../../door/follow.js";
import type { Mark } from "../../door/operations/operation.js";
import { formatLength, formatOpening } from "../../orders/format-length.js";
/** One length to dimension, between two coordinates of the full-size door. */
export interface Measure {
  readonly from: number;
  readonly to: number;
  readonly length: string;
  readonly words: string;
  /** It is left out where it is too short for its figure. A table or a note then gives it. */
  readonly optional?: "row" | "column" | "sidelite";
}

/** Measures that share one dimension line, in rising order. */
export type Lane = readonly Measure[];

/** On each side of the elevation, the lanes from the door outward. */
export type Lanes = Readonly<Record<"left" | "right" | "top" | "bottom", readonly Lane[]>>;

/** The heights worth a dimension, the lock's first, each with its label. */
export function hardwareHeights(door: Door): Map<number, string> {
  const latches = ({ roles }: Hardware) => Number(roles.includes("latching"));
  const heights = new Map<number, string>();
  for (const { height, label } of door.hardware.toSorted((a, b) => latches(b) - latches(a))) {
    if (height !== undefined && label && !heights.has(height)) heights.set(height, label);
  }
  return heights;
}

/** Overall heights go on the hinge side, and the lock's and the face's on the lock side. */
export function lanesOf(
  door: Door,
  mark: Mark,
  heights: readonly [height: number, label: string][],
  withGlassAcross: boolean,
): Lanes {
  const { line, units, size, opening, rough, frame, leaves, surround, inside } = door;
  const measure = (from: number, to: number, words: string, format = formatLength): Measure => ({
    from,
    to,
    words,
    length: format(to - from, units),
  });
  const sidelites = surround.filter(({ kind }) => kind === "sidelite").map(({ outline }) => outline);
  const transom = surround.find(({ kind }) => kind === "transom")?.outline;
  const rising = (lane: Lane) => lane.toSorted((a, b) => a.from - b.from);
  const filled = (lanes: readonly (Lane | false | undefined)[]) =>
    lanes.filter((lane): lane is Lane => Boolean(lane && lane.length > 0));

  // An astragal makes the hole wider than the size that was ordered, so only the leaves then show that.
  const width =
    Math.abs(opening.right - size.width) < TOLERANCE ? [measure(0, opening.right, "OPENING", formatOpening)] : [];
  const showsUnit = surround.length > 0 || width.length === 0 || line.sizeIs === "unit";
  // A leaf that was measured by itself, and has no frame, has no opening that anyone knows.
  const slab = line.sizeIs === "leaf" && leaves.length === 1 && !rough ? leaves[0]?.outline : undefined;
  const top = filled([
    slab ? [measure(slab.left, slab.right, "LEAF")] : sidelites.length === 0 && width,
    showsUnit && [measure(frame.outline.left, frame.outline.right, "UNIT")],
    rough && [measure(rough.left, rough.right, "ROUGH OPENING")],
  ]);
  const overall = filled([
    [
      slab ? measure(slab.bottom, slab.top, "LEAF") : measure(opening.bottom, opening.top, "OPENING", formatOpening),
      ...(transom ? [measure(transom.bottom, transom.top, "TRANSOM")] : []),
    ],
    showsUnit && [measure(frame.outline.bottom, frame.outline.top, "UNIT")],
    rough && [measure(0, rough.top, "ROUGH OPENING")],
  ]);

  const face = mainPanel(door)?.face;
  const lite = face?.lites.find(({ from }) => from !== "design");
  const name = lite?.kind.toUpperCase() ?? "";
  const arch = inside.arch ?? door.arch;

  const details = filled([
    ...heights.map(([height, label]) => [measure(0, height, label)]),
    lite && [measure(0, lite.outline.bottom, `TO ${name}`), measure(lite.outline.bottom, lite.outline.top, name)],
    ...(mark.up ?? []).map(([span, words]) => [measure(...span, words)]),
  ]).sort((a, b) => (a[0]?.to ?? 0) - (b[0]?.to ?? 0));
  const beside = filled([
    rising((face?.rows ?? []).map((span) => ({ optional: "row", ...measure(...span, "") }))),
    ...details,
    arch && [
      ...(arch.spring > TOLERANCE ? [measure(0, arch.spring, "TO SPRING LINE")] : []),
      measure(arch.spring, arch.spring + arch.rise, "RISE"),
    ],
  ]);

  const [first] = leaves;
  const roles = !leaves.some(({ opensAlone }) => opensAlone) && first?.opensTo;
  const columns = lite ? [acrossOf(lite.outline)] : (face?.columns ?? []);
  const bottom = filled([
    withGlassAcross &&
      rising(columns.map((span) => (lite ? measure(...span, name) : { optional: "column", ...measure(...span, "") }))),
    rising((mark.across ?? []).map(([span, words]) => measure(...span, words))),
    door.words.each === "pair" &&
      rising(leaves.map(({ nominal, role }) => measure(...nominal, roles ? role.toUpperCase() : "", formatOpening))),
    first?.slides &&
      !mark.across &&
      !slab && [measure(first.outline.left, first.outline.right, leaves.length > 1 ? "EACH LEAF" : "LEAF")],
    sidelites.length > 0 &&
      rising([
        ...width,
        ...sidelites.map(({ left, right }): Measure => ({ optional: "sidelite", ...measure(left, right, "") })),
      ]),
  ]);

  return first?.lockEdge === "left"
    ? { top, bottom, left: beside, right: overall }
    : { top, bottom, left: overall, right: beside };
}
