import { readFileSync } from "node:fs";
import { packageFile } from "@specbound/contract";
import { Spectral } from "@stoplight/spectral-core";
import { oas } from "@stoplight/spectral-rulesets";
import ruleset from "specbound/rules";
import { describe, expect, test } from "vitest";
import { SHOP } from "./testing/shop.js";

const spectral = new Spectral();
spectral.setRuleset(ruleset);

async function lint(text: string) {
  const lines = text.split("\n");
  return (await spectral.run(text)).map(({ code, message, range }) => ({
    code,
    message,
    line: lines[range.start.line],
  }));
}

function edited(from: string, to: string, text = SHOP) {
  expect(text).toContain(from);
  return text.replace(from, () => to);
}

const as30 = edited("3.1.0", "3.0.3");

test.each([
  ["3.1, with scopes on a bearer scheme", SHOP],
  ["3.0", as30],
  ["3.2", edited("    get:", "    query:", edited("3.1.0", "3.2.0"))],
  ["an explicitly public API", edited("\n  - apiKey: [orders:read]", " []", edited("x-scopes", "x-team"))],
  ["one of a spec's other files", "type: object"],
])("finds nothing in %s", async (_, text) => {
  expect(await lint(text)).toEqual([]);
});

const QUANTITY = "type: integer, minimum: 1";

// The rule, the edit that breaks it, words of the message, and words of the line if that is not the edited one.
test.each([
  ["unknown-scope", "x-scopes: [orders:write]", "x-scopes: [order:write]", 'Did you mean "orders:write"?'],
  ["unknown-bucket", "[export]", "[exprot]", 'Did you mean "export"?'],
  ["extension-misspelt", "x-scopes:", "scopes:", 'Did you mean "x-scopes"?'],
  [
    "extension-misspelt",
    "components:",
    "webhooks: { paid: { x-sunste: 1 } }\ncomponents:",
    "x-sunset",
    "webhooks:",
  ],
  ["unsupported-dynamic-ref", QUANTITY, "$dynamicRef: '#count'", "has no target"],
  ["idempotency-on-safe-method", "x-rate-limit: [export]", "x-idempotency: required", "only reads"],
  ["invalid-structure", "requestBody:", "requestbody:", 'Did you mean "requestBody"?'],
  ["invalid-structure", "x-rate-limit: [export]", "externalDocs: { description: More }", '"url" is missing'],
  ["invalid-structure", "in: query", "in: query, style: matrix", 'cannot be "matrix"'],
  ["invalid-structure", "required: true,", "required: false,", "needs required: true"],
  ["invalid-structure", "{ description: Done }", "{}", '"description" is missing'],
  ["invalid-structure", "Done }", "Done }\n        ok: { description: Fine }", "not a status", "ok:"],
  ["invalid-structure", "  /orders:", "  orders:", "starts with /"],
  ["invalid-structure", "    get:", "    query:", "needs OpenAPI 3.2"],
  ["invalid-structure", "text/csv:", "csv:", "not a media type"],
  ["invalid-structure", "x-rate-limit: [export]", "tags: orders", "must be a list, but it is a string"],
  ["invalid-structure", "x-rate-limit: [export]", "servers: [url: '/{stage}']", "{stage} is not declared"],
  ["invalid-schema", QUANTITY, "type: interger", 'Did you mean "integer"?'],
  ["invalid-schema", QUANTITY, "type: [integer, null]", "in quotes"],
  ["invalid-schema", QUANTITY, "minLength: 2, maxLength: 1", "no value fits"],
  ["invalid-schema", QUANTITY, "required: true", "of the object that has it"],
  ["invalid-schema", QUANTITY, "exclusiveMinimum: true", "the bound itself"],
  ["invalid-schema", QUANTITY, "pattern: '('", "regular expression"],
  ["invalid-schema", QUANTITY, "type: integer, enum: [1, two]", '"two" is not of type integer'],
  ["invalid-schema", QUANTITY, "discriminator: { propertyName: a, mapping: { a: Ordr } }", 'mean "Order"?'],
  ["invalid-example", "quantity: 1\n", "quantity: 0\n", 'the schema Order: "quantity"', "quantity: 0"],
  ["invalid-example", "quantity: 1\n", "quantity: 1\n        id: a\n", "read-only", "id: a"],
  ["invalid-example", "example: ord_1", "example: 1", "must be a string"],
  ["invalid-example", "example: ord_1", `pattern: '(a+)+\\1x|b', example: ${"a".repeat(40)}b`, "may not fit"],
  ["invalid-default", "default: 20", "default: 200", "100"],
  ["path-parameter-mismatch", "/orders/{id}:", "/orders/{id}/{line}:", '"line"', "put:"],
  ["path-parameter-mismatch", "/orders/{id}:", "/order:", "has no {id}", "name: id"],
  [
    "duplicate-parameter",
    "20 } }",
    "20 } }\n        - { name: limit, in: query, schema: { maximum: 1 } }",
    "twice",
    "maximum: 1 ",
  ],
  ["duplicate-operation-id", "orders.replace", "orders.list", "taken by GET /orders"],
  ["missing-operation-id", "operationId: orders.list", "deprecated: false", "GET /orders", "get:"],
  ["missing-summary", "summary: List orders", "summary: ' '", "GET /orders", "get:"],
  ["missing-description", "description: All of it.", "deprecated: false", "PUT /orders/{id}", "put:"],
  ["missing-success-response", '"204"', '"404"', "nothing to return", "responses:"],
  ["unbounded-list", "maximum: 100", "minimum: 1", "no maximum", "name: limit"],
  ["unbounded-list", "name: limit", "name: year", "any length", "get:"],
  [
    "overlapping-branches",
    QUANTITY,
    "oneOf: [{ type: integer }, { required: [a], type: object }, { required: [a, b], type: object }]",
    "also matches branch 2",
  ],
  ["ignored-field", QUANTITY, "minimun: 1", 'Did you mean "minimum"?'],
  ["ignored-field", QUANTITY, "nullable: true", 'Add "null" to the type'],
  ["ignored-field", 'Small" }', 'Small", value: 1 }', "beside this $ref"],
])("%s: %s → %s", async (code, from, to, message, line = to) => {
  expect(await lint(edited(from, to))).toEqual([
    { code, message: expect.stringContaining(message), line: expect.stringContaining(line) },
  ]);
});

