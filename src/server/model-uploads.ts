import { type Readable, Transform } from "node:stream";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { isModel, MAX_INPUT_BYTES, MAX_MODEL_BYTES, MODEL_HEAD_BYTES } from "../service/input.js";
import { Refusal } from "../service/refusal.js";
import { orderBody } from "./api/schemas.js";
import { fileOf } from "./input.js";

const ORDER_LIMITS = `${MAX_INPUT_BYTES / 2 ** 20} MB, or ${MAX_MODEL_BYTES / 2 ** 20} MB for an IFC model`;

/** Each is held in memory until it has been read. */
const MOST_AT_ONCE = { large: 2, all: 32 };

/** Lets a route that takes an order file take a larger IFC model. Its hooks run once the caller is known. */
export function allowModels(app: FastifyInstance): void {
  const held = { large: 0, all: 0 };
  const hold = (kind: keyof typeof held, reply: FastifyReply) => {
    if (held[kind] >= MOST_AT_ONCE[kind] || reply.raw.closed) {
      return new Refusal("busy", "Other IFC models are being read. Nothing was stored: send this again shortly.");
    }
    held[kind]++;
    reply.raw.once("close", () => held[kind]--);
    return undefined;
  };

  const preParsing = async ({ headers }: FastifyRequest, reply: FastifyReply, body: Readable) => {
    const stated = Number(headers["content-length"]);
    if (stated > MAX_MODEL_BYTES) throw tooLarge();
    if (stated <= MAX_INPUT_BYTES) return body;
    return watch(body, (head) => (isModel(head) ? hold("large", reply) : tooLarge()));
  };
  const preHandler = async (request: FastifyRequest, reply: FastifyReply) => {
    const refusal = isModel(fileOf(request)) && hold("all", reply);
    if (refusal) throw refusal;
  };
  app.addHook("onRoute", (route) => {
    if (route.schema?.body === orderBody) Object.assign(route, { bodyLimit: MAX_MODEL_BYTES, preParsing, preHandler });
  });
}

/** Passes a body on, and asks `check` about its start once it is over the usual limit. */
function watch(body: Readable, check: (head: Buffer) => Error | undefined): Readable {
  const head = Buffer.alloc(MODEL_HEAD_BYTES);
  let length = 0;
  const watched = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      if (length < head.length) chunk.copy(head, length);
      const wasSmall = length <= MAX_INPUT_BYTES;
      length += chunk.length;
      if (length > MAX_MODEL_BYTES) done(tooLarge());
      else done(wasSmall && length > MAX_INPUT_BYTES ? check(head) : undefined, chunk);
    },
  });
  // The rest is let through unread, so that its sender gets to read the reason.
  watched.on("error", () => body.unpipe(watched).resume());
  body.on("error", (error) => watched.destroy(error));
  return body.pipe(watched);
}

function tooLarge(): Error {
  const message = `The request is over the limit of ${ORDER_LIMITS}. Send a smaller one.`;
  return Object.assign(new Error(message), { statusCode: 413 });
}
