import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import type { FastifyInstance } from "fastify";
import { jsonSchemaTransform, jsonSchemaTransformObject } from "fastify-type-provider-zod";
import { version } from "../service/version.js";

type Json = Record<string, unknown>;

const ORDER_FILES = {
  "text/plain": "A MAKE.LSP data file.",
  "text/csv": "A door schedule, with commas or semicolons.",
  "text/tab-separated-values": "A door schedule.",
  "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": "A door schedule, as an Excel workbook.",
  "application/vnd.dbf": "A door schedule, as a dBASE table.",
  "application/x-step": "An IFC model (2X3, 4 or 4.3), plain or zipped.",
};

/** Call it before adding the routes that it should describe. */
export async function describeApi(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "Doorsheet",
        version: version(),
        description: "Turns a custom-door order into a drawing that the customer confirms.",
      },
      components: { securitySchemes: { key: { type: "http", scheme: "bearer", description: "An API key." } } },
    },
    transform: jsonSchemaTransform,
    transformObject: (document) => withOrderFiles(withoutUnusedSchemas(jsonSchemaTransformObject(document))),
  });
  await app.register(swaggerUi, {
    routePrefix: "/docs",
    // Relative, like the server below, so that the page and its "Try it out" work under a proxy's prefix.
    indexPrefix: ".",
    transformSpecification: (document) => ({ ...document, servers: [{ url: ".." }] }),
    theme: { title: "Doorsheet API" },
    uiConfig: { layout: "BaseLayout" },
    staticCSP:
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; frame-ancestors 'none'",
  });
  app.get("/openapi.json", { schema: { hide: true } }, async () => ({ ...app.swagger(), servers: [{ url: "." }] }));
}

/** Whatever takes an order as JSON takes it as any other order file. */
function withOrderFiles<Document extends Json>(document: Document): Document {
  const paths = document.paths as Record<string, Record<string, { requestBody?: { content: Json } & Json }>>;
  for (const { requestBody } of Object.values(paths).flatMap((path) => Object.values(path))) {
    if (!requestBody || !JSON.stringify(requestBody).includes("/schemas/NewOrder")) continue;
    requestBody.description =
      "An order file of up to 5 MB, or an IFC model of up to 128 MB. Its kind is told by its content, not its content type.";
    for (const [mediaType, description] of Object.entries(ORDER_FILES)) {
      requestBody.content[mediaType] = { schema: { type: "string", format: "binary", description } };
    }
  }
  return document;
}

/** The zod plugin writes each named schema twice, as input and as output, and most are only ever one. */
function withoutUnusedSchemas<Document extends Json>(document: Document): Document {
  const { schemas, ...components } = document.components as { schemas: Json };
  const used: Json = {};
  const follow = (value: unknown) => {
    for (const [, name = ""] of JSON.stringify(value).matchAll(/"#\/components\/schemas\/(\w+)"/g)) {
      if (name in used) continue;
      used[name] = schemas[name];
      follow(schemas[name]);
    }
  };
  follow(document.paths);
  return { ...document, components: { ...components, schemas: used } };
}
