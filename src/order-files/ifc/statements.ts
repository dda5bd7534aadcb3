// web-ifc passes over what it cannot parse, which would lose a door in silence. So the file's outline is checked here.
import { refuseFile } from "../../orders/faults.js";
import { excerpt } from "../../orders/text.js";

export const EXPORT_AGAIN = "Export the model again, or ask its author for another copy.";

const [NEWLINE, SPACE, QUOTE, OPEN, CLOSE, STAR, SLASH, SEMICOLON] = [10, 32, 39, 40, 41, 42, 47, 59];
const ENTITY = /^#(\d+)=(\w*)\(/;
const SECTION = /^(?:(?:END-)?ISO-10303-21|HEADER|ENDSEC|DATA)(?:$|\()/i;
const STRINGS = /(?:'[^']*')+/g;
/** Programs on Windows write a number that is none as 1.#IND. */
const VALUE = /^(?:|[$*]|#\d+|\.\w+\.|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d+)?|-?1\.#\w+|"\w*")$/i;
const ESCAPES = /\\(?:\\|X\\[\dA-Fa-f]{2}|X[24]\\(?:[\dA-Fa-f]{4})+\\X0\\|S\\.|P[A-I]\\)?/g;
/** Holds any entity's number and name. */
const START_BYTES = 100;
/** Holds the last statement, and any padding or comment after it. */
const END_BYTES = 64 * 1024;

export interface Statements {
  /** As FILE_SCHEMA names it. */
  readonly schema: string;
  /** The numbers of the entities of this kind, which has to be one of those listed. */
  idsOf(kind: string): readonly number[];
  has(id: number): boolean;
  /** An entity's statement, with a character for each byte. It refuses the file if there is none. */
  textOf(id: number): string;
}

/** Overwrites `bytes`. */
export function readStatements(bytes: Buffer, listed: readonly string[]): Statements {
  if (!/END-ISO-10303-21/i.test(bytes.subarray(-END_BYTES).toString("latin1"))) {
    refuseFile("unreadable", `This IFC model is cut short: it does not end in END-ISO-10303-21. ${EXPORT_AGAIN}`);
  }
  const [ids, starts]: [number[], number[]] = [[], []];
  const lists = new Map(listed.map((kind): [string, number[]] => [kind, []]));
  let [schema, section] = ["", ""];
  for (const { from, to, line } of statementsIn(bytes)) {
    const start = bytes.toString("latin1", from, Math.min(to, from + START_BYTES));
    const [, id, kind = ""] = start.match(ENTITY) ?? [];
    if (id && section === "DATA") {
      ids.push(Number(id));
      starts.push(from);
      lists.get(kind.toUpperCase())?.push(Number(id));
    } else if (SECTION.test(start)) section = start.replace(/\(.*/, "").toUpperCase();
    else if (section === "HEADER" && !id) schema = start.match(/^FILE_SCHEMA\(+'([^']*)/i)?.[1] ?? schema;
    else refuseDamaged(start, line);
  }
  if (section !== "END-ISO-10303-21") refuseFile("unreadable", `This IFC model is cut short. ${EXPORT_AGAIN}`);

  const startOf = lookUp(ids, starts);
  const textOf = (id: number) => {
    const from = startOf(id);
    if (from !== undefined) return bytes.toString("latin1", from, bytes.indexOf(0, from));
    return refuseFile("unreadable", `Part of this IFC model is missing: #${id} is not in it. ${EXPORT_AGAIN}`);
  };
  return {
    schema: schema.trim().toUpperCase(),
    idsOf: (kind) => lists.get(kind) ?? [],
    textOf,
    has: (id) => startOf(id) !== undefined,
  };
}

/** Each statement, rewritten in place without comments, line breaks or spaces between values, and ending in a zero. */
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
        bytes[to] = 0;
        from = ++to;
        continue;
      }
      // Only a semicolon may follow the last bracket.
      if (depth === 0 && to > from && bytes[to - 1] === CLOSE) fail();
      if (byte === OPEN) depth++;
      else if (byte === CLOSE && --depth < 0) fail();
    }
    if (to === from) firstLine = line;
    bytes[to++] = byte;
  }
  if (to > from) fail();
}

/** A statement as web-ifc reads it rightly. It would misread a damaged value, and empty a string with a bare backslash. */
export function checked(statement: string): string {
  const open = statement.indexOf("(");
  const values = statement
    .slice(open)
    .replace(STRINGS, "$")
    .replace(/\bIFC\w+\(/gi, "(");
  if (!values.split(/[(),]+/).every((value) => VALUE.test(value))) refuseDamaged(statement);
  const rest = statement.slice(open).replace(ESCAPES, (found) => (found === "\\" ? "\\\\" : found));
  return `${statement.slice(0, open).toUpperCase()}${rest};`;
}

export function refuseDamaged(start: string, line?: number): never {
  const shown = excerpt(start.replace(/[^ -~]/g, "?"));
  return refuseFile("unreadable", `This IFC model is damaged at "${shown}". ${EXPORT_AGAIN}`, line ? { line } : {});
}

/** A Map of a model's millions of entities would take several times the memory. */
function lookUp(ids: readonly number[], starts: readonly number[]): (id: number) => number | undefined {
  const sorted = Float64Array.from(ids).sort();
  const placeOf = (id: number) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((sorted[middle] as number) < id) low = middle + 1;
      else high = middle;
    }
    return sorted[low] === id ? low : -1;
  };
  const sortedStarts = new Uint32Array(ids.length);
  ids.forEach((id, i) => {
    const place = placeOf(id);
    if (sortedStarts[place]) refuseFile("unreadable", `This IFC model defines #${id} twice. ${EXPORT_AGAIN}`);
    sortedStarts[place] = starts[i] as number;
  });
  return (id) => sortedStarts[placeOf(id)];
}
