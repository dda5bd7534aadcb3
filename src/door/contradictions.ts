import { pointerStep } from "../orders/fields/field.js";
import type { Advice, Door } from "./door.js";
import { doorFacts, sizeFacts } from "./facts.js";
import { fieldOf, nameOf } from "./hardware/naming.js";
import { itemOf } from "./hardware/wording.js";

/** What a sheet states outside its door table. */
const ALWAYS_STATED = ["Size", "Width", "Height", "Hand"];

/** Words of the order that the rest of its sheet would contradict. */
export function* contradictions(door: Door): Generator<Advice> {
  const { line } = door;
  if (line.details) yield* repeatedFields(door);
  const faces = [...door.leaves, ...door.panels].map(({ face }) => face);
  if (line.glass && !faces.some(({ lites }) => lites.some(({ kind }) => kind === "glass"))) {
    yield {
      code: "glass-not-drawn",
      field: "/glass",
      detail: "Glass is named, but the door is drawn with none. Check the style.",
    };
  }
  for (const item of door.hardware) {
    if (!itemOf(door, item).function || item.roles.some((role) => role === "operable" || role === "latching")) continue;
    yield {
      code: "function-without-lock",
      field: `${fieldOf(item)}/function`,
      detail: `A lock's function is given for ${nameOf(item, door)}, which is not a lock.`,
    };
  }
}

function* repeatedFields(door: Door): Generator<Advice> {
  const { details = {}, ...line } = door.line;
  const rows = [...sizeFacts(door), ...doorFacts({ ...door, line })];
  const stated = [...ALWAYS_STATED, ...rows.map(({ caption }) => caption)].map((caption) => caption.toLowerCase());
  for (const [name, value] of Object.entries(details)) {
    if (!stated.includes(name.toLowerCase()) || rows.some((row) => row.caption === name && row.value === value))
      continue;
    yield {
      code: "detail-repeats-field",
      field: `/details/${pointerStep(name)}`,
      detail: `"${name}" is given twice. The door is drawn to the first, and not to "${value}".`,
    };
  }
}
