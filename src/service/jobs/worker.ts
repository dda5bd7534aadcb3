import { isDeepStrictEqual } from "node:util";
import { Piscina } from "piscina";
import { type Fault, InputError } from "../../orders/faults.js";
import { LibraryError } from "../../parts-library/library-error.js";
import type { Shop } from "../../shop/shop.js";
import { StoreError } from "../../store/sqlite/store-error.js";
import { openStore, type Store } from "../../store/store.js";
import { PartsCache, type Upload } from "../parts/parts-cache.js";
import { openResources, type ResourceSettings, rememberingShop } from "../resources.js";
import { type JobInput, type JobName, runJob } from "./jobs.js";

export interface WorkerSettings extends ResourceSettings {
  readonly dataFolder: string;
}

export interface Task {
  readonly name: JobName;
  readonly input: JobInput<JobName>;
  readonly shop: Shop;
  readonly uploads: readonly Upload[];
}

/** An error loses its class between threads, so each travels as data. A task that rejects has lost its thread. */
export type Outcome =
  | { output: unknown }
  | { reason: InputError["reason"]; faults: readonly Fault[] }
  | { libraryFault: string }
  | { storeFault: string; cause: unknown }
  | { failure: unknown };

const settings = Piscina.workerData as WorkerSettings;
const cache = new PartsCache(openResources(settings));
const withShop = rememberingShop();
let lastShop: Shop | undefined;

export default async function work({ name, input, shop, uploads }: Task): Promise<Outcome> {
  // Each task brings a copy, which would empty every cache.
  if (!lastShop || !isDeepStrictEqual(shop, lastShop)) lastShop = shop;
  let store: Store | undefined;
  const open = () => {
    store ??= openStore(settings.dataFolder);
    return store;
  };
  try {
    return { output: await runJob(withShop(cache.update(uploads), lastShop), name, input, open) };
  } catch (error) {
    if (error instanceof InputError) return { reason: error.reason, faults: error.faults };
    if (error instanceof LibraryError) return { libraryFault: error.message };
    if (error instanceof StoreError) return { storeFault: error.message, cause: error.cause };
    return { failure: error };
  } finally {
    // Otherwise the thread that answers would have to.
    store?.foldLog();
    store?.close();
  }
}

export function idle(): void {}
