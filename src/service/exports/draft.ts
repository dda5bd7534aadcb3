import type { Revision } from "../../generator/context.js";
import { generate } from "../../generator/generate.js";
import { InputError, type Warning } from "../../orders/faults.js";
import { fileName } from "../../orders/file-name.js";
import type { Order } from "../../orders/order.js";
import { revisionLetter } from "../../orders/revision-letter.js";
import type { Resources } from "../resources.js";
import { chooseSheet, type Download, FORMAT_NAMES, plotTitle, render } from "./formats.js";

export const DRAFT_FORMATS = [...FORMAT_NAMES, "zip"] as const;

export interface DraftRequest {
  readonly order: Order;
  readonly format: (typeof DRAFT_FORMATS)[number];
  readonly sheet?: number;
  /** The file's name, for its plot stamp. Default: the name that a download would have. */
  readonly name?: string;
  readonly at: Date;
}

/** An order drawn as its first revision would be, with no database. */
export async function draft(
  resources: Resources,
  { order, format, sheet, name, at }: DraftRequest,
): Promise<Download & { warnings: Warning[] }> {
  const revision: Revision = { letter: revisionLetter(0), issuedAt: at, changes: [] };
  const { sheets, doors, warnings } = generate(order, { ...resources, revisions: [revision] });
  const plotAs = (extension: string, chosen?: number) => ({
    fileName: fileName(order.number, revision.letter, extension, chosen),
    title: plotTitle(order.number, revision.letter),
    author: resources.shop.company,
    createdAt: at,
    typeface: resources.typeface,
  });
  if (format === "zip") {
    if (sheet)
      throw new InputError("invalid", [{ pointer: "/sheet", detail: "A zip holds every sheet. Choose none." }]);
    const naming = { number: order.number, letter: revision.letter, plot: plotAs("zip") };
    const contents = { order, pdf: await render("pdf", sheets, plotAs("pdf")), naming };
    const byMark = new Map(doors.flatMap((door) => (door ? [[door.line.mark, door]] : [])));
    return { ...(await import("./bundle.js")).bundle(resources, sheets, byMark, contents), warnings };
  }
  const chosen = chooseSheet(format, sheets.length, sheet);
  const plot = { ...plotAs(format, chosen), ...(name && { fileName: name }) };
  return { ...(await render(format, chosen ? sheets.slice(chosen - 1, chosen) : sheets, plot)), warnings };
}
