import { STATUS_CODES } from "node:http";
import { errorCodes, type FastifyReply, type FastifyRequest } from "fastify";
import { z } from "zod";
import type { Fault } from "../orders/faults.js";
import { type Explanation, explainError } from "../service/explain-error.js";

const RETRY_AFTER_SECONDS = 5;

const STATUS_FOR: Record<Explanation["reason"], number> = {
  unreadable: 400,
  unauthorized: 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  gone: 410,
  stale: 412,
  invalid: 422,
  "too-many": 429,
  busy: 503,
};

export const faultSchema = z.object({
  pointer: z.string().describe("A JSON Pointer into the body, or the name of a query parameter. Empty for the whole."),
  detail: z.string().describe("What is wrong, and what to write instead."),
  line: z.int().optional().describe("In a text file, from 1."),
  row: z.int().optional().describe("In a table, from 1."),
});

export const questionSchema = faultSchema
  .extend({
    field: z.string().describe("The field of the order or of its door line, such as `hand`."),
    door: z.string().optional().describe("The mark of the door line concerned."),
    given: z.string().optional().describe("What the file had there."),
    choices: z
      .array(z.union([z.string(), z.number(), z.boolean()]))
      .readonly()
      .optional()
      .describe("The possible answers, if few."),
    unbuildable: z.boolean().optional().describe("The door was understood, but cannot be built as it stands."),
  })
  .meta({ id: "Question" });

/** A fault in an order is a question too. */
const errorSchema = questionSchema.partial({ field: true });

export const problemSchema = z
  .object({ type: z.string(), title: z.string(), status: z.int(), detail: z.string(), errors: z.array(errorSchema) })
  .meta({ id: "Problem", description: "An RFC 9457 problem. `errors` lists every fault at once." });

export type Problem = z.infer<typeof problemSchema>;

export function problem(status: number, detail: string, errors: readonly Fault[] = [{ pointer: "", detail }]): Problem {
  return { type: "about:blank", title: STATUS_CODES[status] ?? "Error", status, detail, errors: [...errors] };
}

/** Explains any error to the caller, and logs those that the caller cannot mend. */
export function problemOf(error: unknown, request: FastifyRequest): Problem {
  const explained = explainError(error);
  if (explained) {
    const { reason, detail, faults, cause } = explained;
    if (cause) request.log.error({ err: cause, detail }, "request failed");
    return problem(STATUS_FOR[reason], detail, faults);
  }

  const status = error instanceof Error && "statusCode" in error ? Number(error.statusCode) : 500;
  if (error instanceof errorCodes.FST_ERR_CTP_BODY_TOO_LARGE) {
    const megabytes = request.routeOptions.bodyLimit / 2 ** 20;
    return problem(status, `The request is over the limit of ${Number(megabytes.toFixed(2))} MB. Send a smaller one.`);
  }
  if (error instanceof Error && status >= 400 && status < 500) return problem(status, error.message);

  request.log.error({ err: error }, "request failed");
  return problem(500, `Doorsheet failed. Its log has the cause, under the request id ${request.id}.`);
}

export function withProblemStatus(reply: FastifyReply, { status }: Problem): FastifyReply {
  if (status === 503) reply.header("retry-after", RETRY_AFTER_SECONDS);
  // Fastify would hang up on a body that is still arriving, and its sender would see a broken pipe, not the reason.
  if (status === 413 || status === 503) reply.removeHeader("connection");
  // The headers of a download that failed must not label its problem.
  return reply.code(status).removeHeader("content-disposition").removeHeader("etag");
}

export function sendProblem(reply: FastifyReply, body: Problem): FastifyReply {
  if (body.status === 401) reply.header("www-authenticate", "Bearer");
  return withProblemStatus(reply, body).type("application/problem+json").send(JSON.stringify(body));
}
