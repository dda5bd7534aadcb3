import { distance } from "fastest-levenshtein";
import { either, excerpt } from "./text.js";

const MOST_NAMES_LISTED = 25;

/** Trade words whose field is not spelled like them. */
const SYNONYMS = new Map([
  ["qty", "quantity"],
  ["po", "purchaseOrder"],
  ["ponumber", "purchaseOrder"],
  ["project", "job"],
  ["swing", "hand"],
  ["glass", "lite"],
]);

/** What to say after "unknown": the nearest known name and, unless it is a plain slip, the others and `advice`. */
export function suggestName(written: string, known: readonly string[], advice?: string): string {
  const after = advice ? ` ${advice}` : "";
  const wanted = squeeze(excerpt(written));
  const [nearest] = known.map((name) => ({ name, gap: gap(wanted, name) })).sort((a, b) => a.gap - b.gap);
  if (!nearest) return `There are none to choose from: leave it out.${after}`;
  const family = known.filter((name) => name.toLowerCase().startsWith(`${wanted}-`));
  if (nearest.gap > 0 && family.length > 1 && family.length <= MOST_NAMES_LISTED) {
    return `Did you mean ${either(family.map((name) => `"${name}"`))}?`;
  }
  if (nearest.gap <= 2) return `Did you mean "${nearest.name}"?`;
  const others = known.length <= MOST_NAMES_LISTED ? ` Choose from ${either(known)}.` : "";
  return `The nearest is "${nearest.name}".${others}${after}`;
}

function gap(wanted: string, name: string): number {
  if (SYNONYMS.get(wanted) === name) return 0;
  const candidate = squeeze(name);
  const edits = distance(wanted, candidate);
  // "orderNumber" is many edits from "number", yet plainly means it.
  const contained = wanted.length >= 4 && (wanted.includes(candidate) || candidate.includes(wanted));
  return contained ? Math.min(edits, 2.5) : edits;
}

function squeeze(name: string): string {
  return name.toLowerCase().replace(/[ _-]/g, "");
}
