import type { Words } from "../../door/door.js";
import { type Box, centerOf, widthOf } from "../../drawing/box.js";
import type { Shape, Text } from "../../drawing/shapes.js";
import { letteredWidth, narrowed, textWidth, wrapText } from "../../drawing/text.js";
import type { Typeface } from "../../drawing/typeface.js";
import { LETTERING, LINE } from "../layout/layout.js";
import { centered, write, writeLines } from "../layout/lettering.js";

/** Baselines, below the panel's top. */
const CODE = 0.36;
const NAME = 0.57;
const NAME_GAP = 0.1;
const SIDE_MARGIN = 0.08;

/** The hand as a code, by name, and in a sentence that needs neither. Hangs from the top of `column`. */
export function handPanel(words: Words, column: Box, typeface: Typeface): { bottom: number; shapes: Shape[] } {
  const [x] = centerOf(column);
  const sentence = wrapText(words.sentence, LETTERING.body, widthOf(column) - 2 * SIDE_MARGIN, typeface);
  const room = widthOf(column) - 2 * SIDE_MARGIN;
  const height = LETTERING.hand.height * Math.min(1, room / letteredWidth(words.code, LETTERING.hand, typeface));
  const code = write(words.code, [x, column.top - CODE], centered({ ...LETTERING.hand, height }));
  const name = narrowed(write(words.name, [x, column.top - NAME], centered(LETTERING.strong)), room, typeface);
  const [codeWidth, nameWidth] = [textWidth(code, typeface), textWidth(name, typeface)];
  const beside = codeWidth + NAME_GAP + nameWidth <= room;
  const titles: Text[] = beside
    ? [
        { ...code, at: [x - (NAME_GAP + nameWidth) / 2, code.at[1]] },
        { ...name, at: [x + (NAME_GAP + codeWidth) / 2, code.at[1]] },
      ]
    : [code, name];
  const first = column.top - (beside ? CODE + 0.05 : NAME) - LINE;
  return {
    bottom: first - (sentence.length - 1) * LINE - 0.05,
    shapes: [...titles, ...writeLines(sentence, [x, first], centered(LETTERING.body))],
  };
}
