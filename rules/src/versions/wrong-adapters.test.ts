import { expect, test } from "vitest";
import { ALL_WELL, api, body, check, json, list, object, parameter, ref, text } from "./testing/specs.js";

const error = json(object({ code: text }));
const id = { type: "string", readOnly: true };

// Nearly every field is renamed, so the diff's witnesses show none of what else has changed in it.
const v1 = api(
  "1.0.0",
  {
    "POST /tickets tickets.create": {
      parameters: [parameter("query", "notify", { enum: ["yes", "no", "later"] })],
      requestBody: body(ref("Ticket")),
      responses: {
        201: {
          ...json(ref("Ticket")),
          headers: { "X-Left": { required: true, schema: { type: "integer" } } },
        },
        404: error,
      },
    },
  },
  {
    Ticket: object({
      id,
      text: { type: "string", minLength: 1, maxLength: 500 },
      author: { type: "string", minLength: 1, maxLength: 80 },
      level: { enum: ["low", "normal", "high", "urgent"] },
      "due?": { type: ["string", "null"], format: "date" },
      "price?": { type: "number", minimum: 0, maximum: 1000 },
      "labels?": list(text),
      "pin?": { type: "string", writeOnly: true },
    }),
  },
);

const v2 = api(
  "2.0.0",
  {
    "POST /tickets tickets.create": {
      parameters: [parameter("header", "Notify", { enum: ["now", "never", "daily"] }, true)],
      requestBody: body(ref("Ticket")),
      responses: {
        201: {
          ...json(ref("Ticket")),
          headers: { "x-remaining": { required: true, schema: { type: "integer" } } },
        },
        404: error,
        410: error,
      },
    },
  },
  {
    Ticket: object({
      id,
      title: { type: "string", minLength: 1, maxLength: 200 },
      reporter: object({
        first: { type: "string", minLength: 1, maxLength: 80 },
        "last?": { type: "string", minLength: 1, maxLength: 80 },
      }),
      priority: { enum: ["p0", "p1", "p2", "p3", "none"] },
      "dueAt?": { type: "string", format: "date-time" },
      "cents?": { type: "integer", minimum: 0, maximum: 100_000 },
      "tags?": list(object({ name: text }), { minItems: 1, maxItems: 10 }),
    }),
  },
);

const right = {
  title: ({ text }) => text.slice(0, 200),
  reporter({ author }) {
    const [first, ...rest] = author.split(" ");
    return { first, last: rest.join(" ") || undefined };
  },
  priority: ({ level }) => ({ low: "p3", normal: "p2", high: "p1", urgent: "p0" })[level],
  dueAt: ({ due }) => (due ? `${due}T00:00:00Z` : undefined),
  cents: ({ price }) => (price === undefined ? undefined : Math.round(price * 100)),
  tags: ({ labels }) => (labels?.length ? labels.slice(0, 10).map((name) => ({ name })) : undefined),
  notify: ({ notify = "yes" }) => ({ yes: "now", no: "never", later: "daily" })[notify],
  author: ({ reporter }) => [reporter.first, reporter.last].join(" ").trim().slice(0, 80),
  level: ({ priority }) => ({ p0: "urgent", p1: "high", p2: "normal", p3: "low", none: "low" })[priority],
  due: ({ dueAt }) => dueAt?.slice(0, 10) ?? null,
  headers: (headers) => ({ "X-Left": headers["x-remaining"] }),
  isError: (status) => status >= 400,
  errorStatus: (status) => (status === 410 ? 404 : status),
};

function checkWith(changes) {
  const the = { ...right, ...changes };
  const made = (names, from) => Object.fromEntries(names.map((name) => [name, the[name](from)]));
  const request = (input) => ({
    ...input,
    headers: { ...input.headers, notify: the.notify(input.query) },
    body: made(["title", "reporter", "priority", "dueAt", "cents", "tags"], input.body),
  });
  const response = ({ status, body, headers }) =>
    the.isError(status)
      ? { status: the.errorStatus(status), body }
      : {
          status,
          headers: the.headers(headers),
          body: { id: body.id, text: body.title, ...made(["author", "level", "due"], body) },
        };
  return check(v2, [{ spec: v1, adapters: { "tickets.create": { request, response } } }]);
}

test("the right adapters pass", async () => {
  expect(await checkWith({})).toEqual(ALL_WELL);
});

