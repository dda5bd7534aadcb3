import { SHARED_NOTES } from "../../service/approval/plain-doors.js";
import type { ReviewedDoor } from "../../service/approval/review.js";
import { type Content, type Html, html } from "../../service/html.js";
import type { SheetSummary } from "../../store/revisions.js";
import { doorStanding } from "./standing.js";
import { isLarge, type View } from "./view.js";

const VIEWS = { elevation: "Elevation: seen from outside", plan: "Plan: seen from above" } as const;

/** One door: where it stands, its two views, its facts, its sheets, and then `controls`. */
export function doorSection(door: ReviewedDoor, view: View, controls?: Content): Html {
  const { order, warnings, home } = view;
  const { line, answer, draft, remark, changes } = door;
  const { heading, facts } = view.wordsOf(door);
  // These are the shop's concern, and are not printed on the sheet either.
  const advice = warnings.filter(
    ({ door, code }) => door === line.mark && !/^part-|^fire-set-undefined$|^door-built$/.test(code),
  );
  const sheets = view.sheets.filter(({ door }) => door === line.mark);
  // Where several doors share a page, it gives the order's notes once.
  const notes = [...(view.doors.length === 1 || isLarge(view) ? order.notes : []), ...line.notes];
  const figure = ([name, caption]: [string, string]) => {
    const source = `${home}/sheets/${sheets[0]?.number}/${name}`;
    return html`<figure class="${name}"><figcaption>${caption}</figcaption><a href="${source}"><img src="${source}" alt="The ${name} of door ${line.mark}. Open it to enlarge it." loading="lazy"></a></figure>`;
  };
  return html`<section class="card" id="door-${door.place}">
  <h2>${heading}</h2>
  ${(answer || draft || changes.length > 0) && html`<p>${changes.length > 0 && html`<span class="tag warn">Changed</span> `}${(answer || draft) && doorStanding(door, view)}</p>`}
  ${remark && html`<p class="lines">Note with the answer: <bdi>${remark}</bdi></p>`}
  ${
    door.sized &&
    html`<div class="views">${Object.entries(VIEWS).map(figure)}</div>
  <p class="quiet small">Any circled numbers are the items in the sheet's hardware list.</p>`
  }
  <dl class="facts">
    ${facts.map(([caption, value]) => html`<dt>${caption}</dt><dd class="lines">${value}</dd>`)}
    ${notes.length > 0 && html`<dt>Notes</dt><dd>${notes.map(noteText)}</dd>`}
    ${advice.length > 0 && html`<dt>Please check</dt><dd>${advice.map(({ detail }) => html`<p>${detail}</p>`)}</dd>`}
  </dl>
  <div${door.sized && html` class="small-sheets"`}>${sheets.map((sheet) => sheetPicture(sheet, view))}</div>
  ${controls}
</section>`;
}

/** On the page where several doors are answered, since a customer may approve them without opening any. */
export function sharedNotes({ order: { notes }, doors }: View): Content {
  if (doors.length === 1 || notes.length === 0) return undefined;
  return html`<section class="card"><h2>${SHARED_NOTES}</h2>${notes.map(noteText)}</section>`;
}

function noteText(note: string): Html {
  return html`<p class="lines">${note}</p>`;
}

export function sheetPicture({ number, title }: SheetSummary, { home }: View): Html {
  const source = `${home}/sheets/${number}`;
  return html`<a class="sheet" href="${source}"><img src="${source}" alt="Sheet ${number}: ${title}" width="1100" height="850" loading="lazy"><span>Enlarge sheet ${number}</span></a>`;
}
