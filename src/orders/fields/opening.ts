import { formatLength, fromInches, toInches, type Units } from "../format-length.js";
import { HAND_FACTS } from "../hand.js";
import { showLength } from "../length.js";
import { MAX_CHARACTERS, RANGES, TOLERANCE, WIDEST_ASSUMED_SINGLE } from "../limits.js";
import { OPERATION_RULES, type OperationName, uses } from "../operation.js";
import { liesOnItsSide, parseSize, type Size } from "../size.js";
import { quote } from "../text.js";
import { type Directions, readDirections } from "./directions.js";
import { DOOR } from "./door-fields.js";
import type { Field } from "./field.js";
import { type Opening, readLeaves } from "./leaves.js";
import type { Context } from "./table.js";

/** Inches that a usual frame adds to the door's width. Only questions rest on these: the door's own frame sizes it. */
const USUAL_FRAME = { unit: 4, rough: 4.5, mullion: 1 } as const;

/** The size, the directions and the leaves, which have to agree. Whatever is left out has been refused. */
export function readOpening(line: Field, operation: OperationName | undefined, context: Context) {
  const { units } = context;
  const written = readSize(line, context);
  const directions = readDirections(line, operation, context);
  const nominal = { ...written, width: doorWidth(line, written.width, operation, context) };
  const isInDoubt = operation && mayBeHeightFirst(line, written, { operation, size: nominal, directions }, context);
  if (isInDoubt) line.at("size").refuse(heightFirstQuestion(line.at("size"), written, units));
  const [size, door]: [Partial<Size>, Partial<Size>] = isInDoubt ? [{}, {}] : [written, nominal];
  const leaves = operation
    ? readLeaves(line, { operation, size: door, isExact: door.width === size.width, directions }, context)
    : DOOR.leaves.kind.read(line.at("leaves"), context);

  const activeWidth = readActiveWidth(line, { operation, size: door, directions }, leaves, context);
  const thickness = DOOR.thickness.kind.read(line.at("thickness"), context);
  checkAgrees(line, "thickness", thickness, size.thickness, units);
  const { width, height } = size;
  return { ...directions, width, height, leaves, activeWidth, thickness: thickness ?? size.thickness };
}

function readSize(line: Field, context: Context): Partial<Size> {
  const { units } = context;
  const door = { size: line.at("size"), width: line.at("width"), height: line.at("height") };
  const width = DOOR.width.kind.read(door.width, context);
  const height = DOOR.height.kind.read(door.height, context);
  if (!door.size.given) {
    if (door.width.given) door.height.required("A door with a width needs a height too. Give the opening's height.");
    else if (door.height.given) door.width.refuse("A door with a height needs a width too. Give the opening's width.");
    else
      door.size.refuse(`Give the opening's size, such as "3070", or its width and height; or else list fixed parts.`);
    return { width, height };
  }

  const written = door.size.text(MAX_CHARACTERS.spelling);
  const size = written === undefined ? { problems: [] } : parseSize(written, units);
  if ("problems" in size) {
    for (const problem of size.problems) door.size.refuse(problem);
    return {};
  }
  const sizeIs = DOOR.sizeIs.kind.read(line.at("sizeIs").unchecked, context) ?? "opening";
  if (size.pair && sizeIs !== "opening" && (sizeIs !== "leaf" || size.leafWidths)) {
    const unequal = size.leafWidths ? ", and give the active leaf's nominal width in activeWidth" : "";
    const advice = `Write the whole ${sizeIs} size and set leaves to 2${unequal}; or leave sizeIs out.`;
    return door.size.refuse(`${quote(written)} gives each leaf's width, but sizeIs is "${sizeIs}". ${advice}`) ?? {};
  }
  if (size.mayBeHeightFirst && !size.pair && isSame(width, size.height) && isSame(height, size.width)) {
    return { width, height, thickness: size.thickness };
  }
  checkAgrees(line, "width", width, size.width, units);
  checkAgrees(line, "height", height, size.height, units);
  return door.width.given || door.height.given ? { ...size, mayBeHeightFirst: undefined } : size;
}

function checkAgrees(line: Field, name: string, own: number | undefined, inSize: number | undefined, units: Units) {
  if (own === undefined || inSize === undefined || isSame(own, inSize)) return;
  const [here, there] = [own, inSize].map((length) => showLength(length, units));
  const advice = name === "thickness" ? "Which is meant? Give it once." : "Give either size, or width and height.";
  line.at(name).refuse(`The ${name} is ${here} here but ${there} in size. ${advice}`);
}

/** About what a unit's or a rough opening's width leaves for the door. */
function doorWidth(line: Field, width: number | undefined, operation: OperationName | undefined, context: Context) {
  const sizeIs = DOOR.sizeIs.kind.read(line.at("sizeIs").unchecked, context);
  if (width === undefined || (sizeIs !== "unit" && sizeIs !== "rough")) return width;
  const { units } = context;
  const sidelites = DOOR.sidelites.kind.read(line.at("sidelites").unchecked, { ...context, lengths: undefined }) ?? [];
  const frame = fromInches(USUAL_FRAME[sizeIs] + sidelites.length * USUAL_FRAME.mullion, units);
  const left = sidelites.reduce((rest, sidelite) => rest - (sidelite.width ?? 0), width - frame);
  return Math.max(0, operation === "pocket" && sizeIs === "rough" ? left / 2 : left);
}

