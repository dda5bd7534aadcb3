import type { Delivery } from "../store/deliveries.js";
import type { Outcome } from "./transport.js";

/** Seconds before the second attempt, the third, and so on: about a day in all. */
export const RETRY_SECONDS = [1, 3, 10, 30, 60, 300, 900, 1800, 3600, 7200, 14_400, 28_800, 28_800] as const;

/** A fax is asked after more and more slowly, within these bounds, for a day. */
const CHECK_MS = { least: 1000, most: 300_000, giveUp: 86_400_000 } as const;

const LONGEST_DETAIL = 500;

/** A delivery as it stands after an outcome. */
export function afterOutcome(delivery: Delivery, outcome: Outcome, now: Date): Delivery {
  const { status, detail, wait } = scheduled(delivery, outcome, now);
  const step = { at: now.toISOString(), status, detail: printable(detail) };
  const last = delivery.history.at(-1);
  const repeated = status === "accepted" && last?.status === status && last.detail === step.detail;
  return {
    ...delivery,
    status,
    detail: step.detail,
    dueAt: wait === undefined ? undefined : new Date(now.getTime() + wait).toISOString(),
    reference: status === "queued" ? undefined : (outcome.reference ?? delivery.reference),
    rejected: outcome.rejected ?? delivery.rejected,
    history: repeated ? delivery.history : [...delivery.history, step],
  };
}

/** One that was given its time before the clock was set back is due at once, rather than in years. */
export function isDue({ status, dueAt = "", history }: Delivery, now: Date): boolean {
  const wait = Date.parse(dueAt) - now.getTime();
  if (wait <= 0) return true;
  return status === "accepted" ? wait > CHECK_MS.most : (history.at(-1)?.at ?? "") > now.toISOString();
}

function scheduled(delivery: Delivery, outcome: Outcome, now: Date): Outcome & { wait?: number } {
  if (outcome.status === "queued") {
    const seconds = RETRY_SECONDS[Math.max(0, delivery.attempts - 1)];
    if (seconds !== undefined) return { ...outcome, wait: Math.max(seconds * 1000, outcome.retryAfterMs ?? 0) };
    return { status: "failed", detail: `Gave up after ${delivery.attempts} attempts. ${outcome.detail}` };
  }
  if (outcome.status !== "accepted" || outcome.reference === undefined) return outcome;
  const accepted = delivery.history[delivery.history.findLastIndex(({ status }) => status !== "accepted") + 1];
  const waited = accepted ? Math.abs(now.getTime() - Date.parse(accepted.at)) : 0;
  if (waited > CHECK_MS.giveUp) return { status: "unknown", detail: `No result came within a day. ${outcome.detail}` };
  return { ...outcome, wait: Math.min(CHECK_MS.most, Math.max(CHECK_MS.least, waited / 4)) };
}

/** A spam filter's reply may quote the approval link, and a detail is logged and shown to every role. */
function printable(detail: string): string {
  return detail
    .replace(/\/confirm\/[\w-]+/g, "/confirm/...")
    .replace(/\s+/g, " ")
    .slice(0, LONGEST_DETAIL);
}
