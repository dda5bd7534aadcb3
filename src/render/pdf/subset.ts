import { createHash } from "node:crypto";
import type { Font } from "fontkit";
import { type Glyph, glyphsOf, type Run } from "../../drawing/glyphs.js";
import { deflated, type Reference, writeObject, writeStream } from "./objects.js";

/** A PDF measures glyphs in thousandths of an em. */
const EM = 1000;
const SYMBOLIC = 4;
const CMAP_BLOCK = 100;

interface Finished {
  readonly name: string;
  readonly program: Buffer;
  readonly toUnicode: Buffer;
  readonly widths: [0, number[]];
}

/** A shop's orders have the same few accents again and again. */
const MOST_REMEMBERED = 100;
const remembered = new WeakMap<Font, Map<string, Finished>>();

/** Some of a font's glyphs, numbered in the order of first use. */
export class Subset {
  readonly #subset: { includeGlyph(id: number): number; encode(): Uint8Array };
  readonly #glyphs = new Map<number, Glyph>();
  #finished: Finished | undefined;

  constructor(private readonly font: Font) {
    // fontkit's types say that `includeGlyph` gives a boolean.
    this.#subset = font.createSubset() as never;
  }

  /** Takes in the run's glyphs, and gives their numbers for a PDF string, two bytes each. */
  encode(run: Omit<Run, "width">): string {
    let codes = "";
    for (const glyph of glyphsOf(run)) {
      const code = this.#subset.includeGlyph(glyph.id);
      if (!this.#glyphs.has(code)) this.#glyphs.set(code, glyph);
      codes += String.fromCharCode(code >> 8, code & 0xff);
    }
    return codes.replace(/[()\\]/g, "\\$&").replaceAll("\r", "\\r");
  }

  /** It takes no more glyphs after this, but can be embedded in any number of documents. */
  embed(document: PDFKit.PDFDocument, reference: Reference): void {
    const { font } = this;
    const scale = EM / font.unitsPerEm;
    this.#finished ??= this.#finish();
    const { name } = this.#finished;
    const { minX, minY, maxX, maxY } = font.bbox;
    const isCff = "CFF " in font;
    const program = writeStream(document, this.#finished.program, isCff ? { Subtype: "CIDFontType0C" } : {});
    const descriptor = writeObject(document, {
      Type: "FontDescriptor",
      FontName: name,
      Flags: SYMBOLIC,
      FontBBox: [minX, minY, maxX, maxY].map((value) => Math.round(value * scale)),
      ItalicAngle: font.italicAngle,
      Ascent: font.ascent * scale,
      Descent: font.descent * scale,
      CapHeight: (font.capHeight || font.ascent) * scale,
      StemV: 0,
      [isCff ? "FontFile3" : "FontFile2"]: program,
    });
    const descendant = writeObject(document, {
      Type: "Font",
      ...(isCff ? { Subtype: "CIDFontType0" } : { Subtype: "CIDFontType2", CIDToGIDMap: "Identity" }),
      BaseFont: name,
      // pdfkit writes a string as a name, and a String object as text.
      CIDSystemInfo: { Registry: new String("Adobe"), Ordering: new String("Identity"), Supplement: 0 },
      FontDescriptor: descriptor,
      W: this.#finished.widths,
    });
    Object.assign(reference.data, {
      Type: "Font",
      Subtype: "Type0",
      BaseFont: name,
      Encoding: "Identity-H",
      DescendantFonts: [descendant],
      ToUnicode: writeStream(document, this.#finished.toUnicode),
    });
    reference.end(undefined);
  }

  #finish(): Finished {
    const { font } = this;
    const known = remembered.get(font) ?? new Map<string, Finished>();
    remembered.set(font, known);
    const key = Array.from(this.#glyphs.values(), ({ id, codePoints }) => `${id}:${codePoints}`).join(" ");
    const widthOf = (code: number) =>
      Math.round((this.#glyphs.get(code) ?? font.getGlyph(0)).advanceWidth * (EM / font.unitsPerEm));
    const finished = known.get(key) ?? {
      name: `${tagOf(this.#glyphs)}+${font.postscriptName?.replace(/[^\w-]/g, "_")}`,
      widths: [0, Array.from({ length: Math.max(...this.#glyphs.keys()) + 1 }, (_, code) => widthOf(code))],
      toUnicode: deflated(toUnicode(this.#glyphs)),
      program: deflated(this.#subset.encode(), "small"),
    };
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(key, finished);
    return finished;
  }
}

/** Six capitals. A program that joins PDFs may take subsets with the same tag for one. */
function tagOf(glyphs: ReadonlyMap<number, Glyph>): string {
  const hash = createHash("sha256").update(Uint16Array.from(glyphs.values(), ({ id }) => id));
  return String.fromCharCode(
    ...hash
      .digest()
      .subarray(0, 6)
      .map((byte) => 65 + (byte % 26)),
  );
}

/** What each glyph says, so that text can be searched and copied. */
function toUnicode(glyphs: ReadonlyMap<number, Glyph>): string {
  const entries = [...glyphs]
    .filter(([, { codePoints }]) => codePoints.length > 0)
    .map(([code, { codePoints }]) => {
      const utf16 = Buffer.from(String.fromCodePoint(...codePoints), "utf16le").swap16();
      return `<${hex(code)}> <${utf16.toString("hex")}>`;
    });
  const lines = [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
  ];
  while (entries.length > 0) {
    const block = entries.splice(0, CMAP_BLOCK);
    lines.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [...lines, "endcmap CMapName currentdict /CMap defineresource pop end end"].join("\n");
}

function hex(code: number): string {
  return code.toString(16).padStart(4, "0");
}
