import { InputError } from "../../orders/faults.js";
import { either, quote } from "../../orders/text.js";
import type { PackedDoor } from "../../store/doors.js";
import type { PackedSheets } from "../../store/packed-sheets.js";
import type { Revision } from "../../store/revisions.js";
import { doorStatesOf, namedDoors } from "../approval/door-states.js";
import type { Service } from "../service.js";
import { FORMATS, type FormatName } from "./formats.js";

/** What a download holds of a revision: all of it, or one door line with the sheets that are its own. */
export interface Extract {
  /** As the order spells it. */
  readonly mark?: string;
  /** The sheets' numbers, as printed on them.  */
  readonly numbers: readonly number[];
  /** How many of them show the door, rather than the order's notes. */
  readonly ofDoor?: number;
}

export function extractOf(service: Service, revision: Revision, door?: string): Extract {
  const mark = door === undefined ? door : namedDoors(doorStatesOf(service, revision), [door], () => "/door")[0]?.mark;
  const sheets = service.store.revisions.sheets(revision.id);
  // The order's own notes, when they are printed apart, belong to every door.
  const own = sheets.filter(
    (sheet) => mark === undefined || (sheet.door ?? (sheet.kind === "continuation" && mark)) === mark,
  );
  return { mark, numbers: own.map(({ number }) => number), ofDoor: own.filter(({ door }) => door === mark).length };
}

export function sheetsIn({ store }: Service, { id }: Revision, { numbers }: Extract): PackedSheets {
  return store.sheets.of(id, numbers);
}

export function doorsIn({ store }: Service, { id }: Revision, { mark }: Extract): PackedDoor[] {
  return store.doors.packed(id).filter((door) => mark === undefined || door.mark === mark);
}

/** As `chooseSheet`, among one door's sheets. */
export function chooseDoorSheet(
  format: FormatName,
  { mark = "", numbers, ofDoor }: Extract,
  asked?: number,
): number | undefined {
  const several = numbers.length > 1;
  if (asked === undefined && several && ofDoor === 1 && FORMATS[format].oneSheet) return numbers[0];
  if (asked === undefined ? !(several && FORMATS[format].oneSheet) : numbers.includes(asked)) {
    return several ? asked : undefined;
  }
  const fault =
    asked === undefined
      ? `Door ${quote(mark)} has ${numbers.length} sheets, and a file in ${format.toUpperCase()} holds one.`
      : `Sheet ${asked} is not one of door ${quote(mark)}.`;
  const runsOn = several && numbers.every((number, i) => number - i === numbers[0]);
  const choice = runsOn ? `a sheet from ${numbers[0]} to ${numbers.at(-1)}` : `sheet ${either(numbers.map(String))}`;
  throw new InputError("invalid", [{ pointer: "/sheet", detail: `${fault} Choose ${choice}.` }]);
}
