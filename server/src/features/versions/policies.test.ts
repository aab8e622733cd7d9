import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { ApiError } from "../../index.js";
import { newEncryptionKey, SIGNED_SCHEME, signedHeaders } from "../../testing/sign.js";
import { ANY_STORE, serve, serveSuite } from "../../testing/test-api.js";
import { connect } from "../mcp/testing/client.js";
import { createNote, echoBody, openVersion, renaming, versionOf } from "./testing/notes.js";

const hourly = (limit, per = "tenant") => ({ limit, window: "1h", per });
const whoCalls = ({ actor, headers }) => ({ status: 200, body: { tenant: actor?.tenant, headers } });

describe("the policies of an older version", () => {
  const signed = { security: [{ signed: [] }] };
  const writing = (path, field, fields) => ({ [`POST ${path}`]: createNote(field, fields)["POST /notes"] });
  const first = versionOf(
    "1.0.0",
    "/v1",
    {
      "GET /scoped": { "x-scopes": ["legacy"] },
      "GET /open": { security: [] },
      "GET /shown": { "x-publishable": true },
      "GET /moved": { security: [{ header: [] }] },
      "GET /session": {},
      "GET /signed": signed,
      "GET /loose": { "x-rate-limit": ["small"] },
      "GET /strict": { "x-rate-limit": ["large"] },
      "GET /renamed": { "x-rate-limit": ["former"] },
      "GET /free": { "x-rate-limit": false },
      "GET /bursts": { "x-rate-limit": ["bursts"] },
      "GET /gone": {},
      ...writing("/notes", "text", { operationId: "add" }),
    },
    {
      scopes: { legacy: "Old" },
      buckets: {
        small: hourly(100, "key"),
        large: hourly(1),
        former: hourly(100),
        bursts: { limit: 2, window: "1m" },
      },
      schemes: {
        header: { type: "apiKey", in: "header", name: "x-key", "x-auth": "api-key" },
        signed: SIGNED_SCHEME,
      },
    },
  );
  const current = (version, field) =>
    versionOf(
      version,
      "/v2",
      {
        "GET /scoped": { "x-scopes": ["orders:write"] },
        "GET /open": {},
        "GET /shown": {},
        "GET /moved": {},
        "GET /session": { security: [{ session: [] }] },
        "GET /signed": signed,
        "GET /loose": { "x-rate-limit": ["small"] },
        "GET /strict": { "x-rate-limit": ["large"] },
        "GET /renamed": { "x-rate-limit": ["small"] },
        "GET /free": { "x-rate-limit": ["small"] },
        "GET /bursts": { "x-rate-limit": ["bursts"] },
        "GET /by-address": { "x-rate-limit": version === "2.0.0" ? ["address"] : [] },
        ...writing("/memos", field, { "x-idempotency": "required" }),
      },
      {
        buckets: {
          default: hourly(50),
          small: hourly(2),
          large: hourly(40),
          bursts: hourly(40),
          address: hourly(9, "ip"),
        },
        schemes: {
          signed: SIGNED_SCHEME,
          session: { type: "apiKey", in: "header", name: "x-session", "x-auth": "custom" },
        },
      },
    );
  const spec = current("3.0.0", "content");
  const reads = Object.keys(spec.paths).filter((path) => path !== "/memos");
  // Each test may say what happens after the note has been written.
  let handle;
  let adapt;
  const server = serveSuite(ANY_STORE, {
    spec,
    encryptionKey: newEncryptionKey(),
    authenticators: { session: ({ headers }) => headers["x-session"] && { tenant: headers["x-session"] } },
    migrations: { "001": { up: (db) => sql`create table notes (text text)`.execute(db) } },
    isolation: { "notes.create": "serializable" },
    validateResponses: false,
    handlers: {
      ...Object.fromEntries(reads.map((path) => [`GET ${path}`, whoCalls])),
      async "notes.create"(input) {
        await input.db.insertInto("notes").values({ text: input.body.content }).execute();
        return handle(input);
      },
    },
    versions: [
      {
        spec: first,
        handlers: { "GET /gone": whoCalls },
        adapters: {
          add: {
            to: "notes.create",
            request: (input) => adapt.request(input),
            response: (result, input) => adapt.response(result, input),
          },
        },
      },
      { spec: current("2.0.0", "content") },
    ],
  });
  const newKey = (fields) => server.api.keys.create({ tenant: randomUUID(), name: "test", ...fields });
  const today = { "api-version": "3.0.0" };
  async function statuses(key, ...paths) {
    const found = [];
    for (const path of paths)
      found.push(
        (await server.call(path, { key: key?.secret, headers: path.startsWith("/v2") ? today : {} })).status,
      );
    return found;
  }
  beforeEach(() => {
    handle = vi.fn(({ body }) => ({ status: 201, body: { content: `${body.content} ${randomUUID()}` } }));
    adapt = renaming("text", "content");
  });

  it("need the scopes of both, and keys may still be given the older ones", async () => {
    const missing = async (scopes) =>
      (await server.call("/v1/scoped", { key: (await newKey({ scopes })).secret })).body.data?.missing;
    expect(await missing(["legacy"])).toEqual(["orders:write"]);
    expect(await missing(["orders:write"])).toEqual(["legacy"]);
    expect(await missing(["legacy", "orders:write"])).toBeUndefined();
  });

  it("need today's sign-in, also where they were public or open to publishable keys", async () => {
    const key = await newKey();
    expect((await server.call("/v1/open")).headers.get("www-authenticate")).toMatch(/^Bearer realm/);
    expect(await statuses(key, "/v1/open", "/v1/session")).toEqual([200, 401]);
    const { body } = await server.call("/v1/session", { key: key.secret, headers: { "x-session": "acme" } });
    expect([body.tenant, body.headers["x-session"]]).toEqual(["acme", undefined]);
    expect(await statuses(await newKey({ kind: "publishable" }), "/v1/shown")).toEqual([403]);
  });

  it("read a key where the older contract has it, and spend a nonce once", async () => {
    const key = await newKey();
    expect((await server.call("/v1/moved", { headers: { "x-key": key.secret } })).body.tenant).toBe(
      key.tenant,
    );
    const headers = signedHeaders(await newKey({ kind: "signing" }), { method: "GET", url: "/v1/signed" });
    expect((await server.call("/v1/signed", { headers })).status).toBe(200);
    expect((await server.call("/v1/signed", { headers })).body.code).toBe("REPLAYED_REQUEST");
  });

  it.each(["loose", "renamed", "free"])(
    "share today's count, once, where the older limit is %s",
    async (path) => {
      const [older, newer] = [`/v1/${path}`, `/v2/${path}`];
      expect(await statuses(await newKey(), older, newer, older, newer)).toEqual([200, 200, 429, 429]);
    },
  );

  it("keep an older limit that is stricter, until an override replaces both", async () => {
    const key = await newKey();
    expect(await statuses(key, "/v1/strict", "/v1/strict", "/v2/strict")).toEqual([200, 429, 200]);
    expect(await statuses(key, "/v1/bursts", "/v1/bursts", "/v1/bursts")).toEqual([200, 200, 429]);
    const other = await newKey();
    await server.api.limits.set({ tenant: other.tenant, bucket: "bursts", limit: 3 });
    const { headers } = await server.call("/v1/bursts", { key: other.secret });
    expect(headers.get("ratelimit-policy")).toBe('"default";q=50;w=3600, "bursts";q=3;w=3600');
    expect(await statuses(other, "/v1/bursts", "/v1/bursts", "/v1/bursts")).toEqual([200, 200, 429]);
  });

  it("charge every version, and what is gone, to today's default", async () => {
    const { secret: key } = await newKey();
    const left = [];
    for (const [path, headers] of [["/v1/gone"], ["/v2/open"], ["/v2/open", today]])
      left.push((await server.call(path, { key, headers })).headers.get("x-ratelimit-remaining"));
    expect(left).toEqual(["49", "48", "47"]);
  });

  describe("with idempotency", () => {
    async function action() {
      const { secret: key } = await newKey();
      const text = randomUUID();
      const headers = { "idempotency-key": text };
      return {
        older: (init) => server.call("/v1/notes", { key, json: { text }, headers, ...init }),
        newer: (more) =>
          server.call("/v2/memos", { key, json: { content: text }, headers: { ...headers, ...more } }),
        rows: async () =>
          (await server.api.db.selectFrom("notes").selectAll().where("text", "=", text).execute()).length,
      };
    }

    it("need no key that the older contract did not, and give the handler and adapters its transaction", async () => {
      const levelOf = async (db) =>
        (await sql`show transaction_isolation`.execute(db)).rows[0].transaction_isolation;
      handle = async ({ db }) => ({ status: 201, body: { content: await levelOf(db) } });
      adapt.response = async ({ body }, { db }) => ({
        status: 201,
        body: { text: `${body.content} ${await levelOf(db)}` },
      });
      expect((await (await action()).older({ headers: {} })).body.text).toBe("serializable serializable");
    });

    it("replay the first bytes without running an adapter", async () => {
      const { older, rows } = await action();
      const sent = await older();
      adapt = {};
      const again = await older();
      expect([again.status, again.text, again.headers.get("idempotent-replayed")]).toEqual([
        201,
        sent.text,
        "true",
      ]);
      expect(await rows()).toBe(1);
    });

    it("never run a key twice across versions", async () => {
      const renamed = await action();
      await renamed.older();
      expect((await renamed.newer(today)).body.code).toBe("IDEMPOTENCY_KEY_REUSED");
      const sameUrl = await action();
      await sameUrl.newer();
      expect((await sameUrl.newer({ "api-version": "2.0.0" })).status).toBe(201);
      expect((await sameUrl.newer(today)).body.message).toContain("header api-version");
      const racing = await action();
      await Promise.all([racing.older(), racing.newer(), racing.newer(today), racing.older()]);
      expect([await renamed.rows(), await sameUrl.rows(), await racing.rows()]).toEqual([1, 1, 1]);
    });

    const fails = () => Promise.reject(new ApiError("CONFLICT", "No."));
    const succeeds = () => ({ status: 201, body: { text: "" } });
    it.each([
      ["the response adapter throws", echoBody, () => Promise.reject(new Error("A bug.")), 500],
      ["the handler throws, though an adapter makes a success of it", fails, succeeds, 201],
      [
        "the handler gives a 500, though an adapter makes a success of it",
        () => ({ status: 500 }),
        succeeds,
        201,
      ],
    ])("roll back and store nothing if %s", async (_, handler, response, status) => {
      const { older, rows } = await action();
      handle = handler;
      adapt.response = response;
      expect([(await older()).status, await rows()]).toEqual([status, 0]);
      handle = echoBody;
      adapt = renaming("text", "content");
      expect([(await older()).status, await rows()]).toEqual([201, 1]);
    });

    it("roll back what a request adapter wrote before it threw", async () => {
      const { older, rows } = await action();
      adapt.request = async ({ db, body }) => {
        await db.insertInto("notes").values(body).execute();
        return fails();
      };
      expect([(await older()).status, await rows()]).toEqual([409, 0]);
    });
  });
});

