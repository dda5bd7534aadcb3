import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Agent, type IncomingMessage, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { projectFile, scratchFolder, timed } from "./measure.js";

const KEY = "a-key-for-the-benchmark-alone";
const READ_EVERY_MS = 5;

export type BenchService = Awaited<ReturnType<typeof startService>>;

/** `doorsheet serve` as its own process, on loopback, set up as a shop would have it: with logs and QR codes. */
export async function startService(dataFolder = scratchFolder(), nodeOptions: readonly string[] = []) {
  const env = {
    DOORSHEET_PORT: "0",
    DOORSHEET_API_KEY: KEY,
    DOORSHEET_DATA: dataFolder,
    DOORSHEET_SHOP: projectFile("examples/shop.json"),
    DOORSHEET_PUBLIC_URL: "https://doors.example.com",
  };
  const child = spawn(process.execPath, [...nodeOptions, projectFile("dist/cli/main.js"), "serve"], { env });
  child.stderr.resume();
  process.once("exit", () => child.kill("SIGKILL"));
  const closed = once(child, "close");
  const [welcome] = await Promise.race([once(child.stdout, "data"), closed]);
  const address = /listening on (\S+)/.exec(String(welcome))?.[1];
  if (!address) throw new Error("The service did not start");
  const agent = new Agent({ keepAlive: true });
  const headers: Record<string, string> = { authorization: `Bearer ${KEY}` };

  /** Throws unless the reply has the status expected, or by default any that means success. */
  async function call(method: string, path: string, body?: object | string, expected?: number): Promise<Buffer> {
    const outgoing = request(address + path, { method, agent, headers });
    // A body over the limit is answered before it is all sent.
    outgoing.on("error", () => {});
    outgoing.setHeader("content-type", "application/octet-stream");
    outgoing.end(typeof body === "object" && !(body instanceof Uint8Array) ? JSON.stringify(body) : body);
    const [reply] = (await once(outgoing, "response")) as [IncomingMessage];
    const [status, bytes] = [reply.statusCode ?? 0, await buffer(reply)];
    if (expected ? status === expected : status < 300) return bytes;
    throw new Error(`${method} ${path} gave ${status}: ${bytes.toString("utf8", 0, 500)}`);
  }

  return {
    dataFolder,
    call,
    /** After this, `call` can fetch the staff's pages too. */
    async signIn() {
      const reply = await fetch(`${address}/sign-in`, {
        method: "POST",
        body: new URLSearchParams({ key: KEY }),
        redirect: "manual",
      });
      headers.cookie = reply.headers.get("set-cookie")?.split(";")[0] ?? "";
    },
    /** The times of another client's reads, one every few milliseconds, until the work ends. */
    async readsDuring(path: string, work: Promise<unknown>): Promise<number[]> {
      const reads: Promise<number>[] = [];
      // Sent whether or not the last was answered, so that a stall counts for every read that it holds up.
      do reads.push(timed(() => call("GET", path)));
      while (await Promise.race([work.then(() => false), sleep(READ_EVERY_MS, true)]));
      return Promise.all(reads);
    },
    /** As Linux counts it, for all threads. */
    peakMegabytes: () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1]) / 1000,
    async stop() {
      agent.destroy();
      child.kill();
      await closed;
    },
  };
}
