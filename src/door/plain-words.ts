import { formatLength, formatOpening, formatSize, sizeAsOrdered, toInches } from "../orders/format-length.js";
import { HAND_FACTS, handSentence } from "../orders/hand.js";
import { type Change, type DoorLine, isSized, type SizedLine, type Units } from "../orders/order.js";
import { plainName } from "./describe.js";
import { type Door, type ListedItem, mainPanel } from "./door.js";
import { doorFacts, type Fact, lineFacts, ratingOf, sizeFacts } from "./facts.js";
import { describeItem, describeMachining, itemOf } from "./hardware/wording.js";

/** A door line for someone who is no drafter, and may be reading on a phone. */
export interface PlainDoor {
  readonly line: DoorLine;
  readonly heading: string;
  readonly facts: readonly (readonly [caption: string, value: string])[];
}

const SIZE_WORDS = {
  opening: ["Opening", ""],
  leaf: ["Leaf, as ordered", "of the door itself"],
  unit: ["Unit, as ordered", "of the outside of the frame"],
  rough: ["Rough opening, as ordered", "of the hole in the wall"],
} as const;

/** The sheet's column has room only for the short ones. */
const PLAIN_CAPTIONS = new Map([
  ["Unit", "Unit, with its frame"],
  ["Rough", "Rough opening"],
]);

/** With no `door`, as for a revision that was stored without its doors, it gives only what the line says. */
export function plainDoor(line: DoorLine, units: Units, door: Door | undefined): PlainDoor {
  const heading = `Door ${line.mark}${line.title ? `: ${line.title}` : ""}`;
  if (!isSized(line)) {
    return {
      line,
      heading,
      facts: [
        ["Quantity", `${line.quantity}`],
        ["Size and hand", "As noted on the drawing"],
        ...lineFacts(line).flatMap(({ caption, value, strong }) => (strong ? [] : [[caption, value] as const])),
      ],
    };
  }
  const { hand, leaves, quantity } = line;
  const pair = door ? door.words.each === "pair" : leaves === 2;
  const swings = (line.operation ?? "swing") === "swing" && hand && hand !== "none";
  const [width, height] = [toInches(line.width, units), toInches(line.height, units)];
  const size =
    sizeAsOrdered(width, height, units) ??
    formatSize(width, height, units, line.sizeIs && line.sizeIs !== "opening" ? formatLength : formatOpening);
  const active =
    line.activeWidth && ` The active leaf is ${formatLength(toInches(line.activeWidth, units), units)} wide.`;
  const hardware = door
    ? [...door.hardware, ...door.listed].map((item: ListedItem & { height?: number }) => {
        const level = !itemOf(door, item).at && item.height;
        const where = [
          level ? `${formatLength(level, units)} above the floor` : undefined,
          describeMachining(door, item),
        ];
        // The count also shows where each item starts, on a narrow screen.
        return `${item.quantity} x ${describeItem(door, item, where)}`;
      })
    : line.hardware.map(({ part = "", description }) => description ?? plainName(part));
  const [caption, across] = SIZE_WORDS[line.sizeIs ?? "opening"];
  const others = (
    door ? [...sizeFacts(door), ...doorFacts(door), ...viewFacts(door)] : orderedFacts(line, units)
  ).filter(({ strong }) => !strong);
  return {
    line,
    heading,
    facts: [
      ["Quantity", `${quantity} ${pair ? "pair" : swings ? "single door" : "opening"}${quantity === 1 ? "" : "s"}`],
      [
        caption,
        `${size}, width by height${across ? `, ${across}` : ""}${pair ? `, across both leaves.${active || ""}` : ""}`,
      ],
      swings
        ? [
            "Hand",
            `${hand}, ${HAND_FACTS[hand].name.toLowerCase()}. ${door?.words.sentence ?? handSentence(hand, pair ? 2 : 1)}`,
          ]
        : ["How it opens", `${door?.words.name}. ${door?.words.sentence}`],
      ...others.map(({ caption, value }) => [PLAIN_CAPTIONS.get(caption) ?? caption, value] as const),
      ...(hardware.length > 0
        ? [
            [
              line.hardwareSet ? `Hardware, set ${line.hardwareSet}` : "Hardware",
              hardware.join(door ? "\n" : ", "),
            ] as const,
          ]
        : []),
    ],
  };
}

/** What a sheet gives in its views. */
function viewFacts(door: Door): Fact[] {
  const { line, units, jamb } = door;
  const length = (inches: number | undefined) => inches && formatLength(inches, units);
  return factsOf({
    "Stiles and rails": mainPanel(door)?.face.framing,
    Outside: line.outside,
    Inside: line.inside,
    "Jamb depth": length(jamb?.depth),
    Wall: line.wall && length(jamb?.wall),
  });
}

/** Never a default, which may have changed since. */
function orderedFacts(line: SizedLine, units: Units): Fact[] {
  const length = (given: number | undefined) => given && formatLength(toInches(given, units), units);
  const facts = factsOf({
    Thickness: length(line.thickness),
    Undercut: length(line.undercut),
    Style: line.style && plainName(line.style),
    Lite: line.lite && `${length(line.lite.width)} x ${length(line.lite.height)}`,
    Frame: line.frame && plainName(line.frame),
    "Fire rating": ratingOf(line),
    Accessible: line.accessible ? "Yes" : undefined,
  });
  return [...facts, ...lineFacts(line)];
}

function factsOf(facts: Record<string, string | 0 | undefined>): Fact[] {
  return Object.entries(facts).flatMap(([caption, value]) => (value ? { caption, value } : []));
}

export function plainChange({ door, detail }: Change): string {
  return door === undefined ? detail : `Door ${door}. ${detail}`;
}
