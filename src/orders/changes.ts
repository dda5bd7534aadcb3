import { DOOR, notes } from "./fields/door-fields.js";
import { isRecord, pointerStep } from "./fields/field.js";
import { hardwareItem } from "./fields/hardware.js";
import { HEADING } from "./fields/order-fields.js";
import type { Entry, Kind, ShowLength, Table } from "./fields/table.js";
import { fromInches, toInches } from "./format-length.js";
import { showLength } from "./length.js";
import { noteChanges } from "./note-changes.js";
import { type Change, type DoorLine, isSized, type Order, type Units } from "./order.js";
import { excerpt, foldCase } from "./text.js";

/** A revision table is narrow: a longer detail says only what changed, not how. */
const LONGEST_DETAIL = 60;

export const DOOR_ADDED = "Door added";

/** What concerns every door. A hardware set concerns only those that use it. */
const { hardwareSets: _sets, ...SHARED } = HEADING;

/** Where two values stand, and how the lengths of each read. */
interface Place {
  readonly pointer: string;
  readonly field: string;
  /** The name of the item that they belong to, which leads their labels. */
  readonly owner?: string;
  readonly lengths: readonly [before: ShowLength, after: ShowLength];
}

/** What differs between two revisions, as data and in words for the revision table. Empty only if nothing does. */
export function changesBetween(before: Order, after: Order): Change[] {
  // Lengths read in the newer units on both sides, so that a change of units alone changes no length.
  const lengths = [shownIn(before.units, after.units), shownIn(after.units, after.units)] as const;
  const root = { pointer: "", field: "", lengths };
  const changes = [
    ...fieldChanges(SHARED, before, after, root),
    ...unusedSetChanges(before, after, root),
    ...doorChanges(before, after, root),
  ];
  const unexplained = !changes.length && JSON.stringify(before) !== JSON.stringify(after);
  return unexplained ? [change(root, "Order changed")] : changes;
}

function doorChanges(before: Order, after: Order, root: Place): Change[] {
  const byMark = ({ doors }: Order) => new Map(doors.map((door) => [foldCase(door.mark), door]));
  const [old, current] = [byMark(before), byMark(after)];
  const doors = within(root, "doors");
  const sets = new Map(
    Object.keys(after.hardwareSets ?? {}).map((name) => [name, setChanges(name, before, after, root)]),
  );
  const changes: Change[] = after.doors.flatMap((door, index) => {
    const pointer = `/doors/${index}`;
    const was = old.get(foldCase(door.mark));
    const found = was
      ? [
          ...(before.units === after.units && JSON.stringify(was) === JSON.stringify(door)
            ? []
            : fieldChanges(DOOR, withSize(was), withSize(door), { ...root, pointer })),
          ...((setOf(was) === setOf(door) && sets.get(setOf(door))) || []),
        ]
      : [change({ ...doors, pointer }, DOOR_ADDED, null, door)];
    // The normal form has no `size` to point at.
    return found.map((each) => ({ ...each, pointer: each.field === "size" ? pointer : each.pointer, door: door.mark }));
  });
  for (const [mark, door] of old) {
    if (!current.has(mark)) changes.push({ ...change(doors, "Door removed", door), door: door.mark });
  }
  if (isReordered([...old.keys()], [...current.keys()])) {
    changes.push(
      change(doors, "Doors reordered", ...[before, after].map((order) => order.doors.map(({ mark }) => mark))),
    );
  }
  return changes;
}

function setOf(line: DoorLine): string {
  return (isSized(line) && line.hardwareSet) || "";
}

function setChanges(name: string, before: Order, after: Order, root: Place): Change[] {
  const [from, to] = [before, after].map(({ hardwareSets }) => valueIn(hardwareSets, name));
  const place = { ...root, pointer: `/hardwareSets/${pointerStep(name)}`, field: "hardwareSets" };
  if (!from || !to) return [change(place, `Hardware set ${excerpt(name)} ${to ? "added" : "removed"}`, from, to)];
  const changes = itemChanges("Items", hardwareItem, listOf(from), listOf(to), place);
  return changes.map((each) => ({ ...each, detail: `Set ${excerpt(name)}: ${each.detail}` }));
}

