import { type Advice, type Door, lengthOf, mainPanel, type Span } from "../door/door.js";
import { doorFacts, type Fact, lineFacts, plainSize, sizeFacts } from "../door/facts.js";
import type { FittedDoor } from "../door/resolve.js";
import { radiusOf } from "../drawing/arch.js";
import type { Box } from "../drawing/box.js";
import { heightOf } from "../drawing/box.js";
import { extentsOf } from "../drawing/extents.js";
import { type Entity, type Sheet, visibleShapes } from "../drawing/sheet.js";
import type { Typeface } from "../drawing/typeface.js";
import { formatLength } from "../orders/format-length.js";
import type { DoorLine } from "../orders/order.js";
import type { Context } from "./context.js";
import type { Inserts } from "./inserts.js";
import { COLUMNS, LINE } from "./layout/layout.js";
import { ruleAcross, ruleDown } from "./layout/lettering.js";
import { type List, paragraph } from "./layout/list.js";
import { LEAST_LIST, listHeight } from "./layout/list-column.js";
import { type DoorTable, doorTable } from "./tables/door-table.js";
import { hardwareTable } from "./tables/hardware-table.js";
import type { Notes } from "./tables/notes.js";
import { type Elevation, elevation } from "./views/elevation.js";
import { handPanel } from "./views/hand-panel.js";
import { jambSection } from "./views/jamb-section.js";
import { machiningView } from "./views/machining.js";
import { LEAST_PLAN_HEIGHT, plan, sideNames } from "./views/plan.js";

/** What one door line's sheet is drawn with. */
export interface Drafting {
  readonly body: Box;
  readonly inserts: Inserts;
  readonly notes: Notes;
  /** The revision table, which is drawn apart. */
  readonly revisions: { readonly bottom: number; readonly shapes: readonly Entity[] };
  readonly context: Context;
}

/** A wide unit's elevation also takes the foot of the notes' column, and the lists then stand side by side above it. */
const WIDE = { leastGain: 1.2, lists: { least: 1.3, most: 2.7 }, leastHeight: 3.4, warningsAt: 5.2 } as const;

/** All of a sheet's body but its lists, and the columns that hold those. The notes go at the head of the first. */
export interface Views {
  readonly entities: readonly Entity[];
  readonly boxes?: Sheet["views"];
  readonly columns: readonly { readonly box: Box; readonly lists: readonly List[] }[];
}

export function scaledViews(
  fitted: FittedDoor,
  advice: readonly Advice[],
  { body, inserts, notes, revisions, context }: Drafting,
): Views {
  const { typeface } = context;
  const { door } = fitted;
  const { mark } = door.line;

  const column = { ...body, left: COLUMNS.door };

  const hand = handPanel(door.words, { ...column, top: revisions.bottom }, typeface);

  const warnings = {
    heading: "PLEASE CHECK",
    items: advice.map(({ detail }) => paragraph({ text: detail, lead: 0.05 }, typeface)),
  };
  const details = [
    fitted.section && jambSection(door, fitted.section, inserts, typeface),
    machiningView(door, typeface),
  ].filter((list) => list !== undefined);
  const tableFor = (view: Elevation) =>
    doorTable(
      mark,
      { facts: sizeFacts(door), plain: plainSize(door) },
      [...doorFacts(door), ...unshownFacts(door, view)],
      { ...column, top: hand.bottom - LEAST_PLAN_HEIGHT },
      typeface,
    );
  const listsFor = (view: Elevation, { rest }: DoorTable) =>
    [[...details, rest], [hardwareTable(door, view.heights, typeface)], [warnings]].map((lists) =>
      lists.filter(({ items }) => items.length > 0),
    );

  const upright = elevation(fitted, { ...body, left: COLUMNS.elevation, right: COLUMNS.door }, typeface);
  const wide = upright.isWide
    ? wideLayout(fitted, upright, body, notes.list(typeface), listsFor(upright, tableFor(upright)), typeface)
    : undefined;
  const view = wide?.view ?? upright;
  const table = tableFor(view);
  const lists = listsFor(view, table);
  const columns = wide
    ? wide.boxes.map((box, i) => ({ box, lists: lists[i] ?? [] }))
    : [{ box: { ...body, right: COLUMNS.elevation }, lists: lists.flat() }];
  const rules = [
    ...columns.map(({ box }) => ruleDown(box.right, box.right === COLUMNS.door ? body : box)),
    wide ? ruleAcross({ ...body, right: COLUMNS.door }, wide.foot) : ruleDown(COLUMNS.door, body),
  ];
  const front = view.draw(inserts);
  const above = plan(door, { ...column, top: hand.bottom, bottom: table.top }, inserts, context);
  const boxOf = (drawn: Entity[]) => extentsOf(drawn.flatMap(visibleShapes), typeface);
  const entities = [...front, ...above, ...rules, ...hand.shapes, ...table.entities];
  return { entities, columns, boxes: { elevation: boxOf(front), plan: boxOf(above) } };
}

