import type { Text } from "../../../drawing/shapes.js";
import type { Entity, Group, Sheet } from "../../../drawing/sheet.js";
import type { Typeface } from "../../../drawing/typeface.js";
import { type PlottedGroup, plotGroup } from "../../../render/pdf/group.js";
import { addJson, type Blocks, blockIn, hashOf } from "../../../store/blocks.js";
import type { PackedGroup } from "../../../store/packed-sheets.js";

/** A group with no entities left in it. They are the block `hash`, and its stream for a PDF is the block `plot`. */
export interface StoredGroup extends Group, PackedGroup {
  readonly plot: string;
  readonly rest: readonly Text[];
}

/** Turns a revision's groups into blocks. */
export class StoredGroups {
  /** By hash, in the order of first use. */
  readonly streams: Blocks = new Map();
  readonly #stored = new WeakMap<Group, StoredGroup>();

  /**
   * @param read blocks that are already in the database
   * @param made takes the new ones
   */
  constructor(
    private readonly typeface: Typeface,
    private readonly read: Blocks,
    private readonly made: Blocks,
  ) {}

  store(group: Group | StoredGroup): StoredGroup {
    const known = "hash" in group ? group : this.#stored.get(group);
    if (known) return known;
    const { stream, rest } = plotGroup(group.entities, this.typeface);
    const [hash, plot] = [addJson(this.made, JSON.stringify(group.entities)), hashOf(stream)];
    this.made.set(plot, stream);
    const stored = { kind: "group", entities: [], hash, plot, rest } as const;
    this.#stored.set(group, stored);
    return stored;
  }

  /** The sheet as both the PDF and the store take it. */
  within(sheet: Sheet<Entity | Group>): Sheet<Entity | (PlottedGroup & PackedGroup)> {
    const entities = sheet.entities.map((item) => {
      if (item.kind !== "group") return item;
      const stored = this.store(item);
      const stream = this.streams.get(stored.plot) ?? this.made.get(stored.plot) ?? blockIn(this.read, stored.plot);
      this.streams.set(stored.plot, stream);
      return { ...stored, stream };
    });
    return { ...sheet, entities };
  }
}
