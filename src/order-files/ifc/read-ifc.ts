import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { InputError, refuseFile } from "../../orders/faults.js";
import type { Units } from "../../orders/order.js";
import type { OrderFile } from "../order-file.js";
import { orderOfModel } from "./door-lines.js";
import type { Model } from "./model.js";
import { EXPORT_AGAIN } from "./statements.js";
import type { Outcome } from "./thread.js";

/** The same file from `src`, `dist` and the bundled command: a thread can only run the built code. */
const THREAD = join(
  createRequire(import.meta.url).resolve("doorsheet/package.json"),
  "../dist/order-files/ifc/thread.js",
);
const LONGEST_SECONDS = 60;
const HEAP_MB = 512;

/** One model is read at a time, to bound the memory. */
let queue: Promise<unknown> = Promise.resolve();

/** An IFC model's doors as an order. The calling thread stays free meanwhile. */
export async function readIfc(
  bytes: Uint8Array,
  units?: Units,
  encoding?: string,
): Promise<[OrderFile, Model["letters"]]> {
  const reading = queue.then(() => readInThread(bytes, encoding));
  queue = reading.catch(() => {});
  const model = await reading;
  return [orderOfModel(model, units), model.letters];
}

async function readInThread(bytes: Uint8Array, encoding?: string): Promise<Model> {
  const copy = new Uint8Array(bytes).buffer;
  const thread = new Worker(THREAD, {
    workerData: { file: copy, encoding },
    transferList: [copy],
    execArgv: [],
    // What the library prints must not reach the command's output.
    stdout: true,
    stderr: true,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: 16 },
  });
  try {
    const signal = AbortSignal.timeout(LONGEST_SECONDS * 1000);
    const [outcome] = (await once(thread, "message", { signal }).catch(explain)) as [Outcome];
    if ("faults" in outcome) throw new InputError(outcome.reason, outcome.faults);
    return outcome.model;
  } finally {
    await thread.terminate();
  }
}

function explain(error: NodeJS.ErrnoException): never {
  if (error.code === "ABORT_ERR" || error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    const limits = `${LONGEST_SECONDS} seconds or ${HEAP_MB} MB`;
    refuseFile("invalid", `This IFC model takes over the limit of ${limits} to read. Export only its doors.`);
  }
  // A fault of the installation, not of the file.
  if (error.code?.endsWith("MODULE_NOT_FOUND")) throw error;
  return refuseFile("unreadable", `This IFC model is damaged, and cannot be read. ${EXPORT_AGAIN}`);
}
