import { readContract, withImplied } from "@specbound/contract";
import { describe, expect, it } from "vitest";
import { api, diff, json, verdicts } from "../testing/specs.js";

const at = (path, urls = [], operation = {}, document = {}) =>
  api({}, { servers: urls.map((url) => ({ url })), paths: { [path]: { get: operation } }, ...document });

describe("routes", () => {
  it.each([
    ["/vans/nearest", { type: "string" }, ["?operation-shadowed"]],
    ["/vans/7", { type: "integer" }, ["?operation-shadowed"]],
    ["/vans/nearest", { type: "integer" }, []],
    ["/bikes/nearest", { type: "string" }, []],
  ])("a new path %s beside /vans/{id} of %j gives %j", (path, schema, expected) => {
    const base = at("/vans/{id}", [], { parameters: [{ name: "id", in: "path", required: true, schema }] });
    const revision = { ...base, paths: { ...base.paths, [path]: { post: {} } } };
    expect(verdicts(base, revision)).toEqual([...expected, "operation-added"]);
  });

  it.each([
    ["a prefix moves into the server URL", at("/v1/vans"), at("/vans", ["/v1"]), []],
    [
      "a server URL gains a closing slash",
      at("/vans", ["https://a.test/v1"]),
      at("/vans", ["https://a.test/v1/"]),
      [],
    ],
    ["servers change order", at("/vans", ["/v1", "/v2"]), at("/vans", ["/v2", "/v1"]), []],
    [
      "servers change order where specbound serves only the first",
      at("/vans", ["/v1", "/v2"]),
      at("/vans", ["/v2", "/v1"], {}, { "x-specbound": {} }),
      ["!base-path-changed"],
    ],
    [
      "the host changes",
      at("/vans", ["https://a.test"]),
      at("/vans", ["https://b.test"]),
      ["?server-removed"],
    ],
    [
      "an operation gets its own base path",
      at("/vans"),
      at("/vans", [], { servers: [{ url: "/up" }] }),
      ["!base-path-changed"],
    ],
    ["a path changes", at("/vans"), at("/trucks"), ["!operation-removed", "operation-added"]],
    [
      "a path changes under one id",
      at("/vans", [], { operationId: "a" }),
      at("/trucks", [], { operationId: "a" }),
      ["!operation-moved"],
    ],
  ])("%s", (_, base, revision, expected) => {
    expect(verdicts(base, revision)).toEqual(expected);
  });

  it("follows server variables", () => {
    const versioned = (version) => api({}, { servers: [{ url: "/{v}", variables: { v: version } }] });
    const base = versioned({ default: "v1" });
    expect(verdicts(base, versioned({ default: "v2" }))).toEqual(["!base-path-changed"]);
    expect(verdicts(base, versioned({ default: "v2", enum: ["v1", "v2"] }))).toEqual([]);
  });

  it("keeps two paths of one shape apart", () => {
    const paths = { "/{a}": { get: { operationId: "a" } }, "/{b}": { get: { operationId: "b" } } };
    const reversed = Object.fromEntries(Object.entries(paths).reverse());
    expect(verdicts(api({}, { paths }), api({}, { paths: reversed }))).toEqual([]);
  });
});

describe("the SDK's names", () => {
  it.each([
    ["a", "b", ["!sdk-operation-id-changed"]],
    ["a", undefined, ["!sdk-operation-id-changed"]],
    [undefined, "a", ["?sdk-operation-id-added"]],
  ])("operation id %s to %s", (before, after, expected) => {
    expect(verdicts(api({ operationId: before }), api({ operationId: after }))).toEqual(expected);
  });

  it("warns of a renamed type, and names its successor", () => {
    const named = (name) =>
      api(
        { requestBody: json({ $ref: `#/components/schemas/${name}` }) },
        { components: { schemas: { [name]: { type: "object" } } } },
      );
    expect(diff(named("Box"), named("Parcel")).changes).toMatchObject([
      { severity: "warning", operation: "*", message: "The type `Box` is now called `Parcel`." },
    ]);
  });
});

describe("webhooks and callbacks", () => {
  const hook = (post) => api({}, { webhooks: post && { shipped: { post } } });
  const calling = (post, name = "done", url = "{$request.body#/url}") =>
    api({ callbacks: { [name]: { [url]: { post } } } });
  const body = (required) => json({ type: "object", properties: { id: { type: "string" } }, required });
  const signature = { name: "signature", in: "header", required: true };

  describe.each([hook, calling])("swap directions", (wrap) => {
    it.each([
      [{ requestBody: body(["id"]) }, { requestBody: body([]) }, ["!response-property-became-optional"]],
      [{ requestBody: body([]) }, { requestBody: body(["id"]) }, ["response-property-became-required"]],
      [
        { responses: { 200: body([]) } },
        { responses: { 200: body(["id"]) } },
        ["!request-property-became-required"],
      ],
      [{}, { parameters: [signature] }, ["response-required-header-added"]],
      [{ parameters: [signature] }, {}, ["!response-required-header-removed"]],
      [{ responses: { 200: {} } }, { responses: { 200: {}, 204: {} } }, ["request-success-status-added"]],
      [{ responses: { 200: {}, 204: {} } }, { responses: { 200: {} } }, ["!request-success-status-removed"]],
      [{ security: [{ hmac: [] }] }, { security: [] }, ["!webhook-security-changed"]],
      [{}, { security: [{ hmac: [] }] }, []],
    ])("%#", (before, after, expected) => {
      expect(verdicts(wrap(before), wrap(after))).toEqual(expected);
    });
  });

  it("may be added but not removed", () => {
    expect(verdicts(hook(), hook({}))).toEqual(["webhook-added"]);
    expect(verdicts(hook({}), hook())).toEqual(["!webhook-removed"]);
    expect(verdicts(calling({}), api())).toEqual(["!webhook-removed"]);
  });

  it("knows a callback by its address, not by its name", () => {
    expect(verdicts(calling({}), calling({}, "finished"))).toEqual([]);
    expect(verdicts(calling({}), calling({}, "done", "{$request.query.to}"))).toEqual([
      "!callback-url-changed",
    ]);
  });
});

it("finds no change between a spec and its bundle, which has what the policies imply", () => {
  const spec = api(
    { "x-idempotency": "required" },
    {
      security: [{ key: [] }],
      "x-specbound": { buckets: { default: { limit: 9, window: "1m" } } },
      components: { securitySchemes: { key: { type: "http", scheme: "bearer", "x-auth": "api-key" } } },
    },
  );
  const bundle = withImplied(readContract(spec));
  expect(bundle).not.toEqual(spec);
  expect(diff(spec, bundle)).toMatchObject({ changes: [], bump: "none" });
  expect(diff(bundle, spec)).toMatchObject({ changes: [], bump: "none" });
});
