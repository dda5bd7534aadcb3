import type { Door } from "../door/door.js";
import type { Connection } from "./sqlite/connection.js";
import { inflate } from "./sqlite/deflate.js";

/** Format 1 is a `Door` as JSON. Later ones must read it. */
const FORMAT = 1;

export interface PackedDoor {
  readonly mark: string;
  readonly format: number;
  readonly data: Uint8Array;
}

/** By mark. */
export function unpackDoors(packed: readonly PackedDoor[]): Map<string, Door> {
  return new Map(
    packed.map(({ mark, format, data }) => {
      if (format !== FORMAT) throw new RangeError(`A stored door has the unknown format ${format}`);
      return [mark, inflate<Door>(data)];
    }),
  );
}

/** A door whose JSON is a block. */
export interface DoorBlock {
  readonly mark: string;
  readonly block: string;
}

const SELECT = `SELECT mark, format, coalesce(b.data, d.data) AS data FROM doors d LEFT JOIN blocks b ON b.hash = d.block
  WHERE revision_id = ?`;

export class DoorStore {
  constructor(private readonly db: Connection) {}

  add(revisionId: number, doors: readonly DoorBlock[]): void {
    for (const { mark, block } of doors)
      this.db.run("INSERT INTO doors VALUES (?, ?, ?, x'', ?)", revisionId, mark, FORMAT, block);
  }

  /** None, for a revision that was stored without its doors. */
  packed(revisionId: number): PackedDoor[] {
    return this.db.all(SELECT, revisionId);
  }

  get(revisionId: number, mark: string): Door | undefined {
    const sql = `${SELECT} AND mark = ?`;
    return unpackDoors(this.db.all(sql, revisionId, mark)).get(mark);
  }
}
