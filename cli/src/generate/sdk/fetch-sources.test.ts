import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, runCli } from "../../testing/run-cli.js";
import { awkwardSpec } from "../testing/awkward-spec.js";
import { GENERATE, install, jsonOf, ref, specWith } from "../testing/generated.js";
import { recordingServer } from "../testing/recording-server.js";
import { typeErrors } from "../testing/type-check.js";

async function projectWith(spec: object, files: Record<string, string> = {}) {
  const root = folderWith({ "openapi.json": spec, "package.json": { type: "module" }, ...files });
  install(root, "openapi-fetch");
  expect(await runCli([...GENERATE, "--paths"], root)).toMatchObject({ code: 0, stderr: "" });
  return root;
}

const object = (properties: object, required = Object.keys(properties)) => ({
  type: "object",
  required,
  properties,
});
const text = { type: "string" };
const ok = { 200: jsonOf(ref("Pet")) };
const photo = { "multipart/form-data": { schema: object({ photo: { type: "string", format: "binary" } }) } };

const shop = specWith(
  {
    "/pets": {
      parameters: [{ name: "Idempotency-Key", in: "header", required: true, schema: text }],
      post: {
        operationId: "twice",
        "x-idempotency": "required",
        requestBody: { ...jsonOf(ref("Pet")), required: true },
        responses: ok,
      },
    },
    "/pets/{id}": {
      parameters: [{ name: "id", in: "path", required: true, schema: text }],
      get: {
        operationId: "twice",
        parameters: [{ name: "tags", in: "query", explode: false, schema: { type: "array", items: text } }],
        responses: { ...ok, 404: jsonOf(object({ gone: { type: "boolean" } })) },
      },
      put: { requestBody: { content: photo }, responses: ok },
    },
    "/lost": {
      servers: [{ url: "/v2" }],
      get: {
        responses: {
          200: jsonOf({ $ref: "#/paths/~1pets~1{id}/get/responses/404/content/application~1json/schema" }),
        },
      },
    },
    "/secret": { get: { "x-internal": true, responses: ok } },
  },
  {
    "x-specbound": { hideInternal: true },
    servers: [{ url: "https://shop.test/v1" }],
    security: [{ key: [] }],
    components: {
      securitySchemes: { key: { type: "http", scheme: "bearer", "x-auth": "api-key" } },
      schemas: {
        Pet: {
          oneOf: [ref("Cat"), ref("Dog")],
          discriminator: { propertyName: "kind", mapping: { cat: "Cat", dog: "Dog" } },
        },
        Cat: object({ id: { ...text, readOnly: true }, kind: text, lives: { type: "integer", default: 9 } }, [
          "id",
          "kind",
        ]),
        Dog: { allOf: [ref("Pet"), object({ kind: text, bark: text })] },
      },
    },
  },
);

test("the types fit what openapi-typescript alone misreads, and ask for nothing that the SDK supplies", async () => {
  const uses = `
    import { type components, createFetchClient } from "./sdk/src/fetch.js";
    const client = createFetchClient({ apiKey: "key" });
    const { data } = await client.POST("/pets", { body: { kind: "cat" } });
    const pet: components["schemas"]["Pet"] | undefined = data;
    if (pet) await client.POST("/pets", { body: pet });
    export const said: string | undefined = data?.kind === "dog" ? data.bark : data?.id;
    export const gone: boolean | undefined = (await client.GET("/lost")).data?.gone;
    await client.PUT("/pets/{id}", { params: { path: { id: "1" } }, body: { photo: new Blob([]) } });
    // @ts-expect-error a dog barks
    await client.POST("/pets", { body: { kind: "dog" } });
    // @ts-expect-error an internal operation is not published
    await client.GET("/secret");`;
  const roots = [await projectWith(awkwardSpec), await projectWith(specWith({}))];
  const entries = roots.map((root) => join(root, "sdk/src/fetch.ts"));
  expect(typeErrors([join(await projectWith(shop, { "uses.ts": uses }), "uses.ts"), ...entries])).toEqual([]);
});

