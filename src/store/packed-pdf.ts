import { blockIn } from "./blocks.js";
import { deflate, inflateBytes } from "./sqlite/deflate.js";

/** A stream that was taken out: how many of the remaining bytes stand before it, since the last, and its hash. */
export type Cut = readonly [after: number, hash: string];

/** With no cuts, `data` is the file. */
export interface PackedPdf {
  readonly data: Uint8Array;
  readonly cuts?: readonly Cut[];
}

/** Takes out the streams that are stored as blocks, given by hash in the order of the file. */
export function packPdf(pdf: Uint8Array, streams: ReadonlyMap<string, Uint8Array>): PackedPdf {
  if (streams.size === 0) return { data: pdf };
  const file = Buffer.from(pdf.buffer, pdf.byteOffset, pdf.byteLength);
  const [rest, cuts]: [Buffer[], Cut[]] = [[], []];
  let from = 0;
  for (const [hash, stream] of streams) {
    const at = file.indexOf(stream, from);
    if (at < 0) continue;
    rest.push(file.subarray(from, at));
    cuts.push([at - from, hash]);
    from = at + stream.length;
  }
  return { data: deflate(Buffer.concat([...rest, file.subarray(from)])), cuts };
}

export function unpackPdf(data: Uint8Array, cuts: readonly Cut[], streams: ReadonlyMap<string, Uint8Array>): Buffer {
  const rest = inflateBytes(data);
  let from = 0;
  const pieces = cuts.flatMap(([after, hash]) => {
    from += after;
    return [rest.subarray(from - after, from), blockIn(streams, hash)];
  });
  return Buffer.concat([...pieces, rest.subarray(from)]);
}
