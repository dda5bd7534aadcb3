import { Unbuildable } from "../../door/door.js";
import { fitFaces } from "../../door/faces/face.js";
import { fitFrame } from "../../door/frame.js";
import { fitHardware } from "../../door/hardware/fit.js";
import { specimenLayout, specimenLine } from "../../door/specimen.js";
import { heightOf, isEmpty } from "../../drawing/box.js";
import { extentsOf } from "../../drawing/extents.js";
import type { Typeface } from "../../drawing/typeface.js";
import { InputError } from "../../orders/faults.js";
import { suggestName } from "../../orders/nearest.js";
import type { Design, Order } from "../../orders/order.js";
import type { PartsLayer } from "../../parts-library/folder.js";
import { LibraryError, PartsLibrary } from "../../parts-library/library.js";
import { isSavedFace, type Kind } from "../../parts-library/manifest.js";
import { overlay } from "../../parts-library/overlay.js";
import { type Part, readPart, shapesAndTags } from "../../parts-library/part.js";
import { TITLE_BLOCK_PART } from "../../parts-library/title-tags.js";
import type { Shop } from "../../shop/shop.js";
import type { Resources } from "../context.js";
import { BORDER_PART, generate } from "../generate.js";
import { partOmissions } from "../proofread.js";
import { PLAN_PARTS } from "../views/plan-pieces.js";
import { checkTags, checkTitleSize } from "./check-title-block.js";
import { type Finding, fault, figure, warning } from "./finding.js";
import { checkPlace } from "./place.js";
import { withoutStrayDwgs } from "./stray-dwgs.js";

/** Each field's cell is measured against every other. */
const MOST_FIELDS = 500;
/** Inches between a part and the height that its entry says it is drawn at. */
const HEIGHT_SLACK = 1;
/** Inches. A section is stretched to each jamb's depth. */
const LEAST_DEPTH = 0.1;

type Use = readonly [user: string, name: string, kind: Kind];

/** Everything wrong with a library, however much that is. */
export function checkLibrary(given: readonly PartsLayer[], shop: Shop, typeface: Typeface) {
  const layers = usedLayers(given, shop, typeface);
  const { files, faults, unsettled } = overlay(layers);
  const setting = { library: new PartsLibrary(files, typeface), shop, typeface };
  const findings = [
    ...faults.map(fault),
    ...layers.flatMap(({ warnings }) => warnings.map(warning)),
    ...unsettled.flatMap((file) =>
      unlessUnreadable(
        () => readPart(file, typeface),
        () => [],
      ),
    ),
    ...checkUses(setting).filter(({ part }) => !unsettled.some(({ name }) => name === part)),
    ...setting.library.entries.flatMap(({ name }) => checkPart(name, setting)),
  ];
  return { parts: files.length + unsettled.length, findings };
}

export function usedLayers(layers: readonly PartsLayer[], shop: Shop, typeface: Typeface): readonly PartsLayer[] {
  return withoutStrayDwgs(layers, { shop, typeface }, checkInPlace);
}

/** A part's own findings, and those of whatever needs it. */
export function checkInPlace(name: string, setting: Resources): Finding[] {
  return [...checkUses(setting).filter(({ part }) => part === name), ...checkPart(name, setting)];
}

/** The parts that every sheet needs, and those that the shop's settings name. */
export function checkUses({ library, shop }: Resources): Finding[] {
  const uses: Use[] = [
    ...[BORDER_PART, TITLE_BLOCK_PART].map((name) => ["Every sheet", name, "fixed"] as const),
    ...Object.values(PLAN_PARTS).map((name) => ["Every plan", name, "plan"] as const),
    ["The shop setting defaults.frame", shop.defaults.frame, "frame"],
    ["The shop setting defaults.style", shop.defaults.style, "style"],
    ...Object.keys(shop.hardwareHeights).map((name) => ["The shop setting hardwareHeights", name, "hardware"] as const),
  ];
  return uses.flatMap((use) => checkUse(use, library));
}

function checkUse([user, name, kind]: Use, library: PartsLibrary): Finding[] {
  const found = library.file(name)?.entry.kind;
  if (found === kind) return [];
  const others = library.entries.filter((part) => part.kind === kind).map((part) => part.name);
  const cause = found ? `its entry says "${found}".` : `there is no such part. ${suggestName(name, others)}`;
  return [{ ...fault(`${user} needs the part "${name}" to be of kind "${kind}", but ${cause}`), part: name }];
}

export function checkPart(name: string, setting: Resources): Finding[] {
  return unlessUnreadable(
    () => setting.library.part(name),
    (part) => {
      const findings = [...checkDrawing(part, setting), ...checkSection(part, setting)];
      const sound = findings.every(({ severity }) => severity === "warning");
      const omissions = partOmissions([part]).map(({ detail }) => warning(detail));
      return [...findings, ...(sound ? tryOut(part, setting) : []), ...omissions];
    },
  );
}

