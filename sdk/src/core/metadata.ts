/** The rate limit that has the least left. */
export interface RateLimitState {
  readonly limit: number;
  readonly remaining: number;
  /** When the window ends. */
  readonly reset: Date;
}

export interface Metadata {
  readonly status: number;
  readonly headers: Headers;
  readonly requestId: string | undefined;
  readonly rateLimit: RateLimitState | undefined;
}

/** A response's body, and what came with it. */
export interface CallResult<Data, Status extends number = number> extends Metadata {
  readonly status: Status;
  readonly data: Data;
}

export const readMetadata = ({ status, headers }: Pick<Response, "status" | "headers">): Metadata => {
  const figure = (name: string): number => Number(headers.get(`x-ratelimit-${name}`));
  return {
    status,
    headers,
    requestId: headers.get("x-request-id") ?? undefined,
    rateLimit: figure("limit")
      ? { limit: figure("limit"), remaining: figure("remaining"), reset: new Date(figure("reset") * 1000) }
      : undefined,
  };
};
