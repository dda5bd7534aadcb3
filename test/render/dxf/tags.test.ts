import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNumber } from "../../../src/render/dxf/tags.js";

test("a number is rounded to nine places exactly, even halfway between two", () => {
  const halfway = fc.integer({ min: -1e14, max: 1e14 }).map((count) => (count + 0.5) / 1e9);
  const values = fc.oneof(
    halfway,
    fc.double({ min: -1e15, max: 1e15, noNaN: true }),
    fc.integer().map((n) => n / 7e5),
  );
  fc.assert(
    fc.property(values, (value) => {
      expect(formatNumber(value)).toBe(String(Number(value.toFixed(9))));
    }),
    { seed: 9, numRuns: 5000 },
  );
});
