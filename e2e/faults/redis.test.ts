import { describe, it, vi } from "vitest";
import { hasServers } from "../../server/src/testing/services.js";
import { signedHeaders } from "../../server/src/testing/sign.js";
import { orderStores, startOrderApi, tally, times } from "../testing/order-process.js";
import { hasRedisServer, startRedis } from "../testing/redis-server.js";

const FAULTS = {
  down: { cause: (redis) => redis.stop(), mend: (redis) => redis.start() },
  hanging: { cause: (redis) => redis.signal("SIGSTOP"), mend: (redis) => redis.signal("SIGCONT") },
};

// Most of each test is waiting, and each has a Redis of its own.
describe.runIf(hasServers && hasRedisServer).concurrent("when Redis fails", () => {
  const stores = orderStores();

  async function setUp(onTestFinished, beforeStart = () => {}) {
    const redis = await startRedis();
    await beforeStart(redis);
    const servers = await times(2, () => startOrderApi({ ...stores.options, redisUrl: redis.url }));
    onTestFinished(() => Promise.all([...servers.map(({ close }) => close()), redis.remove()]));
    const both = async (path, init) => tally(await times(2, (index) => servers[index].call(path, init)));
    /** Whether a request to one server is counted by the other. */
    async function sharesCounts() {
      const { secret: key } = await stores.newKey();
      await servers[0].call("/limited", { key });
      return (await servers[1].call("/limited", { key })).headers.get("x-ratelimit-remaining") === "48";
    }
    return {
      redis,
      servers,
      both,
      recovered: () => vi.waitUntil(sharesCounts, { timeout: 15_000, interval: 250 }),
    };
  }

  it.for(Object.keys(FAULTS))(
    "requests go on, guarded, while it is %s, and it recovers",
    async (fault, { expect, onTestFinished }) => {
      const { redis, servers, both, recovered } = await setUp(onTestFinished);
      const [limited, revoked] = [await stores.newKey(), await stores.newKey()];
      const signed = {
        method: "POST",
        headers: signedHeaders(await stores.newKey({ kind: "signing" }), { url: "/signed" }),
      };
      expect((await servers[0].call("/signed", signed)).status).toBe(200);
      expect(await both("/me", { key: revoked.secret })).toEqual({ 200: 2 });
      await times(10, () => servers[0].call("/limited", { key: limited.secret }));
      await FAULTS[fault].cause(redis);

      const answers = await times(60, () =>
        servers[0].call("/limited", { key: limited.secret, signal: AbortSignal.timeout(5000) }),
      );
      expect(tally(answers)).toEqual({ 200: 40, RATE_LIMITED: 20 });
      expect(await both("/signed", signed)).toEqual({ REPLAYED_REQUEST: 2 });
      await servers[0].api.keys.revoke(revoked.id);
      await vi.waitFor(
        async () => expect(await both("/me", { key: revoked.secret })).toEqual({ API_KEY_REVOKED: 2 }),
        { timeout: 5000, interval: 200 },
      );
      expect(servers[0].logs.filter(({ msg }) => msg.includes("Redis does not answer"))).toHaveLength(1);

      await FAULTS[fault].mend(redis);
      await recovered();
      expect(await both("/signed", signed)).toEqual({ REPLAYED_REQUEST: 2 });
    },
  );

  it("a flush of its keys and scripts replays nothing and breaks nothing", async ({
    expect,
    onTestFinished,
  }) => {
    const { redis, servers, both, recovered } = await setUp(onTestFinished);
    const signed = {
      method: "POST",
      headers: signedHeaders(await stores.newKey({ kind: "signing" }), { url: "/signed" }),
    };
    expect((await servers[0].call("/signed", signed)).status).toBe(200);
    await recovered();
    await redis.command("flushall");
    await redis.command("script", "flush");
    expect(await both("/signed", signed)).toEqual({ REPLAYED_REQUEST: 2 });
    const { secret: key } = await stores.newKey();
    expect(tally(await times(60, (index) => servers[index % 2].call("/limited", { key })))).toEqual({
      200: 50,
      RATE_LIMITED: 10,
    });
  });

  it("servers start without it, and use it once it is there", async ({ expect, onTestFinished }) => {
    const { redis, both, recovered } = await setUp(onTestFinished, FAULTS.down.cause);
    expect(await both("/limited", { key: (await stores.newKey()).secret })).toEqual({ 200: 2 });
    await redis.start();
    await recovered();
    const subscribers = async () =>
      (await redis.command("pubsub", "numsub", `${stores.options.redisPrefix}:changes`))[1];
    await vi.waitFor(async () => expect(await subscribers()).toBe(2), { timeout: 5000 });
  });
});
