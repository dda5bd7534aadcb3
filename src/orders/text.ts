const PRINTABLE_ASCII = /^[ -~]*$/;
const LINE_BREAK = /\r\n|[\r\v\f\u0085\u2028\u2029]/g;
const LONE_SURROGATE = /\p{Cs}/gu;
const ODD_SPACE = /[\t\u00a0\u2000-\u200a\u202f]/g;
/** Controls, non-characters, and the unseen marks that would make equal text differ or run backward. */
const UNSEEN = /(?!\n)[\p{Cc}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\ufffe\uffff]/gu;

const QUOTED_CHARACTERS = 40;

/** Text as the normal form holds it, with every kind of line break as `\n`. */
export function cleanLines(text: string): string {
  if (PRINTABLE_ASCII.test(text)) return text.trim();
  return text
    .replace(LONE_SURROGATE, "\ufffd")
    .replace(LINE_BREAK, "\n")
    .replace(ODD_SPACE, " ")
    .replace(UNSEEN, "")
    .normalize("NFC")
    .trim();
}

export function cleanLine(text: string): string {
  return cleanLines(text).replaceAll("\n", " ");
}

/** The same for two marks that differ only in letter case. */
export function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase();
}

/** The start of what a user wrote, safe to show in a message. */
export function excerpt(text: string): string {
  return cleanLine(text.slice(0, QUOTED_CHARACTERS)) + (text.length > QUOTED_CHARACTERS ? "..." : "");
}

export function quote(value: unknown): string {
  if (typeof value === "string") return `"${excerpt(value)}"`;
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** `a, b or c` */
export function either(choices: readonly (string | number)[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}` : choices.join("");
}

/** `door 101`, `doors 101, 102 and 3 more` */
export function doorNames(marks: readonly string[], most = 8): string {
  const names = marks.length > most ? [...marks.slice(0, most - 1), `${marks.length - most + 1} more`] : marks;
  return names.length > 1 ? `doors ${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : `door ${names.join("")}`;
}

/** `1,000` */
export function count(number: number): string {
  // Not `toLocaleString`, whose first call costs more than drawing a sheet.
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}
