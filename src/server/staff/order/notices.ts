// What stands between an order and the shop floor, each with the buttons that deal with it.

import { UNMET_HEADING } from "../../../service/approval/unmet-requests.js";
import { type Content, type Html, html } from "../../../service/html.js";
import type { DoorRow } from "../../../service/orders/door-rows.js";
import type { OrderDetails } from "../../../service/orders/order-details.js";
import type { Delivery } from "../../../store/deliveries.js";
import { orderPagePath, type PageContext, plural, timeOf, waitingWords } from "../layout.js";
import { unnamedNotice } from "../settings/unnamed-notice.js";
import { deliveryAccount, deliveryName } from "./delivery-words.js";
import { apiForm, revisionField } from "./forms.js";
import { changeList } from "./timeline.js";

const MOST_COMMENTS_SHOWN = 5;

/** @param writes whether the viewer may change the order */
export function notices(context: PageContext, view: OrderDetails, writes: boolean): Content {
  const { number, letter, latestLetter, status } = view.revision;
  const path = orderPagePath(number);
  if (letter !== latestLetter)
    return html`<p class="notice bad">This is an earlier revision. Do not build from it. <a href="${path}">See revision ${latestLetter}</a></p>`;
  if (status === "cancelled") {
    const reinstate = apiForm(view, "reinstate", "The order is reinstated.", html`<button>Reinstate</button>`);
    return notice("bad", "This order is cancelled", html`<p>Do not build it.</p>`, writes && reinstate);
  }
  const revise = html`<a class="button" href="${path}/edit">Revise</a>`;
  return [
    writes && unnamedNotice(context, view),
    answerNotices(view.doors, writes && [acceptForm(view), revise]),
    view.unmet.length > 0 && notice("warn", UNMET_HEADING, changeList(view.unmet, "request")),
    builtNotice(view),
    view.failedDeliveries.map((delivery) => failure(context, view, delivery, writes)),
    view.daysWaiting !== undefined && waiting(view, view.daysWaiting, writes),
  ];
}

/** What the customer said that still holds doors back. The editor shows it too. */
export function answerNotices(doors: readonly DoorRow[], noteActions?: Content): Content {
  const [noted, refused, withdrawn] = ["noted", "changes-requested", "withdrawn"].map((answer) =>
    doors.filter((door) => door.answer === answer),
  ) as [DoorRow[], DoorRow[], DoorRow[]];
  const which = (some: readonly DoorRow[]) =>
    some.length === 1 ? `door ${some[0]?.mark}` : `${some.length} of ${plural(doors.length, "door")}`;
  return [
    noted.length > 0 &&
      notice(
        "warn held",
        `${namesIn(noted)} approved with a note, which holds ${which(noted)}`,
        html`${comments(noted)}<p class="small">The drawing does not show the note. If it changes a door, revise the order. Accept it only if the doors are right as drawn.</p>`,
        noteActions,
      ),
    refused.length > 0 &&
      notice("warn", `${namesIn(refused)} asked for changes to ${which(refused)}`, comments(refused)),
    withdrawn.length > 0 &&
      notice(
        "bad",
        `The approval of ${which(withdrawn)} is withdrawn`,
        html`<p>Send the drawing again, or revise it, for a new answer.</p>`,
      ),
  ];
}

/** For the editor: what a new revision does to the doors that are approved or built. */
export function revisionNotice(doors: readonly DoorRow[]): Content {
  const approved = doors.filter(({ answer }) => answer === "approved");
  const built = doors.filter(({ builtAt }) => builtAt).length;
  const some = (count: number) =>
    doors.length === 1 ? "This door is" : `${count} of ${doors.length} doors ${count === 1 ? "is" : "are"}`;
  const rule = approved.every(({ fingerprint }) => fingerprint)
    ? "A door that changes needs approving again, and one that stays exactly as it is keeps its approval. The order's notes, its units and the customer's name are part of every door."
    : "After any change, every door needs approving again, since an earlier release drew this revision.";
  return [
    approved.length > 0 && html`<p class="notice info">${some(approved.length)} approved. ${rule}</p>`,
    built > 0 && html`<p class="notice warn">${some(built)} already built.</p>`,
  ];
}

/** The shop floor has made something other than what the customer now wants, or may want. */
function builtNotice({ doors, warnings }: OrderDetails): Content {
  const lines = [
    ...warnings.filter(({ code }) => code === "door-built").map(({ detail }) => detail),
    ...doors
      .filter(({ builtAt, answer }) => builtAt && answer !== "approved")
      .map(({ mark }) => `Door ${mark} is already built, and does not stand approved.`),
  ];
  return lines.length > 0 && notice("warn", "Already built", changeList(lines, "door"));
}

function notice(tone: string, title: string, body: Content, actions?: Content): Html {
  return html`<div class="notice banner ${tone}"><div><h2>${title}</h2>${body}</div>${actions && html`<div class="buttons">${actions}</div>`}</div>`;
}

function namesIn(doors: readonly DoorRow[]): string {
  return [...new Set(doors.map(({ decision }) => decision?.name))].join(" and ");
}

function comments(doors: readonly DoorRow[]): Content {
  const general = [...new Set(doors.flatMap(({ decision }) => decision?.comment ?? []))];
  const own = doors.flatMap(({ mark, comment }) =>
    comment ? html`<blockquote class="lines"><b>Door ${mark}:</b> <bdi>${comment}</bdi></blockquote>` : [],
  );
  const rest = own.slice(MOST_COMMENTS_SHOWN);
  return [
    general.map((comment) => html`<blockquote class="lines">${comment}</blockquote>`),
    own.slice(0, MOST_COMMENTS_SHOWN),
    rest.length > 0 && html`<details><summary>${plural(rest.length, "more comment")}</summary>${rest}</details>`,
  ];
}

function acceptForm(view: OrderDetails): Html {
  return apiForm(view, "accept-note", "The note is accepted.", [
    revisionField(view),
    html`<input type="hidden" name="version" value="${view.version}"><button>Accept the note</button>`,
  ]);
}

function failure(context: PageContext, view: OrderDetails, delivery: Delivery, writes: boolean): Html {
  const { id, channel, to, status, createdAt } = delivery;
  const outcome = status === "unknown" ? "may not have gone" : status === "failed" ? "failed" : "missed someone";
  const dismiss = html`<button aria-label="Dismiss the failed ${channel} to ${to}">Dismiss</button>`;
  return notice(
    "bad",
    `${deliveryName(delivery)} to ${to} ${outcome}`,
    html`<p>${deliveryAccount(delivery)}</p><p class="small">${timeOf(createdAt, context)}. This needs attention until you send it again by ${channel} and it gets through, or someone dismisses it.</p>`,
    writes && apiForm(view, `deliveries/${id}/dismiss`, "The failed delivery is dismissed.", dismiss),
  );
}

function waiting(view: OrderDetails, days: number, writes: boolean): Html {
  const opened = view.links.some(({ revision, openedAt }) => revision === view.revision.letter && openedAt);
  const { remindable } = view;
  const remind = apiForm(view, "reminders", "The reminder is queued.", [
    revisionField(view),
    html`<button>Remind</button>`,
  ]);
  const offered = writes && remindable !== undefined;
  return notice(
    "info",
    waitingWords(days, opened),
    offered && html`<p class="small">A reminder goes to ${remindable}.</p>`,
    offered && remind,
  );
}
