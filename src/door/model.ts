import { type Box, centerOf, contains, grow, heightOf, widthOf } from "../drawing/box.js";
import { isRectangle, type Outline, pointsOf } from "../drawing/outline.js";
import type { Point } from "../drawing/shapes.js";
import { type Bend, bentDepth, type Rectangle, type Solid } from "../drawing/solid.js";
import { radians } from "../drawing/transform.js";
import { type Door, type Hardware, type HardwarePiece, type Leaf, opposite, type Panel, sectionsOf } from "./door.js";
import { TOLERANCE } from "./follow.js";

/** Near 45, a leaf is edge-on in an isometric view. */
const AJAR_DEGREES = 20;

/** Inches. Parts are drawn in elevation, so the library knows no depths. */
const NOMINAL_DEPTH = {
  frame: 5.75,
  screen: 0.0625,
  glass: 0.25,
  louver: 1,
  plate: 0.0625,
  trim: 0.5,
  case: 2.5,
  handle: 1.5,
} as const;

/** A bow is sampled at least this often, in an even number of steps so that its middle is a sample. */
const BOW_STEP = radians(3);
const FEWEST_BOW_STEPS = 12;
/** Where a bow meets the wall almost squarely, a leaf is thinned rather than drawn out to a point. */
const MOST_STRETCH = 3;

/** Enough to hold 1/64 in exactly. */
const PRECISION = 1e6;

type Depth = Solid["depth"];

/** An outline less its holes, from south to north, as it would stand in a flat, shut door. */
interface Slab {
  readonly layer: string;
  readonly outline: Outline;
  readonly holes?: readonly Outline[];
  readonly depth: Depth;
}

/**
 * The door at full size. The outside face of a shut leaf in the opening lies on Y = 0 and looks south.
 * The active leaf is ajar, if it swings one way.
 */
export function doorModel(door: Door): Solid[] {
  const [active] = door.leaves;
  const bends = { leaf: bendOf(door, MOST_STRETCH), frame: bendOf(door, 1) };
  const turn = active && swingOf(active, door, bends.leaf);
  const standing = (slabs: readonly Slab[], bend: Bend) => slabs.map((slab) => solidOf(slab, bend));
  const carriedBy = (leaf: number, slabs: readonly Slab[]) =>
    standing(slabs, bends.leaf).map((solid) => (leaf === 0 && turn ? { ...solid, turn } : solid));
  return [
    ...standing(frameSlabs(door), bends.frame),
    ...door.leaves.flatMap((leaf, i) => carriedBy(i, panelSlabs(`LEAF-${leaf.role.toUpperCase()}`, leaf, door))),
    ...door.panels.flatMap((panel) =>
      standing(panelSlabs(panel.kind.toUpperCase(), panel, door), panel.kind === "sidelite" ? [] : bends.leaf),
    ),
    ...door.hardware.flatMap((item) =>
      item.pieces.flatMap((piece) => {
        const slabs = hardwareSlabs(item, piece, door).filter(hasArea);
        return piece.leaf === undefined ? standing(slabs, bends.frame) : carriedBy(piece.leaf, slabs);
      }),
    ),
  ];
}

/** A leaf turns about its pivot, or else about its hinge edge on the face that it opens toward. */
function swingOf({ lockEdge, outline, opensTo, pivot }: Leaf, { thickness }: Door, bend: Bend): Solid["turn"] {
  if (!opensTo) return undefined;
  const out = opensTo === "outside";
  const clockwise = (lockEdge === "right") === out;
  const [x, y] = pivot === undefined ? [outline[opposite(lockEdge)], out ? 0 : thickness] : [pivot, thickness / 2];
  return [rounded(x), rounded(bentDepth(bend, x, y)), clockwise ? -AJAR_DEGREES : AJAR_DEGREES];
}

/** Stretching keeps a leaf's thickness square to its curve. A frame's head has none, so that it meets the jambs. */
function bendOf({ bow, opening }: Door, mostStretch: number): Bend {
  if (!bow) return [];
  const { depth, radius } = bow;
  const [middle] = centerOf(opening);
  const half = Math.asin(Math.min(1, widthOf(opening) / 2 / radius));
  const steps = Math.max(FEWEST_BOW_STEPS, 2 * Math.ceil(half / BOW_STEP));
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = half * ((2 * i) / steps - 1);
    const shift = Math.sign(depth) * radius * (1 - Math.cos(angle)) - depth;
    return [rounded(middle + radius * Math.sin(angle)), rounded(shift), Math.min(mostStretch, 1 / Math.cos(angle))];
  });
}

/** A frame that reaches no further than what it holds is only a line on the sheet. */
function frameSlabs(door: Door): Slab[] {
  const { inside, openings, frame } = door;
  if (contains(grow(inside, TOLERANCE), frame.outline)) return [];
  const toFloor = (hole: Outline) =>
    hole.bottom > TOLERANCE ? hole : { ...hole, bottom: Math.min(hole.bottom, frame.outline.bottom) };
  const holes = [...openings.map(toFloor), ...frame.cutouts];
  return [{ layer: "FRAME", outline: frame.outline, holes, depth: frameDepth(door) }];
}

