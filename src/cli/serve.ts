import { once } from "node:events";
import { setFlagsFromString } from "node:v8";
import { pino } from "pino";
import { buildApp } from "../server/app.js";
import { makeFirstKey } from "../service/access/access.js";
import { makeFirstLink } from "../service/access/sessions.js";
import { startNightlyBackups } from "../service/backups/nightly.js";
import { startOutbox } from "../service/sending/transports.js";
import { openService } from "../service/service.js";
import { withUsableParts } from "./environment.js";
import { about } from "./failure.js";
import { printWarnings } from "./files.js";
import { readEnvironment, settingsOf, settingWarnings } from "./settings.js";
import { welcome } from "./welcome.js";

const STANDARD_ERROR = 2;

export async function serve(): Promise<void> {
  // On a machine with memory to spare, V8 lets a heap grow to four times what it holds before collecting it.
  setFlagsFromString("--heap-growing-percent=60");
  const environment = readEnvironment();
  const { HOST: host, PORT: port, TRUST_PROXY: trustProxy, LOG_LEVEL: level } = environment;
  printWarnings(settingWarnings(environment));
  // A log that cannot be written is no reason to stop taking orders.
  const log = pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime },
    pino.destination(STANDARD_ERROR).on("error", () => {}),
  );

  const settings = withUsableParts(settingsOf(environment));
  const service = openService(settings);
  try {
    const app = await buildApp(service, { log, trustProxy });
    try {
      const stopped = Promise.race([once(process, "SIGTERM"), once(process, "SIGINT")]);
      const address = await about(`${host}:${port}`, () => app.listen({ host, port }));
      startOutbox(service, address, log);
      // Only now, so that a failed start cannot use up the one showing of the key.
      const firstKey = await makeFirstKey(service);
      const firstLink = await makeFirstLink(service, firstKey ?? settings.adminKey);
      console.log(welcome({ address, dataFolder: settings.dataFolder, firstKey, firstLink }));
      const stopBackups = startNightlyBackups(service, log);
      await stopped;
      stopBackups();
      log.info("stopping");
    } finally {
      await app.close();
    }
  } finally {
    await service.close();
  }
}
