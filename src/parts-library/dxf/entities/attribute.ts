import type { Text } from "../../../drawing/shapes.js";
import type { Reading } from "../reading.js";
import type { DxfRecord } from "../record.js";
import { EMBEDDED_OBJECT, readMText } from "./mtext.js";
import { readText, singleLine } from "./text.js";

const INVISIBLE = 1;
const CONSTANT = 2;

export function isInvisible(attribute: DxfRecord): boolean {
  return attribute.flag(70, INVISIBLE);
}

export function isConstant(attribute: DxfRecord): boolean {
  return attribute.flag(70, CONSTANT);
}

export function readAttribute(entity: DxfRecord, reading: Reading): Text[] {
  if (isInvisible(entity)) return [];
  return entity.has(EMBEDDED_OBJECT) ? readMText(entity.after(EMBEDDED_OBJECT), reading) : readText(entity, reading);
}

/** Within a block, each insert brings its own ATTRIB in place of the definition, unless that is constant. */
export function readDefinitionInBlock(entity: DxfRecord, reading: Reading): Text[] {
  return isConstant(entity) ? readAttribute(entity, reading) : [];
}

/** A definition's placement and default value. One with several lines is placed as its first. */
export function fieldText(entity: DxfRecord, reading: Reading): Text {
  const lines = entity.has(EMBEDDED_OBJECT) ? readMText(entity.after(EMBEDDED_OBJECT), reading) : [];
  const [first] = lines;
  if (!first) {
    // After the tag, 71 says that the attribute has several lines, and not that it is mirrored.
    const typed = entity.has(EMBEDDED_OBJECT) && !entity.before(2).has(71);
    return singleLine(typed ? entity.before(71) : entity.before(EMBEDDED_OBJECT), reading, true);
  }
  return { ...first, text: lines.map((line) => line.text).join(" ") };
}
