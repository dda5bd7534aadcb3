import type { BaseLogger } from "pino";
import { formatTime } from "../../shop/clock.js";
import type { Service } from "../service.js";
import { backUp, backupStatus, todaysBackup } from "./backups.js";

/** In the shop's time zone. A service that is off then makes the backup when it next runs. */
export const BACKUP_TIME = "02:00";
const LOOK_MS = 60_000;
const RETRY_MS = 60 * 60_000;

/** Gives what stops it. */
export function startNightlyBackups(service: Service, log: Pick<BaseLogger, "error">): () => void {
  const look = () => backUpIfDue(service).catch((err) => log.error({ err }, "backup not made"));
  const timer = setInterval(look, LOOK_MS).unref();
  return () => clearInterval(timer);
}

export async function backUpIfDue(service: Service): Promise<void> {
  const [, time = ""] = formatTime(service.now(), service.settings.shop).split(" ");
  if (time < BACKUP_TIME) return;
  const { items, failure } = await backupStatus(service);
  if (items.some(({ name }) => name === todaysBackup(service))) return;
  if (failure && Math.abs(service.now().getTime() - Date.parse(failure.at)) < RETRY_MS) return;
  // A conflict means that it is being made.
  await backUp(service).catch((error) => error.reason === "conflict" || Promise.reject(error));
}
