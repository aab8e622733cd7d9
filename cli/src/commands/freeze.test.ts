import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadFrozen, loadSpec } from "@specbound/contract/load";
import { describe, expect, it } from "vitest";
import { courier, repositoryWith } from "../diff/testing/repository.js";
import { install } from "../generate/testing/generated.js";
import { typeErrors } from "../generate/testing/type-check.js";
import { folderWith, runCli, writeFiles } from "../testing/run-cli.js";
import { notes } from "../testing/versioned-spec.js";

const GENERATE = ["generate", "spec/openapi.yaml", "--out", "generated", "--sdk", "sdk"];
const read = (root, file) => readFileSync(join(root, file), "utf8");
const frozenIn = (root, spec = "spec/openapi.yaml") => loadFrozen(join(root, spec), { cwd: root });

/** A project that has frozen each of these specs but the last. */
async function history(...specs) {
  const root = folderWith({ "package.json": { type: "module" } });
  for (const [index, options] of specs.entries()) {
    writeFiles(root, notes(options));
    if (index < specs.length - 1) expect(await runCli(["freeze"], root)).toMatchObject({ code: 0 });
  }
  return root;
}

describe("freeze", () => {
  it("writes one file that reads as the spec did, whatever YAML could take amiss", async () => {
    const files = courier({ maximum: "9007199254740993", version: "1.10" });
    files["spec/parcel.yaml"] +=
      `examples: [{ "<<": "no", __proto__: "2026-01-01", a: " x\\n\\ty \\n", b: 1e-7 }]\n`;
    const root = folderWith(files);
    expect((await runCli(["freeze"], root)).stdout).toContain("wrote spec/versions/1.10.yaml");
    const before = await loadSpec("spec/openapi.yaml", { cwd: root });
    rmSync(join(root, "spec/parcel.yaml"));
    const [{ contract, toJson }] = await frozenIn(root);
    expect(toJson(contract.document)).toBe(before.toJson(before.contract.document));
    expect(read(root, "spec/versions/1.10.yaml")).toContain("maximum: 9007199254740993\n");
  });

  it("replaces a frozen contract only when forced, and another's file never", async () => {
    const root = await history({}, {});
    expect((await runCli(["freeze"], root)).stdout).toContain("frozen already");
    writeFiles(root, notes({ field: "content" }));
    expect(await runCli(["freeze"], root)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--force"),
    });
    expect(read(root, "spec/versions/1.0.0.yaml")).toContain("text");
    expect((await runCli(["freeze", "--force"], root)).code).toBe(0);
    expect(read(root, "spec/versions/1.0.0.yaml")).not.toContain("text");

    writeFiles(root, { ...notes({ version: "2.0.0" }), "spec/versions/2.0.0.yaml": "mine" });
    expect((await runCli(["freeze", "--force"], root)).code).toBe(2);
    expect(read(root, "spec/versions/2.0.0.yaml")).toBe("mine");
    expect(await frozenIn(root)).toHaveLength(1);
  });

  it("keeps any info.version inside the folder, and refuses one that no header can carry", async () => {
    const root = await history({ version: "../../x y" }, { version: "eins\nzwei" });
    expect(readdirSync(join(root, "spec/versions"))).toEqual(["_._.._x_y.yaml"]);
    expect(await runCli(["freeze"], root)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("ASCII"),
    });
  });

  it("takes the base from a git ref once the spec is edited", async () => {
    const root = repositoryWith(courier());
    writeFiles(root, courier({ maximum: 20, version: "2.0.0" }));
    expect((await runCli(["freeze", "--from", "main"], root)).code).toBe(0);
    expect(read(root, "spec/versions/1.0.0.yaml")).toContain("maximum: 30");
  });

  it.each([
    ["1.0.0", "Once spec/openapi.yaml has a new info.version"],
    ["2.0.0", "Commit it. Then run generate"],
  ])("says what is left to do after --from, when today's version is %s", async (version, advice) => {
    const root = repositoryWith(courier());
    writeFiles(root, courier({ maximum: 20, version }));
    expect((await runCli(["freeze", "--from", "main"], root)).stdout).toContain(advice);
  });

  it("finds a frozen contract that was saved as UTF-16, and refuses UTF-32", async () => {
    const root = await history({}, {});
    const file = "spec/versions/1.0.0.yaml";
    const text = read(root, file);
    for (const mark of ["", "\ufeff"]) {
      const bytes = Buffer.from(mark + text, "utf16le");
      for (const each of [bytes, Buffer.from(bytes).swap16()]) {
        writeFileSync(join(root, file), each);
        expect(await frozenIn(root)).toHaveLength(1);
      }
    }
    writeFileSync(join(root, file), Buffer.from(text.replace(/./gs, "$&\0"), "utf16le"));
    await expect(frozenIn(root)).rejects.toThrow("Save it as UTF-8");
  });

  it("gives a version to the spec that it came from, also once that is renamed", async () => {
    const root = await history({}, {});
    writeFiles(root, { "spec/other.yaml": notes()["spec/openapi.yaml"] });
    expect(await frozenIn(root, "spec/other.yaml")).toEqual([]);
    renameSync(join(root, "spec/openapi.yaml"), join(root, "spec/api.yaml"));
    expect(await frozenIn(root, "spec/api.yaml")).toHaveLength(1);
  });

  it.each([
    ["1.9.0", "1.10.0", "2.0.0-beta.2", "2.0.0-beta.10", "2.0.0", "v3", "10.0.0"],
    ["2025-12-31", "2026-02-01", "2026-10-01"],
  ])("orders the versions from %s by their meaning", async (...versions) => {
    const root = await history(...versions.toReversed().map((version) => ({ version })), {});
    expect((await frozenIn(root)).map(({ contract }) => contract.version)).toEqual(versions);
  });
});

