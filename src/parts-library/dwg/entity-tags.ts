import * as cad from "@node-projects/acad-ts";
import { degrees, radians } from "../../drawing/transform.js";
import { CHORD_POWER } from "../dxf/entities/spline.js";
import { hatchTags } from "./hatch-tags.js";
import { colorTags, each, extendedTags, handleOf, lettering, repeated, tag, tags } from "./tag-text.js";

const [IN_3D, MESH, POLYFACE] = [8, 16, 64];

/** In degrees. */
const STEEPEST_UNHOOKED = 15;

const CHORD_POWERS: Partial<Record<cad.KnotParametrization, number>> = {
  [cad.KnotParametrization.SquareRoot]: 0.5,
  [cad.KnotParametrization.Uniform]: 0,
};

/** An entity of a kind that is not drawn keeps its name, for the warning. */
export function entityTags(entity: cad.Entity): string {
  if (entity instanceof cad.Polyline && entity.vertices.length === 0) return tag(0, "EMPTY POLYLINE");
  const { layer, lineType, lineTypeScale, isInvisible, lineWeight, transparency } = entity;
  const alpha = transparency?.value > 0 ? cad.Transparency.toAlphaValue(transparency) : null;
  return (
    tags({ 0: entity.objectName, 5: handleOf(entity), 6: lineType?.name, 8: layer?.name, 48: lineTypeScale }) +
    tags({ 60: isInvisible || null, 370: lineWeight, 440: alpha }) +
    colorTags(entity.bookColor?.color ?? entity.color) +
    tag(210, "normal" in entity ? tilt(entity.normal as cad.XYZ) : null) +
    ownTags(entity)
  );
}

function tilt(normal: cad.XYZ): cad.XYZ | null {
  return normal.x === 0 && normal.y === 0 ? (normal.z < 0 ? normal : null) : normal;
}

function ownTags(it: cad.Entity): string {
  if (it instanceof cad.Line) return tags({ 10: it.startPoint, 11: it.endPoint });
  if (it instanceof cad.Arc)
    return tags({ 10: it.center, 40: it.radius, 50: degrees(it.startAngle), 51: degrees(it.endAngle) });
  if (it instanceof cad.Circle) return tags({ 10: it.center, 40: it.radius });
  if (it instanceof cad.Ellipse) {
    return tags({
      10: it.center,
      11: it.majorAxisEndPoint,
      40: it.radiusRatio,
      41: it.startParameter,
      42: it.endParameter,
    });
  }
  if (it instanceof cad.Solid || it instanceof cad.Face3D) {
    const hidden = it instanceof cad.Face3D ? it.flags : null;
    return tags({ 10: it.firstCorner, 11: it.secondCorner, 12: it.thirdCorner, 13: it.fourthCorner, 70: hidden });
  }
  if (it instanceof cad.LwPolyline) {
    return tags({ 38: it.elevation, 43: it.constantWidth, 70: it.isClosed }) + each(it.vertices, vertexTags);
  }
  if (it instanceof cad.Polyline) return polylineTags(it);
  if (it instanceof cad.Spline) return splineTags(it);
  if (it instanceof cad.Hatch) return hatchTags(it);
  if (it instanceof cad.TextEntity) return textTags(it);
  if (it instanceof cad.MText) return mTextTags(it) + columnTags(it);
  if (it instanceof cad.TableEntity) return tags({ 2: it.block?.name, 10: it.insertPoint, 11: it.horizontalDirection });
  if (it instanceof cad.Insert) return insertTags(it);
  if (it instanceof cad.Dimension) return dimensionTags(it) + extendedTags(it);
  if (it instanceof cad.Leader) return leaderTags(it) + extendedTags(it);
  return "";
}

function vertexTags({ location, startWidth, endWidth, bulge }: cad.LwPolylineVertex | cad.Vertex): string {
  const widths = startWidth || endWidth ? tags({ 40: startWidth, 41: endWidth }) : "";
  return tags({ 10: location, 42: bulge || null }) + widths;
}

function polylineTags(it: cad.Polyline): string {
  const faces = it instanceof cad.PolyfaceMesh ? it.faces : undefined;
  const kind = faces ? POLYFACE : it instanceof cad.PolygonMesh ? MESH : it instanceof cad.Polyline3D ? IN_3D : 0;
  const vertices = [...it.vertices].filter((vertex) => vertex instanceof cad.Vertex);
  return (
    tags({ 30: it.elevation, 40: it.startWidth, 41: it.endWidth, 70: kind | Number(it.isClosed) }) +
    each(vertices, (vertex) => tags({ 0: "VERTEX", 70: faces ? POLYFACE : vertex.flags }) + vertexTags(vertex)) +
    each(faces, (face) => tags({ 0: "VERTEX", 71: face.index1, 72: face.index2, 73: face.index3, 74: face.index4 }))
  );
}

