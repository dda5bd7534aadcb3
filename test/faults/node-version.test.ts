import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { projectFile, scratchFolder } from "../fixtures/scratch.js";

const SQLITE = "node_modules/better-sqlite3";
const BINDING = `${SQLITE}/build/Release/better_sqlite3.node`;

/** A built project whose binding this Node cannot load. Its install script copies the real one, to save compiling. */
function projectOfAnotherNode() {
  const parent = realpathSync(scratchFolder());
  symlinkSync(projectFile("node_modules"), join(parent, "node_modules"));
  const folder = join(parent, "project");
  const write = (path, content) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === "string" ? content : JSON.stringify(content));
  };
  for (const path of ["dist", "migrations", "scripts", `${SQLITE}/lib`]) {
    cpSync(projectFile(path), join(folder, path), { recursive: true });
  }
  write(BINDING, "for another Node");
  write(`${SQLITE}/package.json`, {
    name: "better-sqlite3",
    version: "12.0.0",
    main: "lib/index.js",
    scripts: { install: `cp "${projectFile(BINDING)}" build/Release/` },
  });
  write("package.json", {
    type: "module",
    version: "0.1.0",
    dependencies: { "better-sqlite3": "12.0.0" },
    allowScripts: { "better-sqlite3": true },
    scripts: { build: `cp -R "${projectFile("dist")}" dist` },
  });
  write("package-lock.json", { packages: {} });
  for (const path of ["src/index.ts", "tsconfig.json"]) write(path, "");
  const env = { PATH: process.env.PATH, HOME: parent, npm_config_offline: "true", npm_config_update_notifier: "false" };
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, env, encoding: "utf8" });
  return {
    folder,
    ready: () => node("scripts/ready.js"),
    addKey: () => node("dist/cli/main.js", "keys", "add", "desk"),
  };
}

test("after a change of Node, the command says what to run, and `npm start` rebuilds SQLite once", () => {
  const { folder, ready, addKey } = projectOfAnotherNode();
  expect(addKey()).toMatchObject({
    status: 1,
    stderr: `SQLite is not built for Node ${process.versions.node}. Run \`npm rebuild better-sqlite3\` in ${folder}.\n`,
  });
  expect(ready()).toMatchObject({ status: 0, stdout: expect.stringContaining("Rebuilding SQLite") });
  expect(addKey().status).toBe(0);
  expect(ready()).toMatchObject({ status: 0, stdout: "" });

  rmSync(join(folder, BINDING));
  expect(addKey().stderr).toMatch(
    /^SQLite is not built.* Run `npm approve-scripts better-sqlite3` and `npm rebuild.*\n$/,
  );
});
