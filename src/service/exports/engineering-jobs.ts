import type { Door } from "../../door/door.js";
import { doorModel } from "../../door/model.js";
import type { Order, Units } from "../../orders/order.js";
import { renderModel } from "../../render/dxf/model.js";
import { type PackedDoor, unpackDoors } from "../../store/doors.js";
import { eachSheet, type PackedSheets, unpackSheets } from "../../store/packed-sheets.js";
import { billOfMaterialsCsv } from "../../takeoff/bill.js";
import { CSV_TYPE } from "../../takeoff/csv.js";
import type { Resources } from "../resources.js";
import { type Naming, orderFiles, sheetFiles } from "./bundle.js";
import { doorList } from "./door-list.js";
import type { Download } from "./formats.js";

/** Some or all of a revision, as it is stored. */
export interface Stored {
  readonly packed: PackedSheets;
  readonly doors: readonly PackedDoor[];
}

export const ENGINEERING_JOBS = {
  orderFiles: (resources: Resources, { packed, doors, order, naming }: Stored & { order: Order; naming: Naming }) =>
    orderFiles(resources, { [Symbol.iterator]: () => eachSheet(packed) }, unpackDoors(doors), order, naming),

  sheetFiles: (
    resources: Resources,
    { packed, naming, numbers }: { packed: PackedSheets; naming: Naming; numbers?: readonly number[] },
  ) => sheetFiles(resources, eachSheet(packed), naming, numbers),

  bill: ({ library }: Resources, { packed, doors, name }: Stored & { name: string }): Download => ({
    name,
    mediaType: CSV_TYPE,
    bytes: billOfMaterialsCsv(eachSheet(packed), unpackDoors(doors), library.entries),
  }),

  model(
    _resources: Resources,
    { packed, door, units }: { packed: PackedSheets; door?: Door; units: Units },
  ): Uint8Array {
    const solids = door ? doorModel(door) : unpackSheets(packed)[0]?.model;
    if (!solids) throw new RangeError("A stored sheet lacks its model");
    return Buffer.from(renderModel(solids, units));
  },

  doorList: (_resources: Resources, { packed, doors, lines }: Stored & { lines: Pick<Order, "doors" | "units"> }) =>
    doorList(lines, unpackDoors(doors), unpackSheets(packed)),
};
