// biome-ignore-all lint/suspicious/noThenProperty: `then` is a keyword of JSON Schema.
import { describe, expect, it } from "vitest";
import { alarms, compare, compareVersions, object, REQUEST, RESPONSE, ref } from "./testing/compare.js";

const string = { type: "string" };
const integer = { type: "integer" };
const number = { type: "number" };
const array = (items: unknown, rest = {}) => ({ type: "array", items, ...rest });
const tagged = (kind: string, properties = {}) => object({ kind: { const: kind }, ...properties }, ["kind"]);
const two = object({ a: string, b: string });

describe("a schema that allows less", () => {
  // Each row: the wider schema, the narrower one, what narrowing does to a request and widening to a response.
  it.each<[string, object, object, string, string]>([
    ["type list", { type: ["string", "null"] }, string, "type-narrowed", "type-widened"],
    ["integer", number, integer, "type-narrowed", "type-widened"],
    ["enum value", { enum: ["a", "b"] }, { enum: ["a"] }, "enum-value-removed", "enum-value-added"],
    [
      "union of constants",
      { oneOf: [{ const: 1 }, { const: 2 }] },
      { const: 1 },
      "enum-value-removed",
      "enum-value-added",
    ],
    ["enum", string, { ...string, enum: ["a"] }, "constraint-tightened", "constraint-relaxed"],
    ["maximum", { ...number, maximum: 1.5 }, { ...number, maximum: 1.4 }, "bound-tightened", "bound-relaxed"],
    ["decimal multiple", { multipleOf: 0.01 }, { multipleOf: 0.05 }, "bound-tightened", "bound-relaxed"],
    ["long text", { maxLength: 65_536 }, { maxLength: 65_535 }, "bound-tightened", "bound-relaxed"],
    [
      "length of a uri",
      { format: "uri" },
      { format: "uri", maxLength: 200 },
      "bound-tightened",
      "bound-relaxed",
    ],
    [
      "length of a match",
      { pattern: "^x_\\d+$" },
      { pattern: "^x_\\d+$", maxLength: 9 },
      "bound-tightened",
      "bound-relaxed",
    ],
    ["pattern", { pattern: "^[a-z0-9]+$" }, { pattern: "^[a-z]+$" }, "pattern-tightened", "pattern-relaxed"],
    [
      "int32",
      { ...integer, format: "int64" },
      { ...integer, format: "int32" },
      "format-tightened",
      "format-relaxed",
    ],
    ["uri", { format: "uri-reference" }, { format: "uri" }, "format-tightened", "format-relaxed"],
    ["items", array(number), array(integer), "type-narrowed []", "type-widened []"],
    [
      "many unique items",
      array({ format: "uuid", ...string }, { uniqueItems: true }),
      array({ format: "uuid", ...string }, { uniqueItems: true, maxItems: 50 }),
      "bound-tightened",
      "bound-relaxed",
    ],
    [
      "end of a tuple",
      array(true, { prefixItems: [string] }),
      array(false, { prefixItems: [string] }),
      "constraint-tightened",
      "constraint-relaxed",
    ],
    [
      "unevaluatedItems",
      { prefixItems: [string] },
      { prefixItems: [string], unevaluatedItems: false },
      "constraint-tightened",
      "constraint-relaxed",
    ],
    ["contains", { contains: number }, { contains: integer }, "constraint-tightened", "constraint-relaxed"],
    [
      "maxContains",
      { contains: string },
      { contains: string, maxContains: 2 },
      "constraint-tightened",
      "constraint-relaxed",
    ],
    [
      "map values",
      { additionalProperties: number },
      { additionalProperties: integer },
      "type-narrowed *",
      "type-widened *",
    ],
    [
      "patternProperties",
      { patternProperties: { "^x-": number } },
      { patternProperties: { "^x-": integer } },
      "type-narrowed *",
      "type-widened *",
    ],
    [
      "propertyNames",
      { additionalProperties: string },
      { additionalProperties: string, propertyNames: { maxLength: 3 } },
      "constraint-tightened",
      "constraint-relaxed",
    ],
    [
      "maxProperties",
      { additionalProperties: string },
      { additionalProperties: string, maxProperties: 50 },
      "bound-tightened",
      "bound-relaxed",
    ],
    ["minProperties", two, { ...two, minProperties: 1 }, "bound-tightened", "bound-relaxed"],
    ["not", string, { ...string, not: { const: "root" } }, "constraint-tightened", "constraint-relaxed"],
    [
      "dependentSchemas",
      two,
      { ...two, dependentSchemas: { a: { required: ["b"] } } },
      "constraint-tightened",
      "constraint-relaxed",
    ],
    ["variant", { oneOf: [tagged("a"), tagged("b")] }, tagged("a"), "variant-removed", "variant-added"],
    [
      "choice of required",
      two,
      { ...two, anyOf: [{ required: ["a"] }, { required: ["b"] }] },
      "constraint-tightened",
      "constraint-relaxed",
    ],
    [
      "property named __proto__",
      object({ ["__proto__"]: number }),
      object({ ["__proto__"]: integer }),
      "type-narrowed __proto__",
      "type-widened __proto__",
    ],
    [
      "property named constructor",
      object({ constructor: string }),
      object({ constructor: string }, ["constructor"]),
      "property-became-required constructor",
      "property-became-optional constructor",
    ],
  ])("breaks the sender alone, with a witness: %s", (_, wide, narrow, narrowed, widened) => {
    expect(alarms(compare(wide, narrow, REQUEST))).toEqual([narrowed]);
    expect(alarms(compare(narrow, wide, RESPONSE))).toEqual([widened]);
    // Two patterns are never proved to include each other.
    const harmless = narrowed === "pattern-tightened" ? ["pattern-tightened?", "pattern-relaxed?"] : [];
    expect([...alarms(compare(narrow, wide, REQUEST)), ...alarms(compare(wide, narrow, RESPONSE))]).toEqual(
      harmless,
    );
  });

  it("is listed as information for the other side", () => {
    expect(compare({ maxLength: 3 }, { maxLength: 5 }, REQUEST)).toMatchObject([
      { kind: "bound-relaxed", severity: "info" },
    ]);
  });

  it("has a whole value as its witness, whatever its required siblings demand", () => {
    const siblings = {
      sku: { ...string, pattern: "^[A-Z]{3}-\\d{4,}$", minLength: 10 },
      at: { ...string, format: "date-time" },
    };
    const order = (maximum: number) =>
      object({ lines: array(object({ ...siblings, count: { ...integer, maximum } }, ["sku", "at"])) });
    expect(compare(order(10), order(5), REQUEST)).toMatchObject([
      {
        path: "lines[].count",
        revisionAt: ["root", "properties", "lines", "items", "properties", "count", "maximum"],
        witness: { value: { lines: [{ sku: "AAA-111111", at: "2025-01-15T09:30:00Z", count: 6 }] } },
      },
    ]);
  });
});

