// Finds where each change shows by reading the finished sheets, so that no view or table has to know of revisions.

import type { Door } from "../../door/door.js";
import { type Box, union } from "../../drawing/box.js";
import type { Text } from "../../drawing/shapes.js";
import { type Entity, type Group, type Sheet, shownValues, ungrouped } from "../../drawing/sheet.js";
import { textBox } from "../../drawing/text.js";
import type { Typeface } from "../../drawing/typeface.js";
import { DOOR } from "../../orders/fields/door-fields.js";
import type { Table } from "../../orders/fields/table.js";
import { type Change, type DoorLine, isSized } from "../../orders/order.js";
import { foldCase } from "../../orders/text.js";
import type { TitleTag } from "../../parts-library/title-tags.js";
import type { Context } from "../context.js";
import { COLUMNS, LETTERING, PADDING } from "../layout/layout.js";
import { PENS } from "../layout/pens.js";
import { withTriangles } from "./triangles.js";

const TITLE_FIELDS: Record<string, TitleTag> = {
  number: "ORDER",
  "customer.name": "CUSTOMER",
  job: "JOB",
  purchaseOrder: "PO",
  drawnBy: "DRAWN_BY",
  date: "DATE",
  title: "TITLE",
};
const HAND_FIELDS = ["hand", "operation", "leaves", "opens", "slides", "mounted", "arrangement"];
/** Where a field's row is not captioned with its label. */
const CAPTIONS: Record<string, readonly string[]> = {
  swingAngle: ["Opens to"],
  design: ["Style"],
  lite: ["Style"],
  inactive: ["Inactive"],
  bow: ["Curve"],
  sidelites: ["Sidelite", "Sidelites"],
  opening: ["Opening"],
  leaf: ["Leaf, net", "Each leaf", "Active leaf", "Panel"],
  unit: ["Unit"],
  rough: ["Rough"],
};

/** The door line that some sheets show. */
export interface Subject {
  readonly line: DoorLine;
  readonly door?: Door;
  /** How many notes stand before the line's own. */
  readonly notesBefore: number;
}

/** Texts that follow each other on one baseline, such as a caption and its value. */
interface Row {
  readonly sheet: Sheet;
  readonly texts: [Text, ...Text[]];
}

/** Those of the latest changes that bear on a line. With none, all. */
export function changesTo(line: DoorLine | undefined, { revision, revisions }: Context): readonly Change[] {
  if (revisions.length === 1) return [];
  const mark = line && foldCase(line.mark);
  return revision.changes.filter(({ door }) => !line || door === undefined || foldCase(door) === mark);
}

type Grouped = Sheet<Entity | Group>;

/** One door line's sheets, or with no subject the whole order's, with a triangle beside each of the latest changes. */
export function markChanges(
  grouped: readonly Grouped[],
  subject: Subject | undefined,
  context: Context,
): readonly Grouped[] {
  const changes = changesTo(subject?.line, context);
  if (changes.length === 0) return grouped;
  const marked = withMarks(grouped.map(ungrouped), changes, subject, context);
  return grouped.map((sheet, i) => ({ ...sheet, entities: regrouped(marked[i] ?? [], sheet.entities) }));
}

/** Each group whose entities are all still there, as they are unless a triangle broke a rule, takes their place again. */
function regrouped(entities: readonly Entity[], before: Grouped["entities"]): (Entity | Group)[] {
  const present = new Set(entities);
  const groups = before
    .filter((item) => item.kind === "group")
    .filter((group) => group.entities.every((each) => present.has(each)));
  const owners = new Map(groups.flatMap((group) => group.entities.map((each) => [each, group])));
  return [...new Set(entities.map((each) => owners.get(each) ?? each))];
}

function withMarks(
  sheets: readonly Sheet[],
  changes: readonly Change[],
  subject: Subject | undefined,
  context: Context,
) {
  const { revision, typeface } = context;
  const rows = sheets.flatMap(rowsOf);
  const table = rows.find(
    ({ texts: [{ text, bold }, date] }) => bold && text === revision.letter && date && !date.bold,
  );
  const marked = new Set(
    changes.flatMap((change) => {
      const found = rowsShowing(change, rows, subject, context);
      return found.length > 0 ? found : (table ?? []);
    }),
  );
  return sheets.map((sheet) => {
    const otherwise = table?.sheet === sheet ? boxOf(table, typeface) : undefined;
    // On the schedule, a triangle beside any cell but the mark would say that this value changed.
    const isScheduled = ({ texts: [{ text }, , third] }: Row) =>
      !subject && third && changes.some(({ door }) => door === text);
    const places = [...marked]
      .filter((row) => row.sheet === sheet)
      .map(
        (row) =>
          (row === table && otherwise) || (isScheduled(row) ? textBox(row.texts[0], typeface) : boxOf(row, typeface)),
      );
    return withTriangles(sheet.entities, places, otherwise, revision.letter, typeface);
  });
}

