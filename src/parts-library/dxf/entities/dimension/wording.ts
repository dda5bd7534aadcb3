import type { DimensionStyle } from "../../dimension-style.js";

const [SCIENTIFIC, ENGINEERING, ARCHITECTURAL, FRACTIONAL] = [1, 3, 4, 5];
const [MINUTES, GRADS, RADIANS] = [1, 2, 3];
const [NO_LEADING_ZERO, NO_TRAILING_ZEROS] = [4, 8];
const MOST_PLACES = 8;

/** @param sign goes before it, unless the style has a prefix of its own */
export function lengthWords(measured: number, style: DimensionStyle, sign = ""): string {
  // A negative factor is for paper space only.
  const exact = measured * (style.lengthFactor > 0 ? style.lengthFactor : 1);
  const length = style.rounding > 0 ? Math.round(exact / style.rounding) * style.rounding : exact;
  const [prefix, suffix = ""] = style.pattern.includes("<>") ? style.pattern.split("<>") : ["", style.pattern];
  const written = (value: number, places = style.places) => lengthIn(value, places, style) + suffix;
  const alternate = decimal(exact * style.alternateFactor, style.alternatePlaces, 0, style);
  return (prefix || sign) + withTolerance(length, written, style) + (style.showsAlternate ? ` [${alternate}]` : "");
}

export function angleWords(angle: number, style: DimensionStyle): string {
  const written = (value: number, places = style.anglePlaces < 0 ? style.places : style.anglePlaces) => {
    const number = (it: number) => decimal(it, places, style.angleZeros * NO_LEADING_ZERO, style);
    if (style.angleUnit === GRADS) return `${number(value / 0.9)}g`;
    if (style.angleUnit === RADIANS) return `${number((value * Math.PI) / 180)}r`;
    if (style.angleUnit !== MINUTES || places === 0) return `${number(value)}°`;
    const seconds = places > 2 ? Math.round(value * 3600) : Math.round(value * 60) * 60;
    return `${Math.floor(seconds / 3600)}°${Math.floor(seconds / 60) % 60}'${places > 2 ? `${seconds % 60}"` : ""}`;
  };
  return withTolerance(angle, written, style);
}

function withTolerance(value: number, written: (value: number, places?: number) => string, style: DimensionStyle) {
  const { plus, minus, tolerancePlaces: places } = style;
  if (style.showsLimits) return `${written(value + plus, places)}/${written(value - minus, places)}`;
  if (!style.showsTolerance) return written(value);
  const signed = (by: number) => (by < 0 ? "-" : "+") + written(Math.abs(by), places);
  return (
    written(value) + (plus === minus ? `±${written(Math.abs(plus), places)}` : ` ${signed(plus)}/${signed(-minus)}`)
  );
}

function lengthIn(length: number, wanted: number, style: DimensionStyle): string {
  const { lengthUnit: unit, zeros } = style;
  const places = placesOf(wanted);
  if (unit === SCIENTIFIC)
    return length
      .toExponential(places)
      .toUpperCase()
      .replace(/(?<=[+-])\d$/, "0$&");
  if (unit === FRACTIONAL) return fraction(length, 2 ** places);
  if (unit !== ENGINEERING && unit !== ARCHITECTURAL) return decimal(length, places, zeros, style);
  const perInch = (unit === ARCHITECTURAL ? 2 : 10) ** places;
  const parts = Math.round(length * perInch);
  const [feet, inches] = [Math.floor(parts / (12 * perInch)), (parts % (12 * perInch)) / perInch];
  const rest = `${unit === ARCHITECTURAL ? fraction(inches, perInch) : decimal(inches, places, zeros, style)}"`;
  // The two lowest bits: 0 drops zero feet and zero inches, 1 neither, 2 the inches, 3 the feet.
  const rule = zeros & 3;
  if (feet === 0 && (rule === 0 || rule === 3)) return rest;
  if (inches === 0 && (rule === 0 || rule === 2)) return `${feet}'`;
  return `${feet}'-${/^\d+\//.test(rest) ? "0 " : ""}${rest}`;
}

function fraction(length: number, finest: number): string {
  const parts = Math.round(length * finest);
  const whole = Math.floor(parts / finest);
  let [over, under] = [parts % finest, finest];
  if (!(over > 0)) return String(whole);
  while (over % 2 === 0) [over, under] = [over / 2, under / 2];
  return `${whole ? `${whole} ` : ""}${over}/${under}`;
}

function decimal(value: number, places: number, zeros: number, { decimalMark }: DimensionStyle): string {
  // A half rounds up, though 1.005 is stored as a little less.
  let text = (value * (1 + 1e-12)).toFixed(placesOf(places));
  if (zeros & NO_TRAILING_ZEROS && text.includes(".")) text = text.replace(/\.?0*$/, "");
  if (zeros & NO_LEADING_ZERO) text = text.replace(/^0\./, ".");
  return decimalMark === ",".charCodeAt(0) ? text.replace(".", ",") : text;
}

function placesOf(wanted: number): number {
  return Math.min(MOST_PLACES, Math.max(0, Math.round(wanted)));
}
