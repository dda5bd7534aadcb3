import fc from "fast-check";
import { expect, test } from "vitest";
import { sectionsOf } from "../../../src/door/door.js";
import { doorModel } from "../../../src/door/model.js";
import { resolveDoor } from "../../../src/door/resolve.js";
import { areaOf } from "../../../src/drawing/clip.js";
import { pointsOf } from "../../../src/drawing/outline.js";
import { InputError } from "../../../src/orders/faults.js";
import { OPERATION_FIELDS, OPERATION_RULES, OPERATIONS, uses } from "../../../src/orders/operation.js";
import { parseOrder } from "../../../src/orders/parse-order.js";
import { meshOf } from "../../../src/render/dxf/model-mesh.js";
import { CUSTOM_DOORS } from "../../fixtures/custom-doors.js";
import { library, orderOf, shop } from "../../fixtures/draw.js";

function modelOf(line) {
  const { doors, units } = parseOrder(orderOf(line), library.catalog);
  const door = JSON.parse(JSON.stringify(resolveDoor(doors[0], "", units, { library, shop }).door));
  const meshes = doorModel(door).map((solid) => ({ ...solid, ...meshOf(solid) }));
  return { door, meshes, on: (layer) => meshes.filter((mesh) => mesh.layer.startsWith(layer)) };
}

const minus = (a, b) => a.map((value, i) => value - b[i]);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const sum = (values) => values.reduce((total, value) => total + value, 0);
const reach = (meshes, axis) => {
  const values = meshes.flatMap(({ vertices }) => vertices.map((vertex) => vertex[axis]));
  return [Math.min(...values), Math.max(...values)];
};

/** As long as twice the face's area. */
function normalOf([first, ...rest]) {
  const fans = rest.slice(1).map((point, i) => cross(minus(rest[i], first), minus(point, first)));
  return [0, 1, 2].map((axis) => sum(fans.map((fan) => fan[axis])));
}

const polygonsOf = ({ vertices, faces }) => faces.map((face) => face.map((index) => vertices[index]));
const volumeOf = (mesh) => sum(polygonsOf(mesh).map((polygon) => dot(polygon[0], normalOf(polygon)) / 6));

function faultOf(mesh) {
  const edges = mesh.faces.flatMap((face) => face.map((from, i) => [from, face[(i + 1) % face.length]]));
  const known = new Set(edges.map(String));
  if (known.size < edges.length || edges.some(([from, to]) => !known.has(`${to},${from}`))) return "not closed";
  for (const polygon of polygonsOf(mesh)) {
    const normal = normalOf(polygon);
    const length = Math.hypot(...normal);
    if (!(length > 0)) return "a face has no area";
    if (polygon.some((point) => Math.abs(dot(minus(point, polygon[0]), normal)) > 1e-5 * length)) return "not flat";
  }
  return edges.length === 0 || volumeOf(mesh) > 0 ? undefined : "inside out";
}

const some = (...values) => fc.constantFrom(...values);
const maybe = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const eighths = (min, max) => fc.integer({ min: min * 8, max: max * 8 }).map((count) => count / 8);
const row = fc.oneof(
  fc.record({
    fill: some("glass"),
    columns: some(1, 1, 2, 3),
    shape: maybe(some("oval", "round", "arch", "fan")),
    lites: some("1x1", "3x2", "4x3", "prairie", "diamond"),
    bar: some(undefined, 0, 0.5),
  }),
  fc.record({ fill: some("louver", "screen", "raised-panel", "half-glass"), columns: some(1, 2) }),
);
const member = some(undefined, 0, 2.5);
const design = fc.record({
  ...Object.fromEntries(["stile", "topRail", "bottomRail", "rail", "mullion"].map((name) => [name, member])),
  rows: fc.array(row, { minLength: 1, maxLength: 3 }),
});
const arch = fc
  .record({ shape: some("round", "segmental", "elliptical", "gothic"), rise: eighths(2, 16) })
  .map((top) => (top.shape === "round" ? { shape: "round" } : top));
const sidelite = fc.record({ side: some("left", "right"), width: eighths(8, 20), sill: maybe(eighths(1, 40)) });
const anyDoor = fc
  .record({
    operation: some("swing", "swing", ...OPERATIONS),
    width: eighths(30, 72),
    height: eighths(78, 110),
    leaves: some(1, 2),
    hand: some("LH", "RH", "LHR", "RHR"),
    opens: some("in", "out"),
    slides: some("left", "right"),
    mounted: some("inside", "outside"),
    arrangement: some("XO", "OX"),
    pivotOffset: maybe(eighths(3, 10)),
    bow: maybe(eighths(-15, 15)),
    frame: some(undefined, ...library.catalog.frame),
    top: maybe(fc.tuple(arch, some("door", "leaf", "unit")).map(([top, over]) => ({ ...top, over }))),
    sidelites: maybe(fc.array(sidelite, { minLength: 1, maxLength: 3 })),
    transom: maybe(fc.record({ height: eighths(16, 40), top: maybe(arch) })),
    hardware: fc.subarray(["pull", "viewer", "threshold"], { maxLength: 1 }),
    face: fc.oneof(
      fc.record({ design }),
      fc.record({ style: some(...library.catalog.style) }),
      fc.record({ lite: fc.record({ width: some(9), height: some(9), shape: maybe(some("round", "arch", "fan")) }) }),
    ),
  })
  .map(({ face, ...line }) => {
    const rule = OPERATION_RULES[line.operation];
    const unused = OPERATION_FIELDS.filter((field) => !uses(rule, field));
    unused.push(
      line.operation === "bifold" ? "arrangement" : "opens",
      ...(rule.needs.includes("slides") ? [] : ["slides"]),
    );
    const leaves = Math.max(rule.leaves[0], line.leaves);
    const bow = leaves === 1 ? line.bow : undefined;
    return { ...line, ...face, leaves, bow, ...Object.fromEntries(unused.map((field) => [field, undefined])) };
  });

