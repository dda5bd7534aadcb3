import type { Text } from "../../drawing/shapes.js";
import { type Entity, visibleShapes } from "../../drawing/sheet.js";
import type { Typeface } from "../../drawing/typeface.js";
import { Content } from "./content.js";
import { commonFonts, isCommon } from "./fonts.js";
import { deflated } from "./objects.js";

/** A group's operators, which any page of any document can show. */
export interface PlottedGroup {
  readonly kind: "group";
  readonly stream: Uint8Array;
  /** Texts with a rarer character. Its code differs from one document to the next, so the page draws them. */
  readonly rest: readonly Text[];
}

export function plotGroup(entities: readonly Entity[], typeface: Typeface): PlottedGroup {
  const content = new Content(commonFonts(typeface), typeface);
  const rest: Text[] = [];
  for (const shape of entities.flatMap(visibleShapes)) {
    if (shape.kind === "text" && !isCommon(shape.text)) rest.push(shape);
    else content.draw(shape);
  }
  // A copy, since zlib gives a slice of a larger buffer.
  return { kind: "group", stream: new Uint8Array(deflated(content.toBytes())), rest };
}
