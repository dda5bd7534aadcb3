import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { readDxf } from "../../src/parts-library/dxf/read-dxf.js";
import { rounded, typeface } from "../parts-library/dxf/small-files.js";

const { SAMPLES } = process.env;
const read = (path, isField) => rounded(readDxf(readFileSync(resolve(SAMPLES, path)), typeface, isField));

/** What `these` have and `those` lack, counting repeats. */
function beyond(these, those) {
  const left = those.map((it) => JSON.stringify(it));
  return these.filter((it) => {
    const index = left.indexOf(JSON.stringify(it));
    if (index >= 0) left[index] = "";
    return index < 0;
  });
}

describe.skipIf(!SAMPLES)("a DWG from AutoCAD draws as its DXF twin does, shape by shape", () => {
  test.each(["BLOCKFLIPPARAMETER", "BLOCKVISIBILITYPARAMETER"])("%s", (name) => {
    const twin = read(`dxf/acadsharp_${name}.dxf`);
    expect(twin.shapes).not.toEqual([]);
    expect(read(`dwg/${name}.dwg`)).toEqual(twin);
  });

  test.each([
    ["text", undefined],
    ["fields", () => true],
  ])("every kind of entity, with attributes as %s", (_, isField) => {
    const [dwg, twin] = ["dwg", "dxf"].map((ending) => read(`dwg/sample_AC1032.${ending}`, isField));
    expect(dwg.fields).toEqual(twin.fields);
    // The DWG does not say how wide a leader's text is, and one dot of a hatch falls on the very boundary.
    const [leader, dot, ...rest] = beyond(twin.shapes, dwg.shapes);
    expect(beyond(dwg.shapes, twin.shapes)).toEqual([{ ...leader, points: leader.points.slice(0, -1) }]);
    expect(dwg.warnings.join()).toContain("1 line under a LEADER's text");
    expect([dot.points[0], rest]).toEqual([dot.points[1], []]);
    const counts = ({ warnings }) =>
      warnings
        .join()
        .replaceAll("unreadable ", "")
        .match(/\d+ [^,.]+/g);
    expect(counts(dwg)).toEqual(expect.arrayContaining(counts(twin)));
  });
});
