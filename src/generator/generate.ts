import type { Door } from "../door/door.js";
import { doorTitle } from "../door/facts.js";
import { type FittedDoor, resolveDoors } from "../door/resolve.js";
import { heightOf } from "../drawing/box.js";
import { type Entity, type Group, groupOf, type Sheet, ungrouped } from "../drawing/sheet.js";
import type { Warning } from "../orders/faults.js";
import { shortened } from "../orders/note-changes.js";
import type { DoorLine, Order } from "../orders/order.js";
import { TITLE_BLOCK_PART } from "../parts-library/title-tags.js";
import type { Context, Setting } from "./context.js";
import { htmlInText } from "./html-in-text.js";
import { Inserts } from "./inserts.js";
import { continuation } from "./layout/continuation.js";
import { type LineBody, lineBody } from "./line-body.js";
import { contentsOf, missingCharacters, partOmissions } from "./proofread.js";
import { changesTo, markChanges } from "./revisions/mark-changes.js";
import { leastSheets, refuseManySheets } from "./sheet-limit.js";
import { Notes, ORDER_NOTES } from "./tables/notes.js";
import { type DoorRevisions, doorRevisions } from "./tables/revision-table.js";
import { type Scheduled, schedule } from "./tables/schedule.js";
import { paperFor } from "./title/paper.js";
import { plotStamp } from "./title/plot-stamp.js";
import { type TitleBand, titleBand } from "./title/title-band.js";
import { NO_ROOM_FOR_LOGO, TitleBlock } from "./title/title-block.js";

export const BORDER_PART = "border";
const SCHEDULE_TITLE = "Door schedule";
/** Of a sheet's height. An order's notes that take more would push every door onto a second sheet. */
const LONGEST_SHARED_NOTES = 2 / 3;

export interface Drawing<Item = Entity> {
  readonly sheets: Sheet<Item>[];
  /** For each line. One with no size has none. */
  readonly doors: (Door | undefined)[];
  readonly warnings: Warning[];
  /** The names of the parts that it uses. */
  readonly parts: string[];
}

/**
 * Gives a line's body: by calling `draw`, or as it was kept from the revision before. The groups of a line that is not
 * `changed` are never looked into, so they may be emptied once they are stored.
 */
export type BodySource = (
  line: { index: number; sheet: number; changed: boolean },
  draw: (fitted: FittedDoor | undefined) => LineBody,
) => LineBody;

/** A sheet that lacks only what depends on the count of sheets. */
interface Draft extends Pick<Sheet<Entity | Group>, "kind" | "title" | "entities" | "views"> {
  readonly line?: DoorLine;
  readonly titleBlock: TitleBlock;
}

/** What all of an order's sheets start from. */
interface Common {
  readonly context: Context;
  readonly band: TitleBand;
  readonly notes: Notes;
  readonly titleBlock: TitleBlock;
  readonly revisionsOf: DoorRevisions;
}

/** Draws an order. Throws an `InputError` that lists every door that cannot be built. */
export function generate(order: Order, setting: Setting): Drawing {
  refuseManySheets(leastSheets(order, setting.typeface));
  const fitted = resolveDoors(order, setting);
  const doors = fitted.map((each) => each?.door);
  const drawing = compose(order, setting, doors, ({ index }, draw) => draw(fitted[index]));
  return { ...drawing, sheets: drawing.sheets.map(ungrouped) };
}

