import { PassThrough } from "node:stream";
import compression from "compression";
import express from "express";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ApiError, createProxy, listen, ServerEvent } from "../index.js";
import { ANY_STORE, keyedSpec, serve, serveSuite, testClock } from "../testing/test-api.js";

const RECONNECT = ": reconnect\n\n";
const PATIENCE = 10_000;
const security = [{ key: [] }, { internal: [] }, {}];
const answering = (type) => ({ security, responses: { 200: { description: "", content: { [type]: {} } } } });
const operations = {
  "GET /events": answering("text/event-stream"),
  "POST /events": answering("text/event-stream"),
  "GET /file": answering("text/plain"),
  "POST /file": { ...answering("text/plain"), "x-idempotency": "optional" },
};
const spec = keyedSpec(operations, {
  schemes: { internal: { type: "http", scheme: "bearer", "x-auth": "internal-token" } },
});
const internalSecret = "0123456789abcdef0123456789abcdef";

let answer;
const handler = (input) => ({ status: 200, ...answer(input) });
const handlers = Object.fromEntries(Object.keys(operations).map((id) => [id, handler]));

/** Opens a response whose source the test writes to. */
async function subscribe(url, { first, key, ...init } = {}) {
  const source = new PassThrough({ objectMode: true });
  if (first) source.write(first);
  answer = () => ({ body: source });
  const response = await fetch(url, {
    ...init,
    headers: key ? { authorization: `Bearer ${key.secret}` } : {},
  });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  const hangUp = () => reader.cancel().catch(() => {});
  onTestFinished(hangUp);
  const next = () =>
    reader.read().then(
      ({ value }) => value ?? "ended",
      () => "broken",
    );
  if (first) await next();
  return { source, headers: response.headers, next, hangUp };
}

/** Sends a request whose stream has no first byte, and resolves once that is waited for. */
async function waitOn(url, init) {
  const source = new PassThrough();
  answer = () => ({ body: source });
  const response = fetch(`${url}/file`, init).catch(() => {});
  await vi.waitFor(() => expect(source.listenerCount("readable")).toBe(1), PATIENCE);
  return { source, response };
}

const lineOf = ({ logs }, headers) =>
  vi.waitFor(() => {
    const lines = logs.filter(
      ({ msg, requestId }) => msg === "request" && requestId === headers.get("x-request-id"),
    );
    expect(lines).toHaveLength(1);
    return lines[0];
  }, PATIENCE);

async function proxyTo(target) {
  const user = () => ({ tenant: "acme", userId: "ada", scopes: [] });
  vi.stubEnv("LOG_LEVEL", "silent");
  onTestFinished(() => void vi.unstubAllEnvs());
  const proxy = createProxy({ spec, target, internalSecret, user, operations: Object.keys(operations) });
  const app = express()
    .use(compression({ threshold: 0 }))
    .use(proxy);
  const front = await listen(
    { handler: app, close: async () => {} },
    { port: 0, host: "127.0.0.1", signals: [] },
  );
  onTestFinished(() => {
    front.server.closeAllConnections();
    return front.close();
  });
  return front;
}

