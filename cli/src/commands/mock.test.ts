import { describe, expect, onTestFinished, test, vi } from "vitest";
import { byCount, byCursor, paged } from "../../../sdk/src/core/pages.js";
import { folderWith, runCli, startCli } from "../testing/run-cli.js";

const json = (content: object, more = {}) => ({
  description: "",
  content: { "application/json": content },
  ...more,
});
const book = { $ref: "#/components/schemas/Book" };
const listOf = (pagination: object, schema: object, content: object) => ({
  get: {
    "x-pagination": { parameter: "at", ...pagination },
    parameters: [{ name: "at", in: "query", schema }],
    responses: { 200: json(content) },
  },
});

const SPEC = {
  openapi: "3.1.0",
  info: { title: "Books", version: "1" },
  servers: [{ url: "https://books.example/v1" }],
  "x-specbound": { buckets: { default: { limit: 1, window: "1h" } } },
  security: [{ token: [] }],
  paths: {
    "/books/{id}": {
      parameters: [{ name: "id", in: "path", required: true, schema: { type: "integer" } }],
      get: {
        "x-scopez": ["misspelt"],
        responses: {
          404: json({ examples: { gone: { value: { reason: "sold" } } } }),
          200: json(
            { examples: { short: { value: { title: "If" } }, long: { $ref: "#/components/examples/Long" } } },
            {
              headers: {
                "X-Stock": { schema: { type: "integer" }, example: 3 },
                "Content-Length": { example: 1 },
              },
            },
          ),
        },
      },
      put: {
        "x-idempotency": "required",
        responses: {
          "2XX": {
            description: "",
            content: { "application/xml": { schema: book }, "application/json": { schema: book } },
          },
        },
      },
      delete: { responses: { 204: { description: "" } } },
    },
    "/cursor": listOf(
      { type: "cursor", items: "data", next: "meta.next" },
      { type: "string" },
      { example: { data: [1, 2], meta: { next: "more" } } },
    ),
    "/page": listOf({ type: "page" }, { type: "integer", default: 1 }, { example: [1, 2] }),
    "/offset": listOf(
      { type: "offset", items: "data", total: "total" },
      { type: "integer" },
      { example: { data: [1, 2], total: 900 } },
    ),
  },
  components: {
    securitySchemes: { token: { type: "http", scheme: "bearer" } },
    examples: { Long: { value: { title: "Middlemarch" } } },
    schemas: {
      Book: {
        type: "object",
        required: ["title", "pin"],
        properties: { title: { const: "Q & A" }, pin: { type: "string", writeOnly: true } },
      },
    },
  },
};

