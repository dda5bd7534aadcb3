import { z } from "zod";
import { parseFileName } from "../../orders/file-name.js";
import { ATTENTIONS, type Attention, attentionSchema, STATUSES, type Status } from "../../orders/status.js";
import { cleanLine, either } from "../../orders/text.js";
import { partName } from "../../parts-library/folder.js";
import { startOfDay } from "../../shop/clock.js";
import type { Listing, ListingFilter } from "../../store/listings.js";
import type { Service } from "../service.js";

const DAY_MS = 86_400_000;

/** What people say around a name: "the Hendricks job". */
const FILLER = /(?<!\S)(the|that|for|from|at|of|jobs?|orders?|project|doors?|mrs?\.?|ms\.?)(?!\S)|['’]s(?!\S)/gi;

const TIME_ADVICE = "Write a date like 2026-12-18, or a time like 2026-12-18T14:05:00Z.";
const time = z.union([z.iso.date(TIME_ADVICE), z.iso.datetime({ offset: true, error: TIME_ADVICE })], TIME_ADVICE);

export const filterSchema = z.strictObject({
  q: z
    .string()
    .max(200)
    .optional()
    .describe(
      "The starts of words in the number, customer, contact, job, purchase order, marks, rooms, glass, hardware sets, makers, models or notes; the customer's email address, phone or fax number; or a drawing's file name.",
    ),
  status: z
    .string()
    .regex(
      new RegExp(`^(${STATUSES.join("|")})(,(${STATUSES.join("|")}))*$`),
      `Write ${either(STATUSES)}; or several, with commas.`,
    )
    .optional()
    .describe(`One of ${either(STATUSES)}; or several, with commas.`),
  attention: attentionSchema.optional().describe("Why the sales desk should look at it."),
  built: z
    .union([z.boolean(), z.stringbool()], "Write true or false.")
    .optional()
    .describe("Whether every door is marked as built."),
  part: z.string().max(100).optional().describe("A part that its latest revision uses."),
  from: time.optional().describe("Placed on or after this date, in the shop's zone, or this time."),
  to: time.optional().describe("Placed on or before this date, in the shop's zone, or this time."),
});

export type Filter = z.infer<typeof filterSchema>;

/** A listing; of an earlier revision if a file's name asked for that one. */
export type SearchResult = Listing & { readonly replacedBy?: string; readonly daysWaiting?: number };

/** Newest first. An order placed meanwhile neither repeats nor hides any other on a later page. */
export function searchOrders(
  service: Service,
  filter: Filter,
  { limit, cursor, withoutHidden }: { limit: number; cursor?: number; withoutHidden?: boolean },
): { items: SearchResult[]; next?: number } {
  const { q, status, attention, built, part, from, to } = filter;
  const rest: ListingFilter = {
    statuses: status?.split(",") as Status[] | undefined,
    attention,
    built,
    withoutHidden,
    part: part && partName(part),
    from: from && instantOf(service, from, 0),
    before: to && instantOf(service, to, 1),
  };
  const text = cleanLine(q ?? "");
  let found = byFileName(service, text, rest, cursor);
  if (found.length === 0) found = service.store.listings.find({ ...rest, text }, limit + 1, { below: cursor });
  // Read out over the phone, a name loses its extension.
  if (found.length === 0) found = byFileName(service, `${text}.pdf`, rest, cursor);
  const gist = text.replace(FILLER, "").trim();
  if (found.length === 0 && gist && gist !== text) {
    found = service.store.listings.find({ ...rest, text: gist }, limit + 1, { below: cursor });
  }
  const items = found
    .slice(0, limit)
    .map((item) => (item.replacedBy ? item : { ...item, daysWaiting: daysWaiting(service, item) }));
  return { items, next: found.length > limit ? items.at(-1)?.orderId : undefined };
}

/** Whole days since a revision that is still unanswered first reached the customer. */
export function daysWaiting(
  { now }: Service,
  { status, sentAt }: { status: Status; sentAt?: string | null },
): number | undefined {
  if (status !== "sent" || !sentAt) return undefined;
  return Math.max(0, Math.floor((now().getTime() - Date.parse(sentAt)) / DAY_MS));
}

/** The newest few orders for each reason that has any, the most pressing reason first. */
export function needingAttention(
  service: Service,
  limit: number,
): { attention: Attention; items: SearchResult[]; more: boolean }[] {
  return ATTENTIONS.map((attention) => {
    const { items, next } = searchOrders(service, { attention }, { limit, withoutHidden: true });
    return { attention, items: items.filter((item) => item.attention === attention), more: next !== undefined };
  }).filter(({ items }) => items.length > 0);
}

function byFileName({ store }: Service, text: string, filter: ListingFilter, below = Infinity): SearchResult[] {
  const named = parseFileName(text).flatMap(({ stem, letter }) =>
    store.listings.withStem(stem).map((id) => ({ id, letter })),
  );
  return named.flatMap(({ id, letter }) => {
    const revision = store.revisions.lettered(id, letter);
    const [listing] = store.listings.find(filter, 1, { least: id, below: Math.min(below, id + 1) });
    if (!revision || !listing) return [];
    const replacedBy = revision.letter === listing.revision ? undefined : listing.revision;
    return { ...listing, revisionId: revision.id, revision: revision.letter, status: revision.status, replacedBy };
  });
}

/** A date's or a time's start, or with `later` the start of the next. */
function instantOf({ settings }: Service, written: string, later: 0 | 1): string {
  const instant = written.includes("T") ? Date.parse(written) + later : startOfDay(written, later, settings.shop);
  // Times are compared as text, which holds only for years of four digits.
  return new Date(Math.min(instant, Date.UTC(9999, 11, 31))).toISOString();
}
