import { plainName } from "../../door/describe.js";
import { savedFace } from "../../door/specimen.js";
import { BORDER_PART } from "../../generator/generate.js";
import { type Choice, choiceLine } from "../../generator/parts/choice-pictures.js";
import { PLAN_PARTS } from "../../generator/views/plan-pieces.js";
import { type Fault, InputError, type Warning } from "../../orders/faults.js";
import type { Hand } from "../../orders/hand.js";
import { MAX_CHARACTERS } from "../../orders/limits.js";
import { suggestName } from "../../orders/nearest.js";
import { quote } from "../../orders/text.js";
import { isDwg } from "../../parts-library/dwg.js";
import { isObject, partName } from "../../parts-library/folder.js";
import { type PartSummary, type PartsLibrary, summaryOf } from "../../parts-library/library.js";
import { type Entry, isSavedFace } from "../../parts-library/manifest.js";
import { mergeEntries, parseEntry, passesOnEntry, type RawEntry, SHIPPED } from "../../parts-library/overlay.js";
import type { PartFile } from "../../parts-library/part.js";
import { TITLE_BLOCK_PART } from "../../parts-library/title-tags.js";
import { renderDxf } from "../../render/dxf/render-dxf.js";
import { type Download, FORMATS } from "../exports/formats.js";
import { Refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { UPLOADED } from "./parts-cache.js";

export const MAX_PART_BYTES = 10 * 2 ** 20;

export const DWG_MEDIA_TYPE = "image/vnd.dwg";

/** Safe as a file's name, in an address, and on a line of a data file. */
const NAME = /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N} ._-]*[\p{L}\p{M}\p{N}])?$/u;

const DRAWING_AND_DESIGN: Fault = {
  pointer: "/entry/design",
  detail: 'A style is a drawing or a design, not both. Leave "design" out, or send an empty body.',
};

export interface PartRecord extends PartSummary {
  readonly entry: Entry;
  /** That of its download. */
  readonly format: "dxf" | "dwg";
}

const pictures = new WeakMap<PartsLibrary, Map<string, Promise<string>>>();

export function listParts({ jobs }: Service): PartRecord[] {
  const { library } = jobs.resources;
  return library.entries.map(({ name }) => recordOf(fileOf(library, name)));
}

/** Those that an order may ask for, without what every drawing has anyway. */
export function orderableParts(service: Service): (PartRecord & { label: string })[] {
  return listParts(service)
    .filter(({ name }) => name !== BORDER_PART && name !== TITLE_BLOCK_PART)
    .filter(
      ({ entry }) =>
        entry.kind !== "plan" && entry.kind !== "section" && !(entry.kind === "hardware" && entry.automatic),
    )
    .map((part) => ({
      ...part,
      label: (part.entry.kind === "fixed" && part.entry.description) || plainName(part.name),
    }));
}

export function isShipped(source: string): boolean {
  return source === SHIPPED;
}

export function findPart({ jobs }: Service, name: string): PartRecord {
  return recordOf(fileOf(jobs.resources.library, name));
}

/** The file as it was given. A saved face has none, so it is drawn on the reference door. */
export function partDownload({ jobs: { resources }, now }: Service, name: string): Download {
  const file = fileOf(resources.library, name);
  if (isDwg(file.bytes)) return { name: `${file.name}.dwg`, mediaType: DWG_MEDIA_TYPE, bytes: file.bytes };
  const download = { name: `${file.name}.dxf`, mediaType: FORMATS.dxf.mediaType };
  if (!isSavedFace(file.entry)) return { ...download, bytes: file.bytes };
  const title = file.name;
  const plot = { fileName: download.name, title, createdAt: now(), typeface: resources.typeface };
  const dxf = renderDxf({ kind: "record", title, entities: savedFace(file.name, resources) }, plot);
  return { ...download, bytes: Buffer.from(dxf) };
}

/** A thumbnail, as SVG that needs no font, style or script. */
export async function partPicture({ jobs }: Service, written: string): Promise<string> {
  const { library } = jobs.resources;
  const { name } = fileOf(library, written);
  return cachedPicture(library, `part ${name}`, () => jobs.run("partPicture", { name, parts: [name] }, "quick"));
}

/** The sheet's plan as a thumbnail: outside is at the bottom, with a mark for where you stand. */
export async function handPicture({ jobs }: Service, hand: Hand, leaves: 1 | 2): Promise<string> {
  const job = { hand, leaves, parts: Object.values(PLAN_PARTS) };
  return cachedPicture(jobs.resources.library, `hand ${hand} ${leaves}`, () => jobs.run("handPicture", job, "quick"));
}

