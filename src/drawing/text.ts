import { hasRightToLeft, keepingDirection } from "./bidi.js";
import { type Box, boxAround } from "./box.js";
import type { Point, Text } from "./shapes.js";
import { applyMatrix, type Matrix, radians } from "./transform.js";
import { CAP_HEIGHT, type Typeface } from "./typeface.js";

/** How far letters reach below the baseline and above it, in capital heights. */
export const DESCENT = 0.3;
export const ASCENT = 1.06;

export type Lettering = Pick<Text, "height" | "bold" | "widthFactor">;

export function letteredWidth(text: string, lettering: Lettering, typeface: Typeface): number {
  return (typeface.width(text, lettering.bold) * lettering.height * (lettering.widthFactor ?? 1)) / CAP_HEIGHT;
}

export function textWidth(text: Lettering & { readonly text: string }, typeface: Typeface): number {
  return letteredWidth(text.text, text, typeface);
}

/** The text, with its letters narrowed if it is wider than `room`. */
export function narrowed(text: Text, room: number, typeface: Typeface): Text {
  const squeeze = room / textWidth(text, typeface);
  return squeeze < 1 ? { ...text, widthFactor: squeeze * (text.widthFactor ?? 1) } : text;
}

/** Maps the text's own space (ems from the start of its baseline, Y up) onto the drawing. */
export function textMatrix(text: Text, typeface: Typeface): Matrix {
  const em = text.height / CAP_HEIGHT;
  const flip = text.mirrored ? -1 : 1;
  const along = flip * em * (text.widthFactor ?? 1);
  const slant = flip * em * Math.tan(radians(text.oblique ?? 0));
  const cos = Math.cos(radians(text.rotation ?? 0));
  const sin = Math.sin(radians(text.rotation ?? 0));
  const share = text.align === "right" ? 1 : text.align === "center" ? 0.5 : 0;
  const back = share === 0 ? 0 : share * along * typeface.width(text.text, text.bold);
  const [x, y] = text.at;
  return [along * cos, along * sin, slant * cos - em * sin, slant * sin + em * cos, x - back * cos, y - back * sin];
}

export function textBox(text: Text, typeface: Typeface): Box {
  const matrix = textMatrix(text, typeface);
  const width = typeface.width(text.text, text.bold);
  const [low, high] = [-DESCENT * CAP_HEIGHT, ASCENT * CAP_HEIGHT];
  const corners: Point[] = [
    [0, low],
    [width, low],
    [width, high],
    [0, high],
  ];
  return boxAround(corners.map((corner) => applyMatrix(matrix, corner)));
}

/** A word, or a figure with its unit. */
const WORD = /( *)([^ ]*\d mm\b[^ ]*|[^ ]+)/g;

/**
 * Breaks text into lines no wider than `width`: at line breaks, then at spaces. Only a word that is wider
 * than a whole line is broken, after a hyphen or slash where it has one.
 */
export function wrapText(text: string, lettering: Lettering, width: number, typeface: Typeface): string[] {
  const room = width / ((lettering.height * (lettering.widthFactor ?? 1)) / CAP_HEIGHT);
  const measure = (piece: string) => typeface.width(piece, lettering.bold);
  if (!text.includes("\n") && measure(text) <= room) return [text.trimEnd()];
  const piecesOf = (word: string) =>
    measure(word) <= room
      ? [word]
      : word.split(/(?<=[-/])/).flatMap((piece) => (measure(piece) <= room ? piece : [...piece]));
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    let [current, used] = ["", 0];
    for (const [, gap = "", word = ""] of paragraph.trimEnd().matchAll(WORD)) {
      for (const [i, piece] of piecesOf(word).entries()) {
        const next = i === 0 ? gap + piece : piece;
        const needed = measure(next);
        if (needed === 0 || used + needed <= room) {
          [current, used] = [current + next, used + needed];
        } else {
          if (current) lines.push(current);
          [current, used] = [piece, measure(piece)];
        }
      }
    }
    lines.push(current);
    return lines.length > 1 && hasRightToLeft(paragraph) ? keepingDirection(lines) : lines;
  });
}
