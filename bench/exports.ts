import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { report, scratchFolder, sideBySide } from "./measure.js";
import { variedOrder } from "./orders.js";
import { startService } from "./service.js";

const FAX = { doors: 40, warmUp: 1, runs: 5 };
const PACKAGE = { doors: 300, warmUp: 1, runs: 3 };

type Call = Awaited<ReturnType<typeof startService>>["call"];

/** Each file is downloaded over HTTP, and from an order of its own. */
export async function exportedFiles(): Promise<void> {
  const { call, stop } = await startService();
  if (spawnSync("gs", ["--version"]).error) console.log("  Ghostscript is not installed, so the fax is left out.");
  else await fax(call);

  const seedOf = (run: number) => 100 + run;
  const [placing, packing] = await sideBySide(
    PACKAGE,
    (run) => call("POST", "/v1/orders", variedOrder(seedOf(run), PACKAGE.doors), 201),
    (run) => call("GET", `/v1/orders/SO-${seedOf(run)}/drawing.zip`),
  );
  report(`POST an order of ${PACKAGE.doors} doors`, placing, "ms");
  report("GET its package", packing, "ms");
  report("  its time over that of the order", packing / placing, "times", { most: 4 });
  await stop();
}

async function fax(call: Call): Promise<void> {
  const folder = scratchFolder();
  for (let run = 0; run < FAX.warmUp + FAX.runs; run++) {
    await call("POST", "/v1/orders", variedOrder(run, FAX.doors), 201);
    writeFileSync(join(folder, `${run}.pdf`), await call("GET", `/v1/orders/SO-${run}/drawing.pdf`));
  }
  const [ours, theirs] = await sideBySide(
    FAX,
    (run) => call("GET", `/v1/orders/SO-${run}/drawing.tif`),
    (run) => {
      const options = ["-q", "-sDEVICE=tiffg4", "-r204x196", "-o", `${run}.tif`, `${run}.pdf`];
      if (spawnSync("gs", options, { cwd: folder }).status !== 0) throw new Error("Ghostscript could not read our PDF");
    },
  );
  report(`Ghostscript makes a fax TIFF of our PDF of ${FAX.doors} doors`, theirs, "ms");
  report("GET our TIFF of them", ours, "ms");
  report("  its time over Ghostscript's", ours / theirs, "times", { most: 2 });
}
