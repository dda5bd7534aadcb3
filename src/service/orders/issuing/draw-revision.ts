import { createHash } from "node:crypto";
import { type DrawnLine, withDrawnChanges } from "../../../door/changes.js";
import type { Door } from "../../../door/door.js";
import { fingerprintOf, partDigests } from "../../../door/fingerprint.js";
import { resolveDoors } from "../../../door/resolve.js";
import { ungrouped } from "../../../drawing/sheet.js";
import type { Resources, Revision } from "../../../generator/context.js";
import { type BodySource, compose, generate } from "../../../generator/generate.js";
import type { LineBody } from "../../../generator/line-body.js";
import { leastSheets, refuseManySheets } from "../../../generator/sheet-limit.js";
import { paperFor } from "../../../generator/title/paper.js";
import { fileName } from "../../../orders/file-name.js";
import type { Order } from "../../../orders/order.js";
import { renderPdf } from "../../../render/pdf.js";
import { addJson, type BlockStore, type Blocks, blockIn, hashOf } from "../../../store/blocks.js";
import type { DoorState } from "../../../store/door-states.js";
import { type PackedDoor, unpackDoors } from "../../../store/doors.js";
import { packPdf } from "../../../store/packed-pdf.js";
import { eachSheet, type PackedSheets, packSheets } from "../../../store/packed-sheets.js";
import { inflate } from "../../../store/sqlite/deflate.js";
import { plotTitle } from "../../exports/formats.js";
import { type StoredGroup, StoredGroups } from "./stored-groups.js";

/** A revision's lines as they were drawn. Empty for one that was stored without its doors. */
export interface StoredLines {
  readonly doors: readonly PackedDoor[];
  readonly states: readonly Pick<DoorState, "mark" | "parts" | "fingerprint">[];
}

/** Where a line's drawing is stored, so that the next revision need not draw it again. */
export interface KeptLine {
  /** Of the line and all the rest of its order but the other lines. */
  readonly key: string;
  readonly state: DoorState;
  readonly doorBlock?: string;
  readonly sheet: number;
  readonly body: Omit<LineBody, "groups"> & { readonly groups: readonly StoredGroup[] };
}

interface Input {
  readonly order: Order;
  readonly earlier: readonly Revision[];
  /** Its changes are those of the order. */
  readonly revision: Revision;
  readonly checkUrl?: string;
  readonly before?: StoredLines;
  /** Of the revision before, if that was drawn with these same resources. */
  readonly kept?: readonly KeptLine[];
}

export function drawnLinesOf({ doors, states }: StoredLines): Map<string, DrawnLine> {
  const marks = new Set(states.map(({ mark }) => mark));
  const unpacked = unpackDoors(doors.filter(({ mark }) => marks.has(mark)));
  return new Map(
    states.flatMap(({ mark, parts, fingerprint }) =>
      fingerprint ? [[mark, { door: unpacked.get(mark), parts }]] : [],
    ),
  );
}

