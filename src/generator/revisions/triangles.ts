import { type Box, centerOf, contains, corners, crossing, grow, overlaps } from "../../drawing/box.js";
import { clipShapes } from "../../drawing/clip.js";
import { extentsOf } from "../../drawing/extents.js";
import { type Segment, segmentsOf } from "../../drawing/segments.js";
import type { Shape } from "../../drawing/shapes.js";
import { BORDER, type Entity, visibleShapes } from "../../drawing/sheet.js";
import { narrowed } from "../../drawing/text.js";
import type { Typeface } from "../../drawing/typeface.js";
import { LETTERING } from "../layout/layout.js";
import { centered, write } from "../layout/lettering.js";
import { PENS } from "../layout/pens.js";

/** No taller than a table's row, so that each row can have one. */
const TRIANGLE = { width: 0.24, height: 0.17, baseline: 0.025, letter: 0.085 } as const;
const GAP = 0.02;
const REACH = {
  across: 0.9,
  step: 0.025,
  rises: [0, 0.02, -0.02, 0.05, -0.05, 0.1, -0.1, 0.17, -0.17, 0.22, -0.22],
} as const;
/** In inches along its row: how much worse it is for a triangle to leave that row by an inch, or to break a rule. */
const COST = { rise: 8, rule: 0.3 } as const;
const INSIDE = grow({ left: 0, bottom: 0, right: BORDER.width, top: BORDER.height }, -GAP);

/**
 * Puts a triangle with the revision's letter in the nearest clear spot beside each place, or else beside `otherwise`.
 * A table's rule is broken around one that stands on it.
 */
export function withTriangles(
  entities: readonly Entity[],
  places: readonly Box[],
  otherwise: Box | undefined,
  letter: string,
  typeface: Typeface,
): readonly Entity[] {
  if (places.length === 0) return entities;
  const obstacles = entities.flatMap((entity) =>
    visibleShapes(entity).map((shape) => ({ shape, box: extentsOf([shape], typeface), breaks: isRule(entity) })),
  );
  const width = TRIANGLE.width * (1 + (letter.length - 1) / 2);
  const spots: Box[] = [];
  const mark = (place: Box) => {
    const spot = clearSpot(place, width, obstacles, spots);
    if (spot) spots.push(spot);
    return spot !== undefined;
  };
  const unplaced = places.filter((place) => !mark(place));
  if (unplaced.length > 0 && otherwise && !places.includes(otherwise)) mark(otherwise);

  const broken = (rule: Shape) =>
    spots
      .filter((spot) => overlaps(grow(spot, GAP), extentsOf([rule], typeface)))
      .reduce((rest, spot) => clipShapes(rest, "outside", corners(grow(spot, GAP))), [rule]);
  return [
    ...entities.flatMap((entity): Entity[] =>
      entity.kind === "polyline" && isRule(entity) ? broken(entity) : [entity],
    ),
    ...spots.flatMap((spot) => triangle(spot, letter, typeface)),
  ];
}

function isRule(entity: Entity): boolean {
  return entity.kind === "polyline" && entity.pen.layer === PENS.rule.layer && entity.points.length === 2;
}

interface Obstacle {
  readonly shape: Shape;
  readonly box: Box;
  readonly breaks: boolean;
}

function clearSpot(place: Box, width: number, obstacles: readonly Obstacle[], taken: readonly Box[]): Box | undefined {
  const reach = grow(place, REACH.across + width + GAP);
  const near = obstacles
    .filter(({ box }) => overlaps(box, reach))
    .map(({ shape, box, breaks }) => {
      const segments: Segment[] | undefined =
        shape.kind === "text" || shape.kind === "fill" ? undefined : segmentsOf(shape);
      const hits = (spot: Box) => overlaps(box, spot) && (segments?.some((each) => crossing(spot, ...each)) ?? true);
      return { breaks, hits };
    });
  let best: { spot: Box; cost: number } | undefined;
  for (const rise of REACH.rises) {
    const bottom = centerOf(place)[1] + rise - TRIANGLE.height / 2;
    for (let left = place.right + REACH.across; left + width > place.left - REACH.across; left -= REACH.step) {
      const spot = { left, right: left + width, bottom, top: bottom + TRIANGLE.height };
      const away = Math.max(0, left - place.right, place.left - spot.right) + COST.rise * Math.abs(rise);
      if (away >= (best?.cost ?? Infinity) || !contains(INSIDE, spot)) continue;
      const room = { ...spot, left: left - GAP, right: spot.right + GAP };
      const struck = near.filter(({ hits }) => hits(room));
      if (struck.some(({ breaks }) => !breaks) || taken.some((other) => overlaps(other, room))) continue;
      const cost = away + (struck.length > 0 ? COST.rule : 0);
      if (cost < (best?.cost ?? Infinity)) best = { spot, cost };
    }
  }
  return best?.spot;
}

function triangle(spot: Box, letter: string, typeface: Typeface): Shape[] {
  const { left, right, bottom, top } = spot;
  const [middle] = centerOf(spot);
  const pen = PENS.revision;
  const text = write(letter, [middle, bottom + TRIANGLE.baseline], { pen, ...centered(LETTERING.caption) });
  return [
    {
      kind: "polyline",
      pen,
      closed: true,
      points: [
        [left, bottom],
        [right, bottom],
        [middle, top],
      ],
    },
    narrowed(text, ((right - left) * TRIANGLE.letter) / TRIANGLE.width, typeface),
  ];
}
