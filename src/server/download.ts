import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import type { FastifyReply } from "fastify";
import { z } from "zod";
import type { LongDownload } from "../service/exports/formats.js";

/** For a route's `response` schema. */
export function fileResponse(description: string, ...mediaTypes: string[]) {
  const schema = z.any().meta({ type: "string", format: "binary" });
  return { description, content: Object.fromEntries(mediaTypes.map((type) => [type, { schema }])) };
}

/** A file with a `rest` is streamed, so its hash is not known in time. That of its start is a weak tag. */
export function sendDownload(reply: FastifyReply, { name, mediaType, bytes, rest }: LongDownload): FastifyReply {
  const hash = createHash("sha256").update(bytes).digest("hex");
  // The same address gives another file after a revision, so a cache must ask each time.
  reply.headers({ etag: `${rest ? "W/" : ""}"${hash}"`, "cache-control": "private, no-cache" });
  const { method, headers } = reply.request;
  if (method !== "POST" && entityTags(headers["if-none-match"])?.includes(hash)) return reply.code(304).send();
  nameDownload(reply, name, mediaType);
  if (!rest) return reply.send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  // Fastify would read a stream to its end for a HEAD.
  return reply.send(Readable.from(method === "HEAD" ? [] : joined(bytes, rest), { objectMode: false }));
}

async function* joined(start: Uint8Array, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield start;
  yield* rest;
}

/** What a browser can show, it shows. RFC 6266 gives the name twice: in ASCII, and in full. */
export function nameDownload(reply: FastifyReply, name: string, mediaType: string): FastifyReply {
  const shown = ["application/pdf", "image/svg+xml", "image/png"].includes(mediaType);
  const ascii = name.replace(/[^\w.-]/gu, "_");
  const full = ascii === name ? "" : `; filename*=UTF-8''${encodeURIComponent(name)}`;
  const disposition = `${shown ? "inline" : "attachment"}; filename="${ascii}"${full}`;
  return reply.type(mediaType).header("content-disposition", disposition);
}

/** The tags of an If-Match or If-None-Match header, without their quotes. Nothing stands for any tag. */
export function entityTags(header: string | undefined): string[] | undefined {
  if (header === undefined || header.trim() === "*") return undefined;
  return header.split(",").map((tag) => tag.trim().replace(/^(?:W\/)?"(.*)"$/, "$1"));
}
