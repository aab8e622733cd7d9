import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { InputError, packageFile } from "@specbound/contract";
import { type LoadedSpec, loadSpec } from "@specbound/contract/load";
import type { Terminal } from "../command.js";
import { generate } from "../generate/index.js";
import { writeAll } from "../generate/output.js";
import { readHistory } from "../generate/versions/read-history.js";
import { dependencyOf } from "./dependency.js";
import { filesFromSpec } from "./from-spec.js";
import { extendManifest, readManifest } from "./manifest.js";
import { hasCommonJsCode, withModuleExtensions } from "./module-system.js";
import { readTemplate } from "./template.js";

const SPEC = "spec/openapi.yaml";

export interface CreatedProject {
  readonly spec: LoadedSpec;
  /** Paths inside the project. */
  readonly written: readonly string[];
  readonly kept: readonly string[];
  /** What the user would not expect. */
  readonly notes: readonly string[];
  readonly devCommand: string;
}

/** Writes what the folder lacks of a project. Whatever can refuse the folder comes before the first write. */
export async function createProject(root: string, { cwd, progress }: Terminal): Promise<CreatedProject> {
  const exists = (file: string): boolean => isTaken(join(root, file), cwd);
  const ownSpec = exists(SPEC);
  const manifest = readManifest(root, cwd);
  const spec = await loadSpec(ownSpec ? join(root, SPEC) : packageFile(`cli/template/${SPEC}`), { cwd });

  progress("Looking for this copy of specbound");
  const dependency = dependencyOf(root, manifest.fields);
  const commonJs = hasCommonJsCode(root, manifest.fields);
  const extended = extendManifest(manifest, { specbound: dependency.range, commonJs });

  const template = ownSpec ? filesFromSpec(readTemplate(), spec.contract) : readTemplate();
  const files = commonJs ? withModuleExtensions(template) : template;
  files.set("README.md", extended.withScriptNames(files.get("README.md") ?? ""));
  const { npmSetting } = dependency;
  if (npmSetting) files.set(".npmrc", `${npmSetting}\n`);
  const kept = [...files.keys()].filter(exists);
  const fresh = [...files].filter(([file]) => !kept.includes(file));
  const tarball = dependency.tarball && !exists(dependency.tarball.file) ? dependency.tarball : undefined;
  if (extended.text !== undefined) fresh.push(["package.json", extended.text]);

  progress(`Generating ${spec.contract.operations.length} operations`);
  const history = await readHistory(spec, { cwd });
  const generated = generate(spec, { cwd, history, out: join(root, "generated"), sdk: join(root, "sdk") });
  if (tarball) {
    mkdirSync(dirname(join(root, tarball.file)), { recursive: true });
    writeFileSync(join(root, tarball.file), tarball.bytes);
  }
  writeAll(
    fresh.map(([file, text]) => ({ path: join(root, file), text })),
    cwd,
  );
  return {
    spec,
    written: [
      ...fresh.map(([file]) => file).sort(),
      ...(generated.length > 0 ? ["generated/ and sdk/"] : []),
    ],
    kept,
    notes: [
      ...extended.notes,
      ...(dependency.note ? [dependency.note] : []),
      ...(kept.includes(".npmrc") ? [`To install specbound, npm 12 needs ${npmSetting} in .npmrc.`] : []),
    ],
    devCommand: extended.withScriptNames("npm run dev"),
  };
}

// A link counts even if it leads nowhere.
function isTaken(path: string, cwd: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    const code = error instanceof Error && "code" in error ? error.code : undefined;
    if (code === "ENOENT") return false;
    const cause = code === "ENOTDIR" ? "a file stands where a folder is needed" : String(code);
    throw new InputError(`cannot write ${relative(cwd, path)}: ${cause}.`);
  }
}
