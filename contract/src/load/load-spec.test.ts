import { tmpdir } from "node:os";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { loadSpec } from "./index.js";
import { HEAD, loadFiles, refusal } from "./testing/load-files.js";

describe("encodings", () => {
  const text = `${HEAD}x-note: |\n  café – 5 €\n  next\npaths: {}\n`;
  const utf16 = (content: string) => Buffer.from(content, "utf16le");

  test.each([
    ["UTF-8 with a mark", `\ufeff${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["UTF-16LE", utf16(`\ufeff${text}`)],
    ["UTF-16LE without a mark", utf16(text)],
    ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["Windows-1252", Buffer.from(text.replace("–", "\x96").replace("€", "\x80"), "latin1")],
  ])("%s reads like plain UTF-8", async (_, content) => {
    const { document, lineOf } = await loadFiles({ "a.yaml": content });
    expect(document["x-note"]).toBe("café – 5 €\nnext\n");
    expect(lineOf("paths")).toBe("a.yaml:7");
  });

  test("a damaged UTF-8 file is refused rather than garbled", async () => {
    const bytes = Buffer.concat([Buffer.from(`${text}x-bad: `), Buffer.from([0xe9, 0x0a])]);
    expect(await refusal({ "a.yaml": bytes })).toMatch(/^a.yaml:8: this line is not valid UTF-8/);
  });
});

describe("YAML", () => {
  test("unquoted versions, statuses and dates stay as written where OpenAPI wants text", async () => {
    const { document, contract } = await loadFiles({
      "a.yaml": `openapi: 3.0
info: { title: 2024, version: 1.10 }
paths:
  /a:
    get:
      x-sunset: 2027-01-31
      responses:
        200:
          description: 200
          content: { text/plain: { schema: { enum: [no, 1.10], required: [007], properties: { 1.10: {} } } } }
`,
    });
    expect(document).toMatchObject({ openapi: "3.0", info: { title: "2024", version: "1.10" } });
    const [{ definition, responses }] = contract.operations;
    expect(definition["x-sunset"]).toBe("2027-01-31");
    expect(responses[0].status).toBe("200");
    expect(responses[0].content[0].schema).toEqual({
      enum: ["no", 1.1],
      required: ["007"],
      properties: { "1.10": {} },
    });
  });

  test("aliases and merge keys are expanded into copies that point back at their anchor", async () => {
    const { document, lineOf } = await loadFiles({
      "a.yaml": `${HEAD}x-a: &a\n  one: 1\n  two: 2\nx-b: &b { one: 0, three: 3 }\nx-c:\n  <<: [*a, *b]\n  two: own\nx-d: *a\n`,
    });
    expect(document["x-c"]).toEqual({ one: 1, two: "own", three: 3 });
    expect(document["x-d"]).toEqual(document["x-a"]);
    expect(document["x-d"]).not.toBe(document["x-a"]);
    expect([lineOf("x-c", "one"), lineOf("x-c", "two"), lineOf("x-d")]).toEqual([
      "a.yaml:5",
      "a.yaml:10",
      "a.yaml:11",
    ]);
  });

  test("a closing bracket may line up with its key", async () => {
    const { document, lineOf } = await loadFiles({
      "a.yaml": `${HEAD}x-a:\n  list: [\n    1,\n  ]\n  text: |\n    {\n    }\n  last: 1\n`,
    });
    expect(document["x-a"]).toEqual({ list: [1], text: "{\n}\n", last: 1 });
    expect(lineOf("x-a", "last")).toBe("a.yaml:11");
  });
});

test.each([
  ["a.yaml", `${HEAD}x-a: { __proto__: { polluted: true } }`],
  ["a.json", '{"openapi":"3.1.0","x-a":{"__proto__":{"polluted":true}}}'],
])("__proto__ is just a key in %s", async (name, content) => {
  const { document } = await loadFiles({ [name]: content });
  expect(JSON.stringify(document["x-a"])).toBe('{"__proto__":{"polluted":true}}');
});

test("any JSON value reads back from JSON and from YAML, and what follows it is found on its line", async () => {
  await fc.assert(
    fc.asyncProperty(fc.jsonValue({ maxDepth: 4 }), async (value) => {
      const document = JSON.parse(JSON.stringify({ openapi: "3.1.0", "x-value": [value], "x-last": 1 }));
      for (const [name, text] of [
        ["a.json", JSON.stringify(document, null, 2)],
        ["a.yaml", stringify(document)],
      ]) {
        const spec = await loadFiles({ [name]: text });
        expect(JSON.stringify(spec.document)).toBe(JSON.stringify(document));
        expect(text.split("\n")[spec.locate(["x-last", "missing"]).line - 1]).toContain("x-last");
      }
    }),
    { seed: 7, numRuns: 80 },
  );
});

test.each([
  ["a.yaml", `${HEAD}paths: {}\npaths: {}`, /^a.yaml:5: duplicate key "paths"/],
  ["a.yaml", `${HEAD}x-a:\n  200: a\n  "200": b`, /^a.yaml:6: duplicate key "200"/],
  ["a.json", '{"openapi": "3.1.0",\n"x": [{"a": 1,\n"\\u0061": 2}]}', /^a.json:3: duplicate key "a"/],
  ["a.json", '{"x": {"a": {"b": 1},\n"a": [1]}}', /^a.json:2: duplicate key "a"/],
  ["a.json", '{"openapi": "3.1.0",\n"x": 1,\n}', /^a.json:2: invalid JSON: a comma after the last item/],
  ["a.json", '{"openapi": "3.1.0",\n"x": oops}', /^a.json:2: invalid JSON/],
  ["a.yaml", `${HEAD}paths:\n\t/a: {}`, /^a.yaml:5: a tab in the indentation/],
  ["a.yaml", `${HEAD}paths:\n\u00a0\u00a0/a: {}`, /^a.yaml:5: a no-break space/],
  ["a.yaml", `${HEAD}x-a:\u00a01\nx-b: 2`, /^a.yaml:4: a no-break space after/],
  ["a.yaml", Buffer.from(`${HEAD}x-a: ${"\xcf\xf0".repeat(9)}`, "latin1"), /^a.yaml:4: .*neither UTF-8 nor/],
  ["a.yaml", `${HEAD}x-a: Note: this`, /^a.yaml:4: .*needs quotes/],
  ["a.yaml", `${HEAD}x-a: [1\nx-b: 2`, /^a.yaml:5: .*not closed/],
  ["a.yaml", `${HEAD}x-a: *gone`, /^a.yaml:4: the alias \*gone has no anchor/],
  ["a.yaml", `${HEAD}x-a: &a [*a]`, /^a.yaml:4: .*inside its own anchor/],
  ["a.yaml", `${HEAD}x-a: !include b.yaml`, /^a.yaml:4: unknown YAML tag !include/],
  ["a.yaml", `${HEAD}---\nx-a: 1`, /^a.yaml:5: a second YAML document/],
  [
    "a.yaml",
    `${HEAD}<<<<<<< HEAD\nx-a: 1\n=======\nx-a: 2\n>>>>>>> b\n`,
    /^a.yaml:4: an unresolved merge conflict/,
  ],
  ["a.yaml", "\n", /^a.yaml:1: the file is empty/],
  ["a.yaml", "- a", /^a.yaml:1: this is not an OpenAPI document: it is a list/],
  ["a.yaml", "name: a", /^a.yaml:1: this is not an OpenAPI document/],
  ["a.yaml", "info: {}\nswagger: '2.0'", /^a.yaml:2: this is Swagger 2/],
  ["a.yaml", "openapi: 4.0.0", /^a.yaml:1: OpenAPI 4.0.0 is not supported/],
  ["a.yaml", `${HEAD}paths:\n  - /a`, /^a.yaml:4: "paths" must be an object, but it is a list/],
  ["a.yaml", `${HEAD}paths:\n  /a:\n    get: yes`, /^a.yaml:6: "get" must be an object, but it is a string/],
  ["a.yaml", `${HEAD}paths:\n  /a:\n    parameters: { name: a }`, /^a.yaml:6: "parameters" must be a list/],
])("a fault gets file, line and cause: %s %j", async (name, content, message) => {
  expect(await refusal({ [name]: content })).toMatch(message);
});

test("a missing file and a folder are named", async () => {
  const cwd = tmpdir();
  await expect(loadSpec("no such.yaml", { cwd })).rejects.toThrow("no such.yaml does not exist.");
  await expect(loadSpec(".", { cwd })).rejects.toThrow("is a folder");
});

describe("limits", () => {
  const levels = Array.from({ length: 30 }, (_, level) => level);

  test.each([
    ["size", { "a.yaml": Buffer.alloc(51 * 1024 * 1024) }, "limit of 50 MB"],
    ["values in JSON", { "a.json": `[${"0,".repeat(1_000_000)}0]` }, "1,000,000 values"],
    ["values in YAML", { "a.yaml": `a: [${"0,".repeat(1_000_001)}0]` }, "1,000,000 values"],
    ["lines", { "a.yaml": "\r\n".repeat(2_000_001) }, "2,000,000 lines"],
    ["nesting in JSON", { "a.json": "[".repeat(100_000) }, "200 levels"],
    ["nesting in YAML", { "a.yaml": `a: ${"[".repeat(100_000)}` }, "200 levels"],
    [
      "aliases of aliases",
      { "a.yaml": `a0: &a0 [x]\n${levels.map((n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`).join("")}` },
      "aliases expand to more than",
    ],
    [
      "aliases of long text",
      { "a.yaml": `a: &a ${"x".repeat(100_000)}\nb: [${"*a,".repeat(600)}]` },
      "50 MB",
    ],
  ])("%s", async (_, files, limit) => {
    expect(await refusal(files)).toContain(limit);
  });

  test("a long chain of schemas is no deep nesting", async () => {
    const schemas = Array.from({ length: 3000 }, (_, n) => `S${n}: { items: { $ref: "#/S${n + 1}" } }\n`);
    const { document } = await loadFiles({
      "a.yaml": `${HEAD}components: { schemas: { First: { $ref: "b.yaml#/S0" } } }`,
      "b.yaml": `${schemas.join("")}S3000: {}`,
    });
    expect(Object.keys(document.components.schemas)).toHaveLength(3001);
  });
});

test.each([
  ["a dangling $ref", '"paths":{"/a":{"$ref":"b.json"}}', '"$ref"'],
  ["a syntax error", '"paths":{"/a":oops}', "oops"],
])("%s in a minified file gets its column", async (_, fault, culprit) => {
  const text = `{"openapi":"3.1.0","info":{"title":"${"x".repeat(600)}","version":"1"},${fault}}`;
  expect(await refusal({ "a.json": text })).toContain(`a.json:1:${text.indexOf(culprit) + 1}: `);
});
