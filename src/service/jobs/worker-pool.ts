import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { InputError } from "../../orders/faults.js";
import { Refusal } from "../refusal.js";
import type { Outcome, Task, WorkerSettings } from "./worker.js";

/** The same file from `src` as from `dist`: a thread can only run the built code. */
const WORKER = new URL("../../../dist/service/jobs/worker.js", import.meta.url).href;

const IMAGE_JOBS: readonly Task["name"][] = ["picture", "traceLogo"];

const MOST_THREADS = Math.min(3, Math.ceil(availableParallelism() / 4));
const LONGEST_QUEUE = 64;
const IDLE_THREAD_MS = 10 * 60_000;
/** With no limit, V8 lets garbage grow to several times what a job holds. */
const HEAP_MB = 512;

/** A pool of worker threads with a bounded queue. They start at first use, and yield to the thread that answers. */
export class WorkerPool {
  #pool: Piscina<Task | undefined, Outcome> | undefined;

  constructor(private readonly settings: WorkerSettings) {}

  get waiting(): number {
    return this.#pool?.queueSize ?? 0;
  }

  async run(task: Task): Promise<Outcome> {
    // A worker that ends must not unload the image library, as it would if it were the only one to have loaded it.
    if (IMAGE_JOBS.includes(task.name)) await import("sharp");
    if (this.waiting >= LONGEST_QUEUE) {
      throw new Refusal("busy", "Too many large jobs are waiting. Nothing was stored: send this again shortly.");
    }
    this.#pool ??= this.#open();
    try {
      return await this.#pool.run(task);
    } catch (cause) {
      // piscina replaces a dead thread only when it is given another task, and those in its queue must not wait for that.
      if (this.waiting > 0) this.#pool?.run(undefined, { name: "idle" }).catch(() => {});
      if (cause instanceof Error && "code" in cause && cause.code === "ERR_WORKER_OUT_OF_MEMORY") {
        const detail = `This takes more than the ${HEAP_MB} MB that one job may use. Split the order, or simplify its parts.`;
        throw new InputError("invalid", [{ pointer: "", detail }]);
      }
      throw new Refusal("busy", "A worker stopped, and is being replaced. Send this again.", {
        cause,
      });
    }
  }

  async close(): Promise<void> {
    const pool = this.#pool;
    this.#pool = undefined;
    await pool?.destroy();
  }

  #open(): Piscina<Task | undefined, Outcome> {
    const pool = new Piscina<Task | undefined, Outcome>({
      filename: WORKER,
      workerData: this.settings,
      minThreads: 0,
      maxThreads: MOST_THREADS,
      idleTimeout: IDLE_THREAD_MS,
      stricterFIFO: true,
      niceIncrement: 10,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: 24 },
    });
    // A thread died with no task, perhaps as it started. Closing refuses what is queued, which would wait for ever.
    return pool.on("error", () => {
      if (this.#pool === pool) void this.close();
    });
  }
}
