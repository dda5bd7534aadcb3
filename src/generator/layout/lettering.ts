import type { Box } from "../../drawing/box.js";
import { line, type Pen, type Point, type Polyline, type Shape, type Text } from "../../drawing/shapes.js";
import type { Lettering } from "../../drawing/text.js";
import { BALLOON_RADIUS, LETTERING, LINE } from "./layout.js";
import { PENS } from "./pens.js";

export type TextStyle = Lettering & Pick<Text, "align" | "rotation"> & { readonly pen?: Pen };

export function write(text: string, at: Point, style: TextStyle = LETTERING.body): Text {
  // Spelled out, since a spread is slow and gives each text another shape.
  const { pen = PENS.text, height, bold, align, rotation, widthFactor } = style;
  return { kind: "text", pen, text, at, height, bold, align, rotation, widthFactor };
}

/** Each line below the last, from the first baseline `at`. */
export function writeLines(lines: readonly string[], at: Point, style?: TextStyle, pitch: number = LINE): Text[] {
  return lines.flatMap((text, i) => (text ? [write(text, [at[0], at[1] - i * pitch], style)] : []));
}

export function centered({ height, bold, widthFactor }: Lettering): TextStyle {
  return { height, bold, widthFactor, align: "center" };
}

/** A hardware item's number in its circle, the same in the table and on the door. */
export function balloon(number: number, center: Point): Shape[] {
  const baseline = center[1] - LETTERING.body.height / 2;
  return [
    { kind: "circle", pen: PENS.balloon, center, radius: BALLOON_RADIUS },
    write(String(number), [center[0], baseline], { pen: PENS.balloon, ...centered(LETTERING.body) }),
  ];
}

export function ruleAcross({ left, right }: Pick<Box, "left" | "right">, y: number, pen: Pen = PENS.rule): Polyline {
  return line(pen, [left, y], [right, y]);
}

export function ruleDown(x: number, { bottom, top }: Pick<Box, "bottom" | "top">): Polyline {
  return line(PENS.rule, [x, bottom], [x, top]);
}
