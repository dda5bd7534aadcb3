import { InputError, type Warning } from "../../orders/faults.js";
import { isRecord } from "../../orders/fields/field.js";
import { parseWith } from "../../orders/parse-with.js";
import type { Vocabulary } from "../../orders/vocabulary.js";
import type { SettingChange } from "../../store/settings/settings.js";
import { withShop } from "../resources.js";
import type { Service } from "../service.js";
import { connectionFaults, partFaults } from "./check.js";
import { connectionsSchema, destinationsOf, isSecret } from "./connections.js";
import { combine, fixedFields, isFixed, usableSecrets, withPartNames } from "./in-force.js";
import { differences, leavesOf, merge, type Tree, without } from "./merge.js";

const HISTORY_LENGTH = 100;
const DEEPEST = 12;

/** What a reply has beside the settings, so that one can be sent back as it came. */
const REPORTED = ["/fixed", "/secretsSet", "/warnings"];

export type ShownSettings = ReturnType<typeof showSettings>;

/** With no secret. */
export function showSettings({ settingsAtStart: atStart, store }: Service) {
  const { shop, connections } = combine(atStart, store.settings.current());
  const secretsSet = [
    atStart.smtpUrl && new URL(atStart.smtpUrl).password && "/mail/password",
    atStart.smtpOAuth && "/mail/oauth/clientSecret",
    atStart.telnyx && "/faxing/telnyx/apiKey",
    ...Object.keys(usableSecrets(connections, store.secrets.read(store.settings))),
  ].flatMap((pointer) => pointer || []);
  return { ...shop, ...connections, fixed: fixedFields(atStart), secretsSet: [...new Set(secretsSet)] };
}

export function settingsHistory({ store }: Service): SettingChange[] {
  return store.settings.history(HISTORY_LENGTH);
}

/** Changes only the fields that `patch` gives. `null` resets one. */
export async function changeSettings(service: Service, patch: Tree, by: string) {
  const { store, now } = service;
  const { warnings, secretsChanged } = await store.write(() => {
    const { stored, secrets, fields, secretsChanged, warnings } = trySettings(service, patch);
    if (fields.length > 0) store.settings.add({ at: now().toISOString(), by, fields }, stored);
    if (secretsChanged) store.secrets.stage(secrets, store.settings);
    return { warnings, secretsChanged };
  });
  // The change holds even if this fails, and the next one settles it.
  if (secretsChanged) await store.write(() => store.secrets.settle(store.settings)).catch(() => {});
  return { ...showSettings(service), warnings };
}

/** Remembers what a schedule's headings and codes mean. It can change nothing else, so sales staff may call it. */
export async function addScheduleWords(service: Service, words: Partial<Vocabulary>, by: string): Promise<Warning[]> {
  return (await changeSettings(service, { schedules: words }, by)).warnings;
}

/** What a change would come to. It stores nothing, and throws if the change is not valid. */
export function trySettings(service: Service, written: Tree) {
  const { settingsAtStart: atStart, store, jobs } = service;
  if (depthOf(written, DEEPEST) > DEEPEST) refuse("", "This is nested too deeply to be settings.");
  const fixed = fixedFields(atStart);
  const patch = without(withPartNames(written), (pointer) => REPORTED.includes(pointer));
  const [storedBefore, secretsBefore] = [store.settings.current(), store.secrets.read(store.settings)];
  const before = combine(atStart, storedBefore);
  if (patch.fallbackFont != null && patch.fallbackFont !== before.shop.fallbackFont)
    refuse("/fallbackFont", "This is a path on the server, so only the shop settings file can set it.");

  // The secrets go through the merge, so that `null` above one removes it.
  const kept = usableSecrets(before.connections, secretsBefore);
  const free = without(patch, (pointer) => pointer === "/fallbackFont" || isFixed(fixed, pointer));
  const merged = merge(Object.entries(kept).reduce(withSecret, storedBefore), free);
  const stored = without(merged, isSecret);
  const { shop, connections } = combine(atStart, merged);
  const values = leavesOf(parseWith(connectionsSchema, { mail: merged.mail, faxing: merged.faxing }));

  const given = leavesOf(free);
  const secrets = Object.fromEntries(
    Object.entries(destinationsOf(connections)).flatMap(([pointer, destination]) => {
      const stays = values.has(pointer) && (given.has(pointer) || kept[pointer]?.destination === destination);
      return stays ? [[pointer, { value: String(values.get(pointer)), destination }]] : [];
    }),
  );
  const resources = withShop(jobs.parts, shop);
  // A fault that was there before, such as a missing part that the file names, must not block other changes.
  const known = [...partFaults(jobs.resources, jobs.parts), ...connectionFaults(before.connections)];
  const faults = [...partFaults(resources, jobs.parts), ...connectionFaults(connections)].filter(
    ({ pointer, detail }) => !known.some((fault) => fault.pointer === pointer && fault.detail === detail),
  );
  if (faults.length > 0) throw new InputError("invalid", faults);

  const secretFields = Object.keys({ ...kept, ...secrets }).filter((at) => kept[at]?.value !== secrets[at]?.value);
  const shown = leavesOf({ ...before.shop, ...before.connections });
  const warnings: Warning[] = [
    ...[...leavesOf(patch)]
      .filter(([at, value]) => isFixed(fixed, at) && JSON.stringify(value) !== JSON.stringify(shown.get(at)))
      .map(([pointer]) => ({
        code: "setting-fixed",
        pointer,
        detail: "This was not changed, since the shop settings file or the environment sets it. Change it there.",
      })),
    ...secretFields
      .filter((pointer) => values.has(pointer) && !secrets[pointer])
      .map((pointer) => ({
        code: "secret-forgotten",
        pointer,
        detail: "The server's address changed, so the password or key for the old one was forgotten. Enter it again.",
      })),
  ];
  const fields = [...differences(storedBefore, stored), ...secretFields];
  return { stored, secrets, fields, secretsChanged: differences(secretsBefore, secrets).length > 0, warnings, shop };
}

function withSecret(settings: Tree, [pointer, { value }]: [string, { value: string }]): Tree {
  const steps = pointer.split("/").slice(1);
  return merge(settings, steps.reduceRight<unknown>((inner, step) => ({ [step]: inner }), value) as Tree);
}

function depthOf(value: unknown, most: number): number {
  if (!isRecord(value) && !Array.isArray(value)) return 0;
  if (most === 0) return 1;
  return 1 + Object.values(value).reduce<number>((deepest, each) => Math.max(deepest, depthOf(each, most - 1)), 0);
}

function refuse(pointer: string, detail: string): never {
  throw new InputError("invalid", [{ pointer, detail }]);
}
