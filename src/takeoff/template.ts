import { type Fault, InputError } from "../orders/faults.js";
import { suggestName } from "../orders/nearest.js";
import { cleanLine, quote } from "../orders/text.js";
import { BLOCK_FIELDS } from "./block-fields.js";

export interface Field {
  /** In capitals. */
  readonly name: string;
  readonly numeric: boolean;
  /** In characters; a number's counts its sign and point. */
  readonly width: number;
  readonly decimals: number;
  /** In the template, if it has one. */
  readonly line?: number;
}

/** An AutoCAD ATTEXT template. */
export interface Template {
  readonly fields: readonly Field[];
  readonly delimiter: string;
  readonly quote: string;
}

export const USUAL_MARKS = { delimiter: ",", quote: "'" } as const;

const MOST_FIELDS = 100;
const MOST_FAULTS = 20;
const MOST_DECIMALS = 15;
const LONGEST_LINE = 300;
const MARKS = new Map<string, keyof typeof USUAL_MARKS>([
  ["C:DELIM", "delimiter"],
  ["C:QUOTE", "quote"],
]);

/** Each fault names its line, and has `pointer`. */
export function parseTemplate(text: string, pointer = ""): Template {
  const fields: Field[] = [];
  const marks: Record<keyof typeof USUAL_MARKS, string> = { ...USUAL_MARKS };
  const lines = new Map<string, number>();
  const faults: Fault[] = [];

  const read = (written: string, line: number): string | undefined => {
    if (written.length > LONGEST_LINE) return "This line is too long. Write one field a line, like PART C020000.";
    const [first = "", code = "", ...rest] = written.split(/\s+/);
    const name = first.toUpperCase();
    if (lines.has(name)) return `${quote(name)} is already on line ${lines.get(name)}. Remove one of them.`;
    lines.set(name, line);
    // Autodesk's own samples explain each line in parentheses.
    if (rest.length > 0 && !/^\(.*\)$/.test(rest.join(" "))) {
      return `${quote(written)} has too many words. Write one name and one format, like PART C020000.`;
    }
    const mark = MARKS.get(name);
    if (mark) {
      if (!/^[!-~]$/.test(code) || /[\da-z.*+-]/i.test(code)) {
        return `Follow ${name} with one ASCII punctuation mark that no number holds, like ${name} |.`;
      }
      marks[mark] = code;
      return undefined;
    }
    const field = fieldOf(name, code);
    if (typeof field === "string") return field;
    fields.push({ ...field, line });
    return fields.length > MOST_FIELDS ? `A template can have ${MOST_FIELDS} fields. Remove this one.` : undefined;
  };

  for (const [i, raw] of text.split(/\r\n?|\n/).entries()) {
    // Composing a long run of accents is slow, so a line far over the limit is not cleaned first.
    const written = raw.length > LONGEST_LINE * 8 ? raw.trim() : raw && cleanLine(raw);
    const detail = written && read(written, i + 1);
    if (detail && faults.push({ pointer, line: i + 1, detail }) === MOST_FAULTS) break;
  }
  if (marks.delimiter === marks.quote) {
    const line = Math.max(...[...MARKS.keys()].map((name) => lines.get(name) ?? 0));
    faults.push({ pointer, line, detail: `The delimiter and the quote are both ${marks.quote}. Change one of them.` });
  }
  if (faults.length === 0 && fields.every(({ name }) => BLOCK_FIELDS.has(name))) {
    const detail = "The template names no attribute, so it would match nothing. Add a line like PART C020000.";
    faults.push({ pointer, line: fields.at(-1)?.line ?? 1, detail });
  }
  if (faults.length > 0) throw new InputError("invalid", faults);
  return { fields, ...marks };
}

/** The field, or what is wrong with it. */
function fieldOf(name: string, code: string): Field | string {
  const block = BLOCK_FIELDS.get(name);
  if (!block && /^(BL|C):/.test(name)) {
    return `${quote(name)} is not one of ATTEXT's fields. ${suggestName(name, [...BLOCK_FIELDS.keys(), ...MARKS.keys()])}`;
  }
  if (!/^[CN]\d{6}$/i.test(code)) {
    return `${code ? `${quote(code)} is not a format` : `${quote(name)} has no format`}. After the name and a space, write C for text or N for a number, three digits of width and three of decimals: C020000 or N008002.`;
  }
  const numeric = /^N/i.test(code);
  const width = Number(code.slice(1, 4));
  const decimals = numeric ? Number(code.slice(4)) : 0;
  if (width === 0) return `${quote(name)} has a width of 0. Write 001 or more after the ${code[0]}.`;
  if (numeric && block && !block.numeric) return `${name} is text. Write C in place of N.`;
  if (decimals > MOST_DECIMALS) return `${quote(name)} has ${decimals} decimals. Write at most ${MOST_DECIMALS}.`;
  if (decimals > 0 && width < decimals + 2) {
    return `${quote(name)} is too narrow for its decimals, a point and a digit. Make its width ${decimals + 2} or more.`;
  }
  return { name, numeric, width, decimals };
}
