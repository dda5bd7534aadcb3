/** A file's kind shows within this many bytes. */
export const MODEL_HEAD_BYTES = 64 * 1024;

const ZIP_ENTRY = "PK\x03\x04";

/** Whether a file, or its start, is an IFC model: as text, or in a ZIP as an .ifczip is. */
export function isModel(bytes: Uint8Array): boolean {
  const head = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, MODEL_HEAD_BYTES));
  if (!isZip(head)) {
    // Without its zeros and byte-order mark, UTF-16 reads as the rest do.
    const start = head.toString("latin1", 0, 4096).replaceAll("\0", "");
    return /^[\s\xef\xbb\xbf\xfe\xff]*(?:\/\*(?:[^*]|\*(?!\/))*\*\/\s*)*ISO-10303-21\s*;/i.test(start);
  }
  for (let at = 0; at >= 0 && at + 30 < head.length; at = head.indexOf(ZIP_ENTRY, at + 1)) {
    if (isModelName(head.toString("latin1", at + 30, at + 30 + head.readUInt16LE(at + 26)))) return true;
  }
  return false;
}

export function isZip(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 4) === ZIP_ENTRY;
}

/** macOS adds a twin of each file to an archive. */
export function isModelName(name: string): boolean {
  return /\.ifc$/i.test(name) && !name.startsWith("__MACOSX/");
}
