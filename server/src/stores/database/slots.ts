import type { Wait } from "./wait.js";

/** The right to hold one of a pool's connections, shared out fairly among owners. */
export interface Slots {
  /** Resolves with the function that gives the slot back. If `wait` is given up first, leaves the queue and rejects. */
  take(owner?: string, wait?: Wait): Promise<() => void>;
}

type Owner = string | undefined;

/**
 * An owner that holds a slot already leaves a fifth of them free, so that a newcomer need not wait for its slow
 * work. A slot that comes free goes to the waiting owner that holds the fewest, and equals take turns.
 */
export function createSlots(size: number): Slots {
  const reserve = size > 1 ? Math.max(1, Math.floor(size / 5)) : 0;
  const held = new Map<Owner, number>();
  const queues = new Map<Owner, Set<() => void>>();
  let free = size;

  const heldBy = (owner: Owner): number => held.get(owner) ?? 0;
  const mayTake = (owner: Owner): boolean => free > (owner !== undefined && held.has(owner) ? reserve : 0);

  function grant(owner: Owner): () => void {
    free--;
    held.set(owner, heldBy(owner) + 1);
    return () => {
      free++;
      if (heldBy(owner) > 1) held.set(owner, heldBy(owner) - 1);
      else held.delete(owner);
      const queue = queues.get(owner);
      if (queue && queues.delete(owner)) queues.set(owner, queue);
      for (let admit = next(); admit; admit = next()) admit();
    };
  }

  function next(): (() => void) | undefined {
    if (free === 0) return undefined;
    let fewest = Number.POSITIVE_INFINITY;
    let first: (() => void) | undefined;
    for (const [owner, queue] of queues) {
      if (!mayTake(owner) || heldBy(owner) >= fewest) continue;
      fewest = heldBy(owner);
      [first] = queue;
      if (fewest === 0) break;
    }
    return first;
  }

  return {
    take: (owner, wait) =>
      new Promise((resolve, reject) => {
        wait?.throwIfGivenUp();
        // Whoever waits may not take a slot, so nobody is overtaken here.
        if (mayTake(owner)) return resolve(grant(owner));
        const queue = queues.get(owner) ?? new Set();
        const leave = (): void => {
          queue.delete(admit);
          if (queue.size === 0) queues.delete(owner);
        };
        const admit = (): void => {
          leave();
          resolve(grant(owner));
        };
        queues.set(owner, queue.add(admit));
        wait?.onGiveUp((reason) => {
          if (queue.has(admit)) leave();
          reject(reason);
        });
      }),
  };
}
