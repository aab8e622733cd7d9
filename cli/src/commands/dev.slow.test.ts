import { spawn } from "node:child_process";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "@specbound/contract";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, runCli, startCli, writeFiles } from "../testing/run-cli.js";

const SPEC = `openapi: 3.1.0
info: { title: Test, version: "1" }
paths:
  /a:
    $ref: a.yaml
`;
const pathItem = (summary, more = "") =>
  `get:\n  summary: ${summary}\n  security: []\n  responses: { "200": { description: OK } }\n${more}`;

// Like a server on the embedded database, it holds a lock that it is slow to give up.
const SERVER = `
import { mkdirSync, rmdirSync, writeFileSync } from "node:fs";
import { spec } from "../generated/server.js";
import { word } from "./word.js";

mkdirSync("lock");
process.on("SIGTERM", () => setTimeout(() => (rmdirSync("lock"), process.exit()), 300));
setInterval(() => writeFileSync("state.json", String(Date.now())), 400);
console.log("serving", spec.paths["/a"].get.summary, word);
`;
const word = (text) => `export const word: string = "${text}";`;

const project = (files = {}) =>
  folderWith({
    "package.json": { type: "module" },
    "spec/openapi.yaml": SPEC,
    "spec/a.yaml": pathItem("first"),
    "src/server.ts": SERVER,
    "src/word.ts": word("one"),
    ...files,
  });

function startDev(root, ...args) {
  const dev = startCli(["dev", ...args], root);
  onTestFinished(async () => {
    dev.stop();
    await dev.exited;
  });
  const sees = (stream, text) => vi.waitFor(() => expect(dev.output[stream]).toMatch(text), 30_000);
  const starts = () => dev.output.stdout.match(/^serving \w+ \w+/gm);
  return { ...dev, sees, starts };
}

test("generates again and restarts when a frozen contract comes or changes", async () => {
  const root = project();
  const dev = startDev(root);
  await dev.sees("stdout", "serving first one");

  writeFiles(root, { "spec/old.yaml": SPEC.replace('"1"', '"0"') });
  await runCli(["freeze", "--from", "spec/old.yaml"], root);
  await dev.sees("stdout", "spec/versions/0.yaml changed. Restarting.\nserving");
  const frozen = readFileSync(join(root, "spec/versions/0.yaml"), "utf8");
  writeFiles(root, { "spec/versions/0.yaml": frozen.replace("first", "former") });
  await vi.waitFor(() => expect(dev.starts()).toHaveLength(3), 30_000);
  expect(readFileSync(join(root, "generated/versions/0/server.ts"), "utf8")).toContain("former");
  expect(dev.output.stdout.match(/Version 0 needs an entry/g)).toHaveLength(1);
});

test("restarts once for each save, after the old process has let go, and leaves none behind", async () => {
  const root = project();
  const dev = startDev(root);
  await dev.sees("stdout", "serving first one");

  writeFiles(root, { "spec/.a.yaml.tmp": pathItem("second") });
  renameSync(join(root, "spec/.a.yaml.tmp"), join(root, "spec/a.yaml"));
  await dev.sees("stdout", "serving second one");
  writeFiles(root, { "src/word.ts": word("two") });
  await dev.sees("stdout", "src/word.ts changed. Restarting.\nserving second two");

  // As in a switch of branches, the generated files change together with the spec.
  const branch = project({ "spec/a.yaml": pathItem("third") });
  await runCli(["generate", "spec/openapi.yaml", "--out", "generated"], branch);
  const files = ["spec/a.yaml", "generated/openapi.json", "generated/schema.ts", "generated/server.ts"];
  writeFiles(root, Object.fromEntries(files.map((file) => [file, readFileSync(join(branch, file))])));
  await dev.sees("stdout", "serving third two");

  dev.stop();
  expect(await dev.exited).toBe(0);
  expect(dev.starts()).toHaveLength(4);
  expect([dev.output.stderr, existsSync(join(root, "lock"))]).toEqual(["", false]);
});

test("applies an overlay, and follows its changes and its faults", async () => {
  const overlay = (summary) =>
    `overlay: 1.0.0\ninfo: { title: T, version: "1" }\nactions:\n  - target: $.paths.*.get\n    update: { summary: ${summary} }`;
  const outside = folderWith({ "policies.yaml": overlay("first") });
  const dev = startDev(
    project({ "spec/a.yaml": pathItem("bare") }),
    "--overlay",
    join(outside, "policies.yaml"),
  );
  await dev.sees("stdout", "serving first one");
  writeFiles(outside, { "policies.yaml": overlay("second") });
  await dev.sees("stdout", "policies.yaml changed. Restarting.\nserving second one");
  writeFiles(outside, { "policies.yaml": overlay("[") });
  await dev.sees("stderr", /policies.yaml:5.*Still serving the last good spec/s);
  writeFiles(outside, { "policies.yaml": overlay("third") });
  await dev.sees("stdout", "serving third one");
});

test("survives a spec that is broken, at the start or later, and broken code", async () => {
  const root = project({ "spec/openapi.yaml": SPEC.replace("a.yaml", "new/b.yaml") });
  const dev = startDev(root);
  await dev.sees("stderr", /spec\/openapi.yaml:5: .*\nWaiting for a fix/);
  writeFiles(root, { "spec/new/b.yaml": pathItem("first") });
  await dev.sees("stdout", "serving first one");

  writeFiles(root, { "spec/new/b.yaml": pathItem("bad", "  x-rate-limit: [nope]") });
  await dev.sees("stderr", /spec\/new\/b.yaml:5: .*"nope".*\nStill serving the last good spec/);
  writeFiles(root, { "spec/new/b.yaml": pathItem("second") });
  await dev.sees("stdout", "serving second one");

  writeFiles(root, { "src/word.ts": "export const = ;" });
  await dev.sees("stderr", /word.ts:1:.*\nThe server ended with exit code 1. Waiting for a change/);
  writeFiles(root, { "src/word.ts": word("two") });
  await dev.sees("stdout", "serving second two");
  expect(dev.starts()).toHaveLength(3);
});

test("the server shuts down even if dev is killed outright", async () => {
  const root = project();
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
  const dev = spawn(process.execPath, ["--import", tsx, packageFile("cli/src/main.ts"), "dev"], {
    cwd: root,
    env: { TSX_TSCONFIG_PATH: packageFile("tsconfig.json") },
  });
  onTestFinished(() => dev.kill("SIGKILL"));
  let output = "";
  dev.stdout.on("data", (chunk) => (output += chunk));
  await vi.waitFor(() => expect(output).toContain("serving"), 30_000);

  dev.kill("SIGKILL");
  await vi.waitFor(() => expect(existsSync(join(root, "lock"))).toBe(false), 30_000);
});

test.each([
  [{}, "there is no spec/openapi.yaml"],
  [{ "spec/openapi.yaml": SPEC }, "there is no src/server.ts"],
])("says what a folder lacks", async (files, message) => {
  expect(await runCli(["dev"], folderWith(files))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
