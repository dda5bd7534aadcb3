// What a model says of its doors, as plain data.
import { refuseFile } from "../../orders/faults.js";
import { type Entities, type Entity, numberOf, openEntities, textOf } from "./entities.js";

export interface Model {
  /** In the model's unit of length. */
  readonly millimetres: number;
  readonly doors: readonly ModelDoor[];
  /** What was made of text that is neither escaped, as it should be, nor Unicode. */
  readonly letters: Entities["letters"];
}

export interface ModelDoor {
  readonly name: string;
  readonly tag: string;
  readonly width?: number;
  readonly height?: number;
  /** What its type and the door itself say: an IfcDoorTypeOperationEnum, or the author's own words. */
  readonly operations: readonly string[];
  /** Each panel's share of the width. */
  readonly panels: readonly number[];
  readonly properties: readonly Property[];
  readonly storey?: { readonly name: string; readonly elevation: number };
}

export interface Property {
  readonly set: string;
  readonly name: string;
  readonly value: string;
  readonly isOfType: boolean;
}

const PREFIXES: Record<string, number> = { "": 1000, KILO: 1e6, DECI: 100, CENTI: 10, MILLI: 1 };
/** Past any real chain of units or of containers, which a damaged model may make a circle. */
const DEEPEST = 20;

/** Overwrites `file`. */
export async function readModel(file: Buffer, encoding?: string): Promise<Model> {
  const entities = await openEntities(file, encoding);
  const { all, at, idsIn, isA, letters } = entities;
  const doors = [...all("IFCDOOR"), ...all("IFCDOORSTANDARDCASE")];
  const related = (relations: Iterable<Entity>, attribute: string) => {
    const found = new Map(doors.map(({ expressID }): [number, Entity[]] => [expressID, []]));
    for (const relation of relations) {
      const lists = idsIn(relation.RelatedObjects).flatMap((id) => (found.has(id) ? [found.get(id)] : []));
      const targets = lists.length > 0 ? at(relation[attribute]) : [];
      for (const list of lists) list?.push(...targets);
    }
    return ({ expressID }: Entity) => found.get(expressID) ?? [];
  };
  const typesOf = related(all("IFCRELDEFINESBYTYPE"), "RelatingType");
  const setsOf = related(all("IFCRELDEFINESBYPROPERTIES"), "RelatingPropertyDefinition");
  const storeyOf = storeysIn(entities);
  const known = new Map<number, Omit<Property, "isOfType">[]>();
  const propertiesIn = (sets: Entity[], isOfType: boolean) =>
    sets.flatMap((set) => {
      if (!known.has(set.expressID)) known.set(set.expressID, propertiesOf(set, entities));
      return known.get(set.expressID)?.map((property) => ({ ...property, isOfType })) ?? [];
    });

  const read = (door: Entity): ModelDoor => {
    const [types, sets] = [typesOf(door), setsOf(door)];
    const typeSets = types.flatMap((type) => at(type.HasPropertySets));
    const panels = [...typeSets, ...sets].filter((set) => isA(set, "IFCDOORPANELPROPERTIES"));
    return {
      name: textOf(door.Name),
      tag: textOf(door.Tag),
      width: numberOf(door.OverallWidth),
      height: numberOf(door.OverallHeight),
      operations: [...new Set([...types, door].flatMap(operationOf))],
      panels: panels.flatMap((panel) => numberOf(panel.PanelWidth) ?? []),
      properties: [...propertiesIn(sets, false), ...propertiesIn(typeSets, true)],
      storey: storeyOf(door),
    };
  };
  return { millimetres: lengthUnit(entities), doors: doors.map(read), letters };
}

function operationOf({ PredefinedType, OperationType, UserDefinedOperationType }: Entity): string[] {
  if (textOf(PredefinedType) === "TRAPDOOR") return ["TRAPDOOR"];
  const operation = textOf(OperationType).toUpperCase();
  if (operation === "USERDEFINED") return [textOf(UserDefinedOperationType) || operation];
  return operation && operation !== "NOTDEFINED" ? [operation] : [];
}

function propertiesOf(set: Entity, { at }: Entities): Omit<Property, "isOfType">[] {
  return at(set.HasProperties).map(({ Name, NominalValue, EnumerationValues }) => ({
    set: textOf(set.Name),
    name: textOf(Name),
    value: [EnumerationValues ?? NominalValue].flat().map(textOf).join(", "),
  }));
}

/** A door may be in a space, or part of a curtain wall, that is on the storey. */
function storeysIn({ all, idsIn }: Entities): (door: Entity) => ModelDoor["storey"] {
  const parents = new Map<number | undefined, number | undefined>();
  const link = (children: unknown, parent: unknown) => {
    for (const child of idsIn(children)) parents.set(child, idsIn(parent)[0]);
  };
  for (const each of all("IFCRELAGGREGATES")) link(each.RelatedObjects, each.RelatingObject);
  for (const each of all("IFCRELCONTAINEDINSPATIALSTRUCTURE")) link(each.RelatedElements, each.RelatingStructure);
  const storeys = new Map<number | undefined, Entity>([...all("IFCBUILDINGSTOREY")].map((it) => [it.expressID, it]));
  return ({ expressID }) => {
    let id: number | undefined = expressID;
    for (let depth = 0; depth < DEEPEST && !storeys.has(id); depth++) id = parents.get(id);
    const storey = storeys.get(id);
    return (
      storey && { name: textOf(storey.Name) || textOf(storey.LongName), elevation: numberOf(storey.Elevation) ?? 0 }
    );
  };
}

/** Only the project's own unit counts: a model in feet also defines the metre. */
function lengthUnit({ all, at, isA }: Entities): number {
  const sizeOf = (unit: Entity | undefined, depth = 0): number => {
    if (!unit || depth > DEEPEST) return Number.NaN;
    if (isA(unit, "IFCSIUNIT")) return PREFIXES[textOf(unit.Prefix)] ?? Number.NaN;
    const [factor] = at(unit.ConversionFactor);
    return (numberOf(factor?.ValueComponent) ?? Number.NaN) * sizeOf(at(factor?.UnitComponent)[0], depth + 1);
  };
  const units = [...all("IFCPROJECT")].flatMap((project) => at(project.UnitsInContext)).flatMap((set) => at(set.Units));
  const [size, other] = new Set(units.filter((it) => textOf(it.UnitType) === "LENGTHUNIT").map((it) => sizeOf(it)));
  if (size && size > 0 && other === undefined) return size;
  return refuseFile(
    "invalid",
    "This IFC model does not give one unit of length. Set the project's units and export it again.",
  );
}
