import { describe, expect, test } from "vitest";
import { glyphsOf } from "../../src/drawing/glyphs.js";
import { wrapText } from "../../src/drawing/text.js";
import { typeface } from "../fixtures/draw.js";

const glyphs = (text) => typeface.runs(text).flatMap(glyphsOf);
/** What a ruler laid from the left passes over. */
const shown = (text) => String.fromCodePoint(...glyphs(text).flatMap(({ codePoints }) => codePoints));
const back = (word) => [...word].reverse().join("");
const [DOOR, OAK, BAB] = ["דלת", "אלון", "باب"];

describe("a line with right-to-left words", () => {
  test.each([
    [`${DOOR} 900 ${OAK}`, `${back(OAK)} 900 ${back(DOOR)}`],
    [`Door ${DOOR} ${OAK}, oak.`, `Door ${back(OAK)} ${back(DOOR)}, oak.`],
    [`${DOOR} (${OAK}) [12.5]`, `[12.5] (${back(OAK)}) ${back(DOOR)}`],
    [`${DOOR} 😀 12 ${OAK}`, `${back(OAK)} 12 😀 ${back(DOOR)}`],
    [`${BAB} 900 × 2100`, `2100 × 900 ${BAB}`],
    [`${BAB} ٩٠٠ ۱۲۳`, `۱۲۳ ٩٠٠ ${BAB}`],
    ["٩٠٠", "٩٠٠"],
  ])("%s is ordered, and keeps its digits", (text, expected) => expect(shown(text)).toBe(expected));

  test("has its Arabic joined, and is measured so", () => {
    const [alone] = glyphs("ب");
    expect(new Set([alone, ...glyphs("ببب")].map(({ id }) => id)).size).toBe(4);
    const drawn = glyphs("ببب 900").reduce((sum, { advanceWidth }) => sum + advanceWidth, 0);
    expect(typeface.width("ببب 900")).toBeCloseTo(drawn / 2048);
    expect(typeface.width("ببب")).toBeLessThan(3 * typeface.width("ب"));
  });

  test("shows nothing for a joiner", () => expect(glyphs("می\u200cخ")).toHaveLength(3));
});

test.each([
  [`${DOOR} ${OAK} Schlage ${OAK}.`, [`${back(OAK)} ${back(DOOR)}`, `.${back(OAK)} Schlage`]],
  [`Oak door no ${DOOR} is 900`, ["Oak door no", `${back(DOOR)} is 900`]],
  [`${DOOR} Schlage 2100 mm`, [`Schlage ${back(DOOR)}`, "2100 mm"]],
])("each wrapped line of %s runs as its paragraph does", (text, lines) => {
  expect(wrapText(text, { height: 0.1 }, 0.92, typeface).map(shown)).toEqual(lines);
});
