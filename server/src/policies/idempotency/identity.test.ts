import { createHash, hash, randomUUID } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { ANY_STORE, keyedSpec, serve, serveSuite } from "../../testing/test-api.js";
import { startFingerprint } from "./fingerprint.js";

const text = { type: "string" };
const json = (schema) => ({ content: { "application/json": { schema } } });
const account = { type: "object", properties: { run: text, password: { ...text, writeOnly: true } } };
const specWith = ({ properties = {}, parameters = [] } = {}) =>
  keyedSpec(
    {
      "POST /pay": {
        "x-idempotency": "required",
        parameters: [
          { in: "header", name: "X-Account", schema: text },
          { in: "header", name: "traceparent", schema: text },
          { in: "cookie", name: "cart", schema: text },
          ...parameters,
        ],
        requestBody: json({ type: "object", properties: { unit: { default: "EUR" }, ...properties } }),
      },
      "POST /scarce": { "x-idempotency": "required", "x-rate-limit": ["scarce"] },
      "POST /account": {
        "x-idempotency": "required",
        responses: { 200: { description: "", ...json(account) } },
      },
      "POST /accounts": {
        "x-idempotency": "required",
        responses: { 200: { description: "", content: { "application/x-ndjson": { schema: account } } } },
      },
    },
    { buckets: { default: { limit: 1000, window: "1h" }, scarce: { limit: 1, window: "1h" } } },
  );

/** The fingerprint as version 0.1.0 made it, from the body with its defaults filled in. */
async function firstFingerprint(method, url, body) {
  const files = [];
  const digest = createHash("sha256").update(JSON.stringify([method, url]));
  const add = (value) => {
    if (value instanceof Uint8Array) return digest.update(`bytes ${value.length}:`).update(value);
    if (value instanceof Blob) {
      files.push(value);
      return digest.update(`file ${JSON.stringify([value.name ?? "", value.type, value.size])}`);
    }
    if (typeof value !== "object" || value === null) return digest.update(`${JSON.stringify(value)},`);
    digest.update(Array.isArray(value) ? "[" : "{");
    for (const [key, member] of Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) {
      digest.update(JSON.stringify(key));
      add(member);
    }
    return digest.update("}");
  };
  add(body);
  for (const file of files) digest.update(Buffer.from(await file.arrayBuffer()));
  return digest.digest();
}

it("fingerprints any body as version 0.1.0 did", async () => {
  const part = fc.oneof(
    fc.jsonValue({ stringUnit: "binary", maxDepth: 3 }),
    fc.array(fc.nat(), { maxLength: 1200, size: "max" }),
    fc.uint8Array(),
    fc.tuple(fc.string(), fc.string()).map(([content, name]) => new File([content], name)),
  );
  const agrees = fc.asyncProperty(fc.oneof(part, fc.dictionary(fc.string(), part)), async (body) => {
    const made = await startFingerprint({ method: "POST", url: "/a?b=1" }, body)();
    expect(made).toEqual(await firstFingerprint("POST", "/a?b=1", body));
  });
  await fc.assert(agrees, { seed: 1, numRuns: 100 });
});

