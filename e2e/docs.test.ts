import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { ERROR_STATUS, packageFile } from "@specbound/contract";
import { describe, expect, it, onTestFinished } from "vitest";
import { folderWith, runCli, writeFiles } from "../cli/src/testing/run-cli.js";
import { signatureOf } from "../server/src/policies/auth/signature.js";
import { newEncryptionKey, SIGNED_SCHEME } from "../server/src/testing/sign.js";
import { ANY_STORE, echoing, keyedSpec, serveSuite } from "../server/src/testing/test-api.js";
import { sampleErrors } from "./testing/sample-errors.js";

const exec = promisify(execFile);
const read = (page) => readFileSync(packageFile(page), "utf8");
const pages = [
  "README.md",
  ...readdirSync(packageFile("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function blocks(language, from = pages) {
  return from.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(
      ([, code], index) => ({
        name: `${page.replace(/\W/g, "-")}-${index + 1}`,
        code,
      }),
    ),
  );
}

it("has TypeScript samples that pass strict tsc", () => {
  const folder = packageFile(`.cache/docs-${process.pid}`);
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // A sample that names its file is part of a project, and is compiled where that is run.
  const samples = blocks("ts")
    .filter(
      ({ name, code }) =>
        !(/^docs-(adopting|frameworks|versions)/.test(name) && /^\/\/ \S+\.ts\n/.test(code)),
    )
    .map(({ name, code }) => [`${name}.ts`, `${code}\nexport {};\n`]);
  expect(samples.length).toBeGreaterThan(10);
  writeFiles(folder, {
    ...Object.fromEntries(samples),
    "generated/server.ts": 'export * from "../../../generated/server.js";',
    "generated/schema.ts": 'export * from "../../../generated/schema.js";',
  });
  expect(sampleErrors(samples.map(([name]) => join(folder, name)))).toBe("");
});

it.each(blocks("yaml").filter(({ code }) => code.startsWith("openapi:")))(
  "has a spec in $name that lints",
  async ({ code }) => {
    expect(await runCli(["lint", "openapi.yaml"], folderWith({ "openapi.yaml": code }))).toMatchObject({
      code: 0,
    });
  },
);

it("links only to files and headings that exist", () => {
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(packageFile(target)) || (anchor && !anchors(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it("lists every page in the index", () => {
  const listed = [...read("docs/README.md").matchAll(/\]\((.*?)\)/g)].map(([, name]) => `docs/${name}`);
  expect(listed.sort()).toEqual(pages.filter((page) => !page.endsWith("README.md")).sort());
});

it("shows in the README what the gate prints", async () => {
  const folder = folderWith();
  for (const name of ["old", "spec"]) cpSync(packageFile("spec"), join(folder, name), { recursive: true });
  const [, before, after] = /lowered `(.*?)` to `(.*?)`/.exec(read("README.md"));
  const file = "spec/components/orders.yaml";
  writeFiles(folder, { [file]: read(file).replace(before, after) });
  const { code, stdout } = await runCli(["diff", "old/openapi.yaml", "spec/openapi.yaml"], folder);
  expect([code, stdout]).toEqual([1, expect.stringContaining(blocks("text", ["README.md"])[0].code)]);
});

it("lists every error code with its status", () => {
  const listed = [...read("docs/errors.md").matchAll(/^\| (\d+) \| `(\w+)`/gm)].map(([, status, code]) => [
    code,
    Number(status),
  ]);
  expect(Object.fromEntries(listed)).toEqual(ERROR_STATUS);
});

describe("the recipe for signed requests", () => {
  const page = ["docs/authentication.md"];
  const spec = keyedSpec(
    { "GET /v1/account": { security: [{ signed: [] }] } },
    { schemes: { signed: SIGNED_SCHEME } },
  );
  const server = serveSuite(ANY_STORE, { ...echoing(spec), encryptionKey: newEncryptionKey() });

  it("has a true test vector", () => {
    const { secret, signature, body, ...parts } = JSON.parse(blocks("json", page)[0].code);
    expect(signatureOf(secret, { ...parts, body: Buffer.from(body) }).toString("hex")).toBe(signature);
  });

  it("works with curl as it is printed", async () => {
    const { id, secret } = await server.api.keys.create({ tenant: "acme", name: "docs", kind: "signing" });
    const { code } = blocks("sh", page).find((block) => block.code.includes("openssl dgst"));
    const { stdout } = await exec("sh", ["-c", code], {
      env: { PATH: process.env.PATH, ORIGIN: server.url, KEY_ID: id, KEY_SECRET: secret },
    });
    expect(JSON.parse(stdout)).toMatchObject({ method: "signed-request", keyId: id });
  });
});
