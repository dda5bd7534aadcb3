import { type PlainDoor, plainDoor } from "../../door/plain-words.js";
import type { Order } from "../../orders/order.js";
import type { Revision } from "../../store/revisions.js";
import type { Service } from "../service.js";

export const SHARED_NOTES = "Notes for every door";

/** The first `most` lines of a revision's order, in words, from the doors as they were stored. */
export function plainDoorsOf(
  { store }: Service,
  { id }: Revision,
  { doors, units }: Order,
  most?: number,
): PlainDoor[] {
  return doors.slice(0, most).map((line) => plainDoor(line, units, store.doors.get(id, line.mark)));
}
