import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { courier, repositoryWith } from "../diff/testing/repository.js";
import { folderWith, runCli, writeFiles } from "../testing/run-cli.js";

const SPEC = "spec/openapi.yaml";
const specOf = (paths, more = {}) => ({
  openapi: "3.1.0",
  info: { title: "Courier", version: "1.0.0" },
  paths,
  ...more,
});
const json = (schema) => ({ content: { "application/json": { schema } } });
const posting = (operation) => specOf({ "/parcels": { post: operation } });

async function diff(base, revision, ...args) {
  const root = folderWith({ "a.json": base, "b.json": revision });
  return runCli(["diff", "a.json", "b.json", ...args], root);
}

describe("a dangling $ref", () => {
  const GONE = { $ref: "#/components/schemas/Gone" };
  const VAN = { type: "object", required: ["seats"], properties: { seats: { type: "integer" } } };
  const DEPOT = { name: "depot", in: "query", required: true };
  const body = (schema) => ({ requestBody: json(schema) });

  it.each([
    ["a response's schema", GONE, VAN, (each) => ({ responses: { 200: json(each) } })],
    ["a request's schema", GONE, VAN, body],
    ["a property", { $ref: "van.yaml" }, VAN, (van) => body({ type: "object", properties: { van } })],
    ["an item", { $ref: "#van" }, VAN, (items) => body({ type: "array", items })],
    ["a part of allOf", GONE, VAN, (each) => body({ allOf: [{ type: "object" }, each] })],
    ["a parameter", GONE, DEPOT, (each) => ({ parameters: [each] })],
    ["a request body", GONE, { ...json(VAN), required: true }, (requestBody) => ({ requestBody })],
    ["a response", GONE, json(VAN), (each) => ({ responses: { 200: each } })],
  ])("for %s can be repaired, but not brought in", async (_, broken, repaired, operation) => {
    const [before, after] = [posting(operation(broken)), posting(operation(repaired))];
    const { code, stderr } = await diff(before, after);
    expect(stderr).toMatch(/^a\.json:\d+: warning: \$ref ".*" .* It is read as any value\.\n$/);
    expect(code).toBe(0);
    expect((await diff(after, before)).code).toBe(2);
  });

  it("for a parameter of a whole path can be repaired", async () => {
    const version = (depot) => specOf({ "/parcels": { parameters: [depot], post: {} } });
    expect((await diff(version(GONE), version(DEPOT))).code).toBe(0);
  });

  it("for a security scheme can be repaired", async () => {
    const version = (key) => ({
      ...posting({ security: [{ key: [] }] }),
      components: { securitySchemes: { key } },
    });
    expect((await diff(version(GONE), version({ type: "apiKey", in: "header", name: "Key" }))).code).toBe(0);
  });

  it("hides no break beside it, and is named once", async () => {
    const version = (part, depot, maximum) =>
      posting({
        parameters: [depot, { name: "limit", in: "query", schema: { maximum } }],
        ...body({ properties: { van: part, spare: part, kilos: { maximum } } }),
      });
    const { stdout, stderr } = await diff(
      version(GONE, GONE, 30),
      version(VAN, DEPOT, 29),
      "--format",
      "json",
    );
    const breaks = JSON.parse(stdout).changes.filter(({ severity }) => severity === "breaking");
    expect(breaks.map(({ message }) => /`(\w+)`/.exec(message)[1])).toEqual(["limit", "kilos"]);
    expect(stderr.match(/warning/g)).toHaveLength(1);
  });

  it("is told with its git ref, by diff and by lint", async () => {
    const root = repositoryWith({ [SPEC]: courier()[SPEC] });
    writeFiles(root, courier());
    const stderr = expect.stringMatching(/^main:spec\/openapi\.yaml:7: warning: \$ref "parcel\.yaml"/);
    expect(await runCli(["diff", "main", SPEC], root)).toMatchObject({ code: 0, stderr });
    expect(await runCli(["lint", SPEC, "--base", "main"], root)).toMatchObject({ stderr });
  });

  it("is not a file that git ignores, or a URL that was not fetched", async () => {
    const root = repositoryWith({ ...courier(), ".gitignore": "parcel.yaml" });
    expect(await runCli(["diff", "main", SPEC], root)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("spec/parcel.yaml is not tracked by this repository."),
    });
    const remote = posting(body({ $ref: "https://example.com/van.yaml" }));
    expect((await diff(remote, posting(body(VAN)))).code).toBe(2);
  });
});

it.skipIf(process.platform === "win32")(
  "starts git as often for a long chain of files as for one",
  async () => {
    const chain = (length) => ({
      "a.json": posting({ requestBody: json({ $ref: "0.json" }) }),
      ...Object.fromEntries(
        Array.from({ length }, (_, index) => [
          `${index}.json`,
          // The last one is larger than a pipe's buffer.
          index + 1 < length
            ? { properties: { next: { $ref: `${index + 1}.json` } } }
            : { title: "é".repeat(99_999) },
        ]),
      ),
    });
    const roots = [repositoryWith(chain(1)), repositoryWith(chain(30))];
    const real = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
    const bin = folderWith({ git: `#!/bin/sh\necho "$1" >> calls\nexec "${real}" "$@"\n` });
    chmodSync(join(bin, "git"), 0o755);
    vi.stubEnv("PATH", bin + delimiter + process.env.PATH);
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const root of roots) {
      expect((await runCli(["diff", "main", "a.json"], root)).stdout).toBe("No changes.\n");
      expect(readFileSync(join(root, "calls"), "utf8")).toBe("rev-parse\nrev-parse\ncat-file\n");
    }
  },
);

