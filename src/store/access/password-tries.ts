import type { Connection } from "../sqlite/connection.js";
import { hashOf } from "./secret.js";

/** An account is kept as a hash, since people type passwords into the wrong field. */
export class PasswordTryStore {
  constructor(private readonly db: Connection) {}

  add(account: string, at: string): void {
    this.db.run("INSERT INTO password_tries VALUES (?, ?)", hashOf(account), at);
  }

  count(account: string): number {
    return this.db.all("SELECT 1 FROM password_tries WHERE account = ?", hashOf(account)).length;
  }

  clear(account: string): void {
    this.db.run("DELETE FROM password_tries WHERE account = ?", hashOf(account));
  }

  /** A try that is dated later than now was made under a wrong clock. */
  forgetOutside(since: string, now: string): void {
    this.db.run("DELETE FROM password_tries WHERE at NOT BETWEEN ? AND ?", since, now);
  }
}
