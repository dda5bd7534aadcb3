import { readFileSync } from "node:fs";
import { projectFile } from "./measure.js";

const NAMES = ["Acme", "Müller", "Harbour", "Summit", "Łódź", "Prairie", "Keystone", "Bayview", "Granite", "Juniper"];
const TRADES = ["Builders", "Contracting", "Joinery", "Glazing", "Interiors", "Construction"];
const PLACES = ["Clinic", "School", "Warehouse", "Library", "Hotel", "Station", "Offices"];
const STYLES = ["flush", "vision-lite", "narrow-lite", "half-glass", "full-glass", "louver", "two-panel", "six-panel"];

/** The same numbers in every run. */
function dice(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const roll = (sides: number) => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return (state >>> 8) % sides;
  };
  return { roll, pick: <Item>(items: readonly Item[]) => items[roll(items.length)] as Item };
}

/** As full as the README's sheet. Each seed gives other sizes, parts and words, so no result can be reused. */
export function variedOrder(seed: number, lines = 1) {
  const { roll, pick } = dice(seed);
  return {
    number: `SO-${seed}`,
    customer: { name: `${pick(NAMES)} ${pick(TRADES)}` },
    purchaseOrder: `${roll(100)}-${roll(10_000)}`,
    job: `${pick(NAMES)} ${pick(PLACES)}`,
    drawnBy: "Sales",
    notes: [`Verify the rough opening on site before approving, as agreed in letter ${roll(100_000)}.`],
    doors: Array.from({ length: lines }, (_, line) => ({
      mark: `${101 + line}${pick(["A", "B", "C"])}`,
      quantity: 1 + roll(9),
      width: 30 + roll(8 * 16) / 8,
      height: 80 + roll(8 * 16) / 8,
      hand: pick(["LH", "RH", "LHR", "RHR"]),
      style: pick(STYLES),
      material: pick(["Hollow metal", "Oak veneer", "Fibreglass"]),
      finish: `RAL ${1000 + roll(8000)}`,
      frame: pick(["welded-steel", "knock-down", "wood"]),
      fireRating: pick([20, 45, 90, undefined]),
      hardware: [pick(["lever-lock", "mortise-lock", "knob-lock"]), "closer", pick(["kick-plate", "threshold"])],
      notes: [`Factory primed; finish paint by ${pick(NAMES)} ${pick(TRADES)}.`, `Key alike with door ${roll(900)}B.`],
    })),
  };
}

/** The example entry unit, in another size for each seed. */
export function variedEntry(seed: number): object {
  const { roll } = dice(seed);
  const order = JSON.parse(readFileSync(projectFile("examples/entry.json"), "utf8"));
  const size = `${34 + roll(8 * 8) / 8} x ${80 + roll(8 * 16) / 8}`;
  return { ...order, number: `SO-${seed}`, doors: [{ ...order.doors[0], size }] };
}

/** The gallery's twelve custom doors, over and over, each with words of its own. */
export function customOrder(seed: number, lines: number) {
  const { roll } = dice(seed);
  const gallery = JSON.parse(readFileSync(projectFile("examples/gallery.json"), "utf8")) as { doors: object[] };
  const doors = Array.from({ length: lines }, (_, line) => ({
    ...gallery.doors[line % gallery.doors.length],
    mark: `${101 + line}`,
    finish: `RAL ${1000 + roll(8000)}`,
  }));
  return { ...gallery, number: `SO-${seed}`, doors };
}

/** The same doors, as a CSV door schedule. */
export function variedSchedule(seed: number, lines: number): string {
  const rows = variedOrder(seed, lines).doors.map(({ mark, width, height, hand, style, hardware, notes }) =>
    [mark, `${width} in`, `${height} in`, hand, style, `"${hardware.join(", ")}"`, `"${notes.join(" ")}"`].join(),
  );
  return ["Mark,Width,Height,Hand,Style,Hardware,Remarks", ...rows].join("\r\n");
}