test("on any door, every mesh is closed and flat-faced, and a leaf is its outline less its holes", () => {
  const built = new Set();
  const check = (line) => {
    let model: ReturnType<typeof modelOf>;
    try {
      model = modelOf(line);
    } catch (error) {
      if (error instanceof InputError) return fc.pre(false);
      throw error;
    }
    const { door, meshes, on } = model;
    built.add(door.operation);
    expect(meshes.flatMap((mesh) => (faultOf(mesh) ? `${mesh.layer}: ${faultOf(mesh)}` : []))).toEqual([]);
    const lites = (panels) => panels.flatMap(({ face }) => face.lites);
    expect(on("GLASS")).toHaveLength(lites([...door.leaves, ...door.panels]).flatMap(({ panes }) => panes).length);
    expect(on("LEAF")).toHaveLength(door.leaves.flatMap(sectionsOf).length);
    if (door.bow) return;
    const area = (outlines) => sum(outlines.map((outline) => areaOf(pointsOf(outline))));
    const holes = lites(door.leaves).flatMap(({ kind, outline, panes }) => (kind === "glass" ? panes : outline));
    const solid = area(door.leaves.flatMap(sectionsOf)) - area(holes);
    // Two outlines on one curve have different chords.
    expect(Math.abs(sum(on("LEAF").map(volumeOf)) / door.thickness - solid)).toBeLessThan(5);
  };
  fc.assert(fc.property(anyDoor, check), { seed: 11, numRuns: 200, endOnFailure: true });
  expect([...built].sort()).toEqual([...OPERATIONS].sort());
}, 60_000);

test("the frame is as deep as the order's jamb", () => {
  expect(reach(modelOf({ hand: "LHR", jambDepth: 10 }).on("FRAME"), 1)).toEqual([0, 10]);
});

test.each([6, -6])("a bow of %i stands that far off the wall's line, with the frame's head and the hardware", (bow) => {
  const { door, on } = modelOf({ operation: "double-acting", hand: "LH", bow, hardware: ["viewer"] });
  const [{ vertices }] = on("LEAF");
  const outside = vertices.slice(0, vertices.length / 2);
  const center = Math.sign(bow) * door.bow.radius - bow;
  expect(new Set(outside.map(([x]) => x)).size).toBeGreaterThan(12);
  for (const [x, y] of outside) expect(Math.hypot(x - 18, y - center)).toBeCloseTo(door.bow.radius, 1);
  expect(reach(on("FRAME"), 1)).toEqual(bow > 0 ? [-10, 1.75] : [-4, 7.75]);
  expect(sum(reach(on("HARDWARE-VIEWER"), 1)) / 2).toBeCloseTo(0.875 - bow, 1);
});

test("a pivot door turns about its pivot, and sliding leaves stay shut on their tracks", () => {
  const [leaf] = modelOf(CUSTOM_DOORS.pivot).on("LEAF");
  expect(leaf.turn).toEqual([10.125, 0.875, 20]);
  expect(
    modelOf(CUSTOM_DOORS.bypass)
      .on("LEAF")
      .map((each) => reach([each], 1))
      .sort(),
  ).toEqual([
    [0, 1.75],
    [2, 3.75],
  ]);
  const barn = modelOf(CUSTOM_DOORS.barn);
  expect(reach(barn.on("HARDWARE-BARN-TRACK"), 1)).toEqual([-6.25, -4.5]);
  expect(reach(barn.on("LEAF"), 1)).toEqual([-6.25, -4.5]);
});

test("the frame is its outline less every opening, and the wall under a raised sidelite", () => {
  const { door, on } = modelOf(CUSTOM_DOORS.entry);
  const [whole, ...holes] = [door.frame.outline, ...door.openings, ...door.frame.cutouts].map((each) =>
    areaOf(pointsOf(each)),
  );
  expect(holes).toHaveLength(5);
  expect(volumeOf(on("FRAME")[0]) / 5.75).toBeCloseTo(whole - sum(holes), 1);
  expect([on("SIDELITE").length, on("TRANSOM").length]).toEqual([2, 1]);
});

test("an overhead door's track leaves the opening clear", () => {
  const [track] = modelOf(CUSTOM_DOORS.overhead).on("HARDWARE-OVERHEAD-TRACK");
  expect(track.hole).toEqual([0, 0, 108, 84]);
});
