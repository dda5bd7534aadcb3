import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { KeyStore } from "./access/keys.js";
import { PasswordTryStore } from "./access/password-tries.js";
import { PeopleStore } from "./access/people.js";
import { SessionStore } from "./access/sessions.js";
import { AttachmentStore } from "./attachments.js";
import { BlockStore } from "./blocks.js";
import { DecisionStore } from "./decisions.js";
import { DeliveryStore } from "./deliveries.js";
import { DoorStateStore } from "./door-states.js";
import { DoorStore } from "./doors.js";
import { DraftStore } from "./drafts.js";
import { EventStore } from "./events.js";
import { LinkStore } from "./links.js";
import { ListingStore } from "./listings.js";
import { PartStore } from "./parts.js";
import { RevisionStore } from "./revisions.js";
import { SecretFile } from "./settings/secret-file.js";
import { SettingStore } from "./settings/settings.js";
import { SheetStore } from "./sheets.js";
import { Connection } from "./sqlite/connection.js";
import { tryLock } from "./sqlite/process-lock.js";

export const DATABASE_FILE = "doorsheet.db";

export type Store = ReturnType<typeof openStore>;

/** Makes the folder and its database if need be. Call whatever changes it inside `write`. */
export function openStore(folder: string) {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const db = new Connection(join(folder, DATABASE_FILE));
  const listings = new ListingStore(db);
  listings.catchUp();
  const blocks = new BlockStore(db);
  return {
    blocks,
    revisions: new RevisionStore(db, blocks),
    doors: new DoorStore(db),
    doorStates: new DoorStateStore(db),
    drafts: new DraftStore(db),
    links: new LinkStore(db),
    attachments: new AttachmentStore(db),
    sheets: new SheetStore(db, blocks),
    events: new EventStore(db),
    deliveries: new DeliveryStore(db),
    decisions: new DecisionStore(db),
    listings,
    sessions: new SessionStore(db),
    keys: new KeyStore(db),
    people: new PeopleStore(db),
    passwordTries: new PasswordTryStore(db),
    parts: new PartStore(db),
    settings: new SettingStore(db),
    secrets: new SecretFile(folder),
    tryOutboxLock: () => tryLock(join(folder, "outbox.lock")),
    write: db.write.bind(db),
    foldLog: db.foldLog.bind(db),
    size: db.size.bind(db),
    close: db.close.bind(db),
  };
}
