import { refuseFile } from "../../orders/faults.js";
import { MAX_ITEMS } from "../../orders/limits.js";
import { cleanLine, count, quote } from "../../orders/text.js";
import { type Decoded, decodeText } from "../decode.js";
import { modelText } from "./model-text.js";
import { checked, readStatements, refuseDamaged, type Statements } from "./statements.js";

const DOORS = ["IFCDOOR", "IFCDOORSTANDARDCASE"] as const;
const STRUCTURE = ["IFCPROJECT", "IFCBUILDINGSTOREY", "IFCRELCONTAINEDINSPATIALSTRUCTURE", "IFCRELAGGREGATES"] as const;
const DEFINITIONS = ["IFCRELDEFINESBYTYPE", "IFCRELDEFINESBYPROPERTIES"] as const;
/** These are read only where one of the above leads to them. */
// biome-ignore format: a line for each subject
const REFERRED = [
  "IFCDOORSTYLE", "IFCDOORTYPE", "IFCDOORPANELPROPERTIES",
  "IFCPROPERTYSET", "IFCPROPERTYSINGLEVALUE", "IFCPROPERTYENUMERATEDVALUE",
  "IFCUNITASSIGNMENT", "IFCSIUNIT", "IFCCONVERSIONBASEDUNIT", "IFCMEASUREWITHUNIT",
] as const;
type Kind = (typeof DOORS | typeof STRUCTURE | typeof DEFINITIONS | typeof REFERRED)[number];

/** Its attributes, by their names in the schema. */
export type Entity = Readonly<Record<string, unknown>> & { readonly expressID: number; readonly type: number };

export interface Entities {
  readonly letters: Omit<Decoded, "text">;
  all(kind: Kind): Generator<Entity>;
  isA(entity: Entity, kind: Kind): boolean;
  /** The numbers of the entities that an attribute refers to. */
  idsIn(attribute: unknown): number[];
  /** Those entities, but for any of a kind that is not read. */
  at(attribute: unknown): Entity[];
}

export async function openEntities(file: Buffer, encoding?: string): Promise<Entities> {
  const statements = readStatements(modelText(file), [...DOORS, ...STRUCTURE, ...DEFINITIONS]);
  const { schema } = statements;
  const edition = schema.match(/^IFC(?:2X3|4X3|4)/)?.[0];
  if (!edition) {
    const found = schema ? `This file's schema is ${quote(schema)}` : "This file names no schema";
    refuseFile("unreadable", `${found}. Export the model as IFC 2X3, IFC4 or IFC 4.3.`);
  }
  checkCount(DOORS.flatMap(statements.idsOf).length);
  const { text, warnings, doubt, readings } = decodeText(aboutDoors(statements), encoding);
  const header = `FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('${edition}'));`;
  // Only now, so that a refusal does not wait for it.
  const ifc = await import("web-ifc");
  const codeOf = (kind: Kind): number => Reflect.get(ifc, kind);
  const api = new ifc.IfcAPI();
  await api.Init();
  api.SetLogLevel(ifc.LogLevel.LOG_LEVEL_OFF);
  const model = api.OpenModel(Buffer.from(`ISO-10303-21;HEADER;${header}ENDSEC;DATA;${text}ENDSEC;END-ISO-10303-21;`));

  const entity = (id: number): Entity => {
    try {
      return api.GetLine(model, id);
    } catch {
      return refuseDamaged(statements.textOf(id));
    }
  };
  const idsIn = (attribute: unknown): number[] => {
    const value = Array.isArray(attribute) ? attribute : plainOf(attribute);
    if (Array.isArray(value)) return value.flatMap(idsIn);
    return typeof value === "number" && value > 0 && statements.textOf(value) ? [value] : [];
  };
  return {
    // Their lines would not be the file's.
    letters: {
      warnings: warnings.map(({ line, ...rest }) => rest),
      doubt: doubt && { ...doubt, line: undefined },
      readings,
    },
    *all(kind) {
      const ids = api.GetLineIDsWithType(model, codeOf(kind));
      for (let i = 0; i < ids.size(); i++) yield entity(ids.get(i));
    },
    isA: ({ type }, kind) => type === codeOf(kind),
    idsIn,
    at: (attribute) => idsIn(attribute).flatMap((id) => (api.GetLineType(model, id) ? entity(id) : [])),
  };
}

function checkCount(doors: number): void {
  if (doors === 0) {
    const advice = "Export the architectural model, with its doors as IfcDoor and not as proxies.";
    refuseFile("invalid", `This IFC model has no doors. ${advice}`);
  }
  if (doors > MAX_ITEMS.doors) {
    const limit = `over the limit of ${MAX_ITEMS.doors} for an order`;
    refuseFile("invalid", `This IFC model has ${count(doors)} doors, ${limit}. Export a storey or a wing at a time.`);
  }
}

/** The statements that bear on doors. Given a whole model, web-ifc takes several times its size in memory. */
function aboutDoors({ idsOf, has, textOf }: Statements): Buffer {
  const numbersIn = (text: string) => text.match(/(?<=#)\d+/g)?.map(Number) ?? [];
  const doors = new Set(DOORS.flatMap(idsOf));
  const definesDoor = (relation: number) => {
    const objects = numbersIn(textOf(relation).match(/,\(#[#\d,]*\),/)?.[0] ?? "");
    // One that is missing may have been a door, so it goes on to be refused.
    return objects.some((id) => doors.has(id) || !has(id));
  };
  const kept = new Set([...doors, ...STRUCTURE.flatMap(idsOf), ...DEFINITIONS.flatMap(idsOf).filter(definesDoor)]);
  const isReferred = new RegExp(`^#\\d+=(?:${REFERRED.join("|")})\\(`, "i");
  let data = "";
  for (const id of kept) {
    const text = textOf(id);
    data += checked(text);
    for (const other of numbersIn(text))
      if (!kept.has(other) && has(other) && isReferred.test(textOf(other))) kept.add(other);
  }
  return Buffer.from(data, "latin1");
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
