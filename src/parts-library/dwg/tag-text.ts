import type { CadObject, Color } from "@node-projects/acad-ts";

type Value = string | number | boolean | { x: number; y: number; z?: number } | null | undefined;

/** DXF tags as text, in the order of their group codes. A point takes three codes, and what is absent none. */
export function tags(values: Record<number, Value>): string {
  let text = "";
  for (const [code, value] of Object.entries(values)) text += tag(Number(code), value);
  return text;
}

export function tag(code: number, value: Value): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "object") return tag(code, value.x) + tag(code + 10, value.y) + tag(code + 20, value.z);
  return `${code}\n${typeof value === "string" ? value.replace(/[\r\n]/g, " ") : Number(value)}\n`;
}

export function each<Item>(items: Iterable<Item> | null | undefined, write: (item: Item) => string): string {
  return Array.from(items ?? [], (item) => write(item)).join("");
}

export function repeated(code: number, values: Iterable<Value>): string {
  return each(values, (value) => tag(code, value));
}

/** DXF writes a control character as a caret and a letter. */
export function lettering(text: string | null): string {
  return (text ?? "").replace(
    /[\^\t\n\r]/g,
    (it) => `^${it === "^" ? " " : String.fromCharCode(it.charCodeAt(0) + 64)}`,
  );
}

export function handleOf({ handle }: CadObject): string {
  return handle.toString(16).toUpperCase();
}

export function colorTags(color: Color, sign = 1): string {
  return color.isTrueColor
    ? tags({ 62: sign * color.getApproxIndex() || sign, 420: color.trueColor })
    : tag(62, sign * color.index);
}

/** AutoCAD's own extended data, which holds a font's weight and a dimension's changes to its style. */
export function extendedTags({ extendedData }: CadObject): string {
  const records = [...(extendedData ?? [])].find(([{ name }]) => name.toUpperCase() === "ACAD")?.[1].records;
  if (!records) return "";
  return (
    tag(1001, "ACAD") +
    each(records, ({ code, rawValue }) => {
      const value = typeof rawValue === "object" ? "" : (rawValue as Value);
      return tag(code, Number(code) === 1005 ? Number(value).toString(16) : value);
    })
  );
}
