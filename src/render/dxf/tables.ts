import {
  DEFAULT_LINEWEIGHT,
  DEFPOINTS,
  type DxfContent,
  type Layer,
  type Linetype,
  SOLID_LINETYPE,
  TEXT_STYLE,
} from "./content.js";
import { dimensionStyleName, dimensionStyleTags } from "./dimension-style.js";
import { type Handles, point, rising, type Tag } from "./tags.js";

interface TableRecord {
  readonly name: string;
  /** Given when something else refers to the record. */
  readonly handle?: string;
  readonly tags: readonly Tag[];
}

export interface BlockRecord {
  readonly name: string;
  readonly handle: string;
  /** The handle of the layout that shows it, for model and paper space. */
  readonly layout?: string;
}

const RECORD_CLASS = {
  VPORT: "AcDbViewportTableRecord",
  LTYPE: "AcDbLinetypeTableRecord",
  LAYER: "AcDbLayerTableRecord",
  STYLE: "AcDbTextStyleTableRecord",
  VIEW: "AcDbViewTableRecord",
  UCS: "AcDbUCSTableRecord",
  APPID: "AcDbRegAppTableRecord",
  DIMSTYLE: "AcDbDimStyleTableRecord",
  BLOCK_RECORD: "AcDbBlockTableRecord",
} as const;

/** Black on a white screen or on paper, white on a dark screen. */
const FOREGROUND_COLOR = 7;
const WINDOW_ASPECT = 1.3;
const VIEW_MARGIN = 1.1;

/** AutoCAD wants all nine tables, empty or not, and the standard records in them. */
export function tables(
  content: DxfContent,
  blocks: readonly BlockRecord[],
  plotStyle: string,
  handles: Handles,
): Tag[] {
  const linetypes = ["ByBlock", "ByLayer", SOLID_LINETYPE].map((name) => ({ name, pattern: [] }));
  const layers = ["0", DEFPOINTS].map((name) => ({ name, linetype: SOLID_LINETYPE, lineweight: DEFAULT_LINEWEIGHT }));
  const regular = { handle: handles.next(), ...textStyle(TEXT_STYLE.regular, "arial.ttf") };
  const dimensionStyle = (name: string, factor: number): TableRecord => ({
    name,
    tags: [[70, 0], ...dimensionStyleTags(factor), [340, regular.handle]],
  });
  const table = (name: keyof typeof RECORD_CLASS, records: TableRecord[]) => tableTags(name, records, handles);
  return [
    ...table("VPORT", [openingView(content)]),
    ...table("LTYPE", [...linetypes, ...content.linetypes].map(linetypeRecord)),
    ...table(
      "LAYER",
      [...layers, ...content.layers].map((layer) => layerRecord(layer, plotStyle)),
    ),
    ...table("STYLE", [textStyle("Standard", "arial.ttf"), regular, textStyle(TEXT_STYLE.bold, "arialbd.ttf")]),
    ...table("VIEW", []),
    ...table("UCS", []),
    ...table("APPID", [{ name: "ACAD", tags: [[70, 0]] }]),
    ...table("DIMSTYLE", [
      dimensionStyle("Standard", 1),
      ...content.dimensionFactors.map((factor) => dimensionStyle(dimensionStyleName(factor), factor)),
    ]),
    ...table("BLOCK_RECORD", blocks.map(blockRecord)),
  ];
}

function tableTags(name: keyof typeof RECORD_CLASS, records: readonly TableRecord[], handles: Handles): Tag[] {
  const handle = handles.next();
  // In a dimension style, code 5 once named the arrow block, so its handle has another code.
  const isDimstyle = name === "DIMSTYLE";
  return [
    [0, "TABLE"],
    [2, name],
    [5, handle],
    [330, "0"],
    [100, "AcDbSymbolTable"],
    [70, records.length],
    ...(isDimstyle ? [[100, "AcDbDimStyleTable"] as const] : []),
    ...records.flatMap((record): Tag[] => [
      [0, name],
      [isDimstyle ? 105 : 5, record.handle ?? handles.next()],
      [330, handle],
      [100, "AcDbSymbolTableRecord"],
      [100, RECORD_CLASS[name]],
      [2, record.name],
      ...record.tags,
    ]),
    [0, "ENDTAB"],
  ];
}

/** The file opens zoomed to its extents. */
function openingView({ extents: { min, max }, seenFrom }: DxfContent): TableRecord {
  const [x, y, z] = [max[0] - min[0], max[1] - min[1], max[2] - min[2]];
  const middle = [min[0] + x / 2, min[1] + y / 2, min[2] + z / 2];
  // The diagonal fits from any direction.
  const height = (seenFrom ? Math.hypot(x, y, z) : Math.max(y, x / WINDOW_ASPECT)) * VIEW_MARGIN || 1;
  return {
    name: "*Active",
    tags: [
      [70, 0],
      ...point(10, [0, 0]), // fills the window, from this corner
      ...point(11, [1, 1]), // to this
      ...point(12, seenFrom ? [0, 0] : middle.slice(0, 2)), // the window's centre, from the target
      ...point(13, [0, 0]), // snap base
      ...point(14, [0.125, 0.125]), // snap spacing
      ...point(15, [0.5, 0.5]), // grid spacing
      ...point(16, seenFrom ?? [0, 0, 1]),
      ...point(17, seenFrom ? middle : [0, 0, 0]), // the target
      ...rising({ 40: height, 41: WINDOW_ASPECT, 42: 50, 43: 0, 44: 0, 50: 0, 51: 0 }),
      ...rising({ 71: 0, 72: 1000, 73: 1, 74: 3, 75: 0, 76: 0, 77: 0, 78: 0 }), // snap and grid off
    ],
  };
}

function linetypeRecord({ name, pattern }: Linetype): TableRecord {
  return {
    name,
    tags: [
      [70, 0],
      [3, ""],
      [72, 65],
      [73, pattern.length],
      [40, pattern.reduce((total, length) => total + Math.abs(length), 0)],
      ...pattern.flatMap((length) => rising({ 49: length, 74: 0 })),
    ],
  };
}

function layerRecord({ name, linetype, lineweight }: Layer, plotStyle: string): TableRecord {
  const plotted = name === DEFPOINTS ? 0 : 1;
  return {
    name,
    tags: [
      [70, 0],
      [62, FOREGROUND_COLOR],
      [6, linetype],
      ...rising({ 290: plotted, 370: lineweight, 390: plotStyle }),
    ],
  };
}

/** Its height is 0, so each text gives its own. */
function textStyle(name: string, font: string): TableRecord {
  return { name, tags: [[70, 0], ...rising({ 40: 0, 41: 1, 50: 0, 71: 0 }), [42, 0.1], [3, font], [4, ""]] };
}

/** Unitless, so that CAD never rescales it; it can be exploded. */
function blockRecord({ name, handle, layout = "0" }: BlockRecord): TableRecord {
  return { name, handle, tags: [[340, layout], ...rising({ 70: 0, 280: 1, 281: 0 })] };
}
