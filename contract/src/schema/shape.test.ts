import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Shape } from "./shape.js";
import { object, validator } from "./testing/validate.js";

const name = fc.constantFrom("a", "b", "c");
const names = fc.uniqueArray(name, { maxLength: 2 });
const scalar = fc.constantFrom(null, true, 0, 1, 2.5, "", "a", "bc");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(name, tie("value"), { noNullPrototype: true }),
  ),
}));

const { schema } = fc.letrec((tie) => {
  const child = tie("schema");
  const list = fc.array(child, { minLength: 1, maxLength: 3 });
  const assertion = fc.oneof(
    fc.record({
      type: fc.constantFrom("string", "integer", "number", "object", "array", ["null", "object"]),
    }),
    fc.record({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }),
    fc.record({ required: names }),
    fc.record({ dependencies: fc.dictionary(name, names) }),
    fc.constantFrom(
      { minimum: 1 },
      { maxLength: 1 },
      { minItems: 2 },
      { uniqueItems: true },
      { maxProperties: 1 },
    ),
  );
  const applicator = fc.oneof(
    ...["items", "additionalProperties", "propertyNames", "not"].map((keyword) =>
      fc.record({ [keyword]: child }),
    ),
    ...["allOf", "anyOf", "oneOf"].map((keyword) => fc.record({ [keyword]: list })),
    ...["properties", "patternProperties", "dependencies"].map((keyword) =>
      fc.record({ [keyword]: fc.dictionary(name, child) }),
    ),
    fc.record(Object.fromEntries(["if", "then", "else"].map((keyword) => [keyword, child]))),
  );
  const merged = fc
    .array(fc.oneof(assertion, applicator), { minLength: 1, maxLength: 3 })
    .map((each) => Object.assign({}, ...each));
  return { schema: fc.oneof({ maxDepth: 3 }, fc.oneof(fc.boolean(), assertion, assertion), merged, merged) };
});

test("the descent into members and branches gives the verdicts of Ajv's own", () => {
  const ajv = new Ajv({ strict: false, validateSchema: false, meta: false, code: { optimize: false } });
  const verdicts = [];
  fc.assert(
    fc.property(schema, fc.array(value, { minLength: 12, maxLength: 12 }), (generated, values) => {
      const written = JSON.parse(JSON.stringify(generated));
      const [ours, theirs] = [validator(written), ajv.compile(written)];
      const expected = values.map((each) => theirs(each));
      verdicts.push(...expected);
      expect(values.map((each) => ours(each).length === 0)).toEqual(expected);
    }),
    { seed: 1, numRuns: 80 },
  );
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
});

test("a union of ranges gives Ajv's verdicts, on and between its bounds", () => {
  const ajv = new Ajv({ strict: false, strictNumbers: true, validateSchema: false, meta: false });
  const bound = fc.integer({ min: -2, max: 2 });
  const keywords = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "const"];
  const range = fc.dictionary(fc.constantFrom(...keywords), bound, { maxKeys: 2, noNullPrototype: true });
  const branch = fc.oneof(range, fc.record({ allOf: fc.tuple(range, range) }, { noNullPrototype: true }));
  const values = [...Array.from({ length: 13 }, (_, step) => step / 2 - 3), JSON.parse("1e999"), "1"];
  fc.assert(
    fc.property(
      fc.constantFrom("oneOf", "anyOf"),
      fc.array(branch, { minLength: 2 }),
      (keyword, branches) => {
        const [ours, theirs] = [validator({ [keyword]: branches }), ajv.compile({ [keyword]: branches })];
        expect(values.map((each) => ours(each).length === 0)).toEqual(values.map((each) => theirs(each)));
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test("a number meets only the branch whose range it is in, and {} meets the branches once", () => {
  const oneOf = Array.from({ length: 50 }, (_, n) => ({
    minimum: n,
    exclusiveMaximum: n + 1,
    minProperties: n,
  }));
  const check = validator({ items: { oneOf } });
  const accepts = vi.spyOn(Shape.prototype, "accepts");
  const issues = check(Array.from({ length: 200 }, (_, index) => (index % 2 ? index / 4 : {})));
  const calls = accepts.mock.calls.length;
  accepts.mockRestore();
  expect(issues).toEqual([]);
  expect(calls).toBeLessThan(400);
});

test.each([
  [
    "a branch that holds",
    { anyOf: [object({ a: { const: 1 } }), object({ b: {} })] },
    { a: 1, b: 1 },
    { a: 2, b: 1 },
  ],
  ["a condition that holds", { if: object({ a: { const: 1 } }) }, { a: 1 }, { a: 2 }],
  [
    "a dependent schema",
    { ...object({ a: {} }), dependentSchemas: { a: object({ b: {} }) } },
    { a: 1, b: 1 },
    { b: 1 },
  ],
  ["a pattern", { allOf: [{ patternProperties: { "^x-": {} } }] }, { "x-a": 1 }, { a: 1 }],
  ["a tuple", { allOf: [{ prefixItems: [{}] }] }, [1], [1, 2]],
  ["contains", { contains: { const: 1 }, maxContains: 2 }, [1, 1], [1, 2]],
])("what %s covers counts as evaluated", (_, schema, valid, invalid) => {
  const check = validator({ ...schema, unevaluatedProperties: false, unevaluatedItems: false });
  expect(check(valid)).toEqual([]);
  expect(check(invalid)).toHaveLength(1);
});

test("unevaluatedProperties does not see its siblings", () => {
  const check = validator({ allOf: [object({ a: {} }), { unevaluatedProperties: false }] });
  expect(check({ a: 1 })).toEqual(["a: is not allowed"]);
});
