import type { Text } from "../../drawing/shapes.js";
import type { Attribute, Insert } from "../../drawing/sheet.js";
import type { DxfBlock, DxfEntity } from "./content.js";
import { literalText, shortenToFit } from "./literal-text.js";
import { legalTag } from "./names.js";
import { type Drafting, flat, shapeEntities, textTags } from "./shapes.js";
import { LONGEST_STRING, type Tag } from "./tags.js";

const INVISIBLE = 1;
/** In inches. Invisible attributes stand in a column, so they can be read when CAD is told to show them. */
const HIDDEN_TEXT = { height: 0.1, pitch: 0.15 } as const;

/** The block that some inserts share, with a definition for each tag that any of them fills. */
export function partBlock(name: string, inserts: readonly [Insert, ...Insert[]], drafting: Drafting): DxfBlock {
  const definitions = new Map<string, DxfEntity>();
  for (const insert of inserts) {
    for (const [row, attribute] of insert.attributes.entries()) {
      const tag = legalTag(attribute.tag);
      if (!definitions.has(tag)) definitions.set(tag, attributeEntity("ATTDEF", attribute, row, insert, drafting));
    }
  }
  const shapes = inserts[0].block.shapes.flatMap((shape) => shapeEntities(shape, drafting));
  return { name, entities: [...shapes, ...definitions.values()] };
}

export function insertEntities(insert: Insert, blockName: string, drafting: Drafting): DxfEntity[] {
  const layer = drafting.layers.nameOf(insert.layer);
  const attribs = insert.attributes.map((attribute, row) =>
    attributeEntity("ATTRIB", attribute, row, insert, drafting),
  );
  const hasAttribs = attribs.length > 0;
  return [
    {
      type: "INSERT",
      layer,
      tags: [[100, "AcDbBlockReference"], [66, Number(hasAttribs)], [2, blockName], ...flat(10, [0, 0])],
      followers: hasAttribs ? [...attribs, { type: "SEQEND", layer, tags: [] }] : [],
    },
    ...insert.attributes.flatMap((attribute) => plainText(attribute, drafting)),
  ];
}

/**
 * What an attribute shows, as TEXT. Where the ATTRIB itself shows it, this copy is flagged invisible: it is for
 * LibreCAD, which draws no ATTRIB and ignores the flag, and would otherwise plot an empty title block.
 */
function plainText(attribute: Attribute, drafting: Drafting): DxfEntity[] {
  if (!attribute.shown) return [];
  return shapeEntities(attribute.shown, drafting).map((text) => ({ invisible: shownAsItIs(attribute), ...text }));
}

function attributeEntity(
  type: "ATTDEF" | "ATTRIB",
  attribute: Attribute,
  row: number,
  insert: Insert,
  { layers, typeface }: Drafting,
): DxfEntity {
  const tag = legalTag(attribute.tag);
  const text = attribute.shown ?? hiddenText(insert, row);
  const own: Tag[] =
    type === "ATTDEF"
      ? [...textTags({ ...text, text: "" }, "", typeface), [100, "AcDbAttributeDefinition"], [280, 0], [3, tag]]
      : [...textTags(text, shortenToFit(attribute.value, literalText), typeface), [100, "AcDbAttribute"], [280, 0]];
  return {
    type,
    ...(attribute.shown ? layers.propertiesOf(text.pen) : { layer: layers.nameOf(insert.layer) }),
    tags: [...own, [2, tag], [70, shownAsItIs(attribute) ? 0 : INVISIBLE]],
  };
}

/** A visible ATTRIB draws its value. A value that was wrapped or moved to the notes stays whole, and invisible. */
function shownAsItIs({ value, shown }: Attribute): boolean {
  return shown?.text === value && literalText(value).length <= LONGEST_STRING;
}

function hiddenText({ layer }: Insert, row: number): Text {
  return {
    kind: "text",
    pen: { layer, weight: 0 },
    text: "",
    at: [0, row * HIDDEN_TEXT.pitch],
    height: HIDDEN_TEXT.height,
  };
}
