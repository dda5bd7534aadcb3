// Each program means something else by a door's OverallWidth, so a model is asked once what its sizes measure.
import { isRecord } from "../../orders/fields/field.js";
import type { OrderFile } from "../order-file.js";

const MODEL_SIZES = ["opening", "leaf", "unit", "rough"] as const;
export type ModelSize = (typeof MODEL_SIZES)[number];

/** A door's `sizeIs` until the answer comes, so that the order cannot pass without it. */
export const AS_MODELLED = "opening, leaf, unit or rough?";

const QUESTION =
  "Do the model's sizes measure the opening inside the frame, the leaf itself, the unit with its frame, or the rough opening in the wall? " +
  `Give modelSize (--model-size) as "opening", "leaf", "unit" or "rough".`;

/** The answer is given beside the file, or put at the question's pointer in the order so far. */
export function withModelSize(file: OrderFile, given?: ModelSize): OrderFile {
  if (!isRecord(file.input) || !Array.isArray(file.input.doors)) return file;
  const { modelSize, ...order } = file.input;
  const doors: unknown[] = file.input.doors;
  const isWaiting = (door: unknown): door is object => isRecord(door) && door.sizeIs === AS_MODELLED;
  const waiting = doors.flatMap((door, index) => (isWaiting(door) ? `/doors/${index}/sizeIs` : []));
  if (waiting.length === 0) return file;

  const answer = given ?? MODEL_SIZES.find((each) => each === String(modelSize).trim().toLowerCase());
  if (!answer) {
    const doubts = [...(file.doubts ?? []), { pointer: "/modelSize", detail: QUESTION, choices: MODEL_SIZES }];
    return { ...file, doubts, explained: [...file.explained, ...waiting] };
  }
  const sizeIs = answer === "opening" ? undefined : answer;
  return { ...file, input: { ...order, doors: doors.map((door) => (isWaiting(door) ? { ...door, sizeIs } : door)) } };
}
