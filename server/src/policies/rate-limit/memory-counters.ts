import { LRUCache } from "lru-cache";
import type { Charge, Counters, Tally } from "./counters.js";

// Past this the least recently used window is forgotten, so that a flood of addresses cannot fill the memory.
const MAX_WINDOWS = 50_000;

export interface MemoryCounters extends Counters {
  charge(charges: readonly Charge[]): Tally;
  /** Takes over what was counted elsewhere, so as to go on from there. */
  adopt(charges: readonly Charge[], tally: Tally): void;
}

export function memoryCounters(now: () => number): MemoryCounters {
  const windows = new LRUCache<string, { count: number; endsAt: number }>({ max: MAX_WINDOWS });
  return {
    adopt(charges, tally) {
      charges.forEach(({ key }, index) => {
        const { count = 0, leftMs = 0 } = tally.windows[index] ?? {};
        if (count > 0) windows.set(key, { count, endsAt: now() + leftMs });
      });
    },
    charge(charges) {
      const time = now();
      const current = charges.map(({ key, limit, windowMs }) => {
        const open = windows.get(key);
        return {
          key,
          limit,
          window: open && open.endsAt > time ? open : { count: 0, endsAt: time + windowMs },
        };
      });
      const allowed = current.every(({ limit, window }) => window.count < limit);
      for (const { key, window } of allowed ? current : []) {
        if (window.count++ === 0) windows.set(key, window);
      }
      return {
        allowed,
        windows: current.map(({ window }) => ({ count: window.count, leftMs: window.endsAt - time })),
      };
    },
  };
}
