import { InputError } from "../../orders/faults.js";
import { LibraryError } from "../../parts-library/library-error.js";
import { StoreError } from "../../store/sqlite/store-error.js";
import type { Store } from "../../store/store.js";
import { PartsCache } from "../parts/parts-cache.js";
import { type Resources, rememberingShop } from "../resources.js";
import type { Settings } from "../settings.js";
import { type JobInput, type JobName, type JobOutput, runJob } from "./jobs.js";
import { drawsLargeParts } from "./large-parts.js";
import { WorkerPool } from "./worker-pool.js";

/** `quick` work takes a few milliseconds, so it is done on the spot rather than behind a 500-door order. */
export type JobSize = "quick" | "long";

/** These can take a minute. They have threads of their own, so that no new order waits behind one. */
const EXPORTS: readonly JobName[] = ["replot", "orderFiles", "sheetFiles", "bill", "fax", "approval", "backup"];

/** Runs jobs, the long ones in worker threads. */
export class JobRunner {
  readonly pools: Readonly<Record<"orders" | "exports", WorkerPool>>;
  readonly #cache: PartsCache;
  readonly #withShop = rememberingShop();

  /** @param resources as opened from the same settings */
  constructor(
    private readonly settings: () => Settings,
    resources: Resources,
    private readonly store: Store,
  ) {
    const [{ shop }, { layers, dataFolder }] = [resources, settings()];
    this.#cache = new PartsCache(resources);
    this.pools = {
      orders: new WorkerPool({ shop, layers, dataFolder }),
      exports: new WorkerPool({ shop, layers, dataFolder }),
    };
  }

  /** With every part uploaded so far, by any process, but with the settings of the start. */
  get parts(): Resources {
    return this.#cache.updateFrom(this.store.parts);
  }

  /** With today's parts and settings. It is the same object until either changes. */
  get resources(): Resources {
    return this.#withShop(this.parts, this.settings().shop);
  }

  /** `parts`, as they would be if this upload were withdrawn. */
  withoutUpload(name: string): Resources {
    return this.#cache.without(name);
  }

  async run<Name extends JobName>(name: Name, input: JobInput<Name>, size: JobSize): Promise<JobOutput<Name>> {
    const { resources } = this;
    if (size === "quick" && !drawsLargeParts(input, resources)) return runJob(resources, name, input, () => this.store);
    const pool = this.pools[EXPORTS.includes(name) ? "exports" : "orders"];
    const outcome = await pool.run({ name, input, shop: resources.shop, uploads: this.#cache.uploads });
    if ("faults" in outcome) throw new InputError(outcome.reason, outcome.faults);
    if ("libraryFault" in outcome) throw new LibraryError(outcome.libraryFault);
    if ("storeFault" in outcome) throw new StoreError(outcome.storeFault, { cause: outcome.cause });
    if ("failure" in outcome) throw outcome.failure;
    return outcome.output as JobOutput<Name>;
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.pools).map((pool) => pool.close()));
  }
}
