import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { file, list, multipart, object, serveOperation, takes, text } from "./testing/operation.js";

const JSON_BODY = { "content-type": "application/json" };
const limits = { bodyBytes: 100, multipartBytes: 1000, depth: 3, parameters: 3, parts: 3, issues: 3 };
const operation = {
  parameters: [
    { name: "q", in: "query", style: "deepObject", schema: { type: "object" } },
    { name: "c", in: "cookie", schema: text },
  ],
  requestBody: {
    content: {
      "application/json": {},
      "application/x-www-form-urlencoded": {},
      "multipart/form-data": { schema: object({ upload: file }) },
    },
  },
};
const many = (count, piece) => Array.from({ length: count }, () => piece);
const jsonOf = (bytes) => JSON.stringify("a".repeat(bytes - 2));
const EMPTY_UPLOAD = multipart(['name="upload"; filename="a"', ""])[1].length;

const DEFAULTS = {
  bodyBytes: 2 ** 20,
  multipartBytes: 10 * 2 ** 20,
  depth: 64,
  parameters: 1000,
  parts: 1000,
};

test.each([
  ["bytes", "bodyBytes", 413, (n) => ["/", JSON_BODY, jsonOf(n)]],
  [
    "inflated bytes",
    "bodyBytes",
    413,
    (n) => ["/", { ...JSON_BODY, "content-encoding": "gzip" }, gzipSync(jsonOf(n))],
  ],
  [
    "multipart bytes",
    "multipartBytes",
    413,
    (n) => ["/", ...multipart(['name="upload"; filename="a"', "a".repeat(n - EMPTY_UPLOAD)])],
  ],
  ["bytes of text parts", "bodyBytes", 413, (n) => ["/", ...multipart(['name="a"', "a".repeat(n)])]],
  ["parts", "parts", 413, (n) => ["/", ...multipart(...many(n, ['name="a"', "1"]))]],
  [
    "form fields",
    "parameters",
    413,
    (n) => ["/", { "content-type": "application/x-www-form-urlencoded" }, many(n, "a=1").join("&")],
  ],
  ["levels of JSON", "depth", 400, (n) => ["/", JSON_BODY, "[".repeat(n) + "]".repeat(n)]],
  ["levels of brackets", "depth", 400, (n) => [`/?q${"[a]".repeat(n)}=1`]],
  ["query parameters", "parameters", 400, (n) => [`/?${many(n, "a=1").join("&")}`]],
  ["cookies", "parameters", 400, (n) => ["/", { cookie: many(n, "a=1").join("; ") }]],
])("%s are taken up to %s, given or default, and no further", async (_, name, status, requestOf) => {
  for (const requestLimits of [limits, undefined]) {
    const limit = (requestLimits ?? DEFAULTS)[name];
    const send = await serveOperation(operation, { requestLimits });
    expect((await send(...requestOf(limit))).status).toBe(204);
    const { error } = await send(...requestOf(limit + 1));
    expect(error).toMatchObject({ status, message: expect.stringContaining(String(limit)) });
  }
});

test("a megabyte of brackets is refused for its depth, and one of wrong items gets 20 issues", async () => {
  const send = await serveOperation(takes("application/json", list(text)));
  const { error } = await send("/", JSON_BODY, "[".repeat(500_000) + "]".repeat(500_000));
  expect(error).toMatchObject({ status: 400, message: expect.stringContaining("64") });
  expect((await send("/", JSON_BODY, JSON.stringify(many(500_000, 1)))).issues).toHaveLength(20);
});

test("a long name is not echoed in full", async () => {
  const send = await serveOperation(takes("application/json", { additionalProperties: false }));
  const { status, bytes } = await send("/", JSON_BODY, JSON.stringify({ ["a".repeat(100_000)]: 1 }));
  expect([status, bytes.length < 1000]).toEqual([422, true]);
});

test.each([
  [{ body: 1 }, /requestLimits\.body is unknown/],
  [{ bodyBytes: "1mb" }, /positive integer/],
  [{ depth: 100_000 }, /at most 256/],
])("the limits %j stop start-up", async (given, message) => {
  await expect(serveOperation({}, { requestLimits: given })).rejects.toThrow(message);
});

test("a pattern that takes too many steps refuses the request, also while a field's type is being chosen", async () => {
  const schema = {
    anyOf: [{ ...text, pattern: "^(1+)+\\1x" }, { type: "boolean" }, { type: "number", maximum: 0 }],
  };
  const send = await serveOperation({
    parameters: [{ name: "q", in: "query", schema }],
    ...takes("application/x-www-form-urlencoded", object({ q: schema })),
  });
  const field = `q=${"1".repeat(60)}`;
  const { issues } = await send(`/?${field}`, { "content-type": "application/x-www-form-urlencoded" }, field);
  expect(issues).toEqual(
    ["query q", "body "].map((at) => expect.stringContaining(`${at}: takes too many steps`)),
  );
});
