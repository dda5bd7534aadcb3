import type { Resources } from "../../resources.js";

/** Characters: about 15,000 door lines. */
const MOST_KEPT = 20_000_000;

/**
 * The JSON of recent revisions' `KeptLine`s, by revision. It is held only in memory and only for one set of resources,
 * so that nothing is reused once a setting, a part or the program has changed.
 */
export class KeptLines {
  static readonly #all = new WeakMap<Resources, KeptLines>();
  readonly #json = new Map<number | undefined, string>();
  #size = 0;

  static of(resources: Resources): KeptLines {
    const kept = KeptLines.#all.get(resources) ?? new KeptLines();
    KeptLines.#all.set(resources, kept);
    return kept;
  }

  get(revisionId: number | undefined): string | undefined {
    return this.#json.get(revisionId);
  }

  /** The oldest give way. */
  replace(before: number | undefined, revisionId: number, json: string): void {
    this.#drop(before);
    this.#json.set(revisionId, json);
    this.#size += json.length;
    for (const id of this.#json.keys()) {
      if (this.#size <= MOST_KEPT) break;
      this.#drop(id);
    }
  }

  #drop(revisionId: number | undefined): void {
    this.#size -= this.#json.get(revisionId)?.length ?? 0;
    this.#json.delete(revisionId);
  }
}