/** All that a new revision stores. */
export function drawRevision(resources: Resources, input: Input, store: Pick<BlockStore, "of">) {
  const { order, earlier, revision, checkUrl, before, kept = [] } = input;
  refuseManySheets(leastSheets(order, resources.typeface));
  const read = store.of(
    kept.flatMap(({ doorBlock = [], body }) => [doorBlock, body.groups.map(({ plot }) => plot)].flat()),
  );
  const blocks: Blocks = new Map();
  const lines = decideLines(resources, input, read, blocks);

  const fingerprints = new Set(lines.map(({ state }) => state.fingerprint));
  const differing = before && {
    ...before,
    states: before.states.filter((each) => !fingerprints.has(each.fingerprint)),
  };
  const after = new Map(lines.map(({ state: { mark, parts }, door }) => [mark, { door, parts }]));
  const found = differing ? withDrawnChanges(revision.changes, drawnLinesOf(differing), after) : [];
  const changes =
    before && found.length === 0 ? [{ pointer: "", detail: "Drawn again, with today's settings" }] : found;

  // One door has nothing to share with others, and changes with every revision.
  const groups = lines.length > 1 ? new StoredGroups(resources.typeface, read, blocks) : undefined;
  const keep: KeptLine[] = [];
  const bodyOf: BodySource = ({ index, sheet, changed }, draw) => {
    const line = lines[index];
    if (!line) throw new RangeError(`The order has no line ${index}`);
    const { key, state, doorBlock, was } = line;
    // A line that runs on names the sheet that it runs on to.
    const isKept = was && !changed && (was.body.groups.length === 1 || was.sheet === sheet);
    const drawn = isKept
      ? movedTo(index, was.body)
      : draw(line.fitted ?? resolveDoors(order, resources, (i) => i === index)[index]);
    line.fitted = undefined;
    if (changed || !groups) return drawn;
    const body = { ...drawn, groups: drawn.groups.map((group) => groups.store(group)) };
    keep.push({ key, state, doorBlock, sheet, body });
    return body;
  };
  const setting = { ...resources, revisions: [...earlier, { ...revision, changes }], checkUrl };
  const doors = lines.map(({ door }) => door);
  const drawing = compose(order, setting, doors, bodyOf);
  const sheets = drawing.sheets.map((sheet) => (groups ? groups.within(sheet) : ungrouped(sheet)));

  const pdf = renderPdf(sheets, {
    fileName: fileName(order.number, revision.letter, "pdf"),
    title: plotTitle(order.number, revision.letter),
    author: resources.shop.company,
    createdAt: revision.issuedAt,
    typeface: resources.typeface,
  });
  return {
    changes,
    warnings: drawing.warnings,
    parts: drawing.parts,
    sheets: sheets.map(({ kind, title, door }, i) => ({ number: i + 1, kind, title, door })),
    packed: packSheets(sheets, blocks),
    doors: lines.flatMap(({ state: { mark }, doorBlock: block }) => (block ? { mark, block } : [])),
    states: lines.map(({ state }) => state),
    kept: keep,
    paper: paperFor({ order, shop: resources.shop }),
    pdf: packPdf(pdf, groups?.streams ?? new Map()),
    pdfSha256: createHash("sha256").update(pdf).digest("hex"),
  };
}

/** Each line's door: as it was kept, or decided now and added to `blocks`. */
function decideLines(resources: Resources, { order, kept = [] }: Input, read: Blocks, blocks: Blocks) {
  const heading = hashOf(JSON.stringify({ ...order, doors: undefined }));
  const byKey = new Map(kept.map((line) => [line.key, line]));
  const keys = order.doors.map((line) => hashOf(heading + JSON.stringify(line)));
  const resolved = resolveDoors(order, resources, (i) => !byKey.has(keys[i] ?? ""));
  return order.doors.map((line, i) => {
    const [key = "", fitted] = [keys[i], resolved[i]];
    const was = byKey.get(key);
    if (was) {
      const { state, doorBlock } = was;
      return {
        key,
        was,
        fitted,
        state,
        doorBlock,
        door: doorBlock ? inflate<Door>(blockIn(read, doorBlock)) : undefined,
      };
    }
    const [door, parts] = [fitted?.door, partDigests(line, fitted, resources.library)];
    const state: DoorState = { mark: line.mark, parts, fingerprint: fingerprintOf(order, line, door, parts) };
    return { key, was, fitted, state, doorBlock: door && addJson(blocks, JSON.stringify(door)), door };
  });
}

function movedTo(index: number, body: LineBody): LineBody {
  const moved = (pointer: string) => pointer.replace(/^\/doors\/\d+/, `/doors/${index}`);
  return { ...body, warnings: body.warnings.map((warning) => ({ ...warning, pointer: moved(warning.pointer) })) };
}

/** Whether a stored revision would come out just the same if it were drawn today. */
export function drawsTheSame(
  resources: Resources,
  input: { order: Order; revisions: readonly Revision[]; checkUrl?: string; packed: PackedSheets },
): boolean {
  const { order, revisions, checkUrl, packed } = input;
  const { sheets } = generate(order, { ...resources, revisions, checkUrl });
  let i = 0;
  for (const stored of eachSheet(packed)) if (JSON.stringify(stored) !== JSON.stringify(sheets[i++])) return false;
  return i === sheets.length;
}
