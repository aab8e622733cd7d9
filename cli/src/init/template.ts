import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "@specbound/contract";

/** Texts by their paths inside a project. */
export type ProjectFiles = Map<string, string>;

/** The sample project, without its package.json and its generated code. */
export function readTemplate(): ProjectFiles {
  const folder = packageFile("cli/template");
  const files: ProjectFiles = new Map();
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!statSync(join(folder, file)).isFile()) continue;
    // npm leaves a .gitignore out of every package.
    const name = file === "gitignore" ? ".gitignore" : file.replaceAll("\\", "/");
    files.set(name, readFileSync(join(folder, file), "utf8"));
  }
  return files;
}
