import { checkInPlace } from "../../generator/parts/check-library.js";
import { type Choice, choicePanels } from "../../generator/parts/choice-pictures.js";
import { handPanels, partPanels } from "../../generator/parts/part-pictures.js";
import { InputError } from "../../orders/faults.js";
import type { Hand } from "../../orders/hand.js";
import { bulkOf, type PartFile, UnreadablePart } from "../../parts-library/part.js";
import { renderThumbnail } from "../../render/thumbnail.js";
import type { Resources } from "../resources.js";

/** A picture's `parts` are those that it draws, by which the job runner judges its size. */
export const PART_JOBS = {
  checkUpload,
  partPicture: (resources: Resources, { name }: { name: string; parts: readonly string[] }) =>
    renderThumbnail(partPanels(resources.library.part(name), resources), resources.typeface),
  handPicture: (resources: Resources, { hand, leaves }: { hand: Hand; leaves: 1 | 2; parts: readonly string[] }) =>
    renderThumbnail(handPanels(hand, leaves, resources), resources.typeface),
  choicePicture: (resources: Resources, { choice }: { choice: Choice; parts: readonly string[] }) =>
    renderThumbnail(choicePanels(choice, resources), resources.typeface),
};

/** Tries the library as it would be with this file. Faults of other parts are not the upload's. */
function checkUpload(resources: Resources, file: PartFile): { warnings: string[]; bulk: number } {
  const library = resources.library.with([file]);
  let bulk: number;
  try {
    bulk = bulkOf(library.part(file.name));
  } catch (error) {
    if (!(error instanceof UnreadablePart)) throw error;
    throw new InputError(error.cause.overLimit ? "invalid" : "unreadable", [
      { pointer: "", detail: error.cause.message },
    ]);
  }
  const findings = checkInPlace(file.name, { ...resources, library });
  const faults = findings.filter(({ severity }) => severity === "fault").map(({ detail }) => ({ pointer: "", detail }));
  if (faults.length > 0) throw new InputError("invalid", faults);
  return { warnings: findings.map(({ detail }) => detail), bulk };
}
