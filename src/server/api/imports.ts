import { z } from "zod";
import { importOrderFile } from "../../service/orders/issue.js";
import { fileOf } from "../input.js";
import { questionSchema } from "../problem.js";
import { givenQuery, orderBody, type Routes, warningSchema } from "./schemas.js";

const importSchema = z
  .object({
    order: z
      .unknown()
      .meta({ type: "object" })
      .describe("The order so far, to be completed and sent to POST /v1/orders. With no questions, its normal form."),
    questions: z.array(questionSchema),
    warnings: z.array(warningSchema),
    unusedColumns: z.array(z.string()).optional().describe("The columns of a schedule that `detail` could take."),
    readings: z
      .array(z.object({ encoding: z.string(), name: z.string(), text: z.string() }))
      .optional()
      .describe("If the file is not Unicode: its text in each `encoding`, the likeliest first."),
  })
  .meta({ id: "Import" });

export const importRoutes: Routes = async (app, { service }) => {
  app.post(
    "/imports",
    {
      config: { file: true, permission: "read" },
      schema: {
        tags: ["Orders"],
        operationId: "importOrder",
        summary: "Read an order file, and ask what it does not say. Nothing is stored",
        querystring: givenQuery,
        body: orderBody,
        response: { 200: importSchema },
      },
    },
    (request) => importOrderFile(service, fileOf(request), request.query),
  );
};
