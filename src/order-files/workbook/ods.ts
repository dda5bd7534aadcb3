import { cellText, MAX_TABLE, type Table } from "../schedule/table.js";
import { type Range, rangesOf } from "./address.js";
import type { Archive } from "./archive.js";
import { NARROWEST_COLUMN, type Run, Sheet, UNCALCULATED } from "./sheet.js";
import { conditionOf } from "./strike-rule.js";
import { type Attributes, readXml, type XmlHandlers } from "./xml.js";

export const ODS_CONTENT = "content.xml";
const [TABLE_START, TABLE_END] = ["<table:table ", "</table:table>"];
/** Comments and drawings, which hold text of their own. */
const NOT_CELLS = "annotation shapes frame custom-shape g rect line ellipse polygon path caption connector".split(" ");
const DEEPEST_STYLE = 20;
const CHARACTERS_PER: Readonly<Record<string, number>> = { mm: 0.5, cm: 5, in: 13, pt: 0.18 };
const SPACES: Readonly<Record<string, string>> = { s: " ", tab: " ", "line-break": "\n" };

interface Cell {
  readonly attribute: Attributes;
  readonly runs: Run[];
  hasParagraph?: boolean;
}

interface Style {
  parent?: string;
  struck?: boolean;
  raised?: boolean;
  hidden?: boolean;
  /** The name of its number format. */
  format?: string;
  /** The styles that its conditions apply. */
  rules: string[];
}

/** By family and name. */
class Styles {
  readonly #styles = new Map<string, Style>();
  #last: Style = { rules: [] };

  readonly open: XmlHandlers["open"] = (name, attribute, parent) => {
    if (name === "style") {
      this.#last = { parent: attribute("parent-style-name"), format: attribute("data-style-name"), rules: [] };
      for (const key of ["display-name", "name"]) {
        if (attribute(key)) this.#styles.set(`${attribute("family")} ${attribute(key)}`, this.#last);
      }
    }
    if (parent !== "style") return;
    const line = attribute("text-line-through-style") ?? attribute("text-line-through-type");
    const [, size, unit = ""] = (attribute("column-width") ?? attribute("row-height"))?.match(/^([\d.]+)(\D*)$/) ?? [];
    if (line) this.#last.struck = line !== "none" && attribute("text-line-through-type") !== "none";
    if (attribute("text-position")) this.#last.raised = /^(?:super|[1-9])/.test(attribute("text-position") ?? "");
    if (name === "map") this.#last.rules.push(attribute("apply-style-name") ?? "");
    if (size) this.#last.hidden = Number(size) * (CHARACTERS_PER[unit] ?? 1) < NARROWEST_COLUMN;
    if (name === "table-properties") this.#last.hidden = attribute("display") === "false";
  };

  isHidden(family: string, attribute: Attributes): boolean {
    const isCollapsed = /collapse|filter/.test(attribute("visibility") ?? "");
    return isCollapsed || this.#styles.get(`${family} ${attribute("style-name")}`)?.hidden === true;
  }

  isStruck(family: string, name: string | undefined): boolean | undefined {
    return this.#inherited("struck", family, name);
  }

  isRaised(name: string | undefined): boolean | undefined {
    return this.#inherited("raised", "text", name);
  }

