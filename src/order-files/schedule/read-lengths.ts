import { LENGTH_COLUMNS } from "../../orders/fields/columns.js";
import { plainSpelling } from "../../orders/length.js";
import { OPERATION_RULES, operationIn } from "../../orders/operation.js";
import type { Units } from "../../orders/order.js";
import { parseHand } from "../../orders/parse-hand.js";
import { quote } from "../../orders/text.js";
import { lookUp, type Vocabulary } from "../../orders/vocabulary.js";
import { NET_OR_NOMINAL } from "../leaf-size.js";
import type { Cell } from "./cells.js";
import type { Unit } from "./heading.js";
import type { LineDraft } from "./line-draft.js";
import type { Measure } from "./size-columns.js";
import { isPairWidth, sizeDoubt } from "./size-doubt.js";
import { MINOR } from "./synonyms.js";
import { BARE_NUMBER, withUnit } from "./units.js";

const SIZE_FIELDS = ["size", "width", "height"] as const;
const ANSWER_IS: Record<Exclude<Measure, "opening">, string> = {
  leaf: "The answer is taken as the leaves' net size.",
  [NET_OR_NOMINAL]: "The answer is taken as net or nominal, as the file's other leaf sizes are.",
  unit: "The answer is taken as the unit's size.",
  rough: "The answer is taken as the rough size.",
};
const BETWEEN_SIDES = /[x×✕*]/i;

/** Sets each length as text that carries the unit of its heading. */
export function readLengths(line: LineDraft, vocabulary: Vocabulary, stated?: Unit): void {
  for (const field of LENGTH_COLUMNS.filter((name) => !MINOR.includes(name))) {
    const spell = (cell: Cell) => {
      const coded = field === "size" ? lookUp(vocabulary.codes.size, cell.text) : undefined;
      if (coded !== undefined) return String(coded);
      const text = withUnit(cell, line.cells, stated);
      const [first, second, ...rest] = text.split(BETWEEN_SIDES);
      if (!cell.column.heightFirst) return text;
      return second ? [second, first, ...rest].map((side) => side?.trim()).join(" x ") : text;
    };
    line.read(field, spell, joinFeetAndInches(line.cells(field)));
  }
  const [width, height, thickness, ...more] = line.text("size")?.split(BETWEEN_SIDES) ?? [];
  if (thickness && more.length === 0 && !line.values.thickness && /^\D*\d.*\d/.test(`${width}${height}`)) {
    // In "2 x 3-0 x 7-0" the first number counts leaves.
    if (/^\W*[12]\W*$/.test(width ?? "")) return;
    const unit = BARE_NUMBER.test(height?.trim() ?? "") ? (thickness.match(/[cm]?m$/i)?.[0] ?? "") : "";
    Object.assign(line.values, { size: `${width}x${height}${unit}`, thickness: thickness.trim() });
  }
}

/** Takes away a size that could be misread, and asks for it. Call it once the hand and leaves are set. */
export function checkSize(line: LineDraft, units: Units, unitsGiven: boolean, measure: Measure): void {
  if (measure !== "opening") line.values.sizeIs = measure;
  const [size, width, height] = SIZE_FIELDS.map((field) => line.text(field));
  for (const field of SIZE_FIELDS) {
    const text = line.text(field) ?? "";
    const [, whole, thousandths] = plainSpelling(text).match(/^([1-9])([.,]\d{3})(?: mm)?$/) ?? [];
    if (!whole || !thousandths || (thousandths.startsWith(",") && (units === "mm" || text.endsWith("m")))) continue;
    const readings = `${whole}${thousandths.slice(1)} or ${Number(`${whole}.${thousandths.slice(1)}`)}`;
    line.doubt(field, `${quote(text)} could be ${readings}. Write it with its unit and no thousands mark.`);
  }
  if (SIZE_FIELDS.some((field) => line.isInDoubt(field))) {
    for (const field of SIZE_FIELDS) if (line.isInDoubt(field)) delete line.values[field];
    return;
  }

  const others = line.cells("otherSize");
  if (!size && !(width && height)) {
    if (others.length === 0) return;
    const shown = others.map(({ text, column }) => `${quote(text)} under ${quote(column.name)}`).join(" and ");
    const reason = "Such a size is never taken for the opening's, and this is no whole leaf, unit or rough size.";
    delete line.values.sizeIs;
    askForSize(line, `The row has ${shown}. ${reason} Give the nominal opening, such as 3070 or 900 x 2100 mm.`);
    return;
  }
  const written = size ?? `${width} x ${height}`;
  const isOuter = measure === "unit" || measure === "rough";
  const isFrames = measure === "unit" && line.cells("size", "width").some(({ column }) => /frame/i.test(column.name));
  // The US trade calls a frame by the opening that it makes.
  if (isOuter && (/^\d+$|^p/i.test(written) || (isFrames && /^\d+'[- ]*\d*"? ?x/.test(plainSpelling(written))))) {
    delete line.values.sizeIs;
    const reason = `${quote(written)} is headed as the ${measure} size, but written as a nominal one.`;
    askForSize(line, `${reason} Give the nominal opening, such as 3070 or 900 x 2100 mm.`, written);
    return;
  }
  if (!size && width && height && isPairWidth(width, height, units)) {
    Object.assign(line.values, { size: `${width} x ${height}`, width: undefined, height: undefined });
    return;
  }
  const hand = parseHand(line.text("hand")?.slice(0, 100) ?? "");
  const isPair = line.values.leaves === 2 || ("pair" in hand && hand.pair);
  const isFolding = line.values.operation === "bifold" || line.values.operation === "overhead";
  const isWhole =
    isFolding || line.values.activeWidth || line.cells("size", "width").some(({ column }) => column.wholeOpening);
  const ofLeaf = line.cells("size", "width").some(({ column }) => column.ofLeaf);
  const isOneOfSeveral = ofLeaf && (isPair || hasSeveralLeaves(line));
  const mayBeOneLeaf = isPair && !isWhole && !isOuter;
  const mayBeLow = ["overhead", "fixed"].includes(operationIn(line.text("operation") ?? "") ?? "");
  const doubt = sizeDoubt({ size, width, height }, { units, unitsGiven, mayBeOneLeaf, isOneOfSeveral, mayBeLow });
  if (doubt) askForSize(line, measure === "opening" ? doubt : `${doubt} ${ANSWER_IS[measure]}`, written);
}

function hasSeveralLeaves(line: LineDraft): boolean {
  const { leaves, slides, activeWidth } = line.values;
  const operation = operationIn(line.text("operation") ?? "swing");
  // An overhead door's sections are each as wide as it is.
  if (!operation || operation === "overhead") return false;
  return Number(leaves ?? OPERATION_RULES[operation].leaves[0]) > 1 || /^b/i.test(`${slides}`) || Boolean(activeWidth);
}

export function askForSize(line: LineDraft, detail: string, given?: string): void {
  for (const field of SIZE_FIELDS) delete line.values[field];
  line.doubt("size", detail, given);
}

/** Some systems give a length in two columns, `Width (ft)` and `Width (in)`. */
function joinFeetAndInches(cells: Cell[]): Cell[] {
  const [feet, inches, ...more] = cells;
  if (feet?.column.unit !== "ft" || inches?.column.unit !== "in" || more.length > 0) return cells;
  if (!/^\d+$/.test(feet.text) || !(Number.parseFloat(inches.text) < 12)) return cells;
  return [{ text: `${feet.text}'-${inches.text}`, column: feet.column }];
}
