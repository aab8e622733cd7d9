import { describe, expect, it } from "vitest";
import { createSampler } from "./schema/index.js";
import { alarms, compare, contractOf, object, REQUEST } from "./schema/testing/compare.js";
import { api, verdicts } from "./testing/specs.js";

// It matches the text, but only after more steps than are allowed.
const pattern = "^(?:(a+)+\\1x|a+b)$";
const text = `${"a".repeat(40)}b`;

describe("a pattern that takes too many steps on a text of the spec", () => {
  const word = { type: "string" };
  const named = (rest) => object({ [text]: word }, [text], rest);

  it.each([
    ["a listed value", { enum: [text] }, { enum: [text], pattern }],
    ["a constant", { const: text }, { ...word, pattern }],
    ["a constant, under not", { const: text }, { ...word, not: { pattern } }],
    ["a listed object", { const: { [text]: 1 } }, { patternProperties: { [pattern]: word } }],
    ["a name", named({ additionalProperties: false }), named({ propertyNames: { pattern } })],
    [
      "a name that it may select",
      named({ additionalProperties: false }),
      named({ patternProperties: { [pattern]: { maxLength: 1 } } }),
    ],
    [
      "a name that it may let in",
      { type: "object", required: [text], maxProperties: 1, additionalProperties: word },
      { patternProperties: { [pattern]: word }, additionalProperties: false },
    ],
  ])("leaves the change unproven, with no witness: %s", (_, base, revision) => {
    const changes = compare(base, revision, REQUEST);
    expect(alarms(changes)).toEqual([expect.stringMatching(/\?$/)]);
    expect(changes.filter(({ witness }) => witness)).toEqual([]);
  });

  it("does not hide a break that is certain, or make one of a wider schema", () => {
    const schema = (maximum) =>
      object({ n: { type: "integer", maximum }, s: { ...word, pattern, examples: [text] } }, ["s"]);
    expect(alarms(compare(schema(2), schema(1), REQUEST))).toEqual(["bound-tightened n"]);
    expect(alarms(compare(schema(1), schema(2), REQUEST))).toEqual([]);
  });

  it("gives a sample other than the example", () => {
    const contract = contractOf({ schema: { ...word, pattern, examples: [text] } });
    const sample = createSampler(contract).sample(contract.root.value, "response");
    expect(sample).toMatch(/^a{1,20}[bx]$/);
  });

  it("lets a form's encoding be compared", () => {
    const schema = named({ patternProperties: { [pattern]: word } });
    const form = (contentType) =>
      api({
        requestBody: {
          content: { "multipart/form-data": { schema, encoding: { [text]: { contentType } } } },
        },
      });
    expect(verdicts(form("text/plain"), form("image/png"))).toEqual(["!request-encoding-changed"]);
  });

  it("counts a new path as one that a parameter may have taken", () => {
    const get = { responses: { 200: {} } };
    const parameters = [{ name: "id", in: "path", required: true, schema: { pattern } }];
    const paths = { "/{id}": { parameters, get } };
    expect(
      verdicts(api({}, { paths }), api({}, { paths: { ...paths, [`/${text}`]: { get } } })),
    ).toContainEqual(expect.stringContaining("operation-shadowed"));
  });
});
