import { describe, expect, it } from "vitest";
import { readContract } from "../index.js";

const read = (fields) => readContract({ openapi: "3.1.0", ...fields });

describe("readContract", () => {
  it("gives every operation a unique id, with or without operation ids", () => {
    const { operations } = read({
      paths: { "/a": { get: { operationId: "same" }, put: { operationId: "same" }, post: {} } },
    });
    expect(operations.map(({ id }) => id)).toEqual(["same", "PUT /a", "POST /a"]);
  });

  it("lets an operation's parameter replace its path item's, through $ref and whatever a header's case", () => {
    const [{ parameters }] = read({
      paths: {
        "/a": {
          parameters: [{ name: "X-Tag", in: "header" }],
          get: { parameters: [{ $ref: "#/components/parameters/Tag" }] },
        },
      },
      components: { parameters: { Tag: { name: "x-TAG", in: "header", required: true } } },
    }).operations;
    expect(parameters).toMatchObject([
      { name: "x-tag", required: true, style: "simple", at: ["components", "parameters", "Tag"] },
    ]);
  });

  it.each([
    [{ url: "https://api.example.com/v1/" }, "/v1"],
    [{ url: "{scheme}://{host}/{version}", variables: { version: { default: "v2" } } }, "/v2"],
    [{ url: "./api" }, "/api"],
    [{ url: "https://api.example.com" }, ""],
  ])("takes the base path from %j", (server, basePath) => {
    expect(read({ servers: [server] }).basePath).toBe(basePath);
  });

  it("charges the default bucket beside the named ones, and none for false", () => {
    const { operations } = read({
      "x-specbound": {
        buckets: { default: { limit: 9, window: "60s" }, slow: { limit: 1, window: "1h", per: "key" } },
      },
      paths: { "/a": { get: {}, put: { "x-rate-limit": ["slow"] }, post: { "x-rate-limit": false } } },
    });
    expect(
      operations.map(({ buckets }) => buckets.map(({ name, windowMs, per }) => `${name} ${windowMs} ${per}`)),
    ).toEqual([["default 60000 tenant"], ["default 60000 tenant", "slow 3600000 key"], []]);
  });

  it("passes over another tool's use of one of our extension names", () => {
    const [operation] = read({
      paths: { "/a": { get: { "x-pagination": true, "x-rate-limit": { perMinute: 5 } } } },
    }).operations;
    expect([operation.pagination, operation.buckets]).toEqual([undefined, []]);
  });

  it.each([
    [{ swagger: "2.0" }, "Swagger 2"],
    [{ openapi: "4.0.0" }, "4.0.0 is not supported"],
    [{ paths: { "/a": { $ref: "#/paths/~1a" } } }, "leads back to itself"],
    [{ paths: { "/a": { $ref: "a.yaml" } } }, 'paths./a.$ref: $ref "a.yaml" leaves the document'],
  ])("refuses %j", (fields, message) => {
    expect(() => read(fields)).toThrow(message);
  });
});
