import type { IncomingMessage } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Operation, type ReadVersion, readContract } from "@specbound/contract";
import type { Kysely } from "kysely";
import { type Logger, pino } from "pino";
import type { Endpoint } from "../core/dispatcher.js";
import type { EventOf, Untyped } from "../core/handler.js";
import { checkOptions } from "../core/option-check.js";
import { type Activity, createActivity } from "../features/activity/activity.js";
import { withHealthChecks } from "../features/health/health.js";
import { mcpEndpoints } from "../features/mcp/endpoints.js";
import { createTelemetry, type Telemetry } from "../features/telemetry/telemetry.js";
import type { ListsVersions } from "../features/versions/adapter-types.js";
import { SWITCHED_OFF } from "../features/webhooks/switched-off.js";
import type { Webhooks } from "../features/webhooks/types.js";
import type { WebhookFeature } from "../features/webhooks/webhooks.js";
import type { FetchHandler } from "../hosts/fetch/fetch-handler.js";
import type { RequestHandler } from "../hosts/node/node-handler.js";
import { schemesInUse } from "../policies/auth/scheme-checks.js";
import type { Keys } from "../policies/keys/keys.js";
import { effectiveLimits, type Limits } from "../policies/rate-limit/limits.js";
import { checkDataLayer } from "../stores/database/data-layers/check-data-layer.js";
import { lend } from "../stores/database/data-layers/lent-pool.js";
import { type DatabaseOptions, hasDatabase, isEmbedded } from "../stores/database/open-pools.js";
import { halfIsolated } from "../stores/database/tenants/row-security.js";
import { API_OPTIONS, namesFrom } from "./api-option-checks.js";
import { type Hosted, onBothHosts } from "./both-hosts.js";
import { defaultLogger } from "./default-logger.js";
import type { ApiOptions, UntypedOperations } from "./options.js";
import { createService, type ServedContract, type Service, type ServiceSettings } from "./service.js";
import { assertEnforceable } from "./start-up-checks.js";
import { openStores, type Stores } from "./stores.js";

export interface Api<Tx = unknown, Event = Untyped> {
  /** For `app.use` in Express, or for `http.createServer`. */
  readonly handler: RequestHandler;
  /**
   * The same API for Hono, Next.js and tests without a port.
   *
   * @example
   * const response = await api.fetch(new Request("http://localhost/v1/orders"));
   */
  readonly fetch: FetchHandler;
  readonly keys: Keys;
  readonly limits: Limits;
  readonly webhooks: Webhooks<Event>;
  /** The handlers' database, for work outside a request. Inside an idempotent handler it joins the transaction. */
  readonly db: Kysely<Untyped>;
  /** The client of `dataLayer`, on the connections of `db`. Absent without that option. */
  readonly tx: Tx;
  /** Refuses new requests, waits for those under way, writes what is queued and closes the connections. */
  close(): Promise<void>;
}

/** What the parts of specbound that build on an `Api` need of it. */
export interface Internals {
  readonly stores: Stores;
  readonly service: Service;
  readonly settings: ServiceSettings;
  readonly versions: readonly ReadVersion[];
  readonly activity: Activity | undefined;
  /** Writes what requests have queued. */
  flush(): Promise<void>;
}

const internals = new WeakMap<Api, Internals>();

export function internalsOf(api: Api): Internals {
  const found = internals.get(api);
  if (!found) throw new TypeError("Pass the object that `await createApi(…)` gives.");
  return found;
}

function needsDatabase(operations: readonly Operation[], options: DatabaseOptions): boolean {
  const hasKeys = [...schemesInUse(operations)].some(
    ({ auth }) => auth === "api-key" || auth === "signed-request",
  );
  // A database that is there may hold limit overrides, but none is made just to look for them.
  const mayBeOverridden =
    operations.some(({ security, buckets }) => security.length > 0 && buckets.length > 0) &&
    hasDatabase(options);
  return hasKeys || mayBeOverridden || operations.some(({ idempotency }) => idempotency);
}

/** An unset `DATABASE_URL` looks like a working deployment, until the container is replaced. */
function warnIfEmbedded(options: DatabaseOptions, log: Logger): void {
  if (process.env.NODE_ENV !== "production" || !isEmbedded(options)) return;
  const holder = options.databaseUrl ? "this process" : "its folder";
  log.warn(
    `PRODUCTION IS RUNNING ON THE EMBEDDED DATABASE. Keys and all other data are lost with ${holder}, and no second process can share them. Set databaseUrl to a PostgreSQL server`,
  );
}

/**
 * Serves an OpenAPI document with the policies that it states. Rejects if any of them could not be enforced.
 *
 * @example
 * const api = await createApi({ spec, handlers, databaseUrl: process.env.DATABASE_URL });
 * app.use(api.handler);
 */
export async function createApi<
  Operations = UntypedOperations,
  Additions = unknown,
  const Some extends boolean = false,
  Tx = unknown,
  Listed = unknown,
