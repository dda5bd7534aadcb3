import fc from "fast-check";
import { expect, it } from "vitest";
import { anyDoor } from "../fixtures/any-door.js";
import { drawIfValid, issuedAt, library, revisionsOf } from "../fixtures/draw.js";
import { CHECK_URLS } from "../fixtures/fax.js";
import {
  dimensionsOf,
  notesOf,
  overlappingTexts,
  scaleOf,
  shapesOf,
  shapesOutsideBorder,
  trianglesOf,
  underTriangles,
  unspaced,
} from "../fixtures/read-sheet.js";

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const word = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.constantFrom("door", "Müller", "Łódź", "Иванов", `3'-0"`, "<b>&", "gypsy", "44 mm", "of", "中"),
  },
  fc.string({ minLength: 1, maxLength: 12 }),
  fc.integer({ min: 1, max: 70 }).map((count) => "W".repeat(count)),
);
const text = (most, words = word) =>
  fc
    .oneof(
      { weight: 3, arbitrary: fc.array(words, { maxLength: 4 }) },
      fc.array(words, { maxLength: Math.ceil(most / 4), size: "max" }),
    )
    .map((list) => `x${list.join(" ")}`.slice(0, most));
const note = text(1000, fc.oneof({ weight: 15, arbitrary: word }, fc.constant("\n")));
const notes = fc.oneof(
  { weight: 4, arbitrary: fc.array(note, { maxLength: 3 }) },
  fc.array(note, { maxLength: 25, size: "max" }),
);
const inches = (usual, all) =>
  fc.oneof(
    { weight: 2, arbitrary: fc.integer(usual) },
    fc.integer({ min: all.min * 8, max: all.max * 8 }).map((eighths) => eighths / 8),
  );

const item = fc.record({
  part: fc.constantFrom(
    ...library.catalog.hardware.filter(
      (name) => !library.part(name).entry.roles.some((role) => /track|rolling|guiding/.test(role)),
    ),
  ),
  description: fc.option(text(200), { nil: undefined, freq: 2 }),
});
const door = fc
  .record({
    width: inches({ min: 28, max: 96 }, { min: 12, max: 240 }),
    height: inches({ min: 78, max: 108 }, { min: 24, max: 240 }),
    hand: fc.constantFrom("LH", "RH", "LHR", "RHR"),
    leaves: fc.constantFrom(1, 2),
    share: optional(fc.double({ min: 0.3, max: 0.85, noNaN: true })),
    quantity: fc.integer({ min: 1, max: 99_999 }),
    mark: text(39),
    style: fc.constantFrom("flush", ...library.catalog.style),
    frame: fc.constantFrom(...library.catalog.frame),
    hardware: fc.array(item, { maxLength: 12 }),
    fireRating: optional(fc.constantFrom(20, 45, 60, 90, 180)),
    accessible: fc.boolean(),
    title: optional(text(500)),
    material: optional(text(200)),
    finish: optional(text(200)),
    notes,
  })
  .map(({ share, width, height, ...rest }) => ({
    ...rest,
    width: `${width} in`,
    height: `${height} in`,
    activeWidth: share && rest.leaves === 2 ? `${Math.round(width * share)} in` : undefined,
  }));
const order = fc.record({
  number: text(40),
  customer: fc.record({ name: text(500) }),
  job: optional(text(500)),
  purchaseOrder: optional(text(40)),
  drawnBy: optional(text(40)),
  units: fc.constantFrom("in", "mm"),
  notes,
  doors: fc
    .array(door, { minLength: 1, maxLength: 2 })
    .map((doors) => doors.map((each, i) => ({ ...each, mark: `${i}${each.mark}` }))),
});
const revisions = fc
  .array(fc.array(fc.record({ detail: text(80) }), { maxLength: 3 }), { minLength: 1, maxLength: 5 })
  .map((list) => list.map((changes, i) => ({ letter: "ABCDE"[i], issuedAt, changes })));
const checkUrl = optional(fc.constantFrom(...Object.values(CHECK_URLS)));

/** Reads a label as a person would, in inches. */
function labelInches(label) {
  const [, mm] = label.match(/^([\d.]+) mm/) ?? [];
  if (mm) return mm / 25.4;
  const [, feet = 0, whole = 0, over = 0, under = 1] = label.match(
    /^(?:(\d+)'-)?(?:(\d+)(?=["-])-?)?(?:(\d+)\/(\d+))?"/,
  );
  return feet * 12 + Number(whole) + over / under;
}

const customOrder = fc.record({
  number: fc.constant("SO-1"),
  customer: fc.constant({ name: "Example Builders" }),
  units: fc.constantFrom("in", "mm"),
  notes: fc.array(note, { maxLength: 2 }),
  doors: fc.tuple(anyDoor),
});

it.each([
  ["any stock order", order, 150],
  ["any custom door", customOrder, 400],
])("lays out %s legibly, whole and to scale", (_, orders, runs) => {
  const property = fc.property(orders, revisions, checkUrl, (input, revisions, checkUrl) => {
    const drawing = drawIfValid(input, { revisions, checkUrl });
    fc.pre(drawing !== undefined);
    const { order, sheets } = drawing;
    for (const sheet of sheets) {
      expect(overlappingTexts(sheet)).toEqual([]);
      expect(shapesOutsideBorder(sheet)).toEqual([]);
      expect(shapesOf(sheet).filter((shape) => shape.pen.weight < 0.01 || shape.height < 0.08)).toEqual([]);
    }
    for (const line of order.doors) {
      const own = sheets.filter((sheet) => sheet.door === line.mark);
      const printed = notesOf(own) + notesOf(sheets.filter(({ title }) => title === "Order notes"));
      for (const each of [...order.notes, ...line.notes]) expect(printed).toContain(unspaced(each));

      expect(dimensionsOf(own[0]).length).toBeGreaterThan(1);
      for (const { from, to, label, factor } of dimensionsOf(own[0])) {
        const perInch = order.units === "mm" ? 25.4 : 1;
        const length = (Math.hypot(to[0] - from[0], to[1] - from[1]) * factor) / perInch;
        expect(Math.abs(length - labelInches(label.text))).toBeLessThan(1 / 127);
        // The jamb, in the left column, has a scale of its own.
        if (!/^\S+( mm)?( WALL| JAMB)?$/.test(label.text) || !(line.wall ?? line.jambDepth))
          expect(factor).toBeCloseTo(scaleOf(own[0]) * perInch);
      }
    }
  });
  fc.assert(property, { seed: 1042, numRuns: runs * Number(process.env.MORE_RUNS ?? 1), endOnFailure: true });
});

it.each([
  ["stock order", order, 40],
  ["custom door", customOrder, 80],
])("marks the changes from any %s to any other, and overprints nothing", (_, orders, runs) => {
  const property = fc.property(orders, orders, checkUrl, (first, input, checkUrl) => {
    const before = {
      ...first,
      doors: first.doors.map((line, i) => ({ ...line, mark: (input.doors[i] ?? line).mark })),
    };
    fc.pre(drawIfValid(before) !== undefined && drawIfValid(input) !== undefined);
    const revisions = revisionsOf(before, input);
    const { sheets } = drawIfValid(input, { revisions, checkUrl });
    expect(sheets.flatMap(trianglesOf).length > 0).toBe(revisions[1].changes.length > 0);
    for (const sheet of sheets) {
      expect(underTriangles(sheet)).toEqual([]);
      expect(overlappingTexts(sheet)).toEqual([]);
      expect(shapesOutsideBorder(sheet)).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1042, numRuns: runs * Number(process.env.MORE_RUNS ?? 1), endOnFailure: true });
});
