import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseOrder } from "../../src/orders/parse-order.js";
import { doorOf, faultsOf, orderWith } from "./orders.js";

const moving = (operation, more = {}) => ({ operation, hand: null, ...more });

test("the sample is a question", () => {
  const order = JSON.parse(readFileSync("test/fixtures/misread/height-first.json", "utf8"));
  expect(faultsOf(order)).toEqual({ "/doors/0/size": expect.stringContaining("762 mm wide and 1981 mm high") });
});

test.each([
  { size: "1981 x 1524 mm", hand: "RHA" },
  { size: "(2) 1981 x 762 mm" },
  { size: "2100 x 965 mm", sizeIs: "rough", leaves: 1 },
  { size: "2100 x 1800 mm", ...moving("sliding", { arrangement: "XO" }) },
  { size: "2032 x 1220 mm", ...moving("bypass") },
])("%j is a question, which either of its answers settles", (door) => {
  const faults = faultsOf(orderWith(door));
  expect(faults).toEqual({ "/doors/0/size": expect.stringContaining("may have its height first") });
  const answers = faults["/doors/0/size"].match(/Write "(.+)" or "(.+)", or give/).slice(1);
  const [turned, meant] = answers.map((size) => doorOf({ ...door, size }));
  expect(turned.height).toBeGreaterThan(meant.height);
  // As it is stored, and read again for a revision.
  const stored = parseOrder(orderWith({ ...door, size: answers[1] }));
  expect(parseOrder(stored)).toEqual(stored);
});

test.each([
  { size: "96 x 80", leaves: 2 },
  { size: "96 x 84", leaves: 1, operation: "pivot" },
  { size: "36 x 24" },
  { size: "84 x 72", leaves: 2 },
  { size: "2400 x 1200 mm", ...moving("overhead") },
  { size: "144 x 80", ...moving("sliding", { arrangement: "OXXO" }) },
  { size: "96 x 84", ...moving("barn", { slides: "left", mounted: "inside", leaves: 1 }) },
  { size: "16' x 7'", ...moving("overhead") },
  { size: "96 x 48", ...moving("overhead") },
  { size: "96 x 48", ...moving("fixed") },
])("%j is wide, and is not asked about", (door) => {
  const { width, height } = doorOf(door);
  expect(width).toBeGreaterThan(height);
});
