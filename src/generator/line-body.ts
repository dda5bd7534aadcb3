import { adviceOn } from "../door/advice.js";
import { operationOf } from "../door/operations/operations.js";
import type { FittedDoor } from "../door/resolve.js";
import { type Entity, type Group, groupOf, type Sheet } from "../drawing/sheet.js";
import type { Warning } from "../orders/faults.js";
import type { DoorLine } from "../orders/order.js";
import type { Part } from "../parts-library/part.js";
import { type Drafting, scaledViews, unscaledViews } from "./door-sheet.js";
import { continuation } from "./layout/continuation.js";
import { listColumn } from "./layout/list-column.js";
import { type Contents, contentsOf, misplacement } from "./proofread.js";

/** What a door line's sheets show in any revision that leaves it as it is. */
export interface LineBody extends Contents {
  /** One for its own sheet, and one for each continuation sheet. */
  readonly groups: readonly Group[];
  readonly views?: Sheet["views"];
  readonly warnings: readonly Warning[];
}

/** A line's place in the drawing. */
export interface Placing {
  readonly line: DoorLine;
  readonly pointer: string;
  /** The number of its first sheet. */
  readonly sheet: number;
  /** Its fixed parts, and the title band, which they must keep clear of. */
  readonly parts: readonly { part: Part; field: string }[];
  readonly band: readonly Entity[];
}

export function lineBody(fitted: FittedDoor | undefined, placing: Placing, drafting: Drafting): LineBody {
  const { line, pointer, sheet, parts, band } = placing;
  const { typeface } = drafting.context;
  const advice = fitted ? adviceOn(fitted.door, operationOf(fitted.door.line)) : [];
  const shown = advice.filter(({ shopOnly }) => !shopOnly);
  const views = fitted ? scaledViews(fitted, shown, drafting) : unscaledViews(line, drafting);

  const columns = views.columns.map(({ box, lists }, i) =>
    listColumn(i === 0 ? [drafting.notes.list(typeface), ...lists] : lists, box),
  );
  const overflow = columns.flatMap((column) => column.overflow);
  const rest = continuation(overflow, `Door ${line.mark}, continued`, drafting.body, typeface);
  const listed = columns.flatMap(({ draw }) => draw((list) => sheet + 1 + (rest.starts.get(list) ?? 0)));
  const entities = [...views.entities, ...listed];

  const misplaced = parts.flatMap(({ part, field }) => {
    const fault = misplacement(part, [...entities, ...drafting.revisions.shapes, ...band], typeface);
    return fault ? [{ ...fault, field }] : [];
  });
  return {
    groups: [entities, ...rest.sheets].map(groupOf),
    views: views.boxes,
    ...contentsOf(entities.concat(...rest.sheets), typeface),
    warnings: [...advice, ...misplaced].map(({ code, field, detail }) => ({
      code,
      pointer: fitted?.pointerOf(field) ?? pointer + field,
      door: line.mark,
      detail,
    })),
  };
}
