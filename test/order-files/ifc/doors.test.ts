import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { orderOfModel } from "../../../src/order-files/ifc/door-lines.js";
import { isModel } from "../../../src/order-files/ifc/is-model.js";
import { readModel } from "../../../src/order-files/ifc/model.js";
import { DOOR, ifcModel, padded, TWO_DOORS } from "./model.js";

// With no thread, each of which would load the library again.
const open = async (file, units) => orderOfModel(await readModel(Buffer.from(file)), units);
const read = (doors, options) =>
  open(
    ifcModel(
      doors.map((door) => ({ ...DOOR, ...door })),
      options,
    ),
  );
const column = ({ input }, field) => input.doors.map((door) => door[field]);

test.each([
  ["IFC2X3", "METRE", 0.8639999999999, 2.032, "mm", 864, 2032],
  ["IFC4", "MILLI", 914.4, 2100, "mm", 914.4, 2100],
  ["IFC4X3_ADD2", "CENTI", 88.5, 201, "mm", 885, 2010],
  ["IFC2X3", "FOOT", 2.833333, 6.66666666666667, "in", 34, 80],
  ["IFC4", "INCH", 35.765625, 83.3, "in", 35.765625, 83.3],
])("%s in %s gives exact sizes", async (schema, unit, width, height, units, ...size) => {
  const { input } = await read([{ width, height }], { schema, unit });
  expect(input).toMatchObject({ units, doors: [{ width: size[0], height: size[1], leaves: 1 }] });
});

test("other units for the sheet leave the sizes in the model's", async () => {
  expect((await open(TWO_DOORS, "in")).input).toMatchObject({ units: "in", doors: [{ width: "900 mm" }, {}] });
});

test.each([
  [{ operation: "SINGLE_SWING_LEFT" }, { leaves: 1 }, "hand", ["LH", "RHR"]],
  [{ operation: "SINGLE_SWING_RIGHT" }, { leaves: 1 }, "hand", ["RH", "LHR"]],
  [{ operation: "NOTDEFINED", ownOperation: "SINGLE_SWING_RIGHT" }, { leaves: 1 }, "hand", ["RH", "LHR"]],
  [{ kind: "DOORSTANDARDCASE" }, { leaves: 1 }, "hand", ["LH", "RHR"]],
  [{ operation: "DOUBLE_SWING_LEFT" }, { operation: "double-acting", leaves: 1 }, "hand", ["LH", "RH"]],
  [{ operation: "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT" }, { operation: "double-egress" }, "hand", ["LH", "RH"]],
  [{ operation: "DOUBLE_DOOR_SINGLE_SWING", panels: [0.5, 0.5] }, { leaves: 2 }],
  [{ operation: "DOUBLE_DOOR_SINGLE_SWING", panels: [0.7, 0.3] }, { activeWidth: "70% or 30%?" }, "activeWidth"],
  [{ operation: "DOUBLE_DOOR_FOLDING" }, { operation: "bifold", slides: "both" }],
  [{ operation: "USERDEFINED", userOperation: "Pocket door" }, { operation: "pocket" }],
  [{ operation: "SLIDING_TO_LEFT" }, { operation: "one sliding leaf" }, "operation", ["pocket", "barn", "sliding"]],
  [{ operation: "REVOLVING" }, { operation: "REVOLVING" }, "operation"],
  [{ operation: undefined }, { operation: "not stated" }, "operation"],
  [{ ownOperation: "SINGLE_SWING_RIGHT" }, { operation: "SINGLE_SWING_LEFT or SINGLE_SWING_RIGHT?" }, "operation"],
  [{ operation: "FOLDING_TO_LEFT", width: undefined }, { operation: "bifold" }, "size"],
])("%j gives %j", async (door, values, field, choices) => {
  const { input, doubts } = await read([door]);
  expect(input.doors[0]).toMatchObject(values);
  expect(input.doors[0]).not.toHaveProperty("hand");
  expect(doubts.map((each) => [each.pointer, each.choices])).toEqual(field ? [[`/doors/0/${field}`, choices]] : []);
});

test("a mark is a property, a tag or a name, and never an id or a type's name", async () => {
  const file = await read([
    { name: "Flush:900:146596", tag: "146596", own: { Mark: "A10" } },
    { name: "Flush", tag: "A9" },
    { name: "A11", tag: "E605AACB-6C4E-458D-93-46-5D9D8C7C21D3" },
    { name: "Flush:900:146597", tag: "146597", own: { Mark: "Mark" } },
    { name: "Flush" },
  ]);
  expect(column(file, "mark")).toEqual(["A9", "A10", "A11", undefined, undefined]);
  expect(file.input.doors[3].details).toEqual({ "In the model": "Flush:900:146597" });
  expect(file.warnings).toMatchObject([{ code: "mark-assumed", detail: expect.stringContaining("doors 4 and 5") }]);
});

test("a door's rating replaces its type's, and a placeholder is none", async () => {
  const file = await read(
    [
      { typed: { FireRating: "1-1/2 HR" }, own: { FireRating: "" } },
      { typed: { FireRating: "60" }, own: { FireRating: "NR" } },
      { own: { FireRating: "Fire Rating", Status: "DEMOLISH" } },
      { own: { FireRating: "T30", "Fire Rating": "30 min" } },
      { own: { FireRating: "60", "Fire Rating": "90" } },
      { own: { FireRating: "B" } },
    ].map((door, i) => ({ ...door, name: `D${i}` })),
  );
  expect(column(file, "fireRating")).toEqual([90, undefined, undefined, 30, "60 or 90?", "B"]);
  expect(file.warnings.map(({ code, detail }) => [code, detail.split(": ")[1]])).toEqual([
    ["rating-placeholder", "door D2."],
    ["door-not-new", "door D2."],
  ]);
});