function unusedSetChanges(before: Order, after: Order, root: Place): Change[] {
  const used = new Set([...before.doors, ...after.doors].map(setOf));
  const names = Object.keys({ ...before.hardwareSets, ...after.hardwareSets });
  return names.flatMap((name) => (used.has(name) ? [] : setChanges(name, before, after, root)));
}

function withSize(line: DoorLine): object {
  return isSized(line) ? { ...line, size: { width: line.width, height: line.height } } : line;
}

/** The changes between two objects of one table. Either may be absent. */
export function fieldChanges(table: Table, before: unknown, after: unknown, outer: Place): Change[] {
  return listingOrder(table).flatMap(([name, entry]) => {
    const [from, to] = [before, after].map((object) => valueIn(object, name));
    if (from === undefined && to === undefined) return [];
    const { kind, label, absent = "none", quoted } = entry;
    const place = within(outer, name);
    const subject = named(outer, label);
    if (kind === notes) {
      const found = noteChanges(listOf(from).map(String), listOf(to).map(String));
      return found.map((each) => change(place, each.detail, each.from, each.to));
    }
    if (kind.fields)
      return entry.names ? objectChanges(kind, from, to, place, subject) : fieldChanges(kind.fields, from, to, place);
    if (kind.item && listsNames(kind)) return itemChanges(label, kind.item, listOf(from), listOf(to), place);
    if (kind.item && entry.item && typeof from !== "number" && typeof to !== "number") {
      return numberedChanges(named(outer, entry.item), kind.item, listOf(from), listOf(to), place);
    }

    if (isSame(kind, from, to, place)) return [];
    if (kind.type === "record" && kind.item && quoted !== false) return entryChanges(label, kind.item, from, to, place);
    const shown = [from, to].map((value, side) =>
      value === undefined ? undefined : kind.show?.(value, place.lengths[side ? 1 : 0]),
    );
    // To write out what was the default is a change too.
    const blank = shown.includes(absent) ? "not stated" : absent;
    const detail = `${subject}: ${shown[0] ?? blank} to ${shown[1] ?? blank}`;
    const fits = kind.show && quoted !== false && detail.length <= LONGEST_DETAIL;
    return [change(place, fits ? detail : `${subject} changed`, from, to)];
  });
}

/** Each entry is a field of its own: `Core: Mineral to Particle`. */
function entryChanges(label: string, kind: Kind, from: unknown, to: unknown, place: Place): Change[] {
  const names = [to, from].flatMap((entries) => Object.keys(entries ?? {}));
  const table = Object.fromEntries(names.map((name) => [name, { kind, label: excerpt(name), about: "" }]));
  const changes = fieldChanges(table, from, to, place);
  return changes.length > 0 ? changes : [change(place, `${label} reordered`, from, to)];
}

/** An object that comes or goes is one change, told by the fields that it must have: `Transom added: 14"`. */
function objectChanges({ fields = {} }: Kind, from: unknown, to: unknown, place: Place, subject: string): Change[] {
  if (from !== undefined && to !== undefined) return fieldChanges(fields, from, to, { ...place, owner: subject });
  const [value, verb, length] =
    to === undefined ? [from, "removed", place.lengths[0]] : [to, "added", place.lengths[1]];
  const facts = Object.entries(fields).flatMap(
    ([name, { kind, required }]) => (required && isRecord(value) && kind.show?.(value[name], length)) || [],
  );
  return [change(place, `${subject} ${verb}${facts.length > 0 ? `: ${facts.join(", ")}` : ""}`, from, to)];
}

/** Items are told by their numbers. Those at the end that only moved up or down, as one came or went, are passed over. */
function numberedChanges(name: string, kind: Kind, before: unknown[], after: unknown[], list: Place): Change[] {
  let [had, has] = [before.length, after.length];
  while (had > 0 && has > 0 && isSame(kind, before[had - 1], after[has - 1], list)) [had, has] = [had - 1, has - 1];
  return Array.from({ length: Math.max(had, has) }).flatMap((_, index) => {
    const place = index < has ? { ...list, pointer: `${list.pointer}/${index}` } : list;
    const [from, to] = [index < had ? before[index] : undefined, index < has ? after[index] : undefined];
    return objectChanges(kind, from, to, place, `${name} ${index + 1}`);
  });
}

