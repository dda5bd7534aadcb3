import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { importOrder, readOrder } from "../../src/order-files/read-order.js";
import { inFull, shownAs } from "../../src/order-files/workbook/number-format.js";
import { conditionOf } from "../../src/order-files/workbook/strike-rule.js";
import { projectFile } from "../fixtures/scratch.js";
import { rowOf, workbookOf } from "../fixtures/workbook.js";

const fixture = (path) => readFileSync(projectFile(`test/fixtures/${path}`));
const read = (content, given = {}) =>
  importOrder(Buffer.from(content), { given: { number: "SO-1043", customer: "Example Builders", ...given } });
const rowsOf = (text) =>
  text
    .split("\n")
    .map((line) => rowOf(...line.split(",")))
    .join("");
const warning = (code, text) => ({ code, detail: expect.stringContaining(text) });
const marksOf = ({ order }) => order.doors.map(({ mark }) => mark);
const passes = (order) => readOrder(Buffer.from(JSON.stringify(order))).then(Boolean, () => false);

test.each(["misread/struck-out.xlsx", "schedules/gnumeric.xls", "schedules/gnumeric.ods"])(
  "struck text in %s is not read, and a warning quotes it",
  async (path) => {
    expect(await read(fixture(path))).toMatchObject({
      order: { doors: [{ mark: "101", quantity: 3 }, { mark: "102", hand: "RH" }, { mark: "104" }] },
      questions: [],
      warnings: ['"2"', '"LHR"', '"103, 1, 3070, LH"'].map((text) => warning("text-struck", text)),
    });
  },
);

// XlsxWriter wrote the first, and LibreOffice saved it as the others.
test.each(["xlsx", "xls", "ods"])("a marked-up .%s is read as a person sees it", async (kind) => {
  const result = await read(fixture(`schedules/marked-up.${kind}`));
  expect(result.order).toMatchObject({
    purchaseOrder: "00417",
    date: "2026-08-14",
    doors: [
      { mark: "1.10", quantity: 3, width: 35.75, height: expect.closeTo(2134 / 25.4), thickness: 1.375 },
      { mark: "102", width: 35.8125, height: 84, hand: "LH", material: "Oak" },
      { mark: "3" },
      { mark: "105" },
      { mark: "106", material: "Dąb" },
      { mark: "107", material: "Dąb" },
      { mark: "D008", width: 36 },
    ],
  });
  expect(JSON.stringify(result.order)).not.toMatch(/Cost|Margin|Supplier/);
  expect(result.questions).toMatchObject([
    { row: 5, field: "quantity", detail: expect.stringContaining("mark is struck out") },
    { row: 6, field: "quantity", detail: expect.stringContaining("quantity is struck out") },
  ]);
  for (const [code, text] of [
    ["sheet-skipped", '"Old" is hidden'],
    ["text-struck", '"103, 1, 36'],
    ["column-hidden", '"Remarks" (H), "Finish" (I), "Glass" (J)'],
    ["row-hidden", "row 8"],
  ]) {
    expect(result.warnings).toContainEqual(expect.objectContaining(warning(code, text)));
  }
});

// LibreOffice wrote all three. The rules are $E2="x", a tick in $F4, a hand equal to "old", and LEN($A2)>9.
test.each(["xlsx", "xls", "ods"])("simple conditional formats and raised figures in an .%s are seen", async (kind) => {
  const { order, questions, warnings } = await read(fixture(`schedules/rules.${kind}`));
  expect(order.doors).toMatchObject([{ mark: "101" }, { mark: "104" }, { mark: "105¹", width: 35.75 }]);
  expect(questions).toMatchObject([
    { door: "104", field: "hand" },
    { door: "105¹", field: "height", given: "7⁰" },
  ]);
  expect(warnings.slice(0, 4)).toMatchObject([
    ...['"102, 36', '"103, 36', '"Old"'].map((text) => warning("text-struck", text)),
    warning("struck-by-rule", '"Doors"'),
  ]);
});

test.each([
  ['$D2<>""', "x", ""],
  ["$D2=0", "", "2"],
  ['ISNUMBER(SEARCH("del",$D2))', "Deleted", "New"],
  ['NOT(ISERROR(SEARCH("del";[.$D2])))', "Deleted", ""],
])("the rule %s strikes for %j and not for %j", (formula, struck, kept) => {
  const { cellFor, holds } = conditionOf(formula, { row: 1, column: 0 });
  expect([cellFor({ row: 5, column: 2 }), holds(struck), holds(kept)]).toEqual([{ row: 5, column: 3 }, true, false]);
});

