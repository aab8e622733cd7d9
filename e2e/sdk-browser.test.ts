import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import express from "express";
import { describe, expect, onTestFinished, test } from "vitest";
import { generatedProject, jsonOf } from "../cli/src/generate/testing/generated.js";
import { hasBrowser, launchBrowser } from "../server/src/testing/browser.js";
import { ANY_STORE, ok, serveSuite, specOf } from "../server/src/testing/test-api.js";

const id = { name: "id", in: "path", required: true, schema: { type: "string" } };
const page = { type: "object", properties: { data: { type: "array" }, next: { type: ["string", "null"] } } };
const PATHS = {
  "/notes": {
    get: {
      operationId: "notes.list",
      security: [],
      "x-pagination": { type: "cursor", parameter: "after", items: "data", next: "next" },
      parameters: [{ name: "after", in: "query", schema: { type: "string" } }],
      responses: { 200: jsonOf(page) },
    },
    post: {
      operationId: "notes.create",
      "x-idempotency": "required",
      requestBody: jsonOf({}),
      responses: ok,
    },
  },
  "/notes/{id}": {
    parameters: [id],
    get: { operationId: "notes.get", responses: ok },
    delete: { operationId: "notes.delete", responses: { 204: { description: "Gone" } } },
  },
};
const KEY = { type: "http", scheme: "bearer", "x-auth": "api-key" };

const notesSpec = (paths: object, securitySchemes: object) =>
  specOf(paths, {
    servers: [{ url: "/v1" }],
    "x-specbound": { keyPrefix: "notes" },
    security: [{ key: [] }],
    components: { securitySchemes },
  });

async function bundleOf(spec: object, files = {}) {
  const entry = join(await generatedProject(spec, files), "sdk/src/index.ts");
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

const HEADER_KEY = { type: "apiKey", in: "header", name: "X-Key", "x-auth": "api-key" };
const record = { type: "object", properties: { id: { readOnly: true } } };
const nested = { properties: { id: { readOnly: true }, tags: { type: "array", items: record } } };

function smallSpec(key: object, body: object) {
  const post = { ...PATHS["/notes"].post, requestBody: jsonOf(body) };
  return notesSpec({ ...PATHS, "/notes": { ...PATHS["/notes"], post } }, { key });
}

test.each([
  ["a bearer token", 5900, KEY, record],
  ["a key in a header", 6000, HEADER_KEY, {}],
  ["that and a readOnly id", 6000, HEADER_KEY, record],
  ["that and nested ones", 6000, HEADER_KEY, nested],
])("a small API with %s is at most %i bytes, minified and gzipped", async (_, limit, key, body) => {
  expect(gzipSync(await bundleOf(smallSpec(key, body))).length).toBeLessThanOrEqual(limit);
});

test("the largest of those has room for the name of its version", async () => {
  const spec = smallSpec(HEADER_KEY, nested);
  const frozen = { ...spec, info: { ...spec.info, version: "0.0.1" } };
  const bundle = await bundleOf(spec, {
    "versions/0.0.1.yaml": `# Frozen by specbound from openapi.json\n${JSON.stringify(frozen)}`,
  });
  expect(bundle).toMatch(/api-version/i);
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(6000);
});

const form = { type: "object", properties: { file: { type: "string", format: "binary" } } };
const spec = notesSpec(
  {
    ...PATHS,
    "/files": {
      post: {
        operationId: "upload",
        security: [{ signed: [] }],
        requestBody: { content: { "multipart/form-data": { schema: form } } },
        responses: { 200: { description: "The file", content: { "application/octet-stream": {} } } },
      },
    },
  },
  { key: KEY, signed: { type: "apiKey", in: "header", name: "x-signature", "x-auth": "signed-request" } },
);

describe.runIf(hasBrowser || process.env.CI)("in Chromium", () => {
  let bundle = "";
  const server = serveSuite(ANY_STORE, {
    spec,
    encryptionKey: Buffer.alloc(32, 7).toString("base64"),
    handlers: {
      "notes.list": ({ query }) => ({
        status: 200,
        body: query.after ? { data: [3] } : { data: [1, 2], next: "a" },
      }),
      "notes.create": ({ body }) => ({ status: 200, body }),
      "notes.get": ({ signal }) =>
        new Promise((resolve) => signal.addEventListener("abort", () => resolve({ status: 200, body: 0 }))),
      "notes.delete": () => ({ status: 204 }),
      upload: ({ body }) => ({ status: 200, body: body.file }),
    },
    mount: (api) =>
      express()
        .get("/", (_, response) => response.send("<!doctype html><title>Notes</title>"))
        .get("/sdk.js", (_, response) => response.type("js").send(bundle))
        .use(api.handler),
  });

  test.runIf(hasBrowser || process.env.CI)(
    "the SDK works in Chromium, against a relative baseUrl",
    async () => {
      bundle = await bundleOf(spec);
      const { secret: apiKey } = await server.api.keys.create({ tenant: "acme", name: "page" });
      const { id, secret } = await server.api.keys.create({ tenant: "acme", name: "page", kind: "signing" });
      const browser = await launchBrowser();
      onTestFinished(() => browser.close());
      const tab = await browser.newPage();
      const uncaught: Error[] = [];
      await tab.on("pageerror", (error) => uncaught.push(error)).goto(server.url);

      const seen = await tab.evaluate(`(async () => {
    const { ApiError, createClient } = await import("/sdk.js");
    const anonymous = createClient({ baseUrl: "/v1" });
    const client = createClient(${JSON.stringify({ apiKey, signingKey: { id, secret }, maxRetries: 0 })});
    const items = [];
    for await (const item of anonymous.notes.list()) items.push(item);
    client.notes.get({ path: { id: "1" } }, { signal: AbortSignal.abort() });
    return {
      items,
      refused: await anonymous.notes.create().catch((error) => error instanceof ApiError && error.code),
      created: await client.notes.create({ body: { text: "Grüße" } }),
      uploaded: await (await client.upload({ body: { file: new File(["a\\nb"], "a.txt") } })).text(),
      slow: await client.notes.get({ path: { id: "1" } }, { timeout: 50 }).catch((error) => error.name),
    };
  })()`);
      expect(seen).toEqual({
        items: [1, 2, 3],
        refused: "UNAUTHENTICATED",
        created: { text: "Grüße" },
        uploaded: "a\nb",
        slow: "TimeoutError",
      });
      expect(uncaught).toEqual([]);
    },
  );
});
