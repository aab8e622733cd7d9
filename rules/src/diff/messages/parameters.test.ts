import { describe, expect, it } from "vitest";
import { api, diff, json, verdicts } from "../testing/specs.js";

const TEXT = { type: "string" };
const LIST = { type: "array", items: TEXT };
const OBJECT = { type: "object", properties: { k: TEXT } };

const taking = (...parameters) =>
  api({ parameters: parameters.map((each) => ({ name: "q", in: "query", schema: TEXT, ...each })) });

describe("request parameters", () => {
  it.each([
    ["an optional one is added", [], [{}], ["request-parameter-added"]],
    ["a required one is added", [], [{ required: true }], ["!request-required-parameter-added"]],
    ["one becomes required", [{}], [{ required: true }], ["!request-parameter-became-required"]],
    ["one becomes optional", [{ required: true }], [{}], ["request-parameter-became-optional"]],
    ["one is removed", [{}], [], ["!sdk-parameter-removed"]],
    [
      "a cookie, which is no SDK argument, is removed",
      [{ in: "cookie" }],
      [],
      ["?request-parameter-removed"],
    ],
    ["a header changes case", [{ in: "header", name: "X-Depot" }], [{ in: "header", name: "x-depot" }], []],
    [
      "a query parameter changes case",
      [{}],
      [{ name: "Q" }],
      ["!sdk-parameter-removed", "request-parameter-added"],
    ],
    ["they change order", [{}, { name: "r" }], [{ name: "r" }, {}], []],
    ["one is deprecated", [{}], [{ deprecated: true }], ["request-parameter-deprecated"]],
    [
      "an empty value is no longer allowed",
      [{ allowEmptyValue: true }],
      [{}],
      ["!request-parameter-style-changed"],
    ],
    ["reserved characters are newly allowed", [{}], [{ allowReserved: true }], []],
  ])("%s", (_, before, after, expected) => {
    expect(verdicts(taking(...before), taking(...after))).toEqual(expected);
  });

  it.each([
    ["explode on a scalar", TEXT, {}, { explode: false }, false],
    ["the defaults written out", LIST, {}, { style: "form", explode: true }, false],
    ["a delimiter that exploding never writes", LIST, {}, { style: "pipeDelimited", explode: true }, false],
    ["explode on a header's list", LIST, { in: "header" }, { in: "header", explode: true }, false],
    ["explode on deepObject", OBJECT, { style: "deepObject" }, { style: "deepObject", explode: true }, false],
    ["explode on a list", LIST, {}, { explode: false }, true],
    ["explode on a list in a union", { anyOf: [TEXT, { allOf: [LIST] }] }, {}, { explode: false }, true],
    ["explode on a header's object", OBJECT, { in: "header" }, { in: "header", explode: true }, true],
    ["another delimiter", LIST, { explode: false }, { style: "spaceDelimited" }, true],
    ["form to deepObject", OBJECT, {}, { style: "deepObject" }, true],
    ["a style to JSON content", OBJECT, {}, json(OBJECT), true],
  ])("%s counts only if the wire changes", (_, schema, before, after, breaks) => {
    expect(verdicts(taking({ schema, ...before }), taking({ schema, ...after }))).toEqual(
      breaks ? ["!request-parameter-style-changed"] : [],
    );
  });

  it("shows both wire forms", () => {
    const { changes } = diff(taking({ schema: LIST }), taking({ schema: LIST, explode: false }));
    expect(changes[0].message).toBe("The query parameter `q` is now written as `q=a,b`, not as `q=a&q=b`.");
  });

  it("gives the parameter's value as the witness", () => {
    const limited = (maximum) => taking({ schema: { type: "integer", maximum } });
    expect(diff(limited(51), limited(50)).changes[0].witness).toEqual({
      in: "parameter",
      value: 51,
      parameter: { name: "q", in: "query" },
    });
  });
});

describe("path parameters", () => {
  const route = (path, schemas, style = "simple") => {
    const parameters = Object.entries(schemas).map(([name, schema]) => ({ name, in: "path", schema, style }));
    return api({}, { paths: { [path]: { get: { parameters } } } });
  };

  it("are matched by position, so swapping two names breaks only the SDK", () => {
    const base = route("/{a}/{b}", { a: TEXT, b: { type: "integer" } });
    const revision = route("/{b}/{a}", { b: TEXT, a: { type: "integer" } });
    expect(verdicts(base, revision)).toEqual(["!sdk-path-parameter-renamed", "!sdk-path-parameter-renamed"]);
  });

  it("have their schemas compared across a rename", () => {
    expect(verdicts(route("/{a}", { a: TEXT }), route("/{b}", { b: { ...TEXT, maxLength: 3 } }))).toContain(
      "!request-bound-tightened",
    );
  });

  it("carry their name on the wire in the matrix style", () => {
    expect(verdicts(route("/{a}", { a: TEXT }, "matrix"), route("/{b}", { b: TEXT }, "matrix"))).toContain(
      "!request-parameter-style-changed",
    );
  });
});

describe("response headers", () => {
  const sending = (headers) => api({ responses: { 200: { headers } } });
  const required = { required: true, schema: TEXT };

  it.each([
    ["a required one is added", {}, { ETag: required }, ["response-required-header-added"]],
    ["a required one is removed", { ETag: required }, {}, ["!response-required-header-removed"]],
    ["an optional one is removed", { ETag: {} }, {}, ["?response-header-removed"]],
    [
      "one becomes optional",
      { ETag: required },
      { ETag: { schema: TEXT } },
      ["!response-header-became-optional"],
    ],
    ["one changes case", { ETag: required }, { etag: required }, []],
  ])("%s", (_, before, after, expected) => {
    expect(verdicts(sending(before), sending(after))).toEqual(expected);
  });
});
