import { describe, expect, test } from "vitest";
import { Typeface } from "../../src/drawing/typeface.js";
import { renderPdf } from "../../src/render/pdf.js";
import { draw, orderOf, plot } from "../fixtures/draw.js";
import { MARKUP, NOTES, ORDERS } from "./orders.js";
import { pdfText, print, save } from "./programs.js";

const TITLE = `Łódź (1) "Иванов" \\ <b>`;

function written(order) {
  const { sheets } = draw(order);
  return { sheets, file: save("drawing.pdf", renderPdf(sheets, { ...plot("drawing.pdf"), title: TITLE })) };
}

const files = Object.fromEntries(Object.entries(ORDERS).map(([name, order]) => [name, written(order)]));

/** The rows of a table that poppler prints under a two-line heading. */
const rows = (table) => table.trimEnd().split("\n").slice(2);

describe.each(Object.entries(files))("order %s", (_, { sheets, file }) => {
  test("qpdf finds no fault", () => {
    expect(print("qpdf", "--check", file)).toContain("No syntax or stream encoding errors found");
  });

  test("has its title and a Letter page for each sheet", () => {
    const info = print("pdfinfo", file);
    expect(/^Title: +(.*)$/m.exec(info)[1]).toBe(TITLE);
    expect(info).toMatch(new RegExp(`Pages: +${sheets.length}\n.*Page size: +792 x 612`, "s"));
  });

  test("has no images, and its fonts are embedded and searchable", () => {
    expect(rows(print("pdfimages", "-list", file))).toEqual([]);
    const embedded = rows(print("pdffonts", file)).map((row) => /^[A-Z]{6}\+(\S+) .* yes +yes +yes /.exec(row)?.[1]);
    expect(new Set(embedded)).toEqual(new Set(["Arimo-Regular", "Arimo-Bold"]));
  });

  test("has the stamp on every page", () => {
    for (let page = 1; page <= sheets.length; page++) {
      expect(pdfText(file, page)).toMatch(/drawing\.pdf \d\d\/\d\d\/\d{4} \d\d:\d\d \w+/);
    }
  });
});

test.each([
  ["example", ["SO-1042", "Example Builders", "Riverside Clinic", "77-1204", "Key alike with door 101B.", "RHR"]],
  ["dataFile", ["SO-0917", "Single door with vision lite", "08/14/2026", `DOOR SIZE 3'-0" X 6'-8" X 1-3/4"`]],
  ["long", NOTES],
  ["awkward", ['SO/1 "#2"', "Müller & Иванов", "Łódź <b>", "Müller, Łódź, Иванов", "first 0 EOF", ...MARKUP]],
])("pdftotext finds the title block and notes of %s", (name, phrases) => {
  const text = pdfText(files[name].file);
  for (const phrase of phrases) expect(text).toContain(phrase);
});

test("a file name in any alphabet reaches the stamp", () => {
  const name = "Müller-Łódź-Иванов.pdf";
  expect(pdfText(save("drawing.pdf", renderPdf(files.example.sheets, plot(name))))).toContain(name);
});

test("each door and the schedule have a bookmark that leads to their page", () => {
  const { outlines } = JSON.parse(print("qpdf", "--json", "--json-key=outlines", files.long.file));
  expect(outlines).toMatchObject([
    { title: expect.stringContaining("101"), destpageposfrom1: 1 },
    { title: expect.stringContaining("Ж2"), destpageposfrom1: 3 },
    { title: expect.stringMatching(/schedule/i), destpageposfrom1: 4 },
  ]);
});

test("a fallback font draws what Arimo lacks, and the warning goes", () => {
  const order = orderOf({ notes: ["Site: ⍟"] });
  expect(draw(order).warnings[0].detail).toContain("⍟");
  const typeface = new Typeface("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf");
  const { sheets, warnings } = draw(order, { typeface });
  expect(warnings).toEqual([]);
  expect(pdfText(save("drawing.pdf", renderPdf(sheets, { ...plot("drawing.pdf"), typeface })))).toContain("Site: ⍟");
});
