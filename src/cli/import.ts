import type { Given } from "../order-files/given.js";
import { importAndCheck } from "../service/orders/import-job.js";
import { openResources } from "../service/resources.js";
import { readResourceSettings, type ShopOptions } from "./environment.js";
import { about } from "./failure.js";
import { readOrderBytes } from "./files.js";

/** Questions are part of the result, so they do not fail the command. */
export async function importFile(file: string, options: ShopOptions & Given): Promise<void> {
  const bytes = readOrderBytes(file);
  const resources = openResources(readResourceSettings(options));
  console.log(JSON.stringify(await about(file, () => importAndCheck(resources, bytes, options)), null, 2));
}
