import type { PaperName, Sheet } from "../drawing/sheet.js";
import type { Warning } from "../orders/faults.js";
import type { Change, Order } from "../orders/order.js";
import type { Status } from "../orders/status.js";
import { foldCase } from "../orders/text.js";
import { addJson, type BlockStore, type Blocks, blockIn } from "./blocks.js";
import { type Cut, type PackedPdf, unpackPdf } from "./packed-pdf.js";
import type { Connection } from "./sqlite/connection.js";
import { inflate } from "./sqlite/deflate.js";
import { found } from "./sqlite/rows.js";

/** The few facts of a revision that nearly every use case needs. */
export interface Revision {
  readonly id: number;
  readonly orderId: number;
  readonly number: string;
  /** 0 is A. */
  readonly position: number;
  readonly letter: string;
  /** The order's newest revision, which may be this one. */
  readonly latestLetter: string;
  /** `cancelled` once the order is; otherwise as far as this revision got. */
  readonly status: Status;
  readonly issuedAt: string;
  readonly issuedBy: string;
  /** When it first reached the customer. */
  readonly sentAt: string | null;
  readonly checkCode: string | null;
  /** The shop's name at the time. */
  readonly company: string;
  readonly paper: PaperName;
  readonly pdfSha256: string;
}

export interface SheetSummary extends Pick<Sheet, "kind" | "title" | "door"> {
  /** From 1. */
  readonly number: number;
}

export interface RevisionContent {
  readonly order: Order;
  readonly warnings: Warning[];
  readonly sheets: SheetSummary[];
}

export type NewRevision = Pick<
  Revision,
  "position" | "letter" | "issuedAt" | "issuedBy" | "company" | "paper" | "pdfSha256"
> &
  RevisionContent & { readonly checkCode: string; readonly changes: readonly Change[]; readonly pdf: PackedPdf };

/** Characters of JSON. More is kept as a block, which is deflated and may serve the next revision too. */
const LONGEST_IN_ROW = 8000;

const SELECT = `
  SELECT r.id, r.order_id AS orderId, o.number, r.position, r.letter, newest.letter AS latestLetter,
    iif(o.cancelled_at IS NULL, r.status, 'cancelled') AS status, r.issued_at AS issuedAt, r.issued_by AS issuedBy,
    r.sent_at AS sentAt, r.check_code AS checkCode,
    r.company, r.paper, r.pdf_sha256 AS pdfSha256
  FROM revisions r
  JOIN orders o ON o.id = r.order_id
  JOIN revisions newest ON newest.order_id = o.id AND newest.position = o.latest`;

/** Orders and their revisions. Nothing here deletes, and only a status is ever changed. */
export class RevisionStore {
  constructor(
    private readonly db: Connection,
    private readonly blocks: BlockStore,
  ) {}

  latest(number: string): Revision | undefined {
    return this.db.get(`${SELECT} WHERE o.folded_number = ? AND r.position = o.latest`, foldCase(number));
  }

  lettered(orderId: number, letter: string): Revision | undefined {
    return this.db.get(`${SELECT} WHERE o.id = ? AND r.letter = ?`, orderId, letter);
  }

  withCheckCode(code: string): Revision | undefined {
    return this.db.get(`${SELECT} WHERE r.check_code = ?`, code);
  }

  get(id: number): Revision {
    return found(this.db.get<Revision>(`${SELECT} WHERE r.id = ?`, id));
  }

  /** Oldest first. */
  history(orderId: number): (Revision & { changes: Change[] })[] {
    return this.db
      .all<Revision>(`${SELECT} WHERE o.id = ? ORDER BY r.position`, orderId)
      .map((revision) => ({ ...revision, changes: this.changes(revision.id) }));
  }

  /** From the revision before. */
  changes(id: number): Change[] {
    return this.#json(id, "changes");
  }

  order(id: number): Order {
    return this.#json(id, "order");
  }

  sheets(id: number): SheetSummary[] {
    return this.#json(id, "sheets");
  }

  content(id: number): RevisionContent {
    return { order: this.order(id), warnings: this.#json(id, "warnings"), sheets: this.sheets(id) };
  }

  pdf(id: number): Buffer {
    const sql = "SELECT pdf, pdf_streams_json AS streams FROM revision_contents WHERE revision_id = ?";
    const { pdf, streams } = found(this.db.get<{ pdf: Buffer; streams: string | null }>(sql, id));
    if (streams === null) return pdf;
    const cuts = this.#parse<Cut[]>(streams);
    return unpackPdf(pdf, cuts, this.blocks.of(cuts.map(([, hash]) => hash)));
  }

  /** Makes the order too, if this is its first revision. */
  add(revision: NewRevision): Revision {
    const { order, position, letter, issuedAt, issuedBy, company, paper, pdfSha256, checkCode } = revision;
    const { orderId } = found(
      this.db.get<{ orderId: number }>(
        `INSERT INTO orders (folded_number, number, latest, created_at) VALUES (?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET latest = excluded.latest RETURNING id AS orderId`,
        foldCase(order.number),
        order.number,
        position,
        issuedAt,
      ),
    );
    const { id } = this.db.run(
      `INSERT INTO revisions (order_id, position, letter, status, issued_at, issued_by, company, paper, pdf_sha256, check_code)
       VALUES (:orderId, :position, :letter, 'issued', :issuedAt, :issuedBy, :company, :paper, :pdfSha256, :checkCode)`,
      { orderId, position, letter, issuedAt, issuedBy, company, paper, pdfSha256, checkCode },
    );
    const json = [revision.changes, order, revision.warnings, revision.sheets].map((value) => this.#write(value));
    const { data, cuts } = revision.pdf;
    this.db.run(
      "INSERT INTO revision_contents VALUES (?, ?, ?, ?, ?, ?, ?)",
      id,
      ...json,
      data,
      cuts ? this.#write(cuts) : null,
    );
    return this.get(id);
  }

  setStatus(id: number, status: Exclude<Status, "cancelled">): void {
    this.db.run("UPDATE revisions SET status = ? WHERE id = ?", status, id);
  }

  markSent(id: number, at: string): void {
    const sql =
      "UPDATE revisions SET sent_at = coalesce(sent_at, ?), status = iif(status = 'issued', 'sent', status) WHERE id = ?";
    this.db.run(sql, at, id);
  }

  /** With no time, undoes it. */
  cancel(orderId: number, at: string | null): void {
    this.db.run("UPDATE orders SET cancelled_at = ? WHERE id = ?", at, orderId);
  }

  #json<Value>(id: number, column: "changes" | "order" | "warnings" | "sheets"): Value {
    const sql = `SELECT ${column}_json AS json FROM revision_contents WHERE revision_id = ?`;
    return this.#parse(found(this.db.get<{ json: string }>(sql, id)).json);
  }

  #write(value: object): string {
    const json = JSON.stringify(value);
    if (json.length <= LONGEST_IN_ROW) return json;
    const blocks: Blocks = new Map();
    const hash = addJson(blocks, json);
    this.blocks.add(blocks);
    return JSON.stringify(hash);
  }

  #parse<Value>(json: string): Value {
    const value: unknown = JSON.parse(json);
    return typeof value === "string" ? inflate(blockIn(this.blocks.of([value]), value)) : (value as Value);
  }
}