async function startMock(spec: object = SPEC) {
  const { output, exited, stop } = startCli(
    ["mock", "api.json", "--port", "0"],
    folderWith({ "api.json": spec }),
  );
  onTestFinished(async () => {
    stop();
    expect(await exited).toBe(0);
  });
  await vi.waitFor(() => expect(output.stdout + output.stderr).toMatch(/http:\/\/127\.0\.0\.1:\d+\/v1\n/), {
    timeout: 30_000,
    interval: 10,
  });
  const url = /http\S+/.exec(output.stdout)[0];
  const call = async (path, headers = {}, method = "GET") => {
    const response = await fetch(url + path, { method, headers });
    const text = await response.text();
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: /^[[{]/.test(text) ? JSON.parse(text) : text,
    };
  };
  return { call, url, output };
}

test("answers with the first success's example, without credentials and whatever the extensions say", async () => {
  const { call, output } = await startMock();
  expect(await call("/books/1?key=secret")).toMatchObject({
    status: 200,
    body: { title: "If" },
    headers: { "x-stock": "3" },
  });
  expect(await call("/books/1", {}, "DELETE")).toMatchObject({ status: 204, body: "" });
  expect(output.stdout).toContain("GET /v1/books/1 200\n");
});

test("answers from the schema where there is no example, in the type that is accepted", async () => {
  const { call } = await startMock();
  const key = { "idempotency-key": "a" };
  expect((await call("/books/1", key, "PUT")).body).toEqual({ title: "Q & A" });
  const xml = await call("/books/1", { ...key, accept: "application/json;q=0.5, application/*" }, "PUT");
  expect(xml.body).toContain("<Book><title>Q &amp; A</title></Book>");
});

test("operations that share a path up to its ? or # are told apart by the query and headers", async () => {
  const templates = ["/a#tags", "/a", "/a#tags&id", "/a?op=list", "/b#X-Op=One", "/b#X-Op=Two", "/c?n={n}"];
  const paths = Object.fromEntries(
    templates.map((path) => [path, { get: { responses: { 200: json({ example: [path] }) } } }]),
  );
  paths["/c?n={n}"].parameters = [{ name: "n", in: "path", required: true, schema: { type: "integer" } }];
  const { call } = await startMock({ ...SPEC, paths });
  const requests = ["/a?tags", "/a?op=other", "/a?id=1&tags=", "/a?op=list", "/b", "/b?X-Op=Two", "/c?n=1"];
  for (const [index, path] of requests.entries()) expect((await call(path)).body).toEqual([templates[index]]);
  expect((await call("/b", { "x-op": "Two" })).body).toEqual(["/b#X-Op=Two"]);
  expect((await call("/c?n=one")).status).toBe(422);
});

const framed = (data: object, event?: string) => ({
  properties: { data, ...(event && { event: { const: event } }) },
});
const ticks = [
  framed({ contentMediaType: "application/json", contentSchema: { const: 1 } }, "tick"),
  framed({ type: "string", const: "[done]" }),
];

test("a stream has whole events or lines, however little the spec says of them", async () => {
  const [events, schema] = ["text/event-stream", { type: "string" }];
  const cases = [
    [events, { schema }, "data: string\n\n"],
    [events, { schema, example: "a\nb\n" }, "data: a\ndata: b\n\n"],
    [events, { schema, example: "event: a\ndata: b\n" }, "event: a\ndata: b\n\n"],
    [events, { itemSchema: { oneOf: ticks } }, "event: tick\ndata: 1\n\ndata: [done]\n\n"],
    [events, {}, "data: {}\n\n"],
    ["application/x-ndjson", { schema }, "{}\n"],
  ];
  const paths = cases.map(([type, content], index) => [
    `/${index}`,
    { get: { responses: { 200: { description: "", content: { [type]: content } } } } },
  ]);
  const { url } = await startMock({ ...SPEC, paths: Object.fromEntries(paths) });
  for (const [index, [, , text]] of cases.entries())
    expect(await (await fetch(`${url}/${index}`)).text()).toBe(text);
});

test("refuses what the real server would", async () => {
  const { call } = await startMock();
  expect((await call("/books/one")).body).toMatchObject({
    code: "VALIDATION_FAILED",
    data: { issues: [{ in: "path", path: "id" }] },
    requestId: expect.any(String),
  });
  expect((await call("/../books/1")).body).toMatchObject({
    code: "NOT_FOUND",
    message: expect.stringContaining("/v1"),
  });
  expect(await call("/books/1", {}, "POST")).toMatchObject({
    status: 405,
    headers: { allow: "DELETE, GET, HEAD, PUT" },
  });
  expect((await call("/books/1", {}, "PUT")).body.code).toBe("IDEMPOTENCY_KEY_REQUIRED");
});

test("Prefer picks a status or an example", async () => {
  const { call } = await startMock();
  for (const [prefer, answer] of [
    ["code=404", { status: 404, body: { reason: "sold" } }],
    ['wait=1, code=200; example="long"', { status: 200, body: { title: "Middlemarch" } }],
    ["example=gone", { status: 404 }],
    ["code=429", { status: 429, body: { code: "RATE_LIMITED" }, headers: { "retry-after": "1" } }],
    ["code=418", { status: 400, body: { message: expect.stringContaining("200, 401, 404") } }],
    ["example=other", { status: 400, body: { message: expect.stringContaining("short, long, gone") } }],
  ])
    expect(await call("/books/1", { prefer }), prefer).toMatchObject(answer);
});

test("a sampled error has the response's status, where its schema allows that", async () => {
  const error = (status) =>
    json({ schema: { type: "object", required: ["status"], properties: { status } } });
  const responses = {
    200: error({ type: "integer", minimum: 7 }),
    404: error({ type: "integer" }),
    409: error({ enum: [3] }),
    410: json({ example: { status: 5 } }),
    "5XX": error({ type: "integer", example: 400 }),
  };
  const { call } = await startMock({ ...SPEC, paths: { "/a": { get: { responses } } } });
  for (const [code, status] of Object.entries({ 200: 7, 404: 404, 409: 3, 410: 5, 503: 503 }))
    expect((await call("/a", { prefer: `code=${code}` })).body, code).toEqual({ status });
});

test("local pages may call it from a browser, and others may not", async () => {
  const { call } = await startMock();
  const asking = { "access-control-request-method": "PUT", "access-control-request-headers": "prefer" };
  expect(
    (await call("/books/1", { ...asking, origin: "http://localhost:5173" }, "OPTIONS")).headers,
  ).toMatchObject({
    "access-control-allow-origin": "http://localhost:5173",
    "access-control-allow-headers": "prefer",
  });
  expect((await call("/nothing", { origin: "http://[::1]:80" })).headers).toHaveProperty(
    "access-control-allow-origin",
  );
  const { headers } = await call("/books/1", { origin: "http://localhost.example" });
  expect(headers).not.toHaveProperty("access-control-allow-origin");
});

test.each([
  ["/cursor", undefined],
  ["/page", 1],
  ["/offset", 0],
])("the SDK's iteration over %s ends after the example's items", async (path, first) => {
  const { call } = await startMock();
  const method = async ({ query = {} }) => (await call(`${path}?${new URLSearchParams(query)}`)).body;
  const items = [];
  const { type, next, total, parameter, items: list, hasMore } = SPEC.paths[path].get["x-pagination"];
  const walk = type === "cursor" ? byCursor(next) : byCount(type, first, total);
  for await (const item of paged(method, parameter, walk, list, hasMore)()) if (items.push(item) > 10) break;
  expect(items).toEqual([1, 2]);
});

describe("exits with 2", () => {
  test("for a port that is none", async () => {
    expect(await runCli(["mock", "api.json", "--port", "70000"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--port"),
    });
  });

  test("for a port that is in use", async () => {
    const { port } = new URL((await startMock()).url);
    const result = await runCli(["mock", "api.json", "--port", port], folderWith({ "api.json": SPEC }));
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("in use") });
  });
});
