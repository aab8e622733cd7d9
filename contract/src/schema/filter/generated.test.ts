import fc from "fast-check";
import { expect, test } from "vitest";
import { createResponseFilters, createSchemaCompiler } from "../index.js";
import { object } from "../testing/validate.js";

// A sample is a schema, a valid value without extras, and that value as a careless handler would return it.
const FORBIDDEN = "forbidden";
const UNDECLARED = "undeclared";

const scalar = fc.constantFrom(
  { schema: { type: "string" }, clean: "a", dirty: "a" },
  { schema: { type: "integer" }, clean: 1, dirty: 1 },
  { schema: { type: "object" }, clean: { any: { a: 1 } }, dirty: { any: { a: 1 } } },
  { schema: { type: "string" }, clean: new Date(0).toISOString(), dirty: new Date(0) },
);
const pick = (members, field: string) =>
  Object.fromEntries(Object.entries(members).map(([name, member]) => [name, member[field]]));

/** `own` holds properties that tell the object from the other branches of a union. */
function record({ members, hidden, closing, split }, own = {}) {
  const all = { ...members, ...own };
  const shown = pick(all, "schema");
  const marks = Object.fromEntries(hidden.filter(([name]) => !Object.hasOwn(all, name)));
  const required = Object.keys(own);
  const schema =
    split && closing !== "additionalProperties"
      ? { allOf: [object({ id: true }), object(shown, required), object(marks)] }
      : object({ id: true, ...shown, ...marks }, required);
  const secrets = Object.fromEntries(Object.keys(marks).map((name) => [name, FORBIDDEN]));
  return {
    schema: { ...schema, ...(closing && { [closing]: false }) },
    clean: pick(all, "clean"),
    dirty: { ...secrets, ...pick(all, "dirty"), extra: closing ? FORBIDDEN : UNDECLARED },
  };
}

function union({ records, meant, keyword, mark }) {
  const constant = (value) => ({ schema: { const: value }, clean: value, dirty: value });
  const branches = records.map((each, index) =>
    record(each, mark === "name" ? { [`only${index}`]: constant(1) } : { kind: constant(`k${index}`) }),
  );
  const discriminator = mark === "discriminator" && { discriminator: { propertyName: "kind" } };
  const schema = { [keyword]: branches.map((each) => each.schema), ...discriminator };
  return { ...branches[meant % branches.length], schema };
}

const { sample } = fc.letrec((tie) => {
  // Few names, so that what one branch hides another shows.
  const name = fc.constantFrom("a", "b", "c", "__proto__");
  const recipe = fc.record({
    members: fc.dictionary(name, tie("sample"), { maxKeys: 3 }),
    hidden: fc.array(fc.tuple(name, fc.constantFrom({ writeOnly: true }, false)), { maxLength: 2 }),
    closing: fc.constantFrom(undefined, "additionalProperties", "unevaluatedProperties"),
    split: fc.boolean(),
  });
  const around = (schema, value) =>
    tie("sample").map((each) => ({
      schema: schema(each.schema),
      clean: value(each.clean),
      dirty: value(each.dirty),
    }));
  return {
    sample: fc.oneof(
      { maxDepth: 4, depthSize: "max" },
      scalar,
      recipe.map((each) => record(each)),
      recipe.map((each) => record(each)).map((each) => ({ ...each, dirty: { toJSON: () => each.dirty } })),
      fc
        .record({
          records: fc.array(recipe, { minLength: 2, maxLength: 3 }),
          meant: fc.nat(5),
          keyword: fc.constantFrom("oneOf", "anyOf"),
          mark: fc.constantFrom("name", "constant", "discriminator"),
        })
        .map(union),
      around(
        (items) => ({ type: "array", items }),
        (item) => [item, item],
      ),
      around(
        (item) => ({ type: "array", prefixItems: [true, item] }),
        (item) => [0, item],
      ),
      around(
        (each) => ({ type: "object", additionalProperties: each }),
        (key) => ({ key }),
      ),
      around(
        (each) => ({ anyOf: [{ type: "null" }, each] }),
        (value) => value,
      ),
    ),
  };
});

test("nothing forbidden goes out, and nothing declared is lost", () => {
  const contract = { document: {}, dialect: "3.1" };
  let leaky = 0;
  fc.assert(
    fc.property(sample, ({ schema, clean, dirty }) => {
      const sender = (stripUndeclared: boolean) => {
        const filter = createResponseFilters(contract, { stripUndeclared }).body(schema);
        return (value) => JSON.stringify(filter ? filter(value) : value);
      };
      const [send, strip] = [sender(false), sender(true)];
      const [before, expected] = [JSON.stringify(dirty), JSON.stringify(clean)];
      if (before.includes(FORBIDDEN)) leaky++;
      const validate = createSchemaCompiler(contract).compile(schema, "response");
      expect(validate(clean)).toEqual([]);
      expect([send(clean), strip(clean), strip(dirty)]).toEqual([expected, expected, expected]);
      expect(send(dirty)).not.toContain(FORBIDDEN);
      expect(validate(JSON.parse(send(dirty)))).toEqual([]);
      expect(JSON.stringify(dirty)).toBe(before);
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(leaky).toBeGreaterThan(100);
});

test("a date goes out as JSON.stringify writes it", () => {
  const filter = createResponseFilters({ document: {}, dialect: "3.1" }, { stripUndeclared: true }).body({
    items: { type: "string" },
  });
  const recent = fc.date({ min: new Date("0990-01-01"), max: new Date("+010010-01-01") });
  const own = Object.assign(new Date(0), { toISOString: () => "its own" });
  fc.assert(
    fc.property(fc.date(), recent, (...dates) => {
      expect(filter([...dates, own])).toEqual(JSON.parse(JSON.stringify([...dates, own])));
    }),
    { seed: 1 },
  );
});
