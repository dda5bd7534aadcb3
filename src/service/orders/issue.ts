import type { Given } from "../../order-files/given.js";
import type { Imported } from "../../order-files/read-order.js";
import { InputError, type Warning } from "../../orders/faults.js";
import type { Order } from "../../orders/order.js";
import { parseOrder } from "../../orders/parse-order.js";
import { revisionLetter } from "../../orders/revision-letter.js";
import { cleanLine, foldCase, quote } from "../../orders/text.js";
import type { Revision } from "../../store/revisions.js";
import { jobSizeOfFile, jobSizeOfOrder } from "../jobs/job-size.js";
import { Refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { findRevision, historyOf, type OrderRecord, recordOf, refuseUnlessCurrent, versionOf } from "./find.js";
import { checkUrlOf } from "./issuing/issue-job.js";
import { KeptLines } from "./issuing/kept-lines.js";

/** An order as read from its file, with what the reader had to say. */
export interface Reading {
  readonly order: Order;
  readonly warnings: readonly Warning[];
}

export interface Issued extends OrderRecord {
  /** False if the order was already stored just so. */
  readonly created: boolean;
}

export function readOrderFile({ jobs }: Service, bytes: Uint8Array, given: Given = {}): Promise<Reading> {
  return jobs.run("read", { bytes, given }, jobSizeOfFile(bytes));
}

/** The order so far, with its questions. */
export function importOrderFile({ jobs }: Service, bytes: Uint8Array, given: Given): Promise<Imported> {
  return jobs.run("import", { bytes, given }, jobSizeOfFile(bytes));
}

/** Stores revision A. Placing the same order again changes nothing, so a caller may safely retry. */
export function placeOrder(service: Service, reading: Reading, actor: string): Promise<Issued> {
  return issue(service, reading, actor, (latest, changed) => {
    if (!latest || !changed) return;
    const instead = latest.status === "cancelled" ? "It is cancelled, so" : "Revise that order (PUT) instead, or";
    throw new Refusal(
      "conflict",
      `Order ${latest.number} already exists with other content, at revision ${latest.letter}. ${instead} give this one another number.`,
    );
  });
}

/** @param basedOn the revisions that the caller is willing to replace, each as its letter or its `version`. Default: any. */
export async function reviseOrder(
  service: Service,
  number: string,
  reading: Reading,
  actor: string,
  basedOn?: readonly string[],
): Promise<Issued> {
  findRevision(service, number);
  if (foldCase(reading.order.number) !== foldCase(cleanLine(number))) {
    const detail = `This is order ${quote(reading.order.number)}, sent to revise ${quote(number)}. A revision keeps its order's number: for a new number, place a new order.`;
    throw new InputError("invalid", [{ pointer: "/number", detail }]);
  }
  return issue(service, reading, actor, (latest, changed) => {
    if (!latest) return;
    refuseUnlessCurrent(latest);
    const { letter, position, issuedBy } = latest;
    if (!basedOn || basedOn.includes(letter)) return;
    const version = versionOf(service, latest);
    if (basedOn.includes(version)) return version;
    const letters = basedOn.map((tag) => tag.split(".")[0]);
    // The caller's own revision, whose reply was lost.
    if (!changed && position > 0 && letters.includes(revisionLetter(position - 1))) return;
    const since = letters.includes(letter)
      ? "has been answered since you read it"
      : `is now at revision ${letter}, made by ${issuedBy}`;
    throw new Refusal("stale", `Order ${latest.number} ${since}. Read it again and make your change to that.`);
  });
}

/** Draws the same order with today's parts and settings. It makes a revision only if a sheet differs. */
export function reissueOrder(service: Service, number: string, actor: string): Promise<Issued> {
  const { jobs, store, orderQueue } = service;
  return orderQueue.run(foldCase(findRevision(service, number).number), async () => {
    for (;;) {
      const before = recordOf(service, findRevision(service, number));
      const { revision } = before;
      refuseUnlessCurrent(revision);
      // A part that it names may have gone since.
      const order = parseOrder(before.order, jobs.resources.library.catalog);
      const job = {
        order,
        revisions: historyOf(service, revision),
        checkUrl: checkUrlOf(service.settings, revision.checkCode),
        packed: store.sheets.of(revision.id),
      };
      if (await jobs.run("drawsTheSame", job, jobSizeOfOrder(order))) return { ...before, created: false };
      const issued = await drawAndStore(service, { order, warnings: [] }, actor, revision);
      if (issued) return issued;
    }
  });
}

/** @param admit throws unless the order may follow `latest`. It gives the version that has to stay, if one has to. */
function issue(
  service: Service,
  reading: Reading,
  actor: string,
  admit: (latest: Revision | undefined, changed: boolean) => string | undefined,
): Promise<Issued> {
  const { store, orderQueue } = service;
  return orderQueue.run(foldCase(reading.order.number), async () => {
    for (;;) {
      const latest = store.revisions.latest(reading.order.number);
      const order = { ...reading.order, number: latest?.number ?? reading.order.number };
      const changed = !latest || JSON.stringify(order) !== JSON.stringify(store.revisions.order(latest.id));
      const version = admit(latest, changed);
      if (latest && !changed) return { ...recordOf(service, latest), created: false };
      const issued = await drawAndStore(service, { ...reading, order }, actor, latest, version);
      if (issued) return issued;
    }
  });
}

/** Draws outside the transaction, so it gives nothing if the order was revised or cancelled meanwhile. */
async function drawAndStore(
  service: Service,
  { order, warnings }: Reading,
  actor: string,
  before?: Revision,
  version?: string,
): Promise<Issued | undefined> {
  const { jobs, now, settings, running } = service;
  const kept = KeptLines.of(jobs.resources);
  const job = { order, warnings, actor, before, version, at: now(), settings: { ...settings, layers: [] } };
  const issued = await jobs.run("issue", { ...job, keptJson: kept.get(before?.id) }, jobSizeOfOrder(order));
  if (!issued) return undefined;
  if (issued.keptJson) kept.replace(before?.id, issued.record.revision.id, issued.keptJson);
  if (settings.webhook) running?.outbox.pollNow();
  return { ...issued.record, order, created: true };
}
