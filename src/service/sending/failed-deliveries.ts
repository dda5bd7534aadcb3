import type { Delivery } from "../../store/deliveries.js";
import type { Records } from "../records.js";

/** The order's emails and faxes that missed someone, and that nobody has yet sent again or dismissed. Oldest first. */
export function failedDeliveries({ store }: Records, orderId: number): Delivery[] {
  const all = store.deliveries.ofOrder(orderId).filter(({ channel }) => channel !== "webhook");
  const failed = all.filter((delivery, index) => {
    const later = all.slice(index + 1).filter(({ channel }) => channel === delivery.channel);
    // Recipients whom the mail server put off get a delivery of their own, under the same uid.
    const putOff = later.flatMap(({ uid, to }) => (uid === delivery.uid ? to.split(", ") : []));
    const refused =
      delivery.status === "accepted" && delivery.rejected.some(({ address }) => !putOff.includes(address));
    const missed = refused || delivery.status === "failed" || delivery.status === "unknown";
    // A reminder goes to those who had the drawing, so it does not make up for one that someone missed.
    const again = later.filter(
      ({ uid, kind }) => uid !== delivery.uid && (kind === "drawing" || kind === delivery.kind),
    );
    return missed && !again.some(succeeded);
  });
  const dismissed = failed.length > 0 ? store.events.dismissedDeliveries(orderId) : [];
  return failed.filter(({ id }) => !dismissed.includes(id));
}

function succeeded({ status, dueAt, rejected }: Delivery): boolean {
  return status === "delivered" || (status === "accepted" && dueAt === undefined && rejected.length === 0);
}