it("runs today's extensions once and in today's terms, and one that only the older operation has in its own", async () => {
  const seen = [];
  const policy = (name) => (operation) => (call) => {
    seen.push([name, operation.extensions[name], call.input.body]);
    if (call.input.body.content === "rude") throw new ApiError("FORBIDDEN", "Mind your words.");
    return { [name]: true };
  };
  const older = createNote("text", { "x-plan": "free", "x-former": 1 });
  const { call } = await serve({
    spec: openVersion("2.0.0", "/v2", createNote("content", { "x-plan": "paid" }), {
      extensions: { "x-plan": {} },
    }),
    extensions: { "x-plan": policy("x-plan"), "x-former": policy("x-former") },
    handlers: { "notes.create": (input) => ({ status: 201, body: { content: String(input["x-plan"]) } }) },
    versions: [
      {
        spec: openVersion("1.0.0", "/v1", older, { extensions: { "x-plan": {}, "x-former": {} } }),
        adapters: { "notes.create": renaming("text", "content") },
      },
    ],
  });
  expect((await call("/v1/notes", { json: { text: "a" } })).body).toEqual({ text: "true" });
  expect(seen).toEqual([
    ["x-former", 1, { text: "a" }],
    ["x-plan", "paid", { content: "a" }],
  ]);
  expect((await call("/v1/notes", { json: { text: "rude" } })).status).toBe(403);
});

