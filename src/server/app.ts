import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from "fastify";
import { serializerCompiler } from "fastify-type-provider-zod";
import { z } from "zod";
import { MAX_INPUT_BYTES } from "../service/input.js";
import type { Service } from "../service/service.js";
import { api } from "./api/api.js";
import { assetRoutes } from "./assets.js";
import { closePromptly } from "./closing.js";
import { customerRoutes } from "./customer/routes.js";
import { readInput } from "./input.js";
import { addMetrics } from "./metrics.js";
import { allowModels } from "./model-uploads.js";
import { sendNotFound } from "./not-found.js";
import { describeApi } from "./openapi.js";
import { problem, problemOf, sendProblem } from "./problem.js";
import { limitRates } from "./rate-limit.js";
import { staffRoutes } from "./staff/routes.js";
import { makeRedirectsRelative } from "./sub-path.js";

/** For a request to arrive whole, in milliseconds. The largest IFC model takes this long at 4 Mbit/s. */
const REQUEST_TIMEOUT = 300_000;

/** Nothing runs or loads, unless a page sets a policy of its own. An SVG opened by itself falls under this. */
const SAFE_HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

export interface AppOptions {
  readonly log: FastifyBaseLogger;
  /** The proxies whose X-Forwarded-For is believed. */
  readonly trustProxy?: string[];
}

/** Builds the application without listening. */
export async function buildApp(service: Service, { log, trustProxy }: AppOptions): Promise<FastifyInstance> {
  const app = Fastify({
    loggerInstance: log,
    // Fastify's own lines hold the address, and some addresses hold tokens.
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy,
    bodyLimit: MAX_INPUT_BYTES,
    requestTimeout: REQUEST_TIMEOUT,
    // A request that is half read at SIGTERM is under way too.
    return503OnClosing: false,
    routerOptions: { maxParamLength: 2000 },
    frameworkErrors: (_error, request, reply) => {
      sendNotFound(
        request,
        reply,
        problem(400, "The address cannot be read. Percent-encode the order's number: % is %25."),
      );
    },
  });
  app.decorateRequest("caller");
  app.setSerializerCompiler(serializerCompiler);
  readInput(app);
  allowModels(app);
  closePromptly(app);
  makeRedirectsRelative(app);

  app.addHook("onRequest", async (_request, reply) => {
    reply.headers(SAFE_HEADERS);
  });
  app.addHook("onResponse", async ({ log, method, routeOptions, caller }, { statusCode, elapsedTime }) => {
    const line = { method, route: routeOptions.url, status: statusCode, ms: Math.round(elapsedTime) };
    log[line.route === "/health" ? "debug" : "info"]({ ...line, caller: caller?.name }, "request");
  });
  app.setErrorHandler((error, request, reply) => sendProblem(reply, problemOf(error, request)));
  app.setNotFoundHandler((request, reply) =>
    sendNotFound(
      request,
      reply,
      problem(404, "There is no such route: /docs lists them. In an order's number, write / as %2F."),
    ),
  );

  await addMetrics(app, service);
  await limitRates(app);
  await describeApi(app);
  app.get(
    "/health",
    {
      schema: {
        tags: ["Service"],
        operationId: "getHealth",
        summary: "Is it running?",
        response: { 200: z.object({ status: z.literal("ok") }) },
      },
    },
    async () => ({ status: "ok" }),
  );
  await app.register(api, { prefix: "/v1", service });
  await app.register(customerRoutes, { service });
  await app.register(staffRoutes, { service });
  await app.register(assetRoutes);
  return app;
}
