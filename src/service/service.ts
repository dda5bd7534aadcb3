import { openStore } from "../store/store.js";
import { JobRunner } from "./jobs/job-runner.js";
import { KeyedQueue } from "./orders/keyed-queue.js";
import type { Records } from "./records.js";
import { openResources } from "./resources.js";
import type { Settings } from "./settings.js";
import { followSettings } from "./shop-settings/in-force.js";

/** What the use cases in this folder work with. Each takes it as its first argument. */
export interface Service extends Records {
  /** From the file and the environment alone. */
  readonly settingsAtStart: Settings;

  readonly jobs: JobRunner;
  /** By order number, so that revisions are drawn in the order that they were asked for. */
  readonly orderQueue: KeyedQueue;
  close(): Promise<void>;
}

export function openService(settings: Settings, now = () => new Date()): Service {
  const resources = openResources(settings);
  const store = openStore(settings.dataFolder);
  const current = followSettings(settings, store);
  const jobs = new JobRunner(current, resources, store);
  return {
    get settings() {
      return current();
    },
    settingsAtStart: settings,
    store,
    jobs,
    orderQueue: new KeyedQueue(),
    now,
    async close() {
      await this.running?.outbox.stop();
      await jobs.close();
      store.close();
    },
  };
}
