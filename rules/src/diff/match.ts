import type { Pair } from "./difference.js";

export interface Matched<T> {
  readonly pairs: readonly Pair<T>[];
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

type Key<T> = (item: T, side: keyof Pair<T>) => string | undefined;

/** Pairs items by the first key, what is left by the second, and so on. An item without a key waits. */
export function match<T>(base: readonly T[], revision: readonly T[], ...keys: Key<T>[]): Matched<T> {
  const partners = new Map<T, T>();
  const added = new Set(revision);
  for (const keyOf of keys) {
    const waiting = new Map<string | undefined, T>();
    for (const item of [...added].reverse()) waiting.set(keyOf(item, "revision"), item);
    waiting.delete(undefined);
    for (const item of base.filter((each) => !partners.has(each))) {
      const key = keyOf(item, "base");
      const partner = waiting.get(key);
      if (partner === undefined) continue;
      partners.set(item, partner);
      waiting.delete(key);
      added.delete(partner);
    }
  }
  return {
    pairs: base.flatMap((item) => {
      const partner = partners.get(item);
      return partner === undefined ? [] : [{ base: item, revision: partner }];
    }),
    removed: base.filter((item) => !partners.has(item)),
    added: [...added],
  };
}
