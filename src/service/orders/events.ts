import { randomUUID } from "node:crypto";
import { z } from "zod";
import { EVENT_TYPES, type OrderEvent } from "../../store/events.js";
import type { Records } from "../records.js";
import { updateListing } from "./listing.js";

export const eventTypeSchema = z.enum(EVENT_TYPES);

/** Call it within the transaction that makes the change, so that the event and its webhook cannot be lost. */
export function recordEvent(
  service: Records,
  revisionId: number,
  { type, actor, data = {} }: Pick<OrderEvent, "type" | "actor"> & { data?: OrderEvent["data"] },
): void {
  const { store, now, settings, running } = service;
  const at = now().toISOString();
  const eventId = store.events.add(revisionId, { type, actor, data, at });
  updateListing(service, revisionId);
  if (settings.webhook) {
    const to = new URL(settings.webhook.url).origin;
    const delivery = { uid: randomUUID(), revisionId, eventId, to, createdAt: at, createdBy: actor };
    store.deliveries.add({ ...delivery, channel: "webhook", detail: `Waiting to tell of ${type}.` });
  }
  if (settings.webhook || type === "delivery.queued") running?.outbox.pollNow();
}

/** `next` is always given: it is where to go on from, now or later. */
export function eventsAfter({ store }: Records, after: number, limit: number): { items: OrderEvent[]; next: number } {
  const items = store.events.after(after, limit);
  return { items, next: items.at(-1)?.id ?? after };
}
