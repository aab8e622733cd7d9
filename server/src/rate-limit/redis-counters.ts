import type { RedisClient } from "../redis/connect.js";
import type { Counters } from "./counters.js";

// ARGV holds a limit and a window for each key. The answer: 1 or 0 for allowed, then a count and a TTL for each.
const SCRIPT = `
local answer = {1}
for i, key in ipairs(KEYS) do
  local left = redis.call("PTTL", key)
  local count = 0
  if left > 0 then count = tonumber(redis.call("GET", key)) else left = tonumber(ARGV[2 * i]) end
  if count >= tonumber(ARGV[2 * i - 1]) then answer[1] = 0 end
  answer[2 * i] = count
  answer[2 * i + 1] = left
end
if answer[1] == 1 then
  for i, key in ipairs(KEYS) do
    if answer[2 * i] == 0 then redis.call("SET", key, 1, "PX", ARGV[2 * i]) else redis.call("INCR", key) end
    answer[2 * i] = answer[2 * i] + 1
  end
end
return answer`;

interface Scripted {
  specboundCharge(keyCount: number, ...keysAndArguments: (string | number)[]): Promise<number[]>;
}

export function redisCounters(client: RedisClient, prefix: string): Counters {
  client.defineCommand("specboundCharge", { lua: SCRIPT });
  // `defineCommand` has just added the method.
  const scripted = client as RedisClient & Scripted;
  return {
    async charge(charges) {
      const answer = await scripted.specboundCharge(
        charges.length,
        ...charges.map(({ key }) => `${prefix}:${key}`),
        ...charges.flatMap(({ limit, windowMs }) => [limit, windowMs]),
      );
      return {
        allowed: answer[0] === 1,
        windows: charges.map((_, index) => ({
          count: answer[2 * index + 1] ?? 0,
          leftMs: answer[2 * index + 2] ?? 0,
        })),
      };
    },
  };
}