test.each([
  ["96 x 48,overhead,", []],
  ["96 x 48,Borrowed lite,", []],
  ["80 wide x 36 high,overhead,", []],
  ["80 wide x 36 high,swing,LH", []],
  ["80 x 36,swing,LH", ["size"]],
])("the low, wide door %s is asked about %j", async (row, fields) => {
  const { questions } = await read(`Leaves,Size,Operation,Hand\n${row.includes("swing") ? 1 : ""},${row}`);
  expect(questions.map(({ field }) => field)).toEqual(fields);
});

test.each([
  ["AC1032\0\0\0\0\0", "CAD drawing"],
  [readFileSync(projectFile("parts/border.dxf")), "CAD drawing"],
  [readFileSync(projectFile("docs/images/sheet.png")), "picture"],
])("wrong file %# is called what it is", async (file, kind) => {
  await expect(read(file)).rejects.toThrow(kind);
});

test("an import's whole result is read as its order, and what was not answered is asked again", async () => {
  const result = await read("Mark,Size,Hand\n1,3070,");
  expect((await read(JSON.stringify(result))).questions).toMatchObject([{ pointer: "/doors/0/hand" }]);
  result.order.doors[0].hand = "LH";
  expect(await read(JSON.stringify(result))).toMatchObject({ order: { doors: [{ hand: "LH" }] }, questions: [] });
});

test("a door whose mark and size are struck is left out, whatever else its row has", async () => {
  const result = await read(workbookOf(rowsOf("Mark,Size,Hand,Remarks\n1,3070,RH,\n~2~,~3070~,LH,See RFI 4")));
  expect(marksOf(result)).toEqual(["1"]);
  expect(result.warnings.at(-1)).toMatchObject({ code: "door-left-out", row: 3 });
});

test("a struck item is not in its set, and the items after it keep their set", async () => {
  const sets = rowsOf("Set,Qty,Description\n01,1,Closer\n~02~,~1~,~Kick plate~\n,1,Wall stop");
  const { order, warnings } = await read(workbookOf(rowsOf("Mark,Size,Hand,Set\n1,3070,RH,01\n2,3070,RH,02"), sets));
  expect(Object.values(order.hardwareSets).map((set) => JSON.stringify(set).match(/closer|kick|wall/gi)?.[0])).toEqual([
    expect.stringMatching(/closer/i),
    expect.stringMatching(/wall/i),
  ]);
  expect(warnings[0]).toMatchObject(warning("text-struck", 'sheet "Sheet2"'));
});

test("text is read as its number format shows it", async () => {
  const { order } = await read(fixture("misread/number-formats.xlsx"));
  expect(order).toMatchObject({ purchaseOrder: "00417", doors: [{ mark: "1.10" }, { mark: "1.11" }] });
});

test.each([
  [35.75, "0", "36", "35.75"],
  [35.75, '0.0\\"', '35.8"', '35.75"'],
  [914.4, '0 "mm"', "914 mm", "914.4 mm"],
  [2134, "#,##0", "2,134", "2134"],
  [2134, '0.000, "m"', "2.134 m", "2.134 m"],
  [1.75, "# ?/?", "1 3/4", "1 3/4"],
  [35.8125, "# ?/?", "35 4/5", "35.8125"],
  [3070, '00"x"00', "30x70", "30x70"],
  [0, '0;-0;"-"', "-", "0"],
  [46248, "d-mmm", "2026-08-14", "2026-08-14"],
])("%d formatted as %s shows %s, and as a length is %s", (value, format, shown, full) => {
  expect([shownAs(value, format, false), inFull(value, shown)]).toEqual([shown, full]);
});

test("a hidden column is printed only when it is asked for", async () => {
  const file = fixture("misread/hidden-column.xlsx");
  expect(await read(file)).toMatchObject({
    order: { doors: [{ notes: [] }] },
    questions: [],
    warnings: [warning("column-hidden", '"Remarks" (E)')],
    unusedColumns: ["Remarks"],
  });
  expect(JSON.stringify((await read(file, { detail: "Remarks" })).order)).toContain("Cost 212");
});

