import { z } from "zod";
import { InputError } from "../../orders/faults.js";
import { fileName } from "../../orders/file-name.js";
import { unpackSheets } from "../../store/packed-sheets.js";
import { Extractor, type Row } from "../../takeoff/extractor.js";
import { CODE_PAGES } from "../../takeoff/fixed-width.js";
import { TAKEOFF_FORMATS, writerOf } from "../../takeoff/formats.js";
import { type Plan, planTakeoff } from "../../takeoff/plan.js";
import { Report } from "../../takeoff/report.js";
import { parseTemplate } from "../../takeoff/template.js";
import type { Writer } from "../../takeoff/writer.js";
import { filterSchema } from "../orders/search.js";
import type { Service } from "../service.js";
import { type Selection, selectFiltered, selectNamed } from "./takeoff-orders.js";
import { TimeSlice } from "./time-slice.js";

const MOST_NAMED_ORDERS = 20_000;
const LONGEST_TEMPLATE = 20_000;
/** Read before the first byte is sent. A takeoff within this is read only once, in any format. */
const ROWS_AHEAD = 2000;
const ROWS_A_CHUNK = 100;

const namedOrder = z.union(
  [z.string(), z.strictObject({ number: z.string(), revision: z.string().optional() })],
  'Write an order\'s number in double quotes, or an object like {"number": "SO-1042", "revision": "B"}.',
);

export const takeoffSchema = z.strictObject({
  orders: z
    .array(namedOrder)
    .min(1)
    .max(MOST_NAMED_ORDERS)
    .optional()
    .describe("Numbers, or each with a `revision`: a letter or `approved`. Give this or `filter`."),
  filter: filterSchema.optional().describe("As in the list of orders, but without cancelled ones unless by `status`."),
  format: z.enum(TAKEOFF_FORMATS).default("json"),
  template: z
    .string()
    .max(LONGEST_TEMPLATE)
    .optional()
    .describe("The text of an AutoCAD ATTEXT template. Default: the bill of materials."),
  count: z
    .boolean()
    .optional()
    .describe("Group like rows of the things to buy, and sum their QTY. Default: only if there is no template."),
  codePage: z.literal(CODE_PAGES).default(1252).describe("The Windows code page of CDF, SDF and DBF."),
});

export type TakeoffRequest = z.infer<typeof takeoffSchema>;

export interface Takeoff {
  readonly name: string;
  readonly mediaType: string;
  /** Already whole, but for a long JSON or CSV takeoff, in which it grows until the last chunk. */
  readonly report: Report;
  /** Sheets are read only as fast as these are taken. */
  readonly chunks: AsyncGenerator<Uint8Array>;
}

/** Whatever is wrong with the request is thrown here, before there is any byte to send. */
export async function startTakeoff(service: Service, request: TakeoffRequest, signal?: AbortSignal): Promise<Takeoff> {
  const { format, codePage } = request;
  const slice = new TimeSlice(signal);
  const template = request.template === undefined ? undefined : parseTemplate(request.template, "/template");
  const plan = planTakeoff(service.jobs.resources.library.entries, template, request.count);
  const { revisionIds, warnings } = await select(service, request, slice);
  const writer = writerOf(format, plan, { codePage, date: service.now(), orders: revisionIds.length });
  const read = (report: Report) => batches(rowsOf(service, revisionIds, plan, report), report, writer, slice);

  const report = new Report(warnings);
  let rest = read(report);
  let ahead: Row[][] = [];
  let next = await rest.next();
  for (; !next.done; next = await rest.next()) {
    if (ahead.push(next.value) * ROWS_A_CHUNK > ROWS_AHEAD) break;
  }
  if (!next.done && writer.fixed) {
    // What is cut must be told before the file starts. Reading twice spares keeping the rows.
    while (!next.done) next = await rest.next();
    [ahead, rest] = [[], read(new Report())];
  }

  async function* chunks(): AsyncGenerator<Uint8Array> {
    if (writer.start) yield writer.start(report);
    for (const source of [ahead, rest]) {
      for await (const rows of source) {
        yield writer.rows(rows);
        if (slice.over) await slice.rest();
      }
    }
    if (writer.end) yield writer.end(report);
  }
  return { name: nameOf(service, revisionIds, format), mediaType: writer.mediaType, report, chunks: chunks() };
}

function select(service: Service, { orders, filter }: TakeoffRequest, slice: TimeSlice): Promise<Selection> {
  if (orders && !filter) return selectNamed(service, orders, slice);
  if (filter && !orders) return selectFiltered(service, filter, slice);
  const detail = 'Give either "orders", like ["SO-1042"], or "filter", like {"status": "approved"}.';
  throw new InputError("invalid", [{ pointer: "/orders", detail }]);
}

/** Gives nothing after each sheet, so that the caller can rest even while a count holds its rows back. */
function* rowsOf({ store }: Service, ids: readonly number[], plan: Plan, report: Report): Generator<Row | undefined> {
  const extractor = new Extractor(plan, report);
  for (const id of ids) {
    const revision = store.revisions.get(id);
    for (const { number, door: mark } of store.revisions.sheets(id)) {
      const door = mark === undefined ? undefined : store.doors.get(id, mark);
      for (const sheet of unpackSheets(store.sheets.of(id, [number]))) yield* extractor.add(sheet, door, revision);
      yield;
    }
    yield* extractor.endOrder();
  }
  yield* extractor.end();
}

async function* batches(rows: Iterable<Row | undefined>, report: Report, writer: Writer, slice: TimeSlice) {
  const batch: Row[] = [];
  for (const row of rows) {
    if (row) {
      writer.check?.(row, report);
      if (batch.push(row) === ROWS_A_CHUNK) yield batch.splice(0);
    }
    if (slice.over) await slice.rest();
  }
  if (batch.length > 0) yield batch;
}

function nameOf({ store }: Service, [id, second]: readonly number[], extension: string): string {
  if (id === undefined || second !== undefined) return `takeoff.${extension}`;
  const { number, letter } = store.revisions.get(id);
  return fileName(number, letter, extension, "takeoff");
}
