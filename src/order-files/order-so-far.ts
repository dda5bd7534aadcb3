import type { Fault } from "../orders/faults.js";
import { DOOR } from "../orders/fields/door-fields.js";
import { isRecord, withoutAbsent } from "../orders/fields/field.js";
import { HEADING, ORDER, unitsOf } from "../orders/fields/order-fields.js";
import { lengthsIn, type Table } from "../orders/fields/table.js";
import { OPERATION_RULES } from "../orders/operation.js";
import type { Attempt } from "../orders/parse-order.js";
import { AS_MODELLED } from "./ifc/model-size.js";
import { NET_OR_NOMINAL } from "./leaf-size.js";

type Values = Record<string, unknown>;

const SIZE = ["size", "width", "height"];
const withLengths = (table: Table) => lengthsIn(table).map(({ path }) => path[0]);
const WITH_LENGTHS = { heading: withLengths(HEADING), door: ["size", ...withLengths(DOOR)] };

/**
 * What was understood, in normal form. A size, hand or needed direction that was not is left out. Any other such field
 * stays as it was written, since without it the order would pass: as an unrated door, say.
 */
export function orderSoFar(input: Values, { order: understood, lines }: Attempt, faults: readonly Fault[]): Values {
  const faulty = new Set(faults.map(({ pointer }) => pointer.match(/^(?:\/doors\/\d+)?\/[^/]*/)?.[0]));
  const order = restore(
    understood,
    input,
    ORDER,
    (name) => faulty.has(`/${name}`) || (faulty.has("/units") && WITH_LENGTHS.heading.includes(name)),
  );
  // Units that are in question must not pass for answered.
  if (faulty.has("/units") && typeof order.units === "string" && unitsOf(order.units.toLowerCase())) delete order.units;
  if (!Array.isArray(input.doors)) return { ...order, doors: [] };

  const doors = input.doors.map((written: unknown, index) => {
    const line = lines[index];
    if (!line || !isRecord(written)) return written;
    const isFaulty = (name: string) => faulty.has(`/doors/${index}/${name}`);
    // With a second size or with parts, a line could pass without the field in question.
    const mayPass = Boolean(written.size && (written.width || written.height)) || line.parts.length > 0;
    const operation = isFaulty("operation") ? undefined : ("operation" in line && line.operation) || "swing";
    // A bifold's arrangement would stand in for its slides.
    const needed: readonly string[] = (operation ? OPERATION_RULES[operation].needs : []).filter(
      (name) => name !== "slides" || !written.arrangement,
    );
    return restore(line, written, DOOR, (name) => {
      if (faulty.has("/units") && WITH_LENGTHS.door.includes(name)) return true;
      if (name === "sizeIs" && (written.sizeIs === NET_OR_NOMINAL || written.sizeIs === AS_MODELLED)) return true;
      if (SIZE.includes(name)) return mayPass && SIZE.some(isFaulty);
      return isFaulty(name) && (!needed.includes(name) || mayPass);
    });
  });
  return { ...order, doors };
}

function restore(understood: object, written: Values, table: Table, asWritten: (name: string) => boolean): Values {
  const kept = [...Object.keys(understood), ...Object.keys(written)].filter(
    (name) => !Object.hasOwn(table, name) || asWritten(name),
  );
  return withoutAbsent({ ...understood, ...Object.fromEntries(kept.map((name) => [name, written[name]])) });
}
