import type { Kysely } from "kysely";
import type { Logger } from "pino";
import type { Actor } from "./actor.js";
import type { HandlerResult } from "./message.js";

/** Stands in where no types are given: tables without an interface, input without generated types. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would make every query and every field an error
export type Untyped = any;

/** What `specbound generate` knows about one operation. */
export interface OperationType {
  /** `{ path, query, headers, cookies, body }` */
  readonly input: object;
  /** A union of `{ status, body, headers }`. */
  readonly result: HandlerResult;
  /** Whether anonymous callers get in. */
  readonly public: boolean;
  /** A union of the names of the API's own extensions that stand on it, or `never`. */
  readonly extensions: string;
  /** The union of the events that the spec delivers. Absent if it has none. */
  readonly event?: unknown;
}

/** An OpenAPI document that carries the types of its operations, as generated in `server.ts`. */
export interface Spec<Operations> {
  readonly [key: string]: unknown;
  /** Never present: it only carries the type. */
  readonly "~operations"?: Operations;
}

/** What every handler receives beside the request's own parts. */
export interface HandlerContext<Tables = Untyped, Caller = Actor> {
  readonly actor: Caller;
  /** With `x-idempotency`, the transaction that also stores the response. */
  readonly db: Kysely<Tables>;
  /**
   * Runs `effect` once the surrounding transaction has committed, or now if there is none: never after a rollback or
   * for a replay. The response does not wait for it, and its failure is only logged.
   *
   * It is `(effect: () => unknown) => void` and always there, but an input that a test builds may leave it out.
   */
  readonly afterCommit?: Untyped;
  readonly requestId: string;
  readonly log: Logger;
  /** Aborted when the client hangs up, the deadline passes, or a streamed response is cut short. */
  readonly signal: AbortSignal;
}

interface HasTx<Tx> {
  /** The client of the `dataLayer` option, on the same connection and in the same transaction as `db`. */
  readonly tx: Tx;
}

// Without a data layer `Tx` is `unknown`, and the input has no `tx`. The first condition keeps it for `any`.
type WithTx<Tx> = 0 extends 1 & Tx ? HasTx<Tx> : unknown extends Tx ? Partial<HasTx<Tx>> : HasTx<Tx>;

interface HasEmit<Event> {
  /**
   * Queues a webhook for the actor's tenant and environment, in the surrounding transaction: it is sent if and only if
   * that commits. Gives its `webhook-id`. Needs the `webhooks` option.
   */
  readonly emit: (event: Event) => Promise<{ readonly id: string }>;
}

// An input that a test builds by hand needs `emit` only if the spec has events. Without generated types it may be
// both called and left out.
type WithEmit<Operation> = Operation extends { readonly event: infer Event }
  ? unknown extends Event
    ? { readonly emit?: Untyped }
    : HasEmit<Event>
  : unknown;

/** What `api.webhooks.emit` takes. */
export type EventOf<Operations> = [keyof Operations] extends [never]
  ? Untyped
  : Operations[keyof Operations] extends { readonly event: infer Event }
    ? Event
    : Untyped;

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** The handler of one operation. `Added` is what its extensions add to the input. */
export type Handler<Operation extends OperationType, Tables = Untyped, Added = unknown> = (
  input: Operation["input"] &
    HandlerContext<Tables, Operation["public"] extends false ? Actor : Actor | undefined> &
    WithEmit<Operation> &
    Added,
) => Operation["result"] | Promise<Operation["result"]>;

/** One handler for each operation. `Additions` maps an extension's name to what its policy adds to the input. */
export type HandlersFor<Operations, Tables = Untyped, Additions = unknown, Tx = unknown> = {
  readonly [Id in keyof Operations]: Operations[Id] extends OperationType
    ? Handler<
        Operations[Id],
        Tables,
        Intersection<Additions[Operations[Id]["extensions"] & keyof Additions]> & WithTx<Tx>
      >
    : never;
};
