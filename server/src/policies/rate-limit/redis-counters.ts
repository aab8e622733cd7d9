import type { RedisClient } from "../../stores/redis/client.js";
import type { RedisConnection } from "../../stores/redis/connect.js";
import type { Charge, SharedCounters, Tally } from "./counters.js";

// Takes groups of like requests. For each, ARGV holds its number of keys and of requests, then a limit and a window
// for each key. The answer has, in the same places, how many were allowed, then each key's former count and its TTL.
const SCRIPT = `
local answer, key, at = {}, 0, 1
while at <= #ARGV do
  local size, allowed = tonumber(ARGV[at]), tonumber(ARGV[at + 1])
  answer[at], answer[at + 1] = size, 0
  for i = 1, size do
    local left, count = redis.call("PTTL", KEYS[key + i]), 0
    if left > 0 then count = tonumber(redis.call("GET", KEYS[key + i])) else left = tonumber(ARGV[at + 2 * i + 1]) end
    allowed = math.min(allowed, tonumber(ARGV[at + 2 * i]) - count)
    answer[at + 2 * i], answer[at + 2 * i + 1] = count, left
  end
  if allowed > 0 then
    answer[at + 1] = allowed
    for i = 1, size do
      if answer[at + 2 * i] == 0 then redis.call("SET", KEYS[key + i], allowed, "PX", ARGV[at + 2 * i + 1])
      else redis.call("INCRBY", KEYS[key + i], allowed) end
    end
  end
  key, at = key + size, at + 2 + 2 * size
end
return answer`;

interface Scripted {
  specboundCharge(keyCount: number, keys: string[], values: number[]): Promise<number[]>;
}

/** Requests with the same charges, which Redis counts in one step. */
interface Group {
  readonly charges: readonly Charge[];
  /** Where its values start, in the script's arguments and in its answer. */
  readonly at: number;
  size: number;
}

function areAlike(these: readonly Charge[], those: readonly Charge[]): boolean {
  return (
    these.length === those.length &&
    these.every(({ key, limit, windowMs }, index) => {
      const other = those[index];
      return other?.key === key && other.limit === limit && other.windowMs === windowMs;
    })
  );
}

export function redisCounters({ client, causeOf, probe }: RedisConnection, prefix: string): SharedCounters {
  client.defineCommand("specboundCharge", { lua: SCRIPT });
  // `defineCommand` has just added the method.
  const scripted = client as RedisClient & Scripted;

  const fail = (error: unknown): never => {
    throw causeOf(error);
  };

  return {
    partOf: (charges) => (client.isCluster && charges[0]?.key.split("}", 1)[0]) || "",
    async chargeAll(requests) {
      const keys: string[] = [];
      const values: number[] = [];
      const lastWith = new Map<string | undefined, Group>();
      const places = requests.map((charges) => {
        let group = lastWith.get(charges[0]?.key);
        if (!group || !areAlike(group.charges, charges)) {
          group = { charges, at: values.length, size: 0 };
          lastWith.set(charges[0]?.key, group);
          values.push(charges.length, 0);
          for (const { key, limit, windowMs } of charges) {
            keys.push(`${prefix}:${key}`);
            values.push(limit, windowMs);
          }
        }
        values[group.at + 1] = ++group.size;
        return { group, place: group.size };
      });
      if (lastWith.has(undefined)) await probe(prefix).catch(fail);
      const answer = await scripted.specboundCharge(keys.length, keys, values).catch(fail);
      return places.map(({ group: { charges, at }, place }): Tally => {
        const allowed = answer[at + 1] ?? 0;
        return {
          allowed: place <= allowed,
          windows: charges.map((_, index) => ({
            count: (answer[at + 2 * index + 2] ?? 0) + Math.min(place, allowed),
            leftMs: answer[at + 2 * index + 3] ?? 0,
          })),
        };
      });
    },
  };
}
