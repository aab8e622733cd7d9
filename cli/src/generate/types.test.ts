import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generatedProject, jsonOf, ref, specWith } from "./testing/generated.js";
import { typeErrors } from "./testing/type-check.js";

const text = { type: "string" };
const pageOf = {
  type: "object",
  required: ["data"],
  properties: { data: { type: "array", items: {} }, next: text },
};

const spec = specWith(
  {
    "/users": {
      get: {
        operationId: "users.list",
        security: [],
        "x-pagination": { type: "cursor", parameter: "after", items: "data", next: "next" },
        parameters: [
          { name: "after", in: "query", schema: { ...text, default: null } },
          { name: "limit", in: "query", schema: { type: "integer", default: 20 } },
          { name: "X-Trace", in: "header", schema: { type: "integer" } },
        ],
        responses: {
          200: jsonOf({
            allOf: [ref("Page"), { properties: { data: { type: "array", items: ref("User") } } }],
          }),
          "4XX": jsonOf({ type: "object", properties: { code: { enum: ["BANNED"] } } }),
        },
      },
      post: {
        operationId: "users.create",
        summary: "Create a user",
        deprecated: true,
        "x-sunset": "2030-01-31",
        "x-scopes": ["users:write"],
        "x-idempotency": "required",
        requestBody: { ...jsonOf(ref("User")), required: true },
        responses: {
          201: { ...jsonOf(ref("User")), headers: { Location: { required: true, schema: text } } },
        },
      },
    },
    "/avatar": {
      put: {
        operationId: "avatar",
        requestBody: { required: true, content: { "multipart/form-data": { schema: ref("Upload") } } },
        responses: {
          200: { description: "The image", content: { "image/png": {} } },
          204: { description: "None" },
        },
      },
    },
  },
  {
    "x-specbound": { scopes: { "users:write": "Write users" } },
    security: [{ key: [] }],
    components: {
      securitySchemes: { key: { type: "http", scheme: "bearer", "x-auth": "api-key" } },
      schemas: {
        Page: pageOf,
        Id: { ...text, readOnly: true },
        Base: {
          type: "object",
          required: ["id", "slug"],
          properties: { id: ref("Id"), slug: text, name: { type: ["string", "null"] } },
        },
        User: {
          allOf: [
            ref("Base"),
            {
              required: ["name", "password"],
              properties: {
                slug: { readOnly: true },
                password: { ...text, writeOnly: true },
                role: { enum: ["admin", "guest"], default: "guest" },
              },
            },
          ],
        },
        Upload: {
          type: "object",
          required: ["file"],
          properties: { file: { ...text, contentMediaType: "image/png" } },
        },
      },
    },
  },
);

const HANDLERS = `
import type { Handlers } from "./generated/server.js";
const user = { id: "1", slug: "a", name: "A" };
const headers = { location: "/users/1", "x-other": 1 };

export const handlers: Handlers = {
  "users.list": ({ query, headers, actor }) => {
    [query.limit, headers["x-trace"] ?? 0] satisfies number[];
    // @ts-expect-error a default that breaks its schema is not filled in
    query.after satisfies string;
    // @ts-expect-error a public operation may have no actor
    actor.tenant;
    return query.after ? { status: 418, body: { code: "BANNED" } } : { status: 200, body: { data: [user] } };
  },
  "users.create": async ({ body, actor }) => {
    [body.role, body.password, actor.tenant] satisfies string[];
    body.name satisfies string | null;
    // @ts-expect-error readOnly through $ref
    body.id;
    // @ts-expect-error readOnly through allOf
    body.slug;
    return { status: 201, body: user, headers };
  },
  avatar: ({ body }) => (body.file.name ? { status: 200, body: new Uint8Array() } : { status: 204 }),
};
// @ts-expect-error a handler is missing
export const missing: Handlers = { "users.list": handlers["users.list"], avatar: handlers.avatar };
type Create = Handlers["users.create"];
// @ts-expect-error no such status
export const status: Create = () => ({ status: 200, body: user, headers });
// @ts-expect-error no such body
export const body: Create = () => ({ status: 201, body: { ...user, name: 1 }, headers });
// @ts-expect-error a writeOnly property would leak
export const leak: Create = () => ({ status: 201, body: { ...user, password: "p" }, headers });
// @ts-expect-error a required header is missing
export const header: Create = () => ({ status: 201, body: user });
// @ts-expect-error outside the range
export const range: Handlers["users.list"] = () => ({ status: 500, body: {} });
// @ts-expect-error 204 has no body
export const empty: Handlers["avatar"] = () => ({ status: 204, body: "text" });
`;

const CALLS = `
import { ApiError, createClient, type Upload, type User, type UserInput } from "./sdk/src/index.js";
const client = createClient({ baseUrl: process.env["URL"], apiKey: process.env["KEY"], fetch });
const input: UserInput = { name: "A", password: "p" };
const created: User = await client.users.create({ body: input }, { idempotencyKey: "k", signal: undefined });
// @ts-expect-error writeOnly
created.password;
// @ts-expect-error readOnly
await client.users.create({ body: { ...input, id: "1" } });
// @ts-expect-error the body is required
await client.users.create();
// @ts-expect-error no such parameter
await client.users.list({ query: { limt: 1 } });
for await (const user of client.users.list()) user satisfies User;
(await client.users.list().withResponse()).data.data satisfies User[];
const upload: Upload = { file: new Blob([]) };
(await client.avatar({ body: upload })) satisfies Blob | undefined;

export function explain(error: unknown): string | undefined {
  if (!(error instanceof ApiError)) return undefined;
  // @ts-expect-error no such code
  if (error.code === "RATE_LIMTED") return undefined;
  if (error.code === "BANNED" || error.code === "RATE_LIMITED") return error.requestId;
  return error.code === "VALIDATION_FAILED" ? error.data.issues[0]?.path : error.message;
}
`;

test("tsc accepts the handlers and calls that the spec allows, and refuses the others", async () => {
  const root = await generatedProject(spec, { "handlers.ts": HANDLERS, "calls.ts": CALLS });
  expect(typeErrors([join(root, "handlers.ts"), join(root, "calls.ts")])).toEqual([]);
});

test("a method's doc comment has its summary, scopes and deprecation", async () => {
  const client = readFileSync(join(await generatedProject(spec), "sdk/src/client.ts"), "utf8");
  expect(client.replace(/^ +/gm, "")).toContain(`/**
* Create a user
*
* \`POST /users\`. Required scopes: \`users:write\`.
* @deprecated May be removed from 2030-01-31.
*/
readonly create:`);
});

test("OpenAPI 3.0 has nullable, and ignores what stands beside a $ref", async () => {
  const schemas = {
    Name: { type: "string", nullable: true },
    Size: { type: "string", nullable: true, enum: ["s", "m"] },
    Alias: { ...ref("Size"), type: "integer" },
  };
  const root = await generatedProject(specWith({}, { openapi: "3.0.3", components: { schemas } }));
  expect(
    readFileSync(join(root, "generated/schema.ts"), "utf8")
      .match(/^export type .*/gm)
      ?.slice(0, 3),
  ).toEqual([
    "export type Name = string | null;",
    'export type Size = "s" | "m";',
    "export type Alias = Size;",
  ]);
});
