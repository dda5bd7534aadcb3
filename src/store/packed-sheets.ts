import type { Fill } from "../drawing/shapes.js";
import { type Block, type Entity, type Insert, type Sheet, sharedPartOf } from "../drawing/sheet.js";
import { addJson, type Blocks, blockIn, hashOf } from "./blocks.js";
import { deflate, inflate, inflateBytes } from "./sqlite/deflate.js";

/** A `Sheet` as deflated JSON, with each shared block or fill replaced by its hash. */
const ALONE = 1;
/**
 * One of several sheets. A hash may also stand for a list of entities, and the JSON is deflated against that of sheet 1,
 * which is its first block. It lists no other block that sheet 1 does.
 */
const IN_SET = 2;

export interface PackedSheet {
  readonly format: number;
  /** The hashes of its shared blocks. */
  readonly blocks: readonly string[];
  readonly data: Uint8Array;
}

/** Sheets as they are stored, which is also the cheapest way to pass them between threads. */
export interface PackedSheets {
  readonly sheets: readonly PackedSheet[];
  readonly blocks: ReadonlyMap<string, Uint8Array>;
}

/** A group whose entities are already a block. */
export interface PackedGroup {
  readonly kind: "group";
  readonly hash: string;
}

type StoredEntity = Exclude<Entity, Insert> | (Omit<Insert, "block"> & { block: Block | string }) | string;

const packedBlocks = new WeakMap<Block | Fill, { hash: string; data: Uint8Array }>();

/** @param blocks those made so far, to which it adds */
export function packSheets(sheets: readonly Sheet<Entity | PackedGroup>[], blocks: Blocks = new Map()): PackedSheets {
  const written = sheets.map((sheet) => {
    const hashes = new Set<string>();
    const entities = sheet.entities.map((entity): StoredEntity => {
      if (entity.kind === "group") {
        hashes.add(entity.hash);
        return entity.hash;
      }
      const shared = sharedPartOf(entity);
      if (!shared) return entity;
      const { hash, data } = packBlock(shared);
      blocks.set(hash, data);
      hashes.add(hash);
      return entity.kind === "insert" ? { ...entity, block: hash } : hash;
    });
    return { hashes, json: JSON.stringify({ ...sheet, entities }) };
  });
  const [first, second] = written;
  if (!first || !second) {
    return {
      sheets: written.map(({ hashes, json }) => ({ format: ALONE, blocks: [...hashes], data: deflate(json) })),
      blocks,
    };
  }
  const [base, dictionary] = [addJson(blocks, first.json), Buffer.from(first.json)];
  const packed = written.map(({ hashes, json }) => ({
    format: IN_SET,
    blocks: [base, ...[...hashes].filter((hash) => hashes === first.hashes || !first.hashes.has(hash))],
    data: deflate(json, dictionary),
  }));
  return { sheets: packed, blocks };
}

/** Whether the blocks of sheet 1 are needed too. */
export function isInSet({ format }: PackedSheet): boolean {
  return format === IN_SET;
}

export function unpackSheets(packed: PackedSheets): Sheet[] {
  return [...eachSheet(packed)];
}

/** One at a time, so that a long drawing need not be in memory whole. */
export function* eachSheet({ sheets, blocks }: PackedSheets): Generator<Sheet> {
  // A shared part must be the same object on every sheet.
  const shared = new Map<string, Block | Fill>();
  const resolve = <Part extends Block | Fill | Entity[]>(hash: string): Part => {
    const part = shared.get(hash) ?? inflate<Block | Fill | Entity[]>(blockIn(blocks, hash));
    if (!Array.isArray(part)) shared.set(hash, part);
    return part as Part;
  };
  const dictionaries = new Map<string, Buffer>();
  for (const {
    format,
    data,
    blocks: [base = ""],
  } of sheets) {
    if (format !== ALONE && format !== IN_SET) throw new RangeError(`A stored sheet has the unknown format ${format}`);
    if (format === IN_SET && !dictionaries.has(base)) dictionaries.set(base, inflateBytes(blockIn(blocks, base)));
    const sheet = inflate<Sheet<StoredEntity>>(data, dictionaries.get(base));
    const entities = sheet.entities.flatMap((entity): Entity | Entity[] => {
      if (typeof entity === "string") return resolve<Fill | Entity[]>(entity);
      if (entity.kind !== "insert") return entity;
      return { ...entity, block: typeof entity.block === "string" ? resolve<Block>(entity.block) : entity.block };
    });
    yield { ...sheet, entities };
  }
}

function packBlock(block: Block | Fill): { hash: string; data: Uint8Array } {
  let packed = packedBlocks.get(block);
  if (!packed) {
    const json = JSON.stringify(block);
    packed = { hash: hashOf(json), data: deflate(json) };
    packedBlocks.set(block, packed);
  }
  return packed;
}
