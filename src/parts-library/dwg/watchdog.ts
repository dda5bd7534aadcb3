// A thread that ends the converter when one file costs too much. A heap limit alone does not count buffers.
import { workerData } from "node:worker_threads";

const MOST_BYTES = 480 * 2 ** 20;
/** Of the processor, not the clock, so that a busy machine does not refuse a sound file. */
const MOST_SECONDS = 10;
const CHECK_EVERY_MS = 25;

const filesBegun = workerData as Int32Array;
let [file, began] = [0, process.cpuUsage()];

setInterval(() => {
  const current = Atomics.load(filesBegun, 0);
  if (current !== file) [file, began] = [current, process.cpuUsage()];
  const { user, system } = process.cpuUsage(began);
  if (user + system > MOST_SECONDS * 1e6 || process.memoryUsage.rss() > MOST_BYTES)
    process.kill(process.pid, "SIGKILL");
}, CHECK_EVERY_MS);
