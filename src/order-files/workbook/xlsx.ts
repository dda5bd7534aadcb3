import { posix } from "node:path";
import type { Table } from "../schedule/table.js";
import { type Address, addressOf, type Range, rangesOf } from "./address.js";
import type { Archive } from "./archive.js";
import { builtInFormats } from "./number-format.js";
import { type CellStyle, NARROWEST_COLUMN, type Run, Sheet, UNCALCULATED } from "./sheet.js";
import { conditionOf } from "./strike-rule.js";
import { type Attributes, isOn, readXml } from "./xml.js";

export const XLSX_WORKBOOK = "xl/workbook.xml";
/** How to pronounce the text, and what later versions add. */
const NOT_SHOWN = ["rPh", "extLst"];

/** What a rule on a cell's own value lacks to be a formula. */
const SIGNS: Readonly<Record<string, string>> = { equal: "=", notEqual: "<>" };

type Text = string | Run[];

interface Shared {
  readonly strings: readonly Text[];
  readonly styles: readonly CellStyle[];
  /** The conditional formats that strike out. */
  readonly strikingRules: ReadonlySet<number>;
}

export function readXlsx(archive: Archive): Table[] {
  const { usage } = archive;
  const paths = new Map<string | undefined, string>();
  readXml(archive.read("xl/_rels/workbook.xml.rels"), usage, {
    open(_, attribute) {
      const path = posix.resolve("/xl", attribute("Target") ?? "").slice(1);
      paths.set(attribute("Id"), path).set(posix.basename(attribute("Type") ?? ""), path);
    },
  });
  const listed: Attributes[] = [];
  let from1904 = false;
  readXml(archive.read(XLSX_WORKBOOK), usage, {
    skip: NOT_SHOWN,
    open(name, attribute) {
      if (name === "workbookPr") from1904 = isOn(attribute("date1904"));
      if (name !== "sheet") return;
      usage.add("sheets");
      listed.push(attribute);
    },
  });
  const partOf = (type: string) => paths.get(type) ?? (archive.has(`xl/${type}.xml`) ? `xl/${type}.xml` : undefined);
  const shared = { strings: readStrings(archive, partOf("sharedStrings")), ...readStyles(archive, partOf("styles")) };
  return listed.map((attribute) => {
    const name = attribute("name") ?? "";
    if (/hidden/i.test(attribute("state") ?? "")) return { name, rows: [], isHidden: true };
    const path = paths.get(attribute("id") ?? "none");
    return Sheet.read(name, usage, from1904, (sheet) => path && readSheet(archive.read(path), sheet, shared));
  });
}

function readStyles(archive: Archive, path: string | undefined): Omit<Shared, "strings"> {
  const formats = builtInFormats();
  const struckFonts = new Set<number>();
  const strikingRules = new Set<number>();
  const styles: CellStyle[] = [];
  let [font, rule] = [-1, -1];
  if (!path) return { styles, strikingRules };
  readXml(archive.read(path), archive.usage, {
    skip: NOT_SHOWN,
    open(name, attribute, parent) {
      const formatId = Number(attribute("numFmtId"));
      if (parent === "numFmts") formats.set(formatId, attribute("formatCode") ?? "");
      else if (name === "font" && rule < 0) font++;
      else if (name === "dxf") rule++;
      else if (name === "strike" && isSet(attribute)) rule < 0 ? struckFonts.add(font) : strikingRules.add(rule);
      else if (parent === "cellXfs") {
        styles.push({ format: formats.get(formatId), struck: struckFonts.has(Number(attribute("fontId") ?? 0)) });
      }
    },
  });
  return { styles, strikingRules };
}

function readStrings(archive: Archive, path: string | undefined): Text[] {
  const strings: Text[] = [];
  if (!path) return strings;
  const rich = new RichText();
  readXml(archive.read(path), archive.usage, {
    skip: NOT_SHOWN,
    open: (name, attribute) => rich.open(name, attribute),
    text: (text, parent) => parent === "t" && rich.add(text),
    close: (name) => name === "si" && strings.push(rich.take()),
  });
  return strings;
}

