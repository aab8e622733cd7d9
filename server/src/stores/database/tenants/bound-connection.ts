import { type Connection, lease, type QueryOptions, type QueryResult } from "../pool.js";
import { BEGINS, COMMITS, ROLLS_BACK, refuseTransactionControl } from "../statements.js";

/** Starts every transaction with `binding`, and gives each statement outside one a transaction of its own. */
export function boundConnection(connection: Connection, binding: string): Connection {
  let inTransaction = false;
  let last: Promise<unknown> = Promise.resolve();

  async function begin(statement: string, options?: QueryOptions): Promise<QueryResult> {
    // On a new line, since the statement may end in a comment.
    const result = await connection.query(`${statement}\n; ${binding}`, [], options).catch(undo);
    inTransaction = true;
    return result;
  }

  async function undo(error: unknown): Promise<never> {
    inTransaction = false;
    await connection.query("rollback").catch(connection.abandon);
    throw error;
  }

  const run: Connection["query"] = async (sql, parameters, options) => {
    if (COMMITS.test(sql) || ROLLS_BACK.test(sql)) {
      inTransaction = false;
      return connection.query(sql, [], options);
    }
    if (BEGINS.test(sql)) return begin(sql.replace(";", ""), options);
    refuseTransactionControl(sql);
    if (inTransaction) return connection.query(sql, parameters, options);
    await begin("begin");
    const result = await connection.query(sql, parameters, options).catch(undo);
    await run("commit");
    return result;
  };

  return lease(
    (sql, parameters, options) => {
      const result = last.then(() => run(sql, parameters, options));
      last = result.catch(() => {});
      return result;
    },
    (clean) => (clean ? connection.release() : connection.abandon()),
  );
}
