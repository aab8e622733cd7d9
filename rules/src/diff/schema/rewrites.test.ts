// biome-ignore-all lint/suspicious/noThenProperty: `then` is a keyword of JSON Schema.
import { describe, expect, it } from "vitest";
import { alarms, compare, compareVersions, object, REQUEST, RESPONSE, ref } from "./testing/compare.js";
import { integer, number, string, tagged, two } from "./testing/schemas.js";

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
