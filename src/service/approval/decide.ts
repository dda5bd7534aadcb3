import { z } from "zod";
import { InputError } from "../../orders/faults.js";
import { MAX_ITEMS } from "../../orders/limits.js";
import { cleanLine, cleanLines, foldCase } from "../../orders/text.js";
import { type Decision, type DoorDecision, VERDICTS } from "../../store/decisions.js";
import type { DoorState } from "../../store/door-states.js";
import type { Revision } from "../../store/revisions.js";
import { recordEvent } from "../orders/events.js";
import { findRevision, refuseIfAnsweredSince, refuseUnlessCurrent } from "../orders/find.js";
import { Refusal } from "../refusal.js";
import { followAnswer } from "../sending/delivery-records.js";
import type { Service } from "../service.js";
import { doorStatesOf, namedDoors, saveDoorStates } from "./door-states.js";

export const LONGEST = { name: 200, comment: 2000, userAgent: 300 } as const;

const comment = z
  .string()
  .overwrite(cleanLines)
  .max(LONGEST.comment)
  .nullish()
  .describe("What should change, or a remark.");

export const doorAnswerSchema = z.strictObject({
  mark: z.union([z.string(), z.int()], "Write the door's mark.").transform(String),
  decision: z.enum(VERDICTS),
  comment,
});

export const answerSchema = z.object({
  decision: z.enum(VERDICTS),
  name: z
    .string()
    .overwrite(cleanLine)
    .min(1, "Give the name of the person who decides.")
    .max(LONGEST.name)
    .describe("Who decided."),
  comment,
  doors: z
    .array(doorAnswerSchema)
    .max(MAX_ITEMS.doors)
    .nullish()
    .describe("Answers for single doors. A door that is not named takes `decision`."),
});

export type Answer = z.infer<typeof answerSchema>;

/** Where a request came from. */
export type Origin = Pick<Decision, "address" | "userAgent">;

/** Staff record an answer that came by fax or phone. Recording the same one again changes nothing. */
export function recordDecision(
  service: Service,
  number: string,
  answer: Answer & { revision: string; version?: string },
  by: Origin & { recordedBy: string },
): Promise<{ revision: Revision; created: boolean }> {
  const { store } = service;
  return store.write(() => {
    const revision = findRevision(service, number, answer.revision);
    refuseUnlessCurrent(revision);
    const last = store.decisions.of(revision.id).at(-1);
    const stands = doorStatesOf(service, revision).every(({ answer }) => answer !== "withdrawn" && answer !== "noted");
    if (last && stands && repeats(last, answer)) return { revision, created: false };
    refuseIfAnsweredSince(service, revision, answer.version);
    if (last && revision.status === "approved") {
      throw new Refusal(
        "conflict",
        `${last.name} has already approved revision ${revision.letter}, and an approval stands. To change the door, revise the order or withdraw the approval.`,
      );
    }
    decide(service, revision, answer, { ...by, method: "staff" });
    return { revision: store.revisions.get(revision.id), created: true };
  });
}

/** Call it within the transaction that found the revision open to a decision. */
export function decide(
  service: Service,
  revision: Revision,
  answer: Answer,
  how: Origin & Pick<Decision, "method" | "recordedBy" | "sentTo">,
): void {
  const { store, now, jobs } = service;
  const { decision, name } = answer;
  const comment = answer.comment || undefined;
  const byLink = how.method === "link";
  const states = doorStatesOf(service, revision);
  const given = answer.doors ?? [];
  const named = namedDoors(
    states,
    given.map(({ mark }) => mark),
    (i) => `/doors/${i}/mark`,
  );
  const doors = given.map(
    (door, i): DoorDecision => ({
      mark: named[i]?.mark ?? door.mark,
      decision: door.decision,
      comment: door.comment || undefined,
    }),
  );
  if (byLink && !comment) {
    const unsaid = doors.flatMap((door, i) =>
      door.decision === "request-changes" && !door.comment ? `/doors/${i}/comment` : [],
    );
    if (decision === "request-changes" && !doors.some((door) => door.decision === decision)) unsaid.push("/comment");
    if (unsaid.length > 0)
      throw new InputError(
        "invalid",
        unsaid.map((pointer) => ({ pointer, detail: "Say what should change." })),
      );
  }

  const userAgent = cleanLine(how.userAgent ?? "").slice(0, LONGEST.userAgent) || undefined;
  const said = { name, comment, doors: doors.length > 0 ? doors : undefined, pdfSha256: revision.pdfSha256 };
  const company = jobs.resources.shop.company;
  const { id } = store.decisions.add(revision.id, {
    ...how,
    ...said,
    decision,
    userAgent,
    company,
    at: now().toISOString(),
  });

  const own = new Map(doors.map((door) => [door.mark, door]));
  // A comment on the whole order could be about any of its doors, unless it is there to say what the others need.
  const explainsOthers =
    decision === "request-changes" &&
    (doors.length < states.length || doors.some((each) => each.decision === decision && !each.comment));
  const answered = states.map((state): DoorState => {
    const door = own.get(state.mark);
    const noted = byLink && (door?.comment || (comment && !explainsOthers));
    const approves = (door?.decision ?? decision) === "approve";
    // A door that stays approved is still credited to whoever approved it.
    if (approves && !noted && !door?.comment && state.answer === "approved") return state;
    return { ...state, decisionId: id, answer: approves ? (noted ? "noted" : "approved") : "changes-requested" };
  });
  const status = saveDoorStates(service, revision, answered);
  recordEvent(service, revision.id, {
    type: status === "approved" ? "order.approved" : "order.changes-requested",
    actor: how.recordedBy ?? "customer",
    data: {
      ...said,
      method: how.method,
      ...(answered.some((state) => state.answer === "noted") && { noteHeld: true }),
    },
  });
  followAnswer(service, revision, store.decisions.get(id));
}

export function repeats(last: Decision, answer: Answer): boolean {
  const said = ({ decision, name, comment, doors }: Answer) =>
    JSON.stringify([
      decision,
      name,
      comment || "",
      (doors ?? []).map((door) => [foldCase(cleanLine(door.mark)), door.decision, door.comment || ""]),
    ]);
  return said(last) === said(answer);
}
