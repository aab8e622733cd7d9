import { messageOf } from "@specbound/contract";
import type { Logger } from "pino";
import type { Charge, Counters, SharedCounters, Tally } from "./counters.js";
import type { MemoryCounters } from "./memory-counters.js";

// Patience is half a second, counted in ticks: while this process is too busy to read an answer, no ticks pass,
// so a burst of requests cannot make Redis look dead just when the shared count matters most.
const TICK_MS = 50;
const PATIENCE_TICKS = 10;
const RETRY_MS = 1000;
// Redis does nothing else while a script runs.
const MAX_BATCH_KEYS = 200;

interface Batch {
  readonly requests: (readonly Charge[])[];
  readonly callers: ((tally: Tally) => void)[];
  keys: number;
}

/**
 * Counts in `shared`, where the requests of one turn of the event loop share a round trip. While that fails or is slow
 * it counts in `local`, and tries `shared` once a second.
 */
export function withFallback(shared: SharedCounters, local: MemoryCounters, log: Logger): Counters {
  const open = new Map<string, Batch>();
  const waiting = new Map<(error: Error) => void, number>();
  let tick = 0;
  let ticker: NodeJS.Timeout | undefined;
  let retryAt: number | undefined;
  const reported = new Set<string>();

  function onTick(): void {
    tick++;
    for (const [giveUp, since] of waiting) {
      if (tick - since <= PATIENCE_TICKS) break;
      waiting.delete(giveUp);
      giveUp(new Error(`No answer within ${PATIENCE_TICKS * TICK_MS} ms.`));
    }
    ticker = waiting.size > 0 ? ticker?.refresh() : undefined;
  }

  function patiently<T>(answer: Promise<T>): Promise<T> {
    ticker ??= setTimeout(onTick, TICK_MS);
    return new Promise((resolve, reject) => {
      waiting.set(reject, tick);
      answer.then(resolve, reject).then(() => waiting.delete(reject));
    });
  }

  function report(error: unknown): void {
    // Only the message: ioredis attaches the command, which for AUTH holds the password.
    const reason = messageOf(error);
    // Redis starts its own errors with a code, such as OOM. A server that is back but refuses is news.
    const code = /^[A-Z]+(?= )/.exec(reason)?.[0];
    if (retryAt === undefined) {
      reported.clear();
      log.warn({ reason }, "Redis does not answer; this process counts rate limits by itself");
    } else if (code && !reported.has(code)) log.warn({ reason }, "Redis refuses to count rate limits");
    if (code) reported.add(code);
  }

  async function chargeAll(requests: Batch["requests"]): Promise<Tally[]> {
    if (retryAt === undefined || performance.now() >= retryAt) {
      try {
        // One good answer proves little: a refused request writes nothing, and a cluster has other nodes.
        if (retryAt !== undefined) {
          retryAt = performance.now() + RETRY_MS;
          await patiently(shared.chargeAll([[]]));
          if (retryAt !== undefined) log.info("Redis answers again; rate limits are shared");
          retryAt = undefined;
        }
        const tallies = await patiently(shared.chargeAll(requests));
        for (const [index, tally] of tallies.entries()) local.adopt(requests[index] ?? [], tally);
        return tallies;
      } catch (error) {
        report(error);
        retryAt = performance.now() + RETRY_MS;
      }
    }
    return requests.map(local.charge);
  }

  function openBatch(part: string): Batch {
    const batch: Batch = { requests: [], callers: [], keys: 0 };
    open.set(part, batch);
    setImmediate(async () => {
      if (open.get(part) === batch) open.delete(part);
      for (const [index, tally] of (await chargeAll(batch.requests)).entries()) batch.callers[index]?.(tally);
    });
    return batch;
  }

  return {
    get degraded() {
      return retryAt !== undefined;
    },
    charge(charges) {
      if (retryAt !== undefined && performance.now() < retryAt) return local.charge(charges);
      const part = shared.partOf(charges);
      const batch = open.get(part) ?? openBatch(part);
      batch.requests.push(charges);
      batch.keys += charges.length;
      if (batch.keys >= MAX_BATCH_KEYS) open.delete(part);
      return new Promise((resolve) => batch.callers.push(resolve));
    },
  };
}
