import { format, getFormatDateInfo, isDateFormat } from "numfmt";
import { cellText, dateOfSerial } from "../schedule/table.js";

/** Excel's own limit. */
const LONGEST_FORMAT = 255;
const SHOWN_NUMBER = /^(\D*?)([.,]?\d(?:[\d.,/\s]*\d)?(?:E[+-]\d+)?)(\D*)$/;

/** The formats that a workbook gives by number alone. Those of money differ by country, and show no sign here. */
const BUILT_IN: readonly (readonly [string, ...number[]])[] = [
  ["0", 1],
  ["0.00", 2],
  ["#,##0", 3, 5, 6, 37, 38, 41, 42],
  ["#,##0.00", 4, 7, 8, 39, 40, 43, 44],
  ["0%", 9],
  ["0.00%", 10],
  ["0.00E+00", 11, 48],
  ["# ?/?", 12],
  ["# ??/??", 13],
  ["yyyy-mm-dd", 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58],
  ["h:mm", 18, 19, 20, 21, 32, 33, 45, 46, 47],
];

export function builtInFormats(): Map<number, string> {
  return new Map(BUILT_IN.flatMap(([pattern, ...ids]) => ids.map((id) => [id, pattern])));
}

/** As the cell shows it, but for a date, whose order of day and month would depend on the country. */
export function shownAs(value: number | string, pattern: string | undefined, from1904: boolean): string {
  if (!pattern || pattern.length > LONGEST_FORMAT || /^(?:general|@)$/i.test(pattern)) return cellText(value);
  try {
    if (typeof value === "number" && isDateFormat(pattern)) {
      const { year, month, day } = getFormatDateInfo(pattern);
      if (year || month || day) return dateOfSerial(value, from1904);
    }
    // Each @ repeats the text.
    return typeof value === "string" && value.length > LONGEST_FORMAT ? value : format(pattern, value).trim();
  } catch {
    return cellText(value);
  }
}

/** A number without its format's rounding, and with any unit that the format adds: `35.8 in` is `35.75 in`. */
export function inFull(value: number, shown: string): string {
  const full = cellText(value);
  const [, before = "", digits, after = ""] = shown.slice(0, LONGEST_FORMAT).match(SHOWN_NUMBER) ?? [];
  // A format may make a word of a number, or 3'-0" of 30.
  if (!digits) return /[\p{L}\d]/u.test(shown) ? shown : full;
  const [, whole = 0, over, under] = digits.match(/^(?:(\d+)\s+)?(\d+)\s*\/\s*(\d+)$/) ?? [];
  if (over && Number(whole) + Number(over) / Number(under) === value) return shown;
  const [prefix, unit] = [before, after].map((text) => (/[\p{L}"'″′”’]/u.test(text) ? text : ""));
  // A comma may mark thousands or decimals. A format may also divide by a thousand, to show metres.
  const readings = ["", "."].map((comma) => digits.replace(/\s/g, "").replaceAll(",", comma));
  const isScaled = unit && !over && readings.every((each) => !(Math.abs(Number(each) - Math.abs(value)) < 1));
  return isScaled ? shown : `${prefix}${full}${unit}`;
}