describe("generate", () => {
  it("changes nothing just after freeze, and asks for a new info.version at the first break", async () => {
    const root = await history({});
    await runCli(GENERATE, root);
    await runCli(["freeze"], root);
    expect((await runCli([...GENERATE, "--check"], root)).code).toBe(0);
    writeFiles(root, notes({ field: "content" }));
    expect(await runCli(GENERATE, root)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^spec\/openapi.yaml:\d+: .*latest \(response\)\. Raise info.version/),
    });
  });

  it("types what each version needs for the next, and nothing for a scope or limit", async () => {
    const renamed = { field: "content", hasPing: false };
    const root = await history(
      {},
      { version: "2.0.0", ...renamed },
      { version: "3.0.0", ...renamed, scopes: ["admin"], limit: 5 },
    );
    expect((await runCli(GENERATE, root)).stdout).toContain(
      "  latest (response)\n  create (request)\n  ping (gone",
    );
    const parts = {
      latest:
        "latest: { response: (r) => (r.status === 200 ? { ...r, body: { text: r.body.content } } : r) },",
      create: "create: { request: async (input) => ({ ...input, body: { content: input.body.text } }) },",
      moved: "",
      ping: "handlers: { ping: () => ({ status: 204 }) },",
      event: 'webhooks: { "note.created": ({ type, content }) => ({ type, text: content }) },',
      second: "{ spec: v2 }",
    };
    const cases = {
      right: [{}],
      moved: [{ ping: "", moved: 'ping: { to: "health", request: (input) => input, response: (r) => r }' }],
      noAdapter: [{ latest: "" }, "Property 'latest' is missing"],
      noSide: [{ create: "create: {}," }, "Property 'request' is missing"],
      idle: [{ create: "create: { request: (input) => input }," }, "Property 'content' is missing"],
      careless: [
        { latest: "latest: { response: (r) => ({ status: 200, body: { text: r.body.content } }) }," },
        "'r.body' is of type 'unknown'",
      ],
      noHandler: [{ ping: "" }, 'Names<"handlers", "ping">'],
      noEvent: [{ event: "" }, "Property 'webhooks' is missing"],
      unlisted: [{ second: "" }, "OneEntryForEachFrozenVersion"],
      mistaken: [{ second: "{ spec: v1 }" }, `"~version"?: "2.0.0"`],
    };
    for (const [name, [edit]] of Object.entries(cases)) {
      const { latest, create, moved, ping, event, second } = { ...parts, ...edit };
      writeFiles(root, {
        [`${name}.ts`]: `import type { VersionsOf } from "specbound/server";
          import type { spec } from "./generated/server.js";
          import { spec as v1 } from "./generated/versions/1.0.0/server.js";
          import { spec as v2 } from "./generated/versions/2.0.0/server.js";
          export { v2 };
          export const versions: VersionsOf<typeof spec> = [
            { spec: v1, adapters: { ${latest} ${create} ${moved} }, ${ping} ${event} }, ${second}];`,
      });
    }
    const errors = typeErrors(Object.keys(cases).map((name) => join(root, `${name}.ts`)));
    expect(
      errors.filter((each) => !/^\S*\/[a-zA-Z]+\.ts\(/.test(each) || /^\S*generated/.test(each)),
    ).toEqual([]);
    for (const [name, [, wanted]] of Object.entries(cases)) {
      const own = errors.filter((each) => each.includes(`/${name}.ts(`)).join("\n");
      expect(own, name).toEqual(wanted ? expect.stringContaining(wanted) : "");
    }
  });

  it("asks for each operation that is gone, however many they are", async () => {
    const ids = Array.from({ length: 20 }, (_, index) => `lost${index}`);
    const root = await history({});
    const files = notes({ hasEvent: false });
    for (const id of ids)
      files["spec/openapi.yaml"].paths[`/${id}`] = {
        get: { operationId: id, responses: { 204: { description: "Done" } } },
      };
    writeFiles(root, files);
    await runCli(["freeze"], root);
    writeFiles(root, notes({ version: "2.0.0", hasEvent: false }));
    await runCli(GENERATE, root);
    const handled = (some) => some.map((id) => `${id}: () => ({ status: 204 }),`).join("");
    const moved = (some) =>
      some.map((id) => `${id}: { to: "health", request: (i) => i, response: (r) => r },`).join("");
    const [first, last] = [ids.slice(0, 19), ids.slice(19)];
    const cases = {
      handled: `handlers: { ${handled(ids)} }`,
      moved: `adapters: { ${moved(ids)} }`,
      mixed: `handlers: { ${handled(first)} lost19: undefined }, adapters: { ${moved(last)} }`,
      forgetful: `handlers: { ${handled(first)} }`,
    };
    for (const [name, members] of Object.entries(cases))
      writeFiles(root, {
        [`${name}.ts`]: `import { spec, type Version } from "./generated/versions/1.0.0/server.js";
          export const version: Version = { spec, ${members} };`,
      });
    expect(typeErrors(Object.keys(cases).map((name) => join(root, `${name}.ts`)))).toEqual([
      expect.stringMatching(/forgetful.*Property 'lost19' is missing/s),
    ]);
  });

  it("lets an adapter pass on errors when the two versions do not declare the same ones", async () => {
    const unlimited = { settings: { buckets: {} } };
    const root = await history(unlimited, { version: "2.0.0" }, { version: "3.0.0", ...unlimited });
    await runCli(GENERATE, root);
    const files = ["1.0.0", "2.0.0"].map((version) => {
      writeFiles(root, {
        [`${version}.ts`]: `import type { Adapters } from "./generated/versions/${version}/server.js";
          export const adapters: Adapters = { latest: { response: (result) => result } };`,
      });
      return join(root, `${version}.ts`);
    });
    expect(typeErrors(files)).toEqual([]);
  });

  it("names the place of a mistake in a frozen contract", async () => {
    const root = await history({}, { version: "2.0.0" });
    const file = "spec/versions/1.0.0.yaml";
    writeFiles(root, { [file]: read(root, file).replace("x-specbound:", "$&\n  sunset: 30.06.2099") });
    expect(await runCli(GENERATE, root)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/1\.0\.0\.yaml:\d+: .*sunset/),
    });
  });

  it("notices an edited frozen contract, and clears away a removed one", async () => {
    const root = await history({}, { version: "2.0.0" });
    await runCli(GENERATE, root);
    const file = "spec/versions/1.0.0.yaml";
    writeFiles(root, { [file]: read(root, file).replace("limit: 10", "limit: 11") });
    expect((await runCli([...GENERATE, "--check"], root)).stdout).toContain("1.0.0/server.ts: outdated");
    rmSync(join(root, file));
    await runCli(GENERATE, root);
    expect(existsSync(join(root, "generated/versions/1.0.0"))).toBe(false);
    expect(read(root, "generated/server.ts")).not.toContain("versions");
  });

  it("has an SDK name its version only where the base path is shared", async () => {
    const root = await history({}, { version: "2.0.0", url: "/v2" }, { version: "3.0.0", url: "/v2" });
    install(root, "openapi-fetch");
    const sent = [];
    for (const [index, spec] of ["versions/1.0.0", "versions/2.0.0", "openapi"].entries()) {
      const out = spec === "openapi" ? ["--out", "generated"] : [];
      await runCli(["generate", `spec/${spec}.yaml`, "--sdk", `sdk-${index}`, ...out], root);
      const { createClient } = await import(join(root, `sdk-${index}/src/index.ts`));
      const fetch = async ({ headers }) => {
        sent.push(headers.get("api-version"));
        return new Response(null, { status: 204 });
      };
      await createClient({ baseUrl: "http://localhost", fetch, headers: { "x-own": "1" } }).health();
    }
    expect(sent).toEqual([null, "2.0.0", "3.0.0"]);
  });
});
