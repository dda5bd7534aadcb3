import { randomUUID } from "node:crypto";
import { mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { formatDate } from "../../shop/clock.js";
import { tryLock } from "../../store/sqlite/process-lock.js";
import { DATABASE_FILE } from "../../store/store.js";
import { Refusal } from "../refusal.js";
import type { Service } from "../service.js";

export const USUAL_BACKUPS_KEPT = 14;

/** Only files named like these are ever deleted. */
const BACKUP = /^doorsheet-\d{4}-\d\d-\d\d\.db$/;
const UNFINISHED = /^doorsheet-[\da-f-]{36}\.partial/;
const DAY_MS = 86_400_000;

const FULL = "Its disk is full. Make room there, or keep fewer backups.";
const BARRED = "Doorsheet may not write there. Check the folder's permissions.";
const MISSING = "The folder cannot be found or made. Check its name, and that its disk is connected.";
const ADVICE: Record<string, string> = {
  ...{ ENOSPC: FULL, EDQUOT: FULL, ENOENT: MISSING, ENOTDIR: MISSING },
  ...{ EACCES: BARRED, EPERM: BARRED, EROFS: BARRED },
};

export interface Backup {
  readonly name: string;
  readonly at: string;
  readonly bytes: number;
}

export interface BackupStatus {
  readonly folder: string;
  /** Then one failed disk loses both. */
  readonly inDataFolder: boolean;
  readonly keeps: number;
  /** Newest first. */
  readonly items: Backup[];
  /** Of the last attempt, unless a backup has been made since. */
  readonly failure?: { readonly at: string; readonly detail: string };
}

/** Not stored, since a full disk is the usual cause. Each process meets a failure for itself while a backup is due. */
const failures = new WeakMap<Service, BackupStatus["failure"]>();

export async function backupStatus(service: Service): Promise<BackupStatus> {
  const { backupFolder, backupsKept = USUAL_BACKUPS_KEPT, dataFolder } = service.settings;
  const folder = backupFolder ?? join(dataFolder, "backups");
  const names = (await readdir(folder).catch(() => [])).filter((name) => BACKUP.test(name));
  const today = todaysBackup(service);
  // One that is dated after today was made before the clock was set back, and must not pass for the newest for years.
  const isAhead = (name: string) => Number(name > today);
  const items: Backup[] = [];
  for (const name of names.sort((a, b) => isAhead(a) - isAhead(b) || (a < b ? 1 : -1))) {
    const file = await stat(join(folder, name)).catch(() => undefined);
    if (file?.isFile()) items.push({ name, at: file.mtime.toISOString(), bytes: file.size });
  }
  const failure = failures.get(service);
  const stands = failure && !items.some(({ name, at }) => !isAhead(name) && at > failure.at);
  return { folder, inDataFolder: !backupFolder, keeps: backupsKept, items, ...(stands && { failure }) };
}

export function todaysBackup({ settings: { shop }, now }: Service): string {
  return `doorsheet-${formatDate(now(), { ...shop, dateFormat: "YYYY-MM-DD" })}.db`;
}

/** Makes today's backup, or replaces it. The oldest go only once it is whole. */
export async function backUp(service: Service): Promise<BackupStatus> {
  const { folder, keeps } = await backupStatus(service);
  let release: (() => void) | undefined;
  try {
    release = tryLock(join(service.settings.dataFolder, "backup.lock"));
    if (release) await addBackup(service, folder, keeps);
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    const detail = `No backup could be made in ${folder}. ${ADVICE[code] ?? message}`;
    failures.set(service, { at: service.now().toISOString(), detail });
    throw new Refusal("busy", detail, { cause });
  } finally {
    release?.();
  }
  if (!release) throw new Refusal("conflict", "A backup is being made now. Look again in a minute.");
  failures.delete(service);
  return backupStatus(service);
}

async function addBackup(service: Service, folder: string, keeps: number): Promise<void> {
  // Not its parents, which would put the backups of an unplugged disk on this one.
  await mkdir(folder, { mode: 0o700 }).catch((error) => error.code === "EEXIST" || Promise.reject(error));
  const name = todaysBackup(service);
  await withCopy(service, folder, (copy) => rename(copy, join(folder, name)));
  const older = (await backupStatus(service)).items.filter((backup) => backup.name !== name);
  for (const backup of older.slice(keeps - 1)) await rm(join(folder, backup.name), { force: true });
}

/** A backup of this moment. It is read from a file that has already lost its name, so none is left behind. */
export async function streamBackup(service: Service): Promise<{ name: string; bytes: number; stream: Readable }> {
  const file = await withCopy(service, service.settings.dataFolder, (copy) => open(copy)).catch((cause) => {
    throw new Refusal("busy", `No backup could be made. ${ADVICE[cause.code] ?? cause.message}`, { cause });
  });
  return { name: todaysBackup(service), bytes: (await file.stat()).size, stream: file.createReadStream() };
}

/** Copied and checked in a worker thread, so that orders go on. */
async function withCopy<Result>(
  { jobs, settings }: Service,
  folder: string,
  use: (copy: string) => Promise<Result>,
): Promise<Result> {
  // What a crash left.
  for (const name of (await readdir(folder)).filter((name) => UNFINISHED.test(name))) {
    const file = await stat(join(folder, name)).catch(() => undefined);
    if (file && Math.abs(Date.now() - file.mtimeMs) > DAY_MS) await rm(join(folder, name), { force: true });
  }
  const to = join(folder, `doorsheet-${randomUUID()}.partial`);
  // Here, since an error's code does not cross between threads.
  await (await open(to, "wx", 0o600)).close();
  try {
    await jobs.run("backup", { from: join(settings.dataFolder, DATABASE_FILE), to }, "long");
    return await use(to);
  } finally {
    for (const end of ["", "-journal", "-wal", "-shm"]) await rm(to + end, { force: true });
  }
}
