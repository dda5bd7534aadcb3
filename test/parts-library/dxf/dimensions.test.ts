import { describe, expect, test } from "vitest";
import { read, shapes } from "./small-files.js";

const draw = (dimension, style = "") =>
  shapes(`DIMENSION 3=S ${dimension}`, {
    tables: `DIMSTYLE 2=S 41=1 42=0.5 44=1 140=1 147=0.5 77=1 271=1 ${style} BLOCK_RECORD 5=A1 2=_ArchTick`,
  });
const of = (kind, drawn) => drawn.filter((shape) => shape.kind === kind);
const lines = (drawn) => of("polyline", drawn).map(({ points }) => points.join(" "));
const words = (drawn) => of("text", drawn).map(({ text }) => text);
const tips = (drawn) => of("fill", drawn).map(({ loops }) => loops[0][0].join());
const level = (length) => `70=0 13=0 23=0 14=${length} 24=0 10=0 20=5`;

describe("a dimension saved without its picture", () => {
  test("linear: extension lines, a line, arrows, and its text above", () => {
    const drawn = draw("70=32 13=0 23=0 14=20 24=2 10=20 20=5");
    expect(lines(drawn)).toEqual(["0,0.5 0,6", "20,2.5 20,6", "0,5 20,5"]);
    expect(tips(drawn)).toEqual(["0,5", "20,5"]);
    expect(of("text", drawn)).toMatchObject([{ text: "20.0", at: [10, 5.5], height: 1, align: "center" }]);
  });

  test("text on the line breaks it", () => {
    expect(lines(draw(`${level(20)} 1=<>`, "75=1 76=1 77=0"))).toEqual([
      expect.stringMatching(/^0,5 8\.\d+,5$/),
      expect.stringMatching(/^11\.\d+,5 20,5$/),
    ]);
  });

  test("what does not fit between the ends goes outside", () => {
    const drawn = draw(level(1));
    expect(of("fill", drawn).map(({ loops }) => loops[0][1][0])).toEqual([-1, 2]);
    expect(of("text", drawn)[0].at[0]).toBeGreaterThan(3);
  });

  test("a tick, named by its block, replaces the arrow", () => {
    const drawn = draw(level(20), "342=A1");
    expect(tips(drawn)).toEqual([]);
    expect(lines(drawn)).toContain("0.5,5.5 -0.5,4.5");
  });

  test("seen from behind, it stays on its points", () => {
    expect(tips(draw(`${level(20)} 230=-1`))).toEqual(["0,5", "20,5"]);
  });

  test.each([
    ["upright", "70=0 50=90 13=0 23=0 14=3 24=40 10=-5", "40.0", ["-5,0", "-5,40"]],
    ["aligned", "70=1 13=0 23=0 14=30 24=40 10=26 20=43", "50.0", ["-4,3", "26,43"]],
    ["radius", "70=4 10=1 20=1 15=21 25=1", "R20.0", ["21,1"]],
    ["diameter", "70=3 10=-10 20=0 15=10 25=0", "Ø20.0", ["-10,0", "10,0"]],
    ["between lines", "70=2 13=0 23=0 14=5 24=0 15=0 25=0 10=5 20=5 16=0 26=20", "135°", ["14.1421,14.1421", "-20,0"]],
    ["by three points", "70=5 15=0 25=0 13=5 23=0 14=0 24=5 10=-20 20=0", "270°", ["0,20", "20,0"]],
    ["X ordinate", "70=70 10=1 20=1 13=8 23=3 14=8 24=9", "7.0", []],
    ["Y ordinate", "70=6 10=1 20=1 13=8 23=3 14=15 24=4", "2.0", []],
  ])("%s", (_, dimension, text, arrows) => {
    const drawn = draw(dimension);
    expect([words(drawn), tips(drawn)]).toEqual([[text], arrows]);
  });

  const units = (unit, places, more = "") =>
    `1001=ACAD 1000=DSTYLE 1002={ 1070=277 1070=${unit} 1070=271 1070=${places} ${more} 1002=}`;
  test.each([
    [36, units(4, 4), "3'"],
    [36, units(4, 4, "1070=78 1070=3"), `3'-0"`],
    [35.99, units(4, 4, "1070=78 1070=1"), `3'-0"`],
    [24.5, units(4, 4), `2'-0 1/2"`],
    [1.75, units(4, 4), '1 3/4"'],
    [30.25, units(3, 2), `2'-6.25"`],
    [30.375, units(5, 3), "30 3/8"],
    [900, units(2, 2, "1070=78 1070=8"), "900"],
    [0.5, units(2, 2, "1070=278 1070=44"), "0,50"],
    [10, units(2, 0, "1070=144 1040=25.4 1070=3 1000=<>·mm"), "254 mm"],
    [10, units(2, 1, "1070=71 1070=1 1070=47 1040=0.1 1070=48 1040=0.1 1070=272 1070=1"), "10.0±0.1"],
    [10, "1=<>·TYP.", "10.0 TYP."],
    [10, "1=EQ", "EQ"],
  ])("%d with %s reads %s", (length, more, text) => {
    expect(words(draw(`${level(length)} ${more}`))).toEqual([text]);
  });

  test("with no style, the header's settings serve", () => {
    const { shapes, warnings } = read(`DIMENSION ${level(20)}`, { header: "9=$DIMTXT 40=2 9=$DIMDEC 70=0" });
    expect([of("text", shapes), warnings]).toMatchObject([[{ text: "20", height: 2 }], []]);
  });
});
