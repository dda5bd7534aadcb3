import type { Box } from "./box.js";
import type { Fill, Pen, Point, Shape, Text } from "./shapes.js";
import type { Solid } from "./solid.js";
import { narrowed } from "./text.js";
import type { Typeface } from "./typeface.js";

export const BORDER = { width: 10, height: 7.5 } as const;

/** Landscape, in inches. */
export interface Paper {
  readonly width: number;
  readonly height: number;
  /** The common origin, from the paper's lower-left corner. */
  readonly origin: Point;
}

/** The border is the same on both. On A4 it stands high, so that the plot stamp below it still prints. */
export const PAPERS = {
  letter: { width: 11, height: 8.5, origin: [0.5, 0.5] },
  a4: { width: 297 / 25.4, height: 210 / 25.4, origin: [0.85, 0.48] },
} as const satisfies Record<string, Paper>;

export type PaperName = keyof typeof PAPERS;

/** The paper's edges, from the common origin. */
export function paperBox({ width, height, origin: [x, y] }: Paper): Box {
  return { left: -x, bottom: -y, right: width - x, top: height - y };
}

export interface Block {
  /** Names one set of shapes within a sheet, letter case ignored. */
  readonly name: string;
  readonly shapes: readonly Shape[];
  /** A fixed part: the same object on every sheet that inserts it, so worth keeping only once. */
  readonly shared?: boolean;
}

export interface Attribute {
  readonly tag: string;
  readonly value: string;
  /** The value as drawn. Absent: the attribute is invisible. */
  readonly shown?: Text;
}

/** A block at the common origin, at scale 1 and rotation 0. */
export interface Insert {
  readonly kind: "insert";
  readonly layer: string;
  readonly block: Block;
  readonly attributes: readonly Attribute[];
}

export interface Dimension {
  readonly kind: "dimension";
  readonly pen: Pen;
  readonly direction: "horizontal" | "vertical";
  /** The two points measured. */
  readonly from: Point;
  readonly to: Point;
  /** Any point on the dimension line. */
  readonly through: Point;
  /** True length, in the order's units, per inch of paper. */
  readonly factor: number;
  readonly label: Text;
  /** The dimension line, extension lines and ticks. */
  readonly lines: readonly Shape[];
}

export type Entity = Shape | Insert | Dimension;

/** Entities that other sheets or revisions may repeat, so worth keeping only once. */
export interface Group {
  readonly kind: "group";
  readonly entities: readonly Entity[];
}

export function groupOf(entities: readonly Entity[]): Group {
  return { kind: "group", entities };
}

export function ungrouped<Whole extends { readonly entities: readonly (Entity | Group)[] }>(
  whole: Whole,
): Omit<Whole, "entities"> & { entities: Entity[] } {
  const entities: Entity[] = [];
  for (const item of whole.entities) {
    if (item.kind !== "group") entities.push(item);
    else for (const each of item.entities) entities.push(each);
  }
  return { ...whole, entities };
}

export const VIEW_NAMES = ["elevation", "plan"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** Plain data: it is stored with its revision, so a change here needs a migration. */
export interface Sheet<Item = Entity> {
  readonly kind: "door" | "continuation" | "schedule" | "record";
  readonly title: string;
  /** The mark of the door line that it shows. */
  readonly door?: string;
  /** Absent: Letter. */
  readonly paper?: PaperName;
  readonly entities: readonly Item[];
  /** Where its views are. Absent for a sheet that has none, or that release 0.1.0 stored. */
  readonly views?: Readonly<Record<ViewName, Box>>;
  /** Holds the time alone, since each file puts its own name in front. */
  readonly stamp?: Text;
  /** Only in a revision that was stored without its doors: what the sheet shows, in three dimensions. */
  readonly model?: readonly Solid[];
}

export function paperOf({ paper = "letter" }: Pick<Sheet, "paper">): Paper {
  return PAPERS[paper];
}

/** What one file shows of a sheet: its entities, and the plot stamp with that file's name. */
export function stampedEntities<Item>(
  sheet: Sheet<Item>,
  fileName: string,
  typeface: Typeface,
): readonly (Item | Text)[] {
  if (!sheet.stamp) return sheet.entities;
  const stamp = { ...sheet.stamp, text: `${fileName}  ${sheet.stamp.text}` };
  return [...sheet.entities, narrowed(stamp, BORDER.width, typeface)];
}

/** Everything that an entity puts on paper. */
export function visibleShapes(entity: Entity): readonly Shape[] {
  if (entity.kind === "dimension") return [...entity.lines, entity.label];
  if (entity.kind !== "insert") return [entity];
  return [...entity.block.shapes, ...shownValues(entity)];
}

/** The text of an insert's visible attributes. */
export function shownValues(entity: Entity): Text[] {
  return entity.kind === "insert" ? entity.attributes.flatMap(({ shown }) => shown ?? []) : [];
}

/** What other sheets have too: an insert's block, or a whole fill. */
export function sharedPartOf(entity: Entity): Block | Fill | undefined {
  const part = entity.kind === "insert" ? entity.block : entity.kind === "fill" ? entity : undefined;
  return part?.shared ? part : undefined;
}
