import type { Change } from "../../orders/order.js";
import { cleanLine, quote } from "../../orders/text.js";
import type { Decision } from "../../store/decisions.js";
import type { Revision, RevisionContent } from "../../store/revisions.js";
import { doorStatesOf, namedDoors } from "../approval/door-states.js";
import type { Records } from "../records.js";
import { Refusal } from "../refusal.js";

export type OrderRecord = RevisionContent & {
  readonly revision: Revision;
  /** The latest answer to it. */
  readonly decision?: Decision;
  /** Every door is. */
  readonly built: boolean;
  /** A door is approved as noted, and waits for staff to accept that. */
  readonly noteHeld: boolean;
  /** The revision's letter, and how far its answers have got: `B.17`. */
  readonly version: string;
};

/**
 * @param wanted a letter, or `approved` for the latest revision only if it is approved. Default: the latest.
 * @param door with `approved`: the mark of the one door that has to be
 */
export function findRevision(service: Records, number: string, wanted?: string, door?: string): Revision {
  const { store } = service;
  const latest = store.revisions.latest(cleanLine(number));
  if (!latest) throw new Refusal("not-found", `There is no order ${quote(number)}. Check its number.`);
  if (wanted === undefined) return latest;
  if (wanted.toLowerCase() === "approved") {
    const [one] = door === undefined ? [] : namedDoors(doorStatesOf(service, latest), [door], () => "/door");
    if ((one ?? latest).status === "approved") return latest;
    if (one)
      throw new Refusal(
        "conflict",
        `Door ${one.mark} of order ${latest.number} is not approved: its status at revision ${latest.letter} is ${one.status}. Do not build it.`,
      );
    throw new Refusal(
      "conflict",
      `Order ${latest.number} is not approved: the status of its latest revision, ${latest.letter}, is ${latest.status}. Do not build it. To see a revision anyway, ask for it by its letter.`,
    );
  }
  const revision = store.revisions.lettered(latest.orderId, wanted.toUpperCase());
  if (revision) return revision;
  throw new Refusal(
    "not-found",
    `Order ${latest.number} has no revision ${quote(wanted)}. Its latest is ${latest.letter}.`,
  );
}

export function recordOf(service: Records, revision: Revision): OrderRecord {
  const { store } = service;
  const { id } = revision;
  const version = versionOf(service, revision);
  return {
    revision,
    decision: store.decisions.of(id).at(-1),
    version,
    ...store.doorStates.summary(id),
    ...store.revisions.content(id),
  };
}

export function versionOf({ store }: Records, { id, letter }: Revision): string {
  return `${letter}.${store.events.lastAnswer(id)}`;
}

/** @param version as the caller read it, if it says */
export function refuseIfAnsweredSince(service: Records, revision: Revision, version: string | null | undefined): void {
  if (!version || version === versionOf(service, revision)) return;
  throw new Refusal("conflict", `Order ${revision.number} has been answered since. Read it again first.`);
}

/** Up to this revision, oldest first, as a sheet's revision table takes them. */
export function historyOf({ store }: Records, { orderId, position }: Revision) {
  const history = store.revisions.history(orderId).slice(0, position + 1);
  return history.map(({ letter, issuedAt, changes }) => ({ letter, issuedAt: new Date(issuedAt), changes }));
}

export function storedLinesOf({ store }: Records, { id }: Pick<Revision, "id">) {
  return { doors: store.doors.packed(id), states: store.doorStates.of(id) };
}

export function findOrder(service: Records, number: string, wanted?: string): OrderRecord {
  return recordOf(service, findRevision(service, number, wanted));
}

export function findHistory(service: Records, number: string): (Revision & { changes: Change[] })[] {
  return service.store.revisions.history(findRevision(service, number).orderId);
}

/** Oldest first. */
export function findDecisions(service: Records, number: string): Decision[] {
  return findHistory(service, number).flatMap(({ id }) => service.store.decisions.of(id));
}

/** Only the latest revision of a live order can be sent, answered or revised. */
export function refuseUnlessCurrent({ status, number, letter, latestLetter }: Revision): void {
  if (status === "cancelled") {
    throw new Refusal(
      "conflict",
      `Order ${number} is cancelled. To go ahead after all, reinstate it, or place it under a new number.`,
    );
  }
  if (letter !== latestLetter) {
    throw new Refusal(
      "conflict",
      `Revision ${letter} of order ${number} was replaced by ${latestLetter}. Use that one.`,
    );
  }
}
