import { describe, expect, it } from "vitest";
import { isImplied, readContract, withImplied } from "../index.js";

const document = {
  openapi: "3.1.0",
  "x-specbound": { buckets: { default: { limit: 9, window: "60s" } } },
  paths: {
    "/ping": { get: { security: [], "x-rate-limit": false, responses: { 204: { description: "Up" } } } },
    "/orders": {
      post: {
        security: [{ key: [] }],
        "x-idempotency": "required",
        responses: { 201: { description: "Made" }, 409: { description: "Out of stock" } },
      },
    },
  },
  components: {
    securitySchemes: { key: { type: "http", scheme: "bearer", "x-auth": "api-key" } },
    schemas: { ErrorBody: { type: "string" } },
  },
};

describe("withImplied", () => {
  const before = structuredClone(document);
  const bundle = withImplied(readContract(document));
  const [ping, order] = readContract(bundle).operations;

  it("adds the refusals, the parameter and the headers that an operation's policies imply, and no others", () => {
    expect(order.responses.filter(isImplied).map(({ status }) => status)).toEqual([
      "400",
      "401",
      "403",
      "422",
      "429",
    ]);
    expect(order.parameters).toMatchObject([{ name: "idempotency-key", required: true }]);
    expect(order.responses[0].headers.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["x-ratelimit-limit", "idempotent-replayed"]),
    );
    expect(ping.definition).toEqual(document.paths["/ping"].get);
  });

  it("keeps what the designer wrote, a component of the same name too", () => {
    expect(bundle.paths["/orders"].post.responses[409]).toEqual({ description: "Out of stock" });
    expect(Object.keys(bundle.components.schemas)).toEqual(["ErrorBody", "SpecboundErrorBody"]);
    expect(document).toEqual(before);
  });

  it("changes nothing the second time, nor in a document without policies", () => {
    expect(withImplied(readContract(bundle))).toEqual(bundle);
    const foreign = {
      openapi: "3.0.3",
      security: [{ basic: [] }],
      paths: { "/a": { post: { requestBody: {} } } },
    };
    expect(withImplied(readContract(foreign))).toEqual(foreign);
  });
});
