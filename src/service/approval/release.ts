// What staff do with an answer once it is given.

import { doorNames } from "../../orders/text.js";
import type { DoorState } from "../../store/door-states.js";
import type { OrderEvent } from "../../store/events.js";
import type { Revision } from "../../store/revisions.js";
import { recordEvent } from "../orders/events.js";
import {
  findOrder,
  findRevision,
  type OrderRecord,
  refuseIfAnsweredSince,
  refuseUnlessCurrent,
} from "../orders/find.js";
import { Refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { type DoorStatus, doorStatesOf, namedDoors, saveDoorStates } from "./door-states.js";
import { recordFitToBuild } from "./fit-to-build.js";

/** Lets the doors that were approved as noted go to the shop floor. With none held, it changes nothing. */
export function acceptNote(service: Service, number: string, by: Acting): Promise<OrderRecord> {
  return changeDoors(service, number, by, (states, revision) => {
    const held = states.filter(({ answer }) => answer === "noted");
    if (held.length === 0 && revision.status !== "approved") {
      throw new Refusal(
        "conflict",
        `Order ${revision.number} has no approval as noted to accept. Its status is ${revision.status}.`,
      );
    }
    return { type: "order.note-accepted", doors: held, change: { answer: "approved" } };
  });
}

/** The approval stays in the history, and never carries over. */
export function withdrawApproval(
  service: Service,
  number: string,
  { reason, doors, ...by }: Acting & { reason: string; doors?: readonly string[] },
): Promise<OrderRecord> {
  return changeDoors(service, number, by, (states, revision) => {
    const named = doors ? namedDoors(states, doors, (i) => `/doors/${i}`) : states;
    const approved = named.filter(({ answer }) => answer === "approved" || answer === "noted");
    if (approved.length === 0 && !named.some(({ answer }) => answer === "withdrawn")) {
      throw new Refusal(
        "conflict",
        `Revision ${revision.letter} of order ${revision.number} has no approval to withdraw.`,
      );
    }
    return {
      type: "order.changes-requested",
      data: { reason, withdrawn: true },
      doors: approved,
      change: { answer: "withdrawn" },
    };
  });
}

/** @param doors default: all */
export function markBuilt(
  service: Service,
  number: string,
  { doors, ...by }: Acting & { doors?: readonly string[] },
): Promise<OrderRecord> {
  return changeDoors(service, number, by, (states) => {
    const named = doors ? namedDoors(states, doors, (i) => `/doors/${i}`) : states;
    const unbuilt = named.filter(({ builtAt }) => !builtAt);
    const waiting = unbuilt.filter(({ status }) => status !== "approved").map(({ mark }) => mark);
    if (waiting.length > 0) {
      throw new Refusal(
        "conflict",
        `Only an approved door can be marked as built, and ${doorNames(waiting)} ${waiting.length === 1 ? "is" : "are"} not. Name those that were built in "doors".`,
      );
    }
    return { type: "order.built", doors: unbuilt, change: { builtAt: service.now().toISOString() } };
  });
}

export interface Acting {
  readonly actor: string;
  /** If given, it must be the latest. */
  readonly revision?: string;
  /** If given, there must have been no answer since. */
  readonly version?: string;
}

interface DoorChange extends Pick<OrderEvent, "type"> {
  readonly data?: OrderEvent["data"];
  readonly doors: readonly DoorState[];
  readonly change: Pick<DoorState, "answer" | "builtAt">;
}

function changeDoors(
  service: Service,
  number: string,
  { actor, revision: letter, version }: Acting,
  decide: (states: DoorStatus[], revision: Revision) => DoorChange,
): Promise<OrderRecord> {
  return service.store.write(() => {
    const revision = findRevision(service, number, letter);
    refuseUnlessCurrent(revision);
    refuseIfAnsweredSince(service, revision, version);

    const states = doorStatesOf(service, revision);
    const { type, data, doors, change } = decide(states, revision);
    if (doors.length > 0) {
      const changed = new Set(doors);
      const status = saveDoorStates(
        service,
        revision,
        states.map((state) => (changed.has(state) ? { ...state, ...change } : state)),
      );
      recordEvent(service, revision.id, { type, actor, data: { ...data, doors: doors.map(({ mark }) => mark) } });
      if (status === "approved" && revision.status !== "approved")
        recordFitToBuild(service, revision, actor, "note-accepted");
    }
    return findOrder(service, number);
  });
}
