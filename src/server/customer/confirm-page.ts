import { newsHeading } from "../../service/approval/confirm.js";
import { inTurn, namesOf, type ReviewedDoor } from "../../service/approval/review.js";
import { UNMET_HEADING } from "../../service/approval/unmet-requests.js";
import { type Content, type Html, html } from "../../service/html.js";
import { doorSection, sharedNotes, sheetPicture } from "./door-section.js";
import { doorTable } from "./door-table.js";
import { answerSection, doorAnswer, doorChoice, form, LEAVE_FIELD } from "./forms.js";
import { customerPage, verdictPage } from "./layout.js";
import { orderStanding } from "./standing.js";
import { addressOf, doorAddress, isLarge, type View } from "./view.js";

const NOT_RECORDED = "Your answer was not recorded";

/** The page that a link opens. */
export function confirmPage(view: View): Html {
  const { order, doors, decision, news, home } = view;
  const large = isLarge(view);
  const waits = !decision && doors.some(({ answer }) => answer !== "approved");
  const rest = large ? [] : view.sheets.filter(({ door }) => door === undefined);
  const changed = doors.filter(({ changes }) => changes.length > 0);
  const changes = large
    ? [...view.otherChanges, ...(changed.length > 0 ? [`Changes to ${namesOf(changed)}`] : [])]
    : news?.changes;
  const body = html`${large ? doorTable(view) : doors.map((door) => doorSection(door, view, !decision && doors.length > 1 && doorChoice(door, view)))}
${sharedNotes(view)}
${rest.length > 0 && html`<section class="card"><h2>All doors</h2>${rest.map((sheet) => sheetPicture(sheet, view))}</section>`}
<p><a href="${home}/drawing.pdf">Open the drawing as a PDF</a></p>`;
  return linkPage(
    view,
    `Order ${order.number}`,
    waits ? "Please confirm your door drawing" : "Your door drawing",
    html`${waits && html`<p>Check the size, the hand and the hardware, then <a href="#answer">give your answer below</a>. This is what we will build.</p>`}
${doors.some(({ draft }) => draft) && html`<p class="notice warn">Your answers so far are saved, but we have not received them. <a href="#answer">Send them below.</a></p>`}
${orderStanding(view)}
${news && changeList(newsHeading(news), changes)}
${view.unmet.length > 0 && changeList(UNMET_HEADING, view.unmet)}
${decision ? body : form(home, [body, answerSection(view)])}`,
  );
}

/** One door of a large order. */
export function doorPage(view: View, door: ReviewedDoor): Html {
  const { order, decision, news } = view;
  const doors = inTurn(view.doors);
  const at = doors.indexOf(door);
  // While there is a note to lose, leaving the page goes through its form.
  const step = (to: number | "all" | undefined, text: string) => {
    if (to === undefined) return html`<span></span>`;
    return decision
      ? html`<a class="button" href="${addressOf(view, to)}">${text}</a>`
      : html`<button name="${LEAVE_FIELD}" value="${to}">${text}</button>`;
  };
  const steps = (label: string) =>
    html`<nav class="steps" aria-label="${label}">${step(doors[at - 1]?.place, "Previous")}${step("all", "All doors")}${step(doors[at + 1]?.place, "Next")}</nav>`;
  const body = html`${steps("Doors")}
${news && door.changes.length > 0 && changeList(newsHeading(news), door.changes)}
${doorSection(door, view)}`;
  return linkPage(
    view,
    `Door ${door.line.mark} · Order ${order.number}`,
    html`Door ${door.line.mark} <span class="quiet small">${at + 1} of ${doors.length}</span>`,
    decision ? [body, steps("Doors, again")] : form(doorAddress(view, door), [body, doorAnswer(door, view)]),
  );
}

function changeList(heading: string, changes: readonly string[] = []): Html {
  return html`<section class="notice warn"><h2>${heading}</h2><ul>${changes.map((change) => html`<li>${change}</li>`)}</ul></section>`;
}

/** It shows no drawing that was replaced or cancelled. */
function linkPage(view: View, title: string, heading: Content, content: Content): Html {
  const { order, revision, refused, unprinted } = view;
  const { letter, latestLetter, status } = revision;
  const unrecorded = refused ? `${NOT_RECORDED}. ` : "";
  if (status === "cancelled") {
    return verdictPage(view, "bad", `Order ${order.number} was cancelled`, `${unrecorded}There is nothing to approve.`);
  }
  if (letter !== latestLetter) {
    const text = `${unrecorded}This link is for revision ${letter} of order ${order.number}, which can no longer be approved. Use the link in our latest email, or ask us for it.`;
    return verdictPage(view, "warn", `This drawing was replaced by revision ${latestLetter}`, text);
  }
  const about = [`Order ${order.number}`, `Revision ${letter}`, order.customer.name, order.job];
  return customerPage(
    view,
    title,
    html`<h1>${heading}</h1>
<p class="quiet">${about.filter(Boolean).join(" · ")}</p>
${refusal(view)}
${unprinted.length > 0 && html`<p class="notice warn">The PDF, which is what you approve, cannot show some characters that this page shows, such as ${unprinted.join(" ")}. It has a box (□) in place of each. If they matter, ask us for a new drawing.</p>`}
${content}`,
  );
}

function refusal({ refused, decision }: View): Content {
  if (!refused) return undefined;
  const details = [...new Set(refused.faults.map(({ detail }) => detail))];
  const text = decision
    ? `${NOT_RECORDED}, because this drawing had already been answered. To change that, please contact us.`
    : html`${NOT_RECORDED}. ${details.join(" ")} <a href="#answer">Please complete it below.</a>`;
  return html`<p class="notice bad" role="alert">${text}</p>`;
}
