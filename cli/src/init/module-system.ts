import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { JsonObject } from "@specbound/contract";
import type { ProjectFiles } from "./template.js";

/** Whether the package has code of its own that `"type": "module"` would break. */
export function hasCommonJsCode(root: string, manifest: JsonObject): boolean {
  return manifest.type !== "module" && existsSync(root) && hasCode(root);
}

function hasCode(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) => {
    if (!entry.isDirectory()) return /\.[jt]sx?$/.test(entry.name);
    const inner = join(folder, entry.name);
    // A folder with a package.json has its own module system, and generated code works in both.
    const isExempt =
      /^(\.|node_modules$|generated$)/.test(entry.name) || existsSync(join(inner, "package.json"));
    return !isExempt && hasCode(inner);
  });
}

/** The same project in `.mts` files, which are ES modules whatever the package is. */
export function withModuleExtensions(files: ProjectFiles): ProjectFiles {
  const rename = (text: string): string => text.replace(/\b(src\/[\w.]+)\.ts\b/g, "$1.mts");
  return new Map(
    [...files].map(([file, text]) => [
      rename(file),
      rename(text).replace(/(from "\.\/\w+)\.js"/g, '$1.mjs"'),
    ]),
  );
}
