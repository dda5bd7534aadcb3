import { type Box, heightOf } from "../drawing/box.js";
import { extentsOf } from "../drawing/extents.js";
import { boxToBox, transformShape } from "../drawing/transform.js";
import { formatLength } from "../orders/format-length.js";
import type { PartsLibrary } from "../parts-library/library.js";
import type { Part } from "../parts-library/part.js";
import { plainName } from "./describe.js";
import { type Advice, type Door, inchesOf, type Jamb, type Layout, type Piece } from "./door.js";
import { fitShapes, reflect, TOLERANCE } from "./follow.js";
import { moved } from "./hardware/place.js";

const USUAL_SECTION = "wood-jamb";
/** Inches of plain wall to show, and of leaf. */
const SHOWN = { wall: 3.5, leaf: 4.5 } as const;
/** Inches by which a wall may be thinner or thicker than its frame is made for. */
const SLACK = 0.125;

/** From above, with outside toward -Y and the opening's side at X = 0. */
export interface JambSection {
  readonly frame: Piece;
  readonly casing?: Piece;
  readonly wall: Box;
  readonly leaf?: Box;
}

/** Nothing, unless the line gives the frame's depth or the wall's thickness. The other follows from it. */
export function fitJamb(
  framePart: Part<"frame">,
  layout: Layout,
  casing: Piece | undefined,
  library: PartsLibrary,
): { jamb: Jamb; section: JambSection } | undefined {
  const { line, units, thickness, clearances, leaves } = layout;
  const [given, thick] = [inchesOf(line.jambDepth, units), inchesOf(line.wall, units)];
  if (given === undefined && thick === undefined) return undefined;
  const part = library.standard(framePart.entry.section ?? USUAL_SECTION, "section");
  const { overWall, throats = [], up } = part.entry;
  const drawn = extentsOf(part.shapes);
  const known = (side: 0 | 1, inches = 0) => throats.find((pair) => Math.abs(pair[side] - inches) < 1 / 64)?.[1 - side];
  const depth = given ?? known(1, thick) ?? (overWall === undefined ? heightOf(drawn) : (thick ?? 0) + overWall);
  const suits = known(0, depth) ?? (overWall === undefined ? undefined : Math.max(0, depth - overWall));
  const wall = thick ?? suits ?? depth;

  const target = { ...drawn, bottom: 0, top: depth };
  const stretched =
    fitShapes(part.shapes, { across: "hinge", up }, drawn, target) ??
    part.shapes.map((shape) => transformShape(shape, boxToBox(drawn, target)));
  const [leaf] = leaves;
  const out = leaf?.opensTo === "outside";
  const shapes = out ? stretched.map((shape) => reflect(shape, [1, 0, 0, -1, 0, depth])) : stretched;
  // A frame that wraps the wall takes its edge in; any other stands a shim's width clear of it.
  const edge = overWall ? drawn.left + 0.5 : drawn.left - 0.375;
  const wallBox = {
    left: Math.min(edge, drawn.left) - SHOWN.wall,
    right: edge,
    bottom: (depth - wall) / 2,
    top: (depth + wall) / 2,
  };
  const [bottom, top] = out ? [0, thickness] : [depth - thickness, depth];
  return {
    jamb: { depth, wall, suits: framePart.entry.section ? suits : undefined },
    section: {
      frame: { part: part.name, description: part.description, shapes },
      casing: casing && {
        part: casing.part,
        description: casing.part,
        shapes: moved(casing.shapes, 0, Math.min(0, wallBox.bottom)),
      },
      wall: wallBox,
      // Any other leaf runs on a track, clear of the jamb.
      leaf: leaf?.opensTo && { left: clearances.jamb, right: SHOWN.leaf, bottom, top },
    },
  };
}

/** In section. It widens away from the opening. */
export function fitCasing({ line, units }: Layout, library: PartsLibrary): Piece | undefined {
  if (line.casing === undefined) return undefined;
  const { name: part, description, shapes } = library.part(line.casing, "casing");
  const width = inchesOf(line.casingWidth, units);
  if (width === undefined) return { part, description, shapes };
  const drawn = extentsOf(shapes);
  const widen = boxToBox(drawn, { ...drawn, left: drawn.right - width });
  return {
    part,
    // The part's own description may state the width that it was drawn at.
    description: `${plainName(part)}, ${formatLength(width, units)}`,
    shapes: shapes.map((shape) => transformShape(shape, widen)),
  };
}

export function* jambAdvice({ jamb, units }: Door): Generator<Advice> {
  if (jamb?.suits === undefined || Math.abs(jamb.wall - jamb.suits) <= SLACK + TOLERANCE) return;
  const [depth, suits, wall] = [jamb.depth, jamb.suits, jamb.wall].map((inches) => formatLength(inches, units));
  yield {
    code: "jamb-wall",
    field: "/jambDepth",
    detail: `This frame, ${depth} deep, suits a wall of ${suits}, but the wall is ${wall}.`,
    urgent: true,
  };
}