test.each([
  ["Mark,Hand,Size\n1,LH,3070", "hand"],
  ["Mark,Size,Hand\n1,3070,LH", "size"],
  ["Mark,Width,Height,Hand\n1,36,84,LH", "size"],
  ["Mark,Hand,Hand,Size\n1,RH,LH,3070", "hand"],
  ["Mark,Reverse,Hand,Size\n1,Yes,LH,3070", "hand"],
  ["Mark,Qty,Hand,Size\n1,4,LH,3070", "quantity"],
  ["Mark,Fire Rating,Hand,Size\n1,90,LH,3070", "fireRating"],
  ["Mark,Thickness,Hand,Size\n1,1.375,LH,3070", "thickness"],
  ["Mark,Status,Hand,Size\n1,Deleted,LH,3070", "quantity"],
  ["Mark,Hand,Hand,Size\n1,LH,LH,3070", undefined],
  ["Size,Mark,Mark,Hand\n3070,old,1,LH", undefined],
])("with its second column at no width, %j asks about %s", async (table, field) => {
  const { order, questions } = await read(workbookOf(`<cols><col min="2" max="2" width="0"/></cols>${rowsOf(table)}`));
  expect(questions.map((question) => question.field)).toEqual(field ? [field] : []);
  expect(order.doors[0].mark).toBe("1");
  expect(await passes(order)).toBe(!field);
});

test("deleted and unused doors are left out, with a warning", async () => {
  expect(await read(fixture("misread/not-used.csv"))).toMatchObject({
    order: { doors: [{ mark: "101" }] },
    questions: [],
    warnings: [warning("door-left-out", '"102"'), warning("door-left-out", '"103"')],
  });
});

test.each([
  ["Remarks", "left out", ["Omit", "VOID", "** Cancelled **", "Door deleted", "Deleted per Addendum 2", "NOT USED."]],
  ["Remarks", "asked", ["EXISTING TO REMAIN", "Exist. door", "ETR", "N.I.C.", "By others", "Deleted - closer"]],
  [
    "Remarks",
    "ordered",
    ["Closer deleted", "Omit closer", "Existing frame", "Hold open", "Hold-open arm", "Match existing"],
  ],
  ["Remarks", "asked", [`Deleted ${"- 111111 ".repeat(20)}x`]],
  ["Status", "left out", ["Deleted"]],
  ["Phase Created", "asked", ["Existing"]],
  ["Glass", "ordered", ["Not used", "Existing"]],
])("under %s, a door is %s for %j", async (heading, outcome, texts) => {
  for (const text of texts) {
    const { order, questions } = await read(`Mark,Size,Hand,${heading}\n1,3070,LH,\n2,3070,RH,${text}`);
    const found = order.doors.length === 1 ? "left out" : questions.length > 0 ? "asked" : "ordered";
    expect([text, found, await passes(order)]).toEqual([text, outcome, outcome !== "asked"]);
  }
});

test.each(["units-row.xlsx", "date-serial.xlsx"])("%s has four doors, and its date", async (name) => {
  const result = await read(fixture(`misread/${name}`));
  expect(result).toMatchObject({ order: { date: "2026-08-14" }, questions: [], warnings: [] });
  expect(marksOf(result)).toEqual(["101", "102A", "103", "104"]);
});

test.each(["-,-,mm,mm,-,hr", ",pcs,[mm],(mm),L/R,hours", "Units,ea,mm,mm,,hr", ",,mm,mm,from outside,hr"])(
  "the row %s gives its columns' units",
  async (units) => {
    expect(await read(`Mark,Qty,Width,Height,Hand,Rating\n${units}\n1,2,915,2134,LH,1.5`)).toMatchObject({
      order: { units: "mm", doors: [{ mark: "1", quantity: 2, width: 915, fireRating: 90 }] },
      questions: [],
    });
  },
);

test.each([" ", "\u00a0", "\u2009", "\u202f", "'"])("2%j134 under (mm) is 2134 mm", async (mark) => {
  const file = `${fixture("misread/thousands-space.csv")}`.replace(/2\s134/, `2${mark}134`);
  expect(await read(file)).toMatchObject({ order: { units: "mm", doors: [{ height: 2134 }] }, questions: [] });
});
