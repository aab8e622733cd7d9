import { ServerEvent } from "specbound/server";
import { expect, test, vi } from "vitest";
import { ALL_WELL, api, body, check, json, list, object, parameter, ref, text } from "./testing/specs.js";

const file = { type: "string", format: "binary" };
const count = { type: "integer", minimum: 0, maximum: 1_000_000 };
const events = (itemSchema) => ({ 200: { content: { "text/event-stream": { itemSchema } } } });
const webhook = (data) => ({
  webhooks: {
    "drive.full": { post: { requestBody: body(object({ type: { const: "drive.full" }, data })) } },
  },
});

const v1 = api(
  "1.0.0",
  {
    "GET /folders/{number} folders.get": {
      parameters: [
        parameter("path", "number", count),
        parameter("cookie", "theme", { enum: ["light", "dark", "auto"] }),
        parameter("header", "X-Depth", { type: "integer", minimum: 0, maximum: 9, default: 1 }),
      ],
      responses: {
        200: json(ref("Folder")),
        403: json(object({ error: text })),
        404: json(object({ error: text })),
      },
    },
    "POST /shares shares.create": {
      requestBody: body({
        oneOf: [
          object({ kind: { const: "user" }, email: { type: "string", format: "email" } }),
          object({
            kind: { const: "link" },
            "password?": text,
            "roles?": list({ enum: ["read", "comment", "write"] }, { uniqueItems: true }),
          }),
        ],
      }),
    },
    "POST /files files.upload": {
      requestBody: {
        required: true,
        content: {
          "multipart/form-data": { schema: object({ file, "name?": text }) },
          "application/octet-stream": { schema: file },
        },
      },
    },
    "GET /changes changes.watch": {
      responses: events(object({ what: { enum: ["added", "removed"] }, path: text })),
    },
  },
  { Folder: object({ name: text, "children?": list(ref("Folder")) }) },
  webhook(object({ owner: text, used: count })),
);

const v2 = api(
  "2.0.0",
  {
    "GET /nodes/{id} nodes.get": {
      parameters: [
        parameter("path", "id", { type: "string", pattern: "^n_\\d{1,7}$" }),
        parameter("query", "dark", { type: "boolean" }),
        parameter("query", "levels", { type: "integer", minimum: 1, maximum: 5 }, true),
      ],
      responses: { 200: json(ref("Node")), "4XX": json(object({ title: text, "detail?": text })) },
    },
    "POST /shares shares.create": {
      requestBody: body(
        object({
          audience: { type: "string", minLength: 1 },
          "grants?": list({ enum: ["view", "edit"] }, { uniqueItems: true }),
        }),
      ),
    },
    "POST /files files.upload": {
      requestBody: {
        required: true,
        content: { "multipart/form-data": { schema: object({ content: file, filename: text }) } },
      },
    },
    "GET /changes changes.watch": {
      responses: events({
        oneOf: [
          object({ change: { enum: ["created", "deleted"] }, path: text }),
          object({ change: { const: "moved" }, from: text, to: text }),
        ],
      }),
    },
  },
  { Node: object({ label: text, "nodes?": list(ref("Node")) }) },
  webhook(object({ account: { anyOf: [object({ name: text }), { type: "null" }] }, bytes: count })),
);

const folderOf = ({ label, nodes }) => ({ name: label, children: nodes?.map(folderOf) });
const right = {
  id: (number) => `n_${number}`,
  dark: ({ theme }) => (theme === "auto" ? undefined : theme === "dark"),
  levels: (headers) => Math.min(Math.max(headers["X-Depth"], 1), 5),
  folder: folderOf,
  failure: ({ status, body }) => ({
    status: status === 403 ? 403 : 404,
    body: { error: body.detail ?? body.title },
  }),
  audience: (share) => share.email ?? "anyone",
  grants: (roles) => [...new Set(roles.map((role) => (role === "write" ? "edit" : "view")))],
  upload: (body) =>
    Buffer.isBuffer(body)
      ? { content: new File([body], "upload"), filename: "upload" }
      : { content: body.file, filename: body.name ?? body.file.name },
  changes: ({ change, path, from, to }) =>
    change === "moved"
      ? [
          { what: "removed", path: from },
          { what: "added", path: to },
        ]
      : [{ what: change === "created" ? "added" : "removed", path }],
  event: ({ type, data }) =>
    data.account ? { type, data: { owner: data.account.name, used: data.bytes } } : undefined,
};

