import type { Mail } from "../../delivery/mail.js";
import { fileName } from "../../orders/file-name.js";
import { formatDate } from "../../shop/clock.js";
import type { Delivery, Message } from "../../store/deliveries.js";
import type { Revision } from "../../store/revisions.js";
import { newsOf } from "../approval/confirm.js";
import { doorStatesOf, isApproved } from "../approval/door-states.js";
import { addLink } from "../approval/links.js";
import { plainDoorsOf } from "../approval/plain-doors.js";
import { approvalPdf } from "../approval/record.js";
import { unmetRequests } from "../approval/unmet-requests.js";
import { drawingOf, plotOf } from "../exports/drawings.js";
import { logoPicture } from "../logo/logo.js";
import type { Service } from "../service.js";
import { approvalEmail, LOGO_CID, MOST_LISTED, PICTURE_CID, signatureOf } from "./approval-email.js";

type Content = Omit<Mail, "from" | "to" | "uid">;

export async function emailOf(service: Service, delivery: Delivery): Promise<Mail> {
  const { revisionId, to, uid, message } = delivery;
  const revision = service.store.revisions.get(revisionId);
  const content = await (message
    ? messageContent(service, revision, message)
    : drawingContent(service, revision, delivery));
  return { ...content, from: senderOf(service), to: to.split(", "), uid };
}

export function senderOf({ settings: { mailFrom, shop } }: Service): Mail["from"] {
  return { name: mailFrom?.name || shop.company, address: mailFrom?.address ?? "doorsheet@localhost" };
}

async function messageContent(service: Service, revision: Revision, message: Message): Promise<Content> {
  // The approval may have been withdrawn while the message waited.
  const record = message.withRecord && isApproved(service, revision) && (await approvalPdf(service, revision));
  const paragraphs = [
    message.text,
    record && "The record of the approval is attached.",
    signatureOf(service.settings.shop),
  ];
  return {
    subject: message.subject,
    text: `${paragraphs.filter(Boolean).join("\n\n")}\n`,
    // So that an out-of-office reply does not answer it.
    headers: { "Auto-Submitted": "auto-generated" },
    attachments: record ? [record] : [],
  };
}

async function drawingContent(service: Service, revision: Revision, delivery: Delivery): Promise<Content> {
  const { store, jobs } = service;
  const { shop } = service.settings;
  const order = store.revisions.order(revision.id);
  // A door that a note holds is asked about too, since a new answer would release it.
  const open = doorStatesOf(service, revision).filter(({ answer }) => answer !== "approved");
  const waiting = order.doors.filter(({ mark }) => open.some((state) => state.mark === mark));
  const asked = waiting.length > 0 ? waiting : order.doors;
  const settled = order.doors.length - asked.length;

  const pdf = await drawingOf(service, revision, "pdf");
  const sheets = settled > 0 ? store.revisions.sheets(revision.id) : [];
  const shown = sheets.findIndex(({ door }) => door === asked[0]?.mark) + 1 || 1;
  const sheet = { packed: store.sheets.of(revision.id, [shown]), plot: plotOf(revision, pdf.name) };
  const picture = {
    name: fileName(revision.number, revision.letter, "png"),
    mediaType: "image/png",
    bytes: await jobs.run("picture", sheet, "quick"),
    cid: PICTURE_CID,
  };
  const { url, expiresAt } = await store.write(() => addLink(service, revision, delivery.createdBy, delivery));
  const logo = logoPicture(service);
  const content = approvalEmail({
    hasLogo: logo !== undefined,
    shop,
    order,
    doors: plainDoorsOf(service, revision, { ...order, doors: asked }, MOST_LISTED.doors),
    count: { asked: asked.length, settled },
    reminder: delivery.kind === "reminder",
    note: delivery.note,
    revision: revision.letter,
    approved: revision.status === "approved",
    news: newsOf(service, revision, delivery.to),
    unmet: unmetRequests(service, revision).slice(0, MOST_LISTED.changes),
    url,
    expires: formatDate(new Date(expiresAt), shop),
  });
  return { ...content, attachments: [pdf, picture, ...(logo ? [{ ...logo, cid: LOGO_CID }] : [])] };
}