/** A thumbnail of a door that has this operation, direction or top. */
export async function choicePicture({ jobs }: Service, choice: Choice): Promise<string> {
  const job = { choice, parts: [...Object.values(PLAN_PARTS), choiceLine(choice).style ?? ""] };
  return cachedPicture(jobs.resources.library, JSON.stringify(choice), () => jobs.run("choicePicture", job, "quick"));
}

/** Adds or replaces a part, unless it has a fault. Its entry changes only the fields that it gives, as a manifest does. */
export async function uploadPart(
  { jobs, store, now }: Service,
  upload: { name: string; dxf: Uint8Array; entryJson?: string },
  actor: string,
): Promise<PartRecord & { created: boolean; warnings: Warning[] }> {
  const { dxf, entryJson = "{}" } = upload;
  const given = readEntry(entryJson);
  const name = partName(upload.name);
  for (;;) {
    const before = jobs.resources.library.file(name);
    const file = { name, source: UPLOADED, bytes: dxf, entry: entryOf(name, dxf, given, before) };
    const { warnings, bulk } = await jobs.run("checkUpload", file, "long");
    const stored = await store.write(() => {
      // Replaced during the check, so its entry may no longer be the one to change.
      if (jobs.resources.library.file(name) !== before) return false;
      store.parts.add({ name, entryJson: JSON.stringify(file.entry), bulk, dxf }, now().toISOString(), actor);
      return true;
    });
    if (!stored) continue;
    const partWarnings = warnings.map((detail) => ({ code: "part-doubtful", pointer: "", detail }));
    return { ...recordOf(file), created: !before, warnings: partWarnings };
  }
}

function readEntry(json: string): RawEntry {
  let entry: unknown;
  try {
    entry = JSON.parse(json);
  } catch {
    const detail = 'This is not JSON. Write an object such as {"units": "mm"}, and percent-encode it.';
    throw new InputError("unreadable", [{ pointer: "/entry", detail }]);
  }
  if (isObject(entry)) return entry;
  throw new InputError("invalid", [{ pointer: "/entry", detail: 'Write a JSON object, such as {"units": "mm"}.' }]);
}

function entryOf(name: string, dxf: Uint8Array, given: RawEntry, before: PartFile | undefined): Entry {
  const redrawn = !before || Buffer.compare(before.bytes, dxf) !== 0;
  const { entry, issues } = parseEntry(
    mergeEntries(before && (!redrawn || passesOnEntry(before)) ? before.entry : undefined, given, redrawn),
  );
  const faults = [
    ...(before ? [] : nameFaults(name)),
    ...(entry && isSavedFace(entry) && dxf.length > 0 ? [DRAWING_AND_DESIGN] : []),
    ...issues.map(({ path, message }) => ({ pointer: ["/entry", ...path].join("/"), detail: message })),
  ];
  if (!entry || faults.length > 0) throw new InputError("invalid", faults);
  return entry;
}

function nameFaults(name: string): Fault[] {
  const fault = (detail: string) => [{ pointer: "/name", detail }];
  if (/\.(dxf|dwg)$/.test(name)) return fault(`Leave the file's ending out of the name: ${quote(name.slice(0, -4))}.`);
  if (name === "0") return fault('A line "0" ends the parts of a data file. Choose another name.');
  if (name.length <= MAX_CHARACTERS.partName && NAME.test(name) && !/\.\.| {2}/.test(name)) return [];
  return fault(
    `${quote(name)} cannot name a part. Write up to ${MAX_CHARACTERS.partName} letters and digits, with hyphens, underscores, dots or spaces between them.`,
  );
}

function recordOf(file: PartFile): PartRecord {
  return { ...summaryOf(file), entry: file.entry, format: isDwg(file.bytes) ? "dwg" : "dxf" };
}

function fileOf(library: PartsLibrary, name: string): PartFile {
  const file = library.file(partName(name));
  if (file) return file;
  const names = library.entries.map((part) => part.name);
  throw new Refusal("not-found", `There is no part ${quote(name)}. ${suggestName(name, names)}`);
}

/** A library never changes: an upload makes a new one, which starts with no pictures. */
function cachedPicture(library: PartsLibrary, key: string, draw: () => Promise<string>): Promise<string> {
  const known = pictures.get(library) ?? new Map<string, Promise<string>>();
  const picture = known.get(key) ?? draw();
  pictures.set(library, known.set(key, picture));
  picture.catch(() => known.delete(key));
  return picture;
}
