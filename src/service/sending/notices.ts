// Receipts to the customer and notices to the shop. Call each function within the transaction of its cause.

import { randomUUID } from "node:crypto";
import { parseMailbox } from "../../delivery/addresses.js";
import { doorNames } from "../../orders/text.js";
import { formatDate } from "../../shop/clock.js";
import type { Decision } from "../../store/decisions.js";
import type { Delivery, Message } from "../../store/deliveries.js";
import type { Revision } from "../../store/revisions.js";
import { doorStatesOf } from "../approval/door-states.js";
import type { Records } from "../records.js";

const ANSWERS = {
  approved: { heading: "Approved", customer: "Every door is approved.", shop: "Every door may be built." },
  noted: {
    heading: "Approved with a note, on hold",
    customer:
      "Your note is not on the drawing, so the doors that it bears on are on hold. We will not build them until we have accepted the note or you have approved a corrected drawing.",
    shop: "The doors with a note are on hold. Accept the note, or revise the order.",
  },
  "changes-requested": {
    heading: "Changes requested",
    customer: "We will not build the doors that need changes until you have approved them.",
    shop: "Revise the order, and send it again.",
  },
} as const;

export function tellOfAnswer(service: Records, revision: Revision, decision: Decision): void {
  const states = doorStatesOf(service, revision);
  const groups = (["changes-requested", "noted", "approved"] as const)
    .map((answer) => ({
      ...ANSWERS[answer],
      answer,
      marks: states.filter((state) => state.answer === answer).map(({ mark }) => mark),
    }))
    .filter(({ marks }) => marks.length > 0);
  const approved = states.every(({ answer }) => answer === "approved");
  const meanings = groups.filter(({ answer }) => approved || answer !== "approved");
  const { customer } = service.store.revisions.order(revision.id);
  const said = [
    `${decision.name} answered ${titleOf(revision)}, for ${customer.name}, on ${formatDate(new Date(decision.at), service.settings.shop)}.`,
    groups
      .map(({ heading, marks }) => `${heading}: ${marks.length === 1 ? "door" : "doors"} ${marks.join(", ")}`)
      .join("\n"),
    ...(decision.comment ? [`Comment:\n${quoted(decision.comment)}`] : []),
    ...(decision.doors ?? []).flatMap(({ mark, comment }) => (comment ? `On door ${mark}:\n${quoted(comment)}` : [])),
  ];
  const subject = `${groups[0]?.heading}: ${titleOf(revision)}`;
  const receipt = [
    "Thank you. We have your answer.",
    ...said,
    ...meanings.map((each) => each.customer),
    "If this is not what you meant, tell us at once.",
  ];
  queue(service, revision, "receipt", decision.sentTo ?? parseMailbox(customer.email ?? "")?.address, {
    subject: `Your answer. ${subject}`,
    text: receipt.join("\n\n"),
    withRecord: approved,
  });
  const built = states.filter(({ builtAt }) => builtAt).map(({ mark }) => mark);
  tellShop(service, revision, subject, [
    ...said,
    ...meanings.map((each) => each.shop),
    ...(built.length > 0 ? [`Already built: ${doorNames(built)}.`] : []),
  ]);
}

/** Does nothing unless the drawing may have missed someone for good. */
export function tellOfFailure(service: Records, { revisionId, status, channel, to, detail, rejected }: Delivery): void {
  const refused = status === "accepted" ? rejected.filter(({ reply }) => reply.startsWith("5")) : [];
  if (status !== "failed" && status !== "unknown" && refused.length === 0) return;
  const revision = service.store.revisions.get(revisionId);
  const missed = refused.map(({ address }) => address).join(", ") || to;
  const [heading, verb] =
    status === "unknown" ? ["Perhaps not delivered", "may not have reached"] : ["Not delivered", "did not reach"];
  tellShop(service, revision, `${heading}: ${titleOf(revision)}`, [
    `The ${channel} of ${titleOf(revision)}, ${verb} ${missed}.`,
    detail,
  ]);
}

export function tellOfStoppedWebhook(service: Records, { revisionId, to, detail }: Delivery): void {
  tellShop(service, service.store.revisions.get(revisionId), `Webhooks to ${to} have stopped`, [detail]);
}

function tellShop(service: Records, revision: Revision, subject: string, paragraphs: readonly string[]): void {
  const { shop, publicUrl } = service.settings;
  const page = `${publicUrl ?? service.running?.address}/orders/${encodeURIComponent(revision.number)}`;
  queue(service, revision, "notice", shop.email, {
    subject,
    text: [...paragraphs, `The order:\n${page}`].join("\n\n"),
  });
}

function queue(
  { store, now, running }: Records,
  { id }: Revision,
  kind: "receipt" | "notice",
  to: string | undefined,
  message: Message,
): void {
  if (!to) return;
  const made = { uid: randomUUID(), createdAt: now().toISOString(), createdBy: "Doorsheet" };
  store.deliveries.add({ ...made, revisionId: id, channel: "email", kind, to, message, detail: "Waiting to be sent." });
  running?.outbox.pollNow();
}

function titleOf({ number, letter }: Revision): string {
  return `door order ${number}, revision ${letter}`;
}

/** So that nothing that a customer types can pass for our own words. */
function quoted(text: string): string {
  return text.replace(/^/gm, "> ");
}