/** A shipped section stands in for a shop's unrelated part of its name, so only another name can be wrong. */
function checkSection({ name, entry }: Part, { library }: Resources): Finding[] {
  if (entry.kind !== "frame" || entry.section === undefined) return [];
  try {
    library.standard(entry.section, "section");
  } catch (error) {
    if (!(error instanceof LibraryError)) throw error;
    return checkUse([`The manifest entry "${name}.section"`, entry.section, "section"], library);
  }
  return [];
}

function unlessUnreadable(read: () => Part, check: (part: Part) => Finding[]): Finding[] {
  try {
    return check(read());
  } catch (error) {
    if (error instanceof LibraryError) return [fault(error.message)];
    throw error;
  }
}

/** By its design rather than its name, since only then does a refusal say which figure is wrong. */
function checkDesign(name: string, design: Design, setting: Resources): Finding[] {
  try {
    fitFaces({ design, at: "" }, specimenLayout("LH", 1, setting), setting.library);
    return [];
  } catch (error) {
    if (!(error instanceof Unbuildable)) throw error;
    return [
      fault(`The manifest entry "${name}${error.field.replaceAll("/", ".")}", on the reference door: ${error.message}`),
    ];
  }
}

function checkDrawing(part: Part, setting: Resources): Finding[] {
  const { name, entry } = part;
  const { typeface } = setting;
  if (isSavedFace(entry)) return checkDesign(name, entry.design, setting);
  if (part.fields.length > MOST_FIELDS) {
    return [fault(`The part "${name}" has ${part.fields.length} attributes. Keep at most ${MOST_FIELDS}.`)];
  }
  // A fitted part is placed by its lines. A field counts where it starts, since its tag is not what will be printed.
  const anchors = { ...part, fields: part.fields.map((field) => ({ ...field, tag: "" })) };
  const extents = is(part, "fixed") ? extentsOf(shapesAndTags(anchors), typeface) : extentsOf(part.shapes);
  if (isEmpty(extents)) {
    const what = entry.kind === "fixed" ? "draws nothing" : "is empty: it draws no lines";
    return [
      fault(
        `The part "${name}" ${what}. Turn its layers on and, if it is only a block's definition, insert the block.`,
      ),
    ];
  }
  if (entry.kind === "section" && heightOf(extents) < LEAST_DEPTH) {
    return [fault(`The part "${name}" has no depth. Draw the jamb as seen from above, with its depth up from Y = 0.`)];
  }
  const place = checkPlace(part, extents);
  const placed = place.every(({ severity }) => severity === "warning");
  if (name === TITLE_BLOCK_PART && is(part, "fixed")) {
    return [...place, ...checkTags(part), ...(placed ? checkTitleSize(part, typeface) : [])];
  }
  const drawnAt = entry.kind === "hardware" && entry.height !== undefined ? (entry.drawnAt ?? entry.height) : undefined;
  if (!placed || drawnAt === undefined) return place;
  if (drawnAt >= extents.bottom - HEIGHT_SLACK && drawnAt <= extents.top + HEIGHT_SLACK) return place;
  const drawn = `${figure(extents.bottom)} to ${figure(extents.top)} in above the floor`;
  return [
    fault(
      `The part "${name}" is drawn ${drawn}, but its height would be given as ${drawnAt} in. Move it, or give its entry "drawnAt".`,
    ),
  ];
}

/** Fits the part to a single door and a pair, then draws a sheet with it. */
function tryOut(part: Part, setting: Resources): Finding[] {
  for (const leaves of [1, 2] as const) {
    const layout = specimenLayout("LH", leaves, setting);
    try {
      if (is(part, "frame")) fitFrame(part, layout);
      if (is(part, "style")) fitFaces({ style: part.name, at: "" }, layout, setting.library);
      if (is(part, "hardware")) fitHardware({ item: { part: part.name }, part }, layout, setting.shop);
    } catch (error) {
      if (!(error instanceof Unbuildable)) throw error;
      const door = leaves === 1 ? "the reference door" : "a pair of reference doors";
      const [cause] = error.message.split(/\. (?=[A-Z])/);
      return [fault(`The part "${part.name}" cannot be fitted to ${door}: ${cause}. Check its drawing and its entry.`)];
    }
  }
  const doors = [specimenLine("RHR", 1, part)];
  const order: Order = { number: "1", customer: { name: "Customer" }, units: "in", notes: [], doors };
  try {
    generate(order, { ...setting, revisions: [{ letter: "A", issuedAt: new Date(0), changes: [] }] });
    return [];
  } catch (error) {
    // These two come from another part on the sheet, whose own check reports it.
    if (error instanceof LibraryError || error instanceof InputError) return [];
    if (!(error instanceof RangeError)) throw error;
    return [fault(`A sheet with the part "${part.name}" cannot be drawn: ${error.message}`)];
  }
}

function is<K extends Kind>(part: Part, kind: K): part is Part & Part<K> {
  return part.entry.kind === kind;
}
