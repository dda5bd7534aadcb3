// web-ifc passes over what it cannot parse, which would lose a door in silence. So the file's outline is checked here,
// and only the statements that bear on doors go on: most of a model is geometry.
import { refuseFile } from "../../orders/faults.js";
import { excerpt } from "../../orders/text.js";

export const EXPORT_AGAIN = "Export the model again, or ask its author for another copy.";

const [NEWLINE, SPACE, QUOTE, OPEN, CLOSE, STAR, SLASH, SEMICOLON] = [10, 32, 39, 40, 41, 42, 47, 59];
const ENTITY = /^#(\d+)=(\w*)\(/;
const SECTION = /^(?:(?:END-)?ISO-10303-21|HEADER|ENDSEC|DATA)(?:$|\()/i;
/** Holds any entity's number and name. */
const START_BYTES = 100;

export interface Statements {
  /** As FILE_SCHEMA names it. */
  readonly schema: string;
  /** The wanted entities, in the file's own encoding. */
  readonly data: Buffer;
  /** Whether the file defines this entity, wanted or not. */
  has(id: number): boolean;
}

/** Overwrites `bytes`. */
export function readStatements(bytes: Buffer, wanted: ReadonlySet<string>): Statements {
  if (!bytes.includes("END-ISO-10303-21") && !bytes.includes("end-iso-10303-21")) {
    refuseFile("unreadable", `This IFC model is cut short: it does not end in END-ISO-10303-21. ${EXPORT_AGAIN}`);
  }
  const ids: number[] = [];
  let [schema, section, kept] = ["", "", 0];
  for (const { from, to, line } of statementsIn(bytes)) {
    const start = bytes.toString("latin1", from, Math.min(to, from + START_BYTES));
    const [, id, name = ""] = start.match(ENTITY) ?? [];
    if (id && section === "DATA") {
      if (bytes[to - 1] !== CLOSE) refuseDamaged(start, line);
      ids.push(Number(id));
      if (!wanted.has(name.toUpperCase())) continue;
      bytes.write(start.slice(0, start.indexOf("(")).toUpperCase(), from, "latin1");
      kept += bytes.copy(bytes, kept, from, to);
      kept += bytes.write(";", kept);
    } else if (SECTION.test(start)) section = start.replace(/\(.*/, "").toUpperCase();
    else if (section === "HEADER" && !id) schema = start.match(/^FILE_SCHEMA\(+'([^']*)/i)?.[1] ?? schema;
    else refuseDamaged(start, line);
  }
  if (section !== "END-ISO-10303-21") refuseFile("unreadable", `This IFC model is cut short. ${EXPORT_AGAIN}`);

  const sorted = Float64Array.from(ids).sort();
  const twice = sorted.find((id, i) => id === sorted[i + 1]);
  if (twice !== undefined) refuseFile("unreadable", `This IFC model defines #${twice} twice. ${EXPORT_AGAIN}`);
  return { schema: schema.trim().toUpperCase(), data: bytes.subarray(0, kept), has: (id) => includes(sorted, id) };
}

/** Each statement, moved up in place to leave out its comments, line breaks and the spaces outside its strings. */
function* statementsIn(bytes: Buffer): Generator<{ from: number; to: number; line: number }> {
  let [from, to, depth, line, firstLine, isInString] = [0, 0, 0, 1, 1, false];
  const fail = () => refuseDamaged(bytes.toString("latin1", from, Math.min(to, from + START_BYTES)), firstLine);
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte === NEWLINE) line++;
    if (byte === 0 && to > from) fail();
    if (byte < SPACE || (byte === SPACE && !isInString)) continue;
    if (byte === QUOTE) isInString = !isInString;
    else if (!isInString) {
      if (byte === SLASH && bytes[at + 1] === STAR) {
        const end = bytes.indexOf("*/", at + 2);
        for (const last = end < 0 ? bytes.length : end + 1; at < last; at++) if (bytes[at] === NEWLINE) line++;
        continue;
      }
      if (byte === SEMICOLON) {
        if (depth !== 0) fail();
        yield { from, to, line: firstLine };
        from = ++to;
        continue;
      }
      if (byte === OPEN) depth++;
      else if (byte === CLOSE && --depth < 0) fail();
    }
    if (to === from) firstLine = line;
    bytes[to++] = byte;
  }
  if (to > from) fail();
}

function refuseDamaged(start: string, line: number): never {
  const shown = excerpt(start.replace(/[^ -~]/g, "?"));
  return refuseFile("unreadable", `This IFC model is damaged at "${shown}". ${EXPORT_AGAIN}`, { line });
}

function includes(sorted: Float64Array, id: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) < id) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === id;
}