/** Flush with the leaves on the side that they open toward, and deep enough for every track within it. */
function frameDepth({ leaves, thickness, opening, jamb }: Door): Depth {
  const within = leaves.filter(({ outline }) => outline.top <= opening.top);
  const [south, north] = depthOf([{}, ...within], thickness);
  const depth = Math.max(jamb?.depth ?? NOMINAL_DEPTH.frame, north - south);
  return leaves[0]?.opensTo === "outside" ? [south, south + depth] : [north - depth, north];
}

/** Of some leaves together. */
function depthOf(leaves: readonly Pick<Leaf, "plane">[], thickness: number): Depth {
  const planes = leaves.map(({ plane = 0 }) => plane);
  return [Math.min(...planes), Math.max(...planes) + thickness];
}

function panelSlabs(layer: string, panel: Panel & Pick<Leaf, "plane" | "joints">, { thickness }: Door): Slab[] {
  const depth = depthOf([panel], thickness);
  const infills = panel.face.lites.flatMap(({ kind, outline, panes }) =>
    (kind === "glass" ? panes : [outline]).map(
      (each): Slab => ({ layer: kind.toUpperCase(), outline: each, depth: midway(NOMINAL_DEPTH[kind], depth) }),
    ),
  );
  const sections = sectionsOf(panel).map((outline): Slab => {
    const holes = infills.map((infill) => infill.outline);
    return {
      layer,
      outline,
      depth,
      holes: holes.filter(({ bottom, top }) => bottom < outline.top && top > outline.bottom),
    };
  });
  return [...sections, ...infills];
}

function hardwareSlabs(item: Hardware, { leaf, side, outline, handle, body }: HardwarePiece, door: Door): Slab[] {
  const layer = `HARDWARE-${item.part.toUpperCase()}`;
  const { leaves, thickness, opening } = door;
  // An overhead door's track runs around the opening, and its box would wall that up.
  const around = leaf === undefined && item.roles.includes("track") && contains(grow(outline, TOLERANCE), opening);
  const holes = around ? [{ ...opening, bottom: outline.bottom }] : [];
  const slab = (shape: Outline | undefined, depth: Depth) => (shape ? [{ layer, outline: shape, holes, depth }] : []);
  const sliding = leaves.filter(({ plane }) => plane !== undefined);
  if (leaf === undefined && sliding.length > 0 && item.roles.includes("track"))
    return slab(outline, depthOf(sliding, thickness));
  if (leaf === undefined && side === "both") return slab(outline, frameDepth(door));
  const [south, north] = depthOf([(leaf !== undefined && leaves[leaf]) || {}], thickness);
  if (side === "edge") return slab(outline, midway(NOMINAL_DEPTH.trim, [south, north]));

  const proud = projectionOf(item);
  return (side === "both" ? ["outside", "inside"] : [side]).flatMap((face) => {
    const offFace = (near: number, far: number): Depth =>
      face === "outside" ? [south - far, south - near] : [north + near, north + far];
    return [
      ...slab(handle ? body : outline, offFace(0, proud)),
      ...slab(handle, offFace(body ? proud : 0, proud + NOMINAL_DEPTH.handle)),
    ];
  });
}

function projectionOf({ plate, roles }: Hardware): number {
  if (plate) return NOMINAL_DEPTH.plate;
  return roles.some((role) => role === "exit" || role === "self-closing") ? NOMINAL_DEPTH.case : NOMINAL_DEPTH.trim;
}

function hasArea({ outline }: Slab): boolean {
  return Math.min(widthOf(outline), heightOf(outline)) >= TOLERANCE;
}

function midway(thickness: number, [south, north]: Depth): Depth {
  const cover = Math.max(0, north - south - thickness) / 2;
  return [south + cover, north - cover];
}

/** As rectangles, where those will do: their meshes are the simplest to edit. */
function solidOf({ layer, outline, holes = [], depth: [south, north] }: Slab, bend: Bend): Solid {
  const solid: Solid = { layer, outline: rectangle(outline), depth: [rounded(south), rounded(north)] };
  const [hole, second] = holes;
  if (bend.length === 0 && outline.oval && layer.startsWith("HARDWARE")) return { ...solid, round: true };
  if (bend.length === 0 && !second && [outline, ...holes].every(isRectangle))
    return hole ? { ...solid, hole: rectangle(hole) } : solid;
  const polygon = (each: Outline) => pointsOf(each).map(([x, z]): Point => [rounded(x), rounded(z)]);
  return { ...solid, shape: { edge: polygon(outline), holes: holes.map(polygon) }, ...(bend.length > 0 && { bend }) };
}

function rectangle({ left, bottom, right, top }: Box): Rectangle {
  return [rounded(left), rounded(bottom), rounded(right), rounded(top)];
}

/** Never -0, which JSON would not give back. */
function rounded(inches: number): number {
  return Math.round(inches * PRECISION) / PRECISION || 0;
}
