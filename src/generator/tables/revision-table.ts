import type { Box } from "../../drawing/box.js";
import type { Shape } from "../../drawing/shapes.js";
import { type Group, groupOf } from "../../drawing/sheet.js";
import { letteredWidth, wrapText } from "../../drawing/text.js";
import { DOOR_ADDED } from "../../orders/changes.js";
import { formatDate } from "../../shop/clock.js";
import type { Context, Revision } from "../context.js";
import { COLUMNS, LETTERING, LINE } from "../layout/layout.js";
import { ruleAcross, write, writeLines } from "../layout/lettering.js";
import type { Notes } from "./notes.js";

/** From the table's left edge. */
const AT = { letter: 0.08, date: 0.37, change: 1.21 } as const;
const HEAD = 0.22;
const FOOT = 0.09;

interface Options {
  /** The door whose changes to list, beside the whole order's. Absent: every door's. */
  readonly mark?: string;
  readonly notes?: Notes;
  /** Lines of text. Older revisions give way. */
  readonly lines: number;
  /** It is as tall as all of them, however few are used. */
  readonly fullHeight?: boolean;
}

const DOOR_LINES = 3;

export type DoorRevisions = (mark: string, notes: Notes) => { bottom: number; shapes: Shape[]; group: Group };

/**
 * The table on each door's sheet. Among several doors it keeps one height, so that nothing moves on the sheets of those
 * that a revision leaves alone.
 */
export function doorRevisions(body: Box, context: Context): DoorRevisions {
  const column = { ...body, left: COLUMNS.door };
  const options = { lines: DOOR_LINES, fullHeight: context.order.doors.length > 1 };
  const changes = context.revisions.slice(-DOOR_LINES).flatMap((revision) => revision.changes);
  const named = new Set(changes.map(({ door }) => door?.toLowerCase()));
  let usual: ReturnType<DoorRevisions> | undefined;
  return (mark, notes) => {
    const isOwn = named.has(mark.toLowerCase()) || context.revision.changes.some(({ door }) => door === undefined);
    if (usual && !isOwn) return usual;
    const table = revisionTable(column, { ...options, mark, notes }, context);
    const own = { ...table, group: groupOf(table.shapes) };
    if (!isOwn) usual = own;
    return own;
  };
}

/** Hangs from the top of `column`, newest first. */
export function revisionTable(
  column: Box,
  { mark, notes, lines, fullHeight }: Options,
  context: Context,
): { bottom: number; shapes: Shape[] } {
  const { shop, typeface, revisions } = context;
  const { left, top } = column;
  const wrap = (text: string) => wrapText(text, LETTERING.body, column.right - left - AT.change - 0.04, typeface);
  const shapes: Shape[] = [
    write("REV", [left + AT.letter - 0.02, top - 0.15], LETTERING.caption),
    write("DATE", [left + AT.date, top - 0.15], LETTERING.caption),
    write("CHANGE", [left + AT.change, top - 0.15], LETTERING.caption),
    ruleAcross(column, top - HEAD),
  ];
  let used = 0;
  for (const revision of revisions.slice(-lines).reverse()) {
    const details = revision === revisions[0] ? ["First issue"] : detailsOf(revision, mark);
    let text = wrap(details.join("; "));
    if (text.length > lines - used) {
      const count = `${details.length} change${details.length === 1 ? "" : "s"}`;
      text = [(used === 0 && notes?.refer(`Revision ${revision.letter}`, details.join("; "))) || count];
    }
    const baseline = top - HEAD - (used + 1) * LINE;
    const style = used === 0 ? LETTERING.strong : LETTERING.body;
    const widthFactor = (AT.date - AT.letter - 0.03) / letteredWidth(revision.letter, style, typeface);
    shapes.push(
      write(revision.letter, [left + AT.letter, baseline], widthFactor < 1 ? { ...style, widthFactor } : style),
      write(formatDate(revision.issuedAt, shop), [left + AT.date, baseline]),
      ...writeLines(text, [left + AT.change, baseline]),
    );
    used += text.length;
    // The revisions before a door was added are none of its history.
    if (used >= lines || details.includes(DOOR_ADDED)) break;
  }
  const bottom = top - HEAD - (fullHeight ? lines : used) * LINE - FOOT;
  return { bottom, shapes: [...shapes, ruleAcross(column, bottom)] };
}

function detailsOf({ changes }: Revision, mark: string | undefined): string[] {
  const details =
    mark === undefined
      ? changes.map(({ door, detail }) => (door === undefined ? detail : `${door}: ${detail}`))
      : changes
          .filter(({ door }) => door === undefined || door.toLowerCase() === mark.toLowerCase())
          .map(({ detail }) => detail);
  return details.length > 0 ? details : ["None to this door"];
}
