import { withDrawnChanges } from "../../door/changes.js";
import { plainChange } from "../../door/plain-words.js";
import { changesBetween } from "../../orders/changes.js";
import { InputError } from "../../orders/faults.js";
import type { Change } from "../../orders/order.js";
import { parseWith } from "../../orders/parse-with.js";
import type { Decision } from "../../store/decisions.js";
import type { ApprovalLink } from "../../store/links.js";
import type { Revision } from "../../store/revisions.js";
import { refuseUnlessCurrent, storedLinesOf } from "../orders/find.js";
import { drawnLinesOf } from "../orders/issuing/draw-revision.js";
import { Refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { answerSchema, decide, type Origin, repeats } from "./decide.js";
import { doorAnswersOf, type Form } from "./door-answers.js";

/** What an approval link leads to. */
export interface Confirmation {
  readonly link: ApprovalLink;
  readonly revision: Revision;
  /** The answer that this link can no longer change. */
  readonly decision?: Decision;
}

/** What differs from the revision that the customer knows best. */
export interface News {
  readonly since: string;
  readonly approved: boolean;
  /** In words. */
  readonly changes: readonly string[];
  /** The same, each with its door. */
  readonly items: readonly Change[];
}

/** A link that once worked. */
export class ClosedLink extends Refusal {
  constructor(readonly heading: string) {
    super("gone", `${heading}. Ask for a new one.`);
  }
}

export function openLink({ store, now }: Service, token: string): Confirmation {
  const link = store.links.withToken(token);
  if (!link)
    throw new Refusal("not-found", "This link is not known. Check that it was copied whole, or ask for a new one.");
  if (link.withdrawnAt) throw new ClosedLink("This link has been withdrawn");
  if (link.expiresAt <= now().toISOString()) throw new ClosedLink("This link has expired");
  const last = store.decisions.of(link.revisionId).at(-1);
  const revision = store.revisions.get(link.revisionId);
  const settled = last && (revision.status === "approved" || last.id > link.afterDecision);
  return { link, revision, decision: settled ? last : undefined };
}

export async function recordOpening({ store, now }: Service, { id, openedAt }: ApprovalLink): Promise<void> {
  if (!openedAt) await store.write(() => store.links.mark(id, "opened_at", now().toISOString()));
}

/** The first answer stands. The same answer again, as from a double click, is no error. */
export function answerThroughLink(service: Service, token: string, form: Form, origin: Origin): Promise<void> {
  return service.store.write(() => {
    const { link, revision, decision } = openLink(service, token);
    refuseUnlessCurrent(revision);
    const answer = parseWith(answerSchema, { ...form, doors: form.doors ?? doorAnswersOf(service, link, form) });
    if (!decision)
      return decide(service, revision, answer, { ...origin, method: "link", sentTo: acceptedBy(service, link) });
    if (!repeats(decision, answer)) throw new Refusal("conflict", "This drawing had already been answered.");
  });
}

/** Keeps what was said of one door, until the whole answer is sent. */
export function draftThroughLink(service: Service, token: string, mark: string, form: Form): Promise<void> {
  const { store } = service;
  return store.write(() => {
    const { link, revision, decision } = openLink(service, token);
    refuseUnlessCurrent(revision);
    if (decision) throw new Refusal("conflict", "This drawing had already been answered.");
    const said = parseWith(answerSchema.pick({ decision: true, comment: true }), form);
    if (said.decision === "request-changes" && !said.comment)
      throw new InputError("invalid", [{ pointer: "/comment", detail: "Say what should change." }]);
    const others = store.links.draft(link.id).filter((door) => door.mark !== mark);
    store.links.saveDraft(link.id, [...others, { mark, decision: said.decision, comment: said.comment || undefined }]);
  });
}

/** A mail server that refused an address cannot have given it the link. */
function acceptedBy({ store }: Service, { sentTo, deliveryId }: ApprovalLink): string | undefined {
  const refused = deliveryId
    ? store.deliveries.get(deliveryId).rejected.map(({ address }) => address.toLowerCase())
    : [];
  return (
    sentTo
      ?.split(", ")
      .filter((address) => !refused.includes(address.toLowerCase()))
      .join(", ") || undefined
  );
}

/**
 * Against the last revision that they approved, or else the last that they were sent, since they never saw those between.
 * @param to the addresses of the person who is reading, if they are known
 */
export function newsOf(service: Service, revision: Revision, to?: string): News | undefined {
  const { store } = service;
  const earlier = store.revisions.history(revision.orderId).slice(0, revision.position);
  const gone = store.deliveries
    .ofOrder(revision.orderId)
    .filter(({ channel, status }) => channel !== "webhook" && (status === "accepted" || status === "delivered"));
  const readers = to?.toLowerCase().split(", ") ?? [];
  const theirs = gone.filter((delivery) =>
    delivery.to
      .toLowerCase()
      .split(", ")
      .some((address) => readers.includes(address)),
  );
  const answered = ({ id }: Revision) => store.decisions.of(id).length > 0;
  const approved = earlier.findLast((each) => each.status === "approved" && answered(each));
  const known =
    approved ??
    earlier.findLast(({ id }) => theirs.some(({ revisionId }) => revisionId === id)) ??
    earlier.findLast((each) => each.sentAt || answered(each)) ??
    earlier[0];
  if (!known) return undefined;
  const items =
    known.position === revision.position - 1
      ? store.revisions.changes(revision.id)
      : changesAcross(service, known, revision);
  return { since: known.letter, approved: known === approved, changes: items.map(plainChange), items };
}

const REMEMBERED = 16;
const compared = new WeakMap<Service, Map<string, Change[]>>();

/** It reads every door of both, so the last few results are kept for someone who is paging through the doors. */
function changesAcross(service: Service, from: Revision, to: Revision): Change[] {
  const kept = compared.get(service) ?? new Map<string, Change[]>();
  const key = `${from.id} ${to.id}`;
  const order = ({ id }: Revision) => service.store.revisions.order(id);
  const drawn = (each: Revision) => drawnLinesOf(storedLinesOf(service, each));
  const changes = kept.get(key) ?? withDrawnChanges(changesBetween(order(from), order(to)), drawn(from), drawn(to));
  compared.set(service, new Map([...kept.set(key, changes)].slice(-REMEMBERED)));
  return changes;
}

export function newsHeading({ since, approved, changes }: News): string {
  const revision = `revision ${since}${approved ? ", which you approved" : ""}`;
  return changes.length > 0 ? `What changed since ${revision}` : `The order is again as in ${revision}`;
}
