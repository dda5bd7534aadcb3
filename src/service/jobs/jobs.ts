import { type ApprovalRecord, approvedSheets } from "../../generator/approval-record.js";
import { type FaxHeader, withFaxHeader } from "../../generator/title/fax-header.js";
import type { Given } from "../../order-files/given.js";
import { readOrder } from "../../order-files/read-order.js";
import type { Plot } from "../../render/plot.js";
import { eachSheet, type PackedSheets } from "../../store/packed-sheets.js";
import type { Store } from "../../store/store.js";
import { cropView } from "../approval/view-job.js";
import { draft } from "../exports/draft.js";
import { ENGINEERING_JOBS } from "../exports/engineering-jobs.js";
import { type FormatName, firstOf, render } from "../exports/formats.js";
import { importInShopUnits } from "../orders/import-job.js";
import { drawsTheSame } from "../orders/issuing/draw-revision.js";
import { issueRevision } from "../orders/issuing/issue-job.js";
import { livePreview } from "../orders/live-preview.js";
import { readOptions } from "../orders/read-options.js";
import { PART_JOBS } from "../parts/part-jobs.js";
import type { Resources } from "../resources.js";
import { sampleSheet } from "../shop-settings/sample-job.js";

/** About twice the width that an email shows it at, for sharp screens. */
const PICTURE_PIXELS = 1320;

/** The work that takes processor time. Each job takes and gives plain data, so any thread can run it. */
export const JOBS = {
  read: (resources: Resources, { bytes, given }: Upload) => readOrder(bytes, readOptions(resources, given)),
  import: importInShopUnits,
  issue: issueRevision,
  drawsTheSame,
  draft,
  sampleSheet,
  livePreview,
  replot,
  cropView,
  picture,
  fax,
  approval,
  backup: async (_: Resources, { from, to }: { from: string; to: string }) =>
    (await import("../../store/sqlite/backup.js")).copyDatabase(from, to),
  traceLogo: async (_: Resources, { bytes }: { bytes: Uint8Array }) =>
    (await import("../logo/trace-logo.js")).traceLogo(bytes),
  ...ENGINEERING_JOBS,
  ...PART_JOBS,
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export async function runJob<Name extends JobName>(
  resources: Resources,
  name: Name,
  input: JobInput<Name>,
  openStore: () => Store,
): Promise<JobOutput<Name>> {
  const job = JOBS[name] as (resources: Resources, input: JobInput<Name>, openStore: () => Store) => unknown;
  return (await job(resources, input, openStore)) as JobOutput<Name>;
}

interface Upload {
  readonly bytes: Uint8Array;
  readonly given: Given;
}

interface Stored {
  readonly packed: PackedSheets;
  readonly plot: Omit<Plot, "typeface">;
}

function replot({ typeface }: Resources, { format, packed, plot }: Stored & { format: FormatName }) {
  return render(format, eachSheet(packed), { ...plot, typeface });
}

/** The first sheet, for an email. */
async function picture({ typeface }: Resources, { packed, plot }: Stored): Promise<Uint8Array> {
  const { renderPng } = await import("../../render/png.js");
  return renderPng(firstOf(eachSheet(packed)), { ...plot, typeface }, PICTURE_PIXELS);
}

function fax(
  resources: Resources,
  { format, packed, plot, header }: Stored & { format: FormatName; header: FaxHeader },
) {
  // The headers are written on blank sheets, so that the real ones can be unpacked one at a time.
  const blank = { ...firstOf(eachSheet(packed)), entities: [] };
  const headers = withFaxHeader(
    packed.sheets.map(() => blank),
    header,
    resources,
  );
  function* sheets() {
    for (const sheet of eachSheet(packed)) {
      yield { ...sheet, entities: [...sheet.entities, ...(headers.shift()?.entities ?? [])] };
    }
  }
  return render(format, sheets(), { ...plot, typeface: resources.typeface, portrait: true });
}

/** The sheets keep the plot stamp that the customer saw, so the file's name is given apart. */
async function approval(resources: Resources, input: Stored & { name: string; record: ApprovalRecord }) {
  const sheets = approvedSheets(eachSheet(input.packed), input.record, resources);
  return { ...(await render("pdf", sheets, { ...input.plot, typeface: resources.typeface })), name: input.name };
}
