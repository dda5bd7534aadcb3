import { type Fault, InputError } from "../faults.js";
import { MAX_CHARACTERS } from "../limits.js";
import { suggestName } from "../nearest.js";
import { cleanLine, count, excerpt, quote } from "../text.js";

/** Ten for each line of the largest order. Input with more is not an order at all. */
const MOST_FAULTS = 5000;

/**
 * One value of the input, with its place. Each reading gives the value, or `undefined` when the field is
 * absent or at fault. A fault is recorded and reading goes on, so that one never hides another.
 */
export class Field {
  constructor(
    readonly value: unknown,
    readonly pointer: string,
    private readonly faults: Fault[],
  ) {}

  /** Null and blank text count as absent. */
  get given(): boolean {
    const { value } = this;
    if (typeof value !== "string") return value !== undefined && value !== null;
    return value.length > MAX_CHARACTERS.note || /[!-~]/.test(value) || cleanLine(value) !== "";
  }

  get isEmptyList(): boolean {
    return Array.isArray(this.value) && this.value.length === 0;
  }

  /** The same value, for a look ahead at a field whose faults are recorded when its turn comes. */
  get unchecked(): Field {
    return new Field(this.value, this.pointer, []);
  }

  refuse(detail: string): undefined {
    this.faults.push({ pointer: this.pointer, detail });
    if (this.faults.length < MOST_FAULTS) return undefined;
    const stopped = `Checking stopped after ${count(MOST_FAULTS)} faults. Correct these and try again.`;
    throw new InputError("invalid", [...this.faults, { pointer: "", detail: stopped }]);
  }

  required(detail: string): this {
    if (!this.given) this.refuse(detail);
    return this;
  }

  text(maxCharacters: number, clean = cleanLine): string | undefined {
    if (!this.given) return undefined;
    // Only whole numbers pass as text: the mark 1.10 would arrive as 1.1.
    const raw = Number.isSafeInteger(this.value) ? String(this.value) : this.value;
    if (typeof raw !== "string") return this.refuse(`Write this as text in double quotes, not as ${quote(raw)}.`);
    // Composing a long run of accents is slow, so text far over the limit is not cleaned first.
    const text = raw.length > maxCharacters * 8 ? raw : clean(raw);
    if (text && text.length <= maxCharacters * 2 && [...text].length <= maxCharacters) return text;
    return this.refuse(`This is over the limit of ${count(maxCharacters)} characters. Shorten it.`);
  }

  /** A word, number or boolean that `meaning` knows. It is handed over as lower-case text. */
  choice<T>(meaning: (word: string) => T | undefined, advice: string): T | undefined {
    if (!this.given) return undefined;
    const word = typeof this.value === "object" ? "" : excerpt(String(this.value)).toLowerCase();
    return meaning(word) ?? this.refuse(`Write ${advice}, not ${quote(this.value)}.`);
  }

  /** A list over its limit is refused without a look at its items. */
  list<T>(what: string, maxItems: number, read: (item: Field) => T | undefined): T[] {
    const { value } = this;
    if (!this.given) return [];
    if (!Array.isArray(value)) this.refuse(`Write the ${what} as a list in square brackets, not as ${quote(value)}.`);
    else if (value.length > maxItems) this.refuseCount(value.length, what, maxItems);
    else return Array.from(value, (_, index) => read(this.at(index))).filter((item) => item !== undefined);
    return [];
  }

  /** An object whose names are the caller's own. */
  entries(what: string, maxItems: number, example: string): [string, Field][] {
    const object = this.object(example) ?? {};
    const names = Object.keys(object);
    if (names.length <= maxItems) return names.map((name) => [name, this.child(name, object[name])]);
    this.refuseCount(names.length, what, maxItems);
    return [];
  }

  /** Whether it is an object. Any field of it that `known` lacks is refused. */
  hasOnly(known: object, example: string): boolean {
    const object = this.object(example);
    for (const name of Object.keys(object ?? {})) {
      if (Object.hasOwn(known, name)) continue;
      const advice = "details" in known ? `Any other fact goes in "details".` : undefined;
      this.child(name).refuse(`${quote(name)} is not a field here. ${suggestName(name, Object.keys(known), advice)}`);
    }
    return object !== undefined;
  }

  /** A known field of an object, or an item of a list. */
  at(step: string | number): Field {
    return new Field(Reflect.get(this.value as object, step), `${this.pointer}/${step}`, this.faults);
  }

  /** Another value in the same place. */
  with(value: unknown): Field {
    return new Field(value, this.pointer, this.faults);
  }

  private child(name: string, value?: unknown): Field {
    const short = cleanLine(name.slice(0, MAX_CHARACTERS.entryName));
    return new Field(value, `${this.pointer}/${pointerStep(short)}`, this.faults);
  }

  private object(example: string): Record<string, unknown> | undefined {
    const { value } = this;
    if (!this.given) return undefined;
    if (isRecord(value)) return value;
    return this.refuse(`Write this as an object, such as ${example}, not as ${quote(value)}.`);
  }

  private refuseCount(length: number, what: string, maxItems: number): void {
    this.refuse(
      `There are ${count(length)} ${what}, and the limit is ${maxItems}. Remove ${count(length - maxItems)}.`,
    );
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function pointerStep(name: string | number): string {
  return String(name).replaceAll("~", "~0").replaceAll("/", "~1");
}

/** The normal form has no key for an absent field. */
export function withoutAbsent<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
