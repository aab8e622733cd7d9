import { Readable } from "node:stream";
import { describe, expect, it, vi } from "vitest";
import { ApiError, ServerEvent } from "../../index.js";
import { serve } from "../../testing/test-api.js";
import { answer, createNote, echoBody, json, object, openVersion, renaming, text } from "./testing/notes.js";

/** One public operation, as `/v1` and `/v2` have it. */
function servePair({
  older,
  newer = older,
  adapter,
  handler,
  settings = [],
  label = "POST /notes",
  ...options
}) {
  const at = (fields) => ({ [label]: { operationId: "op", ...fields } });
  return serve({
    spec: openVersion("2.0.0", "/v2", at(newer), settings[1]),
    handlers: { op: handler },
    versions: [{ spec: openVersion("1.0.0", "/v1", at(older), settings[0]), adapters: { op: adapter } }],
    ...options,
  });
}
const note = (field) => ({ ...createNote(field)["POST /notes"], operationId: "op" });
const renamed = { older: note("text"), newer: note("content"), adapter: renaming("text", "content") };
const query = (name, schema, rest) => ({ name, in: "query", schema, ...rest });
const failureIn = (logs) => logs.find(({ status }) => status === 500).error;

describe("a request of an older version", () => {
  it("goes up a chain of versions to today's handler, and its response comes down", async () => {
    const handler = vi.fn(echoBody);
    const second = renaming("content", "words");
    const response = vi.fn(second.response);
    const { call } = await serve({
      spec: openVersion("3.0.0", "/v3", createNote("words")),
      handlers: { "notes.create": handler },
      versions: [
        {
          spec: openVersion("1.0.0", "/v1", createNote("text")),
          adapters: { "notes.create": renaming("text", "content") },
        },
        {
          spec: openVersion("2.0.0", "/v2", createNote("content")),
          adapters: { "notes.create": { ...second, response } },
        },
      ],
    });
    expect(await call("/v1/notes", { json: { text: "a" } })).toMatchObject({
      status: 201,
      text: '{"text":"a"}',
    });
    expect(response.mock.calls[0][1].body).toEqual({ content: "a" });
    expect((await call("/v2/notes", { json: { content: "b" } })).body).toEqual({ content: "b" });
    expect((await call("/v3/notes", { json: { words: "c" } })).body).toEqual({ words: "c" });
    expect(handler.mock.calls.map(([{ body }]) => body.words)).toEqual(["a", "b", "c"]);
    expect(response).toHaveBeenCalledTimes(2);
  });

  it("is refused in its own terms and its own error format", async () => {
    const { call } = await servePair({
      ...renamed,
      handler: echoBody,
      settings: [{}, { errors: "problem" }],
    });
    const refused = await call("/v1/notes", { json: { content: "a" } });
    expect(refused.headers.get("content-type")).toMatch(/^application\/json/);
    expect(refused.body).toMatchObject({ status: 422, data: { issues: [{ in: "body", path: "text" }] } });
    expect((await call("/v2/notes", { json: {} })).headers.get("content-type")).toMatch(/problem/);
  });

  it("gets today's defaults, loses what today does not declare, and keeps its actor", async () => {
    const schema = object({ content: text });
    schema.properties.pinned = { type: "boolean", default: false };
    const shared = Object.freeze({ content: "a", pinned: undefined });
    const handler = vi.fn(() => ({ status: 200, body: {} }));
    const { call } = await servePair({
      older: { parameters: [query("old", text)] },
      newer: {
        requestBody: json(schema),
        parameters: [
          query("limit", { type: "integer", default: 20 }),
          { name: "X-Mode", in: "header", schema: text },
        ],
      },
      adapter: {
        request: (input) => ({ ...input, body: shared, headers: { "X-Mode": "m" }, actor: { tenant: "x" } }),
      },
      handler,
    });
    expect((await call("/v1/notes?old=1", { json: {} })).status).toBe(200);
    const [[{ body, query: given, headers, actor }]] = handler.mock.calls;
    expect({ body, given, actor }).toEqual({
      body: { content: "a", pinned: false },
      given: { limit: 20 },
      actor: undefined,
    });
    expect([headers["x-mode"], headers["X-Mode"]]).toEqual(["m", "m"]);
  });

  it("needs no adapter for what is the same on the wire", async () => {
    const pathOf = (name) => ({ name, in: "path", required: true, schema: text });
    const language = { name: "accept-language", in: "header", schema: { enum: ["en"], default: "en" } };
    const size = { name: "x-size", in: "header", schema: { type: "integer" } };
    const { call } = await serve({
      spec: openVersion("2.0.0", "/v2", {
        "GET /notes/{noteId}": {
          operationId: "renamed",
          parameters: [
            pathOf("noteId"),
            query("n", text),
            query("tag", { type: "array", items: text }),
            language,
            size,
          ],
        },
      }),
      handlers: {
        renamed: ({ path, query, headers }) => ({
          status: 200,
          body: { path, query, headers: [headers["accept-language"], headers["x-size"]] },
        }),
      },
      versions: [
        {
          spec: openVersion("1.0.0", "/v1", {
            "GET /notes/{id}": {
              parameters: [pathOf("id"), query("n", { type: "integer" }), query("tag", text)],
            },
          }),
        },
      ],
    });
    const { body } = await call("/v1/notes/7?n=5&tag=a", {
      headers: { "accept-language": "de-CH", "x-size": "3" },
    });
    expect(body).toEqual({ path: { noteId: "7" }, query: { n: "5", tag: ["a"] }, headers: ["en", 3] });
  });

  it.each([
    ["gives an invalid request", ({ body }) => ({ body: { content: [body.text] } }), /body\.content must be/],
    ["returns nothing", () => {}, /must return the input/],
    ["throws", ({ body }) => JSON.parse(body.text), /threw/],
  ])("is a 500 that names the adapter and no value, if that %s", async (_, request, fault) => {
    const handler = vi.fn(echoBody);
    const { call, logs } = await servePair({ ...renamed, adapter: { request }, handler });
    const { status, text: said } = await call("/v1/notes", { json: { text: "my-secret-words" } });
    expect(status).toBe(500);
    expect(said).not.toMatch(/content|adapter/);
    expect(handler).not.toHaveBeenCalled();
    expect(failureIn(logs).message).toMatch(/^The request adapter of "op" in version 1\.0\.0/);
    expect(failureIn(logs).message).toMatch(fault);
    expect(JSON.stringify(logs)).not.toContain("my-secret");
  });

  it("may be refused by its adapter", async () => {
    const request = () => Promise.reject(new ApiError("CONFLICT", "Not any more."));
    const { call } = await servePair({ ...renamed, adapter: { request }, handler: echoBody });
    expect((await call("/v1/notes", { json: { text: "a" } })).body).toMatchObject({
      status: 409,
      code: "CONFLICT",
    });
  });

  it("reaches the handler of a version that was the last to have the operation, or the one that `to` names", async () => {
    const { call } = await serve({
      spec: openVersion("3.0.0", "/v3", { "GET /memos": { operationId: "memos.list" } }),
      handlers: { "memos.list": () => ({ status: 200, body: "memos" }) },
      versions: [
        {
          spec: openVersion("1.0.0", "/v1", {
            ...createNote("text"),
            "GET /notes": { operationId: "notes.list" },
          }),
          adapters: { "notes.create": renaming("text", "content") },
        },
        {
          spec: openVersion("2.0.0", "/v2", {
            ...createNote("content"),
            "GET /notes": { operationId: "notes.list" },
          }),
          adapters: { "notes.list": { to: "memos.list" } },
          handlers: { "notes.create": echoBody },
        },
      ],
    });
    expect((await call("/v1/notes", { json: { text: "a" } })).body).toEqual({ text: "a" });
    expect((await call("/v2/notes", { json: { content: "a" } })).body).toEqual({ content: "a" });
    expect((await call("/v1/notes")).body).toBe("memos");
    expect((await call("/v3/notes")).status).toBe(404);
  });

  it("carries files and bytes, also from a form to JSON", async () => {
    const binary = { type: "string", format: "binary" };
    const upload = (field) => ({
      requestBody: { content: { "multipart/form-data": { schema: object({ [field]: binary }) } } },
      responses: { 200: { description: "OK", content: { "image/png": { schema: binary } } } },
    });
    const files = await servePair({
      older: upload("file"),
      newer: upload("image"),
      adapter: { request: renaming("file", "image").request, response: (result) => result },
      handler: ({ body }) => ({ status: 200, body: body.image }),
    });
    const form = new FormData();
    form.set("file", new File([Uint8Array.of(255, 0)], "a.png", { type: "image/png" }));
    const sent = await fetch(`${files.url}/v1/notes`, { method: "POST", body: form });
    expect([...new Uint8Array(await sent.arrayBuffer())]).toEqual([255, 0]);

    const forms = await servePair({
      older: {
        requestBody: {
          content: { "application/x-www-form-urlencoded": { schema: object({ content: text }) } },
        },
      },
      newer: note("content"),
      handler: ({ body, headers }) => ({ status: 201, body: { ...body, type: headers["content-type"] } }),
    });
    const { body } = await forms.call("/v1/notes", {
      method: "POST",
      body: new URLSearchParams({ content: "a" }),
    });
    expect(body).toEqual({ content: "a", type: "application/json" });
  });
});