function checkWith(changes) {
  const the = { ...right, ...changes };
  async function* changesOf(items) {
    for await (const item of items) yield* the.changes(item).map((data) => new ServerEvent({ data }));
  }
  const adapters = {
    "folders.get": {
      to: "nodes.get",
      request: ({ path, cookies, headers }) => ({
        path: { id: the.id(path.number) },
        query: { dark: the.dark(cookies), levels: the.levels(headers) },
      }),
      response: (result) =>
        result.status === 200 ? { ...result, body: the.folder(result.body) } : the.failure(result),
    },
    "shares.create": {
      request: async ({ body }) => ({
        body: { audience: the.audience(body), grants: body.roles && the.grants(body.roles) },
      }),
    },
    "files.upload": { request: (input) => ({ ...input, body: the.upload(input.body) }) },
    "changes.watch": { response: (result) => ({ ...result, body: changesOf(result.body) }) },
  };
  return check(v2, [{ spec: v1, adapters, webhooks: { "drive.full": the.event } }]);
}

test("right adapters pass for every kind of parameter and body, for a stream and for an event", async () => {
  expect(await checkWith({})).toEqual(ALL_WELL);
});

test.each([
  [
    "the largest path value",
    { id: (number) => `n_${number}`.replace("1000000", "1e6") },
    "folders.get",
    "path.id must match the pattern",
  ],
  [
    "a cookie's value",
    { dark: ({ theme }) => ({ light: false, dark: true })[theme] ?? theme },
    "folders.get",
    "query.dark must be a boolean",
  ],
  [
    "a header's lower bound",
    { levels: (headers) => Math.min(headers["x-depth"], 5) },
    "folders.get",
    "query.levels must be >= 1",
  ],
  [
    "to recur",
    { folder: ({ label, nodes }) => ({ name: label, children: nodes }) },
    "folders.get",
    "body.children.0.name is required",
  ],
  [
    "the other statuses of a range",
    { failure: ({ status, body }) => ({ status, body: { error: body.title } }) },
    "folders.get",
    "status 400 is not declared",
  ],
  [
    "an error's optional field",
    { failure: ({ body }) => ({ status: 404, body: { error: body.detail } }) },
    "folders.get",
    "body.error is required",
  ],
  ["a branch of a union", { audience: ({ email }) => email }, "shares.create", "body.audience is required"],
  [
    "that two items can become one",
    { grants: (roles) => roles.map((role) => (role === "write" ? "edit" : "view")) },
    "shares.create",
    "body.grants must not have duplicate items",
  ],
  [
    "a media type",
    { upload: (body) => ({ content: body.file, filename: body.name ?? "upload" }) },
    "files.upload",
    "body.content is required",
  ],
  [
    "one kind of a stream's items",
    { changes: ({ change, path }) => [{ what: change === "created" ? "added" : "removed", path }] },
    "changes.watch",
    "body.0.path is required",
  ],
  [
    "an event's null",
    { event: ({ type, data }) => ({ type, data: { owner: data.account?.name, used: data.bytes } }) },
    "drive.full",
    "data.owner is required",
  ],
  [
    "that an event is adapted at once",
    { event: async (event) => right.event(event) },
    "drive.full",
    "must not be async",
  ],
])("an adapter that forgets %s is one problem", async (_name, changes, operation, cause) => {
  const { problems } = await checkWith(changes);
  expect(problems).toMatchObject([{ operation, message: expect.stringContaining(cause) }]);
});

test("a graph in which everything refers to everything takes a bounded number of samples, and says so", async () => {
  const names = Array.from({ length: 20 }, (_, index) => `S${index}`);
  const schemas = Object.fromEntries(
    names.map((name) => [
      name,
      object({ text, ...Object.fromEntries(names.map((other) => [`${other}?`, list(ref(other))])) }),
    ]),
  );
  const spec = (version) => api(version, { "POST /notes create": { requestBody: body(ref("S0")) } }, schemas);
  const adapt = vi.fn((input) => input);
  const { problems, warnings } = await check(spec("2.0.0"), [
    { spec: spec("1.0.0"), adapters: { create: { request: adapt } } },
  ]);
  expect(problems).toEqual([]);
  expect(warnings).toContainEqual(expect.stringMatching(/varied only \d levels deep/));
  expect(adapt.mock.calls.length).toBeLessThan(50_000);
}, 60_000);
