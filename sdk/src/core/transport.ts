import createTransport from "openapi-fetch";
import { ApiError, ConnectionError } from "./errors.js";
import { type CallResult, readMetadata } from "./metadata.js";
import type { Authorize, Message, Operation } from "./operation.js";
import type { ClientOptions } from "./options.js";
import { mayBeJson, readJson, typeOf } from "./readers.js";

/** One attempt: sends a message with fresh credentials, and reads the answer. */
export const exchange = async (
  operation: Operation,
  message: Message,
  authorize: readonly Authorize[],
  options: ClientOptions,
  signal: AbortSignal,
  redirectsLeft = 20,
): Promise<CallResult<unknown>> => {
  const sent = { ...message, url: new URL(message.url), headers: new Headers(message.headers) };
  for (const step of authorize) await step(sent);
  signal.throwIfAborted();

  // Only for what happens on the wire: what a hook throws is the caller's own error, and no reason to retry.
  const blame = (cause: unknown): never => {
    throw cause instanceof ApiError
      ? cause
      : new ConnectionError(`The connection to ${sent.url.origin} failed.`, { cause });
  };
  let response!: Response;
  let text: string | undefined;
  // Methods are checked against the spec by the generated signatures.
  const { error } = await createTransport<Untyped>().request(sent.method as "get", sent.url.href, {
    headers: sent.headers,
    body: sent.body,
    bodySerializer: (body: unknown) => body,
    parseAs: "stream",
    redirect: sent.follow ? "manual" : "follow",
    signal,
    async fetch(request: Request) {
      // Node's `Request` follows its signal only until it is collected, which may be while the body arrives.
      // This listener does nothing but keep it.
      signal.addEventListener("abort", () => request);
      await options.onRequest?.(request);
      // The async wrapper also catches a custom `fetch` that throws at once.
      response = await (async () => (options.fetch ?? fetch)(request))().catch(blame);
      await options.onResponse?.(response, request);
      if (response.ok) return response;
      // openapi-fetch parses any error that it can, which would make a number of the text `1.50`, so the text is kept.
      // It gets a copy to parse, under a status that may have a body, as 304 may not.
      text = await response.text().catch(blame);
      return new Response(text, { status: 400, headers: response.headers });
    },
  });

  const next = redirectsLeft && sent.follow?.(message, response);
  message.redirected ||= !!next || response.redirected;
  if (next) {
    // Credentials never go to another origin.
    return exchange(
      operation,
      next,
      next.url.origin === sent.url.origin ? authorize : [],
      options,
      signal,
      redirectsLeft - 1,
    );
  }
  if (!response.ok)
    throw new ApiError(
      response,
      // An object or a list counts as JSON under any media type.
      Object(error) === error || mayBeJson(typeOf(response)) ? error : text || error,
    );
  return {
    data: response.status === 204 ? undefined : await (operation.read ?? readJson)(response).catch(blame),
    ...readMetadata(response),
  };
};

/** Lets any path and body through openapi-fetch's types. */
type Untyped = Record<string, { get: { requestBody?: { content: { "*/*": unknown } }; responses: never } }>;
