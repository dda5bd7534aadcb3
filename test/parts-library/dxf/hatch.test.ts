import { describe, expect, test } from "vitest";
import { extents, read, shapes, square } from "./small-files.js";

const solid = (loops, more = "") => `HATCH ${more} 2=SOLID 70=1 91=1 ${loops} 75=0 76=1 98=1 10=99 20=99`;
const ruled = (loops, pattern) => `HATCH 2=P 70=0 91=1 ${loops} 75=0 76=1 78=1 ${pattern}`;
const pointsOf = (entity) => shapes(entity).map((shape) => shape.points);

describe("solid hatches", () => {
  test.each([
    [0, 3],
    [1, 2],
    [2, 1],
  ])("island style %i keeps %i loops", (style, count) => {
    const loops = `${square(0, 10)} ${square(2, 8, 18)} ${square(4, 6, 2)}`;
    expect(shapes(solid(loops).replace("75=0", `75=${style}`))[0].loops).toHaveLength(count);
  });

  test.each([
    ["an arc", "72=2 10=0 20=0 40=1 50=0 51=180 73=1", [-1, 0, 1, 1]],
    ["a clockwise arc", "72=2 10=0 20=0 40=1 50=0 51=180 73=0", [-1, -1, 1, 0]],
    ["an ellipse", "72=3 10=0 20=0 11=1 21=0 40=0.5 50=0 51=180 73=1", [-1, 0, 1, 0.5]],
    ["a spline", "72=4 94=2 40=0 40=0 40=0 40=1 40=1 40=1 10=1 20=0 10=0 20=4 10=-1 20=0", [-1, 0, 1, 2]],
  ])("an edge may be %s", (_, edge, box) => {
    expect(extents(solid(`92=1 93=2 72=1 10=-1 20=0 11=1 21=0 ${edge}`))).toEqual(box);
  });

  test("an edge written backward is turned around", () => {
    const edges = "72=1 10=0 20=0 11=1 21=0 72=1 10=1 20=1 11=1 21=0 72=1 10=1 20=1 11=0 21=0";
    expect(shapes(solid(`92=1 93=3 ${edges}`))[0].loops).toEqual([
      [
        [0, 0],
        [1, 0],
        [1, 1],
      ],
    ]);
  });
});

describe("pattern hatches", () => {
  test("lines stop at an island", () => {
    expect(pointsOf(ruled(`${square(0, 10)} ${square(4, 6, 2)}`, "53=0 43=0 44=1 45=0 46=4"))).toEqual([
      [
        [0, 1],
        [10, 1],
      ],
      [
        [0, 5],
        [4, 5],
      ],
      [
        [6, 5],
        [10, 5],
      ],
      [
        [0, 9],
        [10, 9],
      ],
    ]);
  });

  test("dashes keep their phase from line to line", () => {
    expect(pointsOf(ruled(square(0, 4), "53=90 43=1 44=0 45=2 46=1 79=2 49=2 49=-1")).sort()).toEqual([
      [
        [1, 0],
        [1, 2],
      ],
      [
        [1, 3],
        [1, 4],
      ],
      [
        [3, 1],
        [3, 3],
      ],
    ]);
  });

  test("a pattern saved by name alone becomes diagonal lines, with a warning", () => {
    const drawing = read(ruled(square(0, 1), ""));
    expect(drawing.shapes).toHaveLength(11);
    expect(drawing.warnings).toEqual(['Drawn as diagonal lines, since the file lacks the pattern: 1 HATCH "P".']);
  });
});

describe("everything prints black", () => {
  const kinds = (entities) => shapes(entities).map((shape) => shape.kind);

  test.each(["62=7", "62=2", "62=250", "420=128"])("colour %s is a fill", (color) => {
    expect(kinds(solid(square(0, 9), color))).toEqual(["fill"]);
  });

  test.each(["62=254", "62=51", `420=${0xffffc0}`, `440=${0x2000030}`])("tint %s is an outline", (color) => {
    expect(kinds(solid(square(0, 9), color))).toEqual(["polyline"]);
  });

  test("colour 7 with a true colour of white is the ordinary pen, on a layer or an entity", () => {
    const [pen, corners] = [`62=7 420=${0xffffff}`, "10=0 20=0 11=1 21=0 12=0 22=1 13=1 23=1"];
    const filled = { shapes: [{ kind: "fill" }], warnings: [] };
    expect(read(`SOLID 8=0 ${corners}`, { tables: `LAYER 2=0 70=0 ${pen}` })).toMatchObject(filled);
    expect(read(solid(square(0, 9), pen))).toMatchObject(filled);
    expect(kinds(solid(square(0, 9), `62=255 420=${0xffffff}`))).toEqual([]);
    expect(kinds(solid(square(0, 9), `62=7 420=${0xffffc0}`))).toEqual(["polyline"]);
  });

  test("a gradient is an outline", () => {
    expect(kinds(`${solid(square(0, 9))} 450=1`)).toEqual(["polyline"]);
  });

  test("a white mask is left out", () => {
    expect(read(solid(square(0, 9), "62=255"))).toMatchObject({ shapes: [], warnings: ["Not drawn: 1 white fill."] });
  });

  test.each(["TEXT", "ATTDEF 2=JOB"])("a dark fill behind %s is an outline", (kind) => {
    const drawing = read(`${solid(square(0, 9))} ${kind} 10=2 20=4 40=1 1=ACME`);
    expect(drawing.shapes[0].kind).toBe("polyline");
    expect(drawing.warnings).toEqual(["Drawn as an outline, since everything prints black: 1 fill behind text."]);
  });

  test("a fill stays when the text is in its island", () => {
    expect(kinds(`${solid(`${square(0, 9)} ${square(1, 8, 2)}`)} TEXT 10=2 20=4 40=1 1=ACME`)).toEqual([
      "fill",
      "text",
    ]);
  });
});