describe("a rewrite", () => {
  const when = { properties: { a: { const: "x" } }, required: ["a"] };
  it.each<[string, object, object]>([
    [
      "integer bound",
      { ...integer, exclusiveMinimum: 0, maximum: 9.5 },
      { ...integer, minimum: 1, exclusiveMaximum: 10 },
    ],
    ["range as an enum", { ...integer, minimum: 1, maximum: 3 }, { enum: [3, 2, 1] }],
    ["integer as a multiple", integer, { ...number, multipleOf: 1 }],
    ["two multiples", { multipleOf: 0.6 }, { allOf: [{ multipleOf: 0.2 }, { multipleOf: 0.3 }] }],
    ["boolean as an enum", { type: "boolean" }, { enum: [true, false] }],
    [
      "range in two halves",
      number,
      {
        anyOf: [
          { ...number, maximum: 0 },
          { ...number, minimum: 0 },
        ],
      },
    ],
    [
      "length that a pattern implies",
      { pattern: "^[A-Z]{3}$" },
      { pattern: "^[A-Z]{3}$", minLength: 3, maxLength: 3 },
    ],
    ["int64", integer, { ...integer, format: "int64" }],
    ["format that nothing checks", string, { ...string, format: "password" }],
    [
      "tag as a union",
      object({ kind: { enum: ["a", "b"] } }, ["kind"]),
      { oneOf: [tagged("a"), tagged("b")] },
    ],
    ["double negation", string, { not: { not: string } }],
    [
      "condition as a union",
      { ...two, if: when, then: { required: ["b"] } },
      { ...two, anyOf: [{ not: when }, { required: ["b"] }] },
    ],
    [
      "unevaluatedProperties",
      { ...two, additionalProperties: false },
      { allOf: [object({ a: string }), object({ b: string })], unevaluatedProperties: false },
    ],
    [
      "constant object",
      { const: { a: 1 } },
      object({ a: { const: 1 } }, ["a"], { additionalProperties: false }),
    ],
  ])("raises no alarm: %s", (name, one, other) => {
    const found = [REQUEST, RESPONSE].flatMap((options) => [
      ...compare(one, other, options),
      ...compare(other, one, options),
    ]);
    expect(alarms(found), name).toEqual([]);
  });

  it("from 3.0 to 3.1 raises no alarm", () => {
    const old = {
      dialect: "3.0",
      schema: { ...number, nullable: true, minimum: 0, exclusiveMinimum: true },
    } as const;
    const modern = { schema: { type: ["number", "null"], exclusiveMinimum: 0 } };
    expect([...compareVersions(old, modern, REQUEST), ...compareVersions(old, modern, RESPONSE)]).toEqual([]);
  });

  it("of the version alone wakes what stands beside a $ref, and puts nullable to sleep", () => {
    const version = {
      schema: object({ a: { ...ref("A"), maxLength: 2 }, b: { ...string, nullable: true } }),
      components: { A: string },
    };
    expect(alarms(compareVersions({ ...version, dialect: "3.0" }, version, REQUEST))).toEqual([
      "bound-tightened a",
      "type-narrowed b",
    ]);
  });
});

