import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageFile, readContract } from "@specbound/contract";
import { expect, test, vi } from "vitest";
import { folderWith, runCli, startCli } from "../testing/run-cli.js";
import { awkwardSpec, HOSTILE } from "./testing/awkward-spec.js";
import { generatedProject, install, jsonOf, ref, specWith } from "./testing/generated.js";
import { typeErrors } from "./testing/type-check.js";

const entryPoints = (root: string) => [join(root, "generated/server.ts"), join(root, "sdk/src/index.ts")];

function lintFindings(root: string) {
  const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
  const args = [biome, "lint", "--error-on-warnings", "generated", "sdk/src", "sdk/build.mjs"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  return status === 0 ? "" : stderr;
}

/** Sends each operation a bare request. It may be refused as invalid, and for nothing else. */
async function mockFailures(spec: string) {
  const { output, exited, stop } = startCli(["mock", spec, "--port", "0"]);
  await vi.waitUntil(() => output.stdout || output.stderr, { timeout: 30_000, interval: 1 });
  expect(output.stderr).toBe("");
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(output.stdout);
  const { operations } = readContract(JSON.parse(readFileSync(spec, "utf8")));
  for (const { method, basePath, path } of operations) {
    const url = origin + basePath + path.replace(/\{[^}]*\}/g, "1");
    // Not `fetch`, which refuses TRACE and a 407.
    const [response] = await once(request(url, { method }).end(), "response");
    await response.toArray();
  }
  stop();
  await exited;
  return output.stdout.split("\n").filter((line) => / \d{3} (?!VALIDATION_FAILED)[A-Z_]+$/.test(line));
}

test("every OpenAPI 3 document of @readme/oas-examples passes strict tsc, shows no change and is mocked", async () => {
  const examples = packageFile("cli/node_modules/@readme/oas-examples");
  const specs = ["3.0/json", "3.1/json"].flatMap((folder) =>
    readdirSync(join(examples, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".json"))
      .map((name) => join(folder, name)),
  );
  expect(specs.length).toBeGreaterThanOrEqual(53);
  const root = folderWith({ "package.json": { type: "module" } });
  install(root, "openapi-fetch");
  for (const spec of specs) {
    const args = ["generate", join(examples, spec), "--out", `${spec}/generated`, "--sdk", `${spec}/sdk`];
    expect(await runCli(args, root), spec).toMatchObject({ code: 0, stderr: "" });
    const bundle = join(root, spec, "generated/openapi.json");
    const diff = await runCli(["diff", join(examples, spec), bundle, "--format", "json"], root);
    expect(JSON.parse(diff.stdout).changes, spec).toEqual([]);
    expect(await mockFailures(join(examples, spec)), spec).toEqual([]);
  }
  expect(typeErrors(specs.flatMap((spec) => entryPoints(join(root, spec))))).toEqual([]);
}, 240_000);

test("awkward names, cycles and an empty spec give code that passes strict tsc and Biome", async () => {
  const uses = `
    import type { Cat, ErrorSchema, Hen, Pet, PetFood, PetFood2, Ping, Point } from "./sdk/src/index.js";
    export const names: [ErrorSchema, PetFood, PetFood2] = [{ size: 1 }, {}, {}];
    export const pings: Ping[] = ["a", 1, [[2]]];
    // @ts-expect-error a cycle does not widen the union
    export const ping: Ping = true;
    export const hen: Hen = { hen: "a", egg: "b" };
    export const point: Point = [null, [1]];
    // @ts-expect-error a cat inherits the name
    export const cat: Cat = { lives: 9 };
    import type { ApiClient } from "./sdk/src/index.js";
    import type { Operations } from "./generated/schema.js";
    // Neither a body that fetch cannot send nor the client's own key is demanded.
    export const search = (client: ApiClient) => client.search();
    type Body<Id extends keyof Operations> = Operations[Id]["input"]["body"];
    export const bodies = (yaml: Body<"yaml">, parts: Body<"parts">): [string, Uint8Array] => [yaml, parts];
    export const lives = (pet: Pet): number => (pet.kind === "cat" ? pet.lives : pet.kind === "Dog" ? lives(pet.owner) : pet);`;
  const awkward = await generatedProject(awkwardSpec, { "uses.ts": uses });
  const empty = await generatedProject(specWith({}));
  expect(typeErrors([join(awkward, "uses.ts"), ...[awkward, empty].flatMap(entryPoints)])).toEqual([]);
  expect(lintFindings(awkward) + lintFindings(empty)).toBe("");
});

test("hostile text stays text, and each operation gets a method of its own", async () => {
  const root = await generatedProject(awkwardSpec);
  const { spec } = await import(join(root, "generated/server.ts"));
  expect(spec.info.title).toBe(HOSTILE);
  expect(JSON.stringify(spec)).toBe(
    JSON.stringify(JSON.parse(readFileSync(join(root, "generated/openapi.json"), "utf8"))),
  );

  const { createClient } = await import(join(root, "sdk/src/index.ts"));
  const fetch = async ({ url }: Request) => Response.json(new URL(url).pathname);
  const client = await createClient({ baseUrl: "http://shop.test", fetch });
  const { a } = client;
  const methods = [
    a,
    a.b,
    a.name,
    a.length,
    a.b2,
    client.then_,
    client.x.then_,
    client.toJSON_,
    client.constructor,
  ];
  methods.push(
    client.__proto___,
    client.new,
    client.delete,
    client.class.default,
    client.listPets2,
    client.listPets,
  );
  methods.push(client.getOp15, client["2fa"], client.getOp17, client.große);
  expect(await Promise.all(methods.map((method) => method()))).toEqual(
    methods.map((_, index) => `/op${index}`),
  );
  expect(await client.getPetsByPetIdByUndeclared({ path: { "pet-id": 1, undeclared: "x" } })).toBe(
    "/pets/1/x",
  );
});

test("schemas that multiply at every level give output of a plain size", async () => {
  const names = Array.from({ length: 30 }, (_, index) => `S${index}`);
  const each = (prefix: string, schema: (next: object) => object) =>
    Object.fromEntries(
      names.map((name, index) => [prefix + name, schema(index ? ref(prefix + names[index - 1]) : {})]),
    );
  const schemas = {
    ...each("Twice", (next) => ({ allOf: [next, next, { properties: { id: {} } }] })),
    ...each("Dense", (next) => ({
      required: names,
      properties: Object.fromEntries(names.map((key) => [key, next])),
    })),
    Marked: { allOf: [ref("TwiceS29"), { properties: { id: { readOnly: true } } }] },
    Nested: names.reduce(
      (a) => ({ properties: { a }, oneOf: [{ required: ["a"] }, { required: ["a", "b"] }] }),
      {},
    ),
  };
  const paths = { "/": { post: { requestBody: { ...jsonOf(ref("DenseS29")), required: true } } } };
  const root = await generatedProject(specWith(paths, { components: { schemas } }));
  for (const name of ["sdk/src/schema.ts", "sdk/README.md"]) {
    expect(readFileSync(join(root, name)).length).toBeLessThan(100_000);
  }
});
