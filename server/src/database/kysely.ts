import { Kysely, PostgresDialect, type PostgresPool } from "kysely";
import { type Connection, type ConnectionSource, lease } from "./pool.js";

function dialectOver({ connect }: ConnectionSource): PostgresDialect {
  // Kysely's type also asks for cursors, which it uses only if the dialect is given a cursor class.
  return new PostgresDialect({ pool: { connect, end: async () => {} } as unknown as PostgresPool });
}

/** Destroying it closes nothing: the pool has its own owner. */
export function kyselyOver<Tables>(pool: ConnectionSource): Kysely<Tables> {
  return new Kysely({ dialect: dialectOver(pool) });
}

class OpenTransaction<Tables> extends Kysely<Tables> {
  override get isTransaction(): boolean {
    return true;
  }
}

export function kyselyWithin<Tables>(transaction: Connection): Kysely<Tables> {
  return new OpenTransaction({ dialect: dialectOver({ connect: async () => nestedIn(transaction) }) });
}

let savepoints = 0;

/** A connection for code that may start a transaction of its own, which becomes a savepoint. */
export function nestedIn(transaction: Connection): Connection {
  const savepoint = `savepoint nested_${++savepoints}`;
  const translate = (sql: string): string => {
    if (sql === "begin" || sql.startsWith("start transaction")) return savepoint;
    if (sql === "commit") return `release ${savepoint}`;
    return sql === "rollback" ? `rollback to ${savepoint}` : sql;
  };
  return lease(
    (sql, parameters) => transaction.query(translate(sql), parameters),
    (clean) => clean || transaction.abandon(),
  );
}
