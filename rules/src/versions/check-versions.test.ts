import { ApiError } from "specbound/server";
import { describe, expect, test, vi } from "vitest";
import { checkVersions } from "../index.js";
import { ALL_WELL, api, body, check, json, object, parameter, ref, text } from "./testing/specs.js";

const takes = (version: string, schema, schemas = {}) =>
  api(version, { "POST /notes create": { requestBody: body(schema) } }, schemas);
const gives = (version: string, schema, rest = {}) =>
  api(version, { "GET /notes get": { responses: { 200: json(schema), ...rest } } });
const up = (spec, adapt) => ({
  spec,
  adapters: { create: { request: (input) => ({ ...input, body: adapt(input.body, input) }) } },
});
const down = (spec, adapt) => ({
  spec,
  adapters: { get: { response: (result, input) => ({ ...result, body: adapt(result.body, input) }) } },
});

const [withText, withContent] = [takes("1.0.0", object({ text })), takes("2.0.0", object({ content: text }))];

describe("without an adapter", () => {
  test("an operation that did not break is fine, also with a new error status or name in its path", async () => {
    const spec = (version, name, rest = {}) =>
      api(version, {
        [`GET /notes/{${name}} get`]: {
          parameters: [parameter("path", name, text)],
          responses: { 200: json(text), ...rest },
        },
      });
    expect(await check(spec("2.0.0", "note", { 409: json(text) }), [{ spec: spec("1.0.0", "id") }])).toEqual(
      ALL_WELL,
    );
    expect(await check(withText, [])).toEqual(ALL_WELL);
  });

  test("a name that is too costly for the older version's filter is reported, and no adapter is blamed", async () => {
    const older = { type: "object", patternProperties: { "^(a+)+\\1$": text }, additionalProperties: false };
    const newer = object(
      { [`${"a".repeat(60)}!`]: { const: "a" }, id: { const: "long" } },
      { additionalProperties: false },
    );
    const { problems } = await check(gives("2.0.0", newer), [
      { spec: gives("1.0.0", { ...older, ...object({ id: { ...text, maxLength: 3 } }) }) },
    ]);
    expect(problems).toMatchObject([
      { kind: "missing-adapter", message: expect.stringContaining("too many steps") },
    ]);
  });

  test("an operation that has one for its requests must also bring a new error status down", async () => {
    const gone = (version, name, rest = {}) =>
      api(version, {
        "POST /notes create": {
          requestBody: body(object({ [name]: text })),
          responses: { 204: {}, 404: {}, ...rest },
        },
      });
    const request = (input) => ({ ...input, body: { content: input.body.text } });
    const response = (result) => (result.status === 410 ? { status: 404 } : result);
    const checked = (create) =>
      check(gone("2.0.0", "content", { 410: {} }), [{ spec: gone("1.0.0", "text"), adapters: { create } }]);
    expect((await checked({ request })).problems).toMatchObject([
      { kind: "missing-adapter", value: { status: 410 } },
    ]);
    expect(await checked({ request, response })).toEqual(ALL_WELL);
  });

  test("a broken one is one problem, with a value that shows it", async () => {
    const today = takes("2.0.0", object({ content: text, size: { type: "integer" } }));
    expect((await check(today, [{ spec: withText }])).problems).toMatchObject([
      { kind: "missing-adapter", version: "1.0.0", operation: "create", value: { body: { text: "word" } } },
    ]);
  });

  test("a break that no value shows is told in the diff's words, unless the project has turned it off", async () => {
    const content = { "application/json": { schema: text }, "text/csv": { schema: text } };
    const versions = [{ spec: gives("1.0.0", text, { 200: { content } }) }];
    const today = gives("2.0.0", text);
    expect((await check(today, versions)).headlines).toEqual([
      expect.stringMatching(/needs a response adapter\. .* can no longer be `text\/csv`/),
    ]);
    const config = { severities: new Map([["response-media-type-removed", "off"]]) };
    expect(await check(today, versions, { config })).toEqual(ALL_WELL);
  });

  test("a new enum value, of which the diff only warns, goes out invalid", async () => {
    const { problems } = await check(gives("2.0.0", { enum: ["a", "b"] }), [
      { spec: gives("1.0.0", { enum: ["a"] }) },
    ]);
    expect(problems).toMatchObject([{ kind: "missing-adapter", value: { status: 200, body: "b" } }]);
  });

  test("one that is gone needs a handler or a successor, and a misspelt name is pointed out", async () => {
    const today = api("2.0.0", { "PUT /pages replace": { requestBody: body(object({ text })) } });
    const headlines = async (entry) =>
      (await check(today, [{ spec: withText, ...entry }])).headlines.join("\n");
    expect(await headlines({ handlers: { create: () => expect.unreachable() } })).toBe("");
    expect(await headlines({ adapters: { create: { to: "replace" } } })).toBe("");
    expect(await headlines({})).toMatch("Give it a handler");
    expect(await headlines({ adapters: { create: { to: "replase" } } })).toMatch('Did you mean "replace"?');
    expect(await headlines({ handlers: { craete: () => {} } })).toMatch('Did you mean "create"?');
  });

  test("the runtime's own errors may change their format", async () => {
    const spec = (version, errors) => ({
      ...gives(version, text, { 404: json(ref("ErrorBody")) }),
      "x-specbound": { errors },
    });
    expect(await check(spec("2.0.0", "problem"), [{ spec: spec("1.0.0", undefined) }])).toEqual(ALL_WELL);
  });
});

