import { spawnSync } from "node:child_process";
import { existsSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openSync } from "fontkit";
import { median, report, scratchFolder, sideBySide, timed } from "./measure.js";
import { variedEntry, variedOrder } from "./orders.js";
import { replay } from "./plain-pdfkit.js";
import { drawn, FONTS, shapesOf } from "./resources.js";
import { startService } from "./service.js";

const ROUNDS = { warmUp: 200, runs: 500 };
const PLOTS = 40;
const CLIENTS = 4;

export async function oneDoor(): Promise<void> {
  const orders = Array.from({ length: ROUNDS.warmUp + ROUNDS.runs }, (_, i) => variedOrder(i));
  const libreCad = await plotWithLibreCad(orders.slice(-PLOTS));
  const against = (time: number, least: number) =>
    libreCad && report("  LibreCAD's time over ours", libreCad / time, "times", { least });
  if (libreCad) report("LibreCAD plots our DXF, a sheet in a batch", libreCad, "ms");
  else console.log("  LibreCAD is not installed, so nothing is compared with it.");

  // Laid out from other orders, so that the timed ones are new to Doorsheet.
  const sheets = orders.map((_, i) => shapesOf(variedOrder(orders.length + i)));
  const fonts = { regular: openSync(FONTS.regular), bold: openSync(FONTS.bold) };
  const [ours, plain] = await sideBySide(
    ROUNDS,
    (run) => drawn(orders[run] ?? {}, "pdf"),
    (run) => replay(sheets[run] ?? [], fonts),
  );
  report("plain pdfkit replays a finished sheet", plain, "ms");
  report("order to PDF bytes", ours, "ms");
  against(ours, 40);
  report("  plain pdfkit's time over ours", plain / ours, "times", { least: 1 });

  const entrySizes: number[] = [];
  const entries = orders.map((_, i) => variedEntry(i));
  const singles = orders.map((_, i) => variedOrder(2 * orders.length + i));
  const [entry, single] = await sideBySide(
    ROUNDS,
    async (run) => entrySizes.push((await drawn(entries[run] ?? {}, "pdf")).length),
    (run) => drawn(singles[run] ?? {}, "pdf"),
  );
  report("an entry with sidelites and an arched transom, to PDF bytes", entry, "ms");
  report("  its time over a plain door's", entry / single, "times", { most: 2 });
  report("  its largest PDF", Math.max(...entrySizes) / 1000, "kB", { most: 40 });

  const service = await startService();
  const sizes: number[] = [];
  const place = async (order: { number: string }) => {
    await service.call("POST", "/v1/orders", order, 201);
    sizes.push((await service.call("GET", `/v1/orders/${order.number}/drawing.pdf`)).length);
  };
  const times: number[] = [];
  for (const order of orders) times.push(await timed(() => place(order)));
  const trip = median(times.slice(ROUNDS.warmUp));
  report("POST an order, then GET its PDF", trip, "ms");
  against(trip, 12);

  const more = orders.map((_, i) => variedOrder(orders.length + i));
  const client = async () => {
    for (let order = more.pop(); order; order = more.pop()) await place(order);
  };
  const busy = await timed(() => Promise.all(Array.from({ length: CLIENTS }, client)));
  report(`the same from ${CLIENTS} clients at once`, (orders.length / busy) * 1000, "a second");
  await service.stop();
  report("the largest PDF", Math.max(...sizes) / 1000, "kB", { most: 30 });
  const { size } = statSync(join(service.dataFolder, "doorsheet.db"));
  report("the database's size, for each revision", size / sizes.length / 1000, "kB", { most: 50 });
}

/** Milliseconds a sheet, not counting its start; or nothing, if it is not installed. */
async function plotWithLibreCad(orders: readonly object[]): Promise<number | undefined> {
  const folder = scratchFolder();
  const files = orders.map((_, i) => join(folder, `${i}.dxf`));
  for (const [i, file] of files.entries()) writeFileSync(file, await drawn(orders[i] ?? {}, "dxf"));
  const env = { PATH: process.env.PATH, HOME: folder, QT_QPA_PLATFORM: "offscreen" };
  const plot = (some: string[]) => spawnSync("librecad", ["dxf2pdf", ...some], { env, timeout: 300_000 });
  if (plot(files.slice(0, 1)).error) return undefined;
  const [one, all] = await sideBySide(
    { warmUp: 0, runs: 3 },
    () => plot(files.slice(0, 1)),
    () => plot(files),
  );
  if (!files.every((file) => existsSync(file.replace(/dxf$/, "pdf"))))
    throw new Error("LibreCAD did not plot them all");
  return (all - one) / (files.length - 1);
}
