import type { Operation } from "@specbound/contract";
import type { Kysely } from "kysely";
import type { Logger } from "pino";
import type { Actor } from "./actor.js";
import type { ApiError } from "./api-error.js";
import type { Credential } from "./credential.js";
import { describeError } from "./describe-error.js";
import type { Untyped } from "./handler.js";
import type { RawRequest, ReplyHeaders, RequestInput } from "./message.js";
import { requestIdOf } from "./request-id.js";
import { Scope } from "./scope.js";
import { Source, type Streamed } from "./source.js";

const NO_INPUT: RequestInput = Object.freeze({
  path: {},
  query: {},
  headers: {},
  cookies: {},
  body: undefined,
});

export interface CallSettings {
  dbOf(call: Call): Kysely<Untyped>;
  readonly log: Logger;
  readonly deadlineMs: number;
  /** The `info.version` of the contract that is served. */
  readonly version?: string;
}

/** One request on its way through an operation's steps. */
export class Call {
  readonly requestId: string;
  /** Go out with the response, whether that is the handler's or a refusal. Names are lower case. */
  readonly responseHeaders: ReplyHeaders;
  /** Set by sign-in, unless the caller is anonymous. */
  actor: Actor | undefined = undefined;
  /** Set by validation. */
  input: RequestInput = NO_INPUT;
  /** @internal */
  readonly startedAt: number = performance.now();
  /** @internal */
  forbidden: ApiError | undefined = undefined;
  /** @internal What `actor` was made from. */
  credentials: readonly Credential[] | undefined = undefined;
  /** @internal What the API's own extensions add to the handler's input. */
  additions: object | undefined = undefined;
  /** @internal */
  readonly scope: Scope;
  readonly #settings: CallSettings;
  #db: Kysely<Untyped> | undefined;
  #log: Logger | undefined;

  /** @internal */
  constructor(
    readonly request: RawRequest,
    /** @internal Absent if no operation matches. */
    readonly operation: Operation | undefined,
    /** @internal Not decoded. */
    readonly pathValues: Record<string, string>,
    settings: CallSettings,
    parent?: Call,
  ) {
    this.requestId = requestIdOf(request.headers);
    this.responseHeaders = { "x-request-id": this.requestId };
    this.#settings = settings;
    this.scope = new Scope(request, settings.deadlineMs, parent?.scope);
  }

  /** The `info.version` of the contract that the request is read and answered by. */
  get version(): string | undefined {
    return this.#settings.version;
  }

  /** @internal Whether validation has let the request through. */
  get hasInput(): boolean {
    return this.input !== NO_INPUT;
  }

  /** Not yet the transaction of an idempotent operation: that starts after the last step. */
  get db(): Kysely<Untyped> {
    this.#db ??= this.#settings.dbOf(this);
    return this.#db;
  }

  /** The API's logger, with the request id on every line. */
  get log(): Logger {
    this.#log ??= this.#settings.log.child({ requestId: this.requestId });
    return this.#log;
  }

  /** Aborted when the client hangs up, the deadline passes, or a streamed response is cut short. */
  get signal(): AbortSignal {
    return this.scope.signal;
  }

  /** @internal Makes a stream this request's own, to be closed however the request ends. */
  adopt(body: Streamed): Source {
    const source = new Source(body, (error) =>
      this.log.warn({ error: describeError(error, this) }, "A stream that was not sent to its end failed"),
    );
    this.scope.adopt(source);
    return source;
  }
}
