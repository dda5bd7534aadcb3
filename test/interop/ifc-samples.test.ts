import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { importOrder } from "../../src/order-files/read-order.js";

const { SAMPLES } = process.env;
const read = (name) =>
  importOrder(readFileSync(resolve(SAMPLES, "ifc", name)), { given: { number: "1", customer: "A" } });
const sizesIn = ({ doors }) => doors.map(({ width, height }) => `${width}x${height}`).sort();
const times = (count, size) => Array(count).fill(size);

describe.skipIf(!SAMPLES)("public IFC models", () => {
  test("Revit's has its marks in a property, and placeholders for ratings", async () => {
    const { order, questions } = await read("duplex.ifc");
    expect(sizesIn(order)).toEqual([
      ...times(2, "1250x2010"),
      ...times(4, "762x2032"),
      ...times(2, "813x2420"),
      ...times(6, "864x2032"),
    ]);
    expect(order.doors[0]).toMatchObject({ mark: "A101", leaves: 1, details: { Storey: "Level 1" } });
    expect(order.doors.filter((door) => door.fireRating || door.hand)).toEqual([]);
    expect(questions.map(({ field, choices }) => [field, choices.length])).toEqual([
      ...times(14, ["hand", 2]),
      ["modelSize", 4],
    ]);
  });

  test("ArchiCAD's has its marks as names, and a double sliding door", async () => {
    const { order, questions } = await read("AC20-FZK-Haus.ifc");
    expect(sizesIn(order)).toEqual(["1010x2010", "2010x2375", ...times(3, "885x2010")]);
    expect(order.doors[4]).toMatchObject({ mark: "Terrassentuer", operation: "sliding", leaves: 2 });
    expect(questions.map(({ field, door }) => `${door ?? ""} ${field}`).sort()).toEqual([
      " modelSize",
      "Haustuer operation",
      "Innentuer-1 hand",
      "Innentuer-2 hand",
      "Innentuer-3 hand",
      "Terrassentuer arrangement",
    ]);
  });
});