/** British and Australian makers put the height first. A size in inches is always width first. */
function mayBeHeightFirst(line: Field, written: Partial<Size>, opening: Opening, context: Context): boolean {
  const { operation, size, directions } = opening;
  const { width = 0, height = 0 } = size;
  // A borrowed light or a counter shutter may well be low and wide.
  if (!size.mayBeHeightFirst || operation === "fixed" || operation === "overhead") return false;
  if (liesOnItsSide(widthAsWritten(written), height, context.units)) return true;
  if (size.pair || directions.pair || width <= height) return false;
  // A folding wall is often wider than it is high, but not as low as a door is wide.
  if (operation === "bifold") return toInches(height, context.units) <= WIDEST_ASSUMED_SINGLE;
  if (OPERATION_RULES[operation].leaves[0] > 1 || directions.slides === "both") return false;
  return (DOOR.leaves.kind.read(line.at("leaves").unchecked, context) ?? 1) === 1;
}

function widthAsWritten({ width = 0, pair }: Partial<Size>): number {
  return pair ? width / 2 : width;
}

function heightFirstQuestion({ value }: Field, size: Partial<Size>, units: Units): string {
  const { height = 0, pair } = size;
  const width = widthAsWritten(size);
  const [long, short] = [width, height].map((side) => showLength(fromInches(toInches(side, units), "mm"), "mm"));
  const mayBePair = toInches(height, units) > WIDEST_ASSUMED_SINGLE && !liesOnItsSide(width, height, units);
  const [what, count] = pair ? ["each leaf", "(2) "] : ["the door", ""];
  const question = `Is ${what} ${short} wide and ${long} high, or ${long} wide and ${short} high?`;
  const answers = [`${short} x ${long}`, `${long} wide x ${short} high`].map((each) => count + each);
  const advice = `Write "${answers.join('" or "')}", or give width and height.`;
  return `${quote(value)} may have its height first. ${question} ${advice}${mayBePair ? " If it is a pair, set leaves to 2." : ""}`;
}

function readActiveWidth(
  line: Field,
  { operation, size, directions }: Omit<Opening, "operation"> & { operation?: OperationName },
  leaves: number | undefined,
  context: Context,
): number | undefined {
  const field = line.at("activeWidth");
  const active = DOOR.activeWidth.kind.read(field, context);
  const rule = operation && OPERATION_RULES[operation];
  const unequal = size.leafWidths && !isSame(...size.leafWidths) ? size.leafWidths : undefined;
  if (!rule) return active;
  if (!uses(rule, "activeWidth")) {
    if (unequal) line.at("size").refuse(`The leaves of ${rule.noun} are equal. Write the size without the brackets.`);
    return active;
  }
  if (unequal && !field.given) return widerLeaf(field, unequal, directions, context.units);
  const problem = active !== undefined && activeWidthProblem(active, size, leaves, context.units);
  if (problem) field.refuse(problem);
  return active;
}

/** Brackets may list the leaves from the left, or the active one first. Where a hand such as LHA makes these differ, it is asked. */
function widerLeaf(field: Field, [left, right]: readonly [number, number], { hand, pair }: Directions, units: Units) {
  const wider = Math.max(left, right);
  const side = pair && hand && hand !== "none" ? HAND_FACTS[hand].hinges : undefined;
  if (!side || { left, right }[side] === wider) return wider;
  const [wide, narrow] = [wider, Math.min(left, right)].map((length) => showLength(length, units));
  const doubt = `The hand makes the ${side} leaf active, and the size has the narrower leaf on the ${side}.`;
  return field.refuse(`${doubt} Is the active leaf ${narrow} or ${wide} wide? Write its width.`);
}

function activeWidthProblem(active: number, size: Partial<Size>, leaves: number | undefined, units: Units) {
  if (leaves === 1) return "Only a pair has an active leaf's width. Set leaves to 2, or leave activeWidth out.";
  if (size.width === undefined) return undefined;
  if (size.leafWidths && !size.leafWidths.some((leaf) => isSame(leaf, active))) {
    const [one, other] = size.leafWidths.map((length) => showLength(length, units));
    return `The size gives leaves of ${one} and ${other}. Write one of these, or leave activeWidth out.`;
  }
  if (size.pair && !size.leafWidths && !isSame(active * 2, size.width)) {
    return "The size gives two equal leaves. For an unequal pair, write the whole opening's size and set leaves to 2.";
  }
  if (toInches(size.width - active, units) >= RANGES.leaf.min - TOLERANCE) return undefined;
  const most = formatLength(Math.max(0, toInches(size.width, units) - RANGES.leaf.min), units);
  return `This leaves less than ${formatLength(RANGES.leaf.min, units)} for the other leaf. Write at most ${most}.`;
}

function isSame(a: number | undefined, b: number): boolean {
  return a !== undefined && Math.abs(a - b) < TOLERANCE;
}
