// Follows docs/versions.md from top to bottom, with the page's own edits and commands.
import { exec, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packageFile } from "@specbound/contract";
import { expect, onTestFinished, test, vi } from "vitest";
import { commit, git } from "../cli/src/diff/testing/repository.js";
import { runCli, writeFiles } from "../cli/src/testing/run-cli.js";
import { sampleErrors } from "./testing/sample-errors.js";

const page = readFileSync(packageFile("docs/versions.md"), "utf8");
const root = packageFile(`e2e/.cache/versions-${process.pid}`);
const read = (file) => readFileSync(join(root, file), "utf8");
const env = {
  PATH: [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter),
  HOME: process.env.HOME,
  // The project gets specbound from this repository's sources.
  TSX_TSCONFIG_PATH: packageFile("tsconfig.json"),
  HOST: "127.0.0.1",
  PORT: "0",
};
let address = "";

const shell = (command) =>
  new Promise((resolve) =>
    exec(command.replace("localhost:3000", address), { cwd: root, env }, (error, stdout, stderr) =>
      resolve({ failed: error !== null, output: stdout + stderr }),
    ),
  );

function edit(file, from, to) {
  expect(read(file)).toContain(from);
  writeFiles(root, { [file]: read(file).replaceAll(from, () => to) });
}

const FOLLOW = {
  ts: (code) => writeFiles(root, { [/^\/\/ (\S+)/.exec(code)[1]]: code }),
  diff(code) {
    for (const [, file, hunks] of code.matchAll(/^--- (\S+)\n((?:(?!---).*\n)+)/gm)) {
      for (const hunk of hunks.split("@@\n")) {
        const without = (sign) => hunk.replace(new RegExp(`^[${sign}].*\n`, "gm"), "").replace(/^./gm, "");
        edit(file, without("+"), without("-"));
      }
    }
  },
  async sh(code) {
    for (const command of code.trim().split("\n")) {
      const { failed, output } = await shell(command);
      expect(failed, output).toBe(false);
    }
  },
  async console(code) {
    for (const [, command, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { failed, output } = await shell(command);
      // The page shows one command that fails.
      expect(failed, output).toBe(command === "npm test");
      for (const part of shown.split(/…|\n/)) expect(output).toContain(part);
    }
  },
};

async function follow(heading) {
  const section = page.split("\n## ").find((each) => each.startsWith(heading));
  for (const [, language, code] of section.matchAll(/^```(\w+)\n(.*?)^```/gms)) await FOLLOW[language](code);
}

async function startServer() {
  const server = spawn(process.execPath, ["--import", "tsx", "src/server.ts"], { cwd: root, env });
  const closed = once(server, "close");
  const stop = () => {
    server.kill();
    return closed;
  };
  onTestFinished(stop);
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += chunk));
  await vi.waitFor(() => expect(output).toContain("The API is at"), 120_000);
  address = /at http:\/\/([^/]+)/.exec(output)[1];
  return stop;
}

async function clientOf(folder) {
  const { createClient } = await import(join(root, folder, "src/index.ts"));
  return createClient({ baseUrl: `http://${address}/v1`, apiKey: env.KEY, maxRetries: 0 });
}

test("the SDK from before a breaking change passes its calls after it", { timeout: 900_000 }, async () => {
  mkdirSync(root, { recursive: true });
  onTestFinished(() => rmSync(root, { recursive: true }));
  await runCli(["init"], root);
  const { paths } = JSON.parse(readFileSync(packageFile("tsconfig.json"), "utf8")).compilerOptions;
  const sources = Object.entries(paths).map(([name, [path]]) => [name, [packageFile(path)]]);
  edit("tsconfig.json", '"noEmit"', `"paths": ${JSON.stringify(Object.fromEntries(sources))}, "noEmit"`);
  const programs = {
    specbound: `--import tsx "${packageFile("cli/src/main.ts")}"`,
    tsc: `"${packageFile("node_modules/typescript/bin/tsc")}"`,
  };
  for (const [name, start] of Object.entries(programs)) {
    writeFiles(root, { [`node_modules/.bin/${name}`]: `#!/bin/sh\nexec node ${start} "$@"\n` });
    chmodSync(join(root, "node_modules/.bin", name), 0o755);
  }
  git(root, "init");
  commit(root, {});
  cpSync(join(root, "sdk"), join(root, "released-sdk"), { recursive: true });
  const created = await shell(
    "specbound keys create --tenant acme --name dev --scopes notes:read,notes:write",
  );
  env.KEY = /notes_\w{20,}/.exec(created.output)[0];

  await follow("Freeze the released contract");
  await FOLLOW.sh("npm run generate -- --check");
  await follow("Change today's contract");
  edit("src/api.test.ts", "text", "content");
  edit("src/api.test.ts", "data:", "notes:");
  expect(sampleErrors([join(root, "src/versions.ts")])).toContain("OneEntryForEachFrozenVersion");
  writeFiles(root, { "src/forgetful.ts": read("src/api.ts").replace("    versions,\n", "") });
  expect(sampleErrors([join(root, "src/forgetful.ts")])).toContain("Property 'versions' is missing");
  rmSync(join(root, "src/forgetful.ts"));
  await follow("Write the adapters");
  await follow("Prove them");

  const stop = await startServer();
  await follow("Both versions are served");
  const [released, again, today] = await Promise.all(["released-sdk", "sdk-v0", "sdk"].map(clientOf));
  const write = () => released.notes.create({ body: { text: "Call\nThe bank" } }, { idempotencyKey: "once" });
  const note = await write();
  expect([note, await write()]).toEqual([{ id: expect.any(String), text: "Call\nThe bank" }, note]);
  expect(await today.notes.list({ query: { limit: 1 } })).toEqual({
    notes: [{ id: note.id, title: "Call", content: "The bank" }],
  });
  const { id } = await today.notes.create({ body: { title: "Read", content: "A book" } });
  for (const client of [released, again])
    expect(await client.notes.list({ query: { limit: 2 } })).toEqual({
      data: [{ id, text: "Read\nA book" }, note],
    });
  await expect(released.notes.create({ body: { text: "" } })).rejects.toMatchObject({
    status: 422,
    message: expect.stringContaining("text"),
  });
  await stop();

  await follow("The gate");
  commit(root, {});
  await follow("Retire a version");
  await FOLLOW.sh("specbound diff main spec/openapi.yaml");
  await startServer();
  const sunsetOf = async (folder) =>
    (await (await clientOf(folder)).notes.list().withResponse()).headers.get("sunset");
  expect([await sunsetOf("released-sdk"), await sunsetOf("sdk")]).toEqual([
    expect.stringContaining("2099"),
    null,
  ]);
});
