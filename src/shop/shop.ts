import { z } from "zod";
import { isRecord } from "../orders/fields/field.js";
import { PAPERS } from "../orders/fields/order-fields.js";
import { parseLength } from "../orders/length.js";
import { parseWith } from "../orders/parse-with.js";
import { designInInchesSchema } from "../orders/schema.js";
import { vocabularySchema } from "../orders/vocabulary.js";

/** On the sheets until the shop gives its name. */
export const UNNAMED_COMPANY = "Your Door Shop";

const DATE_FORMATS = ["MM/DD/YYYY", "DD/MM/YYYY", "DD.MM.YYYY", "YYYY-MM-DD"] as const;
const DAYS_ADVICE = "write a whole number of days from 1 to 90, or leave it out for no reminders";

/** Inches, or any spelling that an order takes: `1-3/4"`, `44 mm`. */
function inches(least: number, most: number) {
  return z
    .union([z.number(), z.string()], { error: 'write a length, such as 1.75, "1-3/4" or "44 mm"' })
    .transform((value, context) => {
      const parsed = parseLength(value, "in");
      if ("length" in parsed && parsed.length >= least && parsed.length <= most) return parsed.length;
      context.addIssue("problem" in parsed ? parsed.problem : `write a length from ${least} to ${most} in`);
      return z.NEVER;
    });
}

const text = z
  .string()
  .normalize()
  .trim()
  .min(1)
  .max(120)
  .regex(/^\P{Cc}*$/u, "write it on one line");
const partName = text.toLowerCase();
const faceName = partName.regex(/^[a-z\d][a-z\d_-]*$/, "name it in letters, digits and hyphens, such as shaker-2");
const clearance = inches(0, 1).default(1 / 8);

export const shopSchema = z.strictObject({
  company: text.default(UNNAMED_COMPANY),
  phone: text.optional(),
  fax: text.optional(),
  email: z
    .string()
    .trim()
    .pipe(z.email({ pattern: z.regexes.html5Email, error: "write one address, such as desk@example.com" }).max(254))
    .optional(),
  remindAfterDays: z.int(DAYS_ADVICE).min(1, DAYS_ADVICE).max(90, DAYS_ADVICE).optional(),
  country: z
    .string()
    .toUpperCase()
    .regex(/^[A-Z]{2}$/, "write a two-letter country code, such as US or GB")
    .default("US"),
  timeZone: z
    .string()
    .refine(isTimeZone, "write an IANA time zone, such as America/Chicago")
    .default(() => new Intl.DateTimeFormat().resolvedOptions().timeZone),
  dateFormat: z.enum(DATE_FORMATS).default("MM/DD/YYYY"),
  paper: z.string().toLowerCase().pipe(z.enum(PAPERS, "write letter or a4")).default("letter"),
  /** What the form and the Import page start with. An order that states none is in inches. */
  units: z.enum(["in", "mm"], "write in or mm").default("in"),
  defaults: z
    .strictObject({
      thickness: inches(0.25, 12).default(1.75),
      undercut: inches(0, 12).default(0.75),
      frame: partName.default("welded-steel"),
      style: partName.default("flush"),
    })
    .prefault({}),
  clearances: z.strictObject({ jamb: clearance, head: clearance, between: clearance }).prefault({}),
  hardwareHeights: z.record(partName, inches(1, 240)).default({}),
  /** Each is a style that an order can name. */
  faces: z.record(faceName, designInInchesSchema).default({}),
  /** Offered in the form. Each item is written as in an order. */
  hardwareSets: z.record(text.max(40), z.array(z.union([z.string(), z.record(z.string(), z.unknown())]))).default({}),
  fallbackFont: z.string().optional(),
  schedules: vocabularySchema.prefault({}),
});

/** The shop's settings, with every length in inches. */
export type Shop = z.infer<typeof shopSchema>;

/** As they are written. */
export type ShopSettings = z.input<typeof shopSchema>;

export function parseShop(settings: unknown): Shop {
  return parseWith(shopSchema, withoutBlanks(settings));
}

/** Tables of plain values. In the others, a blank may mean something. */
const PLAIN_TABLES = ["defaults", "clearances", "hardwareHeights"];

/** An empty or null setting is absent, as a field of an order is. */
export function withoutBlanks(settings: unknown): unknown {
  if (!isRecord(settings)) return settings;
  const filled = Object.entries(settings).filter(([, value]) =>
    typeof value === "string" ? value.trim() : value !== null,
  );
  return Object.fromEntries(
    filled.map(([name, value]) => [name, PLAIN_TABLES.includes(name) ? withoutBlanks(value) : value]),
  );
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en-US", { timeZone }));
  } catch {
    return false;
  }
}
