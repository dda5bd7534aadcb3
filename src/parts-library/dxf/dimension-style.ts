import { type DxfDocument, tableEntry } from "./document.js";
import type { DxfRecord } from "./record.js";

/** Each variable's name in the header, its group code in a style, and its value where a file leaves it out. */
const VARIABLES = {
  scale: ["$DIMSCALE", 40, 1],
  arrowSize: ["$DIMASZ", 41, 0.18],
  extensionOffset: ["$DIMEXO", 42, 0.0625],
  extensionOverrun: ["$DIMEXE", 44, 0.18],
  rounding: ["$DIMRND", 45, 0],
  lineOverrun: ["$DIMDLE", 46, 0],
  plus: ["$DIMTP", 47, 0],
  minus: ["$DIMTM", 48, 0],
  showsTolerance: ["$DIMTOL", 71, 0],
  showsLimits: ["$DIMLIM", 72, 0],
  levelInside: ["$DIMTIH", 73, 1],
  levelOutside: ["$DIMTOH", 74, 1],
  noFirstExtension: ["$DIMSE1", 75, 0],
  noSecondExtension: ["$DIMSE2", 76, 0],
  textAbove: ["$DIMTAD", 77, 0],
  zeros: ["$DIMZIN", 78, 0],
  angleZeros: ["$DIMAZIN", 79, 0],
  textHeight: ["$DIMTXT", 140, 0.18],
  tickSize: ["$DIMTSZ", 142, 0],
  alternateFactor: ["$DIMALTF", 143, 25.4],
  lengthFactor: ["$DIMLFAC", 144, 1],
  textGap: ["$DIMGAP", 147, 0.09],
  showsAlternate: ["$DIMALT", 170, 0],
  alternatePlaces: ["$DIMALTD", 171, 2],
  separateArrows: ["$DIMSAH", 173, 0],
  anglePlaces: ["$DIMADEC", 179, 0],
  places: ["$DIMDEC", 271, 4],
  tolerancePlaces: ["$DIMTDEC", 272, 4],
  angleUnit: ["$DIMAUNIT", 275, 0],
  lengthUnit: ["$DIMLUNIT", 277, 2],
  decimalMark: ["$DIMDSEP", 278, 46],
} as const;

const SCALED = [
  "arrowSize",
  "extensionOffset",
  "extensionOverrun",
  "lineOverrun",
  "textHeight",
  "tickSize",
  "textGap",
] as const;

/** Its sizes are in drawing units. */
export type DimensionStyle = Readonly<Record<keyof typeof VARIABLES, number>> & {
  /** What stands around the measurement, which is `<>`. */
  readonly pattern: string;
  /** The names of the arrows' blocks. Empty for the usual arrow. */
  readonly arrows: readonly [string, string];
  readonly textStyle?: DxfRecord;
};

/** The styles of dimensions and leaders, each with the entity's own changes. */
export class DimensionStyles {
  readonly #values = new Map<DxfRecord | undefined, Map<number, DxfRecord>>();
  #byHandle: Map<string, DxfRecord> | undefined;

  constructor(private readonly document: DxfDocument) {}

  of(entity: DxfRecord): DimensionStyle {
    const entry = tableEntry(this.document, "DIMSTYLE", entity.key(3) || "STANDARD");
    const shared = this.#values.get(entry) ?? this.#valuesOf(entry);
    this.#values.set(entry, shared);
    const own = overridesOf(entity);
    const read = <Value>(code: number, as: (record: DxfRecord, code: number) => Value) => {
      const record = own.get(code) ?? shared.get(code);
      return record?.tags[0] && as(record, record.tags[0].code);
    };
    const figures = Object.fromEntries(
      Object.entries(VARIABLES).map(([name, [, code, absent]]) => [
        name,
        read(code, (it, at) => it.number(at)) ?? absent,
      ]),
    ) as Record<keyof typeof VARIABLES, number>;
    for (const name of SCALED) figures[name] *= figures.scale || 1;
    const entryAt = (code: number) => read(code, (it, at) => this.#entry(it.key(at)));
    // R12 names an arrow's block, and later versions give its handle.
    const arrow = (end: number) => {
      const offset = figures.separateArrows ? end : 0;
      return entryAt(342 + offset)?.key(2) ?? read(5 + offset, (it, at) => it.key(at)) ?? "";
    };
    return {
      ...figures,
      textGap: Math.abs(figures.textGap),
      pattern: read(3, (it, at) => it.name(at)) ?? "",
      arrows: [arrow(1), arrow(2)],
      textStyle: entryAt(340),
    };
  }

  /** By group code, each as a record of one tag. The header stands in for a style that the file lacks. */
  #valuesOf(entry: DxfRecord | undefined): Map<number, DxfRecord> {
    const values = new Map<number, DxfRecord>();
    for (const [name, code] of entry ? [VARIABLES.decimalMark] : Object.values(VARIABLES)) {
      const value = this.document.header.get(name)?.after(9);
      if (value) values.set(code, value);
    }
    for (const value of entry?.singly() ?? []) values.set(value.tags[0]?.code ?? 0, value);
    return values;
  }

  #entry(handle: string): DxfRecord | undefined {
    this.#byHandle ??= new Map(
      ["STYLE", "BLOCK_RECORD"].flatMap((type) =>
        [...(this.document.tables.get(type)?.values() ?? [])].map((entry) => [entry.key(5), entry] as const),
      ),
    );
    return this.#byHandle.get(handle);
  }
}

/** An entity's own variables, in its extended data: a variable's group code, its value, and so on. */
function overridesOf(entity: DxfRecord): Map<number, DxfRecord> {
  const data = entity.groups(1001).find((application) => application.key(1000) === "DSTYLE");
  const values = data?.after(1002).before(1002).singly() ?? [];
  return new Map(
    values.flatMap((value, index) => (index % 2 ? [[Number(values[index - 1]?.tags[0]?.value), value]] : [])),
  );
}