test("a backslash that starts no escape is kept", async () => {
  const file = await read([{ name: "A\\B" }, { name: "B\\\\C''s" }, { name: "T\\S\\|r" }]);
  expect(column(file, "mark")).toEqual(["A\\B", "B\\C's", "Tür"]);
});

test("doors go up by storey, which may hold them through a space or a curtain wall", async () => {
  const file = await read([
    { name: "A" },
    { name: "B", storey: "Roof", elevation: 6, within: "SPACE" },
    { name: "C", storey: "First", elevation: 3, within: "CURTAINWALL" },
    { name: "D", storey: "Ground" },
  ]);
  expect(column(file, "details").map((details) => details?.Storey)).toEqual(["Ground", "First", "Roof", undefined]);
});

describe("one model", () => {
  const zipped = (files) => zipSync(Object.fromEntries(files.map((name) => [name, Buffer.from(TWO_DOORS)])));
  const unescaped = TWO_DOORS.replace(/\\X2.*X0\\/, "ß");

  test.each([
    ["with CRLF and a byte-order mark", `\ufeff${TWO_DOORS.replaceAll("\n", "\r\n")}`],
    ["on one line", TWO_DOORS.replaceAll("\n", "")],
    ["wrapped at 40 columns", TWO_DOORS.replace(/.{40}/g, "$&\n")],
    ["with spaces and comments", `/* by hand */${TWO_DOORS.replaceAll("=", " = /* it's #1=IFCDOOR(; */ ")}`],
    ["with lower-case names", TWO_DOORS.replace(/=IFC\w+/g, (name) => name.toLowerCase())],
    ["with an 8-bit escape", unescaped.replace("ß", "\\X\\DF")],
    ["in UTF-8", unescaped],
    ["in Windows-1252", Buffer.from(unescaped, "latin1")],
    ["in UTF-16", Buffer.from(`\ufeff${unescaped}`, "utf16le")],
    ["with a closing Ctrl-Z", `${TWO_DOORS}\x1a`],
    ["zipped", zipped(["notes.txt", "job/House.IFC", "__MACOSX/job/._House.IFC"])],
  ])("reads the same %s", async (_how, file) => {
    expect(isModel(Buffer.from(file))).toBe(true);
    expect((await open(file)).input.doors).toMatchObject([
      { mark: "D1", width: 900, height: 2100, fireRating: 30, details: { Storey: "Erdgeschoß" } },
      { mark: "D2" },
    ]);
  });

  const oversized = Buffer.from(zipSync({ "a.ifc": Buffer.from(padded(TWO_DOORS, 2 ** 20)) }, { level: 0 }));
  oversized.writeUInt32LE(2 ** 30, oversized.indexOf("PK\x01\x02") + 24);

  test.each([
    ["cut short", TWO_DOORS.slice(0, -30), /cut short/],
    ["with a bracket lost", TWO_DOORS.replace("=IFCDOOR(", "=IFCDOOR"), /line 11: .*damaged at "#4=IFCDOOR/],
    ["with a quote lost", TWO_DOORS.replace("'D2'", "'D2"), /damaged/],
    ["with a semicolon lost", TWO_DOORS.replace(/;(?=\n.*'D2')/, ""), /damaged/],
    ["with a damaged number", TWO_DOORS.replace("2.1", "2..1"), /damaged at "#4=IFCDOOR/],
    ["with a door's line lost", TWO_DOORS.replace(/.*'D2'.*/, ""), /missing: #\d+/],
    ["with a number used twice", TWO_DOORS.replace("#5=", "#4="), /#4 twice/],
    ["with no unit", TWO_DOORS.replace("LENGTHUNIT", "AREAUNIT"), /unit of length/],
    ["of another schema", TWO_DOORS.replace("IFC4", "AUTOMOTIVE_DESIGN"), /"AUTOMOTIVE_DESIGN".*IFC 2X3/],
    ["with no doors", ifcModel([]), /no doors/],
    ["with too many", ifcModel(Array(501).fill(DOOR)), /501 doors.* 500/],
    ["in half an archive", zipped(["a.ifc"]).slice(0, 300), /zipped IFC model is damaged/],
    ["twice in an archive", zipped(["a.ifc", "b.ifc"]), /several/],
    ["that unpacks to a gigabyte", oversized, /128 MB/],
  ])("is refused %s", async (_how, file, message) => {
    await expect(open(file)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
  });
});

test("a damaged model gives doors or a clear refusal", async () => {
  const edit = fc.tuple(fc.nat(TWO_DOORS.length), fc.nat(3), fc.constantFrom(...",$*#'().=;/\\9X", ""));
  const reads = fc.asyncProperty(edit, async ([at, lost, put]) => {
    const result = await open(TWO_DOORS.slice(0, at) + put + TWO_DOORS.slice(at + lost)).catch((error) => error);
    if (result instanceof Error) expect(result.name).toBe("InputError");
    else expect(result.input.doors.length).toBeGreaterThan(0);
  });
  await fc.assert(reads, { seed: 15, numRuns: 40 });
});
