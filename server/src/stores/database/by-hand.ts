import type { ConnectionSource } from "./pool.js";
import { COMMITS, leavesOpen, ROLLS_BACK } from "./statements.js";

const ENDED = "The transaction has ended. Await emit before the commit or rollback.";
const NOT_JOINABLE =
  "emit cannot tell whether it belongs to a transaction that is open on api.db or api.tx, and was begun by " +
  "startTransaction(), by a begin statement, or after withPlugin() or withSchema(). Call emit inside " +
  "api.db.transaction().execute(…), or begin the transaction on the handler's db or tx.";

/** Whose work it is, if a request's, and the transaction that it runs in. */
interface Place {
  readonly owner: object | undefined;
  readonly around: object | undefined;
}

/** The open transactions that were begun by hand. They have no async context, so they go by where they began. */
export interface ByHand<Db> {
  /** Gives the function to call at its end. */
  note(db: Db, place: Place, isJoinable: boolean): () => void;
  assertJoinable(place: Place): void;
  at(place: Place): Db[];
}

export function createByHand<Db>(): ByHand<Db> {
  const nobody = {};
  const open = new WeakMap<object, Map<Db, { around: Place["around"]; isJoinable: boolean }>>();
  function at({ owner = nobody, around }: Place): Db[] {
    const here = [...(open.get(owner) ?? [])].filter(([, begun]) => begun.around === around);
    if (here.some(([, { isJoinable }]) => !isJoinable)) throw new Error(NOT_JOINABLE);
    return here.map(([db]) => db);
  }
  return {
    note(db, { owner = nobody, around }, isJoinable) {
      const begun = open.get(owner) ?? new Map();
      open.set(owner, begun.set(db, { around, isJoinable }));
      return () => void begun.delete(db);
    },
    assertJoinable: (place) => void at(place),
    at,
  };
}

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
          if (!isOpen) return;
          isOpen = false;
          end = undefined;
          forget();
        };
      }

      return {
        ...connection,
        query(sql, parameters, options) {
          const isOpen = leavesOpen(sql);
          if (isOpen && !end) begin();
          else if (end && (COMMITS.test(sql) || ROLLS_BACK.test(sql))) end();
          const result = connection.query(sql, parameters, options);
          // A script that fails does not get as far as its commit.
          if (end && isOpen === false) result.then(end, () => {});
          return result;
        },
        release() {
          end?.();
          connection.release();
        },
      };
    },
  };
}
