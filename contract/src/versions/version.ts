import type { OpenApiDocument } from "../model.js";

// biome-ignore lint/suspicious/noExplicitAny: without generated types, `unknown` would make every field an error
type Untyped = any;

/** What a handler of one version receives: the request's parts, and beside them `actor`, `db` and the rest. */
export interface VersionInput {
  readonly path: Record<string, unknown>;
  readonly query: Record<string, unknown>;
  readonly headers: Record<string, unknown>;
  readonly cookies: Record<string, unknown>;
  readonly body: unknown;
}

/** What a handler of one version returns. */
export interface VersionResult {
  readonly status: number;
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, unknown>>;
}

/** Translates between an operation and the one that continues it in the next newer version. Both may be async. */
export interface Adapter {
  /** The id of the newer operation, if it has neither this one's id nor its method and path. */
  readonly to?: string;
  /** Turns this version's input into the newer one's. */
  readonly request?: (input: Untyped) => Untyped;
  /** Turns the newer version's result, which may be an error, into this one's. `input` is in this version's terms. */
  readonly response?: (result: Untyped, input: Untyped) => Untyped;
}

/** An older contract that is still served. */
export interface Version {
  readonly spec: OpenApiDocument;
  /** By this contract's operation ids. An operation that did not break needs none. */
  readonly adapters?: Readonly<Record<string, Adapter | undefined>>;
  /** For the operations that the next newer version no longer has. */
  readonly handlers?: Readonly<Record<string, ((input: Untyped) => Untyped) | undefined>>;
  /** By event type: turns an event of the next newer version into this one's, or into `undefined` to send none. */
  readonly webhooks?: Readonly<Record<string, ((event: Untyped) => Untyped) | undefined>>;
}
