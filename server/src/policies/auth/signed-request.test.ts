import express from "express";
import { sql } from "kysely";
import { beforeAll, describe, expect, it } from "vitest";
import { onHost } from "../../testing/host.js";
import { newEncryptionKey, SIGNED_SCHEME, signedHeaders } from "../../testing/sign.js";
import { echoing, keyedSpec, STORES, serve, serveSuite, testClock } from "../../testing/test-api.js";

const spec = keyedSpec(
  { "POST /stock": { security: [{ signed: [] }, { key: [] }] } },
  { schemes: { signed: SIGNED_SCHEME } },
);
const encryptionKey = newEncryptionKey();
const body = '{ "sku": "é" }';

describe.each(STORES)("signed requests on %s stores", (store) => {
  const clock = testClock();
  const server = serveSuite(store, {
    ...echoing(spec),
    encryptionKey,
    now: clock.now,
    mount: (api) =>
      express()
        .use("/parsed", express.json(), api.handler)
        .use(
          "/kept",
          express.json({ verify: (request, _response, rawBody) => Object.assign(request, { rawBody }) }),
          api.handler,
        )
        .use(onHost(api.handler)),
  });
  let key;
  beforeAll(async () => {
    key = await server.api.keys.create({ tenant: "acme", name: "warehouse", kind: "signing" });
  });
  const at = (offset) => new Date(clock.now() + offset).toISOString();
  const sign = (parts = {}, signer = key) =>
    signedHeaders(signer, { url: "/stock?a=%20b", body, timestamp: at(0), ...parts });
  const send = async (headers, url = "/stock?a=%20b", sent = body, target = server) =>
    (await target.call(url, { method: "POST", headers, body: sent })).body;

  it("lets a signed request in once, and calls its copy a replay", async () => {
    const headers = sign();
    expect(await send(headers)).toMatchObject({ tenant: "acme", method: "signed-request", keyId: key.id });
    expect(await send(headers)).toMatchObject({ status: 409, code: "REPLAYED_REQUEST" });
  });

  it("refuses a change to any signed part, and spends no nonce on it", async () => {
    const headers = sign();
    const tampered = [
      await send(headers, "/stock?a=+b"),
      await send(headers, undefined, '{"sku":"é"}'),
      await send({ ...headers, "x-timestamp": at(1000) }),
      await send({ ...headers, "x-nonce": "another" }),
      await send({ ...headers, "x-signature": "abc" }),
      await send(sign({ method: "PUT", nonce: headers["x-nonce"] })),
    ];
    expect(tampered.map(({ code }) => code)).toEqual(Array(6).fill("INVALID_SIGNATURE"));
    expect((await send(headers)).tenant).toBe("acme");
  });

  it("allows five minutes either way, and says so beyond them", async () => {
    for (const direction of [1, -1]) {
      expect((await send(sign({ timestamp: at(direction * 300_000) }))).tenant).toBe("acme");
      expect(await send(sign({ timestamp: at(direction * 300_001) }))).toMatchObject({
        status: 401,
        message: expect.stringContaining("5 minutes"),
      });
    }
    expect((await send(sign({ timestamp: String(clock.now()) }))).message).toContain("ISO 8601");
  });

  it("names a missing header", async () => {
    const { "x-nonce": _, ...headers } = sign();
    expect((await send(headers)).message).toContain("needs the x-nonce header");
  });

  it("takes no signing secret as a bearer token, and no bearer key as a signing key", async () => {
    const bearer = await server.api.keys.create({ tenant: "acme", name: "plain" });
    expect((await server.call("/stock", { key: key.secret, json: {} })).body.code).toBe("INVALID_API_KEY");
    expect((await send(sign({}, bearer))).code).toBe("INVALID_API_KEY");
  });

  it("tells only the holder of the secret that a key is revoked", async () => {
    const revoked = await server.api.keys.create({ tenant: "acme", name: "old", kind: "signing" });
    await server.api.keys.revoke(revoked.id);
    expect((await send(sign({}, revoked))).code).toBe("API_KEY_REVOKED");
    expect((await send(sign({}, { ...revoked, secret: "guess" }))).code).toBe("INVALID_SIGNATURE");
  });

  it("says plainly that express.json() has consumed the raw body, unless the bytes were kept", async () => {
    const under = (url) => send(sign({ url }), url);
    expect(await under("/parsed/stock")).toMatchObject({
      status: 500,
      message: expect.stringContaining("consumed the raw body"),
    });
    expect((await under("/kept/stock")).tenant).toBe("acme");
  });

  it("stores the secret encrypted", async () => {
    const stored = JSON.stringify((await sql`select * from specbound.keys`.execute(server.api.db)).rows);
    expect(stored).toContain(key.id);
    expect(stored).not.toContain(key.secret.slice(-36, -6));
    for (const encoding of ["hex", "base64", "base64url"])
      expect(stored).not.toContain(Buffer.from(key.secret).toString(encoding).slice(0, 48));
  });

  if (store === "servers") {
    it("moves to a new encryption key, and fails closed without the old one until then", async () => {
      const next = newEncryptionKey();
      const start = (keys) =>
        serve({ ...echoing(spec), ...server.storeOptions, encryptionKey: keys, now: clock.now });
      const both = await start([next, encryptionKey]);
      expect((await send(sign(), undefined, body, await start(next))).code).toBe("INTERNAL_ERROR");
      expect((await send(sign(), undefined, body, both)).tenant).toBe("acme");
      const fromVariable = await start(`${next},${encryptionKey}`);
      expect((await send(sign(), undefined, body, fromVariable)).tenant).toBe("acme");
      expect([await both.api.keys.reencrypt(), await both.api.keys.reencrypt()]).toEqual([2, 0]);
      expect((await send(sign(), undefined, body, await start(next))).tenant).toBe("acme");
    });
  }
});

it.each([
  [undefined, "needs the encryptionKey option"],
  ["c2hvcnQ=", "32 bytes"],
])("does not start with the encryption key %s", async (key, message) => {
  await expect(serve({ ...echoing(spec), encryptionKey: key })).rejects.toThrow(message);
});
