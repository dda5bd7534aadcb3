// The conditional formats of an Excel 97-2003 workbook, whose formulas are tokens in postfix order.
import type { Address } from "./address.js";
import { type Condition, comparison, isTrue } from "./strike-rule.js";

const TOKEN = { equal: 0x0b, unequal: 0x0e, text: 0x17, boolean: 0x1d, integer: 0x1e, cell: 0x44, offset: 0x4c };
const CELL_BYTES = 5;
const RULE = { onValue: 1, equal: 3, unequal: 4 };

/** A rule may set a number format and then a font, whose flags say what it changes and to what. */
export function isStrikingRule(rule: Buffer): boolean {
  const [hasFormat, hasFont] = [25, 26].map((bit) => (rule.readUInt32LE(6) >> bit) & 1);
  if (!hasFont) return false;
  const font = 12 + (hasFormat ? (rule.readUInt16LE(10) & 1 ? rule.readUInt16LE(12) : 2) : 0);
  return ((rule[font + 68] ?? 0) & ~(rule[font + 88] ?? 0) & 0x80) > 0;
}

export function conditionIn(rule: Buffer): Condition | undefined {
  if (rule.readUInt16LE(4) > 0) return undefined;
  const tokens = rule.subarray(rule.length - rule.readUInt16LE(2));
  if (rule[0] === RULE.onValue) {
    const value = constantOf(tokens);
    if (value === undefined || (rule[1] !== RULE.equal && rule[1] !== RULE.unequal)) return undefined;
    return { cellFor: (at) => at, holds: comparison(value, rule[1] === RULE.equal) };
  }
  const cellFor = referenceOf(tokens);
  if (cellFor && tokens.length === CELL_BYTES) return { cellFor, holds: isTrue };
  const [value, sign] = [constantOf(tokens.subarray(CELL_BYTES, -1)), tokens.at(-1)];
  if (!cellFor || value === undefined || (sign !== TOKEN.equal && sign !== TOKEN.unequal)) return undefined;
  return { cellFor, holds: comparison(value, sign === TOKEN.equal) };
}

function referenceOf(tokens: Buffer): Condition["cellFor"] | undefined {
  if (tokens.length < CELL_BYTES || (tokens[0] !== TOKEN.cell && tokens[0] !== TOKEN.offset)) return undefined;
  const [row, column, flags] = [tokens.readUInt16LE(1), tokens.readUInt8(3), tokens.readUInt8(4)];
  if (tokens[0] === TOKEN.cell && flags) return undefined;
  // An offset wraps round the sheet.
  return (at: Address) => ({
    row: (row + (flags & 0x80 ? at.row : 0)) & 0xffff,
    column: (column + (flags & 0x40 ? at.column : 0)) & 0xff,
  });
}

/** If the tokens are one constant and no more. */
function constantOf(tokens: Buffer): string | undefined {
  const [kind, first = 0, second = 0] = tokens;
  if (kind === TOKEN.boolean && tokens.length === 2) return first ? "TRUE" : "FALSE";
  if (kind === TOKEN.integer && tokens.length === 3) return String(tokens.readUInt16LE(1));
  if (kind !== TOKEN.text || tokens.length !== 3 + first * (second ? 2 : 1)) return undefined;
  return tokens.toString(second ? "utf16le" : "latin1", 3);
}
