import { setImmediate as settle } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createSlots } from "./slots.js";
import { Wait } from "./wait.js";

function poolOf(size) {
  const slots = createSlots(size);
  const holders = [];
  const waiting = new Set();
  return {
    holders: () => holders.map(({ owner }) => owner ?? "-").join(""),
    waiting,
    async ask(owners) {
      for (const owner of [...owners].map((name) => (name === "-" ? undefined : name))) {
        const waiter = { owner, patience: new Wait() };
        waiting.add(waiter);
        slots
          .take(owner, waiter.patience)
          .then((free) => holders.push({ owner, free }))
          .catch(() => {})
          .finally(() => waiting.delete(waiter));
      }
      await settle();
    },
    async free(index = 0) {
      holders.splice(index, 1)[0]?.free();
      await settle();
    },
  };
}

test.each([
  [1, 1],
  [2, 1],
  [5, 4],
  [10, 8],
  [24, 20],
])("of %i connections one owner gets %i, and the runtime all", async (size, share) => {
  const [owned, unowned] = [poolOf(size), poolOf(size)];
  await Promise.all([owned.ask("A".repeat(30)), unowned.ask("-".repeat(30))]);
  expect([owned.holders().length, unowned.holders().length]).toEqual([share, size]);
});

test("a connection that comes free goes to the waiting owner that holds the fewest", async () => {
  const pool = poolOf(10);
  await pool.ask("AAAAAAABAAB");
  await pool.free();
  expect(pool.holders()).toBe("AAAAAABB");
  await pool.ask("CDE");
  await pool.free();
  expect(pool.holders()).toBe("AAAAABBCDE");
});

test("owners take turns on a single connection", async () => {
  const pool = poolOf(1);
  await pool.ask("AAAABBC");
  let order = "";
  for (; pool.holders(); await pool.free()) order += pool.holders();
  expect(order).toBe("ABCABAA");
});

test("whoever comes, goes and gives up, no slot is lost or overbooked, and a newcomer waits only on a full pool", async () => {
  const step = fc.oneof(fc.constantFrom("A", "AAA", "B", "C", "-"), fc.integer({ min: -3, max: 5 }));
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 11 }),
    fc.array(step, { size: "medium" }),
    async (size, steps) => {
      const pool = poolOf(size);
      for (const next of steps) {
        if (typeof next === "string") await pool.ask(next);
        else if (next >= 0) await pool.free(next);
        else await settle([...pool.waiting].at(next)?.patience.giveUp(new Error("Enough.")));
        const holders = pool.holders();
        const newcomerWaits = [...pool.waiting].some(({ owner }) => !owner || !holders.includes(owner));
        expect(holders.length).toBeLessThanOrEqual(size);
        if (newcomerWaits) expect(holders).toHaveLength(size);
        expect([...pool.waiting].filter(({ patience }) => patience.isGivenUp)).toEqual([]);
      }
      while (pool.holders()) await pool.free();
      expect(pool.waiting.size).toBe(0);
      await pool.ask("-".repeat(size + 1));
      expect(pool.holders()).toHaveLength(size);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 100 });
});
