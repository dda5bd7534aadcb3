import { constants, deflateRawSync, inflateRawSync } from "node:zlib";

/** A copy, since zlib gives a slice of a larger buffer, and passing that to a thread would copy all of it. */
export function deflate(content: string | Uint8Array, dictionary?: Uint8Array): Uint8Array {
  // The fastest level finds too little of a dictionary.
  const level = dictionary ? constants.Z_DEFAULT_COMPRESSION : constants.Z_BEST_SPEED;
  return new Uint8Array(deflateRawSync(content, { level, dictionary }));
}

export function inflateBytes(data: Uint8Array, dictionary?: Uint8Array): Buffer {
  return inflateRawSync(data, { dictionary });
}

export function inflate<Value>(data: Uint8Array, dictionary?: Uint8Array): Value {
  return JSON.parse(inflateBytes(data, dictionary).toString()) as Value;
}
