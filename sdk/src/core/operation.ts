import type { ClientOptions } from "./options.js";

/** The first argument of a method. */
export interface Params {
  readonly path?: object | undefined;
  readonly query?: object | undefined;
  readonly headers?: object | undefined;
  readonly cookies?: object | undefined;
  readonly body?: unknown;
}

/** A request that can be sent more than once. */
export interface Message {
  method: string;
  url: URL;
  headers: Headers;
  body?: string | Blob | undefined;
  /** Set for credentials that `fetch` would carry across a redirect to another origin. */
  guarded?: boolean;
}

/** A security scheme: what puts its credentials on a message, if the options hold them. */
export type Scheme = (options: ClientOptions) => ((message: Message) => Promise<void>) | undefined;

export type BodyEncoder = (body: unknown) => [contentType: string, payload: string | Blob];

/** An OpenAPI `style` and `explode`; `json` stands for a parameter with JSON `content`. */
export type Style = readonly [style: string, explode?: boolean];

export interface Server {
  readonly origin: string;
  readonly basePath: string;
}

/** What the generated code says about an operation. All that is usual is left out. */
export interface Operation {
  readonly method: string;
  readonly path: string;
  readonly server?: Server;
  /** Alternatives, each a list of schemes that go together. */
  readonly security?: readonly (readonly Scheme[])[];
  /** By group and name, such as `query.tags`. */
  readonly styles?: Readonly<Record<string, Style>>;
  /** Default: JSON. */
  readonly body?: BodyEncoder;
  /** Default: `application/json`. */
  readonly accept?: string;
  /** Default: JSON if that was asked for, else by the response's `Content-Type`. */
  readonly read?: "text" | "blob" | "stream" | "auto";
  /** Whether the server runs the operation once for each `Idempotency-Key`. */
  readonly idempotencyKey?: boolean;
}
