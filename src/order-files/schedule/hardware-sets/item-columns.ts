import { wordsOf } from "../heading.js";
import type { Row } from "../table.js";
import { isFilled } from "../table.js";

/** Spelled as in the field tables. Of two columns of a kind, the one whose heading comes first here is used. */
const HEADINGS = {
  set: "set setno setid setname group groupno heading headingno",
  quantity: "quantity qty qnty quan count qtyperopening qtyperdoor",
  unit: "unit units uom um",
  description: "description desc productdescription item name product component part type",
  model: "catalogno catalogueno catno catalog catalogue model modelno partno productno productcode code",
  maker: "manufacturer mfr mfg mfgr manuf maker make brand",
  finish: "finish fin",
  size: "size",
  function: "function lockfunction",
  byOthers: "byothers",
  remarks: "remarks remark notes note comments comment suppliedby furnishedby",
};

type ItemColumn = keyof typeof HEADINGS;
export type ItemColumns = Partial<Record<ItemColumn, number>>;
export type ItemCells = Partial<Record<ItemColumn, string>>;

const LONGEST_HEADING = 40;

/** Where each fact of an item stands, if the cells from `start` on head a list of them. */
export function itemColumnsIn(cells: readonly string[], start = 0): ItemColumns | undefined {
  const names = cells.map((cell, index) => (index < start || cell.length > LONGEST_HEADING ? "" : nameOf(cell)));
  const found = Object.entries(HEADINGS).flatMap(([kind, words]) => {
    const word = words.split(" ").find((each) => names.includes(each));
    return word ? [[kind, names.indexOf(word)] as const] : [];
  });
  const columns: ItemColumns = Object.fromEntries(found);
  const isList = (columns.set ?? columns.quantity ?? columns.model ?? columns.maker) !== undefined;
  // "1, SET, Name plate" is an item.
  return isList && columns.description !== undefined && !cells.some((cell) => /^\d+$/.test(cell)) ? columns : undefined;
}

export function isSetHeading(text: string): boolean {
  return text.length <= LONGEST_HEADING && HEADINGS.set.split(" ").includes(nameOf(text));
}

export function itemCells({ cells }: Row, columns: ItemColumns): ItemCells {
  const all = Object.entries(columns).map(([kind, index]) => [kind, cells[index]]);
  return Object.fromEntries(all.filter(([, text]) => isFilled(text)));
}

function nameOf(heading: string): string {
  const name = wordsOf(heading).join("");
  return name.replace(/^(?:hardware|hdwr|hdwe|hdw|hw)?(?:item(?=.{3}))?/, "") || (name && "item");
}