describe("a stream", () => {
  const clock = testClock();
  const server = serveSuite(ANY_STORE, {
    spec,
    handlers,
    internalSecret,
    requestLimits: { replayBytes: 10 },
    now: clock.now,
    mount: (api) =>
      express()
        .use(compression({ threshold: 0 }))
        .use(api.handler),
  });

  // First, because the proxy dates its tokens by the real time and later tests move the API's clock.
  describe.each([
    ["behind compression", async () => server.url],
    [
      "through the proxy",
      async () => {
        clock.advance(Date.now() - clock.now());
        return (await proxyTo(server.url)).url;
      },
    ],
  ])("%s", (_way, start) => {
    it("of events has its headers before the first, passes on each at once, and closes at a hang-up", async () => {
      const { source, headers, next, hangUp } = await subscribe(`${await start()}/events`);
      expect(headers.get("x-accel-buffering")).toBe("no");
      source.write({ n: 1 });
      expect(await next()).toBe('data: {"n":1}\n\n');
      source.write(new ServerEvent({ event: "paid", id: 7, retry: 500, data: "a\nb" }));
      expect(await next()).toBe('event: paid\nid: 7\nretry: 500\ndata: "a\\nb"\n\n');
      await hangUp();
      expect(await lineOf(server, headers)).toMatchObject({ status: 200, cut: "hang-up", level: 30 });
      expect(source.destroyed).toBe(true);
    });

    it("arrives whole when it is far larger than any buffer", async () => {
      const chunks = Array.from({ length: 100 }, (_, at) => String(at).repeat(20_000));
      answer = () => ({ body: chunks.values() });
      const response = await fetch(`${await start()}/file`);
      expect(response.headers.get("content-encoding")).toMatch(/gzip|br/);
      expect((await response.text()) === chunks.join("")).toBe(true);
    });

    it("that fails after its first byte is broken off, and its log line says why", async () => {
      const { source, headers, next } = await subscribe(`${await start()}/events`, { first: { n: 1 } });
      source.destroy(new Error("The disk is gone."));
      expect(await next()).toBe("broken");
      const error = { message: "The disk is gone." };
      expect(await lineOf(server, headers)).toMatchObject({ status: 200, cut: "failure", level: 50, error });
    });
  });

  it.each([
    ["/file", new Error("No such file."), { status: 500, error: { message: "No such file." } }],
    ["/file", new ApiError("NOT_FOUND", "No such file."), { status: 404 }],
    ["/events", new ApiError("FORBIDDEN", "Not yours."), { status: 403 }],
  ])("at %s that fails before its first byte with %s is an ordinary error", async (path, error, line) => {
    const body = new ReadableStream({ pull: () => Promise.reject(error) });
    answer = () => ({ body, headers: { "content-disposition": "attachment" } });
    const { body: sent, headers } = await server.call(path);
    expect([sent.status, headers.get("content-disposition")]).toEqual([line.status, null]);
    const logged = await lineOf(server, headers);
    expect(logged).toMatchObject(line);
    expect(logged).not.toHaveProperty("cut");
  });

  it.each([
    ["7", /1 bytes short/],
    ["5", /longer than/],
  ])("of six bytes with the Content-Length %s is broken off", async (length, message) => {
    answer = () => ({ body: ["abc", "def"].values(), headers: { "content-length": length } });
    const headers = new Headers({ "accept-encoding": "identity", "x-request-id": `length-${length}` });
    await expect(fetch(`${server.url}/file`, { headers }).then((each) => each.text())).rejects.toThrow();
    expect((await lineOf(server, headers)).error.message).toMatch(message);
  });

  it.each([{}, { "idempotency-key": "limit" }])("is kept up to replayBytes, with %j", async (headers) => {
    const send = (tail) => {
      answer = () => ({ body: ["12345", tail].values() });
      return server.call("/file", { method: "POST", headers });
    };
    const over = await send("6789é");
    expect([over.status, (await lineOf(server, over.headers)).error.message]).toEqual([
      500,
      expect.stringContaining("requestLimits.replayBytes (10)"),
    ]);
    expect((await send("67890")).text).toBe("1234567890");
    expect((await send("")).text).toBe(headers["idempotency-key"] ? "1234567890" : "12345");
  });

  it("that has no first byte yet is ended by a hang-up, and by the revocation of its key", async () => {
    const key = await server.api.keys.create({ tenant: "acme", name: "test" });
    const client = new AbortController();
    const left = await waitOn(server.url, { signal: client.signal });
    const revoked = await waitOn(server.url, { headers: { authorization: `Bearer ${key.secret}` } });
    client.abort();
    await vi.waitFor(() => expect(left.source.destroyed).toBe(true), PATIENCE);
    await server.api.keys.revoke(key.id);
    expect([(await revoked.response).status, revoked.source.destroyed]).toEqual([401, true]);
  });

  it("of events gets a heartbeat after 15 quiet seconds, but never inside an event", async () => {
    const [whole, half] = [
      await subscribe(`${server.url}/events`),
      await subscribe(`${server.url}/events`, { first: "data: a" }),
    ];
    clock.advance(15_000);
    expect(await whole.next()).toBe(":\n\n");
    half.source.write("b\n\n");
    expect(await half.next()).toBe("b\n\n");
    clock.advance(15_000);
    expect([await whole.next(), await half.next()]).toEqual([":\n\n", ":\n\n"]);
  });

  it.each([
    ["revocation", "GET", RECONNECT, ({ id }) => server.api.keys.revoke(id)],
    ["revocation", "POST", "broken", ({ id }) => server.api.keys.revoke(id)],
    ["expiry", "GET", RECONNECT, () => clock.advance(5000)],
  ])(
    "at the %s of its key: the events of a %s end in %j, and others go on",
    async (_why, method, end, act) => {
      const newKey = (expiresAt) => server.api.keys.create({ tenant: "acme", name: "test", expiresAt });
      const key = await newKey(new Date(clock.now() + 5000));
      const other = await subscribe(`${server.url}/events`, { key: await newKey(), first: { n: 1 } });
      const { source, headers, next } = await subscribe(`${server.url}/events`, {
        key,
        method,
        first: { n: 1 },
      });
      await act(key);
      expect([await next(), (await lineOf(server, headers)).cut, source.destroyed]).toEqual([
        end,
        "revocation",
        true,
      ]);
      other.source.write({ n: 2 });
      expect(await other.next()).toBe('data: {"n":2}\n\n');
    },
  );
});