it("offers an older version's tools in its terms, as far as today's are tools", async () => {
  const operations = (field, mcp) => ({
    ...createNote(field, { "x-mcp": true }),
    "GET /dropped": { operationId: "dropped", "x-mcp": mcp },
  });
  const { url } = await serve({
    spec: openVersion("2.0.0", "/v2", operations("content", false)),
    handlers: { "notes.create": echoBody, dropped: whoCalls },
    versions: [
      {
        spec: openVersion("1.0.0", "/v1", operations("text", true)),
        adapters: { "notes.create": renaming("text", "content") },
      },
    ],
  });
  for (const [path, field] of [
    ["/v1/mcp", "text"],
    ["/mcp", "content"],
  ]) {
    const { list, call } = await connect(url + path);
    const tools = await list();
    expect(tools).toHaveLength(1);
    expect((await call(tools[0].name, { body: { [field]: "a" } })).content[0].text).toBe(`{"${field}":"a"}`);
  }
});

it("does not show a stranger a tool that was public and needs a sign-in today", async () => {
  const tools = (security) => ({
    "GET /open": { operationId: "open", "x-mcp": true, security: [] },
    "GET /closed": { operationId: "closed", "x-mcp": true, security },
  });
  const { url } = await serve({
    spec: openVersion("2.0.0", "/v2", tools([{ session: [] }]), {
      schemes: { session: { type: "apiKey", in: "header", name: "x-session", "x-auth": "custom" } },
    }),
    authenticators: { session: () => undefined },
    handlers: { open: whoCalls, closed: whoCalls },
    versions: [{ spec: openVersion("1.0.0", "/v1", tools([])) }],
  });
  const { list } = await connect(`${url}/v1/mcp`);
  expect((await list()).map(({ name }) => name)).toEqual(["open"]);
});
