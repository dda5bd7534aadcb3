import { constants, deflateSync } from "node:zlib";

export type Reference = PDFKit.PDFKitReference;

/** `fast` is for what is made anew for each file. */
export function deflated(content: string | Uint8Array, aim: "fast" | "small" = "fast"): Buffer {
  return deflateSync(content, { level: aim === "fast" ? constants.Z_BEST_SPEED : constants.Z_BEST_COMPRESSION });
}

export function writeObject(document: PDFKit.PDFDocument, dictionary: object, stream?: Uint8Array): Reference {
  const reference = document.ref(dictionary);
  reference.end(stream);
  return reference;
}

/** @param stream already deflated */
export function writeStream(document: PDFKit.PDFDocument, stream: Uint8Array, dictionary: object = {}): Reference {
  // Not a spread, which is slow where a field is added after it.
  return writeObject(document, Object.assign({}, dictionary, { Filter: "FlateDecode" }), stream);
}
