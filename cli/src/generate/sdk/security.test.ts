import { createHmac } from "node:crypto";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { generatedSdk, jsonOf, specWith } from "../testing/generated.js";
import { type Recorded, recordingServer } from "../testing/recording-server.js";

const SCHEMES = {
  key: { type: "http", scheme: "bearer", "x-auth": "api-key" },
  header: { type: "apiKey", in: "header", name: "X-Key", "x-auth": "api-key" },
  token: { type: "http", scheme: "bearer", "x-auth": "oauth" },
  signed: { type: "apiKey", in: "header", name: "x-signature", "x-auth": "signed-request" },
  basic: { type: "http", scheme: "basic" },
  query: { type: "apiKey", in: "query", name: "key" },
  cookie: { type: "apiKey", in: "cookie", name: "session" },
};

const upload = { schema: { type: "object", properties: { file: { type: "string", format: "binary" } } } };

/** An SDK with a PUT for each entry, which lists its alternatives. */
function sdkWith(operations: Record<string, string[][]>, securitySchemes: object = SCHEMES) {
  const paths = Object.entries(operations).map(([operationId, alternatives]) => {
    const security = alternatives.map((names) => Object.fromEntries(names.map((name) => [name, []])));
    const requestBody = { content: { "multipart/form-data": upload } };
    return [
      `/${operationId}`,
      { put: { operationId, security, requestBody, responses: { 200: jsonOf({}) } } },
    ];
  });
  return generatedSdk(specWith(Object.fromEntries(paths), { components: { securitySchemes } }));
}

function credentialsOf({ url, headers }: Recorded) {
  const sent = ["authorization", "x-key", "x-api-key", "cookie"].flatMap((name) => headers[name] ?? []);
  return [url, ...sent].join(" ");
}

test("each operation gets the credentials that its security names, and no others", async () => {
  const operations = {
    open: [],
    optional: [[], ["key"]],
    header: [["header"]],
    token: [["token"]],
    basic: [["basic"]],
    both: [["query", "cookie"]],
    either: [["signed"], ["key"], ["token"]],
  };
  const { createClient } = await sdkWith(operations);
  const { baseUrl, requests } = await recordingServer();
  const credentials = { basic: "zoë:pw", query: "a&b", cookie: "c;d" };
  const client = createClient({ baseUrl, apiKey: "sk", accessToken: async () => "jwt", credentials });
  for (const name of Object.keys(operations)) await client[name]();
  await client.either({}, { accessToken: "own" });
  await createClient({ baseUrl }).either();
  expect(requests.map(credentialsOf)).toEqual([
    "/open",
    "/optional Bearer sk",
    "/header sk",
    "/token Bearer jwt",
    `/basic Basic ${Buffer.from("zoë:pw").toString("base64")}`,
    "/both?key=a%26b session=c%3Bd",
    "/either Bearer sk",
    "/either Bearer own",
    "/either",
  ]);
});

test("without x-auth, apiKey feeds the first key of a requirement", async () => {
  const { createClient } = await sdkWith({ both: [["query", "cookie"]], basic: [["basic"]] });
  const { baseUrl, requests } = await recordingServer();
  const client = createClient({ baseUrl, apiKey: "sk", credentials: { cookie: "c" } });
  await client.both();
  await client.basic();
  expect(requests.map(credentialsOf)).toEqual(["/both?key=sk session=c", "/basic"]);
});

test.each([
  ["an apiKey header", { type: "apiKey", in: "header", name: "X-Key" }, "/only sk"],
  ["plain bearer", { type: "http", scheme: "Bearer" }, "/only Bearer sk"],
  ["OAuth", { type: "oauth2", flows: {} }, "/only Bearer sk"],
])("apiKey feeds a spec's only scheme: %s", async (_, only, expected) => {
  const { createClient } = await sdkWith({ only: [["only"]] }, { only });
  const { baseUrl, requests } = await recordingServer();
  await createClient({ baseUrl, apiKey: "sk" }).only();
  expect(requests.map(credentialsOf)).toEqual([expected]);
});

test.each([
  ["as a bearer token", {}, "/silent Bearer sk"],
  ["by the declared scheme", { query: SCHEMES.query }, "/silent?key=sk"],
])("where no operation asks for credentials, apiKey goes %s", async (_, securitySchemes, expected) => {
  const paths = { "/silent": { get: {} }, "/open": { get: { security: [] } } };
  const { createClient } = await generatedSdk(specWith(paths, { components: { securitySchemes } }));
  const { baseUrl, requests } = await recordingServer();
  const client = createClient({ baseUrl, apiKey: "sk" });
  await client.getSilent();
  await client.getOpen();
  await createClient({ baseUrl }).getSilent();
  expect(requests.map(credentialsOf)).toEqual([expected, "/open", "/silent"]);
});

