// A process of its own. Its input is DWG files end to end, and its arguments are their lengths.
// It prints an empty line once it is ready, and then a line of JSON for each file.
import { buffer } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import { type Conversion, DAMAGED, TOO_LARGE } from "./conversion.js";
import { dxfOf } from "./document-tags.js";
import { readDwg, TooLarge } from "./read-dwg.js";

const filesBegun = new Int32Array(new SharedArrayBuffer(4));
new Worker(new URL("./watchdog.js", import.meta.url), { workerData: filesBegun }).unref();

const print = (line: string) => new Promise((written) => process.stdout.write(`${line}\n`, written));

function convert(bytes: Uint8Array): Conversion {
  try {
    const { document, unread } = readDwg(bytes);
    return { dxf: dxfOf(document), unread };
  } catch (error) {
    return error instanceof TooLarge ? TOO_LARGE : DAMAGED;
  }
}

await print("");
const input = await buffer(process.stdin);
let start = 0;
for (const length of process.argv.slice(2).map(Number)) {
  Atomics.add(filesBegun, 0, 1);
  await print(JSON.stringify(convert(input.subarray(start, start + length))));
  start += length;
}
