import { extentsOf } from "../../../src/drawing/extents.js";
import { Typeface } from "../../../src/drawing/typeface.js";
import { readDxf } from "../../../src/parts-library/dxf/read-dxf.js";

export const typeface = new Typeface();

/** Tags are written `code=value`, with spaces between; a bare word is an entity type, and `·` a space in a value. */
export function tagsOf({ header = "", tables = "", blocks = "", entities = "", objects = "" }) {
  const sections = Object.entries({
    HEADER: header,
    TABLES: tables,
    BLOCKS: blocks,
    ENTITIES: entities,
    OBJECTS: objects,
  });
  return `${sections.map(([name, body]) => `SECTION 2=${name} ${body} ENDSEC`).join(" ")} EOF`
    .split(/[ \n]+/)
    .map((word) => {
      const [, code = "0", value] = /^(?:(\d+)=)?(.*)$/s.exec(word);
      return [Number(code), value.replaceAll("·", " ")];
    });
}

export function textOf(tags) {
  return tags.map(([code, value]) => `${String(code).padStart(3)}\n${value}\n`).join("");
}

/** Knows only the group codes that these tests use. */
export function binaryOf(tags, codeSize = 2) {
  const number = (size, write, value) => {
    const bytes = Buffer.alloc(size);
    bytes[write](Number(value));
    return bytes;
  };
  const body = tags.flatMap(([code, value]) => {
    const prefix = codeSize === 1 && code >= 255 ? [Buffer.of(255)] : [];
    const head = [...prefix, codeSize === 1 && code < 255 ? Buffer.of(code) : number(2, "writeInt16LE", code)];
    if ((code >= 10 && code < 60) || (code >= 110 && code < 150) || (code >= 210 && code < 240))
      return [...head, number(8, "writeDoubleLE", value)];
    if ((code >= 60 && code < 80) || (code >= 270 && code < 290) || code === 370 || code === 1070)
      return [...head, number(2, "writeInt16LE", value)];
    if ((code >= 90 && code < 100) || code === 1071) return [...head, number(4, "writeInt32LE", value)];
    return [...head, Buffer.from(`${value}\0`)];
  });
  return Buffer.concat([Buffer.from("AutoCAD Binary DXF\r\n\x1a\0"), ...body]);
}

export function readBytes(bytes) {
  return readDxf(bytes, typeface);
}

export function read(entities, sections = {}) {
  return readBytes(Buffer.from(textOf(tagsOf({ ...sections, entities }))));
}

/** Rounded to four places, for comparing. */
export function shapes(entities, sections = {}) {
  return rounded(read(entities, sections).shapes);
}

export function extents(entities, sections = {}) {
  const { left, bottom, right, top } = extentsOf(read(entities, sections).shapes);
  return rounded([left, bottom, right, top]);
}

export function rounded(value) {
  return JSON.parse(JSON.stringify(value, (_, it) => (typeof it === "number" ? Math.round(it * 1e4) / 1e4 : it)));
}

export function block(name, entities) {
  return `BLOCK 2=${name} ${entities} ENDBLK`;
}

/** A hatch's boundary loop. */
export function square(low, high, flags = 3) {
  return `92=${flags} 72=0 73=1 93=4 10=${low} 20=${low} 10=${high} 20=${low} 10=${high} 20=${high} 10=${low} 20=${high} 97=0`;
}

export const UNIT_LINE = "LINE 10=0 20=0 11=1 21=0";
