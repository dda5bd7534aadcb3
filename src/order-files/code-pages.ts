// Nothing in a file names its code page, so each reading is judged by whether it makes words of some language.
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";

/** How a file's text beyond ASCII comes out in one encoding. */
export interface Reading {
  readonly encoding: string;
  /** The languages that use it. */
  readonly name: string;
  readonly text: string;
}

export const WESTERN = "windows-1252";

type Judge = (phrase: string, bytes: string) => boolean;

/** Symbols that stand within no word, letters of mixed case, and what no text holds. */
const GARBLED =
  /[\u0080-\u009f\ufffd\u2500-\u25a0]|\p{L}[¹³¼¾£¥¦¨¬¯¶¸¿¡¤§†‡‰ˆ˜‚ƒ]+\p{L}|[¹³]\p{Ll}{2}|\p{Ll}(?![\p{ASCII}Ø])\p{Lu}|(?!\p{ASCII})\p{L}(?<=\p{L}\p{Lu})\p{Ll}{2}/u;
const wordsOf = (phrase: string) => phrase.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

/** Each word keeps to one of these alphabets, and has no long run of accented letters. */
function latin(alphabets: string): Judge {
  const word = new RegExp(`^(?:${alphabets.replace(/\S+/g, "[a-z$&µ]*").replaceAll(" ", "|")})[ºª]?$`, "u");
  return (phrase) =>
    !/(?:(?![\p{ASCII}\p{Pd}\s…•·])(.)(?!\1)){4}/u.test(phrase) && wordsOf(phrase).every((each) => word.test(each));
}

/** Each word is in ASCII or wholly like this. */
function script(word: RegExp): Judge {
  return (phrase) => wordsOf(phrase).every((each) => /^[a-z]+$/.test(each) || word.test(each));
}

/** The bytes are ASCII, or these pairs, which are the script's common characters. */
function pairs(pair: RegExp): Judge {
  const whole = new RegExp(`^(?:[\\0-\\x7f]|${pair.source})*$`);
  return (_, bytes) => whole.test(bytes);
}

const westernLetters = latin("àâæçéèêëîïôœùûüÿ äöüßé áéíóúüñ áàâãçéêíóôõú àèéìíòóùúïüç åäöæøéüšž áðéíóúýþæö äöõüšž");
/** Turkish ş and ı come out as þ and ý, but where Icelandic never has them: `giriþ`, `kapýsý`. */
const western: Judge = (phrase, bytes) =>
  westernLetters(phrase, bytes) && !/\p{L}þ(?!\p{L})|\p{L}ý\p{L}*ý(?!\p{L})/iu.test(phrase);
const cyrillic = script(/^(?![ъьы])(?:[а-яёєіїґўђјљњћџ]{1,3}|(?=.*[аеёиоуыэюяєії])[а-яёєіїґўђјљњћџ]+)$/);

const CODE_PAGES: readonly (readonly [encoding: string, name: string, judge: Judge])[] = [
  [WESTERN, "Western European", western],
  ["windows-1250", "Central European", latin("ąćęłńóśźż áčďéěíňóřšťúůýžäľĺôŕ áéíóöőúüű ăâîşţ čćđšž äöüß")],
  ["windows-1251", "Cyrillic", cyrillic],
  ["windows-1253", "Greek", script(/^(?!.*ς.)(?!.*σ$)(?!(?:.*[άέήίόύώ]){2})[ά-ώ]+$/)],
  ["windows-1254", "Turkish", latin("âçğıîöşûü\u0307")],
  ["windows-1255", "Hebrew", script(/^(?!.*[ךםןףץ].)[א-ת]+$/)],
  ["windows-1256", "Arabic", script(/^(?!.*[ةى].)[ء-يپچژکگ]+$/)],
  ["windows-1257", "Baltic", latin("ąčęėįšųūž āčēģīķļņšūž äöõüšž")],
  ["gbk", "Simplified Chinese", pairs(/[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/)],
  ["big5", "Traditional Chinese", pairs(/[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/)],
  ["shift_jis", "Japanese", pairs(/[\x81-\x83\x88-\x98][\x40-\xfc]/)],
  ["euc-kr", "Korean", pairs(/[\xa1\xa3\xb0-\xc8][\xa1-\xfe]/)],
  ["macintosh", "Western European, from a Mac", western],
  ["cp850", "Western European, from DOS", western],
];

/** Enough to judge by, however large the file. */
const MOST_PHRASES = 200;
const SHOWN_CHARACTERS = 60;

/** Loaded only for a file that needs it. */
export const iconv = () => createRequire(import.meta.url)("iconv-lite") as typeof Iconv;

/** Every different reading, the likely ones first, and how many those are. */
export function readingsOf(buffer: Buffer): { readings: Reading[]; likely: number } {
  // None of these separators is ever the second byte of a character.
  const pieces = buffer.toString("latin1").split(/[\r\n\t",:;]+/);
  const phrases = [...new Set(pieces.filter((piece) => /\P{ASCII}/u.test(piece)))]
    .slice(0, MOST_PHRASES)
    .map((piece) => piece.replace(/^ +/, "").slice(0, 2000));
  const all = CODE_PAGES.map(([encoding, name, judge]) => {
    const read = phrases.map((bytes) => iconv().decode(Buffer.from(bytes, "latin1"), encoding));
    const isLikely = read.every((phrase, i) => !GARBLED.test(phrase) && judge(phrase, phrases[i] ?? ""));
    return { encoding, name, read, whole: read.join(), isLikely };
  }).sort((a, b) => Number(b.isLikely) - Number(a.isLikely));
  const different = all.filter(
    ({ whole }, i) => all.findIndex((each) => each.whole === whole) === i && (i === 0 || !whole.includes("\ufffd")),
  );
  return {
    readings: different.map(({ encoding, name, read }) => ({ encoding, name, text: sampleOf(read) })),
    likely: different.filter(({ isLikely }) => isLikely).length,
  };
}

/** The words beyond ASCII, since only they differ. */
function sampleOf(phrases: readonly string[]): string {
  const words = phrases.flatMap((phrase) => phrase.split(" ").filter((word) => /\P{ASCII}/u.test(word)));
  return [...new Set(words)].join(" ").slice(0, SHOWN_CHARACTERS);
}
