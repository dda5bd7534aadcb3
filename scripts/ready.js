// Installs and builds whatever is out of date, so that `npm start` and `npm test` work in a fresh clone.
// It is JavaScript because it runs before TypeScript is installed; scripts/tsconfig.json checks its types.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const BUILD_STAMP = "dist/.sources";

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesOf(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}

function isInstalled() {
  const installed = packagesOf("node_modules/.package-lock.json");
  return Object.entries(packagesOf("package-lock.json")).every(
    ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
  );
}

/** The binding is compiled for one major version of Node, and loads in no other. */
function sqliteLoads() {
  try {
    const Database = createRequire(import.meta.url)("better-sqlite3");
    new Database(":memory:").close();
    return true;
  } catch {
    return false;
  }
}

function sourcesHash() {
  const sources = readdirSync("src", { recursive: true, encoding: "utf8" }).map((path) => join("src", path));
  const hash = createHash("sha256");
  for (const file of [...sources.sort(), "tsconfig.json", "package-lock.json", "scripts/bundle.js"]) {
    if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", "inherit", "inherit"] });
  if (status !== 0) process.exit(status ?? 1);
}

// npm's `prepare` step calls this from within an install, which may have left TypeScript out on purpose.
const preparing = process.env.npm_lifecycle_event === "prepare";
if (preparing && !existsSync("node_modules/typescript")) process.exit(0);

if (!preparing && !isInstalled()) {
  console.log("Installing packages. If SQLite has to be compiled, this takes a few minutes.");
  run(`npm ${existsSync("node_modules") ? "install --no-save" : "ci"} --include=dev --no-audit --no-fund`);
}

if (!preparing && !sqliteLoads()) {
  console.log(
    `Rebuilding SQLite for Node ${process.versions.node}. If it has to be compiled, this takes a few minutes.`,
  );
  run("npm rebuild better-sqlite3 --ignore-scripts=false");
}

const sources = sourcesHash();
if (!existsSync(BUILD_STAMP) || readFileSync(BUILD_STAMP, "utf8") !== sources) {
  rmSync("dist", { recursive: true, force: true });
  run("npm run --silent build");
  chmodSync("dist/cli/main.js", 0o755);
  writeFileSync(BUILD_STAMP, sources);
}
