import { AsyncLocalStorage } from "node:async_hooks";
import type { Kysely } from "kysely";
import { TransactingKysely } from "./kysely.js";
import type { ConnectionSource, Query, QueryResult } from "./pool.js";
import { savepointsOver } from "./savepoints.js";

/**
 * Code that runs inside a transaction does not wait for a second connection, which would deadlock the embedded
 * database and a full pool alike: it joins, and a transaction inside one is a savepoint. The async context says what
 * "inside" is. A queue can run one request's work in another's context, so a request joins only what it started.
 */
export interface Transactions<Tables> {
  /** Takes its connections from `source`, except inside a transaction. */
  kysely(source: ConnectionSource): Kysely<Tables>;
  /** The same, for the application: once it starts a transaction, `within` notes whose work is whose. */
  shared(source: ConnectionSource): Kysely<Tables>;
  /** The same, but it joins only the transactions of `owner`. From its first use `within` takes notes too. */
  ownedBy(owner: object, source: ConnectionSource): Kysely<Tables>;
  /**
   * Commits if `work` resolves and rolls back if it rejects. Afterwards its `db` refuses every query. Meanwhile all
   * that `owner` does joins it, in whatever context.
   */
  run<T>(source: ConnectionSource, owner: object, begin: Begin, work: Work<Tables, T>): Promise<T>;
  /** Runs the whole of `owner`'s work, outside any transaction whose context it was started in. */
  within<T>(owner: object, work: () => T): T;
  /** Runs `query` as the last thing before the surrounding transaction commits. */
  beforeCommit(query: Query): void;
  /** Runs `effect` once the surrounding transaction, or that of `owner`, has committed, or now if there is none. */
  afterCommit(effect: () => void, owner?: object): void;
  /** Notes how far the surrounding transaction has come. */
  mark(): Mark;
  isInside(): boolean;
  /** The open transactions that `owner`, or else the context's, has begun by hand at the depth that it is now at. */
  byHand(owner?: object): Kysely<Tables>[];
}

export interface Begin {
  readonly statement: string;
  /** Statements without parameters that go in the same write. */
  readonly opening?: string;
}

export interface Opened {
  /** What the opening statements gave. */
  readonly rows: QueryResult["rows"];
  /** Runs `query` in the commit's write, before those of `beforeCommit`. If it fails, nothing is committed. */
  withCommit(query: Query): void;
}

export type Work<Tables, T> = (db: Kysely<Tables>, opened: Opened) => Promise<T>;

export interface Mark {
  /** Whether the transaction has been given a statement since. */
  wasUsed(): boolean;
  /** Drops what has been left for the commit since, because its writes were undone. */
  rewind(): void;
}

interface Transaction extends ConnectionSource {
  readonly parent: Transaction | undefined;
  readonly owner: object | undefined;
  readonly lastQueries: Query[];
  readonly effects: (() => void)[];
  uses: number;
  state: "open" | "committed" | "ended";
}

interface Context {
  readonly owner: object | undefined;
  readonly transaction?: Transaction;
}

// How long after a rollback the work that it left running is still recognised, and refused.
const STRAGGLER_MS = 60_000;

// Work that is left running goes on outside after a commit, but must not write after a rollback.
function uncommitted(transaction: Transaction | undefined): Transaction | undefined {
  return transaction?.state === "committed" ? uncommitted(transaction.parent) : transaction;
}

function isWithin(inner: Transaction | undefined, outer: Transaction): inner is Transaction {
  return inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
}

