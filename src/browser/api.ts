import { address, one } from "./dom.js";

export interface Fault {
  readonly pointer: string;
  readonly detail: string;
  readonly row?: number;
  readonly line?: number;
}

export type Reply<Body> = { ok: true; body: Body } | { ok: false; status: number; faults: Fault[] };

const NO_ANSWER = "Doorsheet did not answer. What you typed is still here: check the connection and try again.";
const PROXY_LIMIT = "The web server in front of Doorsheet refuses a file this large. Ask to have its limit raised.";

/** Never throws: a lost connection is a fault like any other. A file goes as it is, and anything else as JSON. */
export async function call<Body>(
  method: string,
  path: string,
  body: unknown,
  headers: Record<string, string> = {},
  keepalive = false,
): Promise<Reply<Body>> {
  try {
    const response = await fetch(address(path), {
      method,
      keepalive,
      headers: { ...usualHeaders(), ...headers },
      body: body instanceof Blob ? body : JSON.stringify(body),
    });
    const json = response.status === 204 ? {} : await response.json();
    return response.ok ? { ok: true, body: json } : { ok: false, status: response.status, faults: json.errors };
  } catch {
    return failure(0, NO_ANSWER);
  }
}

/** As `call`, but it tells how much of the file has gone, from 0 to 1, which `fetch` cannot. */
export function upload<Body>(path: string, file: Blob, onProgress: (share: number) => void): Promise<Reply<Body>> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", address(path));
    request.responseType = "json";
    for (const [name, value] of Object.entries(usualHeaders())) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.upload.onload = () => onProgress(1);
    request.onloadend = () => {
      const { status, response } = request;
      if (!response) resolve(failure(status, status === 413 ? PROXY_LIMIT : NO_ANSWER));
      else resolve(status < 300 ? { ok: true, body: response } : { ok: false, status, faults: response.errors });
    };
    request.send(file);
  });
}

export function failure(status: number, detail: string): Reply<never> {
  return { ok: false, status, faults: [{ pointer: "", detail }] };
}

function usualHeaders(): Record<string, string> {
  return { "content-type": "application/octet-stream", "x-csrf-token": one("[data-csrf]").dataset.csrf ?? "" };
}

export function orderPage(number: string): string {
  return `/orders/${encodeURIComponent(number)}`;
}

/** For an Idempotency-Key. `crypto.randomUUID` is missing where the page is served without TLS. */
export function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
