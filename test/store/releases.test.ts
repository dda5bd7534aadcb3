import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { doorsheet } from "../fixtures/command.js";
import { databaseIn } from "../fixtures/database.js";
import { projectFile } from "../fixtures/scratch.js";
import { startServer } from "../fixtures/server.js";
import { expectWhole, RELEASES, restore } from "./releases.js";

test.each(RELEASES)("a database of %s opens whole, and takes a new revision", async (release) => {
  const { api, address } = await startServer({ dataFolder: restore(release) });
  const { order } = (await expectWhole(release, address))["/v1/orders/SO-1042"];
  expect((await api.put("/v1/orders/SO-1042").send(order)).body.revision).toBe("B");
  expect((await api.put("/v1/orders/SO-1042").send({ ...order, job: "Phase 2" })).body.revision).toBe("C");
});

test("migrations are numbered from 1 with no gap, since a database counts those that it has had", () => {
  const numbers = readdirSync(projectFile("migrations"))
    .sort()
    .map((name) => Number.parseInt(name, 10));
  expect(numbers).toEqual(numbers.map((_, i) => i + 1));
});

test("a database from a newer release is refused, untouched", () => {
  const DATA = restore("format-5");
  databaseIn(DATA).exec("PRAGMA user_version = 999").close();
  const bytes = readFileSync(join(DATA, "doorsheet.db"));
  for (const command of [["serve"], ["keys", "add", "desk"]]) {
    expect(doorsheet(command, { settings: { DATA, PORT: "0" } })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^[^\n]*newer Doorsheet[^\n]*\n$/),
    });
  }
  expect(readdirSync(DATA)).toEqual(["doorsheet.db"]);
  expect(readFileSync(join(DATA, "doorsheet.db")).equals(bytes)).toBe(true);
});
