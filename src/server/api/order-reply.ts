import type { FastifyReply } from "fastify";
import { z } from "zod";
import { statusSchema } from "../../orders/status.js";
import { answerSchema } from "../../service/approval/decide.js";
import { FORMAT_NAMES, FORMATS, type FormatName } from "../../service/exports/formats.js";
import type { OrderRecord } from "../../service/orders/find.js";
import type { Revision } from "../../store/revisions.js";
import { normalOrder, timeSchema, warningSchema } from "./schemas.js";

const formatLinks = Object.fromEntries(FORMAT_NAMES.map((format) => [format, z.string()]));

const linksSchema = z
  .object({
    self: z.string(),
    revisions: z.string(),
    zip: z.string(),
    ...(formatLinks as Record<FormatName, z.ZodString>),
  })
  .meta({
    id: "Links",
    description: "Paths on this server. Drawings are of this revision; one-sheet formats lead to its first sheet.",
  });

export const decisionSchema = z
  .object({
    decision: answerSchema.shape.decision,
    name: z.string(),
    comment: z.string().optional(),
    doors: z
      .array(z.object({ mark: z.string(), decision: answerSchema.shape.decision, comment: z.string().optional() }))
      .optional()
      .describe("Those that have an answer of their own."),
    at: timeSchema,
    method: z.enum(["link", "staff"]).describe("By the customer through a link, or recorded by staff."),
    recordedBy: z.string().optional().describe("The name of the staff's key."),
    address: z.string().describe("The IP address that it came from."),
    userAgent: z.string().optional(),
    sentTo: z.string().optional().describe("Where the link was emailed."),
    pdfSha256: z.string().describe("Of the PDF that was answered."),
  })
  .meta({ id: "Decision" });

export const orderReplySchema = z
  .object({
    order: normalOrder,
    revision: z.string(),
    status: statusSchema,
    built: z.boolean().describe("Every door is marked as built."),
    noteHeld: z
      .boolean()
      .describe("A door is approved as noted, and reads as `changes-requested` until staff accept the note."),
    version: z
      .string()
      .describe("As `If-Match`, in double quotes, it makes a PUT fail if the order was revised or answered since."),
    replacedBy: z.string().optional().describe("The latest revision, if this is not it."),
    issuedAt: timeSchema,
    paper: z.string().describe("What this revision was drawn for: `letter` or `a4`."),
    decision: decisionSchema.optional(),
    sheets: z.array(
      z.object({
        number: z.int(),
        kind: z
          .string()
          .describe("`door`, `continuation` or `schedule`. A `continuation` with no `door` holds the order's notes."),
        title: z.string(),
        door: z.string().optional().describe("The mark of the door line that it shows."),
      }),
    ),
    warnings: z.array(warningSchema),
    links: linksSchema,
  })
  .meta({ id: "StoredOrder", description: "An order at one revision. Its ETag is the revision's letter." });

export function orderPath(number: string): string {
  return `/v1/orders/${encodeURIComponent(number)}`;
}

/** Sets the ETag, and gives the body. */
export function orderReply(
  reply: FastifyReply,
  { revision, ...content }: OrderRecord,
): z.infer<typeof orderReplySchema> {
  const { letter, latestLetter, status, issuedAt, paper } = revision;
  reply.header("etag", `"${letter}"`);
  return {
    ...content,
    revision: letter,
    status,
    replacedBy: letter === latestLetter ? undefined : latestLetter,
    issuedAt,
    paper,
    links: linksOf(revision, content.sheets.length),
  };
}

function linksOf({ number, letter }: Revision, sheets: number): z.infer<typeof linksSchema> {
  const self = orderPath(number);
  const drawings = FORMAT_NAMES.map((format) => {
    const sheet = FORMATS[format].oneSheet && sheets > 1 ? "&sheet=1" : "";
    return [format, `${self}/drawing.${format}?revision=${letter}${sheet}`];
  });
  const zip = `${self}/drawing.zip?revision=${letter}`;
  return { self, revisions: `${self}/revisions`, zip, ...(Object.fromEntries(drawings) as Record<FormatName, string>) };
}
