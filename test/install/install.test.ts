import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { client } from "../fixtures/client.js";
import { example, projectFile, scratchFolder } from "../fixtures/scratch.js";
import { blocksOf, repositoryIn, serve, shell } from "./shell.js";

const DOCUMENTED_ADDRESS = "http://127.0.0.1:3000";
const STRICT = "--strict --module nodenext --target es2023 --types node";

const clone = mkdtempSync(join(tmpdir(), "doorsheet-"));
beforeAll(() => repositoryIn(clone));
afterAll(() => rmSync(clone, { recursive: true, force: true }));

function expectPdf(folder, name) {
  expect(readFileSync(join(folder, name), "latin1")).toMatch(/^%PDF-.*%%EOF\n$/s);
}

test("the README's commands work in a fresh clone", async () => {
  const [first, ...others] = blocksOf("README.md", "sh");
  // The second line is `npm test`, which CI has run by now.
  const { address, key } = await serve(first.split("\n")[0], clone);
  for (const block of others) await shell(block.replaceAll(DOCUMENTED_ADDRESS, address), clone, { KEY: key });
  expectPdf(clone, "SO-1042-A.pdf");
  expectPdf(clone, "SO-1042.pdf");
});

async function packed() {
  const folder = scratchFolder();
  await shell(`npm pack --pack-destination "${folder}"`, projectFile(""));
  return join(folder, readdirSync(folder)[0]);
}

test.each([
  ["npm pack", packed],
  ["a git URL", () => `git+file://${clone}`],
])("installed from %s, the command, the service and the library work", async (_name, source) => {
  const folder = scratchFolder();
  // npm 12 needs both the flag and the script's approval.
  writeFileSync(join(folder, "package.json"), '{"type": "module", "allowScripts": {"better-sqlite3": true}}');
  const installed = await shell(`npm install --no-audit --allow-git=root "${await source()}"`, folder);
  expect(installed).not.toContain("EBADENGINE");

  await shell("npx --no -- doorsheet make node_modules/doorsheet/examples/order.json -o made.pdf", folder);
  expectPdf(folder, "made.pdf");

  const { address, key } = await serve("npx --no -- doorsheet serve", folder);
  const api = client(address, key);
  await api
    .post("/v1/orders")
    .send(JSON.parse(`${example("order.json")}`))
    .expect(201);
  // The TIFF is made by a worker thread.
  for (const file of ["drawing.pdf", "drawing.tif"]) await api.get(`/v1/orders/SO-1042/${file}`).expect(200);
  for (const page of ["/sign-in", "/docs/"]) {
    const text = `${(await api.get(page).expect(200)).body}`;
    const files = Array.from(text.matchAll(/(?:href|src)="([^"]+\.(?:css|js)[^"]*)"/g), ([, file]) => file);
    expect(files, page).not.toEqual([]);
    for (const file of files) await api.get(new URL(file, address + page).pathname).expect(200);
  }

  writeFileSync(join(folder, "readme.ts"), blocksOf("README.md", "js")[0]);
  writeFileSync(
    join(folder, "types.ts"),
    `import { draw, type Order, type OrderInput, orderInputSchema } from "doorsheet";
    const input: OrderInput = orderInputSchema.parse({});
    export const order: Order = (await draw(input)).order;
    // @ts-expect-error
    await draw({ number: "SO-7" });
    // @ts-expect-error
    await draw(input, { format: "gif" });`,
  );
  const tsc = `"${projectFile("node_modules/.bin/tsc")}" --typeRoots "${projectFile("node_modules/@types")}"`;
  await shell(`${tsc} ${STRICT} readme.ts types.ts; node readme.js`, folder);
  expectPdf(folder, "SO-7-A.pdf");
});

test("a client generated from /openapi.json type-checks and places an order", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  // Apart from the project, since openapi-typescript needs TypeScript 5.
  const packages = "openapi-typescript@7.13.0 openapi-fetch@0.17.0 typescript@5 @types/node@20";
  await shell(`npm install --no-audit ${packages}`, folder);
  const { address, key } = await serve(`node "${projectFile("dist/cli/main.js")}" serve`, folder);

  const wrong = `async function wrong() {
    // @ts-expect-error
    await api.POST("/v1/orders", { body: { number: "SO-9", doors: 3 } });
  }`;
  writeFileSync(
    join(folder, "client.ts"),
    blocksOf("docs/api.md", "ts")[0].replace(DOCUMENTED_ADDRESS, address) + wrong,
  );
  await shell(
    `npx --no -- openapi-typescript ${address}/openapi.json -o api.ts; npx --no -- tsc ${STRICT} client.ts`,
    folder,
  );
  const pdf = await shell("node client.js", folder, { KEY: key });
  await client(address, key).get(pdf.trim()).expect(200).expect("Content-Type", "application/pdf");
});
