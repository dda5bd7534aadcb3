import { type JSONPath, printParseErrorCode, visit } from "jsonc-parser";
import { type Fault, InputError } from "../orders/faults.js";
import { isRecord, pointerStep } from "../orders/fields/field.js";
import { excerpt, quote } from "../orders/text.js";
import type { OrderFile } from "./order-file.js";

/** An order is five levels deep. The bound keeps the recursive reader within its stack. */
const DEEPEST_NESTING = 32;
const MOST_REPEATS_LISTED = 100;
/** Faults in a larger file have their pointers alone, so that it is still refused at once. */
const MOST_VALUES_PLACED = 20_000;

const SYNTAX_ADVICE: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'Put names and text in straight double quotes, and write an inch mark inside text as \\".',
  PropertyNameExpected: "Write a field's name in double quotes, or remove the comma before this.",
  ValueExpected: "Write a value, or remove the comma before this.",
  ColonExpected: "Put a colon after the field's name.",
  CommaExpected: 'Put a comma before this, or write an inch mark inside text as \\".',
  CloseBraceExpected: "Close the object with }.",
  CloseBracketExpected: "Close the list with ].",
  EndOfFileExpected: "Remove what follows the order: a file holds one.",
  InvalidCommentToken: "Remove the comment: JSON has none.",
  UnexpectedEndOfString: 'Close the text with a double quote on its line, and write an inch mark inside it as \\".',
  InvalidEscapeCharacter: "Write a backslash inside text as \\\\.",
  InvalidCharacter: "Write a tab inside text as \\t.",
};

export function readJsonFile(text: string): OrderFile {
  const { faults, values } = checkSyntax(text);
  const lineOf = values <= MOST_VALUES_PLACED && text.trim().includes("\n") ? lineFinder(text) : () => undefined;
  const whole: unknown = JSON.parse(text);
  const isReply = isOrderReply(whole);
  return {
    input: isReply ? whole.order : whole,
    faults,
    explained: [],
    warnings: [],
    sourceOf: (pointer) => ({ line: lineOf(isReply ? `/order${pointer}` : pointer) }),
  };
}

/** The API's whole reply about an order, which "Order as JSON" downloads, or an import's whole result. */
function isOrderReply(value: unknown): value is { order: unknown } {
  if (!isRecord(value) || !isRecord(value.order) || ("doors" in value && "customer" in value)) return false;
  return "revision" in value || "questions" in value;
}

/** Throws at broken JSON. Returns the fields given twice, of which `JSON.parse` would silently keep the last. */
function checkSyntax(text: string): { faults: Fault[]; values: number } {
  const repeats: Fault[] = [];
  let values = 0;
  const open: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number) => {
    values++;
    if (open.push(new Set()) <= DEEPEST_NESTING) return;
    const detail = `This is nested more than ${DEEPEST_NESTING} levels deep. Remove the extra brackets.`;
    throw new InputError("unreadable", [{ pointer: "", detail, line: line + 1 }]);
  };
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue: () => void values++,
      onObjectProperty(name, _offset, _length, line, _column, path) {
        if (open.at(-1)?.has(name) && repeats.length < MOST_REPEATS_LISTED) {
          const detail = `${quote(name)} is given twice. Keep the one you mean.`;
          repeats.push({ pointer: pointerTo([...path(), name]), detail, line: line + 1 });
        }
        open.at(-1)?.add(name);
      },
      onError(code, offset, length, line, column) {
        const place = length ? `at ${quote(text.slice(offset, offset + length))} (column ${column + 1})` : "at its end";
        const advice = SYNTAX_ADVICE[printParseErrorCode(code)] ?? "Correct the value there.";
        throw new InputError("unreadable", [
          { pointer: "", detail: `The JSON is broken ${place}. ${advice}`, line: line + 1 },
        ]);
      },
    },
    { disallowComments: true },
  );
  return { faults: repeats, values };
}

/** Reads the text again only when asked, since a good order never needs a line. */
function lineFinder(text: string): (pointer: string) => number | undefined {
  let lines: Map<string, number> | undefined;
  return (pointer) => {
    lines ??= linesOfValues(text);
    // A missing field has no line of its own, so it takes its object's.
    return lines.get(pointer) ?? lines.get(pointer.slice(0, pointer.lastIndexOf("/")));
  };
}

function linesOfValues(text: string): Map<string, number> {
  const lines = new Map<string, number>();
  const note = (_offset: number, _length: number, line: number, _column: number, path: () => JSONPath) => {
    lines.set(pointerTo(path()), line + 1);
  };
  visit(text, { onObjectBegin: note, onArrayBegin: note, onLiteralValue: (_value, ...place) => note(...place) });
  return lines;
}

function pointerTo(path: JSONPath): string {
  return path.map((step) => `/${pointerStep(excerpt(String(step)))}`).join("");
}
