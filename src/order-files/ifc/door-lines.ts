// A model's doors, in the words of a JSON order.
import type { Warning } from "../../orders/faults.js";
import { ratingIn } from "../../orders/fire-rating.js";
import { MM_PER_INCH } from "../../orders/format-length.js";
import { MAX_CHARACTERS } from "../../orders/limits.js";
import type { Units } from "../../orders/order.js";
import { doorNames, foldCase } from "../../orders/text.js";
import type { Doubt, OrderFile } from "../order-file.js";
import { fireRatingIn } from "../schedule/cell-words.js";
import type { Model, ModelDoor, Property } from "./model.js";
import { AS_MODELLED } from "./model-size.js";
import { movementOf } from "./operations.js";

const MARK = /^(?:mark|door(?:mark|number|no))$/;
const RATING = /^fire(?:resistance)?rating$/;
const STATUS = /^(?:status|renovationstatus|phasecreated)$/;
const BLANK = /^(?:[-–—]*|n\/a|undefined|notdefined|unset)$/i;
/** What programs put in a Tag: an element's number, or a GUID. */
const INTERNAL_ID = /^\d{5,}$|^[\w$-]{20,}$/;
const LONGEST_DETAIL = 200;

type Marked = ModelDoor & { mark?: string };

/** @param given the sheet's units, if they are not to be the model's */
export function orderOfModel(model: Model, given?: Units): OrderFile {
  const inches = [1, 12, 36].find((each) => Math.abs(model.millimetres / MM_PER_INCH / each - 1) < 1e-4);
  const units = inches ? "in" : "mm";
  const lengthOf = (length: number) => {
    const exact = inches ? plainInches(length * inches) : Number((length * model.millimetres).toFixed(1));
    return given && given !== units ? `${exact} ${units}` : exact;
  };
  const doors = withMarks(model.doors).sort(byStoreyAndMark);
  const lines = doors.map((door) => lineOf(door, lengthOf));
  return {
    input: { units: given ?? units, doors: lines.map(({ values }) => values) },
    faults: [],
    doubts: lines.flatMap(({ doubts }, i) =>
      doubts.map((each) => ({ ...each, pointer: `/doors/${i}${each.pointer}` })),
    ),
    explained: [],
    warnings: [...model.letters.warnings, ...warningsOf(doors)],
    sourceOf: () => ({}),
  };
}

/** Without the noise of a length that was kept in feet. */
function plainInches(inches: number): number {
  const nearest = Math.round(inches * 64) / 64;
  return Math.abs(nearest - inches) < 0.001 ? nearest : Number(inches.toFixed(3));
}

function lineOf(door: Marked, lengthOf: (length: number) => number | string) {
  const { mark, name, storey, width, height, panels } = door;
  const movement = movementOf(door.operations);
  const doubts: Doubt[] = movement.doubt ? [movement.doubt] : [];
  const values: Record<string, unknown> = { mark, ...movement.values, sizeIs: AS_MODELLED };
  if (width && height) Object.assign(values, { width: lengthOf(width), height: lengthOf(height) });
  else doubts.push({ pointer: "/size", detail: "The model lacks this door's width or height. Give its size." });

  const [one = 0, other = 0] = panels;
  const mayBeUnequal = [undefined, "double-acting"].includes(movement.values.operation) && values.leaves === 2;
  if (mayBeUnequal && panels.length === 2 && Math.abs(one - other) > 0.01) {
    const shares = panels.map((share) => `${Math.round((share / (one + other)) * 100)}%`);
    values.activeWidth = `${shares.join(" or ")}?`;
    const detail = `The model's leaves take ${shares.join(" and ")} of the width. Give the active leaf's nominal width.`;
    doubts.push({ pointer: "/activeWidth", detail });
  }

  const ratings = [
    ...new Set(valuesOf(door, RATING).map((text) => ratingIn(text.toLowerCase()) ?? fireRatingIn(text))),
  ];
  values.fireRating = ratings.length > 1 ? `${ratings.map((each) => each ?? "unrated").join(" or ")}?` : ratings[0];
  // A door with no mark has only its name to be found by.
  const details = Object.entries({ Storey: storey?.name, "In the model": mark ? "" : name }).flatMap(([label, text]) =>
    text ? [[label, text.slice(0, LONGEST_DETAIL)]] : [],
  );
  if (details.length > 0) values.details = Object.fromEntries(details);
  return { values, doubts };
}

const squeezed = (text: string) => text.toLowerCase().replace(/[\s_.]/g, "");

/** Revit fills a property that was never set with its own name. */
function isPlaceholder({ name, value }: Property): boolean {
  return squeezed(value) === squeezed(name);
}

/** A door's own property replaces its type's of the same set and name. */
function valuesOf({ properties }: ModelDoor, name: RegExp): string[] {
  const stated = properties.filter((it) => name.test(squeezed(it.name)) && !BLANK.test(it.value) && !isPlaceholder(it));
  const isReplaced = (it: Property) =>
    stated.some((own) => !own.isOfType && own.set === it.set && own.name === it.name);
  return stated.filter((it) => !it.isOfType || !isReplaced(it)).map(({ value }) => value);
}

/** Revit writes the mark as a property, ArchiCAD as the Name, and others as the Tag. One that doors share is a type's. */
function withMarks(doors: readonly ModelDoor[]): Marked[] {
  const ownOf = (field: "name" | "tag") => {
    const texts = doors.map((door) => foldCase(door[field]));
    return (door: ModelDoor, index: number) => {
      const text = texts[index] ?? "";
      const isOwn = texts.indexOf(text) === texts.lastIndexOf(text);
      const isMark = !BLANK.test(text) && text.length <= MAX_CHARACTERS.mark && !text.includes(":");
      return isOwn && isMark && !(field === "tag" && INTERNAL_ID.test(text)) ? door[field] : undefined;
    };
  };
  const [tagOf, nameOf] = [ownOf("tag"), ownOf("name")];
  return doors.map((door, i) => ({ ...door, mark: valuesOf(door, MARK)[0] ?? tagOf(door, i) ?? nameOf(door, i) }));
}

const { compare } = new Intl.Collator("en", { numeric: true });

function byStoreyAndMark(a: Marked, b: Marked): number {
  const higher = (a.storey?.elevation ?? Number.MAX_VALUE) - (b.storey?.elevation ?? Number.MAX_VALUE);
  return higher || Number(!a.mark) - Number(!b.mark) || compare(a.mark ?? "", b.mark ?? "");
}

function warningsOf(doors: readonly Marked[]): Warning[] {
  const warn = (code: string, detail: string, matches: (door: Marked) => boolean) => {
    const marks = doors.flatMap((door, index) => (matches(door) ? (door.mark ?? `${index + 1}`) : []));
    return marks.length > 0 ? [{ code, pointer: "", detail: `${detail}: ${doorNames(marks)}.` }] : [];
  };
  const hasPlaceholder = (door: Marked) =>
    valuesOf(door, RATING).length === 0 &&
    door.properties.some((it) => RATING.test(squeezed(it.name)) && isPlaceholder(it));
  const isOld = (door: Marked) => valuesOf(door, STATUS).some((status) => /existing|demolish/i.test(status));
  return [
    ...warn("mark-assumed", "No mark of its own in the model, so the line's number is used", ({ mark }) => !mark),
    ...warn(
      "rating-placeholder",
      "The model's fire rating is only a placeholder, and is read as unrated",
      hasPlaceholder,
    ),
    ...warn("door-not-new", "Existing or to be demolished in the model, but in the order", isOld),
  ];
}
