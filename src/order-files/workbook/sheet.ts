// What the three kinds of workbook have in common: cells go in, and come out as a person sees them.
import { MAX_TABLE, type Table } from "../schedule/table.js";
import type { Usage } from "./limits.js";
import { inFull, shownAs } from "./number-format.js";

/** A stretch of a cell's text. One that does not say whether it is struck follows the cell. */
export interface Run {
  readonly text: string;
  readonly struck?: boolean;
}

export interface CellStyle {
  readonly format?: string;
  readonly struck?: boolean;
}

/** Counted from 0. */
export interface Address {
  readonly row: number;
  readonly column: number;
}

interface Cell {
  readonly text: string;
  readonly struck?: string;
  readonly full?: string;
}

/** A formula that a program wrote and left to a spreadsheet to work out. */
export const UNCALCULATED = "#UNCALCULATED!";
/** In characters. Nothing can be read in a narrower column. */
export const NARROWEST_COLUMN = 0.5;
/** One shared string can fill every cell of a small workbook. */
const MOST_CHARACTERS = 5_000_000;

class OverLimit extends Error {}

export class Sheet {
  /** Whether a conditional format may strike cells out. */
  strikesByRule = false;
  readonly #cells: (Cell | undefined)[][] = [];
  readonly #merges: (readonly [Address, Address])[] = [];
  readonly #hidden = { rows: new Set<number>(), columns: new Set<number>() };
  #width = 0;
  #characters = 0;

  private constructor(
    readonly usage: Usage,
    readonly from1904: boolean,
  ) {}

  /** `fill` is stopped where the sheet goes over its limit. What came before is kept, to tell what the sheet is. */
  static read(name: string, usage: Usage, from1904: boolean, fill: (sheet: Sheet) => void): Table {
    const sheet = new Sheet(usage, from1904);
    try {
      fill(sheet);
      sheet.#fillMerges();
      return { ...sheet.#table(), name };
    } catch (error) {
      if (!(error instanceof OverLimit)) throw error;
      return { ...sheet.#table(), name, isOverLimit: true };
    }
  }

  setValue(at: Address, value: number | string | readonly Run[], style: CellStyle = {}): void {
    const shown = (plain: number | string) => shownAs(plain, style.format, this.from1904);
    if (typeof value === "object") this.setShown(at, value, style);
    else this.setShown(at, [{ text: shown(value) }], style, typeof value === "number" ? value : undefined);
  }

  setShown(at: Address, runs: readonly Run[], style: CellStyle, value?: number): void {
    this.usage.add("characters", runs.length);
    let [text, struck] = ["", ""];
    for (const run of runs) {
      if (run.struck ?? style.struck) struck += run.text;
      else text += run.text;
    }
    const full = value === undefined || struck ? text : inFull(value, text);
    if (full || struck) this.#put(at, { text, struck: struck.trim(), full: full === text ? undefined : full });
  }

  hide(what: "rows" | "columns", first: number, last = first): void {
    for (let index = Math.max(first, 0); index <= last && index < MAX_TABLE[what]; index++) {
      this.usage.add("records");
      this.#hidden[what].add(index);
    }
  }

  merge(from: Address, to: Address): void {
    if (this.#merges.push([from, to]) > MAX_TABLE.cells) throw new OverLimit();
  }

  #put({ row, column }: Address, cell: Cell): void {
    if (!(row >= 0 && column >= 0 && Number.isInteger(row + column))) throw new RangeError("A cell is out of place");
    const [height, width] = [Math.max(this.#cells.length, row + 1), Math.max(this.#width, column + 1)];
    const characters = cell.text.length + (cell.struck?.length ?? 0);
    this.#characters += characters;
    const isLarge = height > MAX_TABLE.rows || width > MAX_TABLE.columns || height * width > MAX_TABLE.cells;
    if (isLarge || this.#characters > MOST_CHARACTERS) throw new OverLimit();
    this.usage.add("characters", characters);
    this.usage.add("cells", height * width - this.#cells.length * this.#width);
    this.#width = width;
    this.#cells[row] ??= [];
    this.#cells[row][column] = cell;
  }

  /** A cell merged down several rows speaks for each of them, and what it covers is not seen. */
  #fillMerges(): void {
    for (const [from, to] of this.#merges) {
      const cell = this.#cells[from.row]?.[from.column];
      for (let row = from.row; row <= to.row && row < this.#cells.length; row++) {
        this.usage.add("records");
        this.#cells[row]?.fill(undefined, from.column, to.column + 1);
        if (cell) this.#put({ row, column: from.column }, cell);
      }
    }
  }

  #table(): Table {
    const each = (pick: (cell: Cell) => string | undefined) =>
      Array.from(this.#cells, (cells = []) =>
        Array.from({ length: this.#width }, (_, column) => (cells[column] && pick(cells[column])) ?? ""),
      );
    return {
      rows: each(({ text }) => text),
      struck: each(({ struck }) => struck),
      fullNumbers: each(({ full }) => full),
      hiddenRows: [...this.#hidden.rows].map((row) => row + 1),
      hiddenColumns: [...this.#hidden.columns],
      strikesByRule: this.strikesByRule,
      from1904: this.from1904,
    };
  }
}
