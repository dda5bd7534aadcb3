import { createHash } from "node:crypto";
import type { Connection } from "./sqlite/connection.js";
import { deflate } from "./sqlite/deflate.js";

/** Bytes by their hash. */
export type Blocks = Map<string, Uint8Array>;

export function hashOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("base64url");
}

/** Adds some JSON, deflated, and gives its hash. */
export function addJson(blocks: Blocks, json: string): string {
  const hash = hashOf(json);
  if (!blocks.has(hash)) blocks.set(hash, deflate(json));
  return hash;
}

export function blockIn(blocks: ReadonlyMap<string, Uint8Array>, hash: string): Uint8Array {
  const data = blocks.get(hash);
  if (!data) throw new RangeError(`A stored revision lacks its block ${hash}`);
  return data;
}

/** Whatever several sheets or revisions may have in common, kept once. Nothing here is ever deleted. */
export class BlockStore {
  constructor(private readonly db: Connection) {}

  add(blocks: ReadonlyMap<string, Uint8Array>): void {
    for (const [hash, data] of blocks) this.db.run("INSERT OR IGNORE INTO blocks VALUES (?, ?)", hash, data);
  }

  of(hashes: Iterable<string>): Blocks {
    const rows = this.db.all<{ hash: string; data: Buffer }>(
      "SELECT hash, data FROM blocks WHERE hash IN (SELECT value FROM json_each(?))",
      JSON.stringify([...new Set(hashes)]),
    );
    return new Map(rows.map(({ hash, data }) => [hash, data]));
  }
}
