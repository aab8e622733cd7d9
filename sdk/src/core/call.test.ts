import { expect, onTestFinished, test, vi } from "vitest";
import { ApiError } from "./errors.js";
import { byCursor, paged } from "./pages.js";
import { hang, ok, refusal, stubMethod } from "./testing/stub-api.js";

const METADATA = {
  "x-request-id": "req_1",
  "x-ratelimit-limit": "10",
  "x-ratelimit-remaining": "0",
  "x-ratelimit-reset": "1800000000",
};
const expected = {
  requestId: "req_1",
  rateLimit: { limit: 10, remaining: 0, reset: new Date(1_800_000_000_000) },
};

test("status, request id and rate limit are at hand for a success and for a refusal", async () => {
  const { method } = stubMethod({}, [
    Response.json({ id: 1 }, { status: 201, headers: METADATA }),
    refusal(403, "NO", METADATA),
  ]);
  expect(await method().withResponse()).toMatchObject({ data: { id: 1 }, status: 201, ...expected });
  await expect(method()).rejects.toMatchObject({
    code: "NO",
    status: 403,
    message: "No.",
    issues: [],
    ...expected,
  });
});

test.each([
  [{ error: { code: "card_declined", message: "Declined." } }, "card_declined", "Declined."],
  [{ code: "OUTER", message: "Outer.", error: { code: "inner", message: "Inner." } }, "OUTER", "Outer."],
  [{ error: "Not found" }, "HTTP_ERROR", "Not found"],
  [{ title: "Out of credit", error: null }, "HTTP_ERROR", "Out of credit"],
])("the code and message of another server's error are found: %j", async (body, code, message) => {
  const { method } = stubMethod({}, [Response.json(body, { status: 400 })]);
  await expect(method()).rejects.toMatchObject({ code, message, body });
});

test("a path value cannot climb out of a segment that a query follows", async () => {
  const { method, requests } = stubMethod({ path: "/files/{id}?part=1" }, [ok()]);
  await expect(method({ path: { id: ".." } })).rejects.toThrow("must not be empty");
  expect(requests).toEqual([]);
});

test("a validation failure has its issues", async () => {
  const issues = [{ in: "body", path: "sku", message: "is required" }];
  const answer = Response.json(
    { code: "VALIDATION_FAILED", data: { issues }, requestId: "req_2" },
    { status: 422 },
  );
  await expect(stubMethod({}, [answer]).method()).rejects.toMatchObject({
    issues,
    data: { issues },
    requestId: "req_2",
  });
});

test.each([
  [502, "<h1>Bad Gateway</h1>", "HTTP_ERROR"],
  [404, "", "HTTP_ERROR"],
  [400, "null", "HTTP_ERROR"],
  [400, '{"code":7,"message":{}}', "HTTP_ERROR"],
  [200, "<h1>Sign in to the Wi-Fi</h1>", "INVALID_RESPONSE"],
])("%i with the body %j is an ApiError", async (status, body, code) => {
  const error = await stubMethod({}, [new Response(body, { status })], { maxRetries: 0 })
    .method()
    .catch((e) => e);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject({ status, code, message: expect.stringContaining(String(status)) });
});

test("an empty success resolves to undefined", async () => {
  const { method } = stubMethod({}, [new Response(null, { status: 204 }), new Response("")]);
  expect([await method(), await method()]).toEqual([undefined, undefined]);
});

test("a call's headers win over its parameters, and those over the client's", async () => {
  const onRequest = (request: Request) => request.headers.set("d", "hook");
  const headers = { a: "client", b: "client", c: "client" };
  const { method, requests } = stubMethod({}, [ok()], { headers, tenant: "acme", onRequest });
  await method({ headers: { b: "parameter", c: "parameter" } }, { headers: { C: "call" } });
  expect(Object.fromEntries(requests[0].headers)).toEqual({
    accept: "application/json",
    a: "client",
    b: "parameter",
    c: "call",
    d: "hook",
    "x-tenant-id": "acme",
  });
});

test.each([
  [undefined, "https://shop.test/v1/orders"],
  ["http://localhost:3000", "http://localhost:3000/v1/orders"],
  ["http://localhost:3000/", "http://localhost:3000/orders"],
  ["http://localhost:3000/v1/", "http://localhost:3000/v1/orders"],
  ["http://localhost:3000/gateway", "http://localhost:3000/gateway/orders"],
])("the baseUrl %s leads to %s", async (baseUrl, url) => {
  const { method, requests } = stubMethod({}, [ok()], { baseUrl });
  await method();
  expect(requests[0].url).toBe(url);
});

test.each(["/api", "localhost:3000", ""])("the baseUrl %j is refused outside a browser", async (baseUrl) => {
  await expect(stubMethod({}, [ok()], { baseUrl }).method()).rejects.toThrow("baseUrl must be a URL");
});

test("a path value stays inside its segment", async () => {
  const { method, requests } = stubMethod({ path: "/orders/{id}/lines" }, [ok()]);
  for (const id of ["", ".", "..", undefined, null]) {
    await expect(method({ path: { id } })).rejects.toThrow("The path value for {id}");
  }
  await method({ path: { id: "../a?b#c%2e$&{id}" } });
  await method({ path: { id: 0 } });
  expect(requests.map(({ url }) => url)).toEqual([
    "https://shop.test/v1/orders/..%2Fa%3Fb%23c%252e%24%26%7Bid%7D/lines",
    "https://shop.test/v1/orders/0/lines",
  ]);
});

test("no unhandled rejection comes from an aborted call, an unused page or withResponse", async () => {
  const unhandled = vi.fn();
  process.on("unhandledRejection", unhandled);
  onTestFinished(() => void process.off("unhandledRejection", unhandled));
  const controller = new AbortController();
  stubMethod({}, [hang]).method({}, { signal: controller.signal });
  controller.abort();
  const { method } = stubMethod({}, [refusal(400)]);
  paged(method, "page", byCursor())();
  await expect(method().withResponse()).rejects.toBeInstanceOf(ApiError);
  await new Promise(setImmediate);
  expect(unhandled).not.toHaveBeenCalled();
});

test("withResponse gives a status that it is told of as a result, and throws any other", async () => {
  const answers = [new Response(null, { status: 304 }), refusal(404), refusal(409)];
  const { method } = stubMethod({}, answers);
  expect(await method().withResponse(304, 404)).toMatchObject({ status: 304, data: undefined });
  expect(await method().withResponse(304, 404)).toMatchObject({ status: 404, data: { code: "REFUSED" } });
  await expect(method().withResponse(304, 404)).rejects.toMatchObject({ status: 409 });
});

test.each([
  [{ message: ["a is missing", "b is odd"], error: "Bad Request" }, "a is missing; b is odd"],
  [{ detail: [{ loc: ["body", "a"], msg: "Field required" }] }, "body,a: Field required"],
  [{ message: [{}], error: "Bad Request" }, "Bad Request"],
])("an error's message has the texts of %j", async (body, message) => {
  await expect(stubMethod({}, [Response.json(body, { status: 400 })]).method()).rejects.toThrow(message);
});
