import type { Connection } from "../sqlite/connection.js";

export interface SettingChange {
  readonly at: string;
  readonly by: string;
  /** JSON Pointers. */
  readonly fields: string[];
}

export class SettingStore {
  constructor(private readonly db: Connection) {}

  /** Rises with each change. */
  version(): number {
    return this.db.get<{ id: number | null }>("SELECT max(id) AS id FROM setting_changes")?.id ?? 0;
  }

  /** Names a change. Its id alone would not, since the next change takes the id of one that was rolled back. */
  stamp(id = this.version()): string {
    const row = this.db.get<{ at: string }>("SELECT changed_at AS at FROM setting_changes WHERE id = ?", id);
    return `${id}-${row?.at.replace(/\D/g, "") ?? 0}`;
  }

  hasStamp(stamp: string): boolean {
    return this.stamp(Number.parseInt(stamp, 10)) === stamp;
  }

  current(): Record<string, unknown> {
    const sql = "SELECT settings_json AS json FROM setting_changes ORDER BY id DESC LIMIT 1";
    return JSON.parse(this.db.get<{ json: string }>(sql)?.json ?? "{}");
  }

  add({ at, by, fields }: SettingChange, settings: object): void {
    // Only the newest is ever read, and a shop's schedule codes can be long.
    this.db.run("UPDATE setting_changes SET settings_json = '{}' WHERE id = ?", this.version());
    const sql = "INSERT INTO setting_changes (changed_at, changed_by, fields_json, settings_json) VALUES (?, ?, ?, ?)";
    this.db.run(sql, at, by, JSON.stringify(fields), JSON.stringify(settings));
  }

  /** For a change to something that is stored elsewhere, such as the logo. */
  note(change: SettingChange): void {
    this.add(change, this.current());
  }

  /** Newest first. */
  history(limit: number): SettingChange[] {
    const sql = `SELECT changed_at AS at, changed_by AS "by", fields_json AS json FROM setting_changes ORDER BY id DESC LIMIT ?`;
    const rows = this.db.all<{ at: string; by: string; json: string }>(sql, limit);
    return rows.map(({ at, by, json }) => ({ at, by, fields: JSON.parse(json) }));
  }
}