function readSheet(xml: Buffer, sheet: Sheet, { strings, styles, strikingRules }: Shared): void {
  const rich = new RichText();
  let at: Address = { row: -1, column: -1 };
  let cell = { type: "", style: 0, value: "", isFormula: false };
  let ranges: Range[] = [];
  /** Of the open rule, if it strikes out. */
  let formula: string | undefined;
  const contentOf = ({ type, value, isFormula } = cell): number | Text => {
    const inline = rich.take();
    if (inline) return inline;
    if (!value) return isFormula && type !== "str" ? UNCALCULATED : "";
    if (type === "b") return String(isOn(value));
    if (type === "d") return value.slice(0, 10);
    if (type === "n" && value.trim() && Number.isFinite(Number(value))) return Number(value);
    const text = type === "s" ? strings[Number(value)] : unescaped(value);
    if (text === undefined) throw new RangeError("A shared string is missing");
    return text;
  };
  readXml(xml, sheet.usage, {
    skip: ["rPh"],
    open(name, attribute, parent) {
      const number = (key: string) => Number(attribute(key) ?? Number.NaN);
      if (name === "c") {
        at = addressOf(attribute("r")) ?? { row: at.row, column: at.column + 1 };
        cell = { type: attribute("t") ?? "n", style: number("s") || 0, value: "", isFormula: false };
      } else if (name === "f") cell.isFormula = true;
      else if (name === "row" && parent === "sheetData") {
        at = { row: (number("r") || at.row + 2) - 1, column: -1 };
        if (isOn(attribute("hidden")) || number("ht") === 0) sheet.hide("rows", at.row);
      } else if (name === "col" && (isOn(attribute("hidden")) || number("width") < NARROWEST_COLUMN)) {
        sheet.hide("columns", number("min") - 1, number("max") - 1);
      } else if (name === "mergeCell") {
        const [from, to] = (attribute("ref") ?? "").split(":", 2).map(addressOf);
        if (from && to) sheet.merge(from, to);
      } else if (name === "conditionalFormatting") ranges = rangesOf(attribute("sqref"));
      else if (name === "cfRule" && strikingRules.has(number("dxfId"))) {
        formula = /^(?:expression|containsText)$/.test(attribute("type") ?? "")
          ? ""
          : (SIGNS[attribute("operator") ?? ""] ?? "?");
      } else if (name === "strike" && parent === "font") sheet.strikesByRule ||= isSet(attribute);
      else rich.open(name, attribute);
    },
    text(text, parent) {
      if (parent === "v") cell.value += text;
      else if (parent === "t") rich.add(text);
      else if (parent === "formula" && formula !== undefined) formula += text;
    },
    close(name) {
      if (name === "cfRule" && formula !== undefined) {
        sheet.strikeWhere(ranges, conditionOf(formula, ranges[0]?.[0]));
        formula = undefined;
      }
      const content = name === "c" ? contentOf() : "";
      if (content !== "") sheet.setValue(at, content, styles[cell.style]);
    },
  });
}

/** Gathers the runs of a shared or inline string. */
class RichText {
  #runs: Run[] = [];
  #font: { struck?: boolean; raised?: boolean } = {};

  open(name: string, attribute: Attributes): void {
    if (name === "r" || name === "si" || name === "is") this.#font = {};
    // A run with a font of its own takes nothing from the cell's.
    else if (name === "rPr") this.#font.struck = false;
    else if (name === "strike") this.#font.struck = isSet(attribute);
    else if (name === "vertAlign") this.#font.raised = attribute("val") === "superscript";
  }

  add(text: string): void {
    this.#runs.push({ text: unescaped(text), ...this.#font });
  }

  take(): Text {
    const runs = this.#runs.splice(0);
    return runs.some(({ struck }) => struck !== undefined) ? runs : runs.map(({ text }) => text).join("");
  }
}

function isSet(attribute: Attributes): boolean {
  return isOn(attribute("val") ?? "1");
}

/** Excel writes a carriage return as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
