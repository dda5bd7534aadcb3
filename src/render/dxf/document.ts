import type { DxfBlock, DxfContent, DxfEntity } from "./content.js";
import { header } from "./header.js";
import { classes, objects } from "./objects.js";
import { tables } from "./tables.js";
import { formatTags, Handles, point, rising, type Tag } from "./tags.js";

const BLOCK_FLAG = { anonymous: 1, hasAttributes: 2 } as const;
/** MESH is not built into the format, so a file that holds one declares it. */
const MESH_CLASS = formatTags(
  rising({ 0: "CLASS", 1: "MESH", 2: "AcDbSubDMesh", 3: "SCENEOE", 90: 4095, 91: 0, 280: 0, 281: 1 }),
);
const CLASSES = formatTags(classes());

/** A whole R2013 file around some content. It knows nothing of what the entities are. */
export function dxfDocument(content: DxfContent): string {
  const handles = new Handles();
  const model = { name: "*Model_Space", handle: handles.next(), layout: handles.next() };
  const paper = { name: "*Paper_Space", handle: handles.next(), layout: handles.next() };
  const plotStyle = handles.next();
  const blocks = content.blocks.map((block) => ({ handle: handles.next(), ...block }));
  const hasMesh = content.entities.some(({ type }) => type === "MESH");
  const body = [
    section("CLASSES", CLASSES, hasMesh ? MESH_CLASS : ""),
    section("TABLES", formatTags(tables(content, [model, paper, ...blocks], plotStyle, handles))),
    section(
      "BLOCKS",
      [model, paper].map(({ name, handle }) => formatBlock({ name, entities: [] }, 0, handle, handles)).join(""),
      blocks.map((block) => formatBlock(block, flagsOf(block), block.handle, handles)).join(""),
    ),
    section("ENTITIES", formatEntities(content.entities, model.handle, handles)),
    section("OBJECTS", formatTags(objects(content, { model, paper, plotStyle }, handles))),
  ];
  return [section("HEADER", formatTags(header(content, handles.next()))), ...body, formatTags([[0, "EOF"]])].join("");
}

function section(name: string, first: string, second = ""): string {
  return formatTags(rising({ 0: "SECTION", 2: name })) + first + second + formatTags([[0, "ENDSEC"]]);
}

function flagsOf({ name, entities }: DxfBlock): number {
  if (name.startsWith("*")) return BLOCK_FLAG.anonymous;
  return entities.some(({ type }) => type === "ATTDEF") ? BLOCK_FLAG.hasAttributes : 0;
}

function formatBlock({ name, entities }: DxfBlock, flags: number, record: string, handles: Handles): string {
  const begin: Tag[] = [[100, "AcDbBlockBegin"], [2, name], [70, flags], ...point(10, [0, 0, 0]), [3, name], [1, ""]];
  return formatEntities(
    [
      { type: "BLOCK", layer: "0", tags: begin },
      ...entities,
      { type: "ENDBLK", layer: "0", tags: [[100, "AcDbBlockEnd"]] },
    ],
    record,
    handles,
  );
}

function formatEntities(entities: readonly DxfEntity[], owner: string, handles: Handles): string {
  let text = "";
  for (const { type, layer, linetype, lineweight, invisible, tags, followers = [] } of entities) {
    const handle = handles.next();
    const common: Tag[] = [
      [0, type],
      [5, handle],
      [330, owner],
      [100, "AcDbEntity"],
      [8, layer],
    ];
    if (linetype !== undefined) common.push([6, linetype]);
    if (lineweight !== undefined) common.push([370, lineweight]);
    if (invisible) common.push([60, 1]);
    text += formatTags(common) + formatTags(tags) + formatEntities(followers, handle, handles);
  }
  return text;
}