/** With `alwaysTrace`, no request is ever in doubt whose a transaction is. */
export function createTransactions<Tables>(alwaysTrace = false): Transactions<Tables> {
  const ambient = new AsyncLocalStorage<Context>();
  const outermost = new WeakMap<object, Transaction>();
  const begunByHand = new WeakMap<object, Map<Kysely<Tables>, Transaction | undefined>>();
  const traced = new WeakSet<object>();
  // Before Node 24 the storage slows every promise in the process, so it is off while nothing needs it.
  let tracing = alwaysTrace;
  let users = 0;
  const leave = (): void => {
    if (--users === 0 && !tracing) ambient.disable();
  };

  const current = (): Transaction | undefined => uncommitted(ambient.getStore()?.transaction);

  function currentOf(owner: object): Transaction | undefined {
    const around = current();
    // A request from before the tracing began may itself have started the transaction that has no owner.
    const isOwn = around?.owner ? around.owner === owner : !traced.has(owner);
    return (isOwn ? around : undefined) ?? uncommitted(outermost.get(owner));
  }

  async function transact<T>(
    source: ConnectionSource,
    { owner, transaction: parent }: Context,
    { statement, opening }: Begin,
    work: (db: Kysely<Tables>, transaction: Transaction, rows: Opened["rows"]) => Promise<T>,
  ): Promise<T> {
    const connection = await (parent ?? source).connect();
    const turns = savepointsOver(connection, () => transaction.state === "open", parent !== undefined);
    const transaction: Transaction = {
      connect() {
        transaction.uses++;
        return turns.connect();
      },
      uses: 0,
      parent,
      owner: parent?.owner ?? owner,
      lastQueries: [],
      effects: [],
      state: "open",
    };
    const innermost = (): Context => {
      const inner = current();
      return { owner, transaction: isWithin(inner, transaction) ? inner : transaction };
    };
    let result: T;
    users++;
    try {
      const { rows } = await connection.query(statement, [], { behind: opening });
      // Awaited inside, since a data layer's query starts only then.
      result = await ambient.run(
        { owner: transaction.owner, transaction },
        async () => await work(kyselyFor(transaction, innermost, true), transaction, rows),
      );
      // Waits for a query or savepoint that `work` started and did not wait for.
      const last = await transaction.connect();
      transaction.state = "ended";
      last.release();
      const { command } = await connection.query("commit", [], {
        ahead: parent ? [] : transaction.lastQueries,
      });
      if (command === "ROLLBACK")
        throw new Error("A statement failed inside the transaction, so none of it was committed.");
      transaction.state = "committed";
    } catch (error) {
      transaction.state = "ended";
      await connection.query("rollback").catch(connection.abandon);
      throw error;
    } finally {
      connection.release();
      if (transaction.state === "committed") leave();
      else setTimeout(leave, STRAGGLER_MS).unref();
    }
    parent?.lastQueries.push(...transaction.lastQueries);
    if (parent) parent.effects.push(...transaction.effects);
    else for (const effect of transaction.effects) effect();
    return result;
  }

  function kyselyFor(
    source: ConnectionSource,
    context: () => Context,
    inTransaction = false,
    onBegin?: () => void,
  ): Kysely<Tables> {
    return new TransactingKysely<Tables>(
      { connect: () => (context().transaction ?? source).connect() },
      (begin, work) => {
        onBegin?.();
        return transact(source, context(), { statement: begin }, (db) => work(db));
      },
      (db) => {
        const { owner, transaction } = context();
        // In the application's own `db` the context may be another request's.
        if (!owner || onBegin) return () => {};
        const begun = begunByHand.get(owner) ?? new Map();
        begunByHand.set(owner, begun.set(db, transaction));
        return () => void begun.delete(db);
      },
      inTransaction,
    );
  }

  const here = (): Context => ({ owner: ambient.getStore()?.owner, transaction: current() });

  return {
    kysely: (source) => kyselyFor(source, here),
    shared: (source) =>
      kyselyFor(source, here, false, () => {
        tracing = true;
      }),
    ownedBy(owner, source) {
      // By the application's first transaction it would be too late for the requests that are under way.
      tracing = true;
      return kyselyFor(source, () => ({ owner, transaction: currentOf(owner) }));
    },
    run: (source, owner, begin, work) =>
      transact(source, { owner }, begin, (db, transaction, rows) => {
        outermost.set(owner, transaction);
        return work(db, { rows, withCommit: (query) => void transaction.lastQueries.unshift(query) });
      }),
    within(owner, work) {
      if (tracing) traced.add(owner);
      return tracing || ambient.getStore() ? ambient.run({ owner }, work) : work();
    },
    beforeCommit: (query) => void current()?.lastQueries.push(query),
    afterCommit(effect, owner) {
      const transaction = owner ? currentOf(owner) : current();
      if (transaction) transaction.effects.push(effect);
      else effect();
    },
    mark() {
      const transaction = current();
      const { uses, effects = [], lastQueries = [] } = transaction ?? {};
      const [effectCount, queryCount] = [effects.length, lastQueries.length];
      return {
        wasUsed: () => transaction?.uses !== uses,
        rewind() {
          effects.length = effectCount;
          lastQueries.length = queryCount;
        },
      };
    },
    isInside: () => current() !== undefined,
    byHand(owner = ambient.getStore()?.owner) {
      if (!owner) return [];
      const begun = [...(begunByHand.get(owner) ?? [])];
      return begun.flatMap(([db, around]) => (around === currentOf(owner) ? [db] : []));
    },
  };
}
