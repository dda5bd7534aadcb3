import { MAX_CHARACTERS } from "../limits.js";
import { suggestName } from "../nearest.js";
import { cleanLine, quote } from "../text.js";
import type { Field } from "./field.js";
import type { Catalog } from "./table.js";

type Kind = keyof Catalog;

const KINDS: Readonly<Record<Kind, { noun: string; field: string }>> = {
  frame: { noun: "frame", field: "frame" },
  style: { noun: "door style", field: "style" },
  hardware: { noun: "hardware item", field: "hardware" },
  fixed: { noun: "fixed part", field: "parts" },
  casing: { noun: "casing", field: "casing" },
  sill: { noun: "sill", field: "sill" },
};

/** A part's name in lower case. With a catalog, it has to be a part of this kind. */
export function parsePartName(field: Field, kind: Kind, catalog: Catalog | undefined): string | undefined {
  const name = field.text(MAX_CHARACTERS.partName, (text) => cleanLine(text.toLowerCase()));
  if (name === undefined || !catalog) return name;
  const holds = (names: readonly string[], wanted = name) => names.some((each) => each.toLowerCase() === wanted);
  const known = [name, name.replace("aluminium", "aluminum")].find((each) => holds(catalog[kind], each));
  if (known) return known;

  const { noun } = KINDS[kind];
  const actual = (Object.keys(KINDS) as Kind[]).find((other) => holds(catalog[other]));
  const listing = "To list an item that is not drawn, give it a description and no part.";
  const suggestion = suggestName(name, catalog[kind], kind === "hardware" && !actual ? listing : undefined);
  if (!actual) return field.refuse(`There is no ${noun} named ${quote(name)}. ${suggestion}`);
  const home = KINDS[actual];
  return field.refuse(
    `${quote(name)} is a ${home.noun} and belongs in a door's "${home.field}". Here, name a ${noun}. ${suggestion}`,
  );
}
