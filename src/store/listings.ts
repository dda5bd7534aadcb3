import { fileStem } from "../orders/file-name.js";
import type { Order } from "../orders/order.js";
import type { Attention, Status } from "../orders/status.js";
import { STATUSES } from "../orders/status.js";
import { foldCase } from "../orders/text.js";
import type { Connection } from "./sqlite/connection.js";
import { found, withoutNulls } from "./sqlite/rows.js";
import { contactTerm, contactTerms, facetTerm, prefixesOf, queryTerms, wordsOf } from "./terms.js";

export interface OrderSummary extends Pick<Order, "number" | "customer" | "job" | "purchaseOrder"> {
  readonly lines: number;
  /** Doors and pairs, over all of its lines. */
  readonly quantity: number;
}

/** An order as a list shows it. */
export interface Listing {
  readonly orderId: number;
  /** Of its latest revision. */
  readonly revisionId: number;
  readonly revision: string;
  readonly status: Status;
  readonly attention?: Attention;
  /** Every door is. */
  readonly built: boolean;
  /** A failed delivery has yet to be dealt with, even if `attention` gives a more pressing reason. */
  readonly deliveryFailed: boolean;
  /** When its latest revision first reached the customer. */
  readonly sentAt?: string;
  /** A link to its latest revision has been. */
  readonly opened: boolean;
  readonly placedAt: string;
  readonly updatedAt: string;
  readonly summary: OrderSummary;
}

export interface ListingFilter {
  readonly text?: string;
  /** Any of these. */
  readonly statuses?: readonly Status[];
  readonly attention?: Attention;
  readonly part?: string;
  readonly built?: boolean;
  readonly withoutHidden?: boolean;
  /** When it was placed: from this time, and before that. */
  readonly from?: string;
  readonly before?: string;
}

type Flag = "built" | "deliveryFailed" | "opened";
type Row = Omit<Listing, "summary" | Flag> & { summary: string } & Record<Flag, number>;
type State = Pick<Listing, "status" | "attention" | "built" | "deliveryFailed">;

const SELECT = `
  SELECT l.order_id AS orderId, r.id AS revisionId, r.letter AS revision, l.status, l.attention, l.built,
    l.delivery_failed AS deliveryFailed, r.sent_at AS sentAt,
    EXISTS (SELECT 1 FROM approval_links WHERE revision_id = r.id AND opened_at IS NOT NULL) AS opened,
    l.placed_at AS placedAt, l.updated_at AS updatedAt, l.summary_json AS summary
  FROM listings l JOIN orders o ON o.id = l.order_id JOIN revisions r ON r.order_id = o.id AND r.position = o.latest`;

const BUILT = facetTerm("status", "built");
const PAST_LAST_ID = Number.MAX_SAFE_INTEGER;
/** A large order is stored after small ones that came while it was drawn. Any more than this, and the clock was set back. */
const OVERTAKEN_MS = 60_000;

/** The ids from `least` and below `below`. */
interface Span {
  readonly least: number;
  readonly below: number;
}

/**
 * Lists and searches. Each costs by the length of its page, not by the number of orders. Orders are listed as they came.
 * A new run of them starts whenever the clock is set back, and within a run a span of time is a span of ids.
 */
export class ListingStore {
  constructor(private readonly db: Connection) {}

