// Loaded into the service before its own code. Each fault lasts while a file of its name is in the data folder.
const { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");
const { join } = require("node:path");
const { isMainThread } = require("node:worker_threads");
const zlib = require("node:zlib");
const Database = require("better-sqlite3");

const flag = (name) => join(process.env.DOORSHEET_DATA, name);
const contentOf = (name) => (existsSync(flag(name)) ? readFileSync(flag(name), "utf8") : undefined);

// SQLite itself then fails with SQLITE_FULL, partway through the transaction.
const { transaction, exec } = Database.prototype;
Database.prototype.transaction = function (work) {
  this.pragma(`max_page_count = ${existsSync(flag("disk-full")) ? 1 : 2 ** 30}`);
  // With no room in memory, what is not yet committed reaches the disk too.
  if (existsSync(flag("die-after-script"))) this.pragma("cache_size = 1");
  return transaction.call(this, work);
};

/** The fault's file holds a piece of the SQL to die at. */
function dieIf(fault, sql) {
  const piece = contentOf(fault);
  if (!piece || !sql.includes(piece)) return;
  rmSync(flag(fault), { force: true });
  process.kill(process.pid, "SIGKILL");
}

Database.prototype.exec = function (sql) {
  exec.call(this, sql);
  dieIf("die-after-script", sql);
  return this;
};

const statement = Object.getPrototypeOf(new Database(":memory:").prepare("SELECT 1"));
const { run } = statement;
let sinceCommit = "";
statement.run = function (...parameters) {
  sinceCommit += this.source;
  if (this.source === "COMMIT") dieIf("die-before-commit", `${isMainThread ? "" : "WORKER "}${sinceCommit}`);
  const result = run.apply(this, parameters);
  if (this.database.inTransaction) return result;
  dieIf("die-after-commit", sinceCommit);
  sinceCommit = "";
  // A kill could follow any commit, so each must leave these queries with no rows.
  for (const sql of JSON.parse(contentOf("watch") ?? "[]")) {
    if (this.database.prepare(sql).get()) appendFileSync(flag("seen"), `${sql}\n`);
  }
  return result;
};

if (!isMainThread) {
  // Every drawing of an order ends by packing its sheets.
  const { deflateRawSync } = zlib;
  zlib.deflateRawSync = (...args) => {
    if (existsSync(flag("workers-stall"))) writeFileSync(flag("a-worker-stalled"), "");
    while (existsSync(flag("workers-stall"))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    try {
      rmSync(flag("a-worker-dies"));
    } catch {
      return deflateRawSync(...args);
    }
    process.exit(1);
  };
  syncBuiltinESMExports();
}