test("a key that is also declared as a parameter is sent once", async () => {
  const get = { security: [{ query: [] }], parameters: [{ name: "key", in: "query", required: true }] };
  const spec = specWith({ "/a": { get } }, { components: { securitySchemes: SCHEMES } });
  const { baseUrl, requests } = await recordingServer();
  const client = (await generatedSdk(spec)).createClient({ baseUrl, apiKey: "sk" });
  await client.getA();
  await client.getA({ query: { key: "own" } });
  expect(requests.map(credentialsOf)).toEqual(["/a?key=sk", "/a?key=own"]);
});

test("each attempt is signed afresh over the bytes that are sent", async () => {
  const { createClient } = await sdkWith({ signed: [["signed"]] });
  const { baseUrl, requests } = await recordingServer((response, _, count) =>
    response.writeHead(count === 1 ? 503 : 200, { "retry-after": "0" }).end("{}"),
  );
  const client = createClient({ baseUrl, signingKey: { id: "key_1", secret: "sécret" } });
  await client.signed({ query: { q: "it's ü" }, body: { file: new Blob([Uint8Array.of(0, 255, 10)]) } });
  for (const { method, url, headers, body } of requests) {
    const head = `${method}\n${url}\n${headers["x-timestamp"]}\n${headers["x-nonce"]}\n`;
    expect(headers["x-signature"]).toBe(
      createHmac("sha256", "sécret").update(head).update(body).digest("hex"),
    );
    expect(headers["x-api-key"]).toBe("key_1");
  }
  expect(new Set(requests.map(({ headers }) => headers["x-nonce"])).size).toBe(2);
  expect(requests[1].body).toEqual(requests[0].body);
});

test("credentials follow a redirect within the origin, and never out of it", async () => {
  const { createClient } = await sdkWith({ key: [["key"]], header: [["header"]], signed: [["signed"]] });
  const other = await recordingServer();
  const { baseUrl, requests } = await recordingServer((response, { url }) =>
    response
      .writeHead(url === "/moved" ? 303 : 307, { location: url === "/moved" ? other.baseUrl : "/moved" })
      .end(),
  );
  const client = createClient({ baseUrl, apiKey: "sk", signingKey: { id: "key_1", secret: "s" } });
  for (const name of ["key", "header", "signed"])
    expect(await client[name]({ body: { file: new Blob(["x"]) } })).toEqual({});
  const moved = requests.filter(({ url, body }) => url === "/moved" && body.length > 0);
  expect(moved.map(credentialsOf)).toEqual(["/moved Bearer sk", "/moved sk", "/moved key_1"]);
  expect(other.requests.map((each) => `${each.method} ${credentialsOf(each)}`)).toEqual([
    "GET /",
    "GET /",
    "GET /",
  ]);
});

test("a write is not sent again for a 429 from where it redirected to", async () => {
  const post = (operationId: string) => ({ post: { operationId, security: [{ [operationId]: [] }] } });
  const paths = { "/key": post("key"), "/header": post("header") };
  const { createClient } = await generatedSdk(specWith(paths, { components: { securitySchemes: SCHEMES } }));
  const { baseUrl, requests } = await recordingServer((response, { method }) =>
    response.writeHead(method === "POST" ? 303 : 429, { location: "/result", "retry-after": "0" }).end(),
  );
  const client = createClient({ baseUrl, apiKey: "sk" });
  for (const name of ["key", "header"]) await expect(client[name]()).rejects.toMatchObject({ status: 429 });
  expect(requests.map(({ method }) => method)).toEqual(["POST", "GET", "POST", "GET"]);
});

test("a secret shows in no error and no inspected client", async () => {
  const { createClient } = await sdkWith({ key: [["key"]], query: [["query"]] });
  const { baseUrl } = await recordingServer((response, _, count) =>
    count <= 2 ? response.writeHead(401).end() : response.destroy(),
  );
  const client = createClient({
    baseUrl,
    apiKey: "hunter2",
    credentials: { query: "hunter2" },
    maxRetries: 0,
  });
  const errors = [];
  for (const name of ["key", "query", "key", "query"])
    errors.push(await client[name]().catch((e: Error) => e));
  errors.push(await client.key({}, { apiKey: "hunter2\nhunter2" }).catch((e: Error) => e));
  expect(errors.map(({ name }) => name)).toEqual([
    "ApiError",
    "ApiError",
    "ConnectionError",
    "ConnectionError",
    "TypeError",
  ]);
  expect(inspect([client, errors], { depth: null, showHidden: true })).not.toContain("hunter2");
});
