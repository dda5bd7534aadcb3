import { isUtf8 } from "node:buffer";

import { InputError, refuseFile, type Warning } from "../orders/faults.js";
import { either, quote } from "../orders/text.js";
import { iconv, type Reading, readingsOf, WESTERN } from "./code-pages.js";
import type { Doubt } from "./order-file.js";

const CTRL_Z = "\u001a";
const MOST_LISTED = 5;
const GIVE_ENCODING = "Send it again with the right one as its encoding (--encoding), or save it as UTF-8.";

/** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

export interface Decoded {
  /** Its lines end in `\n`. */
  readonly text: string;
  readonly warnings: Warning[];
  /** Of a file that is not Unicode. The one that was taken comes first. */
  readonly readings?: Reading[];
  /** The text may be garbled, so someone has to choose among the readings. */
  readonly doubt?: Doubt;
}

/** For a file that comes with no way to answer a question. */
export function decodeOrRefuse(bytes: Uint8Array): Decoded {
  const decoded = decodeText(bytes);
  if (!decoded.doubt) return decoded;
  const detail = decoded.doubt.detail.replace(GIVE_ENCODING, "Save it as UTF-8.");
  return refuseFile("unreadable", detail, { line: decoded.doubt.line });
}

/** @param given the code page, if the file is not Unicode */
export function decodeText(bytes: Uint8Array, given?: string): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = buffer.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const isPlain = isUtf8(buffer) || (given ? /^utf-?8$/i.test(given) : isMostlyUtf8(buffer));
  const unicode = marked ?? unmarkedUtf16(buffer) ?? (isPlain ? "utf-8" : undefined);
  const { encoding, ...said } = unicode ? { encoding: unicode, warnings: [] } : codePageOf(buffer, given);
  const decoded = encoding === "utf-8" ? buffer.toString().replace(/^\ufeff/, "") : iconv().decode(buffer, encoding);
  const text = withoutEndMark(decoded.replace(/\r\n?/g, "\n"));

  if (text.includes("\0")) {
    const detail =
      "This is not a text file: it holds a zero byte. Give JSON, a MAKE.LSP data file, or a schedule as CSV or a workbook.";
    throw new InputError("unreadable", [{ pointer: "", detail, line: lineAt(text, text.indexOf("\0")) }]);
  }
  if (encoding === "utf-8" && !isUtf8(buffer)) {
    const detail =
      marked || isMostlyUtf8(buffer)
        ? "The file is UTF-8, but this line is not. Retype it and save the file as UTF-8."
        : `The encoding was given as UTF-8, but this line is not. It could be ${listed(readingsOf(buffer).readings)}.`;
    throw new InputError("unreadable", [{ pointer: "", detail, line: lineAt(text, text.indexOf("\ufffd")) }]);
  }
  return { text, ...said };
}

/** Windows-1252 is taken whenever it reads as words, and another code page only if it alone does. */
export function codePageOf(buffer: Buffer, given?: string): Omit<Decoded, "text"> & { encoding: string } {
  const { readings, likely } = readingsOf(buffer);
  const bytes = buffer.toString("latin1").replace(/\r\n?/g, "\n");
  const line = lineAt(bytes, bytes.search(/\P{ASCII}/u));
  const choices = readings.map(({ encoding }) => encoding);
  const refuse = (detail: string): never => {
    throw new InputError("invalid", [{ pointer: "/encoding", detail: `${detail} It could be ${listed(readings)}.` }]);
  };
  if (given) {
    if (!iconv().encodingExists(given)) refuse(`${quote(given)} is not the name of an encoding.`);
    // UTF-16 makes some character of any two bytes, but does not keep ASCII.
    const keepsAscii = iconv().decode(Buffer.from("Mark"), given) === "Mark";
    if (!keepsAscii || iconv().decode(buffer, given).includes("\ufffd")) refuse(`The file is not in ${quote(given)}.`);
    return { encoding: given, readings, warnings: [] };
  }
  const [{ encoding, text } = { encoding: WESTERN, text: "" }] = readings;
  if (likely === 1 || (likely > 1 && encoding === WESTERN)) {
    const name = encoding.replace(/^w/, "W");
    const others = likely > 1 ? ` It could also be ${listed(readings.slice(1, likely))}.` : "";
    const detail = `The file is not UTF-8, so it was read as ${name}. If ${quote(text)} looks wrong, give its encoding or save it as UTF-8.${others}`;
    return { encoding, readings, warnings: [{ code: "encoding-assumed", pointer: "", line, detail }] };
  }
  const detail = `The file is not UTF-8, and does not say what it is. It could be ${listed(readings)}. ${GIVE_ENCODING}`;
  return { encoding, readings, warnings: [], doubt: { pointer: "/encoding", line, detail, choices } };
}

function listed(readings: readonly Reading[]): string {
  return either(readings.slice(0, MOST_LISTED).map(({ encoding, text }) => `${encoding} (${quote(text)})`));
}

/** The line, counted from 1, that holds the character at `offset`. */
function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** An order starts in ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16([a, b, c, d]: Uint8Array) {
  if (a && b === 0 && c && d === 0) return "utf-16le";
  return a === 0 && b && c === 0 && d ? "utf-16be" : undefined;
}

/** One stray byte must not turn every good accent of a UTF-8 file into two wrong letters. */
function isMostlyUtf8(buffer: Buffer): boolean {
  const beyondAscii = buffer.toString("utf8").replace(/\p{ASCII}/gu, "");
  return beyondAscii.replaceAll("\ufffd", "").length * 2 > beyondAscii.length;
}

/** DOS editors end a file with Ctrl-Z, and some pad it with more. */
function withoutEndMark(text: string): string {
  const mark = text.indexOf(CTRL_Z);
  return mark >= 0 && text.slice(mark).replaceAll(CTRL_Z, "").trim() === "" ? text.slice(0, mark) : text;
}
