import type { Pen, Shape } from "../../drawing/shapes.js";

/** Anything finer can vanish on a fax. In inches, as are all weights and dashes here. */
const FINEST = 0.01;
const MEDIUM = 0.014;
const BOLD = 0.02;
const BORDER_WEIGHT = 0.03;

/** For parts whose DXF names no lineweight, as R12 files cannot. Other layers print finest. */
const LAYER_WEIGHTS = new Map([
  ["BORDER", BORDER_WEIGHT],
  ["FRAME", BOLD],
  ["TITLE", MEDIUM],
  ["DOOR", MEDIUM],
  ["WALL", MEDIUM],
  ["HARDWARE", MEDIUM],
  ["HANDLE", MEDIUM],
]);

/** Short enough to show on a hinge. */
export const HIDDEN_DASH = [0.03, 0.03] as const;
const LONG_DASH = [0.07, 0.05] as const;

export const PENS = {
  rule: { layer: "TABLES", weight: FINEST },
  heavyRule: { layer: "TABLES", weight: MEDIUM },
  text: { layer: "TEXT", weight: FINEST },
  notes: { layer: "NOTES", weight: FINEST },
  dimension: { layer: "DIMENSIONS", weight: FINEST },
  tick: { layer: "DIMENSIONS", weight: BOLD },
  balloon: { layer: "BALLOONS", weight: FINEST },
  floor: { layer: "FLOOR", weight: BOLD },
  hand: { layer: "HAND", weight: FINEST, dash: LONG_DASH },
  swing: { layer: "SWING", weight: FINEST, dash: LONG_DASH },
  travel: { layer: "TRAVEL", weight: MEDIUM },
  pivot: { layer: "HARDWARE", weight: FINEST },
  handArrow: { layer: "HAND", weight: BOLD },
  hatch: { layer: "WALL", weight: FINEST },
  machining: { layer: "MACHINING", weight: MEDIUM },
  hidden: { layer: "HIDDEN", weight: MEDIUM, dash: HIDDEN_DASH },
  check: { layer: "QR-CODE", weight: FINEST },
  logo: { layer: "LOGO", weight: FINEST },
  border: { layer: "BORDER", weight: BORDER_WEIGHT },
  revision: { layer: "REVISIONS", weight: FINEST },
  approval: { layer: "APPROVAL", weight: BOLD },
  stamp: { layer: "TIMEDATE", weight: FINEST },
} as const satisfies Record<string, Pen>;

export function withPrintableWeight<S extends Shape>(shape: S): S {
  const { pen } = shape;
  if (pen.weight >= FINEST) return shape;
  const weight = Math.max(FINEST, pen.weight || (LAYER_WEIGHTS.get(pen.layer.toUpperCase()) ?? 0));
  return { ...shape, pen: { ...pen, weight } };
}
