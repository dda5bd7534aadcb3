import fc from "fast-check";
import { expect, test } from "vitest";
import { formatSize } from "../../src/orders/format-length.js";
import { parseSize } from "../../src/orders/size.js";

test.each([
  ["3070", 36, 84],
  ["2868", 32, 80],
  ["21068", 34, 80],
  ["30610", 36, 82],
  ["100100", 120, 120],
  ["3-0 x 7-0", 36, 84],
  ["2-6X6-8", 30, 80],
  ["2 - 6 x 6 - 8", 30, 80],
  ["2-6 1/2 x 6-8", 30.5, 80],
  ["2-6w x 6-8h", 30, 80],
  ["3/0 x 6/8", 36, 80],
  ["2/8x6/8", 32, 80],
  [`3'0" × 7'0"`, 36, 84],
  ["3 ft 0 in by 7 ft", 36, 84],
  ["3 x 7 ft", 36, 84],
  ["36 x 7'", 36, 84],
  [`36 x 6'8"`, 36, 80],
  ['36"W x 80"H', 36, 80],
  ["35¾ x 80", 35.75, 80],
  ["914.4 x 2032 mm", 36, 80],
  ["91.44 cm x 203.2", 36, 80],
])("%s is %s x %s in", (written, width, height) => {
  expect(parseSize(written, "in")).toEqual({ width, height, pair: false });
});

test.each([
  "PR 3070",
  "pr. 3-0 x 7-0",
  "Pair of 3070",
  "3070 PR",
  `2 - 3'0" x 7'0"`,
  `2-3'0"x7'0"`,
  "2-3-0 x 7-0",
  "2 - 3/0 x 7/0",
  "2 - 36 x 84",
  "2-3070",
  "(2) 3070",
  `2/3'-0" x 7'-0"`,
  "2/3-0 x 7-0",
  "2/36 x 84",
])("%s is two 36 in leaves", (written) => {
  expect(parseSize(written, "in")).toEqual({ width: 72, height: 84, pair: true });
});

test("a written unit beats a metric order's", () => {
  expect(parseSize("3070", "mm")).toMatchObject({ width: 914.4, height: 2133.6 });
  expect(parseSize('36 x 84"', "mm")).toMatchObject({ width: 914.4, height: 2133.6 });
  expect(parseSize("0,9 x 2,1 m", "mm")).toMatchObject({ width: 900, height: 2100 });
});

test.each([
  ["11070", `11'-0" x 7'-0" or 1'-10" x 7'-0"`],
  ["3010", "24 to 240 in high"],
  ["915 x 84", "millimetres"],
  ["3 x 7", "feet"],
  ["481 x 84", '12" to 480"'],
  ["PR 6070", "set leaves to 2"],
  ["2-12 x 7-0", "inches under 12"],
  ["36 x 84 x 44", "thickness"],
  ["36 x 84 x 2 x 2", "more than"],
  ["2/12 x 7/0", "out of range"],
  ["2/6-1/2 x 6/8", "not a length"],
  ["60 (24 & 30) x 84", "add up to 4'-6"],
  ["1981 x 457 mm", "height is first"],
  ["36", "not a size"],
])("%s is refused", (written, advice) => expect(parseSize(written, "in").problems[0]).toContain(advice));

test("every printed size reads back as itself", () => {
  const sixtyFourths = (min) =>
    fc.oneof(
      fc.integer({ min, max: 240 }),
      fc.integer({ min: min * 64, max: 240 * 64 }).map((steps) => steps / 64),
    );
  fc.assert(
    fc.property(sixtyFourths(12), sixtyFourths(24), (width, height) => {
      expect(parseSize(formatSize(width, height, "in"), "in")).toEqual({ width, height, pair: false });
    }),
    { seed: 2, numRuns: 2000 },
  );
});
