import { readFileSync } from "node:fs";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { importOrder } from "../../src/order-files/read-order.js";
import { InputError } from "../../src/orders/faults.js";
import { example, projectFile } from "../fixtures/scratch.js";
import { rowOf, workbookOf } from "../fixtures/workbook.js";

/** Each was written by the program that it is named for; the dBASE tables by Python's dbf. */
const saved = (name) => readFileSync(projectFile(`test/fixtures/schedules/${name}`));
const read = (content) => importOrder(Buffer.from(content));
const HEADINGS = rowOf("Mark", "Size", "Hand");
const COMPOUND = Buffer.from("d0cf11e0a1b11ae1", "hex");

test.each(["openpyxl.xlsx", "libreoffice.xlsx"])(
  "%s reads as the CSV does, and its other sheets are named",
  async (name) => {
    const { order, questions } = await read(example("schedule.csv"));
    const skipped = (sheet) => ({ code: "sheet-skipped", detail: expect.stringContaining(sheet) });
    expect(await read(saved(name))).toMatchObject({
      order,
      questions,
      warnings: [skipped("Old prices"), skipped("Cover")],
    });
  },
);

test("merged cells, formulas, dates, errors, hidden rows and a second schedule are all accounted for", async () => {
  const { order, questions, warnings } = await read(saved("xlsxwriter.xlsx"));
  expect(order.doors).toMatchObject([
    { width: 35.75, material: "Oak", fireRating: 90 },
    { fireRating: 90 },
    { width: 36 },
  ]);
  expect(questions.slice(2)).toMatchObject([
    { row: 4, field: "width", given: "2026-03-06" },
    { row: 5, field: "fireRating", given: "#DIV/0!" },
  ]);
  expect(warnings[0].detail).toMatch(/"Level 2".*not in this order/);
  expect(warnings.at(-1)).toMatchObject({ code: "row-hidden", row: 5 });
});

test("a formula that was never worked out is a question", async () => {
  const row = rowOf("1", "3070", "RH").replace("</row>", "<c><f>1+1</f><v/></c></row>");
  const { questions } = await read(workbookOf(rowOf("Mark", "Size", "Hand", "Qty") + row));
  expect(questions.at(-1)).toMatchObject({ field: "quantity", detail: expect.stringContaining("formula") });
});

test.each(["dbase3.dbf", "foxpro.dbf"])("%s is read in its code page, without its deleted record", async (name) => {
  const doors = [{ mark: "1", quantity: 2, width: 900.5, fireRating: 90, accessible: true }, { mark: "3" }];
  expect(await read(saved(name))).toMatchObject({
    order: { number: "SO-7", customer: { name: "Müller" }, units: "mm", doors },
    questions: [],
    warnings: [{ detail: expect.stringContaining("row 3") }, { detail: expect.stringContaining("REMARKS") }],
  });
});

const PICK_LIST = rowOf("Part", "Bin") + rowOf("P-1", "A").repeat(5001);

test.each([
  ["over a sheet's limit", PICK_LIST],
  ["headed like a schedule", rowOf("Item", "Size", "Qty") + rowOf("P-1", "M8", "2").repeat(1500)],
  ["with no sizes", rowOf("Item", "Qty", "Finish") + rowOf("P-1", "2", "Zinc").repeat(600)],
])("a pick list %s is passed over", async (_what, list) => {
  const { order, warnings } = await read(workbookOf(list, HEADINGS + rowOf("101", "3070", "RH")));
  expect(order.doors).toMatchObject([{ mark: "101", hand: "RH" }]);
  expect(warnings).toMatchObject([{ code: "sheet-skipped", detail: expect.stringContaining('not the sheet "Doors"') }]);
});

/** The record after the first becomes the one that says how the rest are encrypted. */
function withPassword() {
  const workbook = saved("marked-up.xls");
  workbook.writeUInt16LE(0x2f, workbook.indexOf("0908100000060500", 0, "hex") + 20);
  return workbook;
}

