import { InputError } from "../../orders/faults.js";
import { doorSuffix, fileName } from "../../orders/file-name.js";
import { suggestName } from "../../orders/nearest.js";
import { isSized, type Order } from "../../orders/order.js";
import type { Status } from "../../orders/status.js";
import { cleanLine, foldCase, quote } from "../../orders/text.js";
import type { Revision } from "../../store/revisions.js";
import { approvalsOf, doorStatesOf } from "../approval/door-states.js";
import { jobSizeOfSheets } from "../jobs/job-size.js";
import { Refusal } from "../refusal.js";
import type { Service } from "../service.js";
import type { DoorSummary } from "./door-list.js";
import { doorsIn, extractOf, sheetsIn } from "./extract.js";
import { type Download, FORMATS } from "./formats.js";

export function billOf(service: Service, revision: Revision, door?: string): Promise<Download> {
  const extract = extractOf(service, revision, door);
  const stored = { packed: sheetsIn(service, revision, extract), doors: doorsIn(service, revision, extract) };
  const name = fileName(revision.number, revision.letter, "csv", doorSuffix(extract.mark, "takeoff"));
  return service.jobs.run("bill", { ...stored, name }, jobSizeOfSheets(extract.numbers.length));
}

/** @param mark needed only if several door lines have a size */
export async function modelOf({ store, jobs }: Service, revision: Revision, mark?: string): Promise<Download> {
  const { id, number, letter } = revision;
  const order = store.revisions.order(id);
  const line = chooseLine(order, mark);
  if (!isSized(line)) {
    throw new Refusal("conflict", `Door ${quote(line.mark)} has no size, so it has no model. Revise it with a size.`);
  }
  const sheet = store.revisions.sheets(id).find(({ kind, door }) => kind === "door" && door === line.mark)?.number;
  const job = {
    packed: store.sheets.of(id, sheet ? [sheet] : []),
    door: store.doors.get(id, line.mark),
    units: order.units,
  };
  const bytes = await jobs.run("model", job, "quick");
  return { name: fileName(number, letter, "dxf", `model-${line.mark}`), mediaType: FORMATS.dxf.mediaType, bytes };
}

/** The doors as they were decided, in the order's units. */
export async function doorsOf(
  service: Service,
  revision: Revision,
): Promise<(DoorSummary & { status: Status; built: boolean; approvedRevision?: string; noteHeld?: true })[]> {
  const { store, jobs } = service;
  const { id } = revision;
  const lines = store.revisions.order(id);
  const doors = store.doors.packed(id);
  const packed = doors.length > 0 ? { sheets: [], blocks: new Map() } : store.sheets.of(id);
  const items = await jobs.run("doorList", { packed, doors, lines }, jobSizeOfSheets(packed.sheets.length));
  const states = doorStatesOf(service, revision);
  const approvedAt = new Map(
    approvalsOf(service, revision).flatMap(({ decision, marks }) => marks.map((mark) => [mark, decision.revision])),
  );
  return items.map((item, i) => {
    const { status = revision.status, builtAt, answer } = states[i] ?? {};
    return {
      ...item,
      status,
      built: Boolean(builtAt),
      approvedRevision: approvedAt.get(item.mark),
      ...(answer === "noted" && { noteHeld: true }),
    };
  });
}

function chooseLine({ doors }: Order, mark: string | undefined): Order["doors"][number] {
  const sized = doors.filter(isSized);
  const wanted = mark === undefined ? undefined : foldCase(cleanLine(mark));
  const only = sized.length > 1 ? undefined : (sized[0] ?? doors[0]);
  const line = wanted === undefined ? only : doors.find((each) => foldCase(each.mark) === wanted);
  if (line) return line;
  const marks = doors.map((each) => each.mark);
  const detail =
    mark === undefined
      ? `The order has ${doors.length} door lines, and a model shows one. Add its mark, as in ?door=${encodeURIComponent(sized[0]?.mark ?? "")}.`
      : `The order has no door ${quote(mark)}. ${suggestName(mark, marks)}`;
  throw new InputError("invalid", [{ pointer: "/door", detail }]);
}
