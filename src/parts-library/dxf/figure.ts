import type { Shape } from "../../drawing/shapes.js";
import { readAttribute, readDefinitionInBlock } from "./entities/attribute.js";
import { readArc, readCircle, readEllipse, readLine } from "./entities/curves.js";
import { drawDimension } from "./entities/dimension/dimension.js";
import { readFace, readSolid } from "./entities/faces.js";
import { readHatch } from "./entities/hatch.js";
import { type Copies, readDimension, readInsert, readTable } from "./entities/insert.js";
import { readLeader } from "./entities/leader.js";
import { readMText } from "./entities/mtext.js";
import { readLightPolyline, readPolyline } from "./entities/polyline.js";
import { readSpline } from "./entities/spline.js";
import { readText } from "./entities/text.js";
import type { Reading } from "./reading.js";
import type { DxfRecord } from "./record.js";

/** What one entity draws, in the coordinates of the block that holds it and with no pen yet. */
export interface Figure {
  readonly shapes: readonly Shape[];
  readonly copies?: Copies;
}

const SHAPE_READERS = new Map<string, (entity: DxfRecord, reading: Reading) => readonly Shape[]>([
  ["LINE", readLine],
  ["ARC", readArc],
  ["CIRCLE", readCircle],
  ["ELLIPSE", readEllipse],
  ["SPLINE", readSpline],
  ["LWPOLYLINE", readLightPolyline],
  ["POLYLINE", readPolyline],
  ["SOLID", readSolid],
  ["TRACE", readSolid],
  ["3DFACE", readFace],
  ["HATCH", readHatch],
  ["TEXT", readText],
  ["MTEXT", readMText],
  ["ATTRIB", readAttribute],
  ["ATTDEF", readDefinitionInBlock],
  ["LEADER", readLeader],
]);

const BLOCK_READERS = new Map<string, (entity: DxfRecord, reading: Reading) => Copies | undefined>([
  ["INSERT", readInsert],
  ["DIMENSION", readDimension],
  ["ARC_DIMENSION", readDimension],
  ["LARGE_RADIAL_DIMENSION", readDimension],
  ["ACAD_TABLE", readTable],
]);

export function figureOf(entity: DxfRecord, reading: Reading): Figure {
  if (entity.type === "DIMENSION" && !reading.document.blocks.get(entity.key(2))?.entities.length) {
    const shapes = drawDimension(entity, reading);
    if (shapes.length > 0) return { shapes };
  }
  const readShapes = SHAPE_READERS.get(entity.type);
  const readCopies = BLOCK_READERS.get(entity.type);
  if (!readShapes && !readCopies) reading.omissions.count("Not drawn", entity.type);
  return { shapes: readShapes?.(entity, reading) ?? [], copies: readCopies?.(entity, reading) };
}
