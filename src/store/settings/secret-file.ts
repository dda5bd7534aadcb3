import { closeSync, fsyncSync, openSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import type { SettingStore } from "./settings.js";

const FILE = "secrets.json";
const STAGED = `${FILE}.`;

const secretsSchema = z.record(z.string(), z.object({ value: z.string(), destination: z.string() }));

/** By the setting's JSON Pointer, each with the server that it was given for. */
export type Secrets = z.infer<typeof secretsSchema>;

/**
 * Passwords are kept beside the database, so that no backup holds them. A file is no part of a transaction, so new ones
 * are staged in a file named for their change of settings, which counts once that change is committed.
 * Stage and settle only under the database's lock.
 */
export class SecretFile {
  constructor(private readonly folder: string) {}

  /** A missing or damaged file holds none, and the settings then show that they are not set. */
  read(settings: SettingStore): Secrets {
    const stamp = this.#staged().find((each) => settings.hasStamp(each));
    // Another process may settle it meanwhile.
    return (stamp ? this.#parse(STAGED + stamp) : undefined) ?? this.#parse(FILE) ?? {};
  }

  /** For the change that this transaction has just added. */
  stage(secrets: Secrets, settings: SettingStore): void {
    this.settle(settings);
    writeFileSync(join(this.folder, STAGED + settings.stamp()), JSON.stringify(secrets), { mode: 0o600, flush: true });
    // Its name must outlive a power cut too. Windows cannot flush a folder.
    if (process.platform === "win32") return;
    const folder = openSync(this.folder, "r");
    try {
      fsyncSync(folder);
    } finally {
      closeSync(folder);
    }
  }

  /** Moves what was committed into place, and deletes what was not. */
  settle(settings: SettingStore): void {
    for (const stamp of this.#staged()) {
      const staged = join(this.folder, STAGED + stamp);
      if (settings.hasStamp(stamp)) renameSync(staged, join(this.folder, FILE));
      else rmSync(staged);
    }
  }

  #staged(): string[] {
    return readdirSync(this.folder).flatMap((name) => /^secrets\.json\.(\d+-\d+)$/.exec(name)?.[1] ?? []);
  }

  #parse(name: string): Secrets | undefined {
    try {
      return secretsSchema.parse(JSON.parse(readFileSync(join(this.folder, name), "utf8")));
    } catch {
      return undefined;
    }
  }
}
