import { unzipSync } from "fflate";
import { InputError, refuseFile } from "../../orders/faults.js";
import { MAX_MODEL_BYTES, MODEL_TOO_LARGE } from "../../orders/limits.js";
import { isModel, isModelName, isZip } from "./is-model.js";
import { EXPORT_AGAIN } from "./statements.js";

/** A model out of its ZIP, with no byte-order mark, and with a byte for each ASCII character. */
export function modelText(file: Buffer): Buffer {
  const bytes = isZip(file) ? unpack(file) : file;
  if (bytes.subarray(0, 4).includes(0)) {
    const isBigEndian = bytes[0] === 0 || bytes[0] === 0xfe;
    return Buffer.from(new TextDecoder(isBigEndian ? "utf-16be" : "utf-16le").decode(bytes));
  }
  return bytes.subarray(bytes[0] === 0xef ? 3 : 0);
}

function unpack(archive: Buffer): Buffer {
  let models = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
    if (!isModelName(name)) return false;
    if (++models > 1) refuseFile("invalid", "This archive holds several IFC models. Give one at a time.");
    if (originalSize > MAX_MODEL_BYTES) refuseFile("invalid", MODEL_TOO_LARGE);
    return true;
  };
  try {
    const [model] = Object.values(unzipSync(archive, { filter }));
    if (model && isModel(model)) return Buffer.from(model.buffer, model.byteOffset, model.length);
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  return refuseFile("unreadable", `This zipped IFC model is damaged, cut short or encrypted. ${EXPORT_AGAIN}`);
}