function rowsOf(sheet: Sheet): Row[] {
  const rows: Row[] = [];
  for (const entity of sheet.entities) {
    rows.push(...shownValues(entity).map((text): Row => ({ sheet, texts: [text] })));
    if (entity.kind !== "text") continue;
    const last = rows.at(-1)?.texts;
    if (last && Math.abs(last[0].at[1] - entity.at[1]) < 1e-6) last.push(entity);
    else rows.push({ sheet, texts: [entity] });
  }
  return rows;
}

function boxOf({ texts }: Row, typeface: Typeface): Box {
  return union(texts.map((text) => textBox(text, typeface)));
}

function rowsShowing(change: Change, rows: readonly Row[], subject: Subject | undefined, { order }: Context): Row[] {
  const { field = "", to } = change;
  const [name = ""] = field.split(".");
  const first = (test: (text: Text, row: Row) => unknown) => rows.filter((row) => test(row.texts[0], row)).slice(0, 1);
  const headed = (words: string) =>
    first(({ text, height }) => height === LETTERING.heading.height && text.startsWith(words));

  if (!subject && change.door !== undefined)
    return first(({ text }, { texts }) => text === change.door && texts.length > 2);
  const tag = TITLE_FIELDS[field];
  if (tag) return rows.filter((row) => showsTitleValue(row, tag));
  if (name === "notes") {
    const own = change.door === undefined ? undefined : subject;
    const index = typeof to === "string" ? (own?.line ?? order).notes.indexOf(to) : -1;
    const marker = `${(own?.notesBefore ?? 0) + index + 1}.`;
    return index < 0
      ? headed("NOTES")
      : first(({ text, pen }, { texts }) => pen.layer === PENS.notes.layer && text === marker && texts[1]);
  }
  if (!subject || change.door === undefined) return [];

  const { door } = subject;
  if (HAND_FIELDS.includes(name)) return first(({ text, bold, align }) => bold && align && text === door?.words.code);
  if (name === "size" || name === "sizeIs") {
    return rows
      .filter((_, i) => rows[i + 1]?.texts[0].bold && rows[i + 1]?.texts[0].text.endsWith("AS ORDERED"))
      .slice(0, 1);
  }
  if (name.startsWith("hardware")) {
    const items = rows.filter(
      ({ texts: [marker, quantity, words] }) =>
        words && quantity?.align && marker.align && /^(-|\d+)$/.test(marker.text),
    );
    const row = door && items[hardwareIndex(change, subject.line, door)];
    return row ? [row] : headed("HARDWARE");
  }
  const captions =
    CAPTIONS[name] ?? (name === "details" ? [field.slice(name.length + 1)] : [(DOOR as Table)[name]?.label]);
  const found = captions.flatMap((caption) =>
    first(
      ({ text, at, pen, align }, { texts }) =>
        !align &&
        pen.layer === PENS.text.layer &&
        at[0] <= COLUMNS.door + PADDING + 1e-6 &&
        (texts[1] ? text === caption : text.startsWith(`${caption}: `)),
    ),
  );
  if (found.length > 0) return found;
  return ["quantity", "mark", "doors"].includes(name) ? headed(`DOOR ${subject.line.mark}`) : [];
}

function showsTitleValue({ sheet, texts: [text] }: Row, tag: TitleTag): boolean {
  // The title block is a sheet's last insert, and a value that had to be wrapped follows it.
  const index = sheet.entities.findLastIndex(({ kind }) => kind === "insert");
  const block = sheet.entities[index];
  const attribute = block?.kind === "insert" ? block.attributes.find((each) => each.tag === tag) : undefined;
  if (attribute?.shown) return attribute.shown === text;
  return Boolean(attribute?.value.startsWith(text.text)) && sheet.entities.includes(text, index);
}

/** The item's place in the hardware table, or -1. */
function hardwareIndex({ pointer, to, detail }: Change, line: DoorLine, door: Door): number {
  const items = [...door.hardware, ...door.listed];
  const [, list, place] = /^\/(doors\/\d+\/hardware|hardwareSets\/[^/]+)\/(\d+)/.exec(pointer) ?? [];
  if (list && isSized(line)) {
    const before = list.startsWith("doors") ? door.line.hardware.length - line.hardware.length : 0;
    return items.findIndex(({ index }) => index === before + Number(place));
  }
  const words = detail.toLowerCase().replaceAll("-", " ");
  return door.hardware.findIndex(({ part }) => to === part || words.startsWith(`${part.replaceAll("-", " ")} `));
}
