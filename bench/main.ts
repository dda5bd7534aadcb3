import { availableParallelism, cpus } from "node:os";
import { coldStart } from "./cold-start.js";
import { exportedFiles } from "./exports.js";
import { largeOrders } from "./large-orders.js";
import { manyOrders } from "./many-orders.js";
import { oneDoor } from "./one-door.js";
import { refusals } from "./refusals.js";
import { tenTimes } from "./ten-times.js";

const SECTIONS = {
  door: oneDoor,
  cold: coldStart,
  large: largeOrders,
  exports: exportedFiles,
  tenfold: tenTimes,
  many: manyOrders,
  limits: refusals,
};

const asked = process.argv.slice(2);
if (!asked.every((name) => Object.hasOwn(SECTIONS, name))) {
  console.error(`Name any of ${Object.keys(SECTIONS).join(", ")}; or none, to run them all.`);
  process.exit(1);
}

// Each scratch folder and each service is cleared up by a listener of its own.
process.setMaxListeners(0);
process.once("SIGINT", () => process.exit(1));
console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const [name, section] of Object.entries(SECTIONS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n${name}`);
  await section();
}
