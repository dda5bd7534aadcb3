import { type BlockRecord, type CadDocument, type DimensionStyle, Insert } from "@node-projects/acad-ts";
import { degrees } from "../../drawing/transform.js";
import { entityTags } from "./entity-tags.js";
import { colorTags, each, extendedTags, handleOf, repeated, tag, tags } from "./tag-text.js";

/** The library's own DXF writer gives some angles in radians, and fails on some drawings. */
export function dxfOf(document: CadDocument): string {
  const { header } = document;
  const blocks = [...(document.blockRecords ?? [])];
  const clips = blocks
    .flatMap(({ entities }) => [...entities])
    .flatMap((entity) =>
      entity instanceof Insert && entity.xDictionary?.getEntry("ACAD_FILTER") ? entity.xDictionary : [],
    );
  const sections = {
    HEADER:
      variable("$ACADVER", 1, "AC1032") +
      variable("$LTSCALE", 40, header?.lineTypeScale) +
      variable("$INSUNITS", 70, header?.insUnits) +
      variable("$MEASUREMENT", 70, header?.measurementUnits),
    TABLES: tableTags(document),
    // Model space and the layouts are blocks too.
    BLOCKS: each(blocks, blockTags),
    OBJECTS: each(clips, (clip) => tags({ 0: "DICTIONARY", 3: "ACAD_FILTER", 5: handleOf(clip) })),
  };
  const body = each(
    Object.entries(sections),
    ([name, text]) => tags({ 0: "SECTION", 2: name }) + text + tag(0, "ENDSEC"),
  );
  return body + tag(0, "EOF");
}

function variable(name: string, code: number, value: string | number | undefined): string {
  return tag(9, name) + tag(code, value);
}

function blockTags({ name, blockEntity, entities }: BlockRecord): string {
  const head = tags({ 0: "BLOCK", 2: name, 10: blockEntity?.basePoint, 70: blockEntity?.flags });
  return head + each(entities, entityTags) + tag(0, "ENDBLK");
}

function tableTags({ lineTypes, layers, textStyles, dimensionStyles, blockRecords }: CadDocument): string {
  return [
    each(
      lineTypes,
      ({ name, segments }) =>
        tags({ 0: "LTYPE", 2: name }) +
        repeated(
          49,
          segments.map(({ length }) => length),
        ),
    ),
    each(
      layers,
      (layer) =>
        tags({
          0: "LAYER",
          2: layer.name,
          6: layer.lineType?.name,
          70: layer.flags,
          290: layer.plotFlag,
          370: layer.lineWeight,
        }) + colorTags(layer.color, layer.isOn ? 1 : -1),
    ),
    each(textStyles, (style) => {
      const { name, filename, height, width, obliqueAngle } = style;
      const entry = {
        0: "STYLE",
        2: name,
        3: filename,
        5: handleOf(style),
        40: height,
        41: width,
        50: degrees(obliqueAngle),
      };
      return tags(entry) + extendedTags(style);
    }),
    each(dimensionStyles, dimensionStyleTags),
    each(blockRecords, (block) => tags({ 0: "BLOCK_RECORD", 2: block.name, 5: handleOf(block) })),
  ].join("");
}

function dimensionStyleTags(style: DimensionStyle): string {
  // biome-ignore format: several group codes a line
  return tags({
    0: "DIMSTYLE", 2: style.name, 3: style.postFix, 40: style.scaleFactor, 41: style.arrowSize,
    42: style.extensionLineOffset, 44: style.extensionLineExtension, 45: style.rounding,
    46: style.dimensionLineExtension, 47: style.plusTolerance, 48: style.minusTolerance,
    71: style.generateTolerances, 72: style.limitsGeneration, 73: style.textInsideHorizontal,
    74: style.textOutsideHorizontal, 75: style.suppressFirstExtensionLine, 76: style.suppressSecondExtensionLine,
    77: style.textVerticalAlignment, 78: style.zeroHandling, 79: style.angularZeroHandling, 140: style.textHeight,
    142: style.tickSize, 143: style.alternateUnitScaleFactor, 144: style.linearScaleFactor,
    147: style.dimensionLineGap, 170: style.alternateUnitDimensioning, 171: style.alternateUnitDecimalPlaces,
    173: style.separateArrowBlocks, 179: style.angularDecimalPlaces, 271: style.decimalPlaces,
    272: style.toleranceDecimalPlaces, 275: style.angularUnit, 277: style.linearUnitFormat,
    278: style.decimalSeparator?.charCodeAt(0) || null, 340: style.style && handleOf(style.style),
    342: style.arrowBlock && handleOf(style.arrowBlock), 343: style.dimArrow1 && handleOf(style.dimArrow1),
    344: style.dimArrow2 && handleOf(style.dimArrow2),
  });
}
