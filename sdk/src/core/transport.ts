import createTransport from "openapi-fetch";
import { ApiError, ConnectionError } from "./errors.js";
import { type CallResult, readMetadata } from "./metadata.js";
import type { Message, Operation } from "./operation.js";
import type { ClientOptions } from "./options.js";

const MAX_REDIRECTS = 20;

/** One attempt: sends a message with fresh credentials, and reads the answer. */
export async function exchange(
  operation: Operation,
  message: Message,
  authorize: readonly (((message: Message) => Promise<void>) | undefined)[],
  options: ClientOptions,
  signal: AbortSignal,
  redirects = 0,
): Promise<CallResult<unknown>> {
  const sent = { ...message, url: new URL(message.url), headers: new Headers(message.headers) };
  for (const step of authorize) await step?.(sent);
  signal.throwIfAborted();

  // What a hook throws is the caller's own error, and no reason to retry.
  let isOnWire = false;
  const blame = (cause: unknown): never => {
    throw isOnWire ? new ConnectionError(`The connection to ${sent.url.origin} failed.`, { cause }) : cause;
  };
  const { response, error } = await createTransport<Untyped>()
    // Methods are checked against the spec by the generated signatures.
    .request(sent.method as "get", sent.url.href, {
      headers: sent.headers,
      body: sent.body,
      bodySerializer: (body: unknown) => body,
      parseAs: "stream",
      redirect: sent.guarded ? "manual" : "follow",
      signal,
      async fetch(request: Request) {
        await options.onRequest?.(request);
        isOnWire = true;
        const response = await (options.fetch ?? fetch)(request);
        isOnWire = false;
        await options.onResponse?.(response, request);
        isOnWire = true;
        return response;
      },
    })
    .catch(blame);

  const { status, headers } = response;
  const location = headers.get("location");
  if (sent.guarded && location && /30[12378]/.test(`${status}`) && redirects < MAX_REDIRECTS) {
    const next = { ...message, url: new URL(location, sent.url), headers: new Headers(message.headers) };
    const isSameOrigin = next.url.origin === sent.url.origin;
    if (status < 303 ? next.method === "POST" : status === 303 && next.method !== "HEAD") {
      next.method = "GET";
      next.body = undefined;
      next.headers.delete("content-type");
    }
    if (!isSameOrigin) for (const name of ["authorization", "cookie"]) next.headers.delete(name);
    return exchange(operation, next, isSameOrigin ? authorize : [], options, signal, redirects + 1);
  }
  if (!response.ok) throw new ApiError(response, error);

  const result = (data: unknown): CallResult<unknown> => ({ data, ...readMetadata(response) });
  const asked = operation.read === "auto" ? null : sent.headers.get("accept");
  const type = asked?.includes("json") ? asked : (headers.get("content-type") ?? "text/");
  const read = operation.read === "auto" || !operation.read ? readerFor(type) : operation.read;
  if (status === 204 || sent.method === "HEAD") return result(undefined);
  if (read === "stream") return result(response.body);
  if (read === "blob") return result(await response.blob().catch(blame));
  const text = await response.text().catch(blame);
  if (read === "text") return result(text || (operation.read === "text" ? text : undefined));
  try {
    return result(text ? JSON.parse(text) : undefined);
  } catch {
    throw new ApiError(response, text);
  }
}

/** Lets any path and body through openapi-fetch's types. */
type Untyped = Record<string, { get: { requestBody?: { content: { "*/*": unknown } }; responses: never } }>;

function readerFor(mediaType: string): "json" | "text" | "blob" {
  if (/[/+]json\b/i.test(mediaType)) return "json";
  return /^text\/|[/+](xml|yaml)\b/i.test(mediaType) ? "text" : "blob";
}