  /** For each new revision. `parts` are those that its sheets insert. */
  put(orderId: number, order: Order, parts: readonly string[], at: string): void {
    const { number, customer, job, purchaseOrder, doors } = order;
    const quantity = doors.reduce((sum, door) => sum + door.quantity, 0);
    const summary: OrderSummary = { number, customer, job, purchaseOrder, lines: doors.length, quantity };
    this.db.run(
      `INSERT INTO listings VALUES (:orderId, :stem, :placedAt, :at, 'issued', NULL, :summary, 0, 0, :run)
       ON CONFLICT DO UPDATE SET updated_at = :at, status = 'issued', attention = NULL, built = 0, delivery_failed = 0,
         summary_json = :summary`,
      { orderId, stem: foldCase(fileStem(number)), at, summary: JSON.stringify(summary), ...this.#nextPlace(at) },
    );
    this.db.run(
      "REPLACE INTO listing_sources VALUES (?, ?, ?)",
      orderId,
      JSON.stringify(wordsOf(order)),
      JSON.stringify(parts),
    );
    this.#index(orderId, { status: "issued", built: false, deliveryFailed: false });
  }

  setState(orderId: number, state: State, at: string): void {
    const { status, attention = null, built, deliveryFailed } = state;
    this.db.run("UPDATE listings SET updated_at = ? WHERE order_id = ?", at, orderId);
    const { changes } = this.db.run(
      `UPDATE listings SET status = :status, attention = :attention, built = :built, delivery_failed = :failed
        WHERE order_id = :orderId AND (status, attention, built, delivery_failed) IS NOT (:status, :attention, :built, :failed)`,
      { orderId, status, attention, built: Number(built), failed: Number(deliveryFailed) },
    );
    if (changes > 0) this.#index(orderId, state);
  }

  /** Newest first, among the ids from `range.least` and below `range.below`. */
  find(filter: ListingFilter, limit: number, range: Partial<Span> = {}): Listing[] {
    const { least = 0, below = PAST_LAST_ID } = range;
    const match = matchOf(filter);
    if (match === undefined) return [];
    const shown = filter.withoutHidden ? "AND +rowid NOT IN hidden_orders" : "";
    // FTS5 seeks by rowid only if the bound is an integer, and a JavaScript number is bound as a real.
    const ids = match
      ? `SELECT rowid FROM listing_terms WHERE listing_terms MATCH ? ${shown}
           AND rowid >= CAST(? AS INTEGER) AND rowid < CAST(? AS INTEGER) ORDER BY rowid DESC LIMIT ?`
      : `SELECT order_id FROM listings WHERE order_id >= ? AND order_id < ? ${shown} ORDER BY order_id DESC LIMIT ?`;
    const sql = `${SELECT} WHERE l.order_id IN (${ids}) ORDER BY l.order_id DESC`;
    let rows: Row[] = [];
    for (const span of this.#spansOf(filter)) {
      const bounds = [Math.max(least, span.least), Math.min(below, span.below)];
      rows = rows.concat(this.db.all<Row>(sql, ...(match ? [match] : []), ...bounds, limit - rows.length));
      if (rows.length === limit) break;
    }
    return rows.map(listingOf);
  }

  /** The orders whose files' names start so. Two can share one: `24/117` and `24#117`. */
  withStem(stem: string): number[] {
    const sql = "SELECT order_id AS id FROM listings WHERE stem = ? ORDER BY order_id DESC";
    return this.db.all<{ id: number }>(sql, foldCase(fileStem(stem))).map(({ id }) => id);
  }

  /** The headings of the latest orders, newest first. */
  recent(limit: number): OrderSummary[] {
    const sql = "SELECT summary_json AS summary FROM listings ORDER BY order_id DESC LIMIT ?";
    return this.db.all<{ summary: string }>(sql, limit).map(({ summary }) => JSON.parse(summary) as OrderSummary);
  }

  /** Of the orders that are not hidden. It reads one index from end to end. */
  counts(): { status: Status; built: boolean; count: number }[] {
    const sql = `SELECT status, built, count(*) AS count FROM listings
      WHERE +order_id NOT IN hidden_orders GROUP BY status, built`;
    const rows = this.db.all<{ status: Status; built: number; count: number }>(sql);
    return rows.map((row) => ({ ...row, built: row.built === 1 }));
  }

  isHidden(orderId: number): boolean {
    return this.db.get("SELECT 1 FROM hidden_orders WHERE order_id = ?", orderId) !== undefined;
  }

  setHidden(orderId: number, hidden: boolean): void {
    this.db.run(
      hidden ? "REPLACE INTO hidden_orders VALUES (?)" : "DELETE FROM hidden_orders WHERE order_id = ?",
      orderId,
    );
  }

  /** Makes the terms that a migration asked for. If that fails, the next opening tries again. */
  catchUp(): void {
    if (!this.db.get("SELECT 1 FROM listings_to_index")) return;
    const reindex = () => {
      for (const row of this.db.all<Row>(`${SELECT} WHERE l.order_id IN listings_to_index`)) {
        this.#index(row.orderId, listingOf(row));
      }
      this.db.run("DELETE FROM listings_to_index");
    };
    this.db.write(reindex).catch(() => {});
  }

  #last(): { run: number; placedAt: string } | undefined {
    return this.db.get("SELECT run, placed_at AS placedAt FROM listings ORDER BY order_id DESC LIMIT 1");
  }

