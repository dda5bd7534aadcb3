import { type Slides, slideDirections, slidesSaidBy } from "../orders/arrangement.js";
import type { Fault } from "../orders/faults.js";
import { withoutAbsent } from "../orders/fields/field.js";
import { wholeOrder } from "../orders/fields/order-fields.js";
import { type Choice, kindAt } from "../orders/fields/table.js";
import { MAX_CHARACTERS } from "../orders/limits.js";
import { OPERATION_FIELDS, OPERATION_RULES, uses } from "../orders/operation.js";
import type { Catalog, SizedLine } from "../orders/order.js";
import { cleanLine } from "../orders/text.js";

/** A fault that one answer, put at its pointer, would mend. */
export interface Question extends Fault {
  /** The field of the order or of its door line: `customer`, `hand`. */
  field: string;
  /** The mark of the door line concerned. */
  door?: string;
  /** What the file had there. */
  given?: string;
  choices?: readonly (string | number | boolean)[];
  /** The door was understood, but cannot be built so. A change to another of its fields may mend it too. */
  unbuildable?: boolean;
}

const MOST_CHOICES = 50;

export function questionOf(
  fault: Omit<Question, "field">,
  input: unknown,
  lines: readonly (Partial<SizedLine> | undefined)[],
  catalog?: Catalog,
): Question {
  const [, line, path = ""] = fault.pointer.match(/^(?:\/doors\/(\d+))?\/?(.*)$/s) ?? [];
  const value = valueAt(input, fault.pointer);
  const written = fault.given ?? (typeof value === "object" ? "" : String(value ?? ""));
  const door = line ? lines[Number(line)] : undefined;
  const all = kindAt(wholeOrder, fault.pointer)?.choices?.(catalog);
  const choices = fault.choices ?? (door ? all?.filter((choice) => suits(door, path, choice)) : all);
  return withoutAbsent({
    ...fault,
    field: path.split("/")[0] || "doors",
    door: door?.mark || undefined,
    given: cleanLine(written.slice(0, MAX_CHARACTERS.note)) || undefined,
    choices: choices?.length && choices.length <= MOST_CHOICES ? choices : undefined,
  });
}

/** Whether an answer could be right for this door's operation. */
function suits(
  { operation = "swing", arrangement, slides }: Partial<SizedLine>,
  field: string,
  choice: Choice,
): boolean {
  const rule = OPERATION_RULES[operation];
  if (OPERATION_FIELDS.some((name) => name === field && !uses(rule, name))) return false;
  if (field === "arrangement") return operation === "sliding";
  if (field === "slides" && arrangement) {
    const said = slidesSaidBy(arrangement);
    return said ? choice === said : slideDirections(arrangement, choice as Slides) !== undefined;
  }
  if (field !== "leaves") return true;
  const ways = slides === "both" && rule.needs.includes("slides") ? 2 : 1;
  const count = Number(choice);
  return !arrangement && count % ways === 0 && count >= rule.leaves[0] * ways && count <= rule.leaves[1];
}

function valueAt(input: unknown, pointer: string): unknown {
  let value = input;
  for (const step of pointer.split("/").slice(1)) {
    const name = step.replaceAll("~1", "/").replaceAll("~0", "~");
    value = value && typeof value === "object" && Object.hasOwn(value, name) ? Reflect.get(value, name) : undefined;
  }
  return value;
}