describe("properties", () => {
  const one = object({ a: string });
  const closed = { additionalProperties: false };

  it("may be added, since clients send only declared ones and ignore unknown ones", () => {
    for (const options of [REQUEST, RESPONSE])
      for (const rest of [{}, closed, { unevaluatedProperties: false }, { additionalProperties: true }])
        expect(compare({ ...one, ...rest }, { ...two, ...rest }, options)).toMatchObject([
          { kind: "property-added", path: "b" },
        ]);
  });

  it("may not be added to a map with another type than its values", () => {
    const map = { type: "object", additionalProperties: integer };
    for (const options of [REQUEST, RESPONSE])
      expect(alarms(compare(map, { ...map, ...one }, options))).toEqual(["type-changed a"]);
  });

  it("break only code when an optional one goes", () => {
    for (const options of [REQUEST, RESPONSE])
      expect(alarms(compare(two, one, options))).toEqual(["sdk-property-removed b"]);
  });

  it("break the wire when a closed request or a response that promised them loses them", () => {
    expect(alarms(compare({ ...two, ...closed }, { ...one, ...closed }, REQUEST))).toEqual([
      "property-removed b",
    ]);
    expect(alarms(compare({ ...two, required: ["b"] }, one, RESPONSE))).toEqual(["property-removed b"]);
  });

  it("carry their sunset when they go, if they were deprecated", () => {
    const sunsets = [true, false].map(
      (deprecated) =>
        compare(
          object({ a: string, b: { ...string, deprecated, "x-sunset": "2020-01-01" } }),
          one,
          RESPONSE,
        )[0]?.sunset,
    );
    expect(sunsets).toEqual([{ date: new Date("2020-01-01") }, undefined]);
  });

  it("warn when an object is closed, and break if it invited others", () => {
    expect(alarms(compare(one, { ...one, ...closed }, REQUEST))).toEqual(["object-closed"]);
    expect(alarms(compare({ ...one, additionalProperties: true }, { ...one, ...closed }, REQUEST))).toEqual([
      "constraint-tightened",
    ]);
  });

  it("are no part of a request if readOnly, also through allOf", () => {
    const withId = {
      allOf: [object({ a: string, id: { allOf: [{ ...string, readOnly: true }] } }), { required: ["id"] }],
    };
    expect(compare(one, withId, REQUEST)).toEqual([]);
    expect(compare(withId, one, REQUEST)).toEqual([]);
    expect(alarms(compare(withId, one, RESPONSE))).toEqual(["property-removed id"]);
  });

  it("go when they become readOnly or writeOnly, and come when they stop", () => {
    const hidden = (keyword: string) => object({ a: { ...string, [keyword]: true } }, ["a"]);
    const shown = object({ a: string }, ["a"]);
    expect(alarms(compare(shown, hidden("readOnly"), REQUEST))).toEqual(["property-removed a"]);
    expect(alarms(compare(hidden("readOnly"), shown, REQUEST))).toEqual(["property-became-required a"]);
    expect(alarms(compare(shown, hidden("writeOnly"), RESPONSE))).toEqual(["property-removed a"]);
    expect(alarms(compare(hidden("writeOnly"), shown, RESPONSE))).toEqual([]);
  });

  it("of a webhook's payload are a promise, though it is a request", () => {
    const options = { direction: "request", sentBy: "server" } as const;
    expect(alarms(compare({ ...one, required: ["a"] }, one, options))).toEqual([
      "property-became-optional a",
    ]);
  });

  it("report what refuses nothing", () => {
    const base = object({ a: { ...string, default: "x" }, b: string, c: { format: "float" } });
    const revision = object({
      a: { ...string, default: "y" },
      b: { ...string, deprecated: true },
      c: { format: "double" },
    });
    expect(compare(base, revision, REQUEST).map(({ kind, severity }) => `${severity} ${kind}`)).toEqual([
      "info property-deprecated",
      "warning default-changed",
      "warning format-changed",
    ]);
  });
});

