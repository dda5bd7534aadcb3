import fc from "fast-check";
import { expect, test } from "vitest";
import { DxfError } from "../../../src/parts-library/dxf/dxf-error.js";
import { binaryOf, block, readBytes, square, tagsOf, textOf, UNIT_LINE } from "./small-files.js";

const EVERY_KIND = tagsOf({
  header: "9=$ACADVER 1=AC1015 9=$DWGCODEPAGE 3=ANSI_1252 9=$LTSCALE 40=2 9=$INSUNITS 70=1",
  tables:
    "LTYPE 2=D 49=1 49=-1 LAYER 2=L 6=D 62=1 370=25 STYLE 2=STANDARD 41=1 50=0 DIMSTYLE 2=STANDARD 40=1 41=1 42=0.1 45=0 77=1 78=0 140=1 271=2 277=4",
  blocks: `${block("A", `10=0 20=0 ${UNIT_LINE} ARC 40=1 50=0 51=90 TEXT 40=1 1=a`)} ${block("B", "INSERT 2=A 41=2")}`,
  entities: `CIRCLE 8=L 48=1 10=1 20=1 40=1 210=0 220=0 230=-1 ELLIPSE 10=0 20=0 11=2 21=0 40=0.5 41=0 42=3
    LWPOLYLINE 70=1 43=0.1 10=0 20=0 42=1 10=2 20=0 10=2 20=2 POLYLINE 70=0 VERTEX 10=0 42=-1 VERTEX 10=1 SEQEND
    SPLINE 71=2 40=0 40=0 40=0 40=1 40=1 40=1 41=1 10=0 20=0 10=1 20=1 10=2 20=0 SPLINE 70=1 11=0 21=0 11=1 21=1 11=2 21=0
    SOLID 10=0 11=5 12=5 22=5 LEADER 72=1 10=0 20=0 10=1 20=1 10=2 20=1 DIMENSION 2=A 12=0
    HATCH 70=0 91=2 ${square(0, 9)} 92=0 72=3 10=4 20=4 11=2 21=0 40=0.5 50=0 51=360 73=0 75=0 53=0 45=1 46=1 49=2 49=-1
    DIMENSION 70=0 10=0 20=2 13=0 14=9 50=0 52=0 1=<> 1001=ACAD 1000=DSTYLE 1002={ 1070=277 1070=5 1002=}
    DIMENSION 70=2 13=0 14=4 15=0 10=4 20=4 16=3 26=1 DIMENSION 70=4 10=0 15=3 11=5 DIMENSION 70=70 13=1 14=2 24=3
    TEXT 10=0 11=4 40=1 41=1 51=5 72=5 1=é%%d MTEXT 40=1 41=5 44=1 71=5 1={\\H2x;a·b}\\P\\S1/2; ATTDEF 2=T 40=1 74=2
    INSERT 2=B 10=1 41=-1 42=2 50=30 70=2 71=2 44=3 45=3 ATTRIB 40=1 1=v SEQEND`,
});

const awkward = fc.oneof(
  fc.constantFrom("0", "-1", "1", "2", "64", "0.5", "1e308", "-1e308", "1e-320", "1e14", "", "A", "B", "constructor"),
  fc.constantFrom(...EVERY_KIND.map(([, value]) => value)),
  fc.string({ unit: fc.constantFrom(..."\\{}^%;+/#|SHWPUMfpqx019d\0é") }),
);

/** Whether the file was read. Any outcome but a sound drawing or a DxfError fails. */
function reads(bytes) {
  try {
    JSON.stringify(readBytes(bytes), (key, value) => {
      if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
      if (typeof value === "string" && /[\p{Cc}\p{Cs}]/u.test(value)) throw new Error(`${key} is not printable`);
      return value;
    });
    return true;
  } catch (error) {
    if (error instanceof DxfError) return false;
    throw error;
  }
}

function expectBothOutcomes(files, numRuns = 1000) {
  const outcomes = new Set();
  fc.assert(
    fc.property(files, (bytes) => void outcomes.add(reads(bytes))),
    { seed: 1982, numRuns },
  );
  expect(outcomes).toEqual(new Set([true, false]));
}

test("changed, dropped and repeated tags end in a drawing or a DxfError", () => {
  const edit = fc.tuple(fc.nat(EVERY_KIND.length - 7), fc.constantFrom(1, 1, 1, 0, 2), awkward);
  expectBothOutcomes(
    fc.array(edit, { minLength: 1, maxLength: 6 }).map((edits) => {
      const tags = [...EVERY_KIND];
      for (const [at, times, value] of edits) tags.splice(at, 1, ...Array(times).fill([tags[at][0], value]));
      return Buffer.from(textOf(tags));
    }),
  );
});

test.each([
  ["text", Buffer.from(textOf(EVERY_KIND))],
  ["binary", binaryOf(EVERY_KIND)],
])("changed bytes in a %s file end in a drawing or a DxfError", (_, whole) => {
  expectBothOutcomes(
    fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 }).map((edits) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of edits) bytes[at] = byte;
      return bytes;
    }),
  );
});

test.each([
  ["text", Buffer.from(textOf(EVERY_KIND))],
  ["binary", binaryOf(EVERY_KIND)],
])("a %s file with a stretch cut out or repeated ends in a drawing or a DxfError", (_, whole) => {
  const place = fc.nat(whole.length);
  expectBothOutcomes(
    fc.tuple(place, place).map(([end, resume]) => Buffer.concat([whole.subarray(0, end), whole.subarray(resume)])),
    300,
  );
});
