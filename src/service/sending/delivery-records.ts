import { randomUUID } from "node:crypto";
import { type DeliveryRecords, dropIfOutdated } from "../../delivery/attempt.js";
import type { Decision } from "../../store/decisions.js";
import { type Delivery, DRAWING_KINDS, type NewDelivery } from "../../store/deliveries.js";
import type { Revision } from "../../store/revisions.js";
import { recordEvent } from "../orders/events.js";
import type { Records } from "../records.js";
import { tellOfAnswer, tellOfFailure, tellOfStoppedWebhook } from "./notices.js";

/** How a delivery's progress bears on its order. */
export function deliveryRecordsOf(service: Records): DeliveryRecords {
  const { store, now } = service;
  return {
    store,
    now,
    onSettled(delivery, { hold, retryAfterMs }) {
      if (hold && !retryAfterMs) tellOfStoppedWebhook(service, delivery);
      // Word of a webhook or a notice would need another of its own, without end.
      if (delivery.channel === "webhook" || !DRAWING_KINDS.includes(delivery.kind)) return;
      const { status, dueAt, revisionId } = delivery;
      const gone = status === "delivered" || (status === "accepted" && dueAt === undefined);
      if (gone) store.revisions.markSent(revisionId, now().toISOString());
      recordDelivery(service, delivery);
      tellOfFailure(service, delivery);
    },
  };
}

/** Call it within a transaction. */
export function queueDrawing(service: Records, delivery: Omit<NewDelivery, "uid" | "detail" | "createdAt">): Delivery {
  const createdAt = service.now().toISOString();
  const queued = service.store.deliveries.add({
    ...delivery,
    uid: randomUUID(),
    detail: "Waiting to be sent.",
    createdAt,
  });
  recordDelivery(service, queued);
  return queued;
}

function recordDelivery(service: Records, delivery: Delivery): void {
  const { id, revisionId, status, channel, kind, to, detail, rejected, createdBy: actor } = delivery;
  if (status === "sending") return;
  const data = {
    delivery: id,
    channel,
    to,
    detail,
    ...(kind === "reminder" && { kind }),
    ...(rejected.length > 0 && { rejected }),
  };
  recordEvent(service, revisionId, { type: `delivery.${status}`, actor, data });
}

/** Call it within the transaction that records the answer. */
export function followAnswer(service: Records, revision: Revision, decision: Decision): void {
  dropOutdatedDeliveries(service, revision.orderId);
  if (decision.method === "link") tellOfAnswer(service, revision, decision);
}

/** Call it within the transaction that revises or cancels the order. */
export function dropOutdatedDeliveries(service: Records, orderId: number): void {
  const records = deliveryRecordsOf(service);
  for (const delivery of service.store.deliveries.ofOrder(orderId)) dropIfOutdated(records, delivery);
}
