import * as ifc from "web-ifc";
import { refuseFile, type Warning } from "../../orders/faults.js";
import { cleanLine, quote } from "../../orders/text.js";
import { decodeText } from "../decode.js";
import { modelText } from "./model-text.js";
import { EXPORT_AGAIN, readStatements } from "./statements.js";

// biome-ignore format: a line for each subject
const KINDS = [
  "IFCDOOR", "IFCDOORSTANDARDCASE", "IFCDOORSTYLE", "IFCDOORTYPE", "IFCDOORPANELPROPERTIES", "IFCRELDEFINESBYTYPE",
  "IFCPROPERTYSET", "IFCPROPERTYSINGLEVALUE", "IFCPROPERTYENUMERATEDVALUE", "IFCRELDEFINESBYPROPERTIES",
  "IFCBUILDINGSTOREY", "IFCRELCONTAINEDINSPATIALSTRUCTURE", "IFCRELAGGREGATES",
  "IFCPROJECT", "IFCUNITASSIGNMENT", "IFCSIUNIT", "IFCCONVERSIONBASEDUNIT", "IFCMEASUREWITHUNIT",
] as const;
type Kind = (typeof KINDS)[number];

/** Its attributes, by their names in the schema. */
export type Entity = Readonly<Record<string, unknown>> & { readonly expressID: number; readonly type: number };

export interface Entities {
  readonly warnings: Warning[];
  all(kind: Kind): Generator<Entity>;
  /** The numbers of the entities that an attribute refers to. */
  idsIn(attribute: unknown): number[];
  /** Those entities, but for any of a kind that is not read. */
  at(attribute: unknown): Entity[];
}

export async function openEntities(file: Buffer): Promise<Entities> {
  const { schema, data, has } = readStatements(modelText(file), new Set(KINDS));
  const edition = schema.match(/^IFC(?:2X3|4X3|4)/)?.[0];
  if (!edition) {
    const found = schema ? `This file's schema is ${quote(schema)}` : "This file names no schema";
    refuseFile("unreadable", `${found}. Export the model as IFC 2X3, IFC4 or IFC 4.3.`);
  }
  const { text, warnings } = decodeText(data);
  const header = `FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('${edition}'));`;
  const api = new ifc.IfcAPI();
  await api.Init();
  api.SetLogLevel(ifc.LogLevel.LOG_LEVEL_OFF);
  const model = api.OpenModel(Buffer.from(`ISO-10303-21;HEADER;${header}ENDSEC;DATA;${text}ENDSEC;END-ISO-10303-21;`));

  const idsIn = (attribute: unknown): number[] => {
    const value = Array.isArray(attribute) ? attribute : plainOf(attribute);
    if (Array.isArray(value)) return value.flatMap(idsIn);
    if (typeof value !== "number" || value === 0) return [];
    if (has(value)) return [value];
    return refuseFile("unreadable", `Part of this IFC model is missing: #${value} is not in it. ${EXPORT_AGAIN}`);
  };
  return {
    warnings: warnings.map(({ line, ...warning }) => warning),
    *all(kind) {
      const ids = api.GetLineIDsWithType(model, codeOf(kind));
      for (let i = 0; i < ids.size(); i++) yield api.GetLine(model, ids.get(i));
    },
    idsIn,
    at: (attribute) => idsIn(attribute).flatMap((id) => (api.GetLineType(model, id) ? api.GetLine(model, id) : [])),
  };
}

const codeOf = (kind: Kind): number => Reflect.get(ifc, kind);

export function isA(entity: Entity, kind: Kind): boolean {
  return entity.type === codeOf(kind);
}

export function textOf(attribute: unknown): string {
  return cleanLine(String(plainOf(attribute) ?? "").slice(0, 1000));
}

export function numberOf(attribute: unknown): number | undefined {
  const number = Number(plainOf(attribute) ?? undefined);
  return Number.isFinite(number) ? number : undefined;
}

function plainOf(attribute: unknown): unknown {
  return attribute && typeof attribute === "object" ? Reflect.get(attribute, "value") : attribute;
}
