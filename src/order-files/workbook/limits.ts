import { refuseFile } from "../../orders/faults.js";
import { count } from "../../orders/text.js";

export const MB = 2 ** 20;

/** What is read of all the sheets together. A sheet over its own limit is read no further. */
const MOST = {
  sheets: 100,
  "MB unpacked": 128,
  "MB of XML": 48,
  records: 1_500_000,
  cells: 1_000_000,
  characters: 20_000_000,
} as const;

/** Counts what one workbook has cost, and refuses it at the first limit. */
export class Usage {
  readonly #used = new Map<string, number>();

  add(what: keyof typeof MOST, amount = 1): void {
    const used = (this.#used.get(what) ?? 0) + amount;
    this.#used.set(what, used);
    if (used > MOST[what]) refuseLargeWorkbook(`${count(MOST[what])} ${what}`);
  }

  left(what: keyof typeof MOST): number {
    return MOST[what] - (this.#used.get(what) ?? 0);
  }
}

export function refuseLargeWorkbook(limit: string): never {
  return refuseFile("invalid", `The workbook is over the limit of ${limit}. Copy the schedule to a new one.`);
}
