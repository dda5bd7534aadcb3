import type { Shape } from "../drawing/shapes.js";
import { chain, scaling, transformShape, transformText, translation } from "../drawing/transform.js";
import type { Typeface } from "../drawing/typeface.js";
import type { Conversion } from "./dwg/conversion.js";
import { DxfError } from "./dxf/dxf-error.js";
import { pointCount } from "./dxf/measures.js";
import { type Field, readDxf } from "./dxf/read-dxf.js";
import { LibraryError } from "./library-error.js";
import { type Entry, type EntryOf, INCHES_PER_UNIT, isSavedFace, type Kind } from "./manifest.js";
import { TITLE_BLOCK_PART, titleTagReader } from "./title-tags.js";

/** A part before its DXF or DWG is read. */
export interface PartFile {
  readonly name: string;
  readonly source: string;
  readonly entry: Entry;
  /** Empty for a style that is a design. */
  readonly bytes: Uint8Array;
  /** Of a DWG, if it is converted already. */
  readonly conversion?: Conversion;
  /** Its `bulkOf`, if that is known without reading it. */
  readonly bulk?: number;
}

/** In inches: on the sheet if it is fixed, otherwise full size on the reference door. */
export interface Part<K extends Kind = Kind> {
  readonly name: string;
  readonly description: string;
  readonly entry: EntryOf<K>;
  readonly shapes: readonly Shape[];
  readonly fields: readonly Field[];
  /** What its DXF holds that is not drawn. */
  readonly warnings: readonly string[];
  /** The units that its DXF names, in words. Only a hint. */
  readonly savedUnits?: string;
}

export function readPart({ name, entry, bytes, conversion }: PartFile, typeface: Typeface): Part {
  if (isSavedFace(entry))
    return { name, description: entry.description ?? name, entry, shapes: [], fields: [], warnings: [] };
  const ourTag = name === TITLE_BLOCK_PART && entry.kind === "fixed" ? titleTagReader(entry.tags) : undefined;
  try {
    const drawing = readDxf(conversion ?? bytes, typeface, ourTag && ((tag) => ourTag(tag) !== undefined));
    const { shapes, warnings, units } = drawing;
    const fields = drawing.fields.map((field) => ({ ...field, tag: ourTag?.(field.tag) ?? field.tag }));
    const part = { name, description: entry.description ?? name, entry, shapes, fields, warnings, savedUnits: units };
    if (entry.units === "in" && !entry.move) return part;
    const intoPlace = chain(scaling(INCHES_PER_UNIT[entry.units]), translation(...(entry.move ?? [0, 0])));
    return {
      ...part,
      shapes: shapes.map((shape) => transformShape(shape, intoPlace)),
      fields: fields.map((field) => ({ ...field, text: transformText(field.text, intoPlace) })),
    };
  } catch (error) {
    throw error instanceof DxfError ? new UnreadablePart(name, error) : error;
  }
}

export class UnreadablePart extends LibraryError {
  constructor(
    part: string,
    override readonly cause: DxfError,
  ) {
    super(`The part "${part}" cannot be read: ${cause.message}`);
  }
}

/** As CAD shows a drawing: each field by its tag. */
export function shapesAndTags({ shapes, fields }: Pick<Part, "shapes" | "fields">): Shape[] {
  return [...shapes, ...fields.flatMap(({ tag, text, invisible }) => (invisible ? [] : { ...text, text: tag }))];
}

/** How much work it is to draw, in points. */
export function bulkOf({ shapes, fields }: Part): number {
  return shapes.reduce((sum, shape) => sum + pointCount(shape), fields.length);
}
