import type { Point } from "../../drawing/shapes.js";
import { letteredWidth } from "../../drawing/text.js";
import type { Typeface } from "../../drawing/typeface.js";
import { COLUMNS, LETTERING, LINE } from "../layout/layout.js";
import { write } from "../layout/lettering.js";
import { type List, paragraph } from "../layout/list.js";
import { listHeight } from "../layout/list-column.js";
import { PENS } from "../layout/pens.js";

const STYLE = { ...LETTERING.body, pen: PENS.notes };

/** With the heading, this puts the first baseline half an inch below the border, where MAKE.LSP began. */
const FIRST_LEAD = 0.23 - LINE;
const LEAD = 0.03;

export const ORDER_NOTES = "Order notes";

/** A sheet's numbered notes. They also take in, whole, any value too long for its own place. */
export class Notes {
  readonly #texts: string[];

  /** @param elsewhere how many of the first are printed on sheets of their own */
  constructor(
    texts: readonly string[],
    private readonly elsewhere = 0,
  ) {
    this.#texts = [...texts];
  }

  get count(): number {
    return this.#texts.length;
  }

  /** These notes and then more, as a new list. */
  plus(texts: readonly string[]): Notes {
    return new Notes([...this.#texts, ...texts], this.elsewhere);
  }

  /** These, if a column of this height holds them. Otherwise notes that only say where these are printed. */
  within(height: number, typeface: Typeface): Notes {
    const fits = listHeight(this.list(typeface), COLUMNS.elevation, height) < height;
    return fits ? this : new Notes(this.#texts, this.count);
  }

  /** Adds a value, and gives the words that point to it. */
  refer(caption: string, value: string): string {
    return `See note ${this.#texts.push(`${caption}: ${value}`)}`;
  }

  list(typeface: Typeface): List {
    const indent = letteredWidth(`${this.#texts.length}.  `, STYLE, typeface);
    const items = this.#texts.slice(this.elsewhere).map((text, i) => {
      const place = this.elsewhere + i;
      const marker = (at: Point) => [write(`${place + 1}.`, at, STYLE)];
      return paragraph({ text, indent, style: STYLE, lead: place === 0 ? FIRST_LEAD : LEAD, marker }, typeface);
    });
    if (this.elsewhere > 0) {
      const which = this.elsewhere === 1 ? "note 1" : `notes 1 to ${this.elsewhere}`;
      const text = `For ${which}, see "${ORDER_NOTES}" on the last sheets. They apply to every door.`;
      items.unshift(paragraph({ text, style: { ...STYLE, bold: true }, lead: FIRST_LEAD }, typeface));
    }
    return {
      heading: "NOTES",
      items: items.length > 0 ? items : [paragraph({ text: "None.", lead: FIRST_LEAD }, typeface)],
    };
  }
}
