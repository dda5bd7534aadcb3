import { z } from "zod";
import { FORMATS } from "../../service/exports/formats.js";
import {
  DWG_MEDIA_TYPE,
  findPart,
  listParts,
  MAX_PART_BYTES,
  partDownload,
  partPicture,
  uploadPart,
} from "../../service/parts/parts.js";
import { withdrawPart } from "../../service/parts/withdraw.js";
import { fileResponse, sendDownload } from "../download.js";
import { fileOf } from "../input.js";
import { type Routes, warningSchema } from "./schemas.js";

const tags = ["Parts"];
const params = z.object({ name: z.string().describe("The part's name. Letter case is ignored.") });

const part = z.object({
  name: z.string(),
  kind: z.enum(["fixed", "frame", "style", "hardware", "plan", "casing", "section"]),
  description: z.string(),
  view: z.enum(["sheet", "elevation", "plan", "section"]),
  source: z.string().describe("`shipped`, `shop` (the shop's folder) or `uploaded`."),
  format: z.enum(["dxf", "dwg"]).describe("The kind of file that its download is."),
  entry: z.record(z.string(), z.unknown()).describe("Its manifest entry, with the defaults filled in."),
});
const namedPart = part.meta({ id: "Part" });
const uploaded = part.extend({ warnings: z.array(warningSchema) }).meta({ id: "UploadedPart" });

export const partRoutes: Routes = async (app, { service }) => {
  app.get(
    "/parts",
    {
      schema: {
        tags,
        operationId: "listParts",
        summary: "List the parts library",
        response: { 200: z.object({ items: z.array(namedPart) }) },
      },
    },
    async () => ({ items: listParts(service) }),
  );

  const files = fileResponse(
    "The DXF or DWG, its picture or its entry.",
    FORMATS.dxf.mediaType,
    DWG_MEDIA_TYPE,
    FORMATS.svg.mediaType,
  );
  app.get(
    "/parts/:name",
    {
      schema: {
        tags,
        operationId: "getPart",
        summary: "Download a part's file, picture or entry",
        params,
        querystring: z.strictObject({
          format: z
            .enum(["dxf", "dwg", "svg", "json"])
            .default("dxf")
            .describe("`dxf` and `dwg` both give the part's own file, whichever it is."),
        }),
        response: { 200: { ...files, content: { ...files.content, "application/json": { schema: namedPart } } } },
      },
    },
    async ({ params, query: { format } }, reply) => {
      const found = findPart(service, params.name);
      if (format === "json") return found;
      if (format !== "svg") return sendDownload(reply, partDownload(service, found.name));
      const bytes = Buffer.from(await partPicture(service, found.name));
      return sendDownload(reply, { name: `${found.name}.svg`, mediaType: FORMATS.svg.mediaType, bytes });
    },
  );

  app.put(
    "/parts/:name",
    {
      bodyLimit: MAX_PART_BYTES,
      config: { file: true, permission: "administer" },
      schema: {
        tags,
        operationId: "putPart",
        summary: "Add or replace a part",
        description:
          "The body is the DXF or DWG. It is checked first, and used from the next drawing on. No revision changes.",
        params,
        querystring: z.strictObject({
          entry: z
            .string()
            .optional()
            .describe("Its manifest entry as JSON. It changes only the fields that it gives."),
        }),
        consumes: [FORMATS.dxf.mediaType, DWG_MEDIA_TYPE],
        body: z.any().meta({ type: "string", format: "binary" }),
        response: { 200: uploaded, 201: uploaded },
      },
    },
    async (request, reply) => {
      const upload = { name: request.params.name, dxf: fileOf(request), entryJson: request.query.entry };
      const { created, ...record } = await uploadPart(service, upload, request.caller.name);
      if (created) reply.header("location", `/v1/parts/${encodeURIComponent(record.name)}`);
      return reply.code(created ? 201 : 200).send(record);
    },
  );

  app.delete(
    "/parts/:name",
    {
      config: { permission: "administer" },
      schema: {
        tags,
        operationId: "withdrawPart",
        summary: "Withdraw an uploaded part",
        description: "The shop's or the shipped part of that name is used again. No revision changes.",
        params,
        response: { 204: z.null().describe("It is withdrawn.") },
      },
    },
    async ({ params, caller }, reply) => {
      await withdrawPart(service, params.name, caller.name);
      return reply.code(204).send(null);
    },
  );
};
