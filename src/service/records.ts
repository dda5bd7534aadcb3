import type { Outbox } from "../delivery/outbox.js";
import type { Store } from "../store/store.js";
import type { Settings } from "./settings.js";

/** Enough of the service to read and record what happens to orders. A worker thread has it too. */
export interface Records {
  /** As they are now: read this at each use. */
  readonly settings: Settings;
  readonly store: Store;
  readonly now: () => Date;
  /** Set once the server listens. */
  running?: { readonly address: string; readonly outbox: Outbox };
}
