import { asObject, asString } from "@specbound/contract";
import type { Logger } from "pino";
import { parseTrust, type TrustProxy } from "../../core/client-address.js";
import { describeError } from "../../core/describe-error.js";
import type { Responder } from "../../core/responder.js";
import { FetchOutlet } from "./fetch-outlet.js";
import { type Connection, FetchRequest } from "./fetch-request.js";

/** What a web `Request` does not carry. */
export interface FetchContext {
  /** The other end of the connection. `trustProxy` applies to it. */
  readonly address?: string | undefined;
  /** Keeps a process that would be frozen awake until the promise settles: the request's log entry is written by then. */
  readonly waitUntil?: ((promise: Promise<unknown>) => void) | undefined;
}

/** Answers a web `Request`. It needs no `this`, and takes whatever further arguments a framework passes. */
export interface FetchHandler {
  (request: Request, context?: FetchContext): Promise<Response>;
  (request: Request, ...further: unknown[]): Promise<Response>;
}

export interface FetchSettings {
  readonly trustProxy?: TrustProxy | undefined;
  readonly log: Logger;
  /** Writes what requests have queued. */
  readonly flush?: () => Promise<void>;
}

/** Our own `address`, or the socket where Hono's Node server or Deno passes that. */
function connectionOf(context: unknown): Connection {
  const { address, incoming, remoteAddr } = asObject(context);
  const { socket, url } = asObject(incoming);
  const { remoteAddress, server } = asObject(socket);
  const peer = asString(address) ?? asString(remoteAddress) ?? asString(asObject(remoteAddr).hostname) ?? "";
  const sentTarget = asString(url)?.startsWith("/") ? asString(url) : undefined;
  return { peer, sentTarget, server: asObject(server), incoming: asObject(incoming) };
}

function canWait(context: unknown): context is { waitUntil(promise: Promise<unknown>): void } {
  return typeof asObject(context).waitUntil === "function";
}

export function fetchHandler(respond: Responder, { trustProxy, log, flush }: FetchSettings): FetchHandler {
  const trust = parseTrust(trustProxy);
  let mustWarn = process.env.NODE_ENV === "production";
  const report = (error: unknown): void =>
    log.error({ error: describeError(error) }, "The request could not be finished");

  return (original: Request, ...further: unknown[]) =>
    new Promise((resolve, reject) => {
      if (typeof original?.url !== "string" || typeof original.headers?.get !== "function")
        throw new TypeError(
          "fetch takes a web Request, such as new Request(url, init). For Node's request, use the handler.",
        );
      const request = new FetchRequest(original, connectionOf(further[0]), trust);
      if (mustWarn && request.address === "") {
        mustWarn = false;
        log.warn(
          "Callers' addresses are unknown, so they share one count. Pass { address } to fetch, or set trustProxy",
        );
      }
      const responding = Promise.resolve(respond(request, new FetchOutlet(request, resolve), false));
      responding.catch(reject);
      try {
        // At once: some platforms take it only while the request is open.
        further.find(canWait)?.waitUntil(responding.then(flush).catch(report));
      } catch (error) {
        // The handler is running, so its caller must get the answer.
        log.error({ error: describeError(error) }, "waitUntil failed");
      }
    });
}
