import { type Connection, type ConnectionSource, lease } from "./pool.js";
import { poolOfOne } from "./pool-of-one.js";
import { BEGINS, COMMITS, ROLLS_BACK, refuseTransactionControl } from "./statements.js";

/** From the weakest. PostgreSQL has no weaker one: it takes `read uncommitted` as the first. */
export const ISOLATION_LEVELS = ["read committed", "repeatable read", "serializable"] as const;
export type IsolationLevel = (typeof ISOLATION_LEVELS)[number];

const SETS_LEVEL = /^\s*set transaction isolation level [a-z ]+;?\s*$/i;
const USED_AFTER_END =
  "This db or tx was used after its transaction had ended. Await each query before the handler or the " +
  "transaction's callback returns, and give later work api.db or api.tx.";

interface Surrounding {
  isOpen(): boolean;
  readonly isNested: boolean;
  readonly trustsScripts: boolean;
}

let savepoints = 0;

/** A savepoint has the level of the transaction around it, so a stricter one cannot be given. */
async function assertLevel(connection: Connection, begin: string): Promise<void> {
  const asked = /isolation level (serializable|repeatable read|snapshot)/i.exec(begin)?.[1]?.toLowerCase();
  if (!asked) return;
  const { rows } = await connection.query("show transaction_isolation");
  const has = rows[0]?.transaction_isolation;
  if (has === asked || has === "serializable") return;
  throw new Error(
    `A transaction cannot be ${asked} inside one that is ${has}. Ask for the level on the outer transaction; ` +
      "for an operation with x-idempotency, in the isolation option of createApi.",
  );
}

/**
 * Leases of a transaction's connection, on which a transaction is a savepoint. They take turns, or one's rollback
 * would undo another's writes.
 */
export function savepointsOver(
  connection: Connection,
  { isOpen, isNested, trustsScripts }: Surrounding,
): ConnectionSource {
  const turn = (done: () => void): Connection => {
    const savepoint = `savepoint nested_${++savepoints}`;
    const own = lease(
      async (sql, parameters, options) => {
        if (!isOpen()) throw new Error(USED_AFTER_END);
        if (COMMITS.test(sql)) return connection.query(`release ${savepoint}`);
        // A savepoint outlives its rollback, and each one left takes a lock from a table that the whole server shares.
        if (ROLLS_BACK.test(sql)) return connection.query(`rollback to ${savepoint}; release ${savepoint}`);
        // Prisma names the level after it has begun, which PostgreSQL refuses in a savepoint even if it is weaker.
        if (isNested && SETS_LEVEL.test(sql))
          return assertLevel(connection, sql).then(() => ({ command: "SET", rowCount: null, rows: [] }));
        if (!BEGINS.test(sql)) {
          if (!trustsScripts) refuseTransactionControl(sql);
          return connection.query(sql, parameters, options);
        }
        await assertLevel(connection, sql).catch((error: unknown) => {
          // Kysely's `startTransaction` does not give back a connection on which it could not begin.
          own.release();
          throw error;
        });
        const begun = await connection.query(savepoint);
        return /read only/i.test(sql) ? connection.query("set transaction read only") : begun;
      },
      (clean) => {
        done();
        return clean ? undefined : connection.abandon();
      },
    );
    return own;
  };
  return poolOfOne(turn, async () => {});
}
