import { once } from "node:events";
import { IncomingMessage } from "node:http";
import { connect, Socket } from "node:net";
import { gzipSync } from "node:zlib";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { ANY_STORE, keyedSpec, serveSuite } from "../../testing/test-api.js";

describe("api.fetch on Hono's Node server", () => {
  const handle = vi.fn(({ body }) => ({ status: 200, body, headers: { "x-echo": body.header ?? "none" } }));
  const ours = serveSuite(ANY_STORE, {
    spec: keyedSpec({ "POST /open": { security: [], operationId: "post" } }),
    handlers: { post: handle },
    requestLimits: { bodyBytes: 100 },
    validateResponses: false,
  });
  const app = new Hono().all("*", (c) => {
    if (!c.req.header("x-inflate")) return ours.api.fetch(c.req.raw, c.env);
    const body = c.req.raw.body.pipeThrough(new DecompressionStream("gzip"));
    const { url, method, headers } = c.req.raw;
    return ours.api.fetch(new Request(url, { method, headers, body, duplex: "half" }), c.env);
  });
  let server;
  beforeAll(async () => {
    server = serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" });
    await once(server, "listening");
  });
  afterAll(() => void server.close().closeAllConnections());
  const post = (body, headers) =>
    fetch(`http://127.0.0.1:${server.address().port}/open`, {
      method: "POST",
      body,
      headers: { "content-type": "application/json", ...headers },
    });

  it("reads a small body, and answers with its length", async () => {
    const response = await post('{"é":1}');
    expect([await response.json(), response.headers.get("content-length")]).toEqual([{ é: 1 }, "8"]);
  });

  /** A request as version 1 of the server hands it over. */
  function handOver(headers, body, hasLeft = false) {
    const incoming = Object.assign(new IncomingMessage(new Socket()), { headers });
    if (hasLeft) incoming.destroy();
    const init = { method: "POST", headers: { "content-type": "application/json", ...headers }, body };
    return ours.api.fetch(new Request("http://a/open", init), { incoming });
  }

  it("leaves a body's length to the server, whose older versions would send it twice", async () => {
    const { status, headers } = await handOver({ "content-length": "2" }, "{}");
    expect([status, headers.get("content-length")]).toEqual([200, null]);
  });

  it.each([
    [{ "content-length": "9" }, ""],
    [{ "content-length": "9" }, "12"],
    [{ "transfer-encoding": "chunked" }, ""],
  ])("does not take what is left of a body for all of it: %j, %j", async (headers, rest) => {
    handle.mockClear();
    expect([(await handOver(headers, rest, true)).status, handle.mock.calls]).toEqual([400, []]);
  });

  it("refuses a header that cannot be sent with an error response of its own", async () => {
    const response = await post(JSON.stringify({ header: "a\r\nx-more: b" }));
    expect([response.status, (await response.json()).requestId]).toEqual([500, expect.any(String)]);
  });

  it("holds a body that middleware has put in place to the limit, whatever length was declared", async () => {
    expect(await (await post(gzipSync('{"a":1}'), { "x-inflate": "1" })).json()).toEqual({ a: 1 });
    const packed = gzipSync(JSON.stringify({ a: "a".repeat(20_000) }));
    expect(packed.length).toBeLessThan(100);
    expect((await post(packed, { "x-inflate": "1" })).status).toBe(413);
  });

  it("ends a request whose small body breaks off, without running its handler", async () => {
    handle.mockClear();
    const head = "POST /open HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: 9";
    const socket = connect(server.address().port, "127.0.0.1");
    socket.write(`${head}\r\nx-request-id: broken\r\n\r\n{}`);
    await once(server, "request");
    socket.destroy();
    const line = await vi.waitUntil(() => ours.logs.find(({ requestId }) => requestId === "broken"));
    expect([line.status, handle.mock.calls]).toEqual([400, []]);
  });
});