describe("a retry", () => {
  const fresh = () => ({ status: 200, body: { run: randomUUID() } });
  const secretive = () => ({ run: randomUUID(), password: "hunter2", internal: "margin" });
  const handlers = {
    "POST /pay": fresh,
    "POST /scarce": vi.fn(fresh),
    "POST /account": () => ({ status: 200, body: secretive() }),
    "POST /accounts": () => ({ status: 200, body: [secretive(), secretive()].values() }),
  };
  const server = serveSuite(ANY_STORE, {
    spec: specWith(),
    handlers,
    stripUndeclared: true,
    validateResponses: false,
  });

  /** One idempotency key in a tenant of its own. */
  async function action() {
    const [tenant, id] = [randomUUID(), randomUUID()];
    const newKey = (fields) => server.api.keys.create({ tenant, name: "test", ...fields });
    const own = await newKey();
    const send = ({ to = server, path = "/pay", key = own, json = {}, headers } = {}) =>
      to.call(path, { key: key.secret, json, headers: { "idempotency-key": id, ...headers } });
    const verdict = async (request) => {
      const { status, headers, body } = await send(request);
      return status !== 200 ? body.code : headers.has("idempotent-replayed") ? "replayed" : "ran";
    };
    return { tenant, id, newKey, send, verdict };
  }

  it("gets the answer of its own app, with any of that app's keys", async () => {
    const { newKey, send } = await action();
    const texts = [];
    for (const clientId of [undefined, "crm", "warehouse", undefined, "crm", "warehouse"])
      texts.push((await send({ key: await newKey({ clientId }) })).text);
    expect(new Set(texts).size).toBe(3);
    expect(texts.slice(3)).toEqual(texts.slice(0, 3));
  });

  it("gets the answer of its key's owner, among those that act for one tenant", async () => {
    const { tenant, newKey, send } = await action();
    const texts = [];
    for (const owner of [tenant, "agency", "reseller", tenant, "agency", "reseller"]) {
      const key = await newKey(owner === tenant ? {} : { tenant: owner, otherTenants: [tenant] });
      texts.push((await send({ key, headers: { "x-tenant-id": tenant } })).text);
    }
    expect(new Set(texts).size).toBe(3);
    expect(texts.slice(3)).toEqual(texts.slice(0, 3));
  });

  it.each([
    [{ "x-account": "2", cookie: "cart=a" }, "header x-account"],
    [{ cookie: "cart=a" }, "header x-account"],
    [{ "x-account": "1", cookie: "cart=b" }, "cookie cart"],
    [{ "x-account": "1" }, "cookie cart"],
  ])("is refused with %j, for its %s", async (headers, named) => {
    const { send } = await action();
    await send({ headers: { "x-account": "1", cookie: "cart=a" } });
    expect((await send({ headers })).body).toMatchObject({
      code: "IDEMPOTENCY_KEY_REUSED",
      message: expect.stringContaining(named),
    });
  });

  it("may differ in undeclared headers and cookies, and in those of the attempt", async () => {
    const { verdict } = await action();
    const attempt = (n) => ({ headers: { traceparent: n, "x-other": n, cookie: `seen=${n}; cart=a` } });
    expect([await verdict(attempt("1")), await verdict(attempt("2"))]).toEqual(["ran", "replayed"]);
  });

  it.runIf(ANY_STORE === "servers")(
    "is replayed by a release with other defaults and parameters",
    async () => {
      const spec = specWith({
        properties: { unit: { default: "USD" }, urgent: { default: false } },
        parameters: ["header", "cookie", "query"].map((at) => ({
          in: at,
          name: "tier",
          schema: { default: "a" },
        })),
      });
      const next = await serve({ ...server.storeOptions, spec, handlers });
      for (const [first, second] of [
        [server, next],
        [next, server],
      ]) {
        const { verdict } = await action();
        expect([await verdict({ to: first }), await verdict({ to: second })]).toEqual(["ran", "replayed"]);
        expect(await verdict({ to: second, json: { unit: "GBP" } })).toBe("IDEMPOTENCY_KEY_REUSED");
      }
    },
  );

  it("is replayed when the operation's bucket is spent, though not beyond the default one", async () => {
    const { tenant, verdict } = await action();
    await server.api.limits.set({ tenant, bucket: "default", limit: 3 });
    const path = "/scarce";
    expect([
      await verdict({ path }),
      await verdict({ path, headers: { "idempotency-key": "another" } }),
      await verdict({ path }),
      await verdict({ path, json: { other: true } }),
      await verdict({ path }),
    ]).toEqual(["ran", "RATE_LIMITED", "replayed", "IDEMPOTENCY_KEY_REUSED", "RATE_LIMITED"]);
    expect(handlers["POST /scarce"]).toHaveBeenCalledTimes(1);
  });

  it.each([undefined, "crm"])("finds a record of version 0.1.0, for the app %s", async (clientId) => {
    const { tenant, id, newKey, send, verdict } = await action();
    await server.api.db
      .insertInto("specbound.idempotency_records")
      .values({
        id: hash("sha256", JSON.stringify([tenant, "live", undefined, id]), "buffer"),
        fingerprint: await firstFingerprint("POST", "/pay", { cents: 5, unit: "EUR" }),
        status: 200,
        headers: '{"content-type":"application/json"}',
        body: Buffer.from('{"run":"before"}'),
        expires_at: new Date(Date.now() + 3_600_000),
      })
      .execute();
    const key = await newKey({ clientId });
    const retry = await send({ key, json: { cents: 5 }, headers: { "x-account": "1" } });
    expect([retry.body, retry.headers.get("idempotent-replayed")]).toEqual([{ run: "before" }, "true"]);
    expect(await verdict({ key, json: { cents: 6 } })).toBe("IDEMPOTENCY_KEY_REUSED");
  });

  it.each(["/account", "/accounts"])("of %s gets nothing that the schema keeps in", async (path) => {
    const { send } = await action();
    const [first, again] = [await send({ path }), await send({ path })];
    expect([again.text, again.headers.get("idempotent-replayed")]).toEqual([first.text, "true"]);
    expect(again.text).toMatch(/^(\{"run":"[\w-]+"\}\n?)+$/);
    const records = await server.api.db.selectFrom("specbound.idempotency_records").select("body").execute();
    expect(records.map(({ body }) => String(body)).join()).not.toMatch(/hunter2|margin/);
  });

  it("gets nothing that the schema keeps in from a record of version 0.1.0", async () => {
    const { tenant, id, send } = await action();
    const record = {
      id: hash("sha256", JSON.stringify([tenant, "live", undefined, id]), "buffer"),
      fingerprint: await firstFingerprint("POST", "/account", {}),
      status: 200,
      headers: '{"content-type":"application/json"}',
      body: Buffer.from('{"run":"before","password":"old secret","internal":1}'),
      expires_at: new Date(Date.now() + 3_600_000),
    };
    await server.api.db.insertInto("specbound.idempotency_records").values(record).execute();
    const retry = await send({ path: "/account" });
    expect([retry.text, retry.headers.get("idempotent-replayed")]).toEqual(['{"run":"before"}', "true"]);
  });
});
