import { fileURLToPath } from "node:url";
import { type Font, openSync } from "fontkit";
import { hasRightToLeft, type Piece, piecesAsShown, piecesOf } from "./bidi.js";
import { type Run, rightToLeftWord } from "./glyphs.js";

/** Arimo's capital height in ems. It has Arial's metrics, so text measured here also fits in CAD. */
export const CAP_HEIGHT = 0.688;

/** Drawn for a character that no font has, so that it never becomes a silent blank. */
const MISSING_MARK = "□";

/** Drafting signs that neither shipped font has, and others of the same shape. */
const LOOKALIKES: Readonly<Record<string, string>> = { "⟂": "⊥", "⌴": "⊔", "⌵": "∨", "⌒": "◠" };
const UNSEEN = /\p{Default_Ignorable_Code_Point}/gu;
const MOST_WORDS_KEPT = 10_000;

interface Letter extends Run {
  readonly missing: boolean;
}

/** The sheet's fonts, each parsed once. Text is measured without kerning, as CAD draws it. */
export class Typeface {
  readonly #regular = openShipped("Arimo-Regular.ttf");
  readonly #bold = openShipped("Arimo-Bold.ttf");
  readonly #fallback: Font | undefined;
  #signs: Font | undefined;
  readonly #words = new Map<string, readonly Run[]>();
  readonly #regularLetters = new Map<string, Letter>();
  readonly #boldLetters = new Map<string, Letter>();
  readonly #regularWidths = asciiWidths(this.#regular);
  readonly #boldWidths = asciiWidths(this.#bold);

  /** @param fallbackFile a font for the characters that Arimo lacks */
  constructor(fallbackFile?: string) {
    this.#fallback = fallbackFile === undefined ? undefined : openFont(fallbackFile);
  }

  /** In ems. */
  width(text: string, bold = false): number {
    let width = 0;
    if (isAscii(text)) {
      const widths = bold ? this.#boldWidths : this.#regularWidths;
      for (let i = 0; i < text.length; i++) width += widths[text.charCodeAt(i)] ?? 0;
    } else if (hasRightToLeft(text)) {
      for (const piece of piecesOf(text)) for (const run of this.#runsOf(piece, bold)) width += run.width;
    } else {
      for (const character of text) width += this.#letter(character, bold).width;
    }
    return width;
  }

  /** One line, from left to right as it is drawn. */
  runs(text: string, bold = false): Run[] {
    if (text && isAscii(text))
      return [{ font: bold ? this.#bold : this.#regular, text, width: this.width(text, bold) }];
    const pieces = hasRightToLeft(text) ? piecesAsShown(text) : [{ text, isWord: false }];
    const runs: Run[] = [];
    for (const run of pieces.flatMap((piece) => this.#runsOf(piece, bold))) {
      const last = runs.at(-1);
      if (last?.font === run.font && !last.joined && !run.joined) {
        runs[runs.length - 1] = { font: run.font, text: last.text + run.text, width: last.width + run.width };
      } else if (run.text) {
        runs.push(run);
      }
    }
    return runs;
  }

  /** For a viewer that sets the text itself: in reading order, with the same stand-ins for rare signs. */
  withStandIns(text: string): string {
    return text.replace(/[^ -~]/gu, (character) => {
      const letter = this.#letter(character, false);
      return (!letter.missing && letter.text) || character;
    });
  }

  /** The characters of `text` that no font has. */
  missing(text: string): string[] {
    return isAscii(text) ? [] : [...text].filter((character) => this.#letter(character, false).missing);
  }

  #runsOf({ text, isWord }: Piece, bold: boolean): readonly Run[] {
    const letters = () => Array.from(text, (character) => this.#letter(character, bold));
    if (!isWord) return letters();
    // Joining is slow, and a word is measured many times.
    const key = `${bold}${text}`;
    let runs = this.#words.get(key);
    if (!runs) {
      const font = this.#fontWith(text.replace(UNSEEN, ""), bold);
      runs = font ? [rightToLeftWord(font, text)] : letters().reverse();
      if (this.#words.size >= MOST_WORDS_KEPT) this.#words.clear();
      this.#words.set(key, runs);
    }
    return runs;
  }

  #letter(character: string, bold: boolean): Letter {
    const letters = bold ? this.#boldLetters : this.#regularLetters;
    let letter = letters.get(character);
    if (!letter) {
      // The compatibility form of a full-width bracket, or of ㎜, is plain Latin.
      const forms = [character.replace(UNSEEN, ""), LOOKALIKES[character] ?? character.normalize("NFKC")];
      const found = forms.find((form) => this.#fontWith(form, bold));
      const text = found ?? MISSING_MARK;
      const font = this.#fontWith(text, bold) ?? this.#regular;
      const units = [...text].reduce((sum, each) => sum + font.glyphForCodePoint(codePoint(each)).advanceWidth, 0);
      letter = { font, text, width: units / font.unitsPerEm, missing: found === undefined };
      letters.set(character, letter);
    }
    return letter;
  }

  /** Arimo, the shop's font, or else DejaVu Sans, which is not opened until it is needed. */
  #fontWith(text: string, bold: boolean): Font | undefined {
    const hasAll = (font?: Font) => font && [...text].every((each) => font.hasGlyphForCodePoint(codePoint(each)));
    const found = [bold ? this.#bold : this.#regular, this.#fallback].find(hasAll);
    if (found) return found;
    this.#signs ??= openShipped("DejaVuSans.ttf");
    return hasAll(this.#signs) ? this.#signs : undefined;
  }
}

/** Printable ASCII. Arimo has all of it and nearly all text is of it, so it gets a faster path. */
function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** In ems, by character code. */
function asciiWidths(font: Font): number[] {
  return Array.from({ length: 127 }, (_, code) => font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm);
}

function codePoint(character: string): number {
  return character.codePointAt(0) ?? 0;
}

function openShipped(name: string): Font {
  return openFont(fileURLToPath(new URL(`../../fonts/${name}`, import.meta.url)));
}

function openFont(file: string): Font {
  const opened = openSync(file);
  const font = "fonts" in opened ? opened.fonts[0] : opened;
  if (!font) throw new Error(`${file} holds no font`);
  return font;
}
