import { setImmediate } from "node:timers/promises";
import { resolveDoor } from "../../door/resolve.js";
import type { Given } from "../../order-files/given.js";
import { type Question, questionOf } from "../../order-files/questions.js";
import { type Imported, importOrder } from "../../order-files/read-order.js";
import { InputError } from "../../orders/faults.js";
import { isRecord } from "../../orders/fields/field.js";
import { isSized } from "../../orders/order.js";
import { attemptOrder } from "../../orders/parse-order.js";
import type { Resources } from "../resources.js";
import { readOptions } from "./read-options.js";

/** The order so far and its questions, among them the doors that cannot be built. */
export async function importAndCheck(resources: Resources, bytes: Uint8Array, given: Given): Promise<Imported> {
  const imported = await importOrder(bytes, readOptions(resources, given));
  return { ...imported, questions: [...imported.questions, ...(await unbuildable(imported, resources))] };
}

/** A metric shop's units answer the question of what large bare numbers are. They never overrule a file. */
export async function importInShopUnits(resources: Resources, { bytes, given }: { bytes: Uint8Array; given: Given }) {
  const imported = await importAndCheck(resources, bytes, given);
  const asked = imported.questions.some((question) => question.pointer === "/units" && !question.given);
  if (!asked || given.units || resources.shop.units !== "mm") return imported;
  return importAndCheck(resources, bytes, { ...given, units: "mm" });
}

/** Tries each door that is whole but for its hand, which most schedules lack and on which fitting does not depend. */
async function unbuildable({ order, questions }: Imported, resources: Resources): Promise<Question[]> {
  const asked = new Set(questions.map(({ pointer }) => pointer));
  if (!isRecord(order) || !Array.isArray(order.doors) || asked.has("/units")) return [];
  const doors = order.doors.map((door, i) => (asked.has(`/doors/${i}/hand`) ? { ...door, hand: "LH" } : door));
  const { catalog } = resources.library;
  const { order: heading, lines, faults } = attemptOrder({ ...order, doors }, catalog);
  const open = [...questions.filter(({ field }) => field !== "hand"), ...faults];
  const unsettled = new Set(open.map(({ pointer }) => /^\/doors\/\d+|^\/\w+/.exec(pointer)?.[0]));
  const found: Question[] = [];
  for (const [i, line] of lines.entries()) {
    const at = `/doors/${i}`;
    if (!line || !isSized(line) || unsettled.has(at) || (line.hardwareSet && unsettled.has("/hardwareSets"))) continue;
    // A model's doors are checked on the thread that answers requests, so it gets a turn before each.
    await setImmediate();
    try {
      resolveDoor(line, at, { ...heading, units: heading.units ?? "in" }, resources);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      found.push(...error.faults.map((fault) => ({ ...questionOf(fault, order, lines, catalog), unbuildable: true })));
    }
  }
  return found;
}
