import { runsRightToLeft } from "../drawing/bidi.js";
import { type Box, grow, heightOf, overlaps, widthOf } from "../drawing/box.js";
import { extentsOf } from "../drawing/extents.js";
import type { Point, Text } from "../drawing/shapes.js";
import { type Entity, paperOf, type Sheet, stampedEntities, visibleShapes } from "../drawing/sheet.js";
import { textMatrix } from "../drawing/text.js";
import { CAP_HEIGHT, type Typeface } from "../drawing/typeface.js";
import { decimal } from "./number.js";
import type { Plot } from "./plot.js";
import { geometryMarkup, length, point, toCornerOf, x, y } from "./svg/geometry.js";

const STYLE = `fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="Arimo, Arial, 'Liberation Sans', Helvetica, sans-serif" text-rendering="geometricPrecision"`;
/** Inches round a cropped view, which hold the outer half of a line on its edge. */
const CROP_MARGIN = 0.03;

export function renderSvg(sheet: Sheet, plot: Plot): string {
  const paper = paperOf(sheet);
  const [width, height] = [length(paper.width), length(paper.height)];
  const move = toCornerOf(paper).map(length).join(" ");
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${decimal(paper.width, 4)}in" height="${decimal(paper.height, 4)}in" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeXml(`${plot.title}: ${sheet.title}`)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g${move === "0 0" ? "" : ` transform="translate(${move})"`} ${STYLE}>`,
    ...stampedEntities(sheet, plot.fileName, plot.typeface).map((entity) => entityMarkup(entity, plot.typeface)),
    "</g>",
    "</svg>",
    "",
  ].join("\n");
}

/** What a sheet has within a box. It has no size of its own, so it fills whatever shows it. */
export function renderCroppedSvg(sheet: Sheet, box: Box, title: string, typeface: Typeface): string {
  const crop = grow(box, CROP_MARGIN);
  const corner: Point = [crop.left, crop.top];
  const [width, height] = [length(widthOf(crop)), length(heightOf(crop))];
  const shapes = sheet.entities.flatMap(visibleShapes).filter((shape) => overlaps(extentsOf([shape], typeface), crop));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    // An outer viewBox alone would show the neighbours in a window of another shape.
    `<svg width="${width}" height="${height}" viewBox="${point(corner)} ${width} ${height}" ${STYLE}>`,
    ...shapes.map((shape) => entityMarkup(shape, typeface)),
    "</svg>",
    "</svg>",
    "",
  ].join("\n");
}

function entityMarkup(entity: Entity, typeface: Typeface): string {
  const shapes = visibleShapes(entity).map((shape) =>
    shape.kind === "text" ? textMarkup(shape, typeface) : geometryMarkup(shape),
  );
  if (entity.kind !== "insert") return shapes.join("\n");
  return [`<g data-block="${escapeXml(entity.block.name)}">`, ...shapes, "</g>"].join("\n");
}

function textMarkup(text: Text, typeface: Typeface): string {
  const em = text.height / CAP_HEIGHT;
  const [a, b, c, d, e, f] = textMatrix(text, typeface);
  const start: Point = [e, f];
  const turn = [a, -b, -c, d].map((value) => decimal(value / em, 4)).join(" ");
  const place = turn === "1 0 0 1" ? `x="${x(start)}" y="${y(start)}"` : `transform="matrix(${turn} ${point(start)})"`;
  // textLength holds the layout on a device that has none of the named fonts.
  const span = length(typeface.width(text.text, text.bold) * em);
  const weight = text.bold ? ' font-weight="bold"' : "";
  // On the element itself, since Chromium does not pass it down.
  const spaces = /^ | {2}| $/.test(text.text) ? ' xml:space="preserve"' : "";
  // The viewer orders the letters itself, so it is told only which way the line runs.
  const direction = runsRightToLeft(text.text) ? ' direction="rtl" text-anchor="end"' : "";
  return `<text ${place} font-size="${length(em)}"${weight}${spaces}${direction} textLength="${span}" lengthAdjust="spacingAndGlyphs" fill="#000">${escapeXml(typeface.withStandIns(text.text))}</text>`;
}

function escapeXml(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}
