import { describe, expect, it } from "vitest";
import { checkContract, readContract } from "../index.js";

const page = { properties: { data: { type: "array" }, meta: { properties: { next: { type: "string" } } } } };
const listing = {
  parameters: [{ name: "cursor", in: "query", schema: { type: "string" } }],
  responses: { 200: { content: { "application/json": { schema: { allOf: [page] } } } } },
};
const paged = (own) => ({
  ...listing,
  "x-pagination": { type: "cursor", parameter: "cursor", items: "data", next: "meta.next", ...own },
});

function problemsOf({ get = {}, post = {}, item = {}, settings = {}, scheme = {}, ...rest }) {
  const document = {
    openapi: "3.1.0",
    "x-specbound": {
      scopes: { "orders:read": "Read" },
      buckets: { export: { limit: 5, window: "1h" } },
      ...settings,
    },
    security: [{ key: [] }],
    paths: { "/orders": { get, post, ...item } },
    components: {
      securitySchemes: { key: { type: "http", scheme: "bearer", "x-auth": "api-key", ...scheme } },
    },
    ...rest,
  };
  return checkContract(readContract(document)).map(
    ({ rule, at, message }) => `${rule} at ${at.join(".")}: ${message}`,
  );
}

describe("checkContract", () => {
  it("accepts every extension well used, and other tools' extensions", () => {
    const get = {
      ...paged(),
      "x-scopes": ["orders:read"],
      "x-rate-limit": ["export"],
      "x-publishable": true,
      "x-mcp": true,
    };
    const foreign = { "x-codeSamples": [], "x-internal": true, "x-author": "a", "x-mock": 1, "x-github": {} };
    expect(
      problemsOf({
        get,
        post: { "x-idempotency": "optional", "x-rate-limit": false, "x-sunset": "2028-02-29", ...foreign },
      }),
    ).toEqual([]);
  });

  it.each([
    "x-scope",
    "x-Scopes",
    "x_scopes",
    "x-scoeps",
    "scopes",
    "x-ratelimit",
    "x-rate-limits",
    "x-idempotent",
    "x-idempotancy",
    "securty",
  ])("takes %s for a slip", (key) => {
    expect(problemsOf({ post: { [key]: [] } })).toEqual([
      expect.stringMatching(`^extension-misspelt at paths./orders.post.${key}: .*Did you mean`),
    ]);
  });

  it.each([
    [{ item: { "x-scopes": [] } }, "extension-misplaced at paths./orders.x-scopes"],
    [{ item: { security: [] } }, "extension-misplaced at paths./orders.security"],
    [{ "x-scopes": ["orders:read"] }, "extension-misplaced at x-scopes"],
    [
      { get: { responses: { "x-scopes": [] } } },
      "extension-misplaced at paths./orders.get.responses.x-scopes",
    ],
    [
      { post: { requestBody: { "x-idempotency": "required" } } },
      "extension-misplaced at paths./orders.post.requestBody",
    ],
    [{ get: { "x-scopes": "orders:read" } }, "x-scopes must be a list of scope names"],
    [{ get: { "x-rate-limit": true } }, "must be a list of bucket names, or false"],
    [{ post: { "x-idempotency": "requierd" } }, 'Did you mean "required"?'],
    [{ get: { "x-sunset": "2027-02-30" } }, "not in the calendar"],
    [
      { webhooks: { paid: { post: { "x-sunset": "soon" } } } },
      "extension-shape at webhooks.paid.post.x-sunset",
    ],
    [{ settings: { bucket: {} } }, 'has no field "bucket". Did you mean "buckets"?'],
    [
      { settings: { buckets: { a: { limit: 5, window: 60 } } }, get: { "x-rate-limit": ["a"] } },
      "at x-specbound.buckets.a.window: x-specbound.buckets.a.window must be a duration",
    ],
    [{ settings: { cors: { origins: ["*"], credentials: true } } }, "cors-credentials-for-any-origin"],
    [
      { get: { "x-scopes": ["order:read"] } },
      'x-scopes.0: unknown scope "order:read". Did you mean "orders:read"?',
    ],
    [{ security: [{ key: ["admin"] }] }, "unknown-scope at security.0.key.0"],
    [{ get: { "x-rate-limit": ["exports"] } }, 'unknown bucket "exports". Did you mean "export"?'],
    [{ get: { security: [{ kee: [] }] } }, 'unknown security scheme "kee". Did you mean "key"?'],
    [{ get: { security: { key: [] } } }, "security must be a list"],
    [{ get: { security: [{}, { key: [] }], "x-scopes": ["orders:read"] } }, "scopes-on-public-operation"],
    [{ scheme: { "x-auth": undefined } }, 'nothing checks the security scheme "key"'],
    [{ scheme: { scheme: "basic" } }, "x-auth: api-key needs"],
    [{ get: { "x-idempotency": "required" } }, "idempotency-on-safe-method"],
    [{ post: { "x-publishable": true } }, "publishable-on-write"],
    [{ get: paged({ parameter: "curser" }) }, 'no query parameter "curser". Did you mean "cursor"?'],
    [{ get: paged({ next: "meta.nxt" }) }, 'has no field "nxt". Did you mean "next"?'],
    [{ get: paged({ items: "meta.next" }) }, 'has no array at "meta.next"'],
    [{ get: paged({ type: "page" }) }, "must be an integer"],
    [{ get: paged({ next: undefined }) }, 'needs the field "next"'],
    [
      { settings: { extensions: { "x-region": { enum: ["eu"] } } }, get: { "x-region": "us" } },
      "x-region must be one of eu",
    ],
    [{ settings: { extensions: { "x-region": {} } }, get: { "x-regoin": "eu" } }, 'Did you mean "x-region"?'],
    [
      { settings: { extensions: { "x-region": { type: "text" } } }, get: { "x-region": "eu" } },
      "the schema of x-region cannot be used",
    ],
  ])("reports %j once", (parts, finding) => {
    expect(problemsOf(parts)).toEqual([expect.stringContaining(finding)]);
  });
});