  /** Without one, the text that was saved may be rounded to the column's width. */
  hasFormat(name: string): boolean {
    return !/^(?:General|N0|)$/.test(this.#inherited("format", "table-cell", name) ?? "");
  }

  #inherited<Key extends keyof Style>(key: Key, family: string, name?: string, depth = 0): Style[Key] | undefined {
    const style = name && depth < DEEPEST_STYLE ? this.#styles.get(`${family} ${name}`) : undefined;
    return style && (style[key] ?? this.#inherited(key, family, style.parent, depth + 1));
  }

  strikesByRule(name: string | undefined): boolean {
    const rules = this.#styles.get(`table-cell ${name}`)?.rules.slice(0, DEEPEST_STYLE) ?? [];
    return rules.some((rule) => this.isStruck("table-cell", rule));
  }
}

class HiddenSheet extends Error {}

/** All sheets are in one file. Each is cut out of it, so that the rest of a huge one costs nothing. */
export function readOds(archive: Archive): Table[] {
  const { usage } = archive;
  const content = archive.read(ODS_CONTENT);
  const styles = new Styles();
  let start = content.indexOf(TABLE_START);
  if (start < 0) throw new RangeError("There is no sheet");
  if (archive.has("styles.xml")) readXml(archive.read("styles.xml"), usage, styles);
  readXml(content.subarray(0, start), usage, { open: styles.open, isStart: true });

  const tables: Table[] = [];
  while (start >= 0) {
    usage.add("sheets");
    const tagEnd = content.indexOf(">", start) + 1;
    const end = content[tagEnd - 2] === 0x2f ? tagEnd : content.indexOf(TABLE_END, start) + TABLE_END.length;
    if (end < start) throw new RangeError("A sheet has no end");
    let name = "";
    const onStart = (attribute: Attributes) => {
      name = attribute("name") ?? "";
      if (styles.isHidden("table", attribute)) throw new HiddenSheet();
    };
    try {
      const xml = content.subarray(start, end);
      tables.push({ ...Sheet.read("", usage, false, (sheet) => readSheet(xml, sheet, styles, onStart)), name });
    } catch (error) {
      if (!(error instanceof HiddenSheet)) throw error;
      tables.push({ name, rows: [], isHidden: true });
    }
    start = content.indexOf(TABLE_START, end);
  }
  return tables;
}

function readSheet(xml: Buffer, sheet: Sheet, styles: Styles, onStart: (attribute: Attributes) => void): void {
  const columnStyles: (string | undefined)[] = [];
  /** For each open group of rows or columns, whether it is folded away. */
  const groups: boolean[] = [];
  /** For each open paragraph or span, how it is lettered. */
  const spans: Omit<Run, "text">[] = [];
  let ranges: Range[] = [];
  let [row, rows, column, declared] = [0, 1, 0, 0];
  let rowStyle: string | undefined;
  let cell: Cell | undefined;
  const add = (text: string) => spans.length > 0 && cell?.runs.push({ text, ...spans.at(-1) });

  const closeCell = (written: Cell) => {
    const { attribute } = written;
    const { runs, value } = contentOf(written);
    const [down, across] = [countOf(attribute, "rows-spanned"), countOf(attribute, "columns-spanned")];
    if (down * across > 1) sheet.merge({ row, column }, { row: row + down - 1, column: column + across - 1 });
    for (let x = column; runs.length > 0 && x < column + countOf(attribute, "columns-repeated"); x++) {
      const style = attribute("style-name") ?? rowStyle ?? columnStyles[x] ?? "Default";
      const struck = styles.isStruck("table-cell", style);
      sheet.strikesByRule ||= styles.strikesByRule(style);
      const shown = value === undefined || styles.hasFormat(style) ? runs : [{ text: cellText(value) }];
      for (let y = row; y < row + rows; y++) sheet.setShown({ row: y, column: x }, shown, { struck }, value);
    }
  };
  readXml(xml, sheet.usage, {
    skip: NOT_CELLS,
    open(name, attribute, parent) {
      const isHidden = () => groups.includes(true) || styles.isHidden(name, attribute);
      if (!parent) onStart(attribute);
      else if (name.endsWith("-group")) groups.push(attribute("display") === "false");
      else if (name === "table-column") {
        const first = declared;
        declared = Math.min(first + countOf(attribute, "columns-repeated"), MAX_TABLE.columns);
        for (let x = first; x < declared; x++) columnStyles[x] = attribute("default-cell-style-name");
        if (isHidden()) sheet.hide("columns", first, declared - 1);
      } else if (name === "table-row") {
        [rows, column, rowStyle] = [countOf(attribute, "rows-repeated"), 0, attribute("default-cell-style-name")];
        if (isHidden()) sheet.hide("rows", row, row + rows - 1);
      } else if (name.endsWith("table-cell")) cell = { attribute, runs: [] };
      else if (name === "p" || name === "span") {
        if (name === "p" && cell?.runs.length) cell.runs.push({ text: "\n", struck: false });
        if (cell) cell.hasParagraph = true;
        const [style, outer] = [attribute("style-name"), spans.at(-1)];
        const struck = styles.isStruck(name === "p" ? "paragraph" : "text", style) ?? outer?.struck;
        spans.push({ struck, raised: styles.isRaised(style) ?? outer?.raised });
      } else if (name === "conditional-formats") {
        // LibreOffice lists here, with their ranges, the rules that the cells' styles also have.
        sheet.strikesByRule = false;
      } else if (name === "conditional-format") ranges = rangesOf(attribute("target-range-address"));
      else if (name === "condition" && styles.isStruck("table-cell", attribute("apply-style-name"))) {
        const formula = (attribute("value") ?? "").replace(/^formula-is\((.*)\)$/, "$1");
        sheet.strikeWhere(ranges, conditionOf(formula, rangesOf(attribute("base-cell-address"))[0]?.[0]));
      } else if (Object.hasOwn(SPACES, name)) add(SPACES[name] ?? "");
    },
    text: add,
    close(name) {
      if (name.endsWith("-group")) groups.pop();
      else if (name === "p" || name === "span") spans.pop();
      else if (name === "table-row") row += rows;
      else if (name.endsWith("table-cell") && cell) {
        if (name === "table-cell") closeCell(cell);
        column += countOf(cell.attribute, "columns-repeated");
        cell = undefined;
      }
    },
  });
}

/** The file holds each cell's text as it is shown, beside its value. */
function contentOf({ attribute, runs, hasParagraph }: Cell): { runs: Run[]; value?: number } {
  const only = (text: string) => ({ runs: text ? [{ text }] : [] });
  const plain = attribute("date-value")?.slice(0, 10) ?? attribute("boolean-value");
  if (plain) return only(plain);
  const shown = runs.map(({ text }) => text).join("");
  if (attribute("value-type") === "error" || attribute("error-value")) {
    return only(shown.startsWith("#") ? shown : "#ERROR!");
  }
  const value = Number(attribute("value") || Number.NaN);
  if (Number.isFinite(value)) return { ...(runs.length > 0 ? { runs } : only(cellText(value))), value };
  if (runs.length > 0) return { runs };
  if (attribute("formula") && !attribute("value-type") && !hasParagraph) return only(UNCALCULATED);
  return only(attribute("string-value") ?? "");
}

function countOf(attribute: Attributes, what: string): number {
  return Math.max(Math.floor(Number(attribute(`number-${what}`))) || 1, 1);
}
