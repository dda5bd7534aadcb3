import { widthOf } from "../drawing/box.js";
import { type Fault, InputError } from "../orders/faults.js";
import type { Design, Order, SizedLine } from "../orders/order.js";
import { isSized } from "../orders/order.js";
import type { PartsLibrary } from "../parts-library/library.js";
import { describePart } from "./describe.js";
import { type Door, type FixedPanel, type Layout, type PartsAndSettings, type Piece, Unbuildable } from "./door.js";
import { MOST_PANES, paneCount, tooManyPanes } from "./faces/design.js";
import { type Facing, type FittedFace, fitFace, fitFaces } from "./faces/face.js";
import { fitFrame } from "./frame.js";
import { goodsOf } from "./goods.js";
import { fitHardware } from "./hardware/fit.js";
import { listHardware, undrawnItems } from "./hardware/list.js";
import { withSet } from "./hardware/sets.js";
import { fitCasing, fitJamb, type JambSection } from "./jamb.js";
import { framePartOf, layoutOf } from "./layout.js";
import { operationOf } from "./operations/operations.js";
import { openingSize } from "./sizes.js";

/** Inches of sash around the one pane of a sidelite or transom that has no face of its own. */
const SASH = 1.5;
const ONE_PANE: Design = { stile: SASH, topRail: SASH, bottomRail: SASH, rows: [{ fill: "glass" }] };

/** A door, and the pieces that picture it. Only the door is stored. */
export interface FittedDoor {
  readonly door: Door;
  readonly pieces: readonly Piece[];
  readonly section?: JambSection;
  /** The JSON Pointer, in the order, of a field of its line. */
  pointerOf(field: string): string;
}

/** One for each line that has a size and is `wanted`. Throws an `InputError` that lists every door that cannot be built. */
export function resolveDoors(
  order: Order,
  setting: PartsAndSettings,
  wanted = (_index: number) => true,
): (FittedDoor | undefined)[] {
  const faults: Fault[] = [];
  const doors = order.doors.map((line, index) => {
    try {
      return isSized(line) && wanted(index) ? resolveDoor(line, `/doors/${index}`, order, setting) : undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(...error.faults);
      return undefined;
    }
  });
  if (faults.length > 0) throw new InputError("invalid", faults);
  return doors;
}

/** Decides every size and place of a door line, or reports all that keeps it from being built. */
export function resolveDoor(
  written: SizedLine,
  pointer: string,
  { units, hardwareSets }: Pick<Order, "units" | "hardwareSets">,
  setting: PartsAndSettings,
): FittedDoor {
  const { line, pointerOf } = withSet(written, pointer, hardwareSets);
  const { library, shop } = setting;
  const faults: Fault[] = [];
  const attempt = <T>(step: () => T): T | undefined => {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Unbuildable)) throw error;
      const at = pointerOf(error.field);
      // A set is shared, so its fault has to say whose it is.
      const fault = {
        pointer: at,
        detail: at.startsWith(pointer) ? error.message : `On door ${line.mark}: ${error.message}`,
      };
      if (!faults.some((each) => each.pointer === fault.pointer && each.detail === fault.detail)) faults.push(fault);
      return undefined;
    }
  };

  const operation = operationOf(line);
  const layout = attempt(() => layoutOf(line, units, setting, openingSize(line, units, setting)));
  if (!layout) throw new InputError("invalid", faults);
  const facing = { style: line.style ?? shop.defaults.style, design: line.design, at: "" };
  const framed = attempt(() => fitFrame(framePartOf(line, setting), layout));
  const faces = attempt(() => fitFaces(facing, layout, library)) ?? [];
  const panels = layout.panels.flatMap(
    (panel) => attempt(() => ({ panel, ...fitPanel(panel, facing, layout, library) })) ?? [],
  );
  const usual = library.automatic.map((name) => library.part(name, "hardware"));
  const listedSill = line.hardware.some(({ part }) => part === line.sill);
  const sill = line.sill === undefined || listedSill ? [] : [{ item: {}, part: library.part(line.sill, "hardware") }];
  const hardware = [...listHardware(line.hardware, operation.hardware(layout, usual), library), ...sill].flatMap(
    (listed) => attempt(() => fitHardware(listed, layout, shop, operation.refuses)) ?? [],
  );
  const panes = paneCount([...faces, ...panels].flatMap(({ face }) => face.lites));
  if (panes > MOST_PANES)
    faults.push({ pointer: `${pointer}/${line.design ? "design" : "style"}`, detail: tooManyPanes(panes) });
  if (!framed || faults.length > 0) throw new InputError("invalid", faults);

  const casing = fitCasing(layout, library);
  const jamb = fitJamb(framePartOf(line, setting), layout, casing, library);
  const door = {
    ...layout,
    operation: line.operation ?? "swing",
    words: operation.words(layout),
    frame: framed.frame,
    rough: operation.rough?.(layout, framed.rough) ?? framed.rough,
    leaves: faces.flatMap(({ face }, i) => (layout.leaves[i] ? { ...layout.leaves[i], face } : [])),
    panels: panels.map(({ panel, face }) => ({ ...panel, face })),
    hardware: hardware.map(({ item }) => item),
    listed: undrawnItems(line.hardware),
    jamb: jamb?.jamb,
    casing: casing && describePart(casing.description, framed.frame.outline, units),
  };
  const goods = goodsOf(door);
  const drawn = [
    ...[framed, ...faces, ...panels].map(({ shapes }) => ({ shapes })),
    ...hardware.flatMap(({ item: { pieces }, shapes }, item) =>
      pieces.map(({ side }, i) => ({ shapes: shapes[i] ?? [], item, hidden: side === "inside" || side === "edge" })),
    ),
  ];
  // Not spreads, which are slow where fields are added after them.
  const pieces = goods.flatMap((good, i) => (drawn[i] ? Object.assign({}, good, drawn[i]) : []));
  return { door: Object.assign(door, { goods }), pieces, section: jamb?.section, pointerOf };
}

/** One in the door's own opening has the door's face. */
function fitPanel(panel: FixedPanel, facing: Facing, layout: Layout, library: PartsLibrary): FittedFace {
  const { line } = layout;
  const { kind, index = 0, outline } = panel;
  const slab = { ...panel, nominal: [outline.left, outline.right] as const };
  if (kind === "fixed")
    return fitFace(
      facing,
      { ...slab, ...(!line.lite && widthOf(outline) < 24 && { squeezes: true }) },
      layout,
      library,
    );
  const [own, at] = kind === "transom" ? [line.transom, "/transom"] : [line.sidelites?.[index], `/sidelites/${index}`];
  const face =
    own?.style || own?.design ? { style: own.style, design: own.design } : { design: ONE_PANE, inches: true as const };
  return fitFace(
    { ...face, at },
    { ...slab, squeezes: true },
    { ...layout, line: { ...line, lite: undefined } },
    library,
  );
}
