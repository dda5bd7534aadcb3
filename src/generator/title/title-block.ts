import type { Text } from "../../drawing/shapes.js";
import type { Attribute, Entity, PaperName } from "../../drawing/sheet.js";
import { ASCENT, DESCENT, letteredWidth, wrapText } from "../../drawing/text.js";
import { applyMatrix, rotation } from "../../drawing/transform.js";
import type { Typeface } from "../../drawing/typeface.js";
import type { Warning } from "../../orders/faults.js";
import type { Part } from "../../parts-library/part.js";
import { TITLE_BLOCK_PART, TITLE_TAGS, type TitleTag } from "../../parts-library/title-tags.js";
import { formatDate } from "../../shop/clock.js";
import type { Shop } from "../../shop/shop.js";
import type { Context } from "../context.js";
import { defaultAttribute, type Inserts } from "../inserts.js";
import { withPrintableWeight } from "../layout/pens.js";
import type { Notes } from "../tables/notes.js";
import { type PlacedLogo, placeLogo } from "./logo.js";
import { paperFor } from "./paper.js";
import { type Cell, SIDE_MARGIN, smallestIn, titleCells } from "./title-cells.js";

/** Inches kept clear of a cell's top and bottom. */
const END_MARGIN = 0.01;
/** From baseline to baseline, in capital heights. */
const PITCH = 1.4;
/** No title block needs this tag. On Letter it keeps the value that its file gives it. */
const PAPER_TAG = "PAPER";

export const NO_ROOM_FOR_LOGO: Warning = {
  code: "logo-left-out",
  pointer: "",
  detail:
    "The title block has no room for the logo beside the company's name, so drawings leave it out. Use a shorter name, a less wide logo, or a title block with a larger COMPANY cell.",
};

export function companyValues({ company, phone, fax }: Shop) {
  return { COMPANY: company, CONTACT: [phone && `Tel ${phone}`, fax && `Fax ${fax}`].filter(Boolean).join("   ") };
}

interface Filled {
  readonly attribute: Attribute;
  /** What shows when the attribute cannot: an attribute is a single line, and always holds the whole value. */
  readonly loose: readonly Text[];
}

/** The title block part with some of its fields filled in. */
export class TitleBlock {
  private constructor(
    private readonly part: Part<"fixed">,
    private readonly typeface: Typeface,
    private readonly paper: PaperName,
    readonly logo: PlacedLogo | undefined,
    private readonly filled: readonly Filled[],
  ) {}

  /** With the values that all of an order's sheets share. */
  static forOrder({ order, shop, revision, library, typeface, logo }: Context, notes: Notes): TitleBlock {
    const values = {
      ...companyValues(shop),
      ORDER: order.number,
      CUSTOMER: order.customer.name,
      JOB: order.job ?? "",
      PO: order.purchaseOrder ?? "",
      DRAWN_BY: order.drawnBy ?? "",
      DATE: order.date ?? formatDate(revision.issuedAt, shop),
      REV: revision.letter,
    };
    const part = library.part(TITLE_BLOCK_PART, "fixed");
    const placed = logo && placeLogo(logo, part, values, typeface);
    return new TitleBlock(part, typeface, paperFor({ order, shop }), placed, []).with(values, notes);
  }

  /** A value too long for its cell goes to `notes`; with none to go to, it is made as small as it must be. */
  with(values: Partial<Record<TitleTag, string>>, notes?: Notes): TitleBlock {
    const { cells } = this.logo ?? titleCells(this.part, this.typeface);
    const filled = (Object.entries(values) as [TitleTag, string][]).flatMap(([tag, value]): Filled[] => {
      const own = value ? cells.filter(({ field }) => field.tag.toUpperCase() === tag) : [];
      if (own.length === 0) return [{ attribute: { tag, value }, loose: [] }];
      return own.map((cell) => {
        const lines = shrinkOrWrap(value, cell, this.typeface) ?? [
          squeeze(notes?.refer(TITLE_TAGS[tag], value) ?? value, cell, this.typeface),
        ];
        const [shown] = lines;
        return lines.length === 1 && shown?.text === value
          ? { attribute: { tag, value, shown }, loose: [] }
          : { attribute: { tag, value }, loose: lines };
      });
    });
    return new TitleBlock(this.part, this.typeface, this.paper, this.logo, [...this.filled, ...filled]);
  }

  draw(inserts: Inserts): Entity[] {
    const others = this.part.fields
      .filter(({ tag }) => !Object.hasOwn(TITLE_TAGS, tag.toUpperCase()))
      .map((field) =>
        this.paper === "a4" && field.tag.toUpperCase() === PAPER_TAG
          ? { ...field, text: { ...field.text, text: "A4" } }
          : field,
      );
    const attributes = [...this.filled.map(({ attribute }) => attribute), ...others.map(defaultAttribute)];
    return [
      inserts.fixed(this.part, attributes),
      ...this.filled.flatMap(({ loose }) => loose),
      ...(this.logo ? [this.logo.fill] : []),
    ];
  }
}

/** Shrinks the value as far as a fax allows, then wraps it. */
function shrinkOrWrap(value: string, cell: Cell, typeface: Typeface): Text[] | undefined {
  const smallest = smallestIn(cell);
  const single = squeeze(value, cell, typeface);
  if (single.height >= smallest) return [single];

  const lines = wrapText(value, { ...cell.field.text, height: smallest }, widthIn(cell), typeface);
  const drop = (lines.length - 1) * PITCH * smallest;
  const highest = cell.room.top - END_MARGIN - ASCENT * smallest;
  const lowest = cell.room.bottom + END_MARGIN + DESCENT * smallest + drop;
  if (lowest > highest || lines.length === 1) return undefined;
  const first = Math.min(highest, Math.max(lowest, cell.at[1]));
  return lines.map((text, i) => lineIn(cell, text, smallest, first - i * PITCH * smallest));
}

/** On one line, however small that makes it. */
function squeeze(text: string, cell: Cell, typeface: Typeface): Text {
  const own = cell.field.text;
  const scale = Math.min(1, widthIn(cell) / letteredWidth(text, own, typeface));
  return lineIn(cell, text, own.height * scale, cell.at[1]);
}

function lineIn({ field, at }: Cell, text: string, height: number, baseline: number): Text {
  const turned = applyMatrix(rotation(field.text.rotation ?? 0), [at[0], baseline]);
  return withPrintableWeight({ ...field.text, text, height, at: turned });
}

function widthIn({ field, at, room }: Cell): number {
  const [before, after] = [at[0] - room.left - SIDE_MARGIN, room.right - SIDE_MARGIN - at[0]];
  const width = { left: after, right: before, center: 2 * Math.min(before, after) }[field.text.align ?? "left"];
  return Math.max(width, SIDE_MARGIN);
}
