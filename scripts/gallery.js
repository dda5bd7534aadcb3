// Draws docs/images/gallery.png from examples/gallery.json. Build first.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { boxAround, centerOf, heightOf, widthOf } from "../dist/drawing/box.js";
import { PAPERS, visibleShapes } from "../dist/drawing/sheet.js";
import { chain, scaling, transformShape, translation } from "../dist/drawing/transform.js";
import { generate } from "../dist/generator/generate.js";
import { parseOrder } from "../dist/orders/parse-order.js";
import { partsLayers } from "../dist/parts-library/library.js";
import { outlinedSvg } from "../dist/render/svg/outlined.js";
import { openResources } from "../dist/service/resources.js";
import { loadShop } from "../dist/service/shop-file.js";

const PAPER = PAPERS.letter;
const COLUMNS = 4;
const DPI = 180;
/** In inches of paper. */
const CELL = { width: 2.7, height: 2.8, floor: 0.55 };
const DOOR = { width: 2.4, height: 2.05 };

/** @param {string} path */
const projectFile = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/**
 * A sheet's elevation without dimensions or balloons, over its large words and title.
 * @param {import("../dist/drawing/sheet.js").Sheet} sheet
 * @param {number} index
 */
function cell({ entities, title }, index) {
  const middle = PAPER.width / 2 - PAPER.origin[0] + ((index % COLUMNS) - (COLUMNS - 1) / 2) * CELL.width;
  const bottom = PAPER.height - PAPER.origin[1] - (Math.floor(index / COLUMNS) + 1) * CELL.height;

  // A sheet starts with its border and its elevation, which ends at this caption.
  const caption = entities.findIndex((entity) => entity.kind === "text" && entity.text.startsWith("ELEVATION"));
  const elevation = entities
    .slice(1, caption)
    .filter(({ kind }) => kind !== "dimension")
    .flatMap(visibleShapes)
    .filter(({ kind, pen }) => kind !== "text" && !["BALLOONS", "DIMENSIONS"].includes(pen.layer));
  const box = boxAround(elevation.flatMap((shape) => (shape.kind === "polyline" ? shape.points : [])));
  const fit = chain(
    translation(-centerOf(box)[0], -box.bottom),
    scaling(Math.min(DOOR.width / widthOf(box), DOOR.height / heightOf(box))),
    translation(middle, bottom + CELL.floor),
  );

  const words = entities.filter((entity) => entity.kind === "text").reduce((a, b) => (b.height > a.height ? b : a));
  /** @type {typeof words[]} */
  const labels = [
    { ...words, align: "center", height: 0.13, at: [middle, bottom + 0.3] },
    { ...words, align: "center", height: 0.1, at: [middle, bottom + 0.1], text: title, bold: false },
  ];
  const thinned = elevation.map((shape) => ({ ...shape, pen: { ...shape.pen, weight: shape.pen.weight * 0.6 } }));
  return [...thinned.map((shape) => transformShape(shape, fit)), ...labels];
}

const resources = openResources({ shop: loadShop(projectFile("examples/shop.json")), layers: partsLayers() });
const input = JSON.parse(readFileSync(projectFile("examples/gallery.json"), "utf8"));
const revisions = [{ letter: "A", issuedAt: new Date(), changes: [] }];
const { sheets } = generate(parseOrder(input, resources.library.catalog), { ...resources, revisions });
const entities = sheets.filter(({ kind }) => kind === "door").flatMap(cell);
const svg = outlinedSvg(
  { kind: "door", title: "Gallery", entities },
  { fileName: "gallery.png", title: "Gallery", createdAt: new Date(), typeface: resources.typeface },
  PAPER.width * DPI,
);
await sharp(svg).flatten({ background: "white" }).png({ colours: 16 }).toFile(projectFile("docs/images/gallery.png"));
