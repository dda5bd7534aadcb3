import type { Font } from "fontkit";
import type { Run } from "../../drawing/glyphs.js";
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
    const subset = ALL_COMMON.test(text)
      ? kept(commonSubsets, font, () => new CommonSubset(font))
      : kept(this.#own, font, () => new Subset(font));
    return kept(this.#used, subset, () => ({
      name: `F${this.#used.size + 1}`,
      reference: this.document.ref({}),
      subset,
    }));
  }

  /** Call it after the last page. */
  embed(): void {
    for (const { subset, reference } of this.#used.values()) subset.embed(this.document, reference);
  }
}

function kept<Key extends object, Value>(map: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}
