import { relative, resolve } from "node:path";
import { expect } from "vitest";
import { InputError } from "../../input-error.js";
import { type LoadOptions, loadSpec } from "../index.js";

type Files = Record<string, string | Uint8Array>;

/** Three lines that every document starts with. */
export const HEAD = "openapi: 3.1.0\ninfo:\n  { title: Shop, version: 1.0.0 }\n";

/** Loads the first of some files, which are held in memory. */
export async function loadFiles(files: Files, options: LoadOptions = {}) {
  const cwd = resolve("/project");
  const read = async (path: string) => {
    const content = files[relative(cwd, path).replaceAll("\\", "/")];
    return content === undefined ? undefined : Buffer.from(content);
  };
  const spec = await loadSpec(Object.keys(files)[0], { cwd, source: { read }, ...options });
  const lineOf = (...at: (string | number)[]) => `${spec.locate(at).file}:${spec.locate(at).line}`;
  return { ...spec, document: spec.contract.document, lineOf };
}

/** The message with which loading is refused. */
export async function refusal(files: Files, options: LoadOptions = {}) {
  const error = await loadFiles(files, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}