it("notes a file that is read as Windows-1252, apart from the result", async () => {
  // "Курьер" in Windows-1251.
  const text = JSON.stringify(specOf({}), null, 2).replace("Courier", "\xca\xf3\xf0\xfc\xe5\xf0");
  const root = folderWith({ "a.json": Buffer.from(text, "latin1"), "b.json": specOf({}) });
  const stderr =
    "a.json:4: warning: this is not UTF-8, so the file is read as Windows-1252. Save it as UTF-8.\n";
  for (const args of [
    ["diff", "a.json", "b.json"],
    ["lint", "a.json"],
    ["generate", "a.json", "--out", "out"],
  ]) {
    expect(await runCli(args, root)).toMatchObject({ code: 0, stderr });
  }
});

it("points at a removed operation in the base, and at its gap in the revision", async () => {
  const listing = (...paths) => ({
    "a.yaml": `openapi: 3.1.0\ninfo: { title: Courier, version: 1.0.0 }\npaths:\n${paths.map((path) => `  ${path}:\n    get: {}\n`).join("")}`,
  });
  const root = repositoryWith(listing("/a", "/b", "/c"));
  writeFiles(root, listing("/a", "/c"));
  const run = async (format) => (await runCli(["diff", "main", "a.yaml", "--format", format], root)).stdout;
  expect(await run("text")).toMatch(/^main:a\.yaml:7: breaking operation-removed\n/);
  expect(await run("github")).toMatch(/^::error .*file=a\.yaml,line=6.*It was at main:a\.yaml:7\./);
  expect(JSON.parse(await run("json")).changes).toMatchObject([
    { location: { file: "a.yaml", line: 6 }, baseLocation: { file: "a.yaml", line: 7, ref: "main" } },
  ]);
});

it("points at a removed type in the base", async () => {
  const version = (schemas) => JSON.stringify(specOf({}, { components: { schemas } }), null, 2);
  const base = version({ Van: { type: "string" }, Bike: { type: "integer" } });
  const line = base.split("\n").findIndex((each) => each.includes("Bike")) + 1;
  const { stdout } = await diff(base, version({ Van: { type: "string" } }));
  expect(stdout).toMatch(`a.json:${line}: warning sdk-type-renamed`);
});

it("reads a submodule at the commit that the ref records", async () => {
  const git = (cwd, ...args) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], {
      cwd,
      stdio: "pipe",
    });
  const shared = repositoryWith({ "kilos.yaml": "maximum: 30" });
  const root = repositoryWith({ "a.json": posting({ requestBody: json({ $ref: "our lib/kilos.yaml" }) }) });
  git(root, "-c", "protocol.file.allow=always", "submodule", "add", shared, "our lib");
  git(root, "commit", "-m", "Share the schemas");
  const run = () => runCli(["diff", "main", "a.json"], root);
  expect(await run()).toMatchObject({ code: 0, stderr: "" });

  writeFiles(root, { "our lib/kilos.yaml": "maximum: 29" });
  git(join(root, "our lib"), "commit", "-am", "Carry less");
  expect(await run()).toMatchObject({ code: 1, stdout: expect.stringContaining("at most 29 (before: 30)") });

  git(root, "update-index", "--cacheinfo", `160000,${"1".repeat(40)},our lib`);
  git(root, "commit", "-m", "Record a commit that was never fetched");
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining('git -C "our lib" fetch') });
});

it("suggests a waiver that passes the break in all its operations, and no later one", async () => {
  const fleet = (seats, doors) => {
    const van = { $ref: "#/components/schemas/Van" };
    const paths = ["/a", "/b", "/c", "/d"].map((path) => [path, { post: { requestBody: json(van) } }]);
    paths.push(["/all", { post: { requestBody: json({ type: "array", items: van }) } }]);
    const Van = { type: "object", properties: { seats: { maximum: seats }, doors: { maximum: doors } } };
    return specOf(Object.fromEntries(paths), { components: { schemas: { Van } } });
  };
  const root = folderWith({ a: fleet(9, 5), b: fleet(8, 5), c: fleet(7, 5), d: fleet(8, 4) });
  const { stdout } = await runCli(["diff", "a", "b"], root);
  const waivers = stdout.slice(stdout.search(/^ *waivers:/m)).replaceAll("# why", "why");
  // Pasted below a setting, as in the file that `init` writes.
  writeFiles(root, { "specbound.diff.yaml": `openUnions: true\n${waivers}` });
  const codeOf = async (...files) => (await runCli(["diff", ...files], root)).code;
  expect([await codeOf("a", "b"), await codeOf("b", "c"), await codeOf("b", "d")]).toEqual([0, 1, 1]);
});

it("lints a break with its harmless alternative first, and the ways to break on purpose last", async () => {
  const carrying = (maximum) => specOf({ "/a": { post: { requestBody: json({ maximum }) } } });
  const root = folderWith({ a: carrying(30), b: carrying(29) });
  const { stdout } = await runCli(["lint", "b", "--base", "a"], root);
  expect(stdout).toMatch(/\(before: 30\)\. Instead: Keep accepting the old values.* If a break is meant/);
});

it("lints a rule's breaks as errors and its warnings as warnings", async () => {
  const retiring = (...dates) =>
    specOf(
      Object.fromEntries(
        dates.map((date, index) => [`/${index}`, { get: { deprecated: true, "x-sunset": date } }]),
      ),
    );
  const root = folderWith({
    a: retiring("2999-01-01", "2999-01-01"),
    b: retiring("2001-01-01", "2998-01-01"),
  });
  const { findings } = JSON.parse(
    (await runCli(["lint", "b", "--base", "a", "--format", "json"], root)).stdout,
  );
  expect(findings.filter(({ rule }) => rule === "sunset-too-soon")).toMatchObject([
    { severity: "error" },
    { severity: "warning" },
  ]);
});
