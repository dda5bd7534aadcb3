import type { Font } from "fontkit";
import type { Run } from "../../drawing/glyphs.js";
import type { Typeface } from "../../drawing/typeface.js";
import type { Reference } from "./objects.js";
import { Subset } from "./subset.js";

/** The characters of nearly all text. More would add to the size of every file. */
const COMMON = " ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789\"#&'(),./:;?-";
const ALL_COMMON = new RegExp(`^[${COMMON}]*$`);

/** Subsetting a font costs more than all the rest of a sheet. So this subset is made once, for every document. */
const commonSubsets = new WeakMap<Font, CommonSubset>();

class CommonSubset extends Subset {
  readonly #codes: string[] = [];

  constructor(font: Font) {
    super(font);
    for (const letter of COMMON) this.#codes[letter.charCodeAt(0)] = super.encode({ font, text: letter });
  }

  override encode({ text }: Pick<Run, "text">): string {
    let codes = "";
    for (let i = 0; i < text.length; i++) codes += this.#codes[text.charCodeAt(i)];
    return codes;
  }
}

export function isCommon(text: string): boolean {
  return ALL_COMMON.test(text);
}

/** What `Content` needs of a font. */
export interface Fonts {
  fontFor(run: Run): { readonly name: string; readonly reference?: Reference; readonly subset: Subset };
}

/** A run in each of the two fonts that have the common characters, by the name that a group calls it. */
function commonRuns(typeface: Typeface): [name: string, run: Run][] {
  return [false, true].flatMap((bold) => typeface.runs("A", bold).map((run): [string, Run] => [bold ? "B" : "R", run]));
}

/** For text in the common characters that belongs to no document yet. */
export function commonFonts(typeface: Typeface): Fonts {
  const names = new Map(commonRuns(typeface).map(([name, { font }]) => [font, name]));
  return {
    fontFor: ({ font }) => ({
      name: names.get(font) ?? "",
      subset: commonSubset(font),
    }),
  };
}

export interface DocumentFont {
  readonly name: string;
  readonly reference: Reference;
  readonly subset: Subset;
}

/** The fonts of one document. A run with any other character goes in a subset of the document's own. */
export class DocumentFonts {
  readonly #own = new Map<Font, Subset>();
  readonly #used = new Map<Subset, DocumentFont>();

  constructor(private readonly document: PDFKit.PDFDocument) {}

  fontFor({ font, text }: Run): DocumentFont {
    const subset = isCommon(text)
      ? commonSubset(font)
      : (this.#own.get(font) ?? added(this.#own, font, new Subset(font)));
    return (
      this.#used.get(subset) ??
      added(this.#used, subset, { name: `F${this.#used.size + 1}`, reference: this.document.ref({}), subset })
    );
  }

  /** What a page needs in order to show a group. */
  common(typeface: Typeface): Record<string, Reference> {
    return Object.fromEntries(commonRuns(typeface).map(([name, run]) => [name, this.fontFor(run).reference]));
  }

  /** Call it after the last page. */
  embed(): void {
    for (const { subset, reference } of this.#used.values()) subset.embed(this.document, reference);
  }
}

function commonSubset(font: Font): Subset {
  return commonSubsets.get(font) ?? added(commonSubsets, font, new CommonSubset(font));
}

function added<Key extends object, Value>(map: WeakMap<Key, Value>, key: Key, value: Value): Value {
  map.set(key, value);
  return value;
}
