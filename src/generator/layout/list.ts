import type { Point, Shape } from "../../drawing/shapes.js";
import type { Entity } from "../../drawing/sheet.js";
import { wrapText } from "../../drawing/text.js";
import type { Typeface } from "../../drawing/typeface.js";
import { LETTERING, LINE } from "./layout.js";
import { type TextStyle, write } from "./lettering.js";

/** One line of a list. It takes `height` below the row above, and draws itself from the start of its baseline. */
export interface Row {
  readonly height: number;
  draw(at: Point): Entity[];
}

/** One entry of a list, laid out for a column of any width. */
export type Item = (width: number) => readonly Row[];

/** Notes, hardware and warnings are lists: what does not fit their first sheet runs on to another. */
export interface List {
  readonly heading: string;
  /** Column captions, repeated wherever the list goes on. */
  readonly captions?: Row;
  readonly items: readonly Item[];
  /** It takes only the room that the others leave. */
  readonly yields?: true;
}

export interface Paragraph {
  readonly text: string;
  /** Room at the left of every line, for `marker`. */
  readonly indent?: number;
  readonly marker?: (at: Point) => Shape[];
  /** Extra space above the first line. */
  readonly lead?: number;
  readonly style?: TextStyle;
}

export function paragraph(
  { text, indent = 0, marker, lead = 0, style = LETTERING.body }: Paragraph,
  typeface: Typeface,
): Item {
  const layOut: Item = (width) =>
    wrapText(text, style, width - indent, typeface).map((line, i) => ({
      height: LINE + (i === 0 ? lead : 0),
      draw: (at) => [
        ...(i === 0 && marker ? marker(at) : []),
        ...(line ? [write(line, [at[0] + indent, at[1]], style)] : []),
      ],
    }));
  // A list is measured before it is placed, mostly at the same width.
  let last: { width: number; rows: readonly Row[] } | undefined;
  return (width) => {
    if (last?.width !== width) last = { width, rows: layOut(width) };
    return last.rows;
  };
}

export function headRows(list: List): Row[] {
  const title: Row = { height: 0.27, draw: ([x, y]) => [write(list.heading, [x, y + 0.02], LETTERING.heading)] };
  return list.captions ? [title, list.captions] : [title];
}

export function rowsHeight(rows: readonly Row[]): number {
  return rows.reduce((sum, row) => sum + row.height, 0);
}

export function drawRows(rows: readonly Row[], [left, top]: Point): Entity[] {
  let baseline = top;
  return rows.flatMap((row) => {
    baseline -= row.height;
    return row.draw([left, baseline]);
  });
}
