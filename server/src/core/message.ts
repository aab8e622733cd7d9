import type { IncomingHttpHeaders } from "node:http";
import type { Source } from "./source.js";

/** A body as it was sent, or what an earlier middleware such as `express.json()` made of it. */
export type RawBody = Buffer | { readonly parsed: unknown };

/** A request before any policy has seen it, whether it came over HTTP or as an MCP tool call. */
export interface RawRequest {
  /** Upper case. */
  readonly method: string;
  /** The path and query exactly as sent. */
  readonly url: string;
  /** @internal Where the platform has spelt `url` anew: how it may have been sent, with the same values. */
  readonly likelyUrls?: readonly string[];
  /** The path below the point where the API is mounted, not decoded. */
  readonly path: string;
  /** What follows the `?`, not decoded. */
  readonly query: string;
  readonly headers: IncomingHttpHeaders;
  /** The client's address, as far as `trustProxy` lets it be known. */
  readonly address: string;
  /** The host name that was asked for, in lower case and without a port. */
  readonly host: string;
  /** @internal The host that was asked for, with its port. */
  readonly authority: string;
  /** @internal The platform's own request, on which an application keeps its session. */
  readonly original?: unknown;
  /** @internal */
  readonly serverIsStopping?: boolean;
  /** Aborted when the client hangs up. */
  readonly signal: AbortSignal;
  /**
   * The body, still in its content encoding; an empty buffer if there is none. It is read once, so every call
   * gives the same answer. Rejects with `PAYLOAD_TOO_LARGE` past `limit` bytes.
   */
  readBody(limit: number): Promise<RawBody>;
  /** @internal Stops a read of the body that is under way, and drops what it has. */
  release?(): void;
}

/** Header names are lower case. */
export type ReplyHeaders = Record<string, string | string[]>;

/** A response, ready for the wire. */
export interface Reply {
  readonly status: number;
  readonly headers: ReplyHeaders;
  readonly body?: string | Uint8Array | Source;
}

export interface WholeReply extends Reply {
  readonly body?: string | Uint8Array;
}

export function isWhole(reply: Reply): reply is WholeReply {
  return typeof reply.body !== "object" || reply.body instanceof Uint8Array;
}

export function isBodiless(status: number): boolean {
  return status === 204 || status === 205 || status === 304;
}

/** What `Content-Length` must say. Where no body is sent, the reply's own stands for the one that would be. */
export function contentLengthOf({ status, headers, body }: WholeReply, method: string): string | undefined {
  if (body !== undefined) return String(Buffer.byteLength(body));
  if (status === 204) return undefined;
  return status === 304 || method === "HEAD" ? headers["content-length"]?.toString() : "0";
}

/** What a handler receives from the request: parsed, typed, and with defaults filled in. */
export interface RequestInput {
  readonly path: Record<string, unknown>;
  readonly query: Record<string, unknown>;
  readonly headers: Record<string, unknown>;
  readonly cookies: Record<string, unknown>;
  readonly body: unknown;
}

/** What a handler returns. */
export interface HandlerResult {
  readonly status: number;
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, unknown>> | Headers | ReadonlyMap<string, unknown>;
}

export function singleHeader({ headers }: RawRequest, name: string): string | undefined {
  const value = headers[name];
  return (Array.isArray(value) ? value.join(", ") : value) || undefined;
}

/** Splits a request target, which a client may also send in absolute form. */
export function splitTarget(target: string): { path: string; query: string } {
  const mark = target.indexOf("?");
  const path = mark < 0 ? target : target.slice(0, mark);
  return {
    path: path.startsWith("/") ? path : path.replace(/^https?:\/\/[^/]*/i, "") || "/",
    query: mark < 0 ? "" : target.slice(mark + 1),
  };
}

/** What stands in the URL before the route: the path at which Express has mounted the API. */
export function mountOf({ url }: RawRequest, route: string): string {
  const segments = splitTarget(url).path.split("/");
  const mount = segments.slice(0, 1 - route.split("/").length).join("/");
  // Two slashes would make it the name of another host.
  return mount.replace(/^[/\\]+/, "/").replace(/\/$/, "");
}
