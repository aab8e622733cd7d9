import { databaseUnavailable } from "../../core/api-error.js";
import { Wait } from "./wait.js";

export interface QueryResult {
  readonly command: string;
  readonly rowCount: number | null;
  readonly rows: Record<string, unknown>[];
  readonly fields?: readonly unknown[];
}

/** How pg is to build the rows. A data layer has its own wishes. */
export interface RowFormat {
  readonly rowMode?: "array";
  readonly types?: object;
}

export interface Query {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

/** `ahead` and `behind` spare the statement that ends or begins a transaction a round trip. */
export interface QueryOptions extends RowFormat {
  /** Run first, and if one fails nothing after it does. Their values are text, numbers, bytes or null. */
  readonly ahead?: readonly Query[];
  /** Statements without parameters that run next. The result has the rows of them all. */
  readonly behind?: string;
}

/** One lease of a connection. After `release` or `abandon` its queries are refused. */
export interface Connection {
  query(sql: string, parameters?: readonly unknown[], options?: QueryOptions): Promise<QueryResult>;
  release(): void;
  /**
   * Ends the lease whatever state it is in, rolling back its transaction. Resolves once its statement has stopped,
   * or we have given up waiting for that. Never rejects, and a second call waits for the same.
   */
  abandon(): Promise<void>;
}

export interface ConnectionSource {
  /**
   * `owner` names whom the connection is for, so that a pool can share its connections out fairly.
   * When `wait` is given up, a caller that still waits leaves the queue.
   */
  connect(owner?: string, wait?: Wait): Promise<Connection>;
}

/** What PostgreSQL and the embedded database have in common. */
export interface Pool extends ConnectionSource {
  end(): Promise<void>;
}

/** A `Connection` that ends once. `end` learns whether the connection can be used again as it is. */
export function lease(query: Connection["query"], end: (clean: boolean) => void | Promise<void>): Connection {
  let open = true;
  let ending: void | Promise<void>;
  const close = (clean: boolean): void => {
    if (!open) return;
    open = false;
    ending = end(clean);
  };
  return {
    query: (sql, parameters, options) =>
      open
        ? query(sql, parameters, options)
        : Promise.reject(databaseUnavailable(new Error("The transaction has ended."))),
    release: () => close(true),
    async abandon() {
      close(false);
      await ending;
    },
  };
}

/** Calls `expire` after `ms`, unless the returned function is called first. */
type Timer = (ms: number, expire: () => void) => () => void;

const byTheClock: Timer = (ms, expire) => {
  // Node makes a longer timer fire at once.
  const timer = setTimeout(expire, Math.min(ms, 2 ** 31 - 1)).unref();
  return () => clearTimeout(timer);
};

/** The same pool, but neither the wait for a connection nor its lease can outlast `ms`. */
export function withTimeLimit(pool: ConnectionSource, ms: number, timer = byTheClock): ConnectionSource {
  return {
    connect: (owner, wait = new Wait()) =>
      new Promise((resolve, reject) => {
        if (ms <= 0) throw databaseUnavailable(new Error("The request's deadline has passed."));
        wait.throwIfGivenUp();
        wait.onGiveUp((cause) => reject(databaseUnavailable(cause)));
        let connection: Connection | undefined;
        const stopTimer = timer(ms, () => {
          if (connection) void connection.abandon();
          else wait.giveUp(new Error(`No database connection was free within ${ms} ms.`));
        });
        pool.connect(owner, wait).then(
          (leased) => {
            connection = lease(leased.query, (clean) => {
              stopTimer();
              return clean ? leased.release() : leased.abandon();
            });
            if (wait.isGivenUp) connection.release();
            else resolve(connection);
          },
          (error: unknown) => {
            stopTimer();
            reject(error);
          },
        );
      }),
  };
}
