/** Counted from 0. */
export interface Address {
  readonly row: number;
  readonly column: number;
}

export type Range = readonly [from: Address, to: Address];

/** `A2:D40 F7`, with or without the sheet's name. */
export function rangesOf(references = ""): Range[] {
  const list = references.replace(/'[^']*'|\$/g, "").split(" ");
  return list.flatMap((reference) => {
    const [from, to = from] = reference.split(":", 2).map((each) => addressOf(each.split(".").at(-1)));
    return from && to ? [[from, to] as const] : [];
  });
}

export function addressOf(reference = ""): Address | undefined {
  const [, letters, digits] = reference.match(/^([A-Z]{1,9})(\d+)$/) ?? [];
  if (!letters) return undefined;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}
