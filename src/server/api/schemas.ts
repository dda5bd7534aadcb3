import type { FastifyPluginAsyncZod } from "fastify-type-provider-zod";
import { z } from "zod";
import { orderInputSchema, orderSchema } from "../../orders/schema.js";
import type { Service } from "../../service/service.js";
import { faultSchema } from "../problem.js";

export type Routes = FastifyPluginAsyncZod<{ service: Service }>;

export const orderBody = orderInputSchema.meta({ id: "NewOrder" });
export const normalOrder = orderSchema.meta({ id: "Order" });

export const givenQuery = z.strictObject({
  number: z.string().optional().describe("The order's number. It replaces the file's own, with a warning."),
  customer: z.string().optional().describe("The customer's name. It replaces the file's own, with a warning."),
  units: z.enum(["in", "mm"]).optional().describe("The unit of bare numbers, and of the sheet."),
  leafSize: z
    .enum(["net", "nominal"])
    .optional()
    .describe("Whether a schedule's leaf sizes are the leaves' own, or the openings'."),
  encoding: z
    .string()
    .max(40)
    .optional()
    .describe("The code page of a file that is not Unicode, such as `windows-1250`."),
  modelSize: z
    .enum(["opening", "leaf", "unit", "rough"])
    .optional()
    .describe("What an IFC model's door sizes measure, as a door's `sizeIs` says it."),
  detail: z
    .union([z.string(), z.array(z.string())])
    .optional()
    .describe("The heading of a schedule's unused column, to print as a detail of each door. Repeat it for several."),
});

export const orderParams = z.object({
  number: z.string().describe("The order's number, percent-encoded. Letter case is ignored."),
});

export const revisionQuery = z
  .string()
  .optional()
  .describe("A letter, or `approved`, which gives 409 unless the latest revision is approved. Default: the latest.");

export const latestRevision = z.string().nullish().describe("If given, 409 unless it is the latest.");

export const sheetQuery = z.coerce
  .number()
  .int()
  .min(1)
  .optional()
  .describe("One sheet, from 1. A format that holds one sheet needs it when there are several.");

export function limitQuery(usual: number, most: number) {
  return z.coerce.number().int().min(1).max(most).default(usual).describe("The most items to give.");
}

export const timeSchema = z.string().meta({ format: "date-time" });

export const warningSchema = faultSchema
  .extend({
    code: z.string().describe("Stable, for programs: `fire-no-closer`."),
    door: z.string().optional().describe("The mark of the door line concerned."),
  })
  .meta({ id: "Warning" });

export const doorQuery = z
  .string()
  .optional()
  .describe(
    "A mark: just that door line, with the order's notes. With `revision=approved`, only it has to be approved.",
  );