  #nextPlace(at: string): { run: number; placedAt: string } {
    const last = this.#last() ?? { run: 0, placedAt: at };
    const behind = Date.parse(last.placedAt) - Date.parse(at);
    if (behind > OVERTAKEN_MS) return { run: last.run + 1, placedAt: at };
    return behind > 0 ? last : { run: last.run, placedAt: at };
  }

  /** The orders of the filter's dates, newest first. */
  *#spansOf({ from, before }: ListingFilter): Generator<Span> {
    if (!from && !before) return yield { least: 0, below: PAST_LAST_ID };
    const among = "FROM listings WHERE run = :run AND placed_at >= :from AND placed_at < :before";
    const sql = `SELECT (SELECT order_id ${among} ORDER BY placed_at, order_id LIMIT 1) AS least,
      (SELECT order_id + 1 ${among} ORDER BY placed_at DESC, order_id DESC LIMIT 1) AS below`;
    for (let run = this.#last()?.run ?? -1; run >= 0; run--) {
      const span = this.db.get<Span>(sql, { run, from: from || "", before: before || "~" });
      if (span?.below) yield span;
    }
  }

  #index(orderId: number, { status, attention, built, deliveryFailed }: State): void {
    const sql = `SELECT words_json AS words, parts_json AS parts, summary_json AS summary
      FROM listing_sources JOIN listings USING (order_id) WHERE order_id = ?`;
    const { words, parts, summary } = found(this.db.get<Record<"words" | "parts" | "summary", string>>(sql, orderId));
    const terms = [
      ...prefixesOf(JSON.parse(words) as string[]),
      ...(JSON.parse(parts) as string[]).map((part) => facetTerm("part", part)),
      ...contactTerms((JSON.parse(summary) as OrderSummary).customer),
      facetTerm("status", status),
      ...(attention ? [facetTerm("attention", attention)] : []),
      ...(deliveryFailed ? [facetTerm("attention", "delivery-failed")] : []),
      ...(built ? [BUILT] : []),
    ];
    this.db.run("REPLACE INTO listing_terms (rowid, terms) VALUES (CAST(? AS INTEGER), ?)", orderId, terms.join(" "));
  }
}

/** An FTS5 query; empty if nothing is filtered; or nothing, for text that no order can match. */
function matchOf({
  text,
  built,
  statuses = built === false ? STATUSES : [],
  attention,
  part,
}: ListingFilter): string | undefined {
  const words = queryTerms(text ?? "");
  if (text?.trim() && words.length === 0) return undefined;
  const contact = contactTerm(text ?? "");
  const choices = [
    ...words.map((word) => (contact ? [word, contact] : [word])),
    statuses.map((status) => facetTerm("status", status)),
    attention ? [facetTerm("attention", attention)] : [],
    part ? [facetTerm("part", part)] : [],
    built ? [BUILT] : [],
  ];
  const match = choices
    .filter((terms) => terms.length > 0)
    .map((terms) => `(${terms.map((term) => `"${term}"`).join(" OR ")})`)
    .join(" AND ");
  return built === false ? `(${match}) NOT "${BUILT}"` : match;
}

function listingOf(row: Row): Listing {
  const flags = { built: row.built === 1, deliveryFailed: row.deliveryFailed === 1, opened: row.opened === 1 };
  return { ...withoutNulls(row), ...flags, summary: JSON.parse(row.summary) as OrderSummary };
}
