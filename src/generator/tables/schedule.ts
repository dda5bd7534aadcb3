import { plainName } from "../../door/describe.js";
import type { Door } from "../../door/door.js";
import { mainPanel } from "../../door/door.js";
import { doorTitle, plainSize } from "../../door/facts.js";
import type { Box } from "../../drawing/box.js";
import { type Entity, type Group, groupOf } from "../../drawing/sheet.js";
import { wrapText } from "../../drawing/text.js";
import { formatSize } from "../../orders/format-length.js";
import type { DoorLine } from "../../orders/order.js";
import type { Context } from "../context.js";
import { COLUMNS, LETTERING, LINE, PADDING } from "../layout/layout.js";
import { ruleAcross, ruleDown, write, writeLines } from "../layout/lettering.js";
import { listColumn } from "../layout/list-column.js";
import type { Notes } from "./notes.js";
import { revisionTable } from "./revision-table.js";

export interface Scheduled {
  readonly line: DoorLine;
  readonly door?: Door;
  /** The number of its own sheet. */
  readonly sheet: number;
}

interface Column {
  readonly caption: string;
  readonly width: number;
  readonly strong?: boolean;
  value(row: Scheduled): string;
}

const TABLE: readonly Column[] = [
  { caption: "MARK", width: 0.85, strong: true, value: ({ line }) => line.mark },
  { caption: "QTY", width: 0.52, value: ({ line }) => String(line.quantity) },
  {
    caption: "OPENING",
    width: 1.35,
    strong: true,
    value: ({ door }) => (door ? sizeOf(door) : "Not to scale"),
  },
  {
    caption: "HAND",
    width: 0.8,
    strong: true,
    value: ({ door }) => door?.words.short ?? "",
  },
  {
    caption: "STYLE AND FRAME",
    width: 2.33,
    value: ({ line, door }) =>
      door
        ? [
            mainPanel(door)?.face.description,
            door.arch && `${plainName(door.arch.shape)} top`,
            ...new Set(door.surround.map(({ kind }) => plainName(kind))),
            door.frame.description,
          ]
            .filter(Boolean)
            .join("; ")
        : doorTitle(line),
  },
  { caption: "FIRE", width: 0.7, value: ({ door }) => (door?.line.fireRating ? `${door.line.fireRating} min` : "") },
  { caption: "SHEET", width: 0.53, value: ({ sheet }) => String(sheet) },
];

const HEAD = 0.56;
const CELL_GAP = 0.1;
const ROW_FOOT = 0.08;
const MOST_CELL_LINES = 12;
const REVISION_LINES = 6;

/** The body of each schedule sheet. Its notes are the ones that open every door's list. */
export function schedule(rows: readonly Scheduled[], notes: Notes, body: Box, context: Context): Group[][] {
  const { typeface } = context;
  const table = { ...body, left: COLUMNS.elevation };
  const total = rows.reduce((sum, { line }) => sum + line.quantity, 0);
  const starts = TABLE.map((_, i) => TABLE.slice(0, i).reduce((x, { width }) => x + width, table.left + PADDING));

  const column = { ...body, right: COLUMNS.elevation };
  const depth = column.top - revisionTable(column, { lines: REVISION_LINES }, context).bottom;
  const revisions = revisionTable({ ...column, top: column.bottom + depth }, { lines: REVISION_LINES }, context);
  const common = [
    ...listColumn([notes.list(typeface)], { ...column, bottom: column.bottom + depth }).draw(() => 1),
    ruleAcross(column, column.bottom + depth),
    ruleDown(table.left, body),
    write("DOOR SCHEDULE", [table.left + PADDING, table.top - 0.25], LETTERING.heading),
    write(`${rows.length} lines, ${total} openings in all`, [table.right - PADDING, table.top - 0.25], {
      ...LETTERING.body,
      align: "right",
    }),
    ...TABLE.map(({ caption }, i) => write(caption, [starts[i] ?? 0, table.top - HEAD + 0.07], LETTERING.caption)),
    ruleAcross(table, table.top - HEAD),
  ];

  const sheets: Entity[][] = [];
  let top = -Infinity;
  for (const row of rows) {
    const cells = TABLE.map(({ width, strong, value }) => {
      const style = strong ? LETTERING.strong : LETTERING.body;
      const lines = wrapText(value(row), style, width - CELL_GAP, typeface);
      return { style, lines: lines.length > MOST_CELL_LINES ? ["See its sheet"] : lines };
    });
    const height = Math.max(...cells.map(({ lines }) => lines.length)) * LINE + ROW_FOOT;
    if (top - height < table.bottom) {
      sheets.push([]);
      top = table.top - HEAD;
    }
    const texts = cells.flatMap(({ style, lines }, i) => writeLines(lines, [starts[i] ?? 0, top - LINE], style));
    top -= height;
    sheets.at(-1)?.push(...texts, ruleAcross(table, top));
  }
  const shared = [groupOf(revisions.shapes), groupOf(common)];
  return sheets.map((entities) => [...shared, groupOf(entities)]);
}

/** A buyer looks for the size that was ordered, which need not be the opening's. */
function sizeOf(door: Door): string {
  const { sizeIs = "opening" } = door.line;
  const opening = formatSize(door.size.width, door.size.height, door.units);
  return sizeIs === "opening" ? opening : `${opening}\n(${sizeIs} ${plainSize(door)})`;
}
