import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { client } from "../fixtures/client.js";
import { sha256 } from "../fixtures/database.js";
import { projectFile, scratchFolder } from "../fixtures/scratch.js";

// Each is a backup made by a release, beside what that release answered from it. Never make one again.
const FOLDER = projectFile("test/store/releases");
export const RELEASES = readdirSync(FOLDER).flatMap((name) => /^(.*)\.db\.gz$/.exec(name)?.[1] ?? []);

export function restore(release) {
  const dataFolder = scratchFolder();
  writeFileSync(join(dataFolder, "doorsheet.db"), gunzipSync(readFileSync(join(FOLDER, `${release}.db.gz`))));
  return dataFolder;
}

/** That the service at this address answers as the release did. Gives the recorded replies. */
export async function expectWhole(release, address) {
  const { key, files, texts, replies, person } = JSON.parse(readFileSync(join(FOLDER, `${release}.json`), "utf8"));
  const read = async (path) => (await client(address, key).get(path).expect(200)).body;
  for (const [path, reply] of Object.entries(replies)) expect(await read(path), path).toMatchObject(reply);
  for (const [path, hash] of Object.entries(files)) expect(sha256(await read(path)), path).toBe(hash);
  for (const [path, text] of Object.entries(texts)) expect(`${await read(path)}`, path).toContain(text);
  if (!person) return replies;
  const browser = client(address, null);
  await browser.post("/sign-in").type("form").send({ email: person.email, password: person.password }).expect(303);
  for (const [path, reply] of Object.entries(person.replies))
    expect((await browser.get(path)).body, path).toMatchObject(reply);
  return replies;
}