/** `generate`, for a caller that has decided the doors, and keeps what is repeated only once. */
export function compose(
  order: Order,
  setting: Setting,
  doors: (Door | undefined)[],
  bodyOf: BodySource,
): Drawing<Entity | Group> {
  const { typeface, library } = setting;
  const revisions = setting.revisions.map((each) => ({ ...each, changes: each.changes.map(shortened) }));
  const revision = revisions.at(-1);
  if (!revision) throw new RangeError("A drawing needs a revision");
  const context = { ...setting, order, revisions, revision };

  const band = titleBand(context);
  const whole = new Notes(order.notes);
  const titleBlock = TitleBlock.forOrder(context, whole);
  const several = order.doors.length > 1;
  const notes = several ? whole.within(heightOf(band.body) * LONGEST_SHARED_NOTES, typeface) : whole;
  const common = { context, notes, band, titleBlock, revisionsOf: doorRevisions(band.body, context) };

  const drafts: Draft[] = [];
  const lines = order.doors.map((line, index) => {
    const row = { line, door: doors[index], sheet: drafts.length + 1 };
    const drawn = draftLine(row, index, bodyOf, common);
    refuseManySheets(drafts.push(...drawn.drafts));
    return { ...row, body: drawn.body };
  });
  const ownSheets = drafts.length;
  const addSheets = (kind: Sheet["kind"], title: string, bodies: readonly (readonly Group[])[]) => {
    const titled = titleBlock.with({ TITLE: title });
    refuseManySheets(drafts.push(...bodies.map((entities) => ({ kind, title, entities, titleBlock: titled }))));
  };
  if (several) addSheets("schedule", SCHEDULE_TITLE, schedule(lines, notes, band.body, context));
  if (notes !== whole) {
    const { sheets } = continuation([whole.list(typeface)], `${ORDER_NOTES}, for every door`, band.body, typeface);
    addSheets(
      "continuation",
      ORDER_NOTES,
      sheets.map((entities) => [groupOf(entities)]),
    );
  }

  const stamp = plotStamp(context);
  const unmarked = drafts.map((draft, i) => ({ ...finish(draft, `${i + 1} of ${drafts.length}`, common), stamp }));
  const sheets = [
    ...lines.flatMap(({ line, door, sheet, body }) => {
      const own = unmarked.slice(sheet - 1, sheet - 1 + body.groups.length);
      return markChanges(own, { line, door, notesBefore: whole.count }, context);
    }),
    ...markChanges(unmarked.slice(ownSheets), undefined, context),
  ];

  const bodies = lines.map(({ body }) => body);
  const counted = new Set<Entity | Group>(bodies.flatMap(({ groups }) => groups));
  const others = [...new Set(sheets.flatMap(({ entities }) => entities))].filter((item) => !counted.has(item));
  const contents = [...bodies, contentsOf(ungrouped({ entities: others }).entities, typeface)];
  const names = new Set(contents.flatMap(({ parts }) => parts));
  const parts = [...names].flatMap((name) => (library.file(name) ? library.part(name) : []));
  const warnings = [
    ...(setting.logo && !titleBlock.logo ? [NO_ROOM_FOR_LOGO] : []),
    ...bodies.flatMap((body) => body.warnings),
    ...partOmissions(parts),
    ...missingCharacters(contents.flatMap(({ missing }) => missing)),
    ...htmlInText(order),
  ];
  return { sheets, doors, warnings, parts: parts.map(({ name }) => name) };
}

/** One door line's sheet, and the continuation sheets for whatever it cannot hold. */
function draftLine({ line, door, sheet }: Scheduled, index: number, bodyOf: BodySource, common: Common) {
  const { context, band } = common;
  const title = doorTitle(line, door);
  const notes = common.notes.plus(line.notes);
  const titleBlock = common.titleBlock.with({ TITLE: title }, notes);
  const revisions = common.revisionsOf(line.mark, notes);

  const inserts = new Inserts(line);
  const parts = line.parts.flatMap((name, i) =>
    // Every sheet has these two already, and old data files list them.
    name === BORDER_PART || name === TITLE_BLOCK_PART
      ? []
      : [{ part: context.library.part(name, "fixed"), field: `/parts/${i}` }],
  );
  const fixed = parts.map(({ part }) => inserts.fixed(part));
  const placing = { line, pointer: `/doors/${index}`, sheet, parts, band: band.shapes };
  const body = bodyOf({ index, sheet, changed: changesTo(line, context).length > 0 }, (fitted) =>
    lineBody(fitted, placing, { body: band.body, inserts, notes, revisions, context }),
  );
  const drafts = body.groups.map(
    (group, i): Draft =>
      i === 0
        ? { kind: "door", title, line, titleBlock, entities: [...fixed, group, revisions.group], views: body.views }
        : { kind: "continuation", title, line, titleBlock, entities: [group] },
  );
  return { drafts, body };
}

function finish(draft: Draft, place: string, { context, band }: Common): Sheet<Entity | Group> {
  const { kind, title, line, titleBlock, entities, views } = draft;
  const inserts = new Inserts(line);
  const border = inserts.fixed(context.library.part(BORDER_PART, "fixed"));
  return {
    kind,
    title,
    ...(line && { door: line.mark }),
    ...(paperFor(context) !== "letter" && { paper: paperFor(context) }),
    ...(views && { views }),
    entities: [border, ...entities, ...band.grouped, ...titleBlock.with({ SHEET: place }).draw(inserts)],
  };
}
