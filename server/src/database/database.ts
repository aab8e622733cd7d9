import { AsyncLocalStorage } from "node:async_hooks";
import type { Kysely } from "kysely";
import { kyselyOver, kyselyWithin, nestedIn } from "./kysely.js";
import { type Migrations, migrate } from "./migrate.js";
import { type DatabaseOptions, explainOpenFailure, openPools, type Pools } from "./open-pools.js";
import { type Connection, type ConnectionSource, databaseUnavailable, withTimeLimit } from "./pool.js";
import type { RuntimeTables } from "./tables.js";

export type RuntimeDb = Kysely<RuntimeTables>;

export interface Database {
  /** Connects and migrates, once, and gives the names of the migrations that ran. The first query does it too. */
  open(): Promise<readonly string[]>;
  readonly isOpen: boolean;
  /**
   * Inside `transaction` this joins the transaction, because waiting there for a second connection would
   * deadlock the embedded database and a full pool alike.
   */
  readonly db: RuntimeDb;
  /** Like `db`, but no query or transaction outlasts a request's deadline. */
  readonly forHandlers: RuntimeDb;
  /** For the runtime's short queries. Never joins a transaction. */
  readonly system: RuntimeDb;
  /** Commits if `work` resolves. Rolls back if it rejects or runs past `timeLimitMs`; later queries are refused. */
  transaction<T>(work: (db: RuntimeDb) => Promise<T>, timeLimitMs: number): Promise<T>;
  /** Runs `effect` once the surrounding `transaction` has committed, or now if there is none. */
  afterCommit(effect: () => void): void;
  close(): Promise<void>;
}

interface Transaction {
  readonly connection: Connection;
  readonly effects: (() => void)[];
  committed: boolean;
}

export interface DatabaseSettings extends DatabaseOptions {
  readonly migrations?: Migrations;
  readonly deadlineMs: number;
  /** Whether to go through the process that holds the embedded database, rather than refuse. */
  readonly guest?: boolean;
}

export function createDatabase(settings: DatabaseSettings): Database {
  const ambient = new AsyncLocalStorage<Transaction>();
  let opening: Promise<{ pools: Pools; applied: string[] }> | undefined;
  let isOpen = false;
  let closed = false;

  async function openAndMigrate(): Promise<{ pools: Pools; applied: string[] }> {
    const pools = await openPools(settings, settings.guest ?? false);
    try {
      const applied = await migrate(pools.main, settings.migrations);
      isOpen = true;
      return { pools, applied };
    } catch (error) {
      await pools.end();
      throw error;
    }
  }

  function opened(): NonNullable<typeof opening> {
    if (closed) return Promise.reject(databaseUnavailable(new Error("The database is closed.")));
    opening ??= openAndMigrate().catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    return opening;
  }

  const lazy = (which: "main" | "system"): ConnectionSource => ({
    connect: async () => (await opened()).pools[which].connect(),
  });
  const main = lazy("main");

  // Work that a handler leaves running goes on by itself after a commit, but must not write after a rollback.
  function current(): Transaction | undefined {
    const transaction = ambient.getStore();
    return transaction?.committed ? undefined : transaction;
  }

  function joining(pool: ConnectionSource): RuntimeDb {
    return kyselyOver({
      connect: async () => {
        const transaction = current();
        return transaction ? nestedIn(transaction.connection) : pool.connect();
      },
    });
  }

  return {
    open: () =>
      opened().then(
        ({ applied }) => applied,
        (error: unknown) => Promise.reject(explainOpenFailure(error)),
      ),
    get isOpen() {
      return isOpen;
    },
    db: joining(main),
    forHandlers: joining(withTimeLimit(main, settings.deadlineMs)),
    system: kyselyOver(lazy("system")),
    async transaction(work, timeLimitMs) {
      const connection = await withTimeLimit(main, timeLimitMs).connect();
      const transaction: Transaction = { connection, effects: [], committed: false };
      try {
        // A stricter default would hide from us the record that another request has just committed.
        await connection.query("begin isolation level read committed");
        const result = await ambient.run(transaction, () => work(kyselyWithin(connection)));
        await connection.query("commit");
        transaction.committed = true;
        return result;
      } catch (error) {
        await connection.query("rollback").catch(connection.abandon);
        throw error;
      } finally {
        connection.release();
        if (transaction.committed) for (const effect of transaction.effects) effect();
      }
    },
    afterCommit(effect) {
      const transaction = current();
      if (transaction) transaction.effects.push(effect);
      else effect();
    },
    async close() {
      closed = true;
      isOpen = false;
      await (await opening?.catch(() => undefined))?.pools.end();
    },
  };
}
