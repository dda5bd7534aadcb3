import fc from "fast-check";
import sharp from "sharp";
import { expect, test } from "vitest";
import { Bitmap } from "../../src/render/tiff/bitmap.js";
import { classF } from "../../src/render/tiff/class-f.js";
import { group4 } from "../../src/render/tiff/group-4.js";

/** sharp reads the page with libtiff. */
async function expectReadBack(width, height, spans) {
  const bitmap = new Bitmap(width, height);
  const expected = Buffer.alloc(width * height, 255);
  for (const [row, from, to] of spans) {
    bitmap.ink(row, from, to);
    for (let column = Math.max(from, 0); column < Math.min(to, width); column++) expected[row * width + column] = 0;
  }
  const tiff = classF([group4(bitmap)], { width, height, dpi: { across: 204, down: 196 } });
  expect((await sharp(tiff).extractChannel(0).raw().toBuffer()).equals(expected)).toBe(true);
}

test("libtiff reads back a white and a black run of every length", async () => {
  // A blank row above each leaves nothing to describe it by.
  const spans = Array.from({ length: 1729 }, (_, length) => [2 * length, length, 1728]);
  await expectReadBack(1728, 2 * 1729, spans);
});

test("libtiff reads back a page that hardly compresses", async () => {
  const spans = Array.from({ length: 200 * 864 }, (_, i) => [2 * (i % 200), 2 * Math.floor(i / 200)]);
  await expectReadBack(
    1728,
    400,
    spans.map(([row, column]) => [row, column, column + 1]),
  );
});

test("libtiff reads back any page, with ink over its edges cut off", async () => {
  const span = fc.tuple(fc.nat(7), fc.integer({ min: -10, max: 105 }), fc.nat(12));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(96, 99), fc.array(span, { maxLength: 120, size: "max" }), (width, spans) =>
      expectReadBack(
        width,
        8,
        spans.map(([row, from, length]) => [row, from, from + length]),
      ),
    ),
    { seed: 4, numRuns: 60 },
  );
});
