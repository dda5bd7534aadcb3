import { doorSuffix, fileName } from "../../orders/file-name.js";
import { ZipWriter, zipEntry } from "../../render/zip.js";
import type { Revision } from "../../store/revisions.js";
import { approvalPdf, hasRecord } from "../approval/record.js";
import type { Service } from "../service.js";
import { drawingOf, plotOf } from "./drawings.js";
import { doorsIn, extractOf, sheetsIn } from "./extract.js";
import { type LongDownload, ZIP_TYPE } from "./formats.js";

/** A job for each piece, so that a slow client holds no thread, and other exports take their turns between pieces. */
const SHEETS_IN_PIECE = 20;

/** All that engineering needs of one revision, as a zip. Each file in it is the one that its own download gives. */
export async function packageOf(service: Service, revision: Revision, door?: string): Promise<LongDownload> {
  const { store, jobs } = service;
  const { id, number, letter } = revision;
  const extract = extractOf(service, revision, door);
  const { mark, numbers } = extract;
  const name = fileName(number, letter, "zip", doorSuffix(mark));
  const naming = { number, letter, mark, plot: plotOf(revision, name) };
  const zip = new ZipWriter(naming.plot.createdAt);

  async function orderPiece(): Promise<Buffer> {
    const pdfs = [await drawingOf(service, revision, "pdf", undefined, mark)];
    if (hasRecord(service, revision, mark)) pdfs.push(await approvalPdf(service, revision, mark));
    const whole = store.revisions.order(id);
    const order = { ...whole, doors: whole.doors.filter((line) => mark === undefined || line.mark === mark) };
    const stored = { packed: sheetsIn(service, revision, extract), doors: doorsIn(service, revision, extract) };
    const files = await jobs.run("orderFiles", { ...stored, order, naming }, "long");
    return zip.add([...pdfs.map((pdf) => zipEntry(pdf.name, pdf.bytes)), ...files]);
  }

  async function sheetsPiece(from: number): Promise<Buffer> {
    const some = numbers.slice(from, from + SHEETS_IN_PIECE);
    const packed = sheetsIn(service, revision, { numbers: some });
    const job = { packed, naming, numbers: numbers.length > 1 ? some : undefined };
    return zip.add(await jobs.run("sheetFiles", job, "long"));
  }

  async function* rest(): AsyncGenerator<Uint8Array> {
    for (let from = SHEETS_IN_PIECE; from < numbers.length; from += SHEETS_IN_PIECE) yield sheetsPiece(from);
    yield zip.end();
  }

  const start = [await orderPiece(), await sheetsPiece(0)];
  return numbers.length > SHEETS_IN_PIECE
    ? { name, mediaType: ZIP_TYPE, bytes: Buffer.concat(start), rest: rest() }
    : { name, mediaType: ZIP_TYPE, bytes: Buffer.concat([...start, zip.end()]) };
}
