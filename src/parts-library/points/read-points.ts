import { parse } from "csv-parse/sync";
import type { Point } from "../../drawing/shapes.js";
import { quote } from "../dxf/dxf-error.js";
import { LibraryError } from "../library-error.js";

export const COLUMNS = ["number", "x", "y"] as const;
export type Column = (typeof COLUMNS)[number];

export interface Layout {
  /** What each column of a delimited file holds, whatever its header says. Other words mark columns to pass over. */
  readonly order?: readonly string[];
  /** Fixed columns. `start` counts characters from 1. */
  readonly fixed?: Readonly<Record<Column, { start: number; length: number }>>;
}

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const MOST_POINTS = 10_000;
const MOST_FAULTS = 20;
const LONGEST_LINE = 2000;
const FARTHEST = 1e9;

const HEADINGS: Record<Column, RegExp> = {
  number: /^(?:#|n|p|id|no|nr|num|number|name|pt|pnt|point|(?:pt|point)(?:#|id|no|number|name))$/,
  x: /^(?:x(?:coord(?:inate)?|in|mm|cm)?|e|east|easting)$/,
  y: /^(?:y(?:coord(?:inate)?|in|mm|cm)?|north|northing)$/,
};
/** `12`, `P12` or `12A`. */
const NUMBER = /^\p{L}{0,3}-?\d{1,9}\p{L}?$/u;
/** Not a spreadsheet's `#REF!`, which is a lost point. */
const COMMENT = /^#(?:\s|$)/;
const DECIMAL = /^(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;
const FRACTION = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/;
/** A comma here may mark thousands or decimals. */
const GROUPED = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** Numbered points, by their numbers. Throws a `LibraryError` that names each line that is wrong. */
export function readPoints(text: string, layout: Layout = {}): Map<string, Point> {
  const { rows, at } = tableOf(text, layout);
  if (rows.length === 0)
    throw new LibraryError('There are no points. Write a number, X and Y on each line: "1, 2.5, 4".');
  if (rows.length > MOST_POINTS)
    throw new LibraryError(`There are ${rows.length} points. Give at most ${MOST_POINTS}.`);
  const figures = rows.flatMap(({ cells }) => [cells[at.x] ?? "", cells[at.y] ?? ""]);
  const decimalCommas = figures.some((cell) => cell.includes(",") && !GROUPED.test(cell));
  const points = new Map<string, Point>();
  const lines = new Map<string, number>();
  const faults: string[] = [];
  for (const { line, cells } of rows) {
    const refuse = (detail: string) => faults.push(`line ${line}: ${detail}`);
    const coordinate = (axis: "x" | "y") => {
      const [cell, name] = [cells[at[axis]] ?? "", axis.toUpperCase()];
      const value = figureOf(cell);
      if (!cell) refuse(`${name} is missing. Write a number, X and Y.`);
      else if (!(Math.abs(value) <= FARTHEST))
        refuse(`${name} is ${quote(cell)}. Write a figure such as 2.5 or 35-3/4.`);
      else if (GROUPED.test(cell) && !decimalCommas) {
        refuse(
          `${name} is ${quote(cell)}. Write ${cell.replace(",", "")} or ${cell.replace(",", ".")}, whichever is meant.`,
        );
      }
      return value;
    };
    const number = pointNumber(cells[at.number] ?? "");
    if (!NUMBER.test(number)) refuse(`${quote(number)} is not a point's number. Write one such as 12 or P12.`);
    else if (lines.has(number))
      refuse(`point ${number} is also on line ${lines.get(number)}. Give each its own number.`);
    // A decimal comma in a file of commas, or a fraction in one of spaces, would be read as two figures.
    if (cells.slice(at.named).some(isFigure)) {
      refuse(
        `there are ${cells.length} columns. Write figures like 2.5 or 35-3/4, or name every column in a header or with --columns.`,
      );
    }
    lines.set(number, line);
    points.set(number, [coordinate("x"), coordinate("y")]);
  }
  if (faults.length === 0) return points;
  const more = faults.length > MOST_FAULTS ? [`and ${faults.length - MOST_FAULTS} more`] : [];
  throw new LibraryError([...faults.slice(0, MOST_FAULTS), ...more].join("\n"));
}

/** `007` and a spreadsheet's `7.0` are both point 7. */
export function pointNumber(written: string): string {
  return written
    .trim()
    .toUpperCase()
    .replace(/^0*(\d+)(?:[.,]0*)?$/, "$1");
}

/** The rows below any title and header, and which cell holds what. */
function tableOf(text: string, { order, fixed }: Layout) {
  const lines = text
    .split("\n")
    .map((content, index) => ({ content: content.replace(/[\u200b\ufeff]/g, ""), line: index + 1 }))
    .filter(({ content }) => /[\p{L}\p{N}]/u.test(content));
  const long = lines.find(({ content }) => content.length > LONGEST_LINE);
  if (long) throw new LibraryError(`line ${long.line}: this line is too long. Write one point on each line.`);
  const split = fixed
    ? (content: string) =>
        COLUMNS.map((column) => content.slice(fixed[column].start - 1).slice(0, fixed[column].length))
    : splitterFor(lines.map(({ content }) => content));
  const all: Row[] = lines.map(({ content, line }) => ({ line, cells: split(content).map((cell) => cell.trim()) }));
  // A first point with one slip in it must be refused, not passed over as a title.
  const first = all.findIndex(({ cells }) => cells.filter(isFigure).length >= 2 || /^\d+$/.test(cells[0] ?? ""));
  const above = first < 0 ? all : all.slice(0, first);
  const header = above
    .map(({ cells }) => cells.map(columnNamed))
    .findLast((names) => names.includes("x") && names.includes("y"));
  const names: readonly string[] = fixed ? COLUMNS : (order ?? header ?? COLUMNS);
  const number = names.includes("number")
    ? names.indexOf("number")
    : names.findIndex((name) => name !== "x" && name !== "y");
  if (number < 0) throw new LibraryError(`line ${above.at(-1)?.line}: no column holds the points' numbers. Add one.`);
  const at = { number, x: names.indexOf("x"), y: names.indexOf("y"), named: names.length };
  const rows = all.slice(above.length).filter(({ cells }) => !COMMENT.test(cells[0] ?? ""));
  return { rows, at };
}

/** The delimiter that finds figures on the most lines. Spaces come last, since they may also pad the others. */
function splitterFor(lines: readonly string[]): (line: string) => string[] {
  const delimited = (delimiter: string) => (line: string) => {
    try {
      const rows = parse(line, { delimiter, relax_quotes: true }) as string[][];
      return rows[0] ?? [];
    } catch {
      return line.split(delimiter);
    }
  };
  const splitters = [...["\t", ";", "|", ","].map(delimited), (line: string) => line.trim().split(/\s+/)];
  const score = (split: (line: string) => string[]) =>
    lines.slice(0, 100).filter((line) => split(line).length >= 3 && split(line).filter(isFigure).length >= 2).length;
  return splitters.reduce((best, split) => (score(split) > score(best) ? split : best), delimited(","));
}

function columnNamed(heading: string): string {
  const plain = heading.toLowerCase().replace(/\(.*\)|\[.*\]|[\s._-]/g, "");
  return COLUMNS.find((column) => HEADINGS[column].test(plain)) ?? "";
}

function isFigure(cell: string): boolean {
  return !Number.isNaN(figureOf(cell));
}

function figureOf(cell: string): number {
  const [, sign = "", digits = ""] = /^([+−-]?)(.*?)"?$/s.exec(cell.trim()) ?? [];
  const [, whole = 0, over, under] = FRACTION.exec(digits) ?? [];
  const fraction = Number(over) < Number(under) ? Number(whole) + Number(over) / Number(under) : Number.NaN;
  const size = DECIMAL.test(digits) ? Number(digits.replace(",", ".")) : fraction;
  return sign === "" || sign === "+" ? size : -size;
}
