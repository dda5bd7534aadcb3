import { adviceOn } from "../door/advice.js";
import type { Door } from "../door/door.js";
import { doorTitle } from "../door/facts.js";
import { operationOf } from "../door/operations/operations.js";
import { type FittedDoor, resolveDoors } from "../door/resolve.js";
import type { Entity, Sheet } from "../drawing/sheet.js";
import type { Warning } from "../orders/faults.js";
import { shortened } from "../orders/note-changes.js";
import type { DoorLine, Order } from "../orders/order.js";
import { TITLE_BLOCK_PART } from "../parts-library/title-tags.js";
import type { Context, Setting } from "./context.js";
import { scaledViews, unscaledViews } from "./door-sheet.js";
import { htmlInText } from "./html-in-text.js";
import { Inserts } from "./inserts.js";
import { continuation } from "./layout/continuation.js";
import { listColumn } from "./layout/list-column.js";
import { misplacement, missingCharacters, partOmissions } from "./proofread.js";
import { markChanges } from "./revisions/mark-changes.js";
import { Notes } from "./tables/notes.js";
import { type Scheduled, schedule } from "./tables/schedule.js";
import { paperFor } from "./title/paper.js";
import { plotStamp } from "./title/plot-stamp.js";
import { type TitleBand, titleBand } from "./title/title-band.js";
import { NO_ROOM_FOR_LOGO, TitleBlock } from "./title/title-block.js";

export const BORDER_PART = "border";
const SCHEDULE_TITLE = "Door schedule";

export interface Drawing {
  readonly sheets: Sheet[];
  /** For each line. One with no size has none. */
  readonly doors: (Door | undefined)[];
  readonly warnings: Warning[];
  /** The names of the parts that it uses. */
  readonly parts: string[];
}

/** A sheet that lacks only what depends on the count of sheets. */
interface Draft extends Pick<Sheet, "kind" | "title" | "entities" | "views"> {
  readonly line?: DoorLine;
  readonly titleBlock: TitleBlock;
}

/** What all of an order's sheets start from. */
interface Common {
  readonly context: Context;
  readonly band: TitleBand;
  readonly notes: Notes;
  readonly titleBlock: TitleBlock;
}

/** Draws an order. Throws an `InputError` that lists every door that cannot be built. */
export function generate(order: Order, setting: Setting, doors = resolveDoors(order, setting)): Drawing {
  const revisions = setting.revisions.map((each) => ({ ...each, changes: each.changes.map(shortened) }));
  const revision = revisions.at(-1);
  if (!revision) throw new RangeError("A drawing needs a revision");
  const context = { ...setting, order, revisions, revision };

  const notes = new Notes(order.notes);
  const common = { context, notes, band: titleBand(context), titleBlock: TitleBlock.forOrder(context, notes) };

  const notesBefore = notes.count;

  const drafts: Draft[] = [];
  const warnings: Warning[] = setting.logo && !common.titleBlock.logo ? [NO_ROOM_FOR_LOGO] : [];
  const scheduled = order.doors.map((line, index): Scheduled => {
    const row = { line, door: doors[index]?.door, sheet: drafts.length + 1 };
    const drawn = draftLine(row, doors[index], `/doors/${index}`, common);
    drafts.push(...drawn.drafts);
    warnings.push(...drawn.warnings);
    return row;
  });
  if (scheduled.length > 1) {
    const titleBlock = common.titleBlock.with({ TITLE: SCHEDULE_TITLE });
    for (const entities of schedule(scheduled, notes, common.band.body, context)) {
      drafts.push({ kind: "schedule", title: SCHEDULE_TITLE, entities, titleBlock });
    }
  }

  const stamp = plotStamp(context);
  const unmarked = drafts.map((draft, i) => ({ ...finish(draft, `${i + 1} of ${drafts.length}`, common), stamp }));
  const sheets = [
    ...scheduled.flatMap(({ line, door }) =>
      markChanges(
        unmarked.filter((sheet) => sheet.door === line.mark),
        { line, door, notesBefore },
        context,
      ),
    ),
    ...markChanges(
      unmarked.filter(({ kind }) => kind === "schedule"),
      undefined,
      context,
    ),
  ];
  const parts = partNames(sheets).flatMap((name) => (setting.library.file(name) ? setting.library.part(name) : []));
  warnings.push(...partOmissions(parts), ...missingCharacters(sheets, setting.typeface), ...htmlInText(order));
  return { sheets, doors: scheduled.map(({ door }) => door), warnings, parts: parts.map(({ name }) => name) };
}

