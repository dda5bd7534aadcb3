const quoted = (text) => (text === undefined ? "$" : `'${text}'`);
const real = (number) => (number === undefined ? "$" : number.toFixed(14));
const named = (name) => (name ? `.${name}.` : "$");

/**
 * An IFC file's text. A door's `own` and `typed` are its properties and its type's, and `within` is a space or a curtain wall.
 * @param unit an SI prefix, or `METRE`, `FOOT` or `INCH`
 */
export function ifcModel(doors, { schema = "IFC4", unit = "METRE" } = {}) {
  const lines = [];
  const add = (kind, attributes) => `#${lines.push(`#${lines.length + 1}=IFC${kind}(${attributes});`)}`;
  const rooted = (kind, name, rest) =>
    add(kind, `'${`${lines.length}`.padStart(22, "0")}',$,${quoted(name)},$,${rest}`);
  const isOld = schema === "IFC2X3";

  const metres = { FOOT: 0.3048, INCH: 0.0254 }[unit];
  let length = add("SIUNIT", `*,.LENGTHUNIT.,${metres || unit === "METRE" ? "$" : named(unit)},.METRE.`);
  if (metres) {
    const factor = add("MEASUREWITHUNIT", `IFCRATIOMEASURE(${metres}),${length}`);
    length = add(
      "CONVERSIONBASEDUNIT",
      `${add("DIMENSIONALEXPONENTS", "1,0,0,0,0,0,0")},.LENGTHUNIT.,'${unit}',${factor}`,
    );
  }
  rooted("PROJECT", "Job", `$,$,$,$,${add("UNITASSIGNMENT", `(${length})`)}`);
  const propertySet = (values) => {
    const each = Object.entries(values).map(([name, text]) =>
      add("PROPERTYSINGLEVALUE", `'${name}',$,IFCLABEL('${text}'),$`),
    );
    return rooted("PROPERTYSET", "Pset_DoorCommon", `(${each})`);
  };

  for (const door of doors) {
    const { name, tag, width, height, operation, ownOperation, own, typed, panels = [], storey, within } = door;
    const since4 = isOld ? "" : `,$,${named(ownOperation)},$`;
    const id = rooted(door.kind ?? "DOOR", name, `$,$,$,${quoted(tag)},${real(height)},${real(width)}${since4}`);
    if (own) rooted("RELDEFINESBYPROPERTIES", undefined, `(${id}),${propertySet(own)}`);
    if (operation) {
      const sets = panels.map((share) => rooted("DOORPANELPROPERTIES", undefined, `$,.SWINGING.,${share},.LEFT.,$`));
      if (typed) sets.push(propertySet(typed));
      const start = `$,${sets.length ? `(${sets})` : "$"},$,$`;
      const type = isOld
        ? rooted("DOORSTYLE", "Type", `${start},.${operation}.,.NOTDEFINED.,.F.,.F.`)
        : rooted("DOORTYPE", "Type", `${start},$,.DOOR.,.${operation}.,.F.,${quoted(door.userOperation)}`);
      rooted("RELDEFINESBYTYPE", undefined, `(${id}),${type}`);
    }
    if (!storey) continue;
    const level = rooted("BUILDINGSTOREY", storey, `$,$,$,$,.ELEMENT.,${real(door.elevation ?? 0)}`);
    const contain = (part, whole) => rooted("RELCONTAINEDINSPATIALSTRUCTURE", undefined, `(${part}),${whole}`);
    const aggregate = (part, whole) => rooted("RELAGGREGATES", undefined, `${whole},(${part})`);
    const between = within && rooted(within, undefined, "$,$,$,$,$");
    (within === "CURTAINWALL" ? aggregate : contain)(id, between ?? level);
    if (between) (within === "SPACE" ? aggregate : contain)(between, level);
  }
  const header = [
    "FILE_DESCRIPTION((''),'2;1');",
    "FILE_NAME('','',(''),(''),'','','');",
    `FILE_SCHEMA(('${schema}'));`,
  ];
  return ["ISO-10303-21;", "HEADER;", ...header, "ENDSEC;", "DATA;", ...lines, "ENDSEC;", "END-ISO-10303-21;", ""].join(
    "\n",
  );
}

export const DOOR = { width: 0.9, height: 2.1, operation: "SINGLE_SWING_LEFT" };

export const TWO_DOORS = ifcModel([
  { ...DOOR, name: "D1", storey: "Erdgescho\\X2\\00DF\\X0\\", own: { FireRating: "EI30" } },
  { ...DOOR, name: "D2", operation: "SINGLE_SWING_RIGHT" },
]);

/** The same model, longer by a comment. */
export const padded = (text, bytes) => text.replace("DATA;", `DATA;/*${" ".repeat(bytes)}*/`);
