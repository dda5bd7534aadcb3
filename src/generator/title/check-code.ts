import { encodeQR } from "qr";
import type { Point, Shape } from "../../drawing/shapes.js";
import { traceCells } from "../../drawing/trace.js";
import { LETTERING } from "../layout/layout.js";
import { centered, write } from "../layout/lettering.js";
import { PENS } from "../layout/pens.js";
import { APPROVAL_HEIGHT } from "./approval-box.js";

export const CHECK_CELL = { width: 1.5, height: APPROVAL_HEIGHT } as const;

const CAPTION = "Scan: is this print current?";
const CAPTION_BASELINE = 0.07;
/** The square that the code and its quiet zone fill, from the cell's foot. */
const SQUARE = { bottom: 0.16, side: 1.18 } as const;
/** Modules of white on every side, as the QR standard asks. */
const QUIET_ZONE = 4;
/** Past this many modules a side, a fax is better served by larger modules than by more error correction. */
const MOST_MODULES = 41;

/** The QR code and its caption, in a cell whose lower-left corner is given. */
export function checkCode(url: string, [left, bottom]: Point): Shape[] {
  const sturdy = modulesOf(url, "medium");
  const rows = sturdy.length <= MOST_MODULES ? sturdy : modulesOf(url, "low");
  const size = rows.length;
  const pitch = SQUARE.side / (size + 2 * QUIET_ZONE);
  const middle: Point = [left + CHECK_CELL.width / 2, bottom + SQUARE.bottom + SQUARE.side / 2];
  // Short numbers keep the stored sheet and the DXF small.
  const place = (center: number, modules: number) => Math.round((center + (modules - size / 2) * pitch) * 1e4) / 1e4;
  const loops = traceCells(rows.toReversed()).map((loop) =>
    loop.map(([x, y]): Point => [place(middle[0], x), place(middle[1], y)]),
  );
  return [
    { kind: "fill", pen: PENS.check, loops, shared: true },
    write(CAPTION, [middle[0], bottom + CAPTION_BASELINE], { pen: PENS.check, ...centered(LETTERING.caption) }),
  ];
}

/** Without the border, which the encoder will not leave out. */
function modulesOf(url: string, ecc: "medium" | "low"): boolean[][] {
  return encodeQR(url, "raw", { ecc, border: 1 })
    .slice(1, -1)
    .map((row) => row.slice(1, -1));
}