describe("a response to an older version", () => {
  const hidden = { type: "string", writeOnly: true };
  const giving = (properties) => ({ responses: { 200: answer({ type: "object", properties }) } });

  it("passes today's filter before its adapter and its own after, and leaves the handler's value alone", async () => {
    const kept = { id: "1", secret: "s", stray: "x", pin: "p" };
    const seen = [];
    const { call } = await servePair({
      older: giving({ id: text, secret: text, stray: text, pin: hidden }),
      newer: giving({ id: text, secret: hidden, pin: text }),
      adapter: {
        response(result) {
          seen.push(structuredClone(result));
          result.body.added = true;
          return result;
        },
      },
      handler: () => ({ status: 200, body: kept, headers: new Headers({ "X-Count": "1" }) }),
      stripUndeclared: true,
    });
    const { body, headers } = await call("/v1/notes", { json: {} });
    expect(seen).toEqual([{ status: 200, body: { id: "1", pin: "p" }, headers: { "x-count": "1" } }]);
    expect([body, headers.get("x-count")]).toEqual([{ id: "1" }, "1"]);
    expect(Object.keys(kept)).toHaveLength(4);
  });

  it("passes today's filter without an adapter too", async () => {
    const handler = () => ({ status: 200, body: { secret: "s" } });
    const { call } = await servePair({ older: giving({}), newer: giving({ secret: hidden }), handler });
    expect((await call("/v1/notes", { json: {} })).body).toEqual({});
  });

  const events = (properties) => ({
    responses: {
      200: {
        description: "OK",
        content: { "text/event-stream": { schema: { type: "object", properties } } },
      },
    },
  });
  const streaming = {
    label: "GET /notes",
    older: events({ text }),
    newer: events({ content: text, secret: hidden }),
  };

  it("streams item by item, each filtered", async () => {
    async function* down(items) {
      for await (const {
        event,
        data: { content, ...rest },
      } of items)
        yield new ServerEvent({ event, data: { text: content, ...rest } });
    }
    const items = ["a", "b"].map(
      (content) => new ServerEvent({ event: "n", data: { content, secret: "s" } }),
    );
    const { call } = await servePair({
      ...streaming,
      adapter: { response: (result) => ({ ...result, body: down(result.body) }) },
      handler: () => ({ status: 200, body: items.values() }),
    });
    expect((await call("/v1/notes")).text).toBe(
      'event: n\ndata: {"text":"a"}\n\nevent: n\ndata: {"text":"b"}\n\n',
    );
  });

  it.each([
    ["drops it", () => ({ status: 200, body: [] })],
    ["throws", () => Promise.reject(new Error("No."))],
    ["passes it on and the client leaves", (result) => result],
  ])("closes the handler's stream if the adapter %s", async (_, response) => {
    const stream = new Readable({ objectMode: true, read() {} });
    stream.push({ content: "a" });
    const { url } = await servePair({
      ...streaming,
      adapter: { response },
      handler: () => ({ status: 200, body: stream }),
    });
    await (await fetch(`${url}/v1/notes`)).body.cancel();
    await vi.waitFor(() => expect(stream.destroyed).toBe(true), 10_000);
  });
});