describe("in a chain", () => {
  const [a, b, c] = [
    ["a", "b"],
    ["c", "d"],
    ["e", "f"],
  ].map((values) => object({ kind: { enum: values } }));
  const mapping =
    (names) =>
    ({ kind }) => ({ kind: names[kind] });

  test.each([
    [[], { a: "c", b: "d" }, { c: "e", d: "f" }],
    [["1.0.0"], { a: "c" }, { c: "e", d: "f" }],
    [["2.0.0"], { a: "c", b: "d" }, { c: "e" }],
  ])("a request's fault is laid at %j alone", async (blamed, first, second) => {
    const versions = [up(takes("1.0.0", a), mapping(first)), up(takes("2.0.0", b), mapping(second))];
    expect((await check(takes("3.0.0", c), versions)).problems.map(({ version }) => version)).toEqual(blamed);
  });

  test.each([
    [[], { c: "a", d: "b" }, { e: "c", f: "d" }],
    [["1.0.0"], { c: "a" }, { e: "c", f: "d" }],
    [["2.0.0"], { c: "a", d: "b" }, { e: "c" }],
  ])("a response's fault is laid at %j alone", async (blamed, first, second) => {
    const versions = [down(gives("1.0.0", a), mapping(first)), down(gives("2.0.0", b), mapping(second))];
    expect((await check(gives("3.0.0", c), versions)).problems.map(({ version }) => version)).toEqual(blamed);
  });

  const leavingText = up(withText, (note) => ({ ...note, content: note.text }));

  test("what one adapter leaves behind is followed into the next version", async () => {
    const versions = [leavingText, up(withContent, (note) => ("text" in note ? { content: 5 } : note))];
    expect((await check(takes("3.0.0", object({ content: text })), versions)).headlines).toEqual([
      expect.stringMatching(/2\.0\.0: .* body\.content must be/),
    ]);
  });

  test("what the runtime leaves out before a closed object is no fault", async () => {
    const closed = takes("3.0.0", object({ content: text }, { additionalProperties: false }));
    expect((await check(closed, [leavingText, { spec: withContent }])).headlines).toEqual([]);
  });
});