>(
  options: ApiOptions<Operations, Additions, Some, Tx> & ListsVersions<Listed>,
): Promise<Api<NoInfer<Tx>, EventOf<Operations>>> {
  const warnings = checkOptions("createApi", options, API_OPTIONS);
  // The type parameters only tie the handlers to the spec; from here on they are looked up by name.
  const settings = { ...options, handlers: options.handlers ?? {} } as ServiceSettings;
  const contract = readContract(options.spec);
  const versioned = options.versions?.length ? await import("./versioned-service.js") : undefined;
  // Oldest first, and today's last.
  const versions = versioned?.readVersionsOf(contract, options.versions ?? [], settings) ?? [{ contract }];
  const contracts = versions.map((each) => each.contract);
  const operations = contracts.flatMap((each) => each.operations);
  warnings.push(...checkOptions("createApi", options, namesFrom(contracts)));
  assertEnforceable(contract, settings, versions.slice(0, -1));
  const { logger, now = Date.now } = options;
  const log = logger === false ? pino({ level: "silent" }) : (logger ?? defaultLogger());
  for (const warning of warnings) log.warn(warning);
  const onOpen = (): void => warnIfEmbedded(options, log);
  const alwaysTrace = Boolean(options.webhooks);
  const stores = await openStores(versioned?.catalogueOf(contract, contracts) ?? contract, {
    ...options,
    alwaysTrace,
    log,
    now,
    onOpen,
  });

  let closing: Promise<void> | undefined;
  let handler: Hosted<IncomingMessage>;
  let service: Service;
  let activity: Activity | undefined;
  let telemetry: Telemetry | undefined;
  let webhooks: WebhookFeature | undefined;
  try {
    if (options.webhooks) {
      const { createWebhooks } = await import("../features/webhooks/webhooks.js");
      const { stripUndeclared, encryptionKey } = options;
      const hasEncryptionKey = Boolean(encryptionKey?.length);
      webhooks = createWebhooks(versions, stores, { ...options.webhooks, stripUndeclared, hasEncryptionKey });
    }
    const older = contracts.slice(0, -1).map(({ version }) => version);
    activity = options.activity === false ? undefined : createActivity(stores, options.activity, older);
    telemetry = await createTelemetry({
      keyCache: stores.keyDirectory.stats,
      counters: stores.counters,
      activity,
      webhooks,
      hasVersions: older.length > 0,
    });
    const serving: ServiceSettings = {
      ...settings,
      endpoints: async (served) => [
        ...(await docsEndpoints(served, options)),
        ...mcpEndpoints(served, settings, log),
      ],
      outgoing: webhooks,
      around: telemetry.around,
      observers: activity ? [activity.observe] : [],
    };
    service = await (versioned?.createVersionedService(contract, versions, stores, serving) ??
      createService(contract, stores, serving));
    const respond = options.health
      ? withHealthChecks(service.respond, service, stores, () => closing !== undefined)
      : service.respond;
    handler = onBothHosts(respond, { trustProxy: options.trustProxy, log, flush });
    if (options.dataLayer) await checkDataLayer(options.dataLayer, stores.database, options.databaseUrl);
    if (options.migrations || options.rowSecurity || webhooks || needsDatabase(operations, options)) {
      await stores.database.open();
      await stores.changes.follow();
      const warning = await halfIsolated(stores.database.system, options.rowSecurity ?? false);
      if (warning) log.warn(warning);
    }
    if ([...schemesInUse(operations)].some(({ auth }) => auth === "api-key")) {
      await stores.keyDirectory.imported.follow();
    }
    webhooks?.start();
  } catch (error) {
    telemetry?.close();
    await stores.close();
    throw error;
  }

  async function flush(): Promise<void> {
    // The default logger writes on the next turn.
    await Promise.all([activity?.flush(), stores.background.flush(), nextTurn()]);
  }

  async function shutDown(): Promise<void> {
    await Promise.all([service.drain(), webhooks?.stop()]);
    await activity?.flush();
    telemetry?.close();
    await stores.close();
  }

  const api: Api<Tx> = {
    handler,
    fetch: handler.fetch,
    keys: stores.keys,
    limits: {
      ...stores.overrides,
      of: async (actor) => effectiveLimits(contract, await stores.allowanceOf(actor)),
    },
    webhooks: webhooks?.api ?? SWITCHED_OFF,
    db: stores.database.shared,
    // Without a data layer `Tx` is `unknown`.
    tx: options.dataLayer?.over(lend(stores.database.shared)) as Tx,
    close() {
      closing ??= shutDown();
      return closing;
    },
  };
  internals.set(api, { stores, service, settings, versions, activity, flush });
  return api;
}

async function docsEndpoints(
  service: ServedContract["service"],
  { docs, webhooks }: Pick<ApiOptions, "docs" | "webhooks">,
): Promise<Endpoint[]> {
  if (!docs) return [];
  const { referenceEndpoints } = await import("../features/reference/reference.js");
  return referenceEndpoints(service, docs === true ? {} : docs, Boolean(webhooks));
}
