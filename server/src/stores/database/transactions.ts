import type { Kysely } from "kysely";
import { databaseUnavailable } from "../../core/api-error.js";
import { createByHand } from "./by-hand.js";
import { TransactingKysely } from "./kysely.js";
import type { ConnectionSource, Query, QueryResult } from "./pool.js";
import { savepointsOver } from "./savepoints.js";
import { createTracing } from "./tracing.js";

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
  within<T>(owner: object, kind: object | undefined, work: () => Promise<T>): Promise<T>;
  /** Runs `query` as the last thing before the surrounding transaction commits. */
  beforeCommit(query: Query): void;
  /** Runs `effect` once the surrounding transaction, or that of `owner`, has committed, or now if there is none. */
  afterCommit(effect: () => void, owner?: object): void;
  /** Notes how far the surrounding transaction has come. */
  mark(): Mark;
  isInside(): boolean;
  /** The open transactions that `owner`, or else the context's, has begun by hand at its depth. Throws if one cannot be joined. */
  byHand(owner?: object): Kysely<Tables>[];
}

export interface Begin {
  readonly statement: string;
  /** Statements without parameters that go in the same write. Called once there is a connection. */
  readonly opening?: () => string;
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

// No literal: V8 would learn to make those in the old generation, where each keeps its request until a full collection.
class RequestContext implements Context {
  constructor(readonly owner: object) {}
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

const IN_DOUBT =
  "This request's db was used inside a transaction of api.db that may be another request's. Begin the transaction " +
  "on the handler's db. From now on this process can tell, so a retry will work.";

export interface TransactionSettings {
  /** Whether to trace every request from the start. */
  readonly alwaysTrace?: boolean;
  /** Whether a text may begin and end transactions among other statements, as migration files do. */
  readonly trustsScripts?: boolean;
}

export function createTransactions<Tables>(settings: TransactionSettings): Transactions<Tables> {
  const { alwaysTrace = false, trustsScripts = false } = settings;
  const tracing = createTracing<Context>(alwaysTrace);
  const outermost = new WeakMap<object, Transaction>();
  const byHand = createByHand<Kysely<Tables>>();

  const current = (): Transaction | undefined => uncommitted(tracing.current()?.transaction);

  function currentOf(owner: object): Transaction | undefined {
    const around = current();
    if (around?.owner === owner) return around;
    const own = uncommitted(outermost.get(owner));
    // It may have begun this one itself. To join could lose its write, and to pass it by could keep half of one.
    if (!own && around && !around.owner && !tracing.follows(owner))
      throw databaseUnavailable(new Error(IN_DOUBT));
    return own;
  }

  async function transact<T>(
    source: ConnectionSource,
    { owner, transaction: parent }: Context,
    { statement, opening }: Begin,
    work: (db: Kysely<Tables>, transaction: Transaction, rows: Opened["rows"]) => Promise<T>,
  ): Promise<T> {
    const connection = await (parent ?? source).connect();
    const isOpen = (): boolean => transaction.state === "open";
    const turns = savepointsOver(connection, { isOpen, isNested: parent !== undefined, trustsScripts });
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
    const leave = tracing.hold();
    try {
      const { rows } = await connection.query(statement, [], { behind: opening?.() });
      // Awaited inside, since a data layer's query starts only then.
      result = await tracing.run(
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
    isShared = false,
  ): Kysely<Tables> {
    return new TransactingKysely<Tables>(
      { connect: () => (context().transaction ?? source).connect() },
      (begin, work) => {
        if (isShared) tracing.keepOn();
        return transact(source, context(), { statement: begin }, (db) => work(db));
      },
      (db) => {
        const { owner, transaction } = context();
        // In the application's own `db` the context may be another request's, or say nothing of whose it is.
        return byHand.note(db, { owner, around: transaction }, !isShared || transaction !== undefined);
      },
      inTransaction,
    );
  }

  const here = (): Context => ({ owner: tracing.current()?.owner, transaction: current() });

  return {
    kysely: (source) => kyselyFor(source, here),
    shared: (source) => kyselyFor(source, here, false, true),
    ownedBy(owner, source) {
      // By the application's first transaction it would be too late for the requests that are under way.
      tracing.keepOn();
      return kyselyFor(source, () => ({ owner, transaction: currentOf(owner) }));
    },
    run: (source, owner, begin, work) =>
      transact(source, { owner }, begin, (db, transaction, rows) => {
        outermost.set(owner, transaction);
        return work(db, { rows, withCommit: (query) => void transaction.lastQueries.unshift(query) });
      }),
    within: (owner, kind, work) => tracing.request(owner, kind, new RequestContext(owner), work),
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
    byHand(given) {
      const { owner, transaction } = here();
      byHand.assertJoinable({ owner, around: transaction });
      const own = given ?? owner;
      return byHand.at({ owner: own, around: own ? currentOf(own) : transaction });
    },
  };
}
