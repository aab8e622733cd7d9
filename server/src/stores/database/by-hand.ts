import type { ConnectionSource } from "./pool.js";
import { BEGINS, COMMITS, ROLLS_BACK } from "./statements.js";

const ENDED = "The transaction has ended. Await emit before the commit or rollback.";

/**
 * The same connections, but `note` is given each transaction that a statement begins on one, and gives the function
 * to call at its end. Kysely begins them so in `startTransaction`, and after `withPlugin`, `withSchema` and the like.
 */
export function notingTransactions(
  source: ConnectionSource,
  note: (transaction: ConnectionSource) => () => void,
): ConnectionSource {
  return {
    async connect() {
      const connection = await source.connect();
      let end: (() => void) | undefined;

      function begin(): void {
        let isOpen = true;
        // A statement that came after the rollback would commit by itself.
        const query: typeof connection.query = (...given) =>
          isOpen ? connection.query(...given) : Promise.reject(new Error(ENDED));
        const forget = note({ connect: async () => ({ ...connection, query, release() {} }) });
        end = () => {
          isOpen = false;
          end = undefined;
          forget();
        };
      }

      return {
        ...connection,
        query(sql, parameters, options) {
          if (!end && BEGINS.test(sql)) begin();
          else if (end && (COMMITS.test(sql) || ROLLS_BACK.test(sql))) end();
          return connection.query(sql, parameters, options);
        },
        release() {
          end?.();
          connection.release();
        },
      };
    },
  };
}
