import { createRequire } from "node:module";
import type { Bidi } from "bidi-js";

/** Unseen letters of each direction. */
const MARK = { leftToRight: "\u200e", rightToLeft: "\u200f" } as const;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const STRONG = /[\p{L}\u200e\u200f]/gu;
const MARKS_AND_JOINERS = String.raw`\p{M}\u200c\u200d`;
/** A word of a right-to-left script, or any other character with its accents. */
const PIECE = new RegExp(
  String.raw`((?:(?=\p{L})${RIGHT_TO_LEFT.source}[${MARKS_AND_JOINERS}]*)+)|.[${MARKS_AND_JOINERS}]*`,
  "gsu",
);

let loaded: Bidi | undefined;

/** Few orders need it, so it is not loaded until one does. */
function bidi(): Bidi {
  loaded ??= (createRequire(import.meta.url)("bidi-js") as () => Bidi)();
  return loaded;
}

export interface Piece {
  readonly text: string;
  /** A right-to-left word, whose letters are still in reading order so that they can be joined. */
  readonly isWord: boolean;
}

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** A line runs the way of its first letter. */
export function runsRightToLeft(line: string): boolean {
  return hasRightToLeft(line) && hasRightToLeft(line.match(STRONG)?.[0] ?? "");
}

/** In reading order. */
export function piecesOf(text: string): Piece[] {
  return Array.from(text.matchAll(PIECE), ([piece, word]) => ({ text: piece, isWord: word !== undefined }));
}

/** From left to right, by the Unicode bidirectional algorithm, with brackets mirrored. */
export function piecesAsShown(line: string): Piece[] {
  const pieces = piecesOf(line);
  const { levels, order } = arrange(pieces, runsRightToLeft(line));
  return order.flatMap((i) => {
    const piece = pieces[i];
    const mirrored = piece && (levels[i] ?? 0) % 2 === 1 && bidi().getMirroredCharacter(piece.text);
    return mirrored ? { text: mirrored, isWord: false } : (piece ?? []);
  });
}

/**
 * The lines of one paragraph, each made to stand alone. One that would be ordered otherwise than within the
 * paragraph starts with unseen marks, for the paragraph's direction and for that of the last letter before it.
 */
export function keepingDirection(lines: readonly string[]): string[] {
  const markFor = (letter = "") => (hasRightToLeft(letter) ? MARK.rightToLeft : MARK.leftToRight);
  const shown = (line: string) => piecesAsShown(line).reduce((all, { text }) => all + text, "");
  const base = markFor(lines.join("").match(STRONG)?.[0]);
  let last = base;
  return lines.map((line) => {
    const lead = last === base ? base : base + last;
    last = markFor((last + line).match(STRONG)?.at(-1));
    return shown(lead + line).replace(/[\u200e\u200f]/g, "") === shown(line) ? line : lead + line;
  });
}

function arrange(pieces: readonly Piece[], rightToLeft: boolean): { levels: Uint8Array; order: number[] } {
  // The library counts UTF-16 units, so each piece goes to it as one unit of the same class.
  const units = pieces.map(({ text, isWord }) => {
    if ((text.codePointAt(0) ?? 0) <= 0xffff) return text.charAt(0);
    return isWord ? MARK.rightToLeft : /\p{L}/u.test(text) ? MARK.leftToRight : "*";
  });
  const text = units.join("");
  const embedding = bidi().getEmbeddingLevels(text, rightToLeft ? "rtl" : "ltr");
  return { levels: embedding.levels, order: bidi().getReorderedIndices(text, embedding) };
}
