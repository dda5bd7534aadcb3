// One request over each stated limit, as large as the limits before it allow.
// The benchmark times their refusals, and a test checks them under a small heap.
import { strToU8, zipSync } from "fflate";

const MB = 2 ** 20;

export interface OverLimit {
  readonly method: "POST" | "PUT";
  readonly path: string;
  readonly body: () => string | Uint8Array;
  readonly status: number;
  /** What the refusal must name. */
  readonly says: RegExp;
}

const many = <Item>(count: number, item: Item): Item[] => Array(count).fill(item);
const door = { size: "3070", hand: "RH" };

function file(body: OverLimit["body"], says: RegExp, status = 422): OverLimit {
  return { method: "POST", path: "/v1/orders", body, status, says };
}

function order(fields: () => object, says: RegExp): OverLimit {
  return file(() => JSON.stringify({ number: "1", customer: { name: "A" }, doors: [door], ...fields() }), says);
}

function line(fields: () => object, says: RegExp): OverLimit {
  return order(() => ({ doors: [{ ...door, ...fields() }] }), says);
}

function workbook(rows: string, more: Record<string, Uint8Array> = {}): Uint8Array {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet";
  return zipSync(
    {
      "xl/workbook.xml": strToU8(`<workbook><sheets><sheet name="Doors" sheetId="1" r:id="a"/></sheets></workbook>`),
      "xl/_rels/workbook.xml.rels": strToU8(
        `<Relationships><Relationship Id="a" Type="${type}" Target="worksheets/sheet1.xml"/></Relationships>`,
      ),
      "xl/worksheets/sheet1.xml": Buffer.from(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
      ...more,
    },
    { level: 1 },
  );
}

function ods(rows: string, sheets = 1): Uint8Array {
  const tables = `<table:table table:name="Doors">${rows}</table:table>`.repeat(sheets);
  return zipSync({ "content.xml": Buffer.from(`<office:spreadsheet>${tables}</office:spreadsheet>`) }, { level: 1 });
}

const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const record = (type: number, ...values: number[]) => words(type, values.length * 2, ...values);
const numberAt = (row: number, column: number) => record(0x27e, row, column, 0, 6, 0);

/** Every sheet is named A, and has these records. */
function xls(records: Buffer, sheets = 1): Uint8Array {
  const [start, end] = [record(0x809, 0x600), record(0x0a)];
  const listed = many(sheets, record(0x85, start.length + sheets * 14 + end.length, 0, 0, 0x101, 0x41));
  const stream = Buffer.concat([start, ...listed, end, start, records, end]);
  // The container: a header, two sectors for the table of chains, one for the directory, and then the stream.
  const [SECTOR, LAST] = [4096, -2];
  const sectors = Math.ceil(stream.length / SECTOR);
  const head = Buffer.alloc(4 * SECTOR);
  const put = (at: number, ...values: number[]) => head.set(new Uint8Array(Int32Array.from(values).buffer), at);
  head.write("d0cf11e0a1b11ae1", "hex");
  put(30, 12);
  put(44, 2, 2, 0, 0, LAST, 0, LAST, 0, 0, 1);
  put(SECTOR, LAST, LAST, LAST, ...many(sectors - 1, 0).map((_, i) => i + 4), LAST);
  put(3 * SECTOR + 76, 1);
  head.write("Workbook", 3 * SECTOR + 128, "utf16le");
  put(3 * SECTOR + 192, 18, -1, -1);
  put(3 * SECTOR + 244, 3, stream.length);
  return Buffer.concat([head, stream], head.length + sectors * SECTOR);
}

function part(drawing: () => { blocks?: string; entities: string }, says: RegExp, status = 422): OverLimit {
  const body = () => {
    const { blocks = "", entities } = drawing();
    return `0\nSECTION\n2\nBLOCKS\n${blocks}0\nENDSEC\n0\nSECTION\n2\nENTITIES\n${entities}0\nENDSEC\n0\nEOF\n`;
  };
  return { method: "PUT", path: "/v1/parts/large", body, status, says };
}

const LINE = "0\nLINE\n8\n0\n10\n1\n20\n1\n11\n2\n21\n2\n";
const block = (name: string | number, entities: string) => `0\nBLOCK\n2\n${name}\n${entities}0\nENDBLK\n`;
const insert = (name: string | number, rows = 1) => `0\nINSERT\n2\n${name}\n70\n${rows}\n71\n${rows}\n44\n1\n45\n1\n`;

function takeoff(request: () => object, says: RegExp): OverLimit {
  return { method: "POST", path: "/v1/takeoffs", body: () => JSON.stringify(request()), status: 422, says };
}

const HEADINGS = "Mark,Size,Hand\n";

export const OVER_LIMITS: Readonly<Record<string, OverLimit>> = {
  "a request of 6 MB": file(() => " ".repeat(6 * MB), /5 MB/, 413),
  "150,000 door lines": order(() => ({ doors: many(150_000, door) }), /500/),
  "a million notes": order(() => ({ notes: many(1_000_000, "a") }), /100/),
  "a note of 5 million characters": order(() => ({ notes: ["a ".repeat(2_500_000)] }), /1,000/),
  "a number of 5 million characters": order(() => ({ number: "1".repeat(5_000_000) }), /40/),
  "notes that would fill 12,000 sheets": order(
    () => ({ doors: many(500, { ...door, notes: many(10, "a\n".repeat(300)) }) }),
    /1,600 sheets/,
  ),
  "200,000 metadata": order(() => ({ metadata: { ...many(200_000, "a") } }), /100/),
  "500,000 hardware items": line(() => ({ hardware: many(500_000, "pull") }), /30/),
  "400,000 fixed parts": line(() => ({ parts: many(400_000, "border") }), /100/),
  "a size of 5 million characters": line(() => ({ size: "1 ".repeat(2_500_000) }), /80/),
  "an opening of 481 in": line(() => ({ size: undefined, width: 481, height: 84, leaves: 2 }), /480/),
  "JSON nested 2 million deep": file(() => "[".repeat(2 * MB) + "]".repeat(2 * MB), /nested|deep/, 400),
  "a data file of 2 million notes": file(
    () => `parts\nborder\n0\nnotes\n${"a\n".repeat(2 * MB)}0\ntblock\n1\nA\n\n\n\n`,
    /100/,
  ),
  "a schedule of 4,999 doors": file(() => HEADINGS + "1,3070,RH\n".repeat(4999), /500/),
  "a schedule of 500,000 rows": file(() => HEADINGS + "1,3070,RH\n".repeat(500_000), /5,000 rows/),
  "a schedule of 5 million columns": file(() => `${HEADINGS}${",".repeat(5_000_000)}x`, /256 columns/),
  "an XLSX that inflates to 200 MB": file(() => workbook(" ".repeat(200 * MB)), /128 MB/),
  "an XLSX of 4 million empty cells": file(
    () => workbook(`<row>${"<c/>".repeat(4_000_000)}</row>`),
    /1,500,000 records/,
  ),
  "an XLSX with a cell in the last corner": file(
    () => workbook('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
    /5,000 rows/,
  ),
  "an XLSX of 500,000 cells": file(
    () => workbook(`<row>${"<c><v>1</v></c>".repeat(250)}</row>`.repeat(2000)),
    /100,000 cells/,
  ),
  "an XLSX of 20,000 files": file(
    () => workbook("", Object.fromEntries(many(20_000, new Uint8Array(0)).entries())),
    /2000 files/,
  ),
  "an ODS that inflates to 200 MB": file(() => ods(" ".repeat(200 * MB)), /128 MB/),
  "an ODS with a cell repeated a billion times": file(
    () =>
      ods(
        `<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000" office:value="1"/></table:table-row>`,
      ),
    /5,000 rows/,
  ),
  "an ODS of 10,000 sheets": file(() => ods("", 10_000), /100 sheets/),
  "an XLS with a cell in the last corner": file(() => xls(numberAt(65_535, 255)), /5,000 rows/),
  "an XLS whose 100 sheets are the same million records": file(
    () => xls(Buffer.alloc(4_000_000), 100),
    /1,500,000 records/,
  ),
  "a part of 11 MB": part(() => ({ entities: " ".repeat(11 * MB) }), /10 MB/, 413),
  "a block that contains itself": part(
    () => ({ blocks: block("A", insert("A")), entities: insert("A") }),
    /contains itself/,
  ),
  "blocks nested 10,000 deep": part(
    () => ({
      blocks: many(10_000, 0)
        .map((_, i) => block(i, insert(i + 1)))
        .join(""),
      entities: insert(0),
    }),
    /32 deep/,
  ),
  "an array of a billion shapes": part(
    () => ({ blocks: block("A", LINE), entities: insert("A", 32_000) }),
    /200,000 shapes/,
  ),
  "a block of 190,000 lines, inserted twice": part(
    () => ({ blocks: block("A", LINE.repeat(190_000)), entities: insert("A").repeat(2) }),
    /200,000 shapes/,
  ),
  "a part of 300,000 lines": part(() => ({ entities: LINE.repeat(300_000) }), /200,000 shapes/),
  "a part of 1.4 million empty entities": part(() => ({ entities: "0\nLINE\n".repeat(1_400_000) }), /200,000 shapes/),
  "a part of 3 million letters": part(
    () => ({ entities: `0\nTEXT\n40\n1\n1\n${"a".repeat(250)}\n`.repeat(12_000) }),
    /2,000,000 points/,
  ),
  "a takeoff of a million orders": takeoff(() => ({ orders: many(1_000_000, "1") }), /20,?000/),
  "a template of 5 million characters": takeoff(() => ({ filter: {}, template: "A".repeat(5_000_000) }), /20,?000/),
};