/** What the views had no room for. */
function unshownFacts(door: Door, { lacks }: Elevation): Fact[] {
  const { line, units, inside } = door;
  const lengths = (spans: readonly Span[] = []) => spans.map((span) => formatLength(lengthOf(span), units)).join(", ");
  const face = mainPanel(door)?.face;
  const radius = inside.arch && inside.arch !== door.arch ? radiusOf(inside.arch) : undefined;
  const [outsideName, insideName] = sideNames(line);
  const facts = {
    Rows: lacks.includes("row") && `${lengths(face?.rows)} high, from the top`,
    // Equal columns follow from the stiles and mullions, which the caption gives.
    Columns:
      lacks.includes("column") &&
      new Set(lengths(face?.columns).split(", ")).size > 1 &&
      `${lengths(face?.columns)} wide`,
    Radius: lacks.includes("radius") && radius && formatLength(radius, units),
    Outside: !outsideName && line.outside,
    Inside: !insideName && line.inside,
  };
  return Object.entries(facts).flatMap(([caption, value]) => (value ? { caption, value } : []));
}

/** Nothing, unless it draws the door much larger than `upright` does. `lists` are those of each column. */
function wideLayout(
  fitted: FittedDoor,
  upright: Elevation,
  body: Box,
  notes: List,
  lists: readonly (readonly List[])[],
  typeface: Typeface,
) {
  const edges = [body.left, COLUMNS.elevation, ...(lists[2]?.length ? [WIDE.warningsAt] : []), COLUMNS.door];
  const spans = edges.slice(1).map((right, i) => ({ left: edges[i] ?? 0, right }));
  const most = Math.min(WIDE.lists.most, heightOf(body) - WIDE.leastHeight);
  if (most < Math.max(WIDE.lists.least, (1 + (lists[0]?.length ?? 0)) * LEAST_LIST)) return undefined;
  const needed = spans.map(({ left, right }, i) =>
    [...(i === 0 ? [notes] : []), ...(lists[i] ?? [])].reduce(
      (sum, list) => sum + listHeight(list, right - left, most),
      0,
    ),
  );
  // Room for a height that the hardware's list may have to give.
  const foot = body.top - Math.min(most, Math.max(WIDE.lists.least, ...needed.map((height) => height + LINE)));
  const view = elevation(fitted, { ...body, right: COLUMNS.door, top: foot }, typeface);
  if (!view.fits || view.scale * WIDE.leastGain > upright.scale + 1e-9) return undefined;
  return { view, foot, boxes: spans.map((span) => ({ ...span, bottom: foot, top: body.top })) };
}

/** Leaves the body as open as it can, since fixed parts may be drawn anywhere in it. */
export function unscaledViews(line: DoorLine, { body, revisions, context }: Drafting): Views {
  const column = { ...body, left: COLUMNS.door };

  const facts = lineFacts(line);
  const table =
    facts.length > 0
      ? doorTable(line.mark, undefined, facts, { ...column, top: revisions.bottom }, context.typeface)
      : undefined;
  const boxed = table ? [...table.entities, ruleDown(column.left, { ...column, top: table.top })] : [];
  return {
    entities: [ruleDown(column.left, { ...column, bottom: revisions.bottom }), ...boxed],
    columns: [{ box: { ...body, right: COLUMNS.elevation }, lists: table?.rest.items.length ? [table.rest] : [] }],
  };
}