describe("an error of today's handler", () => {
  const gone = () => {
    throw new ApiError("ARCHIVED", "It is archived.", { status: 410, headers: { "x-why": "age" } });
  };
  const post = ({ call }) => call("/v1/notes", { json: { text: "a" } });
  const withResponse = (response, rest) =>
    servePair({ ...renamed, adapter: { ...renamed.adapter, response }, handler: gone, ...rest });
  const problems = { settings: [{}, { errors: "problem" }] };

  it("is shown to the adapter as today sends it, and goes out in the older format", async () => {
    const response = vi.fn((result) => ({
      ...result,
      status: 404,
      body: { ...result.body, code: "NOT_FOUND" },
    }));
    const { status, headers, body } = await post(await withResponse(response, problems));
    expect(response.mock.calls[0]).toMatchObject([
      { body: { detail: "It is archived." } },
      { body: { text: "a" } },
    ]);
    expect([status, headers.get("x-why")]).toEqual([404, "age"]);
    expect(body).toEqual({
      code: "NOT_FOUND",
      status: 404,
      message: "It is archived.",
      requestId: expect.any(String),
    });
  });

  it("takes the older format without an adapter", async () => {
    expect((await post(await withResponse(undefined, problems))).body.message).toBe("It is archived.");
  });

  it("comes down when it is returned, and in the shape of formatError", async () => {
    const response = (result) => ({ ...result, status: 404 });
    const handler = () => ({ status: 410, body: { why: "age" } });
    const returned = await post(await withResponse(response, { handler, validateResponses: false }));
    expect(returned).toMatchObject({ status: 404, body: { why: "age" } });
    const formatError = ({ code, status }) => ({ error: `${status} ${code}` });
    expect((await post(await withResponse(response, { formatError }))).body).toEqual({
      error: "404 ARCHIVED",
    });
  });

  it("may become a success", async () => {
    const server = await withResponse(() => ({ status: 201, body: { text: "" } }));
    expect(await post(server)).toMatchObject({ status: 201, body: { text: "" } });
  });

  it.each([
    ["empties it", (result) => ({ ...result, body: { text: result.body.content } })],
    ["throws on it", (result) => ({ ...result, body: result.body.items.map(String) })],
    ["breaks the contract", () => ({ status: 201, body: { text: 5 } })],
  ])("goes out as it is, with a warning, if the adapter %s", async (_, response) => {
    const server = await withResponse(response, { validateResponses: false });
    expect(await post(server)).toMatchObject({ status: 410, body: { code: "ARCHIVED" } });
    expect(server.logs.map(({ msg }) => msg).join()).toContain(
      '"op" in version 1.0.0 do not handle the status 410',
    );
  });

  it("stays a logged 500 if nobody expected it", async () => {
    const handler = () => Promise.reject(new Error("A bug."));
    const server = await withResponse(() => ({ status: 201, body: { text: "" } }), { handler });
    expect((await post(server)).status).toBe(500);
    expect(failureIn(server.logs).message).toBe("A bug.");
  });
});

