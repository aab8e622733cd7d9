import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { packageFile } from "@specbound/contract";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { prepareEmbedded } from "../server/src/testing/embedded.js";

const TARBALL = `specbound-${manifest.version}.tgz`;
const INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund", "--no-update-notifier"];
const SLOW = 300_000;

const CALLER = `
import { createClient } from "./sdk/src/index.js";

const api = createClient({ baseUrl: process.argv[2], apiKey: process.argv[3] });
await api.notes.create({ body: { text: "From outside" } });
console.log(JSON.stringify(await api.notes.list()));
`;

const FRONT_END = `
import { createFetchClient } from "../sdk/src/fetch.js";

export const { data } = await createFetchClient().POST("/notes", { body: { text: "From outside" } });
`;

// A newcomer's shell: without this run's servers, and without what npm tells its scripts about this package.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(DATABASE_URL|REDIS_URL|NODE_(ENV|PATH)|npm_config_local_prefix)$/.test(name),
  ),
);

const root = realpathSync(mkdtempSync(join(tmpdir(), "specbound-package-")));
const project = join(root, "project");
const other = join(project, "other");

async function run(cwd, command, ...args) {
  const done = promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 24 });
  return (await done.catch(({ message, stdout }) => expect.fail(`${message}\n${stdout}`))).stdout;
}
const specbound = (...args) => run(project, join(project, "node_modules/.bin/specbound"), ...args);

/** Packs a copy of the checkout, because packing rebuilds `dist/`. */
async function pack() {
  const copy = join(root, "checkout");
  cpSync(packageFile("."), copy, {
    recursive: true,
    filter: (path) => !/^(node_modules|dist|\.git|\.cache|\.specbound)$/.test(basename(path)),
  });
  symlinkSync(packageFile("node_modules"), join(copy, "node_modules"), "junction");
  await run(copy, "npm", "pack", "--no-update-notifier", "--pack-destination", root);
  rmSync(copy, { recursive: true });
}

beforeAll(async () => {
  await pack();
  await run(root, "npm", ...INSTALL, "--prefix", project, `./${TARBALL}`);
  await specbound("init");
  await run(project, "npm", ...INSTALL);
  cpSync(packageFile("spec"), join(other, "spec"), { recursive: true });
  await specbound("init", "other");
}, SLOW);
afterAll(() => rmSync(root, { recursive: true, force: true }), SLOW);

test("the project has the files that packing tends to lose, and needs nothing from outside its folder", () => {
  const files = [".gitignore", ".spectral.yaml", ".github/workflows/api-diff.yml", "src/api.test.ts"];
  expect(files.filter((file) => !existsSync(join(project, file)))).toEqual([]);
  const { dependencies } = JSON.parse(readFileSync(join(project, "package.json"), "utf8"));
  expect(dependencies.specbound).toBe(`file:vendor/${TARBALL}`);
  expect(readFileSync(join(project, "package-lock.json"), "utf8")).not.toContain("file:..");
});

test("a project in a folder of its own, from its own spec, carries the whole package", async () => {
  const { dependencies } = JSON.parse(readFileSync(join(other, "package.json"), "utf8"));
  expect(dependencies.specbound).toBe(`file:vendor/${TARBALL}`);
  const contents = async (folder) => (await run(folder, "tar", "-tzf", TARBALL)).split("\n").sort();
  expect(await contents(join(other, "vendor"))).toEqual(await contents(root));
});

test.concurrent("it is lint-clean and up to date, and both projects type-check with specbound's declarations", {
  timeout: SLOW,
}, async () => {
  const tsconfig = join(project, "tsconfig.json");
  const { compilerOptions, include } = JSON.parse(readFileSync(tsconfig, "utf8"));
  const ofBoth = {
    compilerOptions: { ...compilerOptions, skipLibCheck: false, skipDefaultLibCheck: true },
    include: include.flatMap((folder) => [folder, `other/${folder}`]),
  };
  writeFileSync(tsconfig, JSON.stringify(ofBoth));
  expect(await run(project, "npm", "run", "generate")).toContain("up to date");
  expect(await run(project, "npm", "run", "check")).toContain("No problems.");
});

test.concurrent("its own tests pass", { timeout: SLOW }, async () => {
  expect(await run(project, "npm", "test")).toMatch(/pass 3\b/);
});

test.concurrent("it serves, and a key from the command works through the SDK", { timeout: SLOW }, async ({
  onTestFinished,
}) => {
  await prepareEmbedded(join(project, ".specbound"));
  const dev = spawn(join(project, "node_modules/.bin/specbound"), ["dev"], {
    cwd: project,
    env: { ...env, PORT: "0", HOST: "127.0.0.1", TRUST_PROXY: "1" },
  });
  const closed = once(dev, "close");
  onTestFinished(() => dev.kill("SIGKILL"));
  let output = "";
  for (const stream of [dev.stdout, dev.stderr]) stream.on("data", (chunk) => (output += chunk));
  await vi.waitFor(() => expect(output).toMatch(/docs are at|Waiting/), SLOW);
  const [, baseUrl] = /The API is at (\S+),/.exec(output) ?? expect.fail(output);

  const options = [
    "--tenant",
    "acme",
    "--name",
    "ci",
    "--scopes",
    "notes:read,notes:write",
    "--format",
    "json",
  ];
  const { secret } = JSON.parse(await specbound("keys", "create", ...options));
  writeFileSync(join(project, ".caller.ts"), CALLER);
  const listed = await run(project, process.execPath, "--import", "tsx", ".caller.ts", baseUrl, secret);
  expect(JSON.parse(listed)).toMatchObject({ data: [{ text: "From outside" }] });
  const headers = { "x-forwarded-for": "203.0.113.7" };
  expect((await fetch(`${baseUrl}/docs`, { headers })).status).toBe(200);
  await vi.waitFor(() => expect(output).toContain("203.0.113.7"), SLOW);

  dev.kill("SIGINT");
  expect(await closed).toEqual([0, null]);
});

test.runIf(process.env.SPECBOUND_TEST_ALL)(
  "Redocly and openapi-typescript work at once, and load only when asked for",
  { timeout: SLOW },
  async () => {
    const actions = [{ target: "$.info", update: { title: "Overlaid" } }];
    writeFileSync(join(project, "overlay.json"), JSON.stringify({ overlay: "1.0.0", actions }));
    await specbound("docs", "spec/openapi.yaml", "--out", "site", "--overlay", "overlay.json");
    expect(readFileSync(join(project, "site/index.html"), "utf8")).toContain("<title>Overlaid</title>");

    const packages = ["@redocly", "openapi-typescript", "typescript"].map((name) =>
      join(project, "node_modules", name),
    );
    for (const path of packages) renameSync(path, `${path}-away`);
    await specbound("lint", "spec/openapi.yaml");
    await specbound("diff", "spec/openapi.yaml", "spec/openapi.yaml");
    await run(project, "npm", "run", "generate");
    await specbound("build");
    for (const path of packages) renameSync(`${path}-away`, path);

    expect(await run(project, "npm", "run", "generate", "--", "--paths")).toContain("wrote sdk/src/fetch.ts");
    writeFileSync(join(project, "src/front.ts"), FRONT_END);
    expect(await run(project, "npm", "run", "check")).toContain("up to date");
  },
);
