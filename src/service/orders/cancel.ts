import { recordFitToBuild } from "../approval/fit-to-build.js";
import { dropOutdatedDeliveries } from "../sending/delivery-records.js";
import type { Service } from "../service.js";
import { recordEvent } from "./events.js";
import { findOrder, findRevision, type OrderRecord } from "./find.js";

/** The order and its drawings stay. Cancelling it again changes nothing. */
export function cancelOrder(service: Service, number: string, actor: string, reason?: string): Promise<OrderRecord> {
  const { store, now } = service;
  return store.write(() => {
    const latest = findRevision(service, number);
    if (latest.status !== "cancelled") {
      store.revisions.cancel(latest.orderId, now().toISOString());
      recordEvent(service, latest.id, { type: "order.cancelled", actor, data: { reason } });
      dropOutdatedDeliveries(service, latest.orderId);
    }
    return findOrder(service, number);
  });
}

/** The order is again as it was, approvals and all. If it is not cancelled, nothing changes. */
export function reinstateOrder(service: Service, number: string, actor: string): Promise<OrderRecord> {
  return service.store.write(() => {
    const { id, orderId, status } = findRevision(service, number);
    if (status === "cancelled") {
      service.store.revisions.cancel(orderId, null);
      recordEvent(service, id, { type: "order.reinstated", actor });
      const revision = findRevision(service, number);
      if (revision.status === "approved") recordFitToBuild(service, revision, actor, "reinstated");
    }
    return findOrder(service, number);
  });
}
