import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { literalText } from "../../src/render/dxf/literal-text.js";
import { renderSvg } from "../../src/render/svg.js";
import { draw, orderOf, plot, typeface } from "../fixtures/draw.js";
import { wordsOf } from "../fixtures/read-sheet.js";

const sample = (name) => JSON.parse(readFileSync(`test/fixtures/misread/${name}.json`, "utf8"));

describe("signs and scripts", () => {
  test("the sample prints both diameter signs, and its Hebrew from the right", () => {
    const { sheets, warnings, order } = draw(sample("signs-and-scripts"));
    const [signs, hebrew] = order.doors[0].notes;
    const drawn = (text) => typeface.runs(text).map((run) => run.text);
    expect(warnings).toEqual([]);
    expect(drawn(signs).join("")).toBe(signs);
    expect(drawn(hebrew)).toEqual(["אלון", " ", "עץ", " x 2100 900 ", "דלת"]);
    // An SVG's viewer does its own ordering.
    const svg = renderSvg(sheets[0], plot("a.svg"));
    expect(svg.match(/(?<=direction="rtl" text-anchor="end"[^>]*>)[^<]+/g)).toEqual([hebrew]);
  });

  test("the trade's signs need no font of the shop's", () => {
    const signs = "⌀∅Ø±∓≤≥≠≈≅¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞′″°×℄⅊∠⊥⟂∥⌒⌴⌵↧△☐☑✓✗→№²³㎜（）";
    expect(typeface.missing(signs)).toEqual([]);
    expect(typeface.withStandIns("⌀⟂ 9㎜ 門")).toBe("⌀⊥ 9mm 門");
  });

  test("CAD gets its own code for a diameter, and in figures a fraction that Arial lacks", () => {
    expect(literalText("⌀2⅕ ∅⅚ ±⅛ 5%⌀ דלת 900")).toBe("%%c2-1/5 %%c5/6 ±⅛ 5%%037%%c דלת 900");
  });
});

describe("HTML in an order", () => {
  test.each(["<p>Oak</p>", "Oak &amp; ash", "a<br/>b", "<B>Oak</B>", "36&#34;", '<a href="x">', "caf&eacute;"])(
    "%s stays text, and only the shop is warned",
    (note) => {
      const { sheets, warnings } = draw(orderOf({ notes: [note] }));
      expect(warnings).toEqual([
        { code: "html-in-text", pointer: "/doors/0/notes/0", detail: expect.stringContaining("Send plain text") },
      ]);
      expect(wordsOf(sheets[0])).toContain(note);
      expect(wordsOf(sheets[0]).join()).not.toContain("HTML");
    },
  );

  test("is found in any printed field", () => {
    const order = orderOf({ details: { "A/B": "<p>" } }, { customer: { name: "A &amp; B" }, metadata: { a: "<p>" } });
    expect(draw(order).warnings.map(({ pointer }) => pointer)).toEqual(["/customer/name", "/doors/0/details/A~1B"]);
  });

  test("is not seen in plain text", () => {
    const notes = [
      "a < b",
      '<36" or >48"',
      "R&D; B&Q;",
      "nuts&bolts;",
      "Type <B>",
      "<sales@example.com>",
      "a<b and c>d",
    ];
    expect(draw(orderOf({ notes })).warnings).toEqual([]);
  });
});

test("the sample's leaf would hit its threshold", () => {
  expect(draw(sample("undercut-on-threshold")).warnings).toMatchObject([{ code: "undercut-threshold" }]);
});
