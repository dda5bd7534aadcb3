import { corners } from "../drawing/box.js";
import type { Shape } from "../drawing/shapes.js";
import { BORDER, type Sheet } from "../drawing/sheet.js";
import { narrowed } from "../drawing/text.js";
import type { Typeface } from "../drawing/typeface.js";
import type { Order } from "../orders/order.js";
import { cleanLine, cleanLines } from "../orders/text.js";
import { formatTime } from "../shop/clock.js";
import type { Shop } from "../shop/shop.js";
import type { Setting } from "./context.js";
import { LETTERING } from "./layout/layout.js";
import { ruleAcross, type TextStyle, write } from "./layout/lettering.js";
import { drawRows, paragraph, type Row, rowsHeight } from "./layout/list.js";
import { PENS } from "./layout/pens.js";
import { codePointName } from "./proofread.js";
import { withApprovalStamp } from "./title/approval-box.js";

export interface ApprovalRecord {
  readonly order: Order;
  readonly revision: string;
  /** Each decision on which a door stands approved, oldest first. */
  readonly approvals: readonly Approval[];
  /** Says that the revision has since been replaced or cancelled. */
  readonly notice?: string;
}

export interface Approval {
  /** The one that was answered, which is earlier than the record's if the approval carried over. */
  readonly revision: string;
  /** The shop's name on the day. */
  readonly company: string;
  readonly doors: readonly { readonly mark: string; readonly comment?: string }[];
  /** Who let an approval as noted go to the shop floor. */
  readonly acceptances?: readonly { readonly by: string; readonly at: Date }[];
  readonly pdfName: string;
  readonly pdfSha256: string;
  readonly name: string;
  readonly comment?: string;
  readonly decidedAt: Date;
  readonly method: "link" | "staff";
  /** The name of the staff key. */
  readonly recordedBy?: string;
  /** The IP address. */
  readonly address: string;
  readonly userAgent?: string;
  /** Where the link was emailed. */
  readonly sentTo?: string;
}

/** One with no value is left out. */
type Fact = readonly [label: string, value: string | undefined, style?: TextStyle];

const TITLE = "Approval record";
const TITLE_LETTERING = { height: 0.18, bold: true } as const;
const FRAME = { left: 0, bottom: 0, right: BORDER.width, top: BORDER.height } as const;
const BODY = { left: 0.3, bottom: 0.15, right: BORDER.width - 0.3, top: BORDER.height - 0.62 } as const;
const BODY_WIDTH = BODY.right - BODY.left;
const TITLE_BASELINE = BORDER.height - 0.38;
const TITLE_RULE = BORDER.height - 0.56;
const SUBJECT_WIDTH = 6.4;
const LABEL_WIDTH = 1.45;
const LEAD = 0.04;

const DIVIDER: Row = { height: 0.14, draw: ([, y]) => [ruleAcross(BODY, y + 0.02)] };

/** The sheets, each stamped with its own door's approval, and then the record. */
export function* approvedSheets(
  sheets: Iterable<Sheet>,
  record: ApprovalRecord,
  setting: Pick<Setting, "shop" | "typeface">,
): Generator<Sheet> {
  const { approvals, revision } = record;
  const byMark = new Map(approvals.flatMap((approval) => approval.doors.map(({ mark }) => [mark, approval])));
  for (const sheet of sheets) {
    const approval = approvals.length === 1 ? approvals[0] : byMark.get(sheet.door ?? "");
    const lines = approval ? stampLines(approval, revision, setting) : ["Door by door", "See the approval record."];
    yield { ...sheet, entities: withApprovalStamp(sheet.entities, lines, setting.typeface) };
  }
  yield* approvalRecord(record, setting);
}

function stampLines(
  approval: Approval,
  revision: string,
  { shop, typeface }: Pick<Setting, "shop" | "typeface">,
): string[] {
  const remarks = [
    approval.revision !== revision && `On revision ${approval.revision}.`,
    approval.acceptances?.length && "As noted.",
  ];
  return [
    `By ${legible(cleanLine(approval.name), typeface)}`,
    `${approval.method === "link" ? "Online" : "Recorded"} ${formatTime(approval.decidedAt, shop)}`,
    [...remarks.filter(Boolean), "See the record."].join(" "),
  ];
}

