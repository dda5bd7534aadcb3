import { unescape as unescapeUrl } from "node:querystring";
import { parseMailbox } from "../../delivery/addresses.js";
import { parseWith } from "../../orders/parse-with.js";
import { shopSchema } from "../../shop/shop.js";
import type { Secrets } from "../../store/settings/secret-file.js";
import type { Store } from "../../store/store.js";
import type { Settings } from "../settings.js";
import {
  type Connections,
  connectionsSchema,
  destinationsOf,
  OAUTH_SCOPE,
  smtpUrlOf,
  TELNYX_URL,
} from "./connections.js";
import { leavesOf, merge, type Tree, without } from "./merge.js";

export const settingsSchema = shopSchema.extend(connectionsSchema.shape);

/** Gives the settings as they are at each call, whichever process changed them. */
export function followSettings(atStart: Settings, store: Store): () => Settings {
  let last = { version: 0, settings: atStart };
  return () => {
    const version = versionIn(store) ?? last.version;
    if (version !== last.version)
      last = { version, settings: inForce(atStart, store.settings.current(), store.secrets.read(store.settings)) };
    return last.settings;
  };
}

/** The page that says that the database cannot be read needs settings too. */
function versionIn(store: Store): number | undefined {
  try {
    return store.settings.version();
  } catch {
    return undefined;
  }
}

/** The JSON Pointers of what the shop's file or the environment sets. Each covers all that is under it. */
export function fixedFields(atStart: Settings): string[] {
  const { shopFile = {}, publicUrl, smtpUrl, smtpOAuth, mailFrom, faxGateway, faxSubject, telnyx } = atStart;
  const server = ["host", "port", "security", "user", "password"].map((name) => `/mail/${name}`);
  return [
    [...leavesOf(withPartNames(shopFile)).keys()],
    publicUrl && "/publicUrl",
    smtpUrl && server,
    smtpOAuth && "/mail/oauth",
    mailFrom && "/mail/from",
    faxGateway && "/faxing/gateway",
    faxSubject && "/faxing/subject",
    // Telnyx would take the place of the environment's gateway.
    telnyx || faxGateway ? "/faxing/telnyx" : [...leavesOf({ ...atStart.telnyxOptions }, "/faxing/telnyx").keys()],
  ].flatMap((each) => each || []);
}

export function isFixed(fixed: readonly string[], pointer: string): boolean {
  return fixed.some((each) => `${pointer}/`.startsWith(`${each}/`));
}

/** A part's name has no letter case, so two spellings are one field. */
export function withPartNames(settings: Tree): Tree {
  const folded = ["hardwareHeights", "faces"].flatMap((group) => {
    const named = settings[group];
    if (typeof named !== "object" || named === null || Array.isArray(named)) return [];
    const entries = Object.entries(named).map(([name, value]) => [name.trim().toLowerCase(), value]);
    return [[group, Object.fromEntries(entries)]];
  });
  return { ...settings, ...Object.fromEntries(folded) };
}

/** What is stored, under what is fixed. Throws if that is not valid. */
export function combine(atStart: Settings, stored: Tree) {
  const fixed = fixedFields(atStart);
  const free = without(stored, (pointer) => isFixed(fixed, pointer));
  const given = merge(atStart.shop, free);
  const { publicUrl, mail, faxing, ...shop } = parseWith(settingsSchema, given);
  const connections: Connections = {
    publicUrl: atStart.publicUrl ?? publicUrl,
    mail: merge(mail, shownMail(atStart)),
    faxing: merge(faxing, shownFaxing(atStart)),
  };
  return { shop, connections };
}

function inForce(atStart: Settings, stored: Tree, secrets: Secrets): Settings {
  const { shop, connections } = combine(atStart, stored);
  const { publicUrl, mail = {}, faxing = {} } = connections;
  const usable = usableSecrets(connections, secrets);
  const { tokenUrl, clientId, scope = OAUTH_SCOPE } = mail.oauth ?? {};
  const { connectionId, from, calls, baseUrl = TELNYX_URL } = faxing.telnyx ?? {};
  const [clientSecret, apiKey] = [usable["/mail/oauth/clientSecret"]?.value, usable["/faxing/telnyx/apiKey"]?.value];
  const oauth = tokenUrl && clientId && clientSecret ? { tokenUrl, clientId, clientSecret, scope } : undefined;
  const telnyx = apiKey && connectionId && from ? { apiKey, connectionId, from, calls, baseUrl } : undefined;
  return {
    ...atStart,
    shop,
    publicUrl,
    smtpUrl: atStart.smtpUrl ?? smtpUrlOf(mail, usable["/mail/password"]?.value),
    smtpOAuth: atStart.smtpOAuth ?? oauth,
    mailFrom: atStart.mailFrom ?? parseMailbox(mail.from ?? mail.user ?? ""),
    faxGateway: faxing.gateway,
    faxSubject: faxing.subject,
    telnyx: atStart.telnyx ?? telnyx,
  };
}

export function usableSecrets(connections: Connections, secrets: Secrets): Secrets {
  const destinations = destinationsOf(connections);
  return Object.fromEntries(
    Object.entries(secrets).filter(([at, { destination }]) => destinations[at] === destination),
  );
}

function shownMail({ smtpUrl, smtpOAuth, mailFrom }: Settings): Tree {
  const url = smtpUrl ? new URL(smtpUrl) : undefined;
  return {
    host: url?.hostname,
    port: Number(url?.port) || undefined,
    security: url?.protocol === "smtps:" ? "tls" : undefined,
    user: unescapeUrl(url?.username ?? "") || undefined,
    from: mailFrom?.name ? `${mailFrom.name} <${mailFrom.address}>` : mailFrom?.address,
    oauth: smtpOAuth && { ...smtpOAuth, clientSecret: undefined },
  };
}

function shownFaxing({ faxGateway, faxSubject, telnyx, telnyxOptions }: Settings): Tree {
  return { gateway: faxGateway, subject: faxSubject, telnyx: { ...telnyxOptions, ...telnyx, apiKey: undefined } };
}
