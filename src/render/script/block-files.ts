import { createHash } from "node:crypto";
import { isEmpty } from "../../drawing/box.js";
import { extentsOf } from "../../drawing/extents.js";
import type { Shape } from "../../drawing/shapes.js";
import { type Attribute, type Insert, PAPERS, paperBox } from "../../drawing/sheet.js";
import type { DxfContent, DxfEntity } from "../dxf/content.js";
import { dxfDocument } from "../dxf/document.js";
import { partBlock } from "../dxf/inserts.js";
import { literalText, shortenToFit } from "../dxf/literal-text.js";
import { legalTag } from "../dxf/names.js";
import { type Drafting, shapeEntities } from "../dxf/shapes.js";
import { LONGEST_STRING, type Tag } from "../dxf/tags.js";
import { plainName, textAnswer } from "./answer.js";

const LONGEST_STEM = 40;
const HASH_DIGITS = 12;
const DEFAULT_VALUE = 1;

export interface BlockFile {
  /** With its extension. It ends in a hash of the bytes, so files of one name are the same file. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A part with its attributes, all invisible, and the answers to their prompts in order. */
export function partFile(insert: Insert, drafting: Drafting): { file: BlockFile; answers: string[] } {
  const attributes = insert.attributes
    .filter(({ tag }, i, all) => all.findIndex((other) => legalTag(other.tag) === legalTag(tag)) === i)
    .map(({ tag, value }) => ({ tag, value }));
  const drawn = partBlock(insert.block.name, [{ ...insert, attributes }], drafting).entities;
  const definitions = drawn.filter(({ type }) => type === "ATTDEF");
  const entities = drawn.map((entity) => withDefault(entity, attributes[definitions.indexOf(entity)]));

  // Only what the part uses, so that other sheets can share its file.
  const layers = drafting.layers.layers.filter(({ name }) => entities.some(({ layer }) => layer === name));
  const used = new Set([...layers, ...entities].map(({ linetype }) => linetype));
  const linetypes = drafting.layers.linetypes.filter(({ name }) => used.has(name));
  const content = { entities, layers, linetypes, dimensionFactors: [] };
  return {
    file: blockFile(insert.block.name, content, insert.block.shapes, drafting),
    answers: attributes.map(({ value }) => (canType(value) ? textAnswer(value) : "")),
  };
}

/** What commands cannot make, or make differently in each release: linetypes, dimension styles and solid fills. */
export function setupFile(fills: readonly Shape[], dimensionFactors: readonly number[], drafting: Drafting): BlockFile {
  const { layers, linetypes } = drafting.layers;
  const entities = fills.flatMap((fill) => shapeEntities(fill, drafting));
  return blockFile("setup", { entities, layers, linetypes, dimensionFactors }, fills, drafting);
}

function canType(value: string): boolean {
  return textAnswer(value).length <= LONGEST_STRING;
}

/** A value too long to type is the attribute's default, which an empty answer accepts. */
function withDefault(entity: DxfEntity, attribute: Attribute | undefined): DxfEntity {
  if (!attribute || canType(attribute.value)) return entity;
  const value: Tag = [DEFAULT_VALUE, shortenToFit(attribute.value, literalText)];
  return { ...entity, tags: entity.tags.map((tag) => (tag[0] === DEFAULT_VALUE ? value : tag)) };
}

function blockFile(
  title: string,
  content: Omit<DxfContent, "blocks" | "extents">,
  shapes: readonly Shape[],
  { typeface }: Drafting,
): BlockFile {
  const drawn = extentsOf(shapes, typeface);
  const { left, bottom, right, top } = isEmpty(drawn) ? paperBox(PAPERS.letter) : drawn;
  const dxf = dxfDocument({ ...content, blocks: [], extents: { min: [left, bottom, 0], max: [right, top, 0] } });
  const bytes = Buffer.from(dxf);
  const hash = createHash("sha256").update(bytes).digest("hex").slice(0, HASH_DIGITS);
  return { name: `${plainName(title).toLowerCase().slice(0, LONGEST_STEM)}-${hash}.dxf`, bytes };
}
