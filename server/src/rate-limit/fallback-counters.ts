import type { Logger } from "pino";
import type { Charge, Counters, Tally } from "./counters.js";

const PATIENCE_MS = 500;
const RETRY_MS = 1000;

export interface FallbackCounters extends Counters {
  /** Whether this process is counting by itself. */
  readonly degraded: boolean;
}

/** Counts in `shared`, and in `local` while that fails or is slow. Meanwhile one request a second tries `shared`. */
export function withFallback(shared: Counters, local: Counters, log: Logger): FallbackCounters {
  let retryAt: number | undefined;

  function ask(charges: readonly Charge[]): Promise<Tally> {
    return new Promise((resolve, reject) => {
      // If this process was the slow one, the answer is already in the socket: give it a turn to be read.
      const timer = setTimeout(
        () => setImmediate(reject, new Error(`No answer within ${PATIENCE_MS} ms.`)),
        PATIENCE_MS,
      );
      Promise.resolve(shared.charge(charges))
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }

  return {
    get degraded() {
      return retryAt !== undefined;
    },
    async charge(charges) {
      if (retryAt !== undefined) {
        if (performance.now() < retryAt) return local.charge(charges);
        retryAt = performance.now() + RETRY_MS;
      }
      try {
        const tally = await ask(charges);
        if (retryAt !== undefined) log.info("Redis answers again; rate limits are shared");
        retryAt = undefined;
        return tally;
      } catch (error) {
        // Only the message: ioredis attaches the command, which for AUTH holds the password.
        const reason = error instanceof Error ? error.message : String(error);
        if (retryAt === undefined)
          log.warn({ reason }, "Redis does not answer; this process counts rate limits by itself");
        retryAt = performance.now() + RETRY_MS;
        return local.charge(charges);
      }
    },
  };
}
