import type { Operation } from "@specbound/contract";
import type { Actor } from "../../core/actor.js";
import type { UsageRow } from "./tables.js";

export type Caller = Pick<Actor, "tenant" | "environment" | "keyId" | "clientId" | "userId">;

/** Counts that wait to be added to the database's. Counting goes on while some of them are being written. */
export interface UsageCounts {
  readonly size: number;
  /** False if the request needs a new counter and there is no room for one. */
  add(
    time: number,
    caller: Caller,
    operation: Operation,
    version: string,
    status: number,
    keyRefused: boolean,
  ): boolean;
  /** Copies of the counters that have waited longest. */
  peek(count: number): UsageRow[];
  /** Takes off what `peek` gave, once that is written. */
  subtract(written: readonly UsageRow[]): void;
}

const HOUR_MS = 3_600_000;
const COUNTS = ["requests", "errors", "rate_limited", "refused_keys"] as const;

export function createUsageCounts(capacity: number): UsageCounts {
  const counters = new Map<string, UsageRow>();
  return {
    get size() {
      return counters.size;
    },
    add(time, { tenant, environment, keyId = "", clientId = "" }, operation, version, status, keyRefused) {
      const hour = Math.floor(time / HOUR_MS);
      const name = `${hour}\0${environment}\0${keyId}\0${clientId}\0${operation.label}\0${version}\0${tenant}`;
      let counter = counters.get(name);
      if (!counter) {
        if (counters.size >= capacity) return false;
        counter = {
          tenant,
          hour: new Date(hour * HOUR_MS),
          environment,
          key_id: keyId,
          client_id: clientId,
          operation: operation.label,
          operation_id: operation.operationId ?? null,
          requests: 0,
          errors: 0,
          rate_limited: 0,
          refused_keys: 0,
          version,
        };
        counters.set(name, counter);
      }
      counter.requests++;
      if (status === 429) counter.rate_limited++;
      else if (status >= 400) counter.errors++;
      if (keyRefused) counter.refused_keys++;
      return true;
    },
    peek(count) {
      const rows: UsageRow[] = [];
      for (const counter of counters.values()) {
        if (rows.length === count) break;
        rows.push({ ...counter });
      }
      return rows;
    },
    subtract(written) {
      // New counters join at the end, so the first ones are still those that were written.
      const entries = counters.entries();
      for (const row of written) {
        const entry = entries.next();
        if (entry.done) return;
        const [name, counter] = entry.value;
        for (const field of COUNTS) counter[field] -= row[field];
        counters.delete(name);
        if (counter.requests > 0) counters.set(name, counter);
      }
    },
  };
}