/** One door line's sheet, and the continuation sheets for whatever it cannot hold. */
function draftLine(
  { line, door, sheet }: Scheduled,
  fitted: FittedDoor | undefined,
  pointer: string,
  common: Common,
): { drafts: Draft[]; warnings: Warning[] } {
  const { context, band } = common;
  const { library, typeface } = context;
  const title = doorTitle(line, door);
  const notes = common.notes.plus(line.notes);
  const titleBlock = common.titleBlock.with({ TITLE: title }, notes);

  const inserts = new Inserts(line);
  const parts = line.parts.flatMap((name, i) =>
    // Every sheet has these two already, and old data files list them.
    name === BORDER_PART || name === TITLE_BLOCK_PART
      ? []
      : [{ part: library.part(name, "fixed"), field: `/parts/${i}` }],
  );
  const fixed = parts.map(({ part }) => inserts.fixed(part));
  const drafting = { body: band.body, inserts, notes, context };
  const advice = door ? adviceOn(door, operationOf(door.line)) : [];
  const views = fitted
    ? scaledViews(
        fitted,
        advice.filter(({ shopOnly }) => !shopOnly),
        drafting,
      )
    : unscaledViews(line, drafting);

  const columns = views.columns.map(({ box, lists }, i) =>
    listColumn(i === 0 ? [notes.list(typeface), ...lists] : lists, box),
  );
  const rest = continuation(
    columns.flatMap(({ overflow }) => overflow),
    line.mark,
    band.body,
    typeface,
  );
  const listed = columns.flatMap(({ draw }) => draw((list) => sheet + 1 + (rest.starts.get(list) ?? 0)));
  const body: Entity[] = [...views.entities, ...listed];

  const misplaced = parts.flatMap(({ part, field }) => {
    const fault = misplacement(part, [...body, ...band.shapes], typeface);
    return fault ? [{ ...fault, field }] : [];
  });
  return {
    drafts: [
      { kind: "door", title, line, titleBlock, entities: [...fixed, ...body], views: views.boxes },
      ...rest.sheets.map((entities): Draft => ({ kind: "continuation", title, line, titleBlock, entities })),
    ],
    warnings: [...advice, ...misplaced].map(({ code, field, detail }) => ({
      code,
      pointer: fitted?.pointerOf(field) ?? pointer + field,
      door: line.mark,
      detail,
    })),
  };
}

function finish(draft: Draft, place: string, { context, band }: Common): Sheet {
  const { kind, title, line, titleBlock, entities, views } = draft;
  const inserts = new Inserts(line);
  const border = inserts.fixed(context.library.part(BORDER_PART, "fixed"));
  return {
    kind,
    title,
    ...(line && { door: line.mark }),
    ...(paperFor(context) !== "letter" && { paper: paperFor(context) }),
    ...(views && { views }),
    entities: [border, ...entities, ...band.shapes, ...titleBlock.with({ SHEET: place }).draw(inserts)],
  };
}

function partNames(sheets: readonly Sheet[]): string[] {
  const inserts = sheets.flatMap(({ entities }) => entities.filter((entity) => entity.kind === "insert"));
  // The first alone, since a shop's part may have a PART field of its own.
  return [...new Set(inserts.flatMap(({ attributes }) => attributes.find(({ tag }) => tag === "PART")?.value ?? []))];
}
