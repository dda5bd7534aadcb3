// What the holder of a link is shown. Nothing here reads more than one stored door or sheet.

import { z } from "zod";
import { type PlainDoor, plainChange, plainDoor } from "../../door/plain-words.js";
import { VIEW_NAMES, type ViewName } from "../../drawing/sheet.js";
import { fileName } from "../../orders/file-name.js";
import { formatSize, toInches } from "../../orders/format-length.js";
import { type DoorLine, isSized, type Units } from "../../orders/order.js";
import { doorNames, foldCase } from "../../orders/text.js";
import type { Decision, DoorDecision } from "../../store/decisions.js";
import type { DoorAnswer } from "../../store/door-states.js";
import type { Revision, RevisionContent } from "../../store/revisions.js";
import { type Download, FORMATS } from "../exports/formats.js";
import { Refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { type Confirmation, type News, newsOf } from "./confirm.js";
import { doorStatesOf } from "./door-states.js";

export const viewNameSchema = z.enum(VIEW_NAMES);

export interface ReviewedDoor {
  /** In the order, from 1. */
  readonly place: number;
  readonly line: DoorLine;
  /** Whether it is drawn to scale, with an elevation and a plan. */
  readonly sized: boolean;
  readonly summary: string;

  readonly answer?: DoorAnswer;
  /** The decision that gave the answer, which may be of an earlier revision. */
  readonly by?: Decision;
  /** What that decision said of this door alone. */
  readonly remark?: string;
  /** Said through this link, and not yet sent. */
  readonly draft?: DoorDecision;
  /** Since the revision that the news is of. */
  readonly changes: readonly string[];
}

export interface Review extends Confirmation, RevisionContent {
  readonly doors: readonly ReviewedDoor[];
  readonly news?: News;
  /** The changes that are of no door that the order still has. */
  readonly otherChanges: readonly string[];
  /** Characters for which the PDF has a box. There may be more than these. */
  readonly unprinted: readonly string[];
  /** The same, of the answer in the record. */
  readonly unrecorded: readonly string[];
  /** A mail server has taken a receipt for the answer, or is about to be given one. */
  readonly receipt: boolean;
}

export function reviewOf(service: Service, confirmation: Confirmation): Review {
  const { store, jobs } = service;
  const { link, revision, decision } = confirmation;
  const content = store.revisions.content(revision.id);
  const news = newsOf(service, revision, link.sentTo);
  const states = new Map(doorStatesOf(service, revision).map((state) => [state.mark, state]));
  const ids = new Set([...states.values()].flatMap(({ decisionId }) => decisionId ?? []));
  const decisions = new Map([...ids].map((id) => [id, store.decisions.get(id)]));
  const remarks = new Map(
    [...decisions].flatMap(([id, { doors = [] }]) => doors.map(({ mark, comment }) => [`${id} ${mark}`, comment])),
  );
  const drafts = new Map(decision ? [] : store.links.draft(link.id).map((door) => [door.mark, door]));
  const changes = new Map(content.order.doors.map(({ mark }): [string, string[]] => [foldCase(mark), []]));
  for (const { door = "", detail } of news?.items ?? []) changes.get(foldCase(door))?.push(detail);

  const doors = content.order.doors.map((line, i): ReviewedDoor => {
    const { answer, decisionId = 0 } = states.get(line.mark) ?? {};
    return {
      place: i + 1,
      line,
      sized: isSized(line),
      summary: summaryOf(line, content.order.units),
      answer,
      by: decisions.get(decisionId),
      remark: remarks.get(`${decisionId} ${line.mark}`),
      draft: drafts.get(line.mark),
      changes: changes.get(foldCase(line.mark)) ?? [],
    };
  });
  // From the warning of the day, since the shop may have named another font since.
  const lacking = content.warnings.find(({ code }) => code === "missing-character")?.detail ?? "";
  const said = [...decisions.values()].flatMap(({ name, comment }) => [name, comment]).concat(...remarks.values());
  return {
    ...confirmation,
    ...content,
    doors,
    news,
    receipt: hasReceipt(service, confirmation),
    otherChanges: news?.items.filter(({ door = "" }) => !changes.has(foldCase(door))).map(plainChange) ?? [],
    unprinted: lacking.match(/(?<=\(U\+)[\dA-F]+/g)?.map((code) => String.fromCodePoint(Number(`0x${code}`))) ?? [],
    unrecorded: [...new Set(jobs.resources.typeface.missing(said.join("").replace(/\s/g, "")))],
  };
}

/** From the line alone, so that the table reads no stored door. */
function summaryOf(line: DoorLine, units: Units): string {
  const facts = isSized(line)
    ? [
        formatSize(toInches(line.width, units), toInches(line.height, units), units),
        line.sizeIs !== "opening" && line.sizeIs && `${line.sizeIs} size`,
        line.operation !== "swing" && line.operation,
        line.hand !== "none" && line.hand,
        line.leaves > 1 && `${line.leaves} leaves`,
      ]
    : [];
  return [line.title, ...facts, line.quantity > 1 && `quantity ${line.quantity}`].filter(Boolean).join(", ");
}

export function namesOf(doors: readonly ReviewedDoor[]): string {
  return doorNames(doors.map(({ line }) => line.mark));
}

function hasReceipt({ store, settings }: Service, { revision, decision }: Confirmation): boolean {
  const last = store.deliveries.ofOrder(revision.orderId, ["receipt"]).at(-1);
  if (!decision || !last || last.createdAt < decision.at) return false;
  return last.status === "accepted" || (Boolean(settings.smtpUrl) && ["queued", "sending"].includes(last.status));
}

/** The order to page through them in, which a draft does not change: changed, then the rest, then approved. */
export function inTurn(doors: readonly ReviewedDoor[]): ReviewedDoor[] {
  const rank = ({ answer, changes }: ReviewedDoor) => (answer === "approved" ? 2 : changes.length > 0 ? 0 : 1);
  return doors.toSorted((a, b) => rank(a) - rank(b));
}

export function doorAt({ doors }: Review, place: number): ReviewedDoor {
  const door = doors[place - 1];
  if (!door) throw new Refusal("not-found", "The order has no such door. Open the link in our email again.");
  return door;
}

export function inWords({ store }: Service, { revision, order }: Review, { line }: ReviewedDoor): PlainDoor {
  return plainDoor(line, order.units, store.doors.get(revision.id, line.mark));
}

/** Cut from the stored sheet, so that it is what was issued. */
export async function viewOf(
  { store, jobs }: Service,
  { id, number, letter }: Revision,
  sheet: number,
  view: ViewName,
): Promise<Download> {
  const bytes = await jobs.run("cropView", { packed: store.sheets.of(id, [sheet]), view }, "quick");
  if (!bytes) throw new Refusal("not-found", `The drawing has no ${view} on sheet ${sheet}.`);
  return { name: fileName(number, letter, "svg", `${sheet}-${view}`), mediaType: FORMATS.svg.mediaType, bytes };
}

/** Whether some doors of a print's revision are approved, and others are not. */
export function isPartlyApproved(service: Service, checkCode: string): boolean {
  const revision = service.store.revisions.withCheckCode(checkCode);
  const states = revision ? doorStatesOf(service, revision) : [];
  return new Set(states.map(({ answer }) => answer === "approved")).size > 1;
}
