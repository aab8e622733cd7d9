import { existsSync, realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import {
  type Contract,
  InputError,
  type OpenApiDocument,
  published,
  readContract,
  withErrorBody,
  withImplied,
} from "@specbound/contract";
import type { LoadedSpec } from "@specbound/contract/load";
import { foldersIn, hasNotice, type OutputFile, readText, writeAll } from "./output.js";
import type { PathTypes } from "./sdk/fetch-sources.js";
import { sdkFiles } from "./sdk/sdk-package.js";
import { handlerTypes } from "./server/handler-types.js";
import { serverModule } from "./server/server-module.js";
import { type Catalogue, readCatalogue } from "./types/catalogue.js";
import type { History } from "./versions/read-history.js";
import { versionModule } from "./versions/version-module.js";

export interface GenerateOptions {
  /** What the folders, and the paths in the result, are relative to. */
  readonly cwd: string;
  /** The folder for `openapi.json`, `schema.ts` and `server.ts`. */
  readonly out: string | undefined;
  /** From `readHistory`. */
  readonly history: History;
  /** The folder for the SDK package. */
  readonly sdk?: string;
  /** Whether the SDK has the internal operations too. */
  readonly includeInternal?: boolean;
  /** What writes the types of the SDK's `./fetch` entry, if it is to have one. */
  readonly pathTypes?: PathTypes;
  /** Write nothing, and only report what would change. */
  readonly check?: boolean;
}

export interface FileChange {
  readonly file: string;
  /** How the file stood before the run. An obsolete file is one that is no longer generated. */
  readonly state: "missing" | "outdated" | "obsolete";
}

/** Brings the generated files up to date with a spec, and returns those that were not. Others are not touched. */
export function generate(spec: LoadedSpec, options: GenerateOptions): FileChange[] {
  const { cwd, out, history, sdk, check, includeInternal, pathTypes } = options;
  const { document, catalogue } = completed(spec.contract);
  const bundleText = (each: object): string => `${spec.toJson(each, 2)}\n`;
  const bundle = bundleText(document);
  const sdkAt = (path: string): OutputFile[] => {
    const shown = published(spec.contract);
    const target = { folder: path, cwd, pathTypes, namesVersion: history.sharesBasePath };
    if (shown === spec.contract || includeInternal)
      return sdkFiles(catalogue, bundle, { ...target, isPrivate: includeInternal });
    const whole = completed(shown);
    return sdkFiles(whole.catalogue, bundleText(whole.document), target);
  };
  const serverAt = (folder: string): OutputFile[] => {
    const isOurs = MODULES.some((name) => hasNotice(join(folder, name)));
    const names = history.older.map(({ name }) => name);
    return [
      { path: join(folder, "openapi.json"), text: bundle, isOurs },
      { path: join(folder, "schema.ts"), text: handlerTypes(catalogue), isOurs },
      { path: join(folder, "server.ts"), text: serverModule(document, names), isOurs },
      ...versionFiles(join(folder, "versions"), history),
    ];
  };
  const files: OutputFile[] = [
    ...(out === undefined ? [] : serverAt(resolve(cwd, out))),
    ...(sdk === undefined ? [] : sdkAt(resolve(cwd, sdk))),
  ];

  const stale = distinct(files, cwd).filter(({ path, text }) => readText(path) !== text);
  const changes = stale.map(
    ({ path, text }): FileChange => ({
      file: relative(cwd, path).replaceAll("\\", "/"),
      state: text === undefined ? "obsolete" : existsSync(path) ? "outdated" : "missing",
    }),
  );
  if (check) return changes;
  refuseToOverwrite(stale, spec, cwd);
  writeAll(stale, cwd);
  return changes;
}

const MODULES = ["schema.ts", "server.ts"];

/** A folder for each older version. The modules of one that is no longer frozen go. */
function versionFiles(folder: string, { older }: History): OutputFile[] {
  const texts = new Map(
    older.flatMap((version, index) => {
      const { name, spec } = version;
      const next = older[index + 1];
      const newerSchema = next ? `../${next.name}/schema.js` : "../../schema.js";
      const { document, catalogue } = completed(spec.contract);
      return [
        [join(folder, name, "schema.ts"), handlerTypes(catalogue)],
        [join(folder, name, "server.ts"), versionModule(version, document, newerSchema)],
      ];
    }),
  );
  const earlier = foldersIn(folder).flatMap((each) => MODULES.map((name) => join(each, name)));
  return [...new Set([...texts.keys(), ...earlier.filter(hasNotice)])].map((path) => ({
    path,
    text: texts.get(path),
    isOurs: hasNotice(path),
  }));
}

/** The document with what its policies imply, and its types. */
function completed(contract: Contract): { document: OpenApiDocument; catalogue: Catalogue } {
  const document = withImplied(contract);
  return { document, catalogue: readCatalogue(readContract(withErrorBody(contract, document))) };
}

function distinct(files: readonly OutputFile[], cwd: string): OutputFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const clash = files.find(({ path, text }) => byPath.get(path)?.text !== text);
  if (clash) {
    throw new InputError(
      `--out and --sdk would both write ${relative(cwd, clash.path)}. Give each its own folder.`,
    );
  }
  return [...byPath.values()];
}

function refuseToOverwrite(files: readonly OutputFile[], spec: LoadedSpec, cwd: string): void {
  const sources = new Set(spec.files.filter((file) => existsSync(file)).map((file) => realpathSync(file)));
  for (const { path, isOurs } of files.filter((file) => existsSync(file.path))) {
    const file = relative(cwd, path);
    if (sources.has(realpathSync(path))) {
      throw new InputError(`${file} is part of the spec and would be overwritten. Choose another folder.`);
    }
    if (!isOurs) {
      throw new InputError(
        `${file} was not written by specbound and would be overwritten. Move it, or choose another folder.`,
      );
    }
  }
}
