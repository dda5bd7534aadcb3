import type { Shape } from "../../drawing/shapes.js";
import type { Typeface } from "../../drawing/typeface.js";
import type { Conversion } from "../dwg/conversion.js";
import { convertDwg, isDwg } from "../dwg.js";
import { Budget } from "./budget.js";
import { Census } from "./census.js";
import { documentOf } from "./document.js";
import { DxfError } from "./dxf-error.js";
import { decoderFor } from "./encoding.js";
import { Entities } from "./entities.js";
import { clearBehindText } from "./fills.js";
import { type Field, Flattener } from "./flatten.js";
import { Omissions } from "./omissions.js";
import type { Reading } from "./reading.js";
import { recordsOf } from "./record.js";
import { spacesOf } from "./spaces.js";
import { Styles } from "./styles.js";
import { readTags, type TagList } from "./tags.js";

export type { Field };

export interface DxfDrawing {
  /** With blocks expanded, in the file's own coordinates. */
  shapes: Shape[];
  /** Not among the shapes. */
  fields: Field[];
  warnings: string[];
  /** `$INSUNITS` in words. Only a hint: it is often wrong. */
  units?: string;
}

// biome-ignore format: in the order of their $INSUNITS numbers
const UNITS = [
  undefined, "inches", "feet", "miles", "millimetres", "centimetres", "metres", "kilometres", "microinches", "mils",
  "yards", "angstroms", "nanometres", "microns", "decimetres", "decametres", "hectometres", "gigametres",
  "astronomical units", "light years", "parsecs", "US survey feet", "US survey inches", "US survey yards",
  "US survey miles",
];

/**
 * @param file a DXF, a DWG, or a DWG that is already converted
 * @param isField the tags of a title block. Their attributes are fields even on an inserted block or in paper space.
 * @throws DxfError for a file that cannot be read
 */
export function readDxf(
  file: Uint8Array | Conversion,
  typeface: Typeface,
  isField?: (tag: string) => boolean,
): DxfDrawing {
  const omissions = new Omissions();
  const list = tagsOf(file, omissions);
  const document = documentOf(recordsOf(list, decoderFor(list.tags, omissions)));
  const reading = { document, styles: new Styles(document), typeface, budget: new Budget(), omissions };
  const { shapes, fields } = flatten(reading, isField);
  const shown = fields.filter((field) => !field.invisible).map((field) => field.text);
  const units = UNITS[document.header.get("$INSUNITS")?.number(70) ?? 0];
  return {
    shapes: clearBehindText(shapes, shown, typeface, omissions),
    fields,
    warnings: omissions.warnings(),
    ...(units && { units }),
  };
}

function tagsOf(file: Uint8Array | Conversion, omissions: Omissions): TagList {
  if (file instanceof Uint8Array) return isDwg(file) ? tagsOf(convertDwg(file), omissions) : readTags(file);
  if ("refusal" in file) throw new DxfError(file.refusal, file.overLimit);
  for (const kind of file.unread) omissions.count("Not drawn", `unreadable ${kind}`);
  return { ...readTags(Buffer.from(file.dxf)), positionUnit: "handle" };
}

/** The first space that has a wanted field. Failing that, model space or the first layout in which something shows. */
function flatten(reading: Reading, isField?: (tag: string) => boolean): Flattener {
  const { model, layouts } = spacesOf(reading.document);
  const entities = new Entities(reading);
  const census = new Census(entities);
  let chosen: { index: number; flattener: Flattener } | undefined;
  for (const [index, space] of [model, ...layouts].entries()) {
    census.add(space);
    const flattener = new Flattener(reading, entities, isField);
    for (const entity of space) flattener.add(entity);
    const shown = flattener.fields.filter(({ invisible }) => !invisible);
    if (flattener.shapes.length + flattener.fields.length === 0) continue;
    const wanted = isField ? shown.some(({ tag }) => isField(tag)) : flattener.shapes.length + shown.length > 0;
    if (wanted || !chosen) chosen = { index, flattener };
    if (wanted) break;
  }
  if (!chosen) return new Flattener(reading, entities);
  if (chosen.index > 0) {
    const cause = isField ? "has none of the title block's fields" : "is empty";
    reading.omissions.note(`Model space ${cause}, so the drawing was read from paper space.`);
  }
  if (chosen.index < layouts.length) {
    reading.omissions.note(
      chosen.index === 0
        ? "Paper space was left out: only model space is read. Move what belongs to the part into model space."
        : "Only one paper-space layout was read, and the others were left out.",
    );
  }
  return chosen.flattener;
}