test.each([
  ["type: [integer, 'null']", "nullable: true"],
  ["const: 1", "needs OpenAPI 3.1"],
  ["minimum: 0, exclusiveMinimum: 0", "true or false"],
  ["minimun: 1", 'Did you mean "minimum"?'],
])("a 3.0 schema cannot have %s", async (keywords, message) => {
  expect(await lint(edited(QUANTITY, keywords, as30))).toMatchObject([
    { code: "invalid-schema", message: expect.stringContaining(message) },
  ]);
});

test("itemSchema is no fault in 3.1, as FastAPI writes it", async () => {
  const stream = "application/jsonl: { itemSchema: { type: integer } }\n            text/csv:";
  expect(await lint(edited("text/csv:", stream))).toEqual([]);
});

test("an operation is public only if it says so", async () => {
  const open = edited(
    "security:\n  - apiKey: [orders:read]\n",
    "",
    edited("x-scopes: [orders:write]", "security: []"),
  );
  expect(await lint(open)).toMatchObject([{ code: "public-by-omission", line: "    get:" }]);
});

test("paths that differ only in their parameters' names are duplicates", async () => {
  const twin = "  /orders/{key}:\n    $ref: '#/paths/~1orders~1{id}'\ncomponents:";
  expect(await lint(edited("components:", twin))).toContainEqual(
    expect.objectContaining({ code: "duplicate-path", line: "  /orders/{key}:" }),
  );
});

test("a schema that only a $ref reaches is checked too", async () => {
  const text = `${edited(QUANTITY, "$ref: '#/x-shared/Count'")}x-shared:\n  Count: { type: int }`;
  expect(await lint(text)).toMatchObject([{ code: "invalid-schema", line: "  Count: { type: int }" }]);
});

test("text from the spec is not evaluated as a Spectral message", async () => {
  const [{ message }] = await lint(edited("[export]", "['#{{1 + 1}}']"));
  expect(message).toContain("{1 + 1}}");
});

