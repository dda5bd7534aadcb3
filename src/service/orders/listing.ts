import type { Attention } from "../../orders/status.js";
import type { Revision } from "../../store/revisions.js";
import type { Records } from "../records.js";
import { failedDeliveries } from "../sending/failed-deliveries.js";
import { findRevision } from "./find.js";

/** Call it within the transaction of any change to the order, whichever revision that concerns. */
export function updateListing(service: Records, revisionId: number): void {
  const { store, now } = service;
  const changed = store.revisions.get(revisionId);
  const revision = changed.letter === changed.latestLetter ? changed : findRevision(service, changed.number);
  const { id, orderId, status } = revision;
  const deliveryFailed = status !== "cancelled" && failedDeliveries(service, orderId).length > 0;
  const attention =
    deliveryFailed && status !== "changes-requested" ? "delivery-failed" : attentionOf(service, revision);
  const { built } = store.doorStates.summary(id);
  store.listings.setState(orderId, { status, attention, built, deliveryFailed }, now().toISOString());
}

function attentionOf({ store }: Records, { id, orderId, status, position }: Revision): Attention | undefined {
  if (status === "changes-requested") return status;
  if (status === "sent") return "unanswered";
  if (status !== "issued") return undefined;
  const last = store.deliveries
    .ofOrder(orderId)
    .findLast(({ channel, revisionId }) => channel !== "webhook" && revisionId === id);
  // The customer holds an earlier drawing, and nothing is on its way.
  const waiting =
    last?.status === "queued" ||
    last?.status === "sending" ||
    (last?.status === "accepted" && last.dueAt !== undefined);
  const seen =
    position > 0 && store.revisions.history(orderId).some((each) => each.id !== id && each.status !== "issued");
  return seen && !waiting ? "revised-not-sent" : undefined;
}
