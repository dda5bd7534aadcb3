// What the three kinds of workbook have in common: cells go in, and come out as a person sees them.

import { MAX_TABLE, type Table } from "../schedule/table.js";
import type { Address, Range } from "./address.js";
import type { Usage } from "./limits.js";
import { inFull, shownAs } from "./number-format.js";
import type { Condition } from "./strike-rule.js";

/** A stretch of a cell's text. One that does not say whether it is struck follows the cell. */
export interface Run {
  readonly text: string;
  readonly struck?: boolean;
  readonly raised?: boolean;
}

export interface CellStyle {
  readonly format?: string;
  readonly struck?: boolean;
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

/** How many times over a sheet's rules may cover it, and still be worked out. */
const MOST_RULE_PASSES = 20;
const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

class OverLimit extends Error {}

export class Sheet {
  /** Whether a conditional format that was not worked out may strike cells out. */
  strikesByRule = false;
  readonly #cells: (Cell | undefined)[][] = [];
  readonly #merges: Range[] = [];
  readonly #rules: { range: Range; condition: Condition }[] = [];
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
      sheet.#applyRules();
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
    for (const [index, run] of runs.entries()) {
      if (run.struck ?? style.struck) struck += run.text;
      else text += run.raised && (text || runs[index + 1]) ? raised(run.text, runs[index + 1]?.text) : run.text;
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

  /** A conditional format that strikes text out. It has no condition if that is beyond working out. */
  strikeWhere(ranges: readonly Range[], condition: Condition | undefined): void {
    this.usage.add("records", ranges.length);
    if (!condition || ranges.length === 0) this.strikesByRule = true;
    else for (const range of ranges) this.#rules.push({ range, condition });
  }

  #applyRules(): void {
    const struck: Address[] = [];
    let left = MOST_RULE_PASSES * this.#cells.length * this.#width;
    for (const { range, condition } of this.#rules) {
      const [from, to] = range;
      for (let row = from.row; row <= to.row && row < this.#cells.length && left-- > 0; row++) {
        for (let column = from.column; column <= to.column && column < this.#width; column++, left--) {
          const at = condition.cellFor({ row, column });
          const cell = this.#cells[at.row]?.[at.column];
          if (condition.holds(cell?.full ?? (cell?.text || cell?.struck) ?? "")) struck.push({ row, column });
        }
      }
    }
    this.strikesByRule ||= left < 0;
    for (const { row, column } of struck) {
      const cells = this.#cells[row];
      const cell = cells?.[column];
      if (cell?.text) cells?.splice(column, 1, { text: "", struck: `${cell.struck ?? ""}${cell.text}` });
    }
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

/** Keeps a footnote's number, or the top of a fraction, from running into the figure before it. */
function raised(text: string, next = ""): string {
  if (/^\d+[/⁄]/.test(text + next)) return ` ${text}`;
  return text.replace(/\d/g, (digit) => RAISED_DIGITS.charAt(Number(digit)));
}
