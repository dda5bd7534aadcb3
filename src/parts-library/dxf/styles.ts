import { type DimensionStyle, DimensionStyles } from "./dimension-style.js";
import { type DxfDocument, tableEntry } from "./document.js";
import type { DxfRecord } from "./record.js";

export interface TextStyle {
  readonly bold: boolean;
  /** 0 unless the style fixes it. */
  readonly height: number;
  readonly widthFactor: number;
  readonly oblique: number;
  /** Stands in for an italic font. */
  readonly italicSlant: number;
}

const BOLD_FONT = /bold|black|heavy|(bd|bi)\.ttf$|^(calibri|verdana|georgia|segoeui|consola|gothic|arialn|swiss)b\./i;
const BOLD_FLAG = 0x2000000;
const ITALIC_FLAG = 0x1000000;

/** Arial Italic's slant in degrees. */
const ITALIC_SLANT = 12;

/** A file's text and dimension styles, each read once however many entities use it. */
export class Styles {
  readonly #text = new Map<DxfRecord | undefined, TextStyle>();
  readonly #dimension: DimensionStyles;

  constructor(private readonly document: DxfDocument) {
    this.#dimension = new DimensionStyles(document);
  }

  text(entity: DxfRecord): TextStyle {
    return this.textOf(tableEntry(this.document, "STYLE", entity.key(7) || "STANDARD"));
  }

  textOf(entry: DxfRecord | undefined): TextStyle {
    const style = this.#text.get(entry) ?? {
      bold: entry !== undefined && (entry.flag(1071, BOLD_FLAG) || BOLD_FONT.test(entry.key(3).slice(-100))),
      height: entry?.number(40) ?? 0,
      widthFactor: entry?.number(41) || 1,
      oblique: entry?.number(50) ?? 0,
      italicSlant: entry?.flag(1071, ITALIC_FLAG) ? ITALIC_SLANT : 0,
    };
    this.#text.set(entry, style);
    return style;
  }

  dimension(entity: DxfRecord): DimensionStyle {
    return this.#dimension.of(entity);
  }
}
