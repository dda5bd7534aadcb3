import PDFDocument from "pdfkit";
import type { Shape } from "../drawing/shapes.js";
import {
  type Block,
  type Entity,
  paperOf,
  type Sheet,
  sharedPartOf,
  shownValues,
  stampedEntities,
  visibleShapes,
} from "../drawing/sheet.js";
import { Content, pageSetup } from "./pdf/content.js";
import { DocumentFonts } from "./pdf/fonts.js";
import type { PlottedGroup } from "./pdf/group.js";
import { deflated, type Reference, writeObject, writeStream } from "./pdf/objects.js";
import { POINTS_PER_INCH } from "./pdf/operators.js";
import type { Plot } from "./plot.js";

/** pdfkit writes synchronously, in many small pieces. Its stream would hold each document until the next tick. */
class WholeDocument extends PDFDocument {
  /** Not initialised here, since the constructor above already writes. */
  declare chunks: Uint8Array[];

  override push(chunk: Uint8Array | null): boolean {
    this.chunks ??= [];
    if (chunk) this.chunks.push(chunk);
    return true;
  }
}

/** A page a sheet, all on the first one's paper: vector lines, searchable text in embedded fonts, and a bookmark for each door. */
export function renderPdf(sheets: Iterable<Sheet<Entity | PlottedGroup>>, plot: Plot): Buffer {
  const { typeface } = plot;
  // Only one sheet is held at a time, once it is known whether there is a second.
  const rest = sheets[Symbol.iterator]();
  const ahead = [rest.next(), rest.next()].flatMap((next) => (next.done ? [] : [next.value]));
  const several = ahead.length > 1;
  const paper = paperOf(ahead[0] ?? {});
  const size = [paper.width, paper.height].map((side) => Math.round(side * POINTS_PER_INCH * 100) / 100);
  // A form is clipped to its box. Wherever the origin lies on the page, this holds the page.
  const formBox = [...size.map((side) => -side), ...size];
  const document = new WholeDocument({
    size,
    autoFirstPage: false,
    // Without this, pdfkit loads Helvetica's metrics for every document.
    font: "",
    // Every stream of any size comes to it already deflated.
    compress: false,
    displayTitle: true,
    info: {
      Title: plot.title,
      ...(plot.author && { Author: plot.author }),
      Creator: "Doorsheet",
      CreationDate: plot.createdAt,
    },
  });
  const fonts = new DocumentFonts(document);

  const setup = pageSetup(paper);
  const forms = new Map<Block | Shape, Reference>();
  /** What is shared is written once, however many pages show it. */
  const formOf = (shared: Block | Shape): Reference => {
    let form = forms.get(shared);
    if (!form) {
      const content = new Content(fonts, typeface);
      for (const shape of "shapes" in shared ? shared.shapes : [shared]) content.draw(shape);
      const dictionary = { Type: "XObject", Subtype: "Form", BBox: formBox, Resources: content.resources };
      form = writeStream(document, deflated(content.toBytes()), dictionary);
      forms.set(shared, form);
    }
    return form;
  };

  const streams = new Map<Uint8Array, Reference>();
  let common: Record<string, Reference> | undefined;
  for (let sheet = ahead.shift(); sheet; sheet = ahead.shift() ?? rest.next().value) {
    const { page } = document.addPage();
    page.content.write(setup);
    if (sheet.kind !== "continuation") document.outline.addItem(sheet.title);
    const content = new Content(fonts, typeface);
    const groups: Reference[] = [];
    for (const entity of stampedEntities(sheet, plot.fileName, typeface)) {
      if (entity.kind === "group") {
        const stream = streams.get(entity.stream) ?? writeStream(document, entity.stream);
        streams.set(entity.stream, stream);
        groups.push(stream);
        common ??= fonts.common(typeface);
        for (const text of entity.rest) content.draw(text);
        continue;
      }
      const shared = several && sharedPartOf(entity);
      if (shared) content.show(formOf(shared));
      for (const shape of shared ? shownValues(entity) : visibleShapes(entity)) content.draw(shape);
    }
    Object.assign(page.fonts, common, content.resources.Font);
    Object.assign(page.xobjects, content.resources.XObject);
    // Beside its groups a page has little of its own, which is stored deflated with that of all the others.
    const own =
      groups.length > 0
        ? writeObject(document, {}, content.toBytes())
        : writeStream(document, deflated(content.toBytes()));
    Object.assign(page.dictionary.data, {
      Contents: [page.content, ...groups, own],
      ...(plot.portrait && { Rotate: 90 }),
    });
  }
  fonts.embed();
  document.end();
  return Buffer.concat(document.chunks);
}
