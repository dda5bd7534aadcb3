import type { PartsLayer } from "./folder.js";
import { entrySchema } from "./manifest.js";
import type { PartFile } from "./part.js";

export const SHIPPED = "shipped";

export type RawEntry = Record<string, unknown>;

/**
 * The parts that release 0.1.0 shipped. A shop's drawing under one of these names keeps the shipped entry. Under any
 * other it keeps nothing, since the shop may have had its part before we had ours.
 */
const INHERITED = new Set(
  `border title-block plan-wall plan-leaf welded-steel knock-down wood none flush vision-lite narrow-lite half-glass
  full-glass louver two-panel six-panel hinge continuous-hinge lever-lock mortise-lock knob-lock deadbolt exit-device
  closer push-plate pull kick-plate viewer flush-bolt astragal threshold nts-single nts-double nts-hinges-left
  nts-hinges-right nts-lever-left nts-lever-right nts-vision-lite nts-kick-plate`.split(/\s+/),
);

/** Whether a new drawing of this part keeps its entry. */
export function passesOnEntry({ name, source }: { name: string; source: string }): boolean {
  return source !== SHIPPED || INHERITED.has(name);
}

export interface Overlay {
  readonly files: readonly PartFile[];
  readonly faults: readonly string[];
  /** The files whose entries are faulty, each as if it had none. */
  readonly unsettled: readonly PartFile[];
}

/**
 * Lays each layer over the ones before it. A file replaces the file of that name, and an entry changes
 * only the fields that it gives, so a shop can alter one figure of a shipped part.
 */
export function overlay(layers: readonly PartsLayer[]): Overlay {
  const faults = layers.flatMap((layer) => layer.faults);
  const merged = new Map<
    string,
    { source: string; drawing?: Pick<PartFile, "bytes" | "conversion">; entry?: RawEntry }
  >();
  for (const { source, files, dwgs, manifest } of layers) {
    for (const name of new Set([...files.keys(), ...manifest.keys()])) {
      const below = merged.get(name);
      const bytes = files.get(name);
      const inherited = below && (!bytes || passesOnEntry({ name, ...below })) ? below.entry : undefined;
      const entry = mergeEntries(inherited, manifest.get(name), bytes !== undefined);
      if (bytes && entry.design)
        faults.push(`The part "${name}" has both a drawing and a design: remove ${name}.dxf, or the entry's "design"`);
      const drawing = bytes ? { bytes, conversion: dwgs.get(name)?.conversion } : below?.drawing;
      merged.set(name, { source, drawing, entry });
    }
  }
  const files: PartFile[] = [];
  const unsettled: PartFile[] = [];
  for (const [name, { source, drawing, entry: given }] of merged) {
    const { entry, issues } = parseEntry(given);
    for (const { path, message } of issues)
      faults.push(`The manifest entry "${[name, ...path].join(".")}": ${message}`);
    if (given?.design) files.push(...(entry ? [{ name, source, bytes: new Uint8Array(), entry }] : []));
    else if (!drawing) faults.push(`The manifest entry "${name}" has no drawing: add ${name}.dxf, or remove the entry`);
    else if (entry) files.push({ name, source, ...drawing, entry });
    else unsettled.push({ name, source, ...drawing, entry: entrySchema.parse({ kind: "fixed" }) });
  }
  return { files, faults, unsettled };
}

export function parseEntry(given: RawEntry | undefined) {
  const { data, error } = entrySchema.safeParse({ kind: impliedKind(given), ...given });
  return { entry: data, issues: error?.issues ?? [] };
}

/** A field that is null above goes back to its default. */
export function mergeEntries(below: RawEntry | undefined, above: RawEntry | undefined, redrawn: boolean): RawEntry {
  const sameKind = above?.kind === undefined || above.kind === below?.kind;
  // These describe the file rather than the part, so they go when the file does.
  const { drawnAt = below?.height, units, move, tags, design, onWideLeaf, ...kept } = below ?? {};
  const merged = {
    ...(sameKind && {
      ...kept,
      ...(!redrawn && { drawnAt, units, move, tags, design }),
      ...(!redrawn && above?.description === undefined && { onWideLeaf }),
    }),
    ...above,
  };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined && value !== null));
}

/** An entry that says nothing of following a door is a fixed part's. */
function impliedKind(entry: RawEntry | undefined): "fixed" | undefined {
  return entrySchema.safeParse({ ...entry, kind: "fixed" }).success ? "fixed" : undefined;
}
