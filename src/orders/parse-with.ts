import { z } from "zod";
import { type Fault, InputError } from "./faults.js";
import { pointerStep } from "./fields/field.js";
import { suggestName } from "./nearest.js";
import { either, excerpt, quote } from "./text.js";

const MOST_FAULTS = 100;

const KINDS: Readonly<Record<string, string>> = {
  string: "text in double quotes",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list in [ ]",
  object: "an object in { }",
  record: "an object in { }",
};

/** Parses with a zod schema, or throws an `InputError` whose faults say what to write instead. */
export function parseWith<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, { error: advice });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.slice(0, MOST_FAULTS).flatMap((issue): Fault[] => {
    const pointer = issue.path.map((step) => `/${pointerStep(excerpt(String(step)))}`).join("");
    if (issue.code !== "unrecognized_keys") return [{ pointer, detail: issue.message }];
    return issue.keys.slice(0, MOST_FAULTS).map((name) => ({
      pointer: `${pointer}/${pointerStep(excerpt(name))}`,
      detail: `${quote(name)} is not known here. ${suggestName(name, namesAt(schema, issue.path))}`,
    }));
  });
  throw new InputError("invalid", faults);
}

function advice(issue: z.core.$ZodRawIssue): string | undefined {
  const opening = issue.input === undefined ? "This is required. " : "";
  switch (issue.code) {
    case "invalid_type":
      return `${opening}Write ${KINDS[issue.expected] ?? issue.expected}.`;
    case "invalid_value":
      return `${opening}Write ${either(issue.values.map((value) => quote(value)))}.`;
    case "too_small":
      return issue.minimum === 1 && issue.origin !== "number"
        ? "This is empty. Fill it in."
        : `Write at least ${issue.minimum}${unitOf(issue.origin)}.`;
    case "too_big":
      return `Write at most ${issue.maximum}${unitOf(issue.origin)}.`;
    default:
      return undefined;
  }
}

function unitOf(origin: string): string {
  return origin === "string" ? " characters" : origin === "array" ? " items" : "";
}

function namesAt(schema: unknown, path: readonly PropertyKey[]): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable || schema instanceof z.ZodPrefault)
    return namesAt(schema.unwrap(), path);
  if (!(schema instanceof z.ZodObject)) return [];
  const [step, ...rest] = path;
  return step === undefined ? Object.keys(schema.shape) : namesAt(schema.shape[String(step)], rest);
}