function named({ owner }: Place, label: string): string {
  return owner ? `${owner} ${label.toLowerCase()}` : label;
}

function isSame(kind: Kind, from: unknown, to: unknown, { lengths }: Place): boolean {
  return JSON.stringify(textOf(kind, from, lengths[0])) === JSON.stringify(textOf(kind, to, lengths[1]));
}

/** A part may be listed twice, so items that did not change are paired off before those that did. */
function itemChanges(label: string, kind: Kind, before: unknown[], after: unknown[], list: Place): Change[] {
  const nameOf = (item: unknown) =>
    String(isRecord(item) ? (item[kind.shorthand ?? ""] ?? excerpt(String(item.description))) : item);
  const placeOf = (index: number) => ({ ...list, pointer: `${list.pointer}/${index}` });
  const compare = (was: unknown, item: unknown, place: Place) => {
    const owner = nameOf(item).replace(/^./, (letter) => letter.toUpperCase());
    return kind.fields ? fieldChanges(kind.fields, was, item, { ...place, owner }) : [];
  };
  const left = [...before];
  const take = (item: unknown, matches: (was: unknown) => boolean) => {
    const index = left.findIndex((was) => nameOf(was) === nameOf(item) && matches(was));
    return index < 0 ? undefined : left.splice(index, 1)[0];
  };
  const kept = after.map((item) => take(item, (was) => !compare(was, item, list).length));
  const changes = after.flatMap((item, index) => {
    if (kept[index]) return [];
    const was = take(item, () => true);
    return was ? compare(was, item, placeOf(index)) : [change(placeOf(index), `Added ${nameOf(item)}`, null, item)];
  });
  changes.push(...left.map((item) => change(list, `Removed ${nameOf(item)}`, item)));
  const moved = !changes.length && kept.some((was, index) => was !== before[index]);
  return moved ? [change(list, `${label} reordered`, before, after)] : changes;
}

/** Whether it is a list whose items are told apart by the part that they name. */
function listsNames({ type, item }: Kind): boolean {
  const named = item?.fields?.[item.shorthand ?? ""]?.kind ?? item;
  return type === "list" && named?.type === "part";
}

const listingOrders = new WeakMap<Table, [string, Entry][]>();

/** The table's order, but for `listedAfter`, and with lists of parts last. */
function listingOrder(table: Table): [string, Entry][] {
  const known = listingOrders.get(table);
  if (known) return known;
  const entries = Object.entries(table).filter(([, { partOf }]) => !partOf);
  const after = (name?: string): [string, Entry][] =>
    entries.filter(([, { listedAfter }]) => listedAfter === name).flatMap((entry) => [entry, ...after(entry[0])]);
  const order = after().sort(([, a], [, b]) => Number(listsNames(a.kind)) - Number(listsNames(b.kind)));
  listingOrders.set(table, order);
  return order;
}

/** A value with all that it holds as text, so that equal lengths in different units compare as equal. */
function textOf(kind: Kind | undefined, value: unknown, length: ShowLength): unknown {
  if (!kind || value === undefined || value === null) return value;
  if (!kind.item && !kind.fields) return kind.show?.(value, length) ?? value;
  if (typeof value !== "object") return value;
  return Object.entries(value).map(([name, each]) => [
    name,
    textOf(kind.item ?? kind.fields?.[name]?.kind, each, length),
  ]);
}

function shownIn(units: Units, shown: Units): ShowLength {
  return (length, format) => showLength(fromInches(toInches(length, units), shown), shown, format);
}

function within(place: Place, name: string): Place {
  return {
    ...place,
    pointer: `${place.pointer}/${pointerStep(name)}`,
    field: place.field ? `${place.field}.${name}` : name,
  };
}

function change({ pointer, field }: Place, detail: string, from: unknown = null, to: unknown = null): Change {
  return { pointer, detail, field, from, to };
}

function valueIn(object: unknown, name: string): unknown {
  return isRecord(object) && Object.hasOwn(object, name) ? object[name] : undefined;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function isReordered(before: string[], after: string[]): boolean {
  const kept = before.filter((mark) => after.includes(mark));
  return after.filter((mark) => before.includes(mark)).some((mark, index) => mark !== kept[index]);
}
