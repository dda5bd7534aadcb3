export const MAX_FILE_BYTES = 5 * 1024 * 1024;
/** An IFC model, which is mostly geometry. A zipped one has this limit both packed and unpacked. */
export const MAX_MODEL_BYTES = 128 * 1024 * 1024;
export const MODEL_TOO_LARGE = `The IFC model is over the limit of ${MAX_MODEL_BYTES / 2 ** 20} MB. Export only its doors, or a storey at a time.`;

export const MAX_ITEMS = {
  doors: 500,
  notes: 100,
  hardware: 30,
  hardwareSets: 200,
  details: 30,
  parts: 100,
  sidelites: 8,
  rows: 12,
  columns: 12,
  /** Across, and high. */
  lites: 12,
  /** In one design. */
  panes: 200,
  boards: 60,
} as const;

/** Those that several modules need. Any other field's limit is in its entry, in `fields/`. */
export const MAX_CHARACTERS = {
  number: 40,
  mark: 40,
  setName: 40,
  note: 1000,
  /** A name of the caller's own, as in `metadata`. */
  entryName: 100,
  description: 200,
  partName: 100,
  /** A size, a length or a hand. */
  spelling: 80,
} as const;

/** In inches, both ends included. */
export interface Range {
  readonly what: string;
  readonly min: number;
  readonly max: number;
}

export const RANGES = {
  width: { what: "an opening's width", min: 12, max: 480 },
  height: { what: "an opening's height", min: 24, max: 300 },
  leaf: { what: "a leaf's width", min: 6, max: 474 },
  thickness: { what: "a door's thickness", min: 0.5, max: 12 },
  level: { what: "a height on the door", min: 0, max: 300 },
} as const satisfies Record<string, Range>;

/** In inches. Where digits could be read in several ways, as in a size code, no reading is larger. */
export const LARGEST_INFERRED_SIDE = 240;

/** In inches. A wider opening may be one leaf or two, so the order has to say. */
export const WIDEST_ASSUMED_SINGLE = 48;

/** In inches. Lengths closer than this differ only by the noise of converting units. */
export const TOLERANCE = 1e-6;

export function isWithin(inches: number, { min, max }: Range): boolean {
  return inches >= min - TOLERANCE && inches <= max + TOLERANCE;
}
