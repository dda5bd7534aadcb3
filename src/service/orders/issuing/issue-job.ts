import { randomBytes } from "node:crypto";
import { changesBetween } from "../../../orders/changes.js";
import type { Warning } from "../../../orders/faults.js";
import type { Order } from "../../../orders/order.js";
import { revisionLetter } from "../../../orders/revision-letter.js";
import { foldCase } from "../../../orders/text.js";
import type { DoorState } from "../../../store/door-states.js";
import type { Revision } from "../../../store/revisions.js";
import type { Store } from "../../../store/store.js";
import { carriedOver, doorStatesOf, saveDoorStates } from "../../approval/door-states.js";
import { recordFitToBuild } from "../../approval/fit-to-build.js";
import type { Records } from "../../records.js";
import type { Resources } from "../../resources.js";
import { dropOutdatedDeliveries } from "../../sending/delivery-records.js";
import type { Settings } from "../../settings.js";
import { recordEvent } from "../events.js";
import { historyOf, type OrderRecord, storedLinesOf, versionOf } from "../find.js";
import { drawRevision, type KeptLine } from "./draw-revision.js";

interface Input {
  readonly order: Order;
  /** The reader's. */
  readonly warnings: readonly Warning[];
  readonly actor: string;
  readonly at: Date;
  readonly settings: Settings;
  readonly before?: Revision;
  /** It is not stored if `before` has been answered since this version. */
  readonly version?: string;
  readonly keptJson?: string;
}

export function checkUrlOf({ publicUrl }: Settings, code: string | null): string | undefined {
  return publicUrl && code ? `${publicUrl}/check/${code}` : undefined;
}

/** Draws the next revision and stores it, or gives nothing if the order was revised or cancelled meanwhile. */
export async function issueRevision(
  resources: Resources,
  input: Input,
  openStore: () => Store,
): Promise<{ record: Omit<OrderRecord, "order">; keptJson?: string } | undefined> {
  const { order, actor, at, settings, before, version, keptJson = "[]" } = input;
  const store = openStore();
  const records: Records = { store, settings, now: () => at };
  const position = before ? before.position + 1 : 0;
  const letter = revisionLetter(position);
  const checkCode = randomBytes(16).toString("base64url");
  const told = before ? changesBetween(store.revisions.order(before.id), order) : [];
  const job = {
    order,
    earlier: before ? historyOf(records, before) : [],
    revision: { letter, issuedAt: at, changes: told },
    checkUrl: checkUrlOf(settings, checkCode),
    before: before && storedLinesOf(records, before),
    kept: JSON.parse(keptJson) as KeptLine[],
  };
  const { packed, doors, states, kept, ...drawn } = drawRevision(resources, job, store.blocks);
  const { changes, sheets } = drawn;

  const record = await store.write(() => {
    const latest = store.revisions.latest(order.number);
    if (latest?.id !== before?.id || latest?.status === "cancelled") return undefined;
    // Both are asked only now, since an answer may have come while it was drawn.
    if (latest && version && version !== versionOf(records, latest)) return undefined;
    const answered = latest ? doorStatesOf(records, latest) : [];
    const carried = carriedOver(answered, states, changes);
    const warnings = [...input.warnings, ...drawn.warnings, ...builtWarnings(answered, carried)];
    const issued = { position, letter, checkCode, issuedAt: at.toISOString(), issuedBy: actor };
    const revision = store.revisions.add({ ...drawn, ...issued, order, warnings, company: resources.shop.company });
    store.sheets.add(revision.id, packed);
    store.doors.add(revision.id, doors);
    const status = saveDoorStates(records, revision, carried);
    store.listings.put(revision.orderId, order, drawn.parts, revision.issuedAt);
    const inWords = changes.map(({ pointer, door, detail }) => ({ pointer, door, detail }));
    recordEvent(
      records,
      revision.id,
      before ? { type: "order.revised", actor, data: { changes: inWords } } : { type: "order.issued", actor },
    );
    if (status === "approved") recordFitToBuild(records, revision, actor, "carried-over");
    if (status === "changes-requested") {
      const data = { noteHeld: true, cause: "carried-over" };
      recordEvent(records, revision.id, { type: "order.changes-requested", actor, data });
    }
    if (before) dropOutdatedDeliveries(records, revision.orderId);
    const summary = store.doorStates.summary(revision.id);
    return { revision: { ...revision, status }, warnings, sheets, version: versionOf(records, revision), ...summary };
  });
  return record && { record, keptJson: kept.length > 0 ? JSON.stringify(kept) : undefined };
}

function builtWarnings(before: readonly DoorState[], after: readonly DoorState[]): Warning[] {
  const places = new Map(after.map(({ mark }, index) => [foldCase(mark), index]));
  return before.flatMap(({ mark, builtAt }) => {
    const index = places.get(foldCase(mark));
    if (!builtAt || after[index ?? -1]?.builtAt) return [];
    const detail = `Door ${mark} is already built, and this revision ${index === undefined ? "removes" : "changes"} it. Tell the shop floor.`;
    return { code: "door-built", pointer: index === undefined ? "/doors" : `/doors/${index}`, door: mark, detail };
  });
}