function splineTags(it: cad.Spline): string {
  return [
    tags({ 12: it.startTangent, 13: it.endTangent, 70: it.isClosed, 71: it.degree }),
    tag(CHORD_POWER, CHORD_POWERS[it.knotParametrization]),
    repeated(40, it.knots),
    repeated(41, it.weights),
    repeated(10, it.controlPoints),
    repeated(11, it.fitPoints),
  ].join("");
}

function textTags(it: cad.TextEntity): string {
  const text =
    tags({ 1: lettering(it.value), 7: it.style?.name, 10: it.insertPoint, 11: it.alignmentPoint, 40: it.height }) +
    tags({
      41: it.widthFactor,
      50: degrees(it.rotation),
      51: degrees(it.obliqueAngle),
      71: it.mirror,
      72: it.horizontalAlignment,
    });
  if (!(it instanceof cad.AttributeBase)) return text + tag(73, it.verticalAlignment);
  const lines = it.mText ? tag(101, "Embedded Object") + mTextTags(it.mText) : "";
  return text + tags({ 2: it.tag, 70: it.flags, 74: it.verticalAlignment }) + lines;
}

function mTextTags(it: cad.MText): string {
  return (
    tags({ 1: lettering(it.value), 7: it.style?.name, 10: it.insertPoint, 11: it.alignmentPoint }) +
    tags({ 40: it.height, 41: it.rectangleWidth, 44: it.lineSpacing, 71: it.attachmentPoint })
  );
}

function columnTags({ hasColumns, columnData, rectangleHeight }: cad.MText): string {
  return hasColumns ? tag(101, "Embedded Object") + tag(46, columnData?.heights[0] || rectangleHeight) : "";
}

function insertTags(it: cad.Insert): string {
  return (
    tags({ 2: it.block?.name, 10: it.insertPoint, 41: it.xScale, 42: it.yScale, 50: degrees(it.rotation) }) +
    tags({ 44: it.columnSpacing, 45: it.rowSpacing, 70: it.columnCount, 71: it.rowCount }) +
    tag(360, it.xDictionary && handleOf(it.xDictionary)) +
    each(it.attributes, entityTags)
  );
}

function leaderTags(it: cad.Leader): string {
  return (
    tags({ 3: it.style?.name, 41: it.textWidth, 71: it.arrowHeadEnabled, 72: it.pathType, 73: it.creationType }) +
    tags({ 74: it.hookLineDirection, 75: it.hasHookline, 211: it.horizontalDirection }) +
    repeated(10, withHook(it))
  );
}

/** A DWG leaves out the corner where a leader turns level to meet its text. */
function withHook(it: cad.Leader): cad.XYZ[] {
  const { vertices, horizontalDirection: level, style } = it;
  const [before, last] = vertices.slice(-2);
  const straight = it.pathType === cad.LeaderPathType.StraightLineSegments;
  if (
    !before ||
    !last ||
    !straight ||
    !it.hasHookline ||
    it.creationType !== cad.LeaderCreationType.CreatedWithTextAnnotation
  )
    return vertices;
  const slope = Math.atan2(last.y - before.y, last.x - before.x) - Math.atan2(level.y, level.x);
  if (Math.abs(Math.sin(slope)) <= Math.sin(radians(STEEPEST_UNHOOKED))) return vertices;
  const length = style.arrowSize * (style.scaleFactor || 1) * (it.hookLineDirection ? 1 : -1);
  return vertices.toSpliced(-1, 0, new cad.XYZ(last.x + level.x * length, last.y + level.y * length, last.z));
}

function dimensionTags(it: cad.Dimension): string {
  const common =
    tags({
      1: lettering(it.text),
      2: it.block?.name,
      3: it.style?.name,
      10: it.definitionPoint,
      11: it.textMiddlePoint,
    }) + tags({ 12: it.insertionPoint, 51: degrees(it.horizontalDirection), 53: degrees(it.textRotation) });
  const typed = (type: number, points: Parameters<typeof tags>[0]) =>
    common + tag(70, type | (it.isTextUserDefinedLocation ? 128 : 0)) + tags(points);
  if (it instanceof cad.DimensionAligned) {
    const turn = it instanceof cad.DimensionLinear ? degrees(it.rotation) : null;
    return typed(turn === null ? 1 : 0, {
      13: it.firstPoint,
      14: it.secondPoint,
      50: turn,
      52: degrees(it.extLineRotation),
    });
  }
  if (it instanceof cad.DimensionAngular2Line) {
    return typed(2, { 13: it.firstPoint, 14: it.secondPoint, 15: it.angleVertex, 16: it.dimensionArc });
  }
  if (it instanceof cad.DimensionDiameter) return typed(3, { 15: it.angleVertex });
  if (it instanceof cad.DimensionRadius) return typed(4, { 15: it.angleVertex });
  if (it instanceof cad.DimensionAngular3Pt)
    return typed(5, { 13: it.firstPoint, 14: it.secondPoint, 15: it.angleVertex });
  if (it instanceof cad.DimensionOrdinate) {
    return typed(it.isOrdinateTypeX ? 6 | 64 : 6, { 13: it.featureLocation, 14: it.leaderEndpoint });
  }
  return common;
}
