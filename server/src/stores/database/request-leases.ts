import type { Scope } from "../../core/scope.js";
import { type Connection, type ConnectionSource, lease, withTimeLimit } from "./pool.js";
import { Wait } from "./wait.js";

// So that at the deadline it is the scope that stops a statement, and waits for that before it answers.
const SLACK_MS = 5;

/** Connections that a request's scope can take back, and that the pool counts towards `share`. */
export function leasesFor(
  scope: Scope,
  pool: ConnectionSource,
  share: () => string | undefined,
): ConnectionSource {
  return {
    async connect() {
      const left = scope.timeLeftMs();
      const wait = new Wait();
      let held: Connection | undefined;
      const letGo = scope.hold({
        abandon: async () => (held ? held.abandon() : wait.giveUp(new Error("The request has ended."))),
      });
      try {
        const limited = withTimeLimit(pool, left > 0 ? Math.ceil(left) + SLACK_MS : 0);
        const connection = await limited.connect(share(), wait);
        held = lease(connection.query, (clean) => {
          if (!clean) return connection.abandon().then(letGo);
          letGo();
          return connection.release();
        });
        return held;
      } catch (error) {
        letGo();
        throw error;
      }
    },
  };
}
