import type { DxfRecord } from "./record.js";

/** All that matters of a colour when everything prints black. */
export type Tone = "dark" | "light" | "white";

/** The lightness, from 0 to 1, at which each tone begins. */
const LIGHT = 0.6;
const WHITE = 0.98;

const GREYS: Readonly<Record<number, number>> = { 8: 0.5, 9: 0.75, 252: 0.52, 253: 0.68, 254: 0.84, 255: 1 };
const ORDINARY_PEN = 7;
const BY_ALPHA = 0x2000000;

export function toneOf(record: DxfRecord): Tone {
  const index = Math.abs(record.number(62));
  const shade = record.has(420) ? trueLightness(record.number(420)) : indexLightness(index);
  // QCAD writes the ordinary pen with the white that it has on a dark screen.
  const lightness = index === ORDINARY_PEN && shade === 1 ? 0 : shade;
  const opacity = record.flag(440, BY_ALPHA) ? (record.number(440) & 0xff) / 0xff : 1;
  const onPaper = 1 - (1 - lightness) * opacity;
  return onPaper >= WHITE ? "white" : onPaper >= LIGHT ? "light" : "dark";
}

function trueLightness(rgb: number): number {
  return (299 * ((rgb >> 16) & 0xff) + 587 * ((rgb >> 8) & 0xff) + 114 * (rgb & 0xff)) / 255_000;
}

/**
 * Drafters pick the pure colours, yellow and white too, as pens that plot black. Only the greys and the
 * pastels (11, 21 ... 241) are meant as tints.
 */
function indexLightness(index: number): number {
  return GREYS[index] ?? (index > 10 && index < 250 && index % 10 === 1 ? 0.75 : 0);
}
