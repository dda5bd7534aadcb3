import { z } from "zod";
import type { Person } from "../../store/access/people.js";
import { Refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { hashPassword, passwordMatches } from "./password-hash.js";
import { addPerson, findPerson, type NewPerson } from "./people.js";
import { addSession } from "./sessions.js";

export const SHORTEST_PASSWORD = 12;
const TRIES = { most: 10, minutes: 15 };

const passwordSchema = z
  .string()
  .min(SHORTEST_PASSWORD, `Choose a password of at least ${SHORTEST_PASSWORD} characters. A few words will do.`)
  .max(1000)
  .refine((text) => text.length < SHORTEST_PASSWORD || new Set(text).size > 4, "That password is too easy to guess.");

export const newPasswordSchema = z
  .object({ password: passwordSchema, again: z.string() })
  .refine(({ password, again }) => password === again, {
    path: ["again"],
    error: "The two passwords differ. Type them again.",
  });

// Whatever here signs someone in takes the network address that they come `from`, and gives the session's token.

export async function signInByPassword(
  service: Service,
  { email, password }: { email: string; password: string },
  from: string,
): Promise<string> {
  const wrong = new Refusal("unauthorized", "The email address or the password is wrong.");
  const person = await tryPassword(service, email.trim().toLowerCase(), password, from);
  return service.store.write(() => {
    if (!person || !isUnchanged(service, person)) throw wrong;
    return startSession(service, person.id, from);
  });
}

export function hasPasswords({ store }: Service): boolean {
  return store.people.list().some(({ passwordHash }) => passwordHash !== null);
}

export function holderOfLink({ store, now }: Service, token: string) {
  const person = store.people.withLink(token, now().toISOString());
  if (!person) throw new Refusal("gone", "That link was already used, or has expired. Ask an admin for a new one.");
  return { id: person.id, name: person.name, email: person.email, isNew: person.passwordHash === null };
}

export async function setPasswordByLink(service: Service, token: string, password: string, from: string) {
  holderOfLink(service, token);
  const hash = await hashPassword(password);
  return service.store.write(() => setPassword(service, holderOfLink(service, token).id, hash, from));
}

/** For an admin who came in by a key or the first link. */
export async function makeOwnSignIn(
  service: Service,
  { name, email, password }: Omit<NewPerson, "role"> & { password: string },
  from: string,
): Promise<string> {
  const hash = await hashPassword(password);
  return service.store.write(() =>
    setPassword(service, addPerson(service, { name, email, role: "admin" }), hash, from),
  );
}

export async function changePassword(
  service: Service,
  id: number,
  { current, password }: { current: string; password: string },
  from: string,
): Promise<string> {
  const wrong = new Refusal("forbidden", "Your current password is wrong.");
  const person = await tryPassword(service, findPerson(service, id).email, current, from);
  if (!person) throw wrong;
  const hash = await hashPassword(password);
  return service.store.write(() => {
    if (!isUnchanged(service, person)) throw wrong;
    return setPassword(service, id, hash, from);
  });
}

/** An unknown address is counted and hashed like a known one, so that neither the reply nor its time tells which. */
async function tryPassword({ store, now }: Service, email: string, password: string, from: string) {
  const person = store.people.withEmail(email);
  const account = accountOf(email, person?.signedInFrom === from);
  // Counted first, so that tries made at once cannot pass the limit.
  await store.write(() => {
    store.passwordTries.forgetOutside(
      new Date(now().getTime() - TRIES.minutes * 60_000).toISOString(),
      now().toISOString(),
    );
    if (store.passwordTries.count(account) >= TRIES.most) {
      throw new Refusal("too-many", `Too many wrong passwords. Try again in ${TRIES.minutes} minutes.`);
    }
    store.passwordTries.add(account, now().toISOString());
  });
  return (await passwordMatches(password, person?.passwordHash)) ? person : undefined;
}

/** Tries from where someone last signed in are counted apart, so that a stranger's guesses cannot shut them out. */
function accountOf(email: string, isUsualPlace: boolean): string {
  return `${isUsualPlace ? "usual" : "other"} ${email}`;
}

/** A reset or a removal may come while a password is being checked. */
function isUnchanged({ store }: Service, { id, passwordHash }: Person): boolean {
  return store.people.withId(id)?.passwordHash === passwordHash;
}

function setPassword(service: Service, id: number, hash: string, from: string): string {
  service.store.people.setPassword(id, hash);
  return startSession(service, id, from);
}

function startSession(service: Service, id: number, from: string): string {
  const { store, now } = service;
  const { email, sessionKey } = findPerson(service, id);
  for (const isUsualPlace of [true, false]) store.passwordTries.clear(accountOf(email, isUsualPlace));
  store.people.noteSignIn(id, now().toISOString(), from);
  return addSession(service, "cookie", sessionKey);
}