describe("a right adapter", () => {
  test("may edit its argument, and use the actor and the log", async () => {
    const edit = (note, { actor, log }) => {
      log.info("adapting");
      note.content = note.text.concat(actor.tenant);
      delete note.text;
      return note;
    };
    expect(await check(withContent, [up(withText, edit)])).toEqual(ALL_WELL);
  });

  test("gets its own version's defaults, and leaves today's to the runtime", async () => {
    const old = takes("1.0.0", object({ "text?": { ...text, default: "none" } }));
    const today = takes("2.0.0", object({ content: text, "pinned?": { type: "boolean", default: false } }));
    expect(await check(today, [up(old, (note) => ({ content: note.text }))])).toEqual(ALL_WELL);
  });

  test("sees nothing read-only in a request or write-only in a response, and adds nothing that is forbidden", async () => {
    const note = object(
      { id: { ...text, readOnly: true }, pin: { ...text, writeOnly: true } },
      { additionalProperties: false },
    );
    const seen = vi.fn((value) => value);
    const names = () => [...new Set(seen.mock.calls.flatMap(([value]) => Object.keys(value)))];
    expect(await check(takes("2.0.0", note), [up(takes("1.0.0", note), seen)])).toEqual(ALL_WELL);
    expect(names()).toEqual(["pin"]);
    seen.mockClear();
    const generous = down(gives("1.0.0", note), (value) => ({ ...seen(value), pin: "1", more: 1 }));
    expect((await check(gives("2.0.0", note), [generous])).headlines).toEqual([
      expect.stringMatching(/^(?=.*body\.more )(?=.*body\.pin )/),
    ]);
    expect(names()).toEqual(["id"]);
  });

  test("may refuse with an ApiError, which hides no fault in the requests that it takes", async () => {
    const old = takes(
      "1.0.0",
      object({ via: { enum: ["fax", "mail"] }, text: { type: ["string", "null"] } }),
    );
    const refusing = (adapt) => (note) => {
      if (note.via === "fax") throw new ApiError("VALIDATION_FAILED", "Faxes are no longer sent.");
      return { content: adapt(note.text) };
    };
    expect(
      await check(withContent, [
        up(
          old,
          refusing((value) => value ?? ""),
        ),
      ]),
    ).toEqual(ALL_WELL);
    expect(
      (
        await check(withContent, [
          up(
            old,
            refusing((value) => value),
          ),
        ])
      ).problems,
    ).toMatchObject([{ value: { body: { via: "mail", text: null } } }]);
    expect(await check(withContent, [up(old, () => refusing(String)({ via: "fax" }))])).toMatchObject({
      problems: [],
      warnings: [expect.stringContaining("refused every sample")],
    });
  });

  test("may need the database, which is said aloud unless one is given", async () => {
    const looksUp = (note, { db }) => {
      try {
        return { content: db.find(note.text) };
      } catch {
        return {};
      }
    };
    const versions = [up(withText, looksUp)];
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(await checkVersions({ spec: withContent, versions })).toEqual([]);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^create in version 1\.0\.0: .* needs db for \d+ of/)],
    ]);
    warn.mockRestore();
    expect(await check(withContent, versions, { context: { db: { find: String } } })).toEqual(ALL_WELL);
    expect(
      (await check(withContent, versions, { context: { db: { find: () => 1 } } })).problems,
    ).toHaveLength(1);
  });
});

test("a response adapter is tried with each request", async () => {
  const old = api("1.0.0", {
    "GET /notes get": {
      parameters: [parameter("query", "case", { enum: ["upper", "title"] })],
      responses: { 200: json(text) },
    },
  });
  const adapt = (note, { query }) => ({ undefined: note, upper: note.toUpperCase() })[query.case];
  expect((await check(gives("2.0.0", text), [down(old, adapt)])).problems).toMatchObject([
    { value: { input: { query: { case: "title" } } } },
  ]);
});

test("an adapter that throws, or returns nothing, is one problem whatever its messages say", async () => {
  const throws = (note) => {
    throw new Error(`Cannot adapt ${note.text}.`);
  };
  expect((await check(withContent, [up(withText, throws)])).problems).toMatchObject([
    { kind: "adapter-threw", output: new Error("Cannot adapt word.") },
  ]);
  const silent = { spec: withText, adapters: { create: { request: () => {} } } };
  expect((await check(withContent, [silent])).headlines).toEqual([
    expect.stringContaining("must return the input"),
  ]);
});

test("examples and the diff's witnesses are among the samples", async () => {
  const content = { "application/json": { schema: text, examples: { odd: { value: "from the docs" } } } };
  const old = api("1.0.0", { "POST /notes create": { requestBody: { required: true, content } } });
  const { problems } = await check(takes("2.0.0", text), [
    up(old, (note) => (note === "from the docs" ? 1 : note)),
  ]);
  expect(problems).toMatchObject([{ value: { body: "from the docs" } }]);
  const picky = takes("2.0.0", { type: "string", not: { const: "only this" } });
  expect((await check(picky, [up(takes("1.0.0", text), String)])).problems).toMatchObject([
    { value: { body: "only this" } },
  ]);
});

test("members that depend on each other are varied too", async () => {
  const conditional = {
    if: object({ via: { const: "post" } }),
    ...JSON.parse(
      '{ "then": { "required": ["speed"], "properties": { "speed": { "enum": ["slow", "fast"] } } } }',
    ),
  };
  const old = takes("1.0.0", object({ via: { enum: ["mail", "post"] } }, conditional));
  const { problems } = await check(withContent, [
    up(old, ({ speed }) => ({ content: speed === "fast" ? 1 : "" })),
  ]);
  expect(problems).toMatchObject([{ value: { body: { via: "post", speed: "fast" } } }]);
});

test("a free-form object is given members", async () => {
  const old = takes("1.0.0", object({ meta: { type: "object" } }));
  const today = takes("2.0.0", object({ labels: { type: "object", additionalProperties: text } }));
  const { headlines } = await check(today, [up(old, ({ meta }) => ({ labels: meta }))]);
  expect(headlines).toEqual([expect.stringContaining("body.labels.key must be a string")]);
});
