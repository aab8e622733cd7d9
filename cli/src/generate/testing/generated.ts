import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "@specbound/contract";
import { expect } from "vitest";
import { folderWith, runCli } from "../../testing/run-cli.js";

export const GENERATE = ["generate", "openapi.json", "--out", "generated", "--sdk", "sdk"];

export function specWith(paths: object, rest: object = {}) {
  return { openapi: "3.1.0", info: { title: "Pet Shop", version: "1.2.3" }, paths, ...rest };
}

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const jsonOf = (schema: unknown) => ({
  description: "A body",
  content: { "application/json": { schema } },
});

/** A project with this spec, its generated files, and openapi-fetch as the only installed package. */
export async function generatedProject(spec: object, files: Record<string, string | object> = {}) {
  const root = folderWith({ "openapi.json": spec, "package.json": { type: "module" }, ...files });
  install(root, "openapi-fetch");
  expect(await runCli(GENERATE, root)).toMatchObject({ code: 0, stderr: "" });
  return root;
}

/** Links one of this repository's installed packages into a folder. */
export function install(root: string, name: string) {
  mkdirSync(join(root, "node_modules"), { recursive: true });
  symlinkSync(
    realpathSync(packageFile(`node_modules/${name}`)),
    join(root, "node_modules", name),
    "junction",
  );
}

export async function generatedSdk(spec: object) {
  return import(join(await generatedProject(spec), "sdk/src/index.ts"));
}
