import { expect, test } from "vitest";
import { renderTiff } from "../../src/render/tiff.js";
import { draw, plot } from "../fixtures/draw.js";
import { print, save } from "./programs.js";
import { asStandardFax, sizesIn, variedOrder } from "./standard-fax.js";

test("tesseract reads the opening on 23 of 24 standard faxes, and never the same wrong size twice", {
  timeout: 600_000,
}, async () => {
  const unread = [];
  for (let n = 0; n < 24; n++) {
    const order = variedOrder(n);
    const page = save("page.png", await asStandardFax(renderTiff(draw(order).sheets.slice(0, 1), plot("drawing.tif"))));
    const text = print("env", "OMP_THREAD_LIMIT=1", "tesseract", page, "-", "--psm", "11", "--dpi", "200");
    const { feet, inches, millimetres } = sizesIn(text);
    const opening = `${order.doors[0].width} x ${order.doors[0].height}`;
    if (!(order.units === "mm" ? millimetres : [...feet, ...inches]).includes(opening)) unread.push(order.number);
    expect(
      feet.filter((size) => size !== opening && inches.includes(size)),
      order.number,
    ).toEqual([]);
  }
  expect(unread.length, unread.join(", ")).toBeLessThanOrEqual(1);
});