describe("a shutdown", () => {
  // Without keys and idempotency, no database is opened.
  const open = Object.keys(operations).map((id) => [
    id,
    { responses: operations[id].responses, security: [] },
  ]);
  const options = { spec: keyedSpec(Object.fromEntries(open)), handlers };

  it("ends subscriptions at once, and gives other streams 20 seconds", async () => {
    const clock = testClock();
    const server = await serve({ ...options, now: clock.now });
    const start = (path, method) => subscribe(server.url + path, { method, first: "data: 1\n\n" });
    const [events, quick, slow] = [
      await start("/events"),
      await start("/events", "POST"),
      await start("/file"),
    ];
    const closed = server.close();
    expect([await events.next(), await events.next()]).toEqual([RECONNECT, "ended"]);
    quick.source.end("data: 2\n\n");
    expect([await quick.next(), await quick.next()]).toEqual(["data: 2\n\n", "ended"]);
    clock.advance(20_000);
    expect(await slow.next()).toBe("broken");
    await closed;
    const lines = await Promise.all([events, quick, slow].map(({ headers }) => lineOf(server, headers)));
    expect(lines.map(({ cut }) => cut)).toEqual(["shutdown", undefined, "shutdown"]);
  });

  it("gives a stream 20 seconds for its first byte, and then answers 503", async () => {
    const clock = testClock();
    const server = await serve({ ...options, now: clock.now, deadlineMs: 3_600_000 });
    const [quick, slow] = [await waitOn(server.url), await waitOn(server.url)];
    const closed = server.api.close();
    quick.source.end("done");
    expect(await (await quick.response).text()).toBe("done");
    clock.advance(20_000);
    expect([(await slow.response).status, slow.source.destroyed]).toEqual([503, true]);
    await closed;
  });

  it.each(["API", "proxy"])("of the %s ends a subscription through the proxy cleanly", async (which) => {
    const server = await serve(options);
    const proxy = await proxyTo(server.url);
    const { source, next } = await subscribe(`${proxy.url}/events`);
    void (which === "API" ? server : proxy).close();
    expect([await next(), await next()]).toEqual([RECONNECT, "ended"]);
    await vi.waitFor(() => expect(source.destroyed).toBe(true), PATIENCE);
  });
});

it.each([{ event: "a\nb" }, { id: "a\rb" }, { id: "a\0" }, { retry: 1.5 }, { retry: -1 }])(
  "a ServerEvent refuses %j",
  (fields) => {
    expect(() => new ServerEvent({ data: 1, ...fields })).toThrow(
      `An event's ${Object.keys(fields)} must be`,
    );
  },
);