function understated() {
  const workbook = workbookOf(" ".repeat(130 * 2 ** 20));
  workbook.writeUInt32LE(100, 22);
  workbook.writeUInt32LE(100, workbook.indexOf("PK\x01\x02") + 24);
  return workbook;
}

test.each([
  ["a workbook that inflates past what it claims", understated, "128 MB"],
  ["a far cell", () => workbookOf(`${HEADINGS}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`), "256 columns"],
  ["501 rows in a workbook", () => workbookOf(HEADINGS + rowOf("", "3070", "RH").repeat(501)), "500 door lines"],
  ["501 rows", () => `Size,Hand\n${"3070,RH\n".repeat(501)}`, "row 502: The schedule is over the limit of 500"],
  ["commas alone", () => ",".repeat(5 * 2 ** 20), "not an order"],
  ["commas under headings", () => `Size,Hand\n${",".repeat(5_000_000)}x`, "100,000 cells"],
  ["headings alone", () => "Size,Hand\n", "no doors"],
  ["an open quote", () => 'Size,Hand\n3070,RH\n"3070,RH', "row 3: A cell starts with a quote"],
  ["a second table", () => "Width,Height\n36,84\nHeight,Width\n84,36", "row 3: Another table"],
  ["half a workbook", () => saved("openpyxl.xlsx").subarray(0, 3000), "cut short"],
  ["half an .xls", () => saved("marked-up.xls").subarray(0, 4000), "cut short"],
  ["half an .ods", () => saved("marked-up.ods").subarray(0, 4000), "cut short"],
  ["an .xls with a password", withPassword, "password"],
  [
    "an .ods with a password",
    () => zipSync({ "META-INF/manifest.xml": Buffer.from("<encryption-data/>") }),
    "password",
  ],
  ["a workbook with no schedule", () => workbookOf(rowOf("Cover"), PICK_LIST), 'Its sheets: "Doors", "Sheet2" (over'],
  ["half a table", () => saved("dbase3.dbf").subarray(0, 400), "cut short"],
  ["the start of an .xls", () => COMPOUND, "(.xls) is damaged"],
  ["an encrypted workbook", () => [...COMPOUND, ...Buffer.from("EncryptedPackage", "utf16le")], "password"],
  [
    "an .ods with no content",
    () => zipSync({ mimetype: Buffer.from("application/vnd.oasis.opendocument.spreadsheet") }, { level: 0 }),
    ".ods",
  ],
  ["a PDF", () => "%PDF-1.7\n", "export the schedule"],
  ["a web page", () => "<html><table>", "web page"],
])("%s is refused by name", async (_what, content, advice) => {
  await expect(read(content())).rejects.toMatchObject({ name: "InputError", message: expect.stringContaining(advice) });
});

test("a damaged workbook or table ends in a result or an InputError", async () => {
  const damage = (bytes, edits) => {
    const copy = Buffer.from(bytes);
    for (const [at, byte] of edits) copy[at % copy.length] = byte;
    return copy;
  };
  const content = unzipSync(saved("gnumeric.ods"))["content.xml"];
  const files = fc.constantFrom(
    (edits) => damage(saved("xlsxwriter.xlsx"), edits),
    (edits) => damage(saved("foxpro.dbf"), edits),
    (edits) => damage(saved("gnumeric.xls"), edits),
    (edits) => damage(saved("marked-up.xls"), edits),
    (edits) => zipSync({ "content.xml": damage(content, edits) }, { level: 0 }),
    (edits) => workbookOf(damage(HEADINGS + rowOf("1", "3070", "RH"), edits).toString()),
  );
  await fc.assert(
    fc.asyncProperty(files, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }), async (file, edits) => {
      const result = await read(file(edits)).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
      else expect(result.order.doors.length).toBeGreaterThan(0);
    }),
    { seed: 4, numRuns: 300 },
  );
});
