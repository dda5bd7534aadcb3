import { z } from "zod";
import { statusSchema } from "../../orders/status.js";
import { doorSummarySchema } from "../../service/exports/door-list.js";
import { billOf, doorsOf, modelOf } from "../../service/exports/engineering.js";
import { FORMATS, ZIP_TYPE } from "../../service/exports/formats.js";
import { packageOf } from "../../service/exports/package.js";
import { findRevision } from "../../service/orders/find.js";
import { fileResponse, sendDownload } from "../download.js";
import { doorQuery, orderParams, type Routes, revisionQuery } from "./schemas.js";

const schema = { tags: ["Drawings"], params: orderParams, querystring: z.strictObject({ revision: revisionQuery }) };
const doorSchema = { ...schema, querystring: schema.querystring.extend({ door: doorQuery }) };

export const engineeringRoutes: Routes = async (app, { service }) => {
  app.get(
    "/orders/:number/drawing.zip",
    {
      schema: {
        ...doorSchema,
        operationId: "getDrawingZip",
        summary: "Download the PDF, each sheet's DXF and script, the order, the takeoff and any approval",
        response: {
          200: fileResponse(
            "The file. Up to 20 sheets, its ETag is its SHA-256. A longer one is sent as it is made, with a weak ETag.",
            ZIP_TYPE,
          ),
        },
      },
    },
    async ({ params, query }, reply) =>
      sendDownload(
        reply,
        await packageOf(service, findRevision(service, params.number, query.revision, query.door), query.door),
      ),
  );

  app.get(
    "/orders/:number/doors",
    {
      schema: {
        ...schema,
        tags: ["Orders"],
        operationId: "listDoors",
        summary: "List the doors as they were decided, with their sizes in the order's units",
        response: {
          200: z.object({
            items: z.array(
              doorSummarySchema
                .extend({
                  status: statusSchema,
                  built: z.boolean(),
                  approvedRevision: z.string().optional().describe("The revision on which it was approved."),
                  noteHeld: z.boolean().optional(),
                })
                .meta({ id: "Door" }),
            ),
          }),
        },
      },
    },
    async ({ params, query }) => ({
      items: await doorsOf(service, findRevision(service, params.number, query.revision)),
    }),
  );

  app.get(
    "/orders/:number/model.dxf",
    {
      schema: {
        ...schema,
        operationId: "getModel",
        summary: "Download one door line in 3D, at full size",
        querystring: schema.querystring.extend({
          door: z.string().optional().describe("The door line's mark. It is needed when there are several."),
        }),
        response: { 200: fileResponse("The file; 409 for a line that has no size.", FORMATS.dxf.mediaType) },
      },
    },
    async ({ params, query }, reply) =>
      sendDownload(
        reply,
        await modelOf(service, findRevision(service, params.number, query.revision, query.door), query.door),
      ),
  );

  app.get(
    "/orders/:number/takeoff.csv",
    {
      schema: {
        ...doorSchema,
        operationId: "getBillOfMaterials",
        summary: "Download the order's bill of materials",
        response: { 200: fileResponse("The default takeoff of this revision.", "text/csv") },
      },
    },
    async ({ params, query }, reply) =>
      sendDownload(
        reply,
        await billOf(service, findRevision(service, params.number, query.revision, query.door), query.door),
      ),
  );
};
