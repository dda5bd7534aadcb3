import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "better-sqlite3";
import { migrate, pendingMigrations } from "./migrate.js";
import { explained, sqliteCode } from "./store-error.js";

/** How long a write waits for another program's, in milliseconds. */
const LOCK_PATIENCE = 3000;
const LOCK_POLL = 10;
const CHECKPOINT_AFTER_MS = 250;
/** SQLite's own checkpoint, which holds up a commit, is only a backstop. */
const LONGEST_LOG_PAGES = 10_000;

type Value = string | number | Uint8Array | null;
type Parameters = readonly Value[] | readonly [Readonly<Record<string, Value>>];

/** One SQLite file, with each statement prepared once. */
export class Connection {
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement<unknown[]>>();
  #checkpoint: NodeJS.Timeout | undefined;

  constructor(file: string) {
    try {
      if (existsSync(file)) refuseIfNewer(file);
      this.#database = new Database(file, { timeout: LOCK_PATIENCE });
      this.#database.pragma("journal_mode = WAL");
      // An acknowledged order must outlive a power cut.
      this.#database.pragma("synchronous = FULL");
      this.#database.pragma(`wal_autocheckpoint = ${LONGEST_LOG_PAGES}`);
      migrate(this.#database);
      // SQLite's own wait would block the thread, and every reader with it. `write` waits instead.
      this.#database.pragma("busy_timeout = 0");
    } catch (error) {
      throw explained(error);
    }
  }

  get<Row>(sql: string, ...parameters: Parameters): Row | undefined {
    return this.#use(sql, (statement) => statement.get(...parameters) as Row | undefined);
  }

  all<Row>(sql: string, ...parameters: Parameters): Row[] {
    return this.#use(sql, (statement) => statement.all(...parameters) as Row[]);
  }

  run(sql: string, ...parameters: Parameters): { id: number; changes: number } {
    const { lastInsertRowid, changes } = this.#use(sql, (statement) => statement.run(...parameters));
    return { id: Number(lastInsertRowid), changes };
  }

  /** Runs `work` as one transaction, with the write lock held from its first read. It is on disk when this resolves. */
  async write<Result>(work: () => Result): Promise<Result> {
    const deadline = performance.now() + LOCK_PATIENCE;
    for (;;) {
      try {
        this.#checkpoint ??= setTimeout(() => this.foldLog(), CHECKPOINT_AFTER_MS).unref();
        return this.#database.transaction(work).immediate();
      } catch (error) {
        if (!sqliteCode(error).startsWith("SQLITE_BUSY") || performance.now() > deadline) throw explained(error);
      }
      await sleep(LOCK_POLL);
    }
  }

  /** In bytes, once its log is folded in. */
  size(): number {
    const sql = "SELECT page_count * page_size AS bytes FROM pragma_page_count, pragma_page_size";
    return this.get<{ bytes: number }>(sql)?.bytes ?? 0;
  }

  close(): void {
    clearTimeout(this.#checkpoint);
    this.#database.close();
  }

  /** Moves what is committed from the log to the file, which otherwise happens shortly after. */
  foldLog(): void {
    clearTimeout(this.#checkpoint);
    this.#checkpoint = undefined;
    try {
      this.#database.pragma("wal_checkpoint(PASSIVE)");
    } catch {
      // What is in the log is safe there, and the next write will meet the fault and report it.
    }
  }

  #use<Result>(sql: string, use: (statement: Database.Statement<unknown[]>) => Result): Result {
    try {
      const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
      this.#statements.set(sql, statement);
      return use(statement);
    } catch (error) {
      throw explained(error);
    }
  }
}

/** Read-only, since closing any other connection would fold the write-ahead log into the file. */
function refuseIfNewer(file: string): void {
  const database = new Database(file, { readonly: true, timeout: LOCK_PATIENCE });
  try {
    pendingMigrations(database);
  } finally {
    database.close();
  }
}