test("a parent with a discriminator is the union of its heirs", async () => {
  const heir = (parent: string, properties: object) => ({ allOf: [ref(parent), object(properties)] });
  const by = (propertyName: string, mapping?: object) => ({ discriminator: { propertyName, mapping } });
  const schemas = {
    Pet: {
      ...object({ id: { ...text, readOnly: true }, kind: text }),
      ...by("kind", { cat: "Cat", dog: "Dog" }),
    },
    Cat: heir("Pet", { purr: text, friend: { type: "array", items: ref("Pet") } }),
    Dog: { ...heir("Pet", { sort: text }), ...by("sort") },
    Pug: heir("Dog", { snore: text }),
    Shape: { ...object({ is: text }), ...by("is") },
    Disc: heir("Shape", { radius: text }),
  };
  const post = (schema: object) => ({
    post: { requestBody: jsonOf(schema), responses: { 200: jsonOf(schema) } },
  });
  const paths = { "/pets": post(ref("Pet")), "/shapes": post({ oneOf: [ref("Shape"), ref("Disc")] }) };
  const uses = `
    import { createFetchClient } from "./sdk/src/fetch.js";
    const client = createFetchClient();
    const { data } = await client.POST("/pets", { body: { kind: "cat", purr: "", friend: [] } });
    if (data) (data.kind === "cat" ? data.purr + data.id : data.snore) satisfies string;
    if (data) await client.POST("/pets", { body: data });
    // @ts-expect-error a cat purrs
    await client.POST("/pets", { body: { kind: "cat" } });
    const shape = (await client.POST("/shapes", { body: { is: "Shape" } })).data;
    if (shape?.is === "Disc") shape.radius satisfies string;`;
  const root = await projectWith(specWith(paths, { components: { schemas } }), { "uses.ts": uses });
  expect(typeErrors([join(root, "uses.ts")])).toEqual([]);
});

test("a branch keeps its own constant as its tag", async () => {
  const schemas = {
    Note: object({ kind: { ...text, enum: ["note"] }, words: text }),
    Link: object({ kind: text, url: text }),
    Old: object({ v: { type: "integer", enum: [1] }, name: text }),
    New: object({ v: { type: "integer", enum: [2] }, title: text }),
  };
  const post = (names: string[], discriminator: object) => {
    const body = jsonOf({ oneOf: names.map(ref), discriminator });
    return { post: { requestBody: body, responses: { 200: body } } };
  };
  const paths = {
    "/posts": post(["Note", "Link"], { propertyName: "kind" }),
    "/records": post(["Old", "New"], { propertyName: "v", mapping: { 1: "Old", 2: "New" } }),
  };
  const uses = `
    import { createFetchClient } from "./sdk/src/fetch.js";
    const client = createFetchClient();
    const { data } = await client.POST("/posts", { body: { kind: "note", words: "" } });
    if (data) (data.kind === "Link" ? data.url : data.words) satisfies string;
    // @ts-expect-error a note's tag is not its name
    await client.POST("/posts", { body: { kind: "Note", words: "" } });
    const record = (await client.POST("/records", { body: { v: 1, name: "" } })).data;
    if (record?.v === 2) record.title satisfies string;`;
  const root = await projectWith(specWith(paths, { components: { schemas } }), { "uses.ts": uses });
  expect(typeErrors([join(root, "uses.ts")])).toEqual([]);
});

test("a request has the spec's servers, styles and encodings", async () => {
  const { baseUrl, requests } = await recordingServer();
  const { createFetchClient } = await import(join(await projectWith(shop), "sdk/src/fetch.ts"));
  const client = createFetchClient({ baseUrl, apiKey: "key" });
  const path = { id: "a/b" };
  await client.GET("/pets/{id}", { params: { path, query: { tags: ["x", "y"] } } });
  await client.GET("/lost");
  await client.PUT("/pets/{id}", { params: { path }, body: { photo: new Blob(["PNG"]) } });
  expect(requests.map(({ url }) => url)).toEqual(["/v1/pets/a%2Fb?tags=x,y", "/v2/lost", "/v1/pets/a%2Fb"]);
  const { headers, body } = requests[2];
  expect(headers.authorization).toBe("Bearer key");
  const form = await new Response(body, { headers }).formData();
  expect(await form.get("photo").text()).toBe("PNG");
});

test("a URL in an example is not fetched", async () => {
  const { baseUrl, requests } = await recordingServer();
  const examples = { far: { externalValue: `${baseUrl}/a` }, near: { value: { $ref: `${baseUrl}/b` } } };
  const responses = { 200: { description: "OK", content: { "application/json": { examples } } } };
  await projectWith(specWith({ "/": { get: { responses } } }));
  expect(requests).toEqual([]);
});

test("an SDK keeps its entry until --no-paths takes it away", async () => {
  const root = await projectWith(shop);
  const exports = () => Object.keys(JSON.parse(readFileSync(join(root, "sdk/package.json"), "utf8")).exports);
  expect(await runCli([...GENERATE, "--check"], root)).toMatchObject({ code: 0 });
  expect(exports()).toContain("./fetch");
  expect(await runCli([...GENERATE, "--no-paths"], root)).toMatchObject({ code: 0 });
  expect(exports()).not.toContain("./fetch");
  const files = ["fetch.ts", "paths.ts", "core/fetch-client.ts"];
  expect(files.filter((name) => existsSync(join(root, "sdk/src", name)))).toEqual([]);
  expect(await runCli([...GENERATE.slice(0, 4), "--paths"], root)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--paths needs --sdk"),
  });
});