test.each([
  [
    "an enum value of the request",
    { priority: ({ level }) => ({ low: "p3", normal: "p2", high: "p1" })[level] },
    "body.priority is required",
    { body: { level: "urgent" } },
  ],
  [
    "an enum value that only today has",
    { level: ({ priority }) => ({ p0: "urgent", p1: "high", p2: "normal", p3: "low" })[priority] },
    "body.level is required",
    { body: { priority: "none" } },
  ],
  [
    "null",
    { dueAt: ({ due }) => (due === undefined ? undefined : `${due}T00:00:00Z`) },
    "body.dueAt must be a valid date-time",
    { body: { due: null } },
  ],
  [
    "a shorter maximum length",
    { title: ({ text }) => text.slice(0, 201) },
    "body.title must not have more than 200 characters",
    { body: { text: "a".repeat(500) } },
  ],
  [
    "an optional field of the request",
    { cents: ({ price }) => Math.round(price * 100) },
    "body.cents must be an integer",
    { body: expect.not.objectContaining({ price: expect.anything() }) },
  ],
  [
    "an optional field of the response",
    { due: ({ dueAt }) => dueAt.slice(0, 10) },
    "the response adapter throws TypeError",
    { body: expect.not.objectContaining({ dueAt: expect.anything() }) },
  ],
  [
    "rounding",
    { cents: ({ price }) => price && price * 100 },
    "body.cents must be an integer",
    { body: { price: 19.99 } },
  ],
  [
    "a name of one word",
    {
      reporter: ({ author }) => ({ first: author.split(" ")[0], last: author.split(" ").slice(1).join(" ") }),
    },
    "body.reporter.last must not have fewer than 1 characters",
    { body: { author: "word" } },
  ],
  [
    "that two parts are longer together",
    { author: ({ reporter }) => [reporter.first, reporter.last].join(" ").trim() },
    "body.author must not have more than 80 characters",
    { body: { reporter: { last: expect.any(String) } } },
  ],
  [
    "an empty list",
    { tags: ({ labels }) => labels?.slice(0, 10).map((name) => ({ name })) },
    "body.tags must not have fewer than 1 items",
    { body: { labels: [] } },
  ],
  [
    "a long list",
    { tags: ({ labels }) => (labels?.length ? labels.map((name) => ({ name })) : undefined) },
    "body.tags must not have more than 10 items",
    { body: { labels: expect.objectContaining({ length: 11 }) } },
  ],
  [
    "an optional parameter",
    { notify: ({ notify }) => ({ yes: "now", no: "never", later: "daily" })[notify] },
    "headers.notify is required",
    { query: expect.not.objectContaining({ notify: expect.anything() }) },
  ],
  ["a required header", { headers: (headers) => headers }, "headers.x-left is required", { status: 201 }],
  [
    "a new error status",
    { errorStatus: (status) => status },
    "status 410 is not declared, only 201, 404",
    { status: 410 },
  ],
  [
    "that errors come through too",
    { isError: () => false },
    "the response adapter throws TypeError",
    { status: 404 },
  ],
])("an adapter that forgets %s is one problem, with the value", async (_name, changes, cause, value) => {
  const { problems } = await checkWith(changes);
  expect(problems).toMatchObject([
    { version: "1.0.0", operation: "tickets.create", message: expect.stringContaining(cause), value },
  ]);
});

test("a problem says what went in and what came out, the same on every run", async () => {
  const forgetful = { priority: ({ level }) => (level === "urgent" ? level : "p2") };
  const { problems } = await checkWith(forgetful);
  expect(problems).toMatchObject([{ kind: "invalid-request", output: { body: { priority: "urgent" } } }]);
  expect(problems[0].message).toMatchInlineSnapshot(`
    "tickets.create in version 1.0.0: a request that it allows arrives invalid in 2.0.0: body.priority must be one of "p0", "p1", "p2", "p3", "none".
      given: { headers: { 'content-type': 'application/json' }, body: { text: 'word', author: 'word', level: 'urgent' } }
      gives: { headers: { 'content-type': 'application/json', notify: 'now' }, body: { title: 'word', reporter: { first: 'word', last: undefined }, priority: 'urgent', dueAt: undefined, cents: undefined, tags: undefined } }"
  `);
  expect((await checkWith(forgetful)).problems).toEqual(problems);
});
