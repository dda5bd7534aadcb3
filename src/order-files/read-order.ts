import { InputError, refuseFile, type Warning } from "../orders/faults.js";
import { isRecord, withoutAbsent } from "../orders/fields/field.js";
import { MAX_FILE_BYTES, MAX_ITEMS, MAX_MODEL_BYTES, MODEL_TOO_LARGE } from "../orders/limits.js";
import type { Catalog, Order } from "../orders/order.js";
import { attemptOrder, orderOf } from "../orders/parse-order.js";
import { NO_VOCABULARY, type Vocabulary } from "../orders/vocabulary.js";
import type { Reading } from "./code-pages.js";
import { type Given, withGiven } from "./given.js";
import { isModel } from "./ifc/is-model.js";
import { openOrderFile } from "./open-file.js";
import { orderSoFar } from "./order-so-far.js";
import { type Question, questionOf } from "./questions.js";

export interface ReadOptions {
  readonly catalog?: Catalog;
  readonly vocabulary?: Vocabulary;
  readonly given?: Given;
}

export interface Imported {
  /** As far as it was understood. With no questions, it is the normal form. */
  readonly order: object;
  readonly questions: Question[];
  readonly warnings: Warning[];
  /** If a schedule has any: the columns that could be taken as details. */
  readonly unusedColumns?: string[];
  /** If the file is not Unicode: its text in each code page, the likeliest first. */
  readonly readings?: Reading[];
}

/** An order from any kind of file. Rejects with an `InputError`, whose faults are the questions if there are any. */
export async function readOrder(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<{ order: Order; warnings: Warning[] }> {
  const { order, questions, warnings } = await importOrder(bytes, options);
  if (questions.length > 0) throw new InputError("invalid", questions);
  return { order: order as Order, warnings };
}

/** Rejects with an `InputError` only when no answers could make an order of the file. */
export async function importOrder(bytes: Uint8Array, options: ReadOptions = {}): Promise<Imported> {
  if (bytes.length > MAX_MODEL_BYTES && isModel(bytes)) refuseFile("invalid", MODEL_TOO_LARGE);
  if (bytes.length > MAX_FILE_BYTES && !isModel(bytes)) {
    refuseFile(
      "invalid",
      `The file is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MB. Split it into smaller orders.`,
    );
  }
  const { catalog, vocabulary = NO_VOCABULARY, given = {} } = options;
  const detail = [given.detail ?? []].flat();
  const opened = await openOrderFile(bytes, { catalog, vocabulary, units: given.units, detail }, given.encoding);
  const file = withGiven(opened, given);
  const { input, doubts = [], warnings, unusedColumns, readings } = file;
  const attempt = attemptOrder(input, catalog);
  const explained = new Set([...file.explained, ...doubts.map(({ pointer }) => pointer)]);
  const questions = [...doubts, ...attempt.faults.filter(({ pointer }) => !explained.has(pointer))].map((fault) =>
    questionOf({ ...file.sourceOf(fault.pointer), ...withoutAbsent(fault) }, input, attempt.lines, catalog),
  );

  const isTooLong = isRecord(input) && Array.isArray(input.doors) && input.doors.length > MAX_ITEMS.doors;
  if (file.faults.length > 0 || !isRecord(input) || isTooLong) {
    throw new InputError("invalid", [...file.faults, ...questions].sort(byPlace));
  }
  const order = questions.length > 0 ? orderSoFar(input, attempt, questions) : orderOf(attempt);
  return {
    order,
    questions: questions.sort(byPlace),
    warnings,
    ...withoutAbsent({ unusedColumns: unusedColumns?.length ? unusedColumns : undefined, readings }),
  };
}

function byPlace(a: Pick<Question, "line" | "row">, b: Pick<Question, "line" | "row">): number {
  return (a.line ?? a.row ?? 0) - (b.line ?? b.row ?? 0);
}
