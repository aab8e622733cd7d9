/** A secret, or a function that is asked for it before each attempt. */
type Secret = string | (() => string | Promise<string>);

export interface ClientOptions {
  /**
   * Where the API is, with its base path: `https://example.com/v1`, or `/api` in a browser. A bare origin gets
   * the spec's base path; end it with `/` to get none. Default: the spec's first server.
   */
  readonly baseUrl?: string | undefined;
  readonly apiKey?: string | undefined;
  /** An OAuth or internal token. */
  readonly accessToken?: Secret | undefined;
  /** Signs each attempt. The secret itself is never sent. */
  readonly signingKey?: { readonly id: string; readonly secret: string } | undefined;
  /** Secrets by the name of their security scheme. For HTTP Basic, give `user:password`. */
  readonly credentials?: Readonly<Record<string, Secret | undefined>> | undefined;
  /** Chooses the tenant, for a credential that belongs to several. */
  readonly tenant?: string | undefined;
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined;
  /** How often a failed attempt is repeated, where that is safe. Default: 2. */
  readonly maxRetries?: number | undefined;
  /**
   * Milliseconds for each attempt, reading the body included; 0 for no limit. Default: 60,000. Node's `fetch` itself
   * gives up after five minutes of silence, so a longer wait needs a `fetch` without that limit.
   */
  readonly timeout?: number | undefined;
  /** Default: the global `fetch`. */
  readonly fetch?: ((request: Request) => Promise<Response>) | undefined;
  /** Awaited before each attempt. It may change `request.headers`. */
  readonly onRequest?: ((request: Request) => unknown) | undefined;
  /** Awaited for each response, failed attempts too. To read the body, clone the response. */
  readonly onResponse?: ((response: Response, request: Request) => unknown) | undefined;
}

/** Options for one call. They override the client's; `headers` are added to the client's. */
export interface CallOptions extends ClientOptions {
  /** Default: a random key, where the operation takes one. Give your own to repeat a call after a restart. */
  readonly idempotencyKey?: string | undefined;
  /** Ends the call, also while it waits to retry. The call rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}
