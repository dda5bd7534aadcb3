import type { Door, Hardware, ListedItem } from "../../door/door.js";
import { describeItem, itemOf } from "../../door/hardware/wording.js";
import type { Point } from "../../drawing/shapes.js";
import { letteredWidth } from "../../drawing/text.js";
import type { Typeface } from "../../drawing/typeface.js";
import { formatLength } from "../../orders/format-length.js";
import type { HardwareItem } from "../../orders/order.js";
import { BALLOON_RADIUS, LETTERING } from "../layout/layout.js";
import { balloon, centered, write } from "../layout/lettering.js";
import { type List, paragraph } from "../layout/list.js";

/** From the table's left edge. */
const QUANTITY_AT = 0.42;
const HEADING_WIDTH = 2.1;
const ITEM_AT = 0.64;
const LEAD = 0.07;
/** An item that is not drawn has no balloon to make room for. */
const LISTED_LEAD = 0.03;

/** @param dimensioned the heights that the elevation shows; the table gives the others */
export function hardwareTable(door: Door, dimensioned: ReadonlySet<number>, typeface: Typeface): List {
  const row = (item: ListedItem, text: string, number?: number) => {
    const marker = ([x, y]: Point) => [
      ...(number
        ? balloon(number, [x + BALLOON_RADIUS, y + LETTERING.body.height / 2])
        : [write("-", [x + BALLOON_RADIUS, y], centered(LETTERING.body))]),
      write(String(item.quantity), [x + QUANTITY_AT, y], centered(LETTERING.body)),
    ];
    return paragraph(
      { text, indent: ITEM_AT, lead: number || item === door.listed[0] ? LEAD : LISTED_LEAD, marker },
      typeface,
    );
  };
  const items = [
    ...door.hardware.map((item, i) => row(item, describeItem(door, item, whereOf(item, door, dimensioned)), i + 1)),
    ...door.listed.map((item) =>
      row(
        item,
        describeItem(door, item, [
          itemOf(door, item).leaf && door.leaves.length > 1 && placeName(itemOf(door, item).leaf),
        ]),
      ),
    ),
  ];
  const captions = {
    height: 0.16,
    draw: ([x, y]: Point) => [
      write("NO.", [x, y], LETTERING.caption),
      write("QTY", [x + QUANTITY_AT, y], centered(LETTERING.caption)),
      write("ITEM", [x + ITEM_AT, y], LETTERING.caption),
    ],
  };
  const { hardwareSet, quantity } = door.line;
  const each = quantity > 1 ? `, EACH ${door.words.each.toUpperCase()}` : "";
  if (hardwareSet === undefined) return { heading: `HARDWARE${each}`, captions, items };
  const heading = `HARDWARE, SET ${hardwareSet}`;
  if (!each && letteredWidth(heading, LETTERING.heading, typeface) <= HEADING_WIDTH)
    return { heading, captions, items };
  return {
    heading: `HARDWARE${each}`,
    captions,
    items: [paragraph({ text: `Set ${hardwareSet}`, lead: 0.03, style: LETTERING.strong }, typeface), ...items],
  };
}

function whereOf(
  { roles, side, leaves, height }: Hardware,
  door: Door,
  dimensioned: ReadonlySet<number>,
): (string | false)[] {
  return [
    door.words.each === "pair" && leaves.length === 1 && placeName(door.leaves[leaves[0] ?? 0]?.role),
    (side === "inside" || side === "outside") && !roles.includes("hanging") && side,
    height !== undefined && !dimensioned.has(height) && `${formatLength(height, door.units)} above floor`,
  ];
}

function placeName(leaf: HardwareItem["leaf"]): string {
  return leaf === "both" ? "both leaves" : `${leaf} leaf`;
}
