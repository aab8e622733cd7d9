import createClient, { type Client } from "openapi-fetch";
import { ApiError } from "./errors.js";
import { buildMessage, locate } from "./message.js";
import type { Authorize, Message, Operation, Server } from "./operation.js";
import type { ClientOptions } from "./options.js";
import { withRetries } from "./retries.js";
import { exchange } from "./transport.js";

/** What we read of a call's options. The rest passes through to openapi-fetch. */
interface Init {
  readonly params?: Partial<Record<"path" | "query" | "header" | "cookie", object>>;
  readonly body?: unknown;
  readonly headers?: object;
  readonly baseUrl?: string;
  readonly bodySerializer?: unknown;
  readonly pathSerializer?: unknown;
  readonly querySerializer?: unknown;
  readonly parseAs?: string;
  readonly fetch?: ClientOptions["fetch"];
}

const METHODS = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];

/** Node's `Request` follows its signal only until it is collected, so each is kept as long as what it must end. */
const followers = new WeakMap<object, Request | Response>();

/** An openapi-fetch client that writes and sends its requests as the SDK does. `operations` are by `METHOD /path`. */
export function connectFetch<Paths extends object>(
  server: Server,
  operations: Readonly<Record<string, Operation>>,
  options: ClientOptions,
): Client<Paths> {
  const client = createClient<Paths>();
  // The caller's arguments are checked against `Paths` by the type that we return.
  const pass = client.request as (method: string, path: string, init: object) => Promise<unknown>;
  const request = async (name: string, path: string, init: Init = {}): Promise<unknown> => {
    const method = name.toUpperCase();
    const operation = operations[`${method} ${path}`] ?? { method, path };
    return pass(method, path, {
      ...init,
      ...written(server, operation, init, options),
      fetch: (each: Request) => send(operation, each, init, options),
    });
  };
  const methods = METHODS.map((name) => [name, (path: string, init?: Init) => request(name, path, init)]);
  return { ...client, request, ...Object.fromEntries(methods) };
}

/** The URL, headers and body as the spec wants them, where the call has no serializer of its own. */
function written(server: Server, operation: Operation, init: Init, client: ClientOptions): object {
  const { params = {}, body } = init;
  const baseUrl = init.baseUrl ?? client.baseUrl;
  const given = init.headers instanceof Headers ? [...init.headers] : Object.entries(init.headers ?? {});
  const encodes = !(init.bodySerializer || body instanceof FormData || body instanceof URLSearchParams);
  const message = buildMessage(
    server,
    operation,
    { ...params, cookies: params.cookie, body: encodes ? body : undefined },
    { ...client, baseUrl, headers: { ...Object.fromEntries(given), ...params.header } },
    client,
  );
  const { origin, pathname, search } = message.url;
  const takesForm = body instanceof URLSearchParams && !init.bodySerializer;
  return {
    baseUrl: locate(server, operation, baseUrl, "/").href,
    // Without `path`, openapi-fetch would not ask the serializer.
    params: { ...params, path: params.path ?? {} },
    pathSerializer: init.pathSerializer ?? (() => origin + pathname),
    querySerializer: init.querySerializer ?? (() => search),
    bodySerializer: init.bodySerializer ?? (() => (encodes ? message.body : body)),
    headers: {
      // As in openapi-fetch, `null` takes a header away.
      ...(takesForm && { "content-type": null }),
      ...Object.fromEntries([...message.headers, ...given.filter(([, value]) => value === null)]),
    },
  };
}

/** Sends a request with credentials and retries. As with `fetch`, a refusal is a response like any other. */
async function send(
  operation: Operation,
  request: Request,
  init: Init,
  client: ClientOptions,
): Promise<Response> {
  const { method, url, headers, signal, redirect } = request;
  const hasBody = init.body !== undefined || request.body;
  const message: Message = {
    method,
    url: new URL(url),
    headers,
    body: hasBody ? await request.blob() : undefined,
  };
  const credentials = operation.security
    ?.map((schemes) => schemes.map((scheme) => scheme(client)))
    .find((steps) => steps.every((step) => step !== undefined));
  const authorize = [...(credentials ?? []), ...(redirect === "follow" ? [] : [stayPut])];
  const streams = init.parseAs === "stream";
  const attempt: Operation = {
    ...operation,
    idempotencyKey: !!operation.idempotencyKey && headers.has("idempotency-key"),
    // Reading a copy puts the body under the timeout, and has a broken one sent for again.
    read: async (response) => (streams ? response.body : response.blob()),
  };

  let last = Response.error();
  const options: ClientOptions = {
    ...client,
    async fetch(sent) {
      const copy = withSettings(sent, request);
      followers.set(sent, copy);
      const response = await (init.fetch ?? client.fetch ?? fetch)(copy);
      if (response.body) followers.set(response.body, request);
      if (!response.ok) last = await kept(response);
      else last = streams ? response : response.clone();
      return response;
    },
  };
  await withRetries(attempt, message, { ...options, signal }, (controller) => {
    // The body of a stream is still to come when the attempt is over.
    if (streams) signal.addEventListener("abort", () => controller.abort(signal.reason));
    return exchange(attempt, message, authorize, options, controller.signal);
  }).catch((error: unknown) => {
    if (!(error instanceof ApiError)) throw error;
  });
  return last;
}

const stayPut: Authorize = async (message) => {
  delete message.follow;
};

/** An attempt's request, with what the call says of cookies, caching and the like. */
function withSettings(sent: Request, call: Request): Request {
  const { cache, credentials, integrity, keepalive, mode, referrer, referrerPolicy } = call;
  const redirect = call.redirect === "follow" ? sent.redirect : call.redirect;
  const settings = { cache, credentials, integrity, keepalive, mode, redirect, referrer, referrerPolicy };
  // openapi-fetch keeps options that `Request` does not know, such as Next.js's `next`, as properties.
  const own = Object.entries(call).filter(([name]) => !(name in sent));
  return Object.assign(new Request(sent, settings), Object.fromEntries(own));
}

/** A copy that stays readable when its attempt is aborted, as each failed one is. */
async function kept(response: Response): Promise<Response> {
  // A browser's hidden redirect has no status that a copy could have.
  if (response.status === 0) return response;
  const { url, redirected } = response;
  // Some versions of Node cancel a body when its clone is collected.
  const clone = response.clone();
  followers.set(response, clone);
  const bytes = await clone.arrayBuffer();
  const copy = new Response(bytes.byteLength > 0 ? bytes : null, response);
  return Object.defineProperties(copy, { url: { value: url }, redirected: { value: redirected } });
}
