import { type Box, heightOf, widthOf } from "../../drawing/box.js";
import type { Entity } from "../../drawing/sheet.js";
import type { Typeface } from "../../drawing/typeface.js";
import { LETTERING, PADDING } from "./layout.js";
import { ruleDown } from "./lettering.js";
import { drawRows, headRows, type List, paragraph, type Row, rowsHeight } from "./list.js";

const COLUMN_COUNT = 3;

export interface Continuation {
  /** The body of each sheet. */
  readonly sheets: readonly Entity[][];
  /** For each list, the index of the sheet on which it starts. */
  readonly starts: ReadonlyMap<List, number>;
}

/** Runs the leftover lists down columns, over as many sheets as they need. */
export function continuation(lists: readonly List[], caption: string, body: Box, typeface: Typeface): Continuation {
  const pitch = widthOf(body) / COLUMN_COUNT;
  const room = heightOf(body) - PADDING;
  const banner = paragraph({ text: caption, lead: 0.06, style: LETTERING.strong }, typeface)(pitch - 2 * PADDING);
  const columns: Row[][] = [];
  const starts = new Map<List, number>();

  for (const list of lists) {
    const head = headRows(list);
    let headed = false;
    const place = (rows: readonly Row[]) => {
      let column = columns.at(-1);
      if (!column || rowsHeight([...column, ...(headed ? [] : [gap, ...head]), ...rows]) > room) {
        column = [...banner];
        columns.push(column);
        headed = false;
      }
      column.push(...(headed ? [] : [...(column.length > banner.length ? [gap] : []), ...head]), ...rows);
      headed = true;
      if (!starts.has(list)) starts.set(list, Math.floor((columns.length - 1) / COLUMN_COUNT));
    };
    for (const item of list.items) {
      const rows = item(pitch - 2 * PADDING);
      // An item is split only when no column could hold it.
      if (rowsHeight([...banner, ...head, ...rows]) <= room) place(rows);
      else for (const row of rows) place([row]);
    }
  }

  const sheets = Array.from({ length: Math.ceil(columns.length / COLUMN_COUNT) }, (_, sheet) =>
    columns.slice(sheet * COLUMN_COUNT, (sheet + 1) * COLUMN_COUNT).flatMap((rows, i) => {
      const left = body.left + i * pitch;
      return [
        ...(i + 1 < COLUMN_COUNT ? [ruleDown(left + pitch, body)] : []),
        ...drawRows(rows, [left + PADDING, body.top]),
      ];
    }),
  );
  return { sheets, starts };
}

const gap: Row = { height: PADDING, draw: () => [] };
