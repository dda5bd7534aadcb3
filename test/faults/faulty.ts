import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startProcess } from "../fixtures/command.js";
import { orderOf } from "../fixtures/draw.js";
import { eventually } from "../fixtures/peers.js";
import { projectFile } from "../fixtures/scratch.js";

/** The real process, with the faults of `saboteur.cjs` to switch on and off. */
export async function startFaulty(settings = {}) {
  const running = await startProcess(settings, ["--require", projectFile("test/faults/saboteur.cjs")]);
  const flag = (name) => join(running.dataFolder, name);
  return {
    ...running,
    begin: (fault, content = "") => writeFileSync(flag(fault), content),
    end: (fault) => rmSync(flag(fault)),
    untilStalled: () => eventually(() => existsSync(flag("a-worker-stalled"))).toBe(true),
  };
}

/** Just large enough to be drawn in a worker thread. */
export function largeOrder(number) {
  return orderOf({}, { number, doors: Array(3).fill({ size: "3070", hand: "RH" }) });
}
