import { type Box, heightOf, widthOf } from "../../drawing/box.js";
import type { Entity } from "../../drawing/sheet.js";
import { LETTERING, LINE, PADDING } from "./layout.js";
import { ruleAcross, write } from "./lettering.js";
import { drawRows, headRows, type List, type Row, rowsHeight } from "./list.js";

/** Below a list's last baseline. */
const FOOT = 0.13;
/** The line that says where a list goes on. */
const POINTER = LINE + 0.05;
/** A heading, and where to find the rest. */
export const LEAST_LIST = 0.27 + POINTER + FOOT;
/** What a list may count on, however long the others are. */
const FAIR_SHARE = 1.5;

export interface ListColumn {
  /** The items left over, under their headings. */
  readonly overflow: readonly List[];
  /** @param sheetOf the number of the sheet on which a list of `overflow` goes on */
  draw(sheetOf: (rest: List) => number): Entity[];
}

/** Stacks lists in a column. The lower ones have first claim on the room; the top one gets what is spare, and after it those that yield. */
export function listColumn(lists: readonly List[], box: Box): ListColumn {
  const width = widthOf(box) - 2 * PADDING;
  const yielding = lists.filter(({ yields }) => yields).length;
  const fair = Math.min(FAIR_SHARE, (heightOf(box) - yielding * LEAST_LIST) / (lists.length - yielding));
  const claims = lists.map((list) => fill(list, width, list.yields ? 0 : fair));
  const [first, ...lower] = [...lists.entries()];
  for (const [i, list] of first
    ? [...lower.filter(([, { yields }]) => !yields), first, ...lower.filter(([, { yields }]) => yields)]
    : []) {
    const others = claims.reduce((sum, claim, j) => (j === i ? sum : sum + claim.height), 0);
    claims[i] = fill(list, width, heightOf(box) - others);
  }

  const draw = (sheetOf: (rest: List) => number) =>
    claims.flatMap(({ rows, rest, shown }, i) => {
      const top = i === 0 ? box.top : box.bottom + claims.slice(i).reduce((sum, claim) => sum + claim.height, 0);
      const words = rest && `${shown > 0 ? `${rest.items.length} more on` : "See"} sheet ${sheetOf(rest)}.`;
      const pointer: Row[] = words ? [{ height: POINTER, draw: (at) => [write(words, at, LETTERING.strong)] }] : [];
      return [
        ...(i === 0 ? [] : [ruleAcross(box, top)]),
        ...drawRows([...rows, ...pointer], [box.left + PADDING, top]),
      ];
    });
  return { overflow: claims.flatMap(({ rest }) => rest ?? []), draw };
}

/** How tall a column of this width must be to hold a whole list, or about `most` if that is less. */
export function listHeight(list: List, width: number, most: number): number {
  const { height, rest } = fill(list, width - 2 * PADDING, most);
  return rest ? most : height;
}

/** As many whole items as the room holds. */
function fill(list: List, width: number, room: number): { rows: Row[]; height: number; shown: number; rest?: List } {
  const head = headRows(list);
  const rows: Row[] = [];
  const starts: number[] = [];
  const height = () => rowsHeight(head) + rowsHeight(rows) + FOOT;
  for (const item of list.items) {
    starts.push(rows.length);
    rows.push(...item(width));
    if (height() > room + 1e-9) break;
  }
  if (height() <= room + 1e-9) return { rows: head.concat(rows), height: height(), shown: starts.length };
  while (starts.length > 0 && height() + POINTER > room + 1e-9) rows.length = starts.pop() ?? 0;
  const rest = { ...list, items: list.items.slice(starts.length) };
  return { rows: head.concat(rows), height: height() + POINTER, shown: starts.length, rest };
}
