import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { DxfError } from "../../../src/parts-library/dxf/dxf-error.js";
import { binaryOf, block, read, readBytes, square, tagsOf, textOf, UNIT_LINE } from "./small-files.js";

const tags = tagsOf({
  header: "9=$INSUNITS 70=4",
  tables: "STYLE 2=Standard 1071=33554432",
  entities: "LINE 370=50 10=0.5 20=0 11=1 21=2 TEXT 40=1 1=Łódź",
});
const text = textOf(tags);

describe("however it is saved", () => {
  test.each([
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["a comment, a blank line and Ctrl-Z", Buffer.from(`\n999\nmade by hand\n${text.trimEnd()}\x1a`)],
    ["no EOF", Buffer.from(textOf(tags.slice(0, -1)))],
    ["decimal commas", Buffer.from(text.replace("0.5", "0,5"))],
    ["binary", binaryOf(tags)],
    ["R12 binary", binaryOf(tags, 1)],
  ])("%s", (_, bytes) => {
    expect(readBytes(bytes)).toMatchObject({
      units: "millimetres",
      warnings: [],
      shapes: [
        {
          points: [
            [0.5, 0],
            [1, 2],
          ],
          pen: { weight: 50 / 2540 },
        },
        { text: "Łódź", bold: true },
      ],
    });
  });

  test.each([
    ["AC1015", "ANSI_1252", "cp1252", "Müller €"],
    ["AC1009", "ansi_1251", "cp1251", "Иванов"],
    ["AC1009", "dos850", "cp850", "Müller"],
    ["AC1018", "ANSI_932", "cp932", "図面表示"],
    ["AC1027", "ANSI_1252", "utf8", "Иванов"],
    ["AC1015", "ANSI_1252", "utf8", "Łódź"],
    ["AC1027", "ANSI_1250", "cp1250", "Łódź"],
  ])("%s that says %s and is %s", (version, page, encoding, words) => {
    const header = `9=$ACADVER 1=${version} 9=$DWGCODEPAGE 3=${page}`;
    const written = words.replace(" ", "·");
    const file = textOf(tagsOf({ header, entities: `TEXT 8=${written} 1=${written}` }));
    expect(readBytes(iconv.encode(file, encoding))).toMatchObject({
      shapes: [{ text: words, pen: { layer: words } }],
      warnings: [],
    });
  });

  test("with no code page, Windows-1252 is assumed aloud", () => {
    expect(readBytes(Buffer.from(textOf(tagsOf({ entities: "TEXT 1=Müller" })), "latin1"))).toMatchObject({
      shapes: [{ text: "Müller" }],
      warnings: [expect.stringContaining("Windows-1252")],
    });
  });
});

describe("refusals", () => {
  const expectRefusal = (reading, message) => {
    expect(reading).toThrow(DxfError);
    expect(reading).toThrow(message);
  };
  const nest = (depth, copies = 1, innermost = UNIT_LINE) =>
    Array.from({ length: depth }, (_, level) =>
      block(`B${level}`, level + 1 < depth ? `INSERT 2=B${level + 1} `.repeat(copies) : innermost),
    ).join(" ");

  test.each([
    ["the start of a DWG", "AC1032\0\0\0\0\0", /DWG.*cut short.*save it as DXF/],
    ["an empty file", "", /not a DXF file/],
    ["a PDF", "%PDF-1.7\n1 0 obj\n", /not a DXF file: line 1 has "%PDF-1.7"/],
    [
      "a workbook",
      "PK\x03\x04\x14\0xl/workbook.xml\n",
      /^This is not a DXF file or a DWG\. It may be a workbook[ -~]+$/,
    ],
    ["a picture", "\x89PNG\r\n\x1a\n", /^This is not a DXF file or a DWG\./],
    ["half a file", text.slice(0, text.indexOf("TEXT") + 5), /cut short after the TEXT at line \d+/],
    ["half a binary file", binaryOf(tags).subarray(0, 60), /cut short/],
    ["a lost line", text.replace("LINE\n370\n", "LINE\n"), /damaged: line \d+ has .* where a group code/],
    ["a word for a number", text.replace("0.5", "NaN"), /line \d+ \(group code 10 of LINE\) has "NaN"/],
    ["a number out of range", text.replace("0.5", "1e300"), /LINE at line \d+ is too large/],
  ])("%s", (_, file, message) => {
    expectRefusal(() => readBytes(Buffer.from(file)), message);
  });

  test("a block that contains itself", () => {
    expectRefusal(
      () => read("INSERT 2=B0", { blocks: nest(2, 1, "INSERT 2=b0") }),
      /contains itself \("B0" > "B1" > "B0"\)/,
    );
  });

  test("a binary file of too many entities, before the rest of it is read", () => {
    const crowded = Buffer.concat([binaryOf([[0, "SECTION"]]), Buffer.from("\0\0LINE\0".repeat(200_001))]);
    expectRefusal(() => readBytes(crowded), /more than 200,000 shapes/);
  });

  test("nesting past 32", () => {
    expect(read("INSERT 2=B0", { blocks: nest(32) }).shapes).toHaveLength(1);
    expectRefusal(() => read("INSERT 2=B0", { blocks: nest(33) }), /nested more than 32 deep/);
  });

  test("a block counted near the top is still too deep further down", () => {
    const blocks = `${nest(32)} ${block("TOP", "INSERT 2=B0")}`;
    expectRefusal(() => read("INSERT 2=B0 INSERT 2=TOP", { blocks }), /nested more than 32 deep/);
  });

  test("exactly 200,000 shapes are read, and one more is refused", () => {
    const array = "INSERT 2=B0 70=500 71=400 44=1 45=1";
    expect(read(array, { blocks: nest(1) }).shapes).toHaveLength(200_000);
    expectRefusal(() => read(`${array} ${UNIT_LINE}`, { blocks: nest(1) }), /past 200,000 shapes/);
  });

  const hatch = `HATCH 70=0 91=1 ${square(0, 10)} 75=0 53=0 45=0`;
  test.each([
    ["blocks that double", "INSERT 2=B0", nest(30, 2)],
    ["empty blocks that double", "INSERT 2=B0", nest(30, 2, "")],
    ["an array of an empty block", "INSERT 2=B0 70=30000 71=30000", nest(1, 1, "")],
    ["copies of hidden entities", "INSERT 2=B0 70=30000", nest(1, 1, "LINE 60=1 ".repeat(500))],
    [
      "copies of a long polyline",
      "INSERT 2=B0 70=30000",
      nest(1, 1, `LWPOLYLINE ${"10=0 20=0 10=1 20=1 ".repeat(500)}`),
    ],
    ["copies of a long text", "INSERT 2=B0 70=30000", nest(1, 1, `TEXT 1=${"x".repeat(1000)}`)],
    ["close hatch lines", `${hatch} 46=1e-9`, ""],
    ["short hatch dashes", `${hatch} 46=1 49=1e-9 49=-1e-9`, ""],
  ])("%s", (_, entities, blocks) => {
    expectRefusal(
      () => read(entities, { blocks }),
      /expands past (200,000 shapes|2,000,000 points) at the \w+ at line/,
    );
  });
});
