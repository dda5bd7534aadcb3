import { LONGEST_STRING } from "./tags.js";

/**
 * For TEXT and ATTRIB. `%%%` also means a percent sign, but readers that lack it find `%%d` at the end of
 * `%%%%%%d` and draw a degree sign; they can make nothing false out of `%%037`.
 */
export function literalText(text: string): string {
  const escaped = oneLine(text)
    .replace(/%(?=[%⌀∅])/g, "%%037")
    .replace(/\\(?=[UM]\+)/gi, "\\U+005C");
  return withCadSigns(escaped);
}

/** For a dimension's text, which is MTEXT and where `<>` and `[]` stand for measurements. `{}` splits a code. */
export function literalDimensionText(text: string): string {
  const escaped = oneLine(text)
    .replace(/[\\{}]/g, "\\$&")
    .replace(/%(?=[%⌀∅])|<(?=>)|\[(?=\])|\\(?=[UM]\+)/gi, "$&{}");
  // CAD fills an empty text with the measurement, and takes one space to mean none.
  return withCadSigns(escaped) || " ";
}

/** The text in pieces that each fit one DXF string once escaped. */
export function splitToFit(text: string, escaped: (text: string) => string, room = LONGEST_STRING): string[] {
  if (escaped(text).length <= room) return [text];
  const pieces: string[] = [];
  let piece = "";
  for (const character of text) {
    if (escaped(piece + character).length > room) {
      pieces.push(piece);
      piece = "";
    }
    piece += character;
  }
  return [...pieces, piece];
}

/** Escapes a value that has only one string to live in. One too long for it ends in an ellipsis. */
export function shortenToFit(text: string, escaped: (text: string) => string): string {
  const whole = escaped(text);
  if (whole.length <= LONGEST_STRING) return whole;
  const [start = ""] = splitToFit(text, escaped, LONGEST_STRING - 1);
  return `${escaped(start)}…`;
}

/** Arial has no diameter sign, for which CAD has a code, and no fifths, sixths, sevenths, ninths or tenths. */
function withCadSigns(escaped: string): string {
  return escaped.replace(/[⌀∅]/g, "%%c").replace(/(\d?)([⅐-⅒⅕-⅚↉])/g, (_, whole: string, fraction: string) => {
    return `${whole && `${whole}-`}${fraction.normalize("NFKC").replace("⁄", "/")}`;
  });
}

/** A line break would end the value, and a caret starts a control character unless a space follows. */
function oneLine(text: string): string {
  return text.replace(/\r\n|[\p{Cc}\p{Zl}\p{Zp}]/gu, " ").replaceAll("^", "^ ");
}
