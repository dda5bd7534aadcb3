// Reads one model and ends, since WebAssembly gives its memory back no other way.
import { parentPort, workerData } from "node:worker_threads";
import { type Fault, InputError } from "../../orders/faults.js";
import { type Model, readModel } from "./model.js";

export type Outcome = { model: Model } | { reason: InputError["reason"]; faults: readonly Fault[] };

const { file, encoding } = workerData as { file: ArrayBuffer; encoding?: string };
const send = (outcome: Outcome) => parentPort?.postMessage(outcome);
try {
  send({ model: await readModel(Buffer.from(file), encoding) });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ reason: error.reason, faults: error.faults });
}
