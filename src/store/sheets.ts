import type { BlockStore } from "./blocks.js";
import { isInSet, type PackedSheet, type PackedSheets } from "./packed-sheets.js";
import type { Connection } from "./sqlite/connection.js";

const SELECT = "SELECT format, blocks_json, data FROM sheets WHERE revision_id = ?";

export class SheetStore {
  constructor(
    private readonly db: Connection,
    private readonly blocks: BlockStore,
  ) {}

  add(revisionId: number, { sheets, blocks }: PackedSheets): void {
    this.blocks.add(blocks);
    for (const [i, { format, blocks, data }] of sheets.entries()) {
      this.db.run("INSERT INTO sheets VALUES (?, ?, ?, ?, ?)", revisionId, i + 1, format, JSON.stringify(blocks), data);
    }
  }

  /** A revision's sheets of these numbers; by default, all. */
  of(revisionId: number, numbers?: readonly number[]): PackedSheets {
    const sheets = this.#rows(revisionId, numbers);
    const first = numbers && sheets.some(isInSet) ? this.#rows(revisionId, [1]) : [];
    return { sheets, blocks: this.blocks.of([...first, ...sheets].flatMap(({ blocks }) => blocks)) };
  }

  #rows(revisionId: number, numbers?: readonly number[]): PackedSheet[] {
    type Row = { format: number; blocks_json: string; data: Buffer };
    const among = "AND number IN (SELECT value FROM json_each(?))";
    const rows = numbers
      ? this.db.all<Row>(`${SELECT} ${among} ORDER BY number`, revisionId, JSON.stringify(numbers))
      : this.db.all<Row>(`${SELECT} ORDER BY number`, revisionId);
    return rows.map(({ format, blocks_json, data }) => ({ format, blocks: JSON.parse(blocks_json) as string[], data }));
  }
}