describe("unions and conditions", () => {
  it("break when a value can match two branches of oneOf", () => {
    const branches = [object({ a: string }, ["a"]), object({ b: string }, ["b"])];
    expect(compare({ anyOf: branches }, { oneOf: branches }, REQUEST)).toMatchObject([
      { kind: "variants-overlap", witness: { value: { a: "a", b: "a" } } },
    ]);
  });

  it("show a change inside branches that overlap", () => {
    const union = (a: unknown) => ({ oneOf: [object({ a }), object({ b: string })] });
    expect(alarms(compare(union(number), union(integer), REQUEST))).toContain("type-narrowed a");
  });

  it("only warn of a new enum value in a response, in a branch and under a condition too", () => {
    const inBranch = (values: string[]) => ({
      oneOf: [tagged("a", { state: { enum: values } }), tagged("b")],
    });
    const underIf = (values: string[]) => ({
      ...two,
      if: { required: ["a"] },
      then: { properties: { b: { enum: values } } },
    });
    expect(alarms(compare(inBranch(["x"]), inBranch(["x", "y"]), RESPONSE))).toEqual([
      "enum-value-added state",
    ]);
    expect(alarms(compare(underIf(["x"]), underIf(["x", "y"]), RESPONSE))).toEqual(["enum-value-added b"]);
  });

  it("break when a response keeps none of its values", () => {
    expect(alarms(compare(tagged("a"), tagged("b"), RESPONSE))).toEqual(["constraint-relaxed kind"]);
  });

  const pet = object({ kind: string, name: string }, ["kind"]);
  const pets = (mapping: Record<string, string>) => ({
    schema: { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "kind", mapping } },
    components: { Cat: pet, Dog: pet },
  });

  it("follow a discriminator's mapping", () => {
    expect(alarms(compareVersions(pets({ cat: "Cat" }), pets({ cat: "Cat", lion: "Cat" }), REQUEST))).toEqual(
      [],
    );
    expect(compareVersions(pets({ cat: "Cat" }), pets({ feline: "Cat" }), REQUEST)[0]).toMatchObject({
      kind: "enum-value-removed",
      witness: { value: { kind: "cat" } },
    });
  });

  it("follow a discriminator to the heirs of a parent, and take a new heir in a request", () => {
    const family = (heirs: Record<string, object>) => ({
      schema: ref("Pet"),
      components: {
        Pet: { ...pet, discriminator: { propertyName: "kind" } },
        ...Object.fromEntries(
          Object.entries(heirs).map(([name, own]) => [name, { allOf: [ref("Pet"), own] }]),
        ),
      },
    });
    const [lax, strict] = [object({ lives: integer }), object({ lives: integer }, ["lives"])];
    expect(alarms(compareVersions(family({ Cat: lax }), family({ Cat: strict }), REQUEST))).toEqual([
      "property-became-required lives",
    ]);
    expect(alarms(compareVersions(family({ Cat: lax }), family({ Cat: lax, Dog: strict }), REQUEST))).toEqual(
      [],
    );
  });
});

describe("a value that travels as text", () => {
  const TEXT = { ...REQUEST, text: true };
  it.each<[object, object, string]>([
    [integer, string, "sdk-type-changed"],
    [{ type: "boolean" }, { enum: ["true", "false"] }, "sdk-type-changed"],
    [{ enum: ["1", "2"] }, integer, "sdk-type-changed"],
    [string, array(string), "sdk-type-changed"],
    [string, integer, "type-changed"],
    [integer, { ...string, format: "uuid" }, "type-changed"],
    [array(string), string, "type-changed"],
  ])("from %j to %j is %s", (base, revision, kind) => {
    expect(alarms(compare(base, revision, TEXT))).toEqual([kind]);
  });
});
