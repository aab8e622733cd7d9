import { randomUUID } from "node:crypto";
import { describe, expect, it, vi } from "vitest";
import { echoing, keyedSpec, STORES, serve, serveSuite, testClock } from "../../testing/test-api.js";

const spec = keyedSpec(
  {
    "GET /plain": {},
    "GET /export": { "x-rate-limit": ["export"] },
    "GET /free": { "x-rate-limit": false },
    "GET /scoped": { "x-scopes": ["orders:read"] },
    "GET /brief": { "x-rate-limit": ["brief"] },
    "GET /by-address": { "x-rate-limit": ["address"] },
    "GET /public": { security: [] },
    "GET /catalogue": { "x-publishable": true },
  },
  {
    buckets: {
      default: { limit: 5, window: "60s" },
      export: { limit: 2, window: "1h", per: "key" },
      brief: { limit: 1, window: "500ms" },
      address: { limit: 1, window: "60s", per: "ip" },
    },
  },
);

describe.each(STORES)("rate limits on %s stores", (store) => {
  const resolveLimits = vi.fn(({ tenant }) => {
    if (tenant.startsWith("broken")) throw new Error("The billing service is down.");
    return tenant.startsWith("gold") ? { default: { limit: 7 } } : undefined;
  });
  const server = serveSuite(store, { ...echoing(spec), trustProxy: "loopback", resolveLimits });
  const newKey = (key = {}) => server.api.keys.create({ tenant: randomUUID(), name: "test", ...key });
  const from = (address) => ({ "x-forwarded-for": address });
  async function passes(count, path, key, headers) {
    const answers = await Promise.all(
      Array.from({ length: count }, () => server.call(path, { key: key?.secret, headers })),
    );
    return answers.filter(({ status }) => status === 200).length;
  }

  it("describes the tightest bucket in X-RateLimit, and all of them in the IETF headers", async () => {
    const before = Date.now() / 1000;
    const { headers } = await server.call("/export", { key: (await newKey()).secret });
    expect(Object.fromEntries(headers)).toMatchObject({
      "x-ratelimit-limit": "2",
      "x-ratelimit-remaining": "1",
      ratelimit: '"default";r=4;t=60;a=4;w=60, "export";r=1;t=3600;a=1;w=3600',
      "ratelimit-policy": '"default";q=5;w=60, "export";q=2;w=3600',
    });
    expect(Number(headers.get("x-ratelimit-reset"))).toBeGreaterThanOrEqual(before + 3600);
    expect(Number(headers.get("x-ratelimit-reset"))).toBeLessThanOrEqual(Date.now() / 1000 + 3601);
  });

  it("charges no bucket for a request that one of them refuses", async () => {
    const key = await newKey();
    expect(await passes(10, "/export", key)).toBe(2);
    const { body, headers } = await server.call("/export", { key: key.secret });
    expect(body).toMatchObject({ status: 429, code: "RATE_LIMITED", data: { bucket: "export" } });
    expect(Number(headers.get("retry-after"))).toBeGreaterThan(3500);
    expect(await passes(10, "/plain", key)).toBe(3);
  });

  it("counts like and unlike requests of one moment exactly, and tells each its own place", async () => {
    const [first, second] = [await newKey(), await newKey()];
    const left = async (path, { secret }) => {
      const request = new Request(new URL(`.${path}`, `${server.url}/`), {
        headers: { authorization: `Bearer ${secret}` },
      });
      const { status, headers } = await server.api.fetch(request);
      return status === 200 ? Number(/"default";r=(\d+)/.exec(headers.get("ratelimit"))[1]) : status;
    };
    // Once the keys are known, all the requests reach their buckets in one turn.
    expect([await left("/plain", first), await left("/plain", second)]).toEqual([4, 4]);
    const paths = ["/export", "/export", "/export", "/plain", "/export", "/plain", "/plain"];
    const answers = await Promise.all(
      paths.map((path) => Promise.all([left(path, first), left("/plain", second)])),
    );
    expect(answers.map(([own]) => own)).toEqual([3, 2, 429, 1, 429, 0, 429]);
    expect(answers.map(([, other]) => other)).toEqual([3, 2, 1, 0, 429, 429, 429]);
  });

  it("counts a tenant's keys together or apart as the bucket says, and test keys always apart", async () => {
    const first = await newKey();
    const [second, test] = [
      await newKey({ tenant: first.tenant }),
      await newKey({ tenant: first.tenant, environment: "test" }),
    ];
    expect([await passes(3, "/export", first), await passes(3, "/export", second)]).toEqual([2, 2]);
    expect([await passes(9, "/plain", second), await passes(9, "/plain", test)]).toEqual([1, 5]);
  });

  it("counts a request that lacks a scope, and none to an exempt operation", async () => {
    const key = await newKey();
    expect([
      await passes(9, "/free", key),
      await passes(3, "/scoped", key),
      await passes(9, "/plain", key),
    ]).toEqual([9, 0, 2]);
    expect((await server.call("/free", { key: key.secret })).headers.has("ratelimit")).toBe(false);
  });

  it("refuses until a window has ended, and then counts in a new one", async () => {
    const key = await newKey();
    await server.api.limits.set({ tenant: key.tenant, bucket: "default", limit: 1000 });
    // Redis ends a window by its own clock, so each state is waited for.
    for (const wanted of [200, 429, 200, 429]) {
      const status = async () => (await server.call("/brief", { key: key.secret })).status;
      await expect.poll(status, { timeout: 5000, interval: 50 }).toBe(wanted);
    }
  });

  it("counts by address across tenants, and anonymous callers by address, an IPv6 /64 as one", async () => {
    const byAddress = async (address) => passes(1, "/by-address", await newKey(), from(address));
    expect([
      await byAddress("192.0.2.1"),
      await byAddress("192.0.2.1"),
      await byAddress("192.0.2.2"),
    ]).toEqual([1, 0, 1]);
    const anonymous = (address) => passes(3, "/public", undefined, from(address));
    expect([
      await anonymous("2001:db8::1"),
      await anonymous("2001:db8:0:0:f::2"),
      await anonymous("2001:db8:0:1::1"),
    ]).toEqual([3, 2, 3]);
  });

  it("applies a stored override to its tenant and environment at once, until it is removed", async () => {
    const key = await newKey();
    const target = { tenant: key.tenant, bucket: "default" };
    await passes(1, "/plain", key);
    await server.api.limits.set({ ...target, limit: 8 });
    expect(await passes(10, "/plain", key)).toBe(7);
    expect(await passes(10, "/plain", await newKey({ tenant: key.tenant, environment: "test" }))).toBe(5);
    expect(await server.api.limits.remove(target)).toBe(true);
    expect((await server.call("/plain", { key: key.secret })).headers.get("x-ratelimit-limit")).toBe("5");
  });

  it("gives a key with an override a count of its own, and its successor the same override", async () => {
    const shared = await newKey();
    const own = await newKey({ tenant: shared.tenant });
    await server.api.limits.set({
      tenant: own.tenant,
      keyId: own.id,
      bucket: "default",
      limit: 2,
      window: "10s",
    });
    expect([await passes(9, "/plain", shared), await passes(9, "/plain", own)]).toEqual([5, 2]);
    const { id } = await server.api.keys.rotate(own.id);
    const limits = await server.api.limits.of({
      tenant: own.tenant,
      environment: "live",
      keyId: id,
      scopes: [],
      method: "api-key",
    });
    expect(limits).toContainEqual({ bucket: "default", limit: 2, window: "10s", per: "key" });
  });

  it("carries a key's count through its rotations, and shares it while two of them work", async () => {
    const first = await newKey();
    await server.api.limits.set({ tenant: first.tenant, keyId: first.id, bucket: "default", limit: 4 });
    expect(await passes(1, "/export", first)).toBe(1);
    const second = await server.api.keys.rotate(first.id, { graceMs: 0 });
    expect(await passes(3, "/export", second)).toBe(1);
    const third = await server.api.keys.rotate(second.id);
    expect([
      await passes(3, "/export", third),
      await passes(1, "/plain", second),
      await passes(3, "/plain", third),
    ]).toEqual([0, 1, 1]);
  });

  it("counts a tenant's publishable keys together, and apart from its other keys, refused or not", async () => {
    const secret = await newKey();
    const publishable = () => newKey({ tenant: secret.tenant, kind: "publishable" });
    expect([
      await passes(2, "/plain", await publishable()),
      await passes(9, "/catalogue", await publishable()),
      await passes(9, "/catalogue", secret),
    ]).toEqual([0, 3, 5]);
  });

  it("holds a key to its override for every tenant that it acts for", async () => {
    const key = await newKey({ otherTenants: ["partner"] });
    await server.api.limits.set({ tenant: key.tenant, keyId: key.id, bucket: "default", limit: 1 });
    expect(await passes(3, "/plain", key, { "x-tenant-id": "partner" })).toBe(1);
  });

  if (store === "servers") {
    it("finds stored overrides at start in an API without keys", async () => {
      await server.api.limits.set({ tenant: "keyless", bucket: "default", limit: 1 });
      const authenticators = { mine: () => ({ tenant: "keyless" }) };
      const keyless = keyedSpec(
        { "GET /a": { security: [{ mine: [] }] } },
        { ...spec["x-specbound"], schemes: { mine: { type: "mutualTLS" } } },
      );
      const { call } = await serve({ ...echoing(keyless), ...server.storeOptions, authenticators });
      expect((await call("/a")).headers.get("x-ratelimit-limit")).toBe("1");
    });
  }

  it("refuses an override for an unknown bucket or another tenant's key", async () => {
    const { id } = await newKey();
    await expect(server.api.limits.set({ tenant: "t", bucket: "exprot", limit: 1 })).rejects.toThrow(
      'Did you mean "export"?',
    );
    await expect(
      server.api.limits.set({ tenant: "t", keyId: id, bucket: "export", limit: 1 }),
    ).rejects.toThrow("no key");
  });

  it("asks resolveLimits once for a caller, and keeps to the spec if it throws", async () => {
    resolveLimits.mockClear();
    expect(await passes(9, "/plain", await newKey({ tenant: "gold" }))).toBe(7);
    expect(resolveLimits).toHaveBeenCalledTimes(1);
    expect(await passes(9, "/plain", await newKey({ tenant: "broken" }))).toBe(5);
  });
});

it("ends a window exactly its length after the first request, whatever X-Forwarded-For claims", async () => {
  const clock = testClock();
  const open = keyedSpec(
    { "GET /public": { security: [] } },
    { buckets: { default: { limit: 1, window: "60s" } } },
  );
  const { call } = await serve({ ...echoing(open), now: clock.now });
  const attempt = async (ms) => {
    clock.advance(ms);
    const { status, headers } = await call("/public", {
      headers: { "x-forwarded-for": `192.0.2.${ms % 200}` },
    });
    return [status, headers.get("retry-after")];
  };
  expect([await attempt(0), await attempt(30_000), await attempt(29_999), await attempt(1)]).toEqual([
    [200, null],
    [429, "30"],
    [429, "1"],
    [200, null],
  ]);
});
