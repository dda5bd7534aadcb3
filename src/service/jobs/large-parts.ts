import { BORDER_PART } from "../../generator/generate.js";
import { PLAN_PARTS } from "../../generator/views/plan-pieces.js";
import { type Design, isSized, type Order } from "../../orders/order.js";
import { isDwg } from "../../parts-library/dwg.js";
import type { PartsLibrary } from "../../parts-library/library.js";
import { isSavedFace } from "../../parts-library/manifest.js";
import { bulkOf } from "../../parts-library/part.js";
import { TITLE_BLOCK_PART } from "../../parts-library/title-tags.js";
import type { PackedSheets } from "../../store/packed-sheets.js";
import type { Resources } from "../resources.js";

/** Past any of these, even one sheet is too much work for the thread that answers requests. */
const QUICK_POINTS = 10_000;
const QUICK_DXF_BYTES = 512 * 1024;
const QUICK_PACKED_BYTES = 48 * 1024;

/** Whether a job that looks small draws a very large part: in an `order`, in stored sheets, or as `parts` by name. */
export function drawsLargeParts(input: object, resources: Resources): boolean {
  const { order, packed, parts = [] } = input as { order?: Order; packed?: PackedSheets; parts?: string[] };
  const stored = packed ? [...packed.sheets.map(({ data }) => data), ...packed.blocks.values()] : [];
  if (stored.reduce((sum, { length }) => sum + length, 0) > QUICK_PACKED_BYTES) return true;
  const { library } = resources;
  const names = [...new Set(order ? partsOf(order, resources) : parts)];
  const saved = names.flatMap((name) => {
    const entry = library.file(name)?.entry;
    return entry && isSavedFace(entry) ? [entry.design] : [];
  });
  // A fill is drawn again in each cell that has it.
  const fills = [...saved, ...(order ? facesOf(order).flatMap(({ design }) => design ?? []) : [])].flatMap(fillsOf);
  return [...names, ...fills].reduce((sum, name) => sum + pointsIn(name, library), 0) > QUICK_POINTS;
}

function partsOf(order: Order, { library, shop: { defaults } }: Resources): string[] {
  const { doors } = order;
  const fitted = doors
    .filter(isSized)
    .flatMap(({ frame = defaults.frame, style = defaults.style, hardware, sill, casing }) => {
      const named = [
        sill,
        casing,
        ...[...hardware, ...Object.values(order.hardwareSets ?? {}).flat()].map(({ part }) => part),
      ];
      return [frame, style, ...named.flatMap((name) => name ?? []), ...library.automatic, ...Object.values(PLAN_PARTS)];
    });
  const styles = facesOf(order).flatMap(({ style }) => style ?? []);
  return [BORDER_PART, TITLE_BLOCK_PART, ...fitted, ...styles, ...doors.flatMap(({ parts }) => parts)];
}

function facesOf({ doors }: Order): { style?: string; design?: Design }[] {
  return doors
    .filter(isSized)
    .flatMap((line) => [line, ...(line.sidelites ?? []), line.transom ?? {}, line.inactive ?? {}]);
}

function fillsOf({ rows }: Design): string[] {
  return rows.flatMap(({ fill = "", columns = 1 }) =>
    typeof columns === "number"
      ? Array<string>(columns).fill(fill)
      : columns.map((column) => (typeof column === "object" && column?.fill) || fill),
  );
}

function pointsIn(name: string, library: PartsLibrary): number {
  const file = library.file(name);
  if (!file) return 0;
  // Each thread has to decode a DWG for itself, which takes most of a second.
  return file.bytes.length > QUICK_DXF_BYTES || isDwg(file.bytes)
    ? Infinity
    : (file.bulk ?? bulkOf(library.part(name)));
}
