import { BORDER, type Sheet } from "../../drawing/sheet.js";
import { letteredWidth, narrowed, textWidth } from "../../drawing/text.js";
import { chain, rotation, transformShape, translation } from "../../drawing/transform.js";
import { cleanLine } from "../../orders/text.js";
import { formatTime } from "../../shop/clock.js";
import type { Setting } from "../context.js";
import { LETTERING } from "../layout/layout.js";
import { write } from "../layout/lettering.js";

export interface FaxHeader {
  readonly sender: string;
  /** The sender's, not the recipient's. */
  readonly number: string;
  readonly sentAt: Date;
}

/** Above the border, and clear of the quarter inch at the paper's edge that faxes lose. */
const BASELINE = BORDER.height + 0.09;
const TWO_BASELINES = { upper: BORDER.height + 0.164, lower: BORDER.height + 0.05 } as const;
/** A4 has no such room above the border, so there the header runs up the left margin. */
const TO_LEFT_MARGIN = chain(translation(0, -BORDER.height), rotation(90));
const GAP = 0.3;
/** Letters that are narrowed further run together on a fax. */
const LEAST_WIDTH_FACTOR = 0.8;

/** The copy to fax. US rules (47 CFR 68.318(d)) ask for the sender, its number and the time in a top or bottom margin. */
export function withFaxHeader(
  sheets: readonly Sheet[],
  { sender, number, sentAt }: FaxHeader,
  { shop, typeface }: Pick<Setting, "shop" | "typeface">,
): Sheet[] {
  const beside = sheets[0]?.paper === "a4";
  const length = beside ? BORDER.height : BORDER.width;
  const name = write(`From ${cleanLine(sender)}`, [0, BASELINE], LETTERING.strong);
  const sent = [cleanLine(number), `Sent ${formatTime(sentAt, shop)}`].filter(Boolean);
  const detailsOf = (page: number) => [...sent, `Page ${page} of ${sheets.length}`].join("     ");
  const room = length - GAP - letteredWidth(detailsOf(sheets.length), LETTERING.body, typeface);
  const oneLine = room >= LEAST_WIDTH_FACTOR * textWidth(name, typeface);
  const ownLine = (text: string, baseline: number) =>
    narrowed(write(text, [0, baseline], LETTERING.caption), length, typeface);

  return sheets.map((sheet, i) => {
    const details = write(detailsOf(i + 1), [length, BASELINE], { align: "right", ...LETTERING.body });
    const header = oneLine
      ? [narrowed(name, room, typeface), details]
      : [ownLine(name.text, TWO_BASELINES.upper), ownLine(details.text, TWO_BASELINES.lower)];
    const placed = beside ? header.map((text) => transformShape(text, TO_LEFT_MARGIN)) : header;
    return { ...sheet, entities: [...sheet.entities, ...placed] };
  });
}
