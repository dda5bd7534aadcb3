import type { Font } from "fontkit";

export interface Glyph {
  readonly id: number;
  /** In the font's own units. */
  readonly advanceWidth: number;
  readonly codePoints: readonly number[];
}

/** A stretch of text that one font draws. */
export interface Run {
  readonly font: Font;
  readonly text: string;
  /** In ems. */
  readonly width: number;
  /** Of a right-to-left word, from the left. */
  readonly joined?: readonly Glyph[];
}

/** Only these words go through fontkit's layout, which turns them round and joins Arabic's letters. */
export function rightToLeftWord(font: Font, text: string): Run {
  const { glyphs } = font.layout(text, undefined, undefined, undefined, "rtl");
  // fontkit leaves a space in the place of an unseen joiner.
  const joined = glyphs.filter(({ id }) => id !== font.glyphForCodePoint(0x20).id);
  return { font, text, joined, width: joined.reduce((sum, glyph) => sum + glyph.advanceWidth, 0) / font.unitsPerEm };
}

/** From left to right, with no kerning, so that they fill the width that was measured. */
export function glyphsOf({ font, text, joined }: Omit<Run, "width">): readonly Glyph[] {
  return (
    joined ??
    Array.from(text, (character) => {
      const codePoint = character.codePointAt(0) ?? 0;
      const { id, advanceWidth } = font.glyphForCodePoint(codePoint);
      // Not the glyph's own `codePoints`: fontkit leaves them empty once it has met the glyph inside an accented letter.
      return { id, advanceWidth, codePoints: [codePoint] };
    })
  );
}
