import { formatOpening, formatSize, toInches, type Units } from "./format-length.js";
import {
  type ParsedLength,
  parseLength,
  parseOpeningLength,
  plainSpelling,
  rangeProblem,
  showLength,
} from "./length.js";
import { isWithin, LARGEST_INFERRED_SIDE, RANGES, TOLERANCE, WIDEST_ASSUMED_SINGLE } from "./limits.js";
import { either, quote } from "./text.js";

/** An opening in the order's units. `pair` is set when the size itself says so; `width` then spans both leaves. */
export interface Size {
  width: number;
  height: number;
  pair: boolean;
  thickness?: number;
  /** A pair's leaves, as written in brackets. */
  leafWidths?: readonly [number, number];
  /** It is metric and wider than high, and does not say which side is which. */
  mayBeHeightFirst?: true;
}

type Problems = { problems: string[] };
type Sides = Omit<Size, "pair">;

const PAIR_WORD = /^(?:pair(?: of)?|pr\.?)[ :-]*|[ ,-]*\(?(?:pair|pr\.?)\)?$/;
const TWO_LEAVES = /^(?:\(2\) ?-?|2 ?[-@]) ?/;
/** Before a leaf's width, and not before the inches of `2/8` or `2/10-1/2`. */
const TWO_OVER = /^2\/(?=\d+(?:'|\/| ?- ?\d+(?![\d/]))|\d{3}|1[3-9]|[2-9]\d)/;
const BRACKETED_LEAVES = /^([^(]+?) ?\(([^&+()]+?) ?(?:[&+]|and) ?([^&+()]+)\)$/;
const CODE_AND_THICKNESS = /^(\d{4,6}) ?x ?([12][ -]\d\/\d"?)$/;
const METRIC_UNIT = /[cm]?m$/;
/** `2-12 x 7-0` is a slip in feet and inches, not two leaves of 12 in. */
const DASHED_SIZE = /^2 ?- ?\d\d ?x ?\d+ ?- ?\d+$/;
const CODE = /^\d{4,8}$/;
const CODE_SIDES = [/^([1-9]\d?)(\d)$/, /^([1-9]\d?)(1[01])$/];
const CODED = {
  width: { ...RANGES.width, max: LARGEST_INFERRED_SIDE },
  height: { ...RANGES.height, max: LARGEST_INFERRED_SIDE },
};
/** Inches. A door to walk through is higher than the first, and seldom higher than the second. */
const USUAL_HEIGHT = { over: 72, most: 120 } as const;
const BARE = /^[\d.,]+$/;

/** Any of the trade's spellings of an opening, width first, checked against the limits. */
export function parseSize(written: string, units: Units): Size | Problems {
  const text = plainSpelling(written);
  const namedPair = PAIR_WORD.test(text);
  const count = namedPair ? PAIR_WORD : countsTwoLeaves(text, units) ? TWO_LEAVES : TWO_OVER;
  const leaf = text.replace(count, "");
  const [, code = leaf, thickness] = leaf.match(CODE_AND_THICKNESS) ?? [];
  const sides = CODE.test(code) ? readCode(code, units, thickness) : readSides(leaf, units, written);
  if ("problems" in sides) return sides;
  // With the leaves in brackets, the width is already the whole opening's.
  const pair = leaf !== text && !sides.leafWidths;

  const width = pair ? sides.width * 2 : sides.width;
  const problems = [
    rangeProblem(width, units, RANGES.width),
    rangeProblem(sides.height, units, RANGES.height),
    sides.thickness === undefined ? undefined : rangeProblem(sides.thickness, units, RANGES.thickness),
    ...(sides.leafWidths ?? []).map((each) => rangeProblem(each, units, RANGES.leaf)),
  ].filter((problem) => problem !== undefined);
  // PR 6070 is often written for a 6'-0" opening, though by the rule of PR 3070 it is twice that.
  const leafInches = toInches(sides.width, units);
  if (namedPair && pair && leafInches > WIDEST_ASSUMED_SINGLE + TOLERANCE && isWithin(leafInches, RANGES.width)) {
    const each = showLength(sides.width, units, formatOpening);
    const advice = `Write the size of the whole opening, without "PR", and set leaves to 2.`;
    return { problems: [`${quote(written)} could be two leaves of ${each} or an opening of ${each}. ${advice}`] };
  }
  if (!problems.length) return { ...sides, width, pair: pair || Boolean(sides.leafWidths) };
  const [across, up] = [sides.height, sides.width].map((side) => toInches(side, units)) as [number, number];
  const fitsTurned = across < RANGES.height.min && isWithin(across, RANGES.width) && isWithin(up, RANGES.height);
  if (sides.mayBeHeightFirst && fitsTurned) problems[0] += " If the height is first, write the width first.";
  return { problems };
}

/** Too low to walk through, and of a usual height if it is turned. */
export function liesOnItsSide(width: number, height: number, units: Units): boolean {
  const isOver = (length: number, inches: number) => toInches(length, units) > inches + TOLERANCE;
  return !isOver(height, USUAL_HEIGHT.over) && isOver(width, USUAL_HEIGHT.over) && !isOver(width, USUAL_HEIGHT.most);
}

/** `2 - 3'0" x 7'0"` is two leaves, but `2-6 x 6-8` is one of 2'-6". */
function countsTwoLeaves(text: string, units: Units): boolean {
  if (!TWO_LEAVES.test(text) || DASHED_SIZE.test(text)) return false;
  const single = parseLength(text.split("x")[0]?.replace(/w(?:ide)? ?$/, "") ?? "", units);
  return "problem" in single || !isWithin(toInches(single.length, units), RANGES.width);
}

function readCode(code: string, units: Units, thickness?: string): Sides | Problems {
  const readings = [2, 3, 4]
    .flatMap((cut) =>
      codeInches(code.slice(0, cut)).flatMap((width) =>
        codeInches(code.slice(cut)).map((height) => ({ width, height })),
      ),
    )
    .filter(({ width, height }) => isWithin(width, CODED.width) && isWithin(height, CODED.height));
  const spelled = readings.map(({ width, height }) => formatSize(width, height, "in"));
  if (spelled.length === 1) return readSides(thickness ? `${spelled[0]} x ${thickness}` : `${spelled[0]}`, units, code);
  if (spelled.length) return { problems: [`"${code}" could be ${either(spelled)}. Write the one you mean in full.`] };
  const { width, height } = CODED;
  const limits = `${width.min} to ${width.max} in wide and ${height.min} to ${height.max} in high`;
  return { problems: [`"${code}" is not the code of an opening ${limits}. Write it like 3070 or 3'-0" x 7'-0".`] };
}

/** Every way to read digits as feet then inches: 110 is 11'-0" or 1'-10". */
function codeInches(digits: string): number[] {
  return CODE_SIDES.flatMap((side) => {
    const [, feet, inches] = digits.match(side) ?? [];
    return feet ? [Number(feet) * 12 + Number(inches)] : [];
  });
}

function readSides(text: string, units: Units, written: string): Sides | Problems {
  const [first, second, third, ...more] = text.split("x").map((side) => side.trim());
  if (!first || !second) {
    const examples = `3070, 3'-0" x 7'-0", 36 x 84 or 900 x 2100 mm`;
    return { problems: [`${quote(written)} is not a size. Write the width, then the height, like ${examples}.`] };
  }
  if (more.length > 0 || third === "") {
    return { problems: [`${quote(written)} has more than a width, a height and a thickness. Write only those.`] };
  }
  const [, whole = first, ...leaves] = first.match(BRACKETED_LEAVES) ?? [];
  const across = whole.replace(/ ?w(?:ide)?$/, "");
  const high = second.replace(/ ?h(?:igh)?$/, "");
  const thick = third?.replace(/ ?t(?:hk|hick)?\.?$/, "");
  // The last unit of `900 x 2100 x 44 mm` serves all three.
  const up = BARE.test(across) && BARE.test(high) ? high + (thick?.match(METRIC_UNIT)?.[0] ?? "") : high;
  const metric = (up.match(METRIC_UNIT) ?? across.match(METRIC_UNIT))?.[0] ?? "";
  const read = [
    readSide(across, up, units),
    readSide(up, across, units),
    ...leaves.map((leaf) => readSide(leaf.trim(), BARE.test(across) ? up : across, units)),
    ...(thick === undefined ? [] : [parseLength(BARE.test(thick) ? thick + metric : thick, units)]),
  ];
  const problems = read.flatMap((side) => ("problem" in side ? [side.problem] : []));
  if (problems.length > 0) return { problems };

  const [width = 0, height = 0, ...rest] = read.flatMap((side) => ("length" in side ? [side.length] : []));
  const sides: Sides = { width, height, thickness: thick === undefined ? undefined : rest.pop() };
  const [one, other] = rest;
  if (one === undefined || other === undefined) {
    const isMetric = metric !== "" || (units === "mm" && !/['"/-]/.test(across + up));
    const isLabelled = across !== first || high !== second;
    return isMetric && !isLabelled && width > height ? { ...sides, mayBeHeightFirst: true } : sides;
  }
  if (Math.abs(one + other - width) < TOLERANCE) return { ...sides, leafWidths: [one, other] };
  const [sum, opening] = [one + other, width].map((length) => showLength(length, units, formatOpening));
  return { problems: [`The leaves in brackets add up to ${sum}, but the width is ${opening}. Correct one of them.`] };
}

/** A unit written once serves both sides, as in `90 x 210 cm`. The 36 of `36 x 7'` is too large to be feet. */
function readSide(side: string, other: string, units: Units): ParsedLength {
  const [, unit = ""] = other.match(/^[^']*?(mm|cm|m|"|')$/) ?? [];
  const shares = BARE.test(side) && (unit !== "'" || Number.parseFloat(side) * 12 <= LARGEST_INFERRED_SIDE);
  return parseOpeningLength(shares ? side + unit : side, units);
}
