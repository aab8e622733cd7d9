import type { Version } from "@specbound/contract";
import type { Logger } from "pino";
import type { HandlersFor, Spec, Untyped } from "../core/handler.js";
import type { Policy } from "../core/policy.js";
import type { ActivityOptions } from "../features/activity/activity.js";
import type { DocsOptions } from "../features/reference/reference.js";
import type { WebhookOptions } from "../features/webhooks/options.js";
import type { ResolveLimits } from "../policies/rate-limit/allowances.js";
import type { DataLayer } from "../stores/database/data-layers/data-layer.js";
import type { Migrations } from "../stores/database/migrate.js";
import type { DatabaseOptions } from "../stores/database/open-pools.js";
import type { ServingOptions } from "./service.js";
import type { RedisOptions } from "./stores.js";

// These two take what `number` and `unknown` take. TypeScript types an inline handler without parameters by them,
// before it has seen the spec, and keeps the literals of its result only where a literal is expected.
type AnyStatus = 200 | (number & NonNullable<unknown>);
type AnyValue =
  | ""
  | 0
  | boolean
  | readonly AnyValue[]
  | { readonly [key: string]: AnyValue }
  | NonNullable<unknown>
  | null
  | undefined;

/** The operations of a document that comes without generated types. */
export type UntypedOperations = Record<
  string,
  {
    input: { path: Untyped; query: Untyped; headers: Untyped; cookies: Untyped; body: Untyped };
    result: { status: AnyStatus; body?: AnyValue; headers?: Record<string, unknown> };
    public: false;
    extensions: string;
    event: Untyped;
  }
>;

export interface ApiOptions<
  Operations = UntypedOperations,
  Additions = unknown,
  Some extends boolean = false,
  Tx = unknown,
> extends ServingOptions,
    DatabaseOptions,
    RedisOptions {
  /** Any self-contained OpenAPI document. The one from the generated `server.ts` also types the handlers. */
  readonly spec: Spec<Operations> | object;
  /** One for each operation, by its id; by `"GET /path"` for an operation without one. */
  readonly handlers: NoInfer<
    Some extends true
      ? Partial<HandlersFor<Operations, Untyped, Additions, Tx>>
      : HandlersFor<Operations, Untyped, Additions, Tx>
  >;
  /** Leaves operations without a handler, unguarded, to the next middleware: for moving a service over bit by bit. */
  readonly partial?: Some;
  /** A policy for each extension in `x-specbound.extensions`. Its step runs after validation, where the extension stands. */
  readonly extensions?: { readonly [Name in keyof Additions]: Policy<Additions[Name]> };
  /** The application's Kysely migrations. They run at start, after the runtime's and under the same lock. */
  readonly migrations?: Migrations;
  /** `fromDrizzle(db)`, `fromPrisma(client)` or `fromPg(pool)`, on the database of `databaseUrl`. Handlers get it as `tx`. */
  readonly dataLayer?: DataLayer<Tx>;
  /** Binds handlers' queries to the actor, on the tables that a migration has passed to `isolateTenants`. */
  readonly rowSecurity?: boolean;
  /** Sends the events of the spec's `webhooks` to customers' endpoints. Needs `encryptionKey`. */
  readonly webhooks?: WebhookOptions;
  /** Older contracts that are still served, oldest first, each with its adapters to the next newer one. */
  readonly versions?: readonly Version[];
  readonly resolveLimits?: ResolveLimits;
  /** Serves `/openapi.json` and the reference page `/docs` under the base path, to anyone. */
  readonly docs?: boolean | DocsOptions;
  /** Answers `/livez` and `/readyz`, outside the base path. */
  readonly health?: boolean;
  /** The request log and usage counts, kept wherever the API has a database. `false` keeps neither. */
  readonly activity?: ActivityOptions | false;
  /** A pino logger, or `false` for silence. Default: JSON lines on standard output, at the level in `LOG_LEVEL`. */
  readonly logger?: Logger | false;
  /** The time in milliseconds, for tests. Default: `Date.now`. */
  readonly now?: () => number;
}