/** The pages that follow the approved sheets as proof: one, unless the text needs more. */
export function approvalRecord(
  record: ApprovalRecord,
  { shop, typeface }: Pick<Setting, "shop" | "typeface">,
): Sheet[] {
  const notice = legible(record.notice ?? "", typeface);
  const sections = [
    notice ? paragraph({ text: notice, lead: 2 * LEAD, style: LETTERING.heading }, typeface)(BODY_WIDTH) : [],
    ...factsOf(record, shop).map((facts) => facts.flatMap((fact) => factRows(fact, typeface))),
  ].filter((rows) => rows.length > 0);

  const pages: Row[][] = [];
  for (const row of sections.flatMap((rows, i) => (i === 0 ? rows : [DIVIDER, ...rows]))) {
    const page = pages.at(-1);
    if (page && rowsHeight([...page, row]) <= BODY.top - BODY.bottom) page.push(row);
    else pages.push([row]);
  }
  return pages.map((rows, i) => {
    const subject = `Order ${record.order.number}, revision ${record.revision}. Record page ${i + 1} of ${pages.length}`;
    return {
      kind: "record",
      title: i === 0 ? TITLE : `${TITLE}, continued`,
      entities: [...heading(subject, typeface), ...drawRows(rows, [BODY.left, BODY.top])],
    };
  });
}

function heading(subject: string, typeface: Typeface): Shape[] {
  const corner = write(subject, [BODY.right, TITLE_BASELINE], { align: "right", ...LETTERING.body });
  return [
    { kind: "polyline", pen: PENS.border, points: corners(FRAME), closed: true },
    write(TITLE.toUpperCase(), [BODY.left, TITLE_BASELINE], TITLE_LETTERING),
    narrowed(corner, SUBJECT_WIDTH, typeface),
    ruleAcross(FRAME, TITLE_RULE, PENS.heavyRule),
  ];
}

/** In sections. */
function factsOf({ order, revision, approvals }: ApprovalRecord, shop: Shop): Fact[][] {
  return [
    [
      ["Order", `${order.number}, revision ${revision}`, LETTERING.strong],
      ["Customer", order.customer.name],
      ["Job", order.job],
      ["Customer PO", order.purchaseOrder],
      ["To check a file", HOW_TO_CHECK],
    ],
    ...approvals.map((approval) => approvalFacts(approval, revision, shop)),
  ];
}

/** The comments are last, so that however long they are, the proof stays together. */
function approvalFacts(record: Approval, revision: string, shop: Shop): Fact[] {
  const { decidedAt, doors, acceptances = [] } = record;
  const byLink = record.method === "link";
  const when = (at: Date) => `${formatTime(at, shop)} (${at.toISOString().slice(0, 19).replace("T", " ")} UTC)`;
  const carried = `From revision ${record.revision}, on which it was given. Revision ${revision} leaves these doors as they were.`;
  return [
    ["Approved by", cleanLine(record.name), LETTERING.strong],
    [doors.length === 1 ? "Door" : "Doors", doors.map(({ mark }) => mark).join(", ")],
    ["Carried over", record.revision === revision ? undefined : carried],
    ["Issued by", record.company],
    [byLink ? "When" : "When recorded", when(decidedAt)],
    [
      "How",
      byLink
        ? "On the approval page, by its private link. The name is as typed there."
        : "Recorded by the shop's staff. The time and address are those of their entry.",
    ],
    ["Recorded by", record.recordedBy],
    ["Link sent to", record.sentTo],
    ["IP address", record.address],
    [byLink ? "Browser" : "Program", record.userAgent],
    ["Approved file", record.pdfName],
    ["SHA-256", record.pdfSha256, LETTERING.strong],
    ...acceptances.map(({ by, at }): Fact => ["Note accepted", `By ${by}, ${when(at)}`]),
    ["Comment", record.comment],
    ...doors.map(({ mark, comment }): Fact => ["Door comment", comment && `${mark}: ${comment}`]),
  ];
}

const HOW_TO_CHECK = [
  "Take the approved file as it was issued, not this one, and compute its SHA-256. If the two match, it is unchanged.",
  "Windows: certutil -hashfile FILE SHA256        macOS: shasum -a 256 FILE        Linux: sha256sum FILE",
].join("\n");

/** Values keep to their own column, so that no line of one can pass for another fact. */
function factRows([label, value = "", style = LETTERING.body]: Fact, typeface: Typeface): readonly Row[] {
  const text = legible(value, typeface);
  if (!text) return [];
  return paragraph(
    { text, style, indent: LABEL_WIDTH, lead: LEAD, marker: (at) => [write(label, at)] },
    typeface,
  )(BODY_WIDTH);
}

/** A box in place of a letter would lose evidence, so a character that no font has is given by its number. */
function legible(text: string, typeface: Typeface): string {
  return cleanLines(text).replace(/[^\n]/gu, (character) =>
    typeface.missing(character).length > 0 ? `[${codePointName(character)}]` : character,
  );
}
