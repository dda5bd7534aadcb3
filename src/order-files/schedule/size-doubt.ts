import { toInches } from "../../orders/format-length.js";
import { plainSpelling } from "../../orders/length.js";
import { TOLERANCE, WIDEST_ASSUMED_SINGLE } from "../../orders/limits.js";
import type { Units } from "../../orders/order.js";
import { parseSize } from "../../orders/size.js";
import { quote } from "../../orders/text.js";

export interface WrittenSize {
  readonly size?: string;
  readonly width?: string;
  readonly height?: string;
}

export interface SizeContext {
  readonly units: Units;
  /** Whether the caller said what the units are. */
  readonly unitsGiven: boolean;
  /** Two leaves, by something other than the size, under a heading that may mean either leaf or both. */
  readonly mayBeOneLeaf: boolean;
  /** Several leaves, under a heading that names the leaf. */
  readonly isOneOfSeveral: boolean;
  /** A borrowed light or a counter shutter may well be low and wide. */
  readonly mayBeLow: boolean;
}

/** Bare heights that are likelier centimetres than inches. */
const CENTIMETRE_HEIGHTS = { min: 180, max: 300 };
/** Bare heights that the trade writes for 6'-6", 6'-8" and 7'-0". */
const CODED_HEIGHT = /^(?:66|68|70)$/;
/** A day's number in Excel, which as a size code would be a door over 12 ft high. */
const DATE_SERIAL = /^4\d(?:1[2-9]|20)\d$/;

/** Why a size that would pass in JSON cannot be trusted in a schedule. */
export function sizeDoubt(
  written: WrittenSize,
  { units, unitsGiven, mayBeOneLeaf, isOneOfSeveral, mayBeLow }: SizeContext,
): string | undefined {
  const text = written.size ?? `${written.width} x ${written.height}`;
  const [across = "", up = ""] = plainSpelling(text).split(/ ?x ?/);
  if (DATE_SERIAL.test(text))
    return `${quote(text)} may be a date's number. Write the size in full, like 3'-0" x 7'-0".`;
  if (units === "in" && !unitsGiven && /^[\d.,]+$/.test(across)) {
    if (Number(up) >= CENTIMETRE_HEIGHTS.min && Number(up) <= CENTIMETRE_HEIGHTS.max) {
      return `${quote(text)} may be centimetres or inches. Write the size with its unit.`;
    }
    if (CODED_HEIGHT.test(up) && /^\d\d$/.test(across)) {
      return `${quote(text)} may be inches, or feet and inches as in ${across}${up}. Write the size with its units.`;
    }
  }

  const size = parseSize(text, units);
  if ("problems" in size || size.pair) return undefined;
  const isNarrow = (length: number) => toInches(length, units) <= WIDEST_ASSUMED_SINGLE + TOLERANCE;
  const isLabelled = /w(?:ide)?$/.test(across) || /h(?:igh)?$/.test(up);
  if (written.size && !mayBeLow && !isLabelled && isNarrow(size.height) && !isNarrow(size.width)) {
    return `${quote(text)} may have its height first. Write the width first, or head the column "Size (H x W)".`;
  }
  if (isOneOfSeveral) {
    return `This door has several leaves, and ${quote(text)} may be each leaf or all of them. Give their widths added up, or a pair's leaf after "PR".`;
  }
  if (mayBeOneLeaf && isNarrow(size.width)) {
    return `This is a pair, and ${quote(text)} may be each leaf or the whole opening. Give the opening's size, or the leaf's after "PR".`;
  }
  return undefined;
}

/** `PR 3'-0"` in a Width column is no length, but with its height it is a size. */
export function isPairWidth(width: string, height: string, units: Units): boolean {
  const size = parseSize(`${width} x ${height}`, units);
  return "pair" in size && size.pair;
}
