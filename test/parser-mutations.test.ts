import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readOrder } from "../src/order-files/read-order.js";
import { InputError } from "../src/orders/faults.js";
import { HANDS } from "../src/orders/hand.js";
import { parseLength } from "../src/orders/length.js";
import { parseOrder } from "../src/orders/parse-order.js";
import { LibraryError } from "../src/parts-library/library-error.js";
import { readPoints } from "../src/parts-library/points/read-points.js";
import { parseTemplate } from "../src/takeoff/template.js";
import { mutatedText } from "./fixtures/mutated-text.js";
import { doorOf } from "./orders/orders.js";

const RUNS = Number(process.env.MUTATIONS ?? 500);

const SIZES = [
  ...["3070", "PR 21068", `3'-0" x 7'-0" x 1-3/4"`, "2/8 x 6/8", "2-6X6-8", "900 x 2 100 mm", "0,9 m by 2,1 m"],
  ...[`5'-0" (2'-0" & 3'-0") x 7'-0"`, "(2) 35¾ w x 84 h", "2/3'-0\" x 7'-0\"", "3070 x 1 3/4", "1981 x 762 mm"],
];
const LENGTHS = ["36", "35-3/4", "1¾″", `6' - 8 1/2"`, "3 ft 0 in", "2,134 mm", ".75", "3/0", "90 cm"];
const HAND_SPELLINGS = ["LH", "R.H.R.", "left hand reverse", "RHRA/LHR", "DELHR", "DIN L", "right outswing"];
const POINTS = [
  "1,2.5,4\n2,-1,3/4\n",
  'Pt;X (in);Y (in)\n1;2,5;4\n"P2";-1;0,75',
  "1\t2 1/2\t4\n# end\n",
  "1 2 3\n2 4 5",
];

/** No message shows the program's insides, unless the text itself has those words. */
function expectClear(message, text) {
  expect(message).toMatch(/\w.+[.?]/);
  expect(message.length).toBeLessThan(1000);
  if (!/nan|inf/i.test(text)) expect(message).not.toMatch(/NaN|Infinity|undefined|\[object/);
}

const isPlace = (figure) => Number.isFinite(figure);
const readSize = (size, units) => {
  const { width, height, leaves } = doorOf({ size }, { units });
  return isPlace(width) && width >= 12 && isPlace(height) && height >= 24 && [1, 2].includes(leaves);
};
const readLength = (text, units) => {
  const { length, problem } = parseLength(text, units);
  if (problem) throw new InputError("invalid", [{ pointer: "", detail: problem }]);
  return isPlace(length) && length >= 0;
};
const readDataFile = async (text) => {
  const { order } = await readOrder(Buffer.from(text));
  return JSON.stringify(parseOrder(order)) === JSON.stringify(order);
};
const readTemplate = (text) => parseTemplate(text).fields.every(({ width, decimals }) => width > decimals);

test.each([
  ["size", SIZES, readSize],
  ["length", LENGTHS, readLength],
  ["hand", HAND_SPELLINGS, (hand) => HANDS.includes(doorOf({ hand }).hand)],
  ["data file", [readFileSync("examples/door.dat", "utf8")], readDataFile],
  ["ATTEXT template", [readFileSync("examples/takeoff-template.txt", "utf8")], readTemplate],
  ["point list", POINTS, (text) => [...readPoints(text).values()].flat().every(isPlace)],
])("a damaged %s gives a sound result or a clear error", async (_, samples, isSound) => {
  const outcomes = new Set();
  const property = fc.asyncProperty(mutatedText(samples), fc.constantFrom("in", "mm"), async (text, units) => {
    try {
      expect(await isSound(text, units)).toBe(true);
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof InputError || error instanceof LibraryError)) throw error;
      const messages = error.faults?.map(({ detail }) => detail) ?? error.message.split("\n", 20);
      expect(messages).not.toEqual([]);
      for (const message of messages) expectClear(message, text);
      outcomes.add("refused");
    }
  });
  await fc.assert(property, { seed: 15, numRuns: RUNS });
  expect(outcomes).toEqual(new Set(["read", "refused"]));
});
