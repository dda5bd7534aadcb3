import type { Revision } from "../../store/revisions.js";
import { recordEvent } from "../orders/events.js";
import type { Records } from "../records.js";
import { approvalsOf } from "./door-states.js";

/** For an order that becomes approved with no new decision. The event has what the last approval's had. */
export function recordFitToBuild(
  service: Records,
  revision: Revision,
  actor: string,
  cause: "note-accepted" | "carried-over" | "reinstated",
): void {
  const { name, comment, method, revision: approvedRevision } = approvalsOf(service, revision).at(-1)?.decision ?? {};
  recordEvent(service, revision.id, {
    type: "order.approved",
    actor,
    data: { name, comment, pdfSha256: revision.pdfSha256, method, cause, approvedRevision },
  });
}
