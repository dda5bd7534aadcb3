import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packSheets, unpackSheets } from "../../src/store/packed-sheets.js";
import { DATABASE_FILE, openStore } from "../../src/store/store.js";
import { draw, orderOf } from "../fixtures/draw.js";
import { scratchFolder } from "../fixtures/scratch.js";

test("packed sheets come back whole, with each fixed part kept once", () => {
  const { sheets } = draw(orderOf({}, { doors: ["LH", "RHR"].map((hand) => ({ size: "3070", hand })) }));
  const packed = packSheets(sheets);
  // The border, the title block, and the sheet that the others are deflated against.
  expect(packed.blocks.size).toBe(3);
  expect(JSON.stringify(unpackSheets(packed))).toBe(JSON.stringify(sheets));
});

test("a transaction that fails leaves nothing", async () => {
  const store = openStore(scratchFolder());
  const failing = store.write(() => {
    store.keys.add("desk", "sales", "2026-12-18T20:05:00Z");
    throw new Error("halfway");
  });
  await expect(failing).rejects.toThrow("halfway");
  expect(store.keys.list()).toEqual([]);
  store.close();
});

test("a file that is no database is refused in plain words", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, DATABASE_FILE), "not a database ".repeat(100));
  expect(() => openStore(folder)).toThrow(/restore it from a backup/);
});
