import type { PlainDoor } from "../../door/plain-words.js";
import type { Order } from "../../orders/order.js";
import type { Shop } from "../../shop/shop.js";
import { type News, newsHeading } from "../approval/confirm.js";
import { SHARED_NOTES } from "../approval/plain-doors.js";
import { UNMET_HEADING } from "../approval/unmet-requests.js";
import { html } from "../html.js";

/** A longer list belongs on the page, not in an email. */
export const MOST_LISTED = { doors: 10, changes: 30 } as const;

export const PICTURE_CID = "sheet@doorsheet";
export const LOGO_CID = "logo@doorsheet";

export interface EmailFacts {
  readonly shop: Shop;
  readonly hasLogo?: boolean;
  readonly order: Order;
  /** Those that are listed. */
  readonly doors: readonly PlainDoor[];
  /** How many door lines the email is about, and how many others need no answer. */
  readonly count: { readonly asked: number; readonly settled: number };
  readonly reminder: boolean;
  readonly note?: string;
  readonly revision: string;
  readonly approved: boolean;
  readonly news?: News;
  /** Earlier requests for changes that this revision does not meet. */
  readonly unmet: readonly string[];
  readonly url: string;
  /** As the shop writes dates. */
  readonly expires: string;
}

type Section = Pick<PlainDoor, "heading" | "facts">;

interface Wording {
  readonly greeting: string;
  readonly request: string;
  readonly action: string;
  readonly lists: readonly { readonly heading: string; readonly items: readonly string[] }[];
  readonly sections: readonly Section[];
  readonly more?: string;
  readonly closing: string;
  readonly signature: string;
}

/** The email to the customer. */
export function approvalEmail(facts: EmailFacts): { subject: string; text: string; html: string } {
  const { order, revision, approved, reminder } = facts;
  const wording = wordingOf(facts);
  return {
    subject: `${reminder ? "Reminder. " : ""}${approved ? "Approved drawing" : "Please confirm"}: door order ${order.number}, revision ${revision}`,
    text: asText(facts, wording),
    html: asHtml(facts, wording),
  };
}

function wordingOf(facts: EmailFacts): Wording {
  const { shop, order, doors, count, reminder, revision, approved, news, unmet, expires } = facts;
  const drawing = `the drawing for order ${order.number}${order.job ? ` (${order.job})` : ""}, revision ${revision}`;
  const changes = news?.changes ?? [];
  const unlisted = { doors: count.asked - MOST_LISTED.doors, changes: changes.length - MOST_LISTED.changes };
  const listed = [
    ...changes.slice(0, MOST_LISTED.changes),
    ...(unlisted.changes > 0 ? [`And ${unlisted.changes} more.`] : []),
  ];
  const opening = reminder ? `We are still waiting for your answer to ${drawing}.` : `Here is ${drawing}.`;
  const settled = `You have already approved ${count.settled === 1 ? "1 door, which is" : `${count.settled} doors, which are`} as before.`;
  const check =
    count.settled > 0
      ? `${settled} Please check only ${count.asked === 1 ? "the door" : `the ${count.asked} doors`} below:`
      : "Please check";
  return {
    greeting: `Hello ${order.customer.contact ?? order.customer.name},`,
    request: approved
      ? `Here is ${drawing}. It has been approved, so there is nothing that you need to do.`
      : `${opening} ${check} the size, the hand and the hardware, since this is what we will build.`,
    action: approved ? "See the drawing" : "Approve or ask for changes",
    lists: [
      ...(news ? [{ heading: newsHeading(news), items: listed }] : []),
      ...(unmet.length > 0 ? [{ heading: UNMET_HEADING, items: unmet }] : []),
    ],
    sections: sectionsOf(order, doors),
    more: unlisted.doors > 0 ? `And ${unlisted.doors} more, in the drawing.` : undefined,
    closing: `The link works until ${expires}. The drawing is also attached${approved ? "." : ", if you would rather sign it and send it back."}`,
    signature: signatureOf(shop),
  };
}

/** The doors with their notes, numbered as on the sheets. The order's own are given once. */
function sectionsOf(order: Order, doors: readonly PlainDoor[]): Section[] {
  const numbered = (notes: readonly string[], before: number) =>
    notes.map((note, i) => [`Note ${before + i + 1}`, note] as const);
  const shared = numbered(order.notes, 0);
  const several = order.doors.length > 1;
  return [
    ...(several && shared.length > 0 ? [{ heading: SHARED_NOTES, facts: shared }] : []),
    ...doors.map(({ heading, facts, line }) => ({
      heading,
      facts: [...facts, ...(several ? [] : shared), ...numbered(line.notes, shared.length)],
    })),
  ];
}

export function signatureOf({ company, phone, fax }: Shop): string {
  return [company, phone && `Phone ${phone}`, fax && `Fax ${fax}`].filter(Boolean).join(" · ");
}

function asText({ note, url }: EmailFacts, wording: Wording): string {
  const paragraphs = [
    wording.greeting,
    note,
    wording.request,
    ...wording.lists.map(({ heading, items }) => [`${heading}:`, ...items.map((item) => `- ${item}`)].join("\n")),
    `${wording.action}:\n${url}`,
    ...wording.sections.map(({ heading, facts }) =>
      [
        heading,
        ...facts.map((fact) => `  ${fact.join(fact[1].includes("\n") ? ":\n" : ": ").replaceAll("\n", "\n    ")}`),
      ].join("\n"),
    ),
    wording.more,
    wording.closing,
    wording.signature,
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** Styles are inline, since mail programs drop style sheets. */
function asHtml({ shop, hasLogo, note, url }: EmailFacts, wording: Wording): string {
  const section = ({ heading, facts }: Section) => html`
    <h2 style="font-size:17px;margin:20px 0 4px">${heading}</h2>
    <table role="presentation" style="border-collapse:collapse;font:inherit">
      ${facts.map(([caption, value]) => html`<tr><td style="color:#555;padding:2px 14px 2px 0;vertical-align:top">${caption}</td><td style="padding:2px 0">${value.split("\n").map((line) => html`<div dir="auto" style="text-align:left">${line}</div>`)}</td></tr>`)}
    </table>`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"></head>
<body style="margin:0;background:#fff"><div style="max-width:640px;padding:16px;font:16px/1.5 Arial,sans-serif;color:#111">
  ${hasLogo && html`<img src="cid:${LOGO_CID}" alt="${shop.company}" style="max-width:248px;max-height:64px">`}
  <p>${wording.greeting}</p>
  ${note && html`<p style="border-left:3px solid #14594a;padding-left:12px">${note.split("\n").map((line) => html`<span dir="auto">${line}</span><br>`)}</p>`}
  <p>${wording.request}</p>
  ${wording.lists.map(({ heading, items }) => html`<div style="background:#fff6dc;padding:12px 16px"><b>${heading}</b><ul style="margin:4px 0 0;padding-left:20px">${items.map((item) => html`<li><span dir="auto">${item}</span></li>`)}</ul></div>`)}
  <p style="margin:24px 0"><a href="${url}" style="background:#14594a;color:#fff;font-weight:bold;padding:12px 20px;border-radius:6px;text-decoration:none;display:inline-block">${wording.action}</a></p>
  <img src="cid:${PICTURE_CID}" alt="A sheet of the drawing" width="640" style="width:100%;max-width:640px;border:1px solid #ddd">
  ${wording.sections.map(section)}
  ${wording.more && html`<p>${wording.more}</p>`}
  <p style="margin-top:24px">${wording.closing}</p>
  <p dir="auto" style="color:#555;text-align:left">${wording.signature}</p>
</div></body></html>`.toString();
}
