import type { Kysely } from "kysely";
import type { Actor } from "../../core/actor.js";
import { databaseUnavailable } from "../../core/api-error.js";
import type { Scope } from "../../core/scope.js";
import { kyselyOver } from "./kysely.js";
import { type Migrations, migrate } from "./migrate.js";
import { type DatabaseOptions, openPools, type Pools } from "./open-pools.js";
import type { ConnectionSource, Query } from "./pool.js";
import { explainOpenFailure } from "./postgres/explain-failure.js";
import { leasesFor } from "./request-leases.js";
import type { IsolationLevel } from "./savepoints.js";
import type { RuntimeTables } from "./tables.js";
import { bindTo } from "./tenants/binding.js";
import { boundConnection } from "./tenants/bound-connection.js";
import { prepareRowSecurity } from "./tenants/row-security.js";
import { createTransactions, type Mark, type Work } from "./transactions.js";

export type RuntimeDb = Kysely<RuntimeTables>;

export interface Database {
  /** Connects and migrates, once, and gives the names of the migrations that ran. The first query does it too. */
  open(): Promise<readonly string[]>;
  readonly isOpen: boolean;
  /** Whether anything has tried to open it. */
  readonly isWanted: boolean;
  /** Whether all queries take turns on one connection. */
  readonly isEmbedded: boolean;
  /** Joins the transaction that it is used in. */
  readonly db: RuntimeDb;
  /** Like `db`, for the application's work outside a request. With `rowSecurity` it is bound to nobody. */
  readonly shared: RuntimeDb;
  /** Like `db`, but outside a transaction it does not queue behind handlers. For short work. */
  readonly urgent: RuntimeDb;
  /** For the runtime's short queries. Never joins a transaction. */
  readonly system: RuntimeDb;
  /** The database as one request has it. `share` names whose part of the pool it uses, and `actor` whose rows. */
  of(scope: Scope, share: () => string | undefined, actor: () => Actor | undefined): RequestDatabase;
  /** Runs the whole of a request, which is one to `operation` if there is one. */
  within<T>(scope: Scope, operation: object | undefined, work: () => Promise<T>): Promise<T>;
  /** Runs `query` as the last thing before the surrounding transaction commits. */
  beforeCommit(query: Query): void;
  /** Runs `effect` once the surrounding transaction has committed, or now if there is none. */
  afterCommit(effect: () => void): void;
  /** Notes how far the surrounding transaction has come. */
  mark(): Mark;
  inTransaction(): boolean;
  /** As in `RequestDatabase`, for the request that it is called in. Needs `alwaysTrace`. */
  byHand(): RuntimeDb[];
  close(): Promise<void>;
}

/** Nothing that it starts outlasts the request's deadline. */
export interface RequestDatabase {
  /** Joins the request's own transactions, and no other. */
  db(): RuntimeDb;
  /** Its open transactions that `db` cannot join: of `startTransaction`, after `withPlugin`, or of a plain `begin`. */
  byHand(): RuntimeDb[];
  /** Commits if `work` resolves, and otherwise rolls back. Later queries are refused. `opening` goes with the begin. */
  transaction<T>(level: IsolationLevel, work: Work<RuntimeTables, T>, opening?: () => string): Promise<T>;
  /** Runs `effect` once the request's transaction has committed, or now if it has none. */
  afterCommit(effect: () => void): void;
}

export interface DatabaseSettings extends DatabaseOptions {
  readonly migrations?: Migrations;
  /** Whether to go through the process that holds the embedded database, rather than refuse. */
  readonly guest?: boolean;
  readonly rowSecurity?: boolean;
  /** Whether to know from the first request on whose work is whose. */
  readonly alwaysTrace?: boolean;
  readonly onOpen?: () => void;
}

export function createDatabase(settings: DatabaseSettings): Database {
  const transactions = createTransactions<RuntimeTables>({
    alwaysTrace: settings.rowSecurity || settings.alwaysTrace,
  });
  let opening: Promise<{ pools: Pools; applied: string[] }> | undefined;
  let isOpen = false;
  let isWanted = false;
  let closed = false;
  let bindingPrefix = "";

  async function openAndMigrate(): Promise<{ pools: Pools; applied: string[] }> {
    const pools = await openPools(settings, settings.guest ?? false);
    try {
      const applied = await migrate(pools.main, settings.migrations);
      if (settings.rowSecurity) bindingPrefix = await prepareRowSecurity(pools.main);
      isOpen = true;
      settings.onOpen?.();
      return { pools, applied };
    } catch (error) {
      await pools.end();
      throw error;
    }
  }

  function opened(): NonNullable<typeof opening> {
    if (closed) return Promise.reject(databaseUnavailable(new Error("The database is closed.")));
    isWanted = true;
    opening ??= openAndMigrate().catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    return opening;
  }

  const lazy = (which: "main" | "system"): ConnectionSource => ({
    connect: async (owner, wait) => (await opened()).pools[which].connect(owner, wait),
  });
  const main = lazy("main");
  const outsideRequests: ConnectionSource = { connect: () => main.connect("server") };
  const bound = (source: ConnectionSource, actor?: () => Actor | undefined): ConnectionSource => {
    if (!settings.rowSecurity) return source;
    return {
      async connect() {
        const binding = bindTo(actor?.());
        const connection = await source.connect();
        return boundConnection(connection, bindingPrefix + binding);
      },
    };
  };

  return {
    open: () =>
      opened().then(
        ({ applied }) => applied,
        (error: unknown) => Promise.reject(explainOpenFailure(error)),
      ),
    get isOpen() {
      return isOpen;
    },
    get isWanted() {
      return isWanted;
    },
    isEmbedded: !settings.databaseUrl || settings.databaseUrl === "memory:",
    db: transactions.kysely(outsideRequests),
    shared: transactions.shared(bound(outsideRequests)),
    urgent: transactions.kysely(lazy("system")),
    system: kyselyOver(lazy("system")),
    of(scope, share, actor) {
      const leases = bound(leasesFor(scope, main, share), actor);
      return {
        db: () => transactions.ownedBy(scope, leases),
        byHand: () => transactions.byHand(scope),
        transaction: (level, work, opening) =>
          transactions.run(leases, scope, { statement: `begin isolation level ${level}`, opening }, work),
        afterCommit: (effect) => transactions.afterCommit(effect, scope),
      };
    },
    within: transactions.within,
    beforeCommit: transactions.beforeCommit,
    afterCommit: transactions.afterCommit,
    mark: transactions.mark,
    inTransaction: transactions.isInside,
    byHand: transactions.byHand,
    async close() {
      closed = true;
      isOpen = false;
      await (await opening?.catch(() => undefined))?.pools.end();
    },
  };
}
