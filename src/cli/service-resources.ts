import type { Resources } from "../service/resources.js";
import { openService } from "../service/service.js";
import { existingDataFolder } from "./database.js";
import { readResourceSettings, type ShopOptions, withUsableParts, writtenShop } from "./environment.js";

/** What the service would draw with now: its stored settings and uploaded parts. It may be running or not. */
export async function serviceResources(options: ShopOptions): Promise<Resources> {
  const drawing = { ...withUsableParts(readResourceSettings(options)), shopFile: writtenShop(options.shop) };
  const service = openService({ ...drawing, dataFolder: existingDataFolder(), linkDays: 0, sendSeconds: 0 });
  try {
    return service.jobs.resources;
  } finally {
    await service.close();
  }
}
