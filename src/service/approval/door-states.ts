// The one place that says whether a door may be built.

import { type Fault, InputError } from "../../orders/faults.js";
import { suggestName } from "../../orders/nearest.js";
import type { Change } from "../../orders/order.js";
import type { Status } from "../../orders/status.js";
import { cleanLine, foldCase, quote } from "../../orders/text.js";
import type { Decision } from "../../store/decisions.js";
import type { DoorState } from "../../store/door-states.js";
import type { Revision } from "../../store/revisions.js";
import type { Records } from "../records.js";

/** A door line's state, as the API gives it. */
export interface DoorStatus extends DoorState {
  readonly status: Status;
}

/** In the order of the lines. */
export function doorStatesOf({ store }: Records, revision: Revision): DoorStatus[] {
  let states = store.doorStates.of(revision.id);
  if (states.length === 0) {
    // An earlier release had one answer for the whole order.
    const last = store.decisions.of(revision.id).at(-1);
    const answer = last && (last.decision === "approve" ? "approved" : "changes-requested");
    states = store.revisions
      .order(revision.id)
      .doors.map(({ mark }) => ({ mark, parts: {}, answer, decisionId: last?.id }));
  }
  return states.map((state) => ({
    ...state,
    status: revision.status === "cancelled" ? "cancelled" : statusOf([state], revision),
  }));
}

function statusOf(states: readonly DoorState[], { sentAt }: Revision): Exclude<Status, "cancelled"> {
  if (states.every(({ answer }) => answer === "approved")) return "approved";
  if (states.some(({ answer }) => answer !== undefined && answer !== "approved")) return "changes-requested";
  return sentAt ? "sent" : "issued";
}

/** Saves them all, and gives the revision the status that follows. Call it within a transaction. */
export function saveDoorStates(
  { store }: Records,
  revision: Revision,
  states: readonly DoorState[],
): Exclude<Status, "cancelled"> {
  const status = statusOf(states, revision);
  store.doorStates.save(revision.id, states);
  store.revisions.setStatus(revision.id, status);
  return status;
}

/** A new revision's doors, each with the approval or the held note that it had, if it is exactly as it was. */
export function carriedOver(
  before: readonly DoorState[],
  drawn: readonly DoorState[],
  changes: readonly Change[],
): DoorState[] {
  const earlier = new Map(before.map((state) => [foldCase(state.mark), state]));
  const changed = new Set(changes.flatMap(({ door }) => (door === undefined ? [] : foldCase(door))));
  return drawn.map((state) => {
    const { fingerprint, answer, decisionId, builtAt } = earlier.get(foldCase(state.mark)) ?? {};
    const carries =
      fingerprint !== undefined && fingerprint === state.fingerprint && (answer === "approved" || answer === "noted");
    return { ...state, ...(carries && { answer, decisionId }), ...(!changed.has(foldCase(state.mark)) && { builtAt }) };
  });
}

/** The states of the doors with these marks, letter case ignored. `pointer` gives the place of the nth mark. */
export function namedDoors<State extends DoorState>(
  states: readonly State[],
  marks: readonly string[],
  pointer: (index: number) => string,
): State[] {
  const byMark = new Map(states.map((state) => [foldCase(state.mark), state]));
  const seen = new Set<State>();
  const faults = marks.flatMap((mark, index): Fault[] => {
    const state = byMark.get(foldCase(cleanLine(mark)));
    if (state && !seen.has(state)) {
      seen.add(state);
      return [];
    }
    const detail = state
      ? `Door ${quote(state.mark)} is named twice. Remove one.`
      : `The order has no door ${quote(mark)}. ${suggestName(
          mark,
          states.map((each) => each.mark),
        )}`;
    return [{ pointer: pointer(index), detail }];
  });
  if (faults.length > 0) throw new InputError("invalid", faults);
  return [...seen];
}

/** Each decision on which a door now stands approved, oldest first, with those doors' marks. */
export function approvalsOf(service: Records, revision: Revision): { decision: Decision; marks: string[] }[] {
  const marks = new Map<number, string[]>();
  for (const { mark, answer, decisionId } of doorStatesOf(service, revision)) {
    if (answer === "approved" && decisionId)
      marks
        .set(decisionId, marks.get(decisionId) ?? [])
        .get(decisionId)
        ?.push(mark);
  }
  return [...marks]
    .sort(([a], [b]) => a - b)
    .map(([id, marks]) => ({ decision: service.store.decisions.get(id), marks }));
}

/** Whether every door was approved, even if the order has since been revised or cancelled. */
export function isApproved(service: Records, revision: Revision): boolean {
  return doorStatesOf(service, revision).every(({ answer }) => answer === "approved");
}
