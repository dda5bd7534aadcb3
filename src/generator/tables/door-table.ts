import type { Fact } from "../../door/facts.js";
import { type Box, heightOf, widthOf } from "../../drawing/box.js";
import type { Entity } from "../../drawing/sheet.js";
import { letteredWidth, narrowed, textWidth } from "../../drawing/text.js";
import type { Typeface } from "../../drawing/typeface.js";
import { LETTERING, LINE, PADDING } from "../layout/layout.js";
import { ruleAcross, write } from "../layout/lettering.js";
import { drawRows, type Item, type List, paragraph, type Row, rowsHeight } from "../layout/list.js";

/** From the captions' left edge. */
const VALUE_AT = 0.8;
const HEAD = 0.28;
const LEAD = 0.005;
const FOOT = 0.1;
const RIGHT_MARGIN = 0.05;
/** The ordered size is large enough to read from a fax at standard resolution. */
const SIZE = { height: 0.16, bold: true } as const;
const SIZE_ROW = 0.25;
const DIVIDER = 0.06;

export interface DoorTable {
  readonly top: number;
  readonly entities: readonly Entity[];
  /** The rows that it has no room for. */
  readonly rest: List;
}

export interface Sizes {
  readonly facts: readonly Fact[];
  /** The one that was ordered, said another way. */
  readonly plain: string;
}

/** Stands on the bottom of `room`, and is no taller than that unless its sizes alone are. */
export function doorTable(
  mark: string,
  sizes: Sizes | undefined,
  facts: readonly Fact[],
  room: Box,
  typeface: Typeface,
): DoorTable {
  const width = widthOf(room) - PADDING - RIGHT_MARGIN;
  const heading = write(`DOOR ${mark}`, [0, 0], LETTERING.heading);
  const headed = textWidth(heading, typeface) <= width;
  const [first] = facts;
  const count = first?.strong
    ? write(`${first.caption} ${first.value}`, [0, 0], { align: "right", ...LETTERING.strong })
    : undefined;
  const beside =
    count && textWidth(heading, typeface) + textWidth(count, typeface) + 2 * PADDING <= width ? count : undefined;
  const head: Row = {
    height: HEAD,
    draw: ([x, y]) => [
      { ...heading, text: headed ? heading.text : "DOOR", at: [x, y + 0.03] },
      ...(beside ? [{ ...beside, at: [x + width - RIGHT_MARGIN, y + 0.03] as const }] : []),
    ],
  };
  const divider: Row = { height: DIVIDER, draw: ([, y]) => [ruleAcross(room, y)] };
  const rows = [
    head,
    ...(sizes ? [...sizes.facts.flatMap((fact) => sizeRows(fact, sizes.plain, width, typeface)), divider] : []),
  ];

  const items = [
    ...(headed ? [] : [{ caption: "Mark", value: mark, strong: true }]),
    ...facts.slice(beside ? 1 : 0),
  ].map((fact) => factItem(fact, typeface));
  const pointer = paragraph({ text: "Continued at the left.", style: LETTERING.strong }, typeface)(width);
  const fits = (more: readonly Row[]) => rowsHeight([...rows, ...more]) + FOOT <= heightOf(room) + 1e-9;
  const whole = fits(items.flatMap((item) => item(width)));
  const rest: Item[] = [];
  for (const item of items) {
    if (whole || (rest.length === 0 && fits([...item(width), ...pointer]))) rows.push(...item(width));
    else rest.push(item);
  }
  if (!whole) rows.push(...pointer);

  const top = room.bottom + rowsHeight(rows) + FOOT;
  return {
    top,
    entities: [ruleAcross(room, top), ...drawRows(rows, [room.left + PADDING, top])],
    rest: { heading: "DOOR, CONTINUED", items: rest },
  };
}

function sizeRows(fact: Fact, plain: string, width: number, typeface: Typeface): readonly Row[] {
  if (!fact.strong) return factItem(fact, typeface)(width);
  const room = width - VALUE_AT;
  const height = SIZE.height * Math.min(1, room / letteredWidth(fact.value, SIZE, typeface));
  const again = `${plain === fact.value ? "" : `${plain}  `}AS ORDERED`;
  const indented = letteredWidth(again, LETTERING.strong, typeface) <= room;
  return [
    {
      height: SIZE_ROW,
      draw: ([x, y]) => [
        write(fact.caption, [x, y], LETTERING.strong),
        write(fact.value, [x + VALUE_AT, y], { ...SIZE, height }),
      ],
    },
    {
      height: LINE + 0.02,
      draw: ([x, y]) => [
        narrowed(
          write(again, [x + (indented ? VALUE_AT : width), y], {
            ...LETTERING.strong,
            ...(!indented && { align: "right" }),
          }),
          width,
          typeface,
        ),
      ],
    },
  ];
}

/** A caption that is too long for its own column runs on into its value. */
function factItem({ caption, value, strong }: Fact, typeface: Typeface): Item {
  const style = strong ? LETTERING.strong : LETTERING.body;
  if (letteredWidth(caption, LETTERING.body, typeface) > VALUE_AT - 0.03) {
    return paragraph({ text: `${caption}: ${value}`, lead: LEAD, style }, typeface);
  }
  return paragraph(
    { text: value, indent: VALUE_AT, lead: LEAD, style, marker: (at) => [write(caption, at)] },
    typeface,
  );
}