test("what the command refuses is a finding in Spectral", async () => {
  expect(await lint("swagger: '2.0'")).toMatchObject([
    { code: "unreadable-spec", message: expect.stringContaining("Swagger 2") },
  ]);
});

test("with errors: problem, an error response of another media type gets a warning", async () => {
  const gone = '"204": { description: Done }\n        "404": { description: Gone, content: { TYPE: {} } }';
  const spec = (format: string, type: string) =>
    edited(
      '"204": { description: Done }',
      gone.replace("TYPE", type),
      edited("  scopes:", `  errors: ${format}\n  scopes:`),
    );
  expect(await lint(spec("problem", "application/problem+json"))).toEqual([]);
  expect(await lint(spec("problem", "application/json"))).toMatchObject([
    { code: "problem-media-type", line: expect.stringContaining("Gone") },
  ]);
  expect(await lint(spec("problems", "application/json"))).toMatchObject([
    { message: expect.stringContaining("problem"), line: "  errors: problems" },
  ]);
});

test("a placeholder lets Spectral follow a $ref to the runtime's error schema", async () => {
  const text = edited('schemas/Order" } } } }', 'schemas/ErrorBody" } } } }');
  expect(await lint(`${text}    ErrorBody: { x-implied: true }\n`)).toEqual([]);
});

describe("an entry of webhooks", () => {
  const entry = (schema: string, method = "post", mediaType = "application/json") =>
    `{ ${method}: { requestBody: { content: { ${mediaType}: { schema: ${schema} } } } } }`;
  const typed = (type: string) => `{ properties: { type: ${type} } }`;
  const paid = typed("{ const: paid }");
  const warnings = async (...entries: string[]) =>
    (await lint(`${SHOP}webhooks:\n  ${entries.join("\n  ")}\n`)).filter(
      ({ code }) => code === "undeliverable-webhook",
    );

  test.each([
    [entry(typed("{ const: order.paid }")), 'its "type" is "order.paid"'],
    [entry(typed("{ enum: [paid, sent] }")), 'Make it { const: "paid" }'],
    [entry(typed("{ type: string, example: paid }")), "not one constant"],
    [entry(`{ oneOf: [${paid}] }`), "beside the branches"],
    [entry(paid, "put"), "not PUT"],
    [entry(paid, "post", "application/xml"), "application/json"],
  ])("that is %s cannot be emitted", async (text, message) => {
    expect(await warnings(`paid: ${text}`)).toMatchObject([
      { message: expect.stringContaining(message), line: expect.stringContaining("paid:") },
    ]);
  });

  test("may have readOnly properties in its example", async () => {
    const schema = "{ properties: { type: { const: paid }, id: { type: string, readOnly: true } } }";
    const faults = async (id: string) =>
      (await lint(`${SHOP}webhooks:\n  paid: ${entry(`${schema}, example: { id: ${id} }`)}\n`)).filter(
        ({ code }) => code === "invalid-example",
      );
    expect([(await faults("a")).length, (await faults("1")).length]).toEqual([0, 1]);
  });

  test("without a type gets a warning only beside one that is delivered", async () => {
    const plain = `sent: ${entry("{ type: object }")}`;
    expect(await warnings(plain, `kinds: ${entry(typed("{ enum: [card, cash] }"))}`)).toEqual([]);
    expect(await warnings(plain, `paid: ${entry(paid)}`)).toMatchObject([
      { message: expect.stringContaining('"sent" cannot be emitted: its body has no "type"') },
    ]);
  });
});

test("no id is one of spectral:oas", () => {
  expect(Object.keys(ruleset.rules).filter((id) => id in oas.rules)).toEqual([]);
});

test("the docs list every rule, with its severity and description", () => {
  const rows = readFileSync(packageFile("docs/lint.md"), "utf8").match(
    /^\| `[a-z-]+` \| (error|warn) \|.*$/gm,
  );
  expect(rows?.sort()).toEqual(
    Object.entries(ruleset.rules)
      .map(([id, { severity, description }]) => `| \`${id}\` | ${severity} | ${description} |`)
      .sort(),
  );
});
