import { expect, test } from "vitest";
import { checkLibrary } from "../../../src/generator/parts/check-library.js";
import { partsLayers } from "../../../src/parts-library/library.js";
import { orderOf, shop, typeface } from "../../fixtures/draw.js";
import { boxEntities, dxfOf, lineEntity, partsFolder, uploadPart } from "../../fixtures/parts-folder.js";
import { startServer } from "../../fixtures/server.js";

const SET = [
  { part: "hinge", quantity: 4 },
  { part: "lever-lock", maker: "Acme", model: "L10", finish: "626", function: "storeroom" },
  { part: "closer", byOthers: true },
  { description: "Silencer", maker: "Acme", model: "S1", quantity: 3 },
  { description: "Card reader", byOthers: true },
];
const door = (mark, fields) => orderOf({ mark, hardwareSet: "01", ...fields }).doors[0];
const ORDER = orderOf(
  {},
  {
    hardwareSets: { "01": SET },
    doors: [
      door("A", {
        quantity: 2,
        frame: "wood",
        jambDepth: "4-9/16",
        wall: "4-9/16",
        casing: "brickmould",
        outside: "Corridor 100",
        inside: "Store 101",
        glass: "Wired",
        details: { Core: "Mineral" },
      }),
      door("B", { hardware: [{ description: "Silencer", maker: "Other", model: "S1" }] }),
    ],
  },
);

async function ordered() {
  const server = await startServer();
  await server.api.post("/v1/orders").send(ORDER).expect(201);
  const take = async (body) =>
    (
      await server.api
        .post("/v1/takeoffs")
        .send({ orders: ["SO-1042"], ...body })
        .expect(200)
    ).body.rows;
  return { ...server, take };
}

test("a takeoff buys a set for each door, the casing once, and neither the section nor what others supply", async () => {
  const rows = await (await ordered()).take();
  expect(rows.filter(({ PART }) => PART !== "flush").map(({ PART, QTY }) => [PART, QTY])).toEqual([
    ["brickmould", 2],
    ["hinge", 12],
    ["lever-lock", 3],
    ["listed", 9],
    ["listed", 1],
    ["welded-steel", 1],
    ["wood", 2],
  ]);
  expect(rows.filter(({ PART }) => PART === "listed").map(({ DESCR }) => DESCR)).toEqual([
    expect.stringMatching(/Silencer.*Acme.*S1/),
    expect.stringMatching(/Silencer.*Other.*S1/),
  ]);
});

test("a template gets the maker, model and finish", async () => {
  const { take } = await ordered();
  const template = "PART C020000\nMAKER C020000\nMODEL C020000\nFINISH C020000\nQTY N004000";
  expect((await take({ template, count: true })).filter(({ MAKER }) => MAKER)).toEqual([
    { PART: "lever-lock", MAKER: "Acme", MODEL: "L10", FINISH: "626", QTY: 3 },
    { PART: "listed", MAKER: "Acme", MODEL: "S1", FINISH: "", QTY: 9 },
    { PART: "listed", MAKER: "Other", MODEL: "S1", FINISH: "", QTY: 1 },
  ]);
  expect((await take({ template, count: false })).filter(({ MODEL }) => MODEL === "S1").map(({ QTY }) => QTY)).toEqual([
    6, 3, 1,
  ]);
});

test("the doors as data have the set's items", async () => {
  const { api } = await ordered();
  const [{ hardware }] = (await api.get("/v1/orders/SO-1042/doors").expect(200)).body.items;
  expect(hardware).toMatchObject([
    { part: "hinge", quantity: 4 },
    { part: "lever-lock", maker: "Acme", model: "L10", finish: "626", quantity: 1 },
    { part: "closer", byOthers: true },
    { maker: "Acme", model: "S1", quantity: 3 },
    { byOthers: true },
  ]);
});

test("the customer's page has the rooms, jamb, glass and details, and the hardware an item a line", async () => {
  const { api, visitor } = await ordered();
  const { url } = (await api.post("/v1/orders/SO-1042/links").expect(201)).body;
  const page = String((await visitor.get(new URL(url).pathname).expect(200)).body);
  for (const words of ["Corridor 100", "Store 101", "Jamb depth", "Brickmould", "Wired", "Mineral"])
    expect(page).toContain(words);
  const lines = /Hardware, set 01<\/dt><dd class="lines">([^<]*)/.exec(page)[1].split("\n");
  expect(lines).toEqual(
    [
      /^4 x /,
      /^1 x .*Acme.*L10.*626.*above the floor.*Storeroom/,
      /by others/i,
      /^3 x Silencer/,
      /Card reader.*by others/i,
    ].map((line) => expect.stringMatching(line)),
  );
});

test("a shop's own casing and section are uploaded, pictured and drawn", async () => {
  const { api } = await startServer();
  await uploadPart(api, "our-casing", dxfOf(boxEntities(-3, -0.75, -0.25, 0)), { kind: "casing" }).expect(201);
  await uploadPart(api, "our-jamb", dxfOf(boxEntities(-1, 0, 0, 5)), { kind: "section" }).expect(201);
  const frame = (await api.get("/v1/parts/wood").expect(200)).body;
  await uploadPart(api, "our-frame", frame, { kind: "frame", section: "our-jamb" }).expect(201);
  for (const name of ["our-casing", "our-jamb", "brickmould", "steel-jamb"]) {
    expect(String((await api.get(`/v1/parts/${name}?format=svg`).expect(200)).body)).toMatch(/<(path|poly)/);
  }
  await api
    .post("/v1/orders")
    .send(orderOf({ frame: "our-frame", casing: "our-casing", wall: 6 }))
    .expect(201);
  const svg = String((await api.get("/v1/orders/SO-1042/drawing.svg")).body);
  for (const name of ["our-casing", "our-jamb"]) expect(svg).toContain(`data-block="${name}"`);

  const flat = await uploadPart(api, "flat", dxfOf(lineEntity(-2, 0, 0, 0)), { kind: "section" }).expect(422);
  expect(JSON.stringify(flat.body)).toContain("has no depth");
  const missing = await uploadPart(api, "our-frame", frame, { section: "our-jam" }).expect(422);
  expect(JSON.stringify(missing.body)).toMatch(/our-frame\.section.*no such part.*our-jamb/);
});

test.each([
  ["wood-jam", /no such part.*wood-jamb/],
  ["closer", /its entry says "hardware"/],
])("parts check finds a frame whose section is %s", (section, cause) => {
  const { findings } = checkLibrary(
    partsLayers(partsFolder({ "manifest.json": { wood: { section } } })),
    shop,
    typeface,
  );
  expect(findings).toEqual([{ severity: "fault", detail: expect.stringMatching(cause), part: section }]);
  expect(findings[0].detail).toContain('"wood.section"');
});