describe("an adapter's own refusal", () => {
  const refuse = () => Promise.reject(new ApiError("CONFLICT", "Not any more."));
  const passing = renaming("content", "words");
  const gone = () => Promise.reject(new ApiError("NOT_FOUND", "Gone."));

  it.each([
    ["of a request", { request: refuse, response: () => ({ status: 418 }) }, echoBody],
    ["of a result", { ...passing, response: refuse }, echoBody],
    ["of an error", { ...passing, response: refuse }, gone],
  ])("%s comes down through the older versions' adapters", async (_, second, handler) => {
    const response = vi.fn((result) => ({ ...result, status: 400 }));
    const { call } = await serve({
      spec: openVersion("3.0.0", "/v3", createNote("words")),
      handlers: { "notes.create": handler },
      versions: [
        {
          spec: openVersion("1.0.0", "/v1", createNote("text")),
          adapters: { "notes.create": { ...renaming("text", "content"), response } },
        },
        { spec: openVersion("2.0.0", "/v2", createNote("content")), adapters: { "notes.create": second } },
      ],
    });
    expect((await call("/v1/notes", { json: { text: "a" } })).body).toMatchObject({
      status: 400,
      code: "CONFLICT",
    });
    expect(response.mock.calls).toMatchObject([[{ status: 409 }, { body: { text: "a" } }]]);
    expect((await call("/v2/notes", { json: { content: "a" } })).status).toBe(409);
  });
});
