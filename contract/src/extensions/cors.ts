export interface Cors {
  /** Exact origins, `https://*.example.com` for any subdomain, or `*`. */
  readonly origins: readonly string[];
  readonly credentials?: boolean;
  /** Request headers that pages may send, beyond the operation's own and those that are always allowed. */
  readonly headers?: readonly string[];
  /** Seconds for which a browser may keep a preflight's answer. */
  readonly maxAge?: number;
}

const ALWAYS_ALLOWED = [
  // Clients send their token to public operations too.
  "authorization",
  "content-type",
  "content-encoding",
  "last-event-id",
  "api-version",
  "x-request-id",
  "x-tenant-id",
  "mcp-protocol-version",
  "mcp-method",
  "mcp-name",
  // A page's tracing adds these to every call: W3C, Sentry, Zipkin, X-Ray and Datadog.
  "traceparent",
  "tracestate",
  "baggage",
  "sentry-trace",
  "b3",
  "x-b3-traceid",
  "x-b3-spanid",
  "x-b3-parentspanid",
  "x-b3-sampled",
  "x-b3-flags",
  "x-amzn-trace-id",
  "x-datadog-trace-id",
  "x-datadog-parent-id",
  "x-datadog-origin",
  "x-datadog-sampling-priority",
];

/** The request headers that a listed origin may send to any operation, in lower case. */
export function corsRequestHeaders({ headers = [] }: Cors): string[] {
  return [...new Set([...ALWAYS_ALLOWED, ...headers.map((name) => name.toLowerCase())])];
}
