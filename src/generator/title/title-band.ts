import { type Box, widthOf } from "../../drawing/box.js";
import type { Shape } from "../../drawing/shapes.js";
import { BORDER, type Group, groupOf } from "../../drawing/sheet.js";
import { TITLE_BLOCK_PART } from "../../parts-library/title-tags.js";
import type { Context } from "../context.js";
import { COLUMNS } from "../layout/layout.js";
import { ruleAcross, ruleDown } from "../layout/lettering.js";
import { PENS } from "../layout/pens.js";
import { APPROVAL_HEIGHT, approvalBox } from "./approval-box.js";
import { CHECK_CELL, checkCode } from "./check-code.js";
import { titleCells } from "./title-cells.js";

const LEAST_APPROVAL_WIDTH = COLUMNS.elevation;

/** The foot of every sheet: the shop's title block, whatever its size, the approval box and the QR code. */
export interface TitleBand {
  /** The rest of the sheet. */
  readonly body: Box;
  readonly shapes: readonly Shape[];
  /** The same, as a sheet takes them. */
  readonly grouped: readonly (Shape | Group)[];
}

export function titleBand({ library, typeface, checkUrl }: Context): TitleBand {
  const { box } = titleCells(library.part(TITLE_BLOCK_PART, "fixed"), typeface);
  const beside = box.left >= LEAST_APPROVAL_WIDTH;
  // A title block that leaves no room beside it gets the approval box above it.
  const room = beside
    ? { left: 0, right: Math.min(box.left, BORDER.width), bottom: 0, top: Math.max(box.top, APPROVAL_HEIGHT) }
    : { left: 0, right: BORDER.width, bottom: box.top, top: box.top + APPROVAL_HEIGHT };
  const { approval, top, shapes } = checkUrl
    ? shareWithCode(room, checkUrl)
    : { approval: room, top: room.top, shapes: [] };
  const body = { left: 0, right: BORDER.width, bottom: top, top: BORDER.height };
  const edge = beside ? ruleDown(room.right, { ...room, top }) : ruleAcross(room, room.bottom);
  const lines = [ruleAcross(body, body.bottom, PENS.heavyRule), edge, ...approvalBox(approval, typeface)];
  return { body, shapes: [...lines, ...shapes], grouped: [groupOf(lines), ...shapes] };
}

/** The code goes at the right of the approval box, or above it where the two cannot stand side by side. */
function shareWithCode(room: Box, url: string): { approval: Box; top: number; shapes: Shape[] } {
  const left = room.right - CHECK_CELL.width;
  if (widthOf(room) - CHECK_CELL.width >= LEAST_APPROVAL_WIDTH) {
    const shapes = [ruleDown(left, room), ...checkCode(url, [left, room.bottom])];
    return { approval: { ...room, right: left }, top: room.top, shapes };
  }
  const approval = { ...room, top: room.bottom + APPROVAL_HEIGHT };
  const shapes = [ruleAcross(room, approval.top), ...checkCode(url, [left, approval.top])];
  return { approval, top: Math.max(room.top, approval.top + CHECK_CELL.height), shapes };
}
