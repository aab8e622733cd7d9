import { existsSync, readdirSync, realpathSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  asArray,
  asObject,
  InputError,
  isObject,
  type JsonObject,
  messageOf,
  packageFile,
  quote,
  VERSION_HEADER,
} from "@specbound/contract";
import { hasNotice, type OutputFile, readText } from "../output.js";
import { NOTICE } from "../source-text.js";
import type { Catalogue } from "../types/catalogue.js";
import { BUILD_FILES } from "./build-files.js";
import { fetchSources, type PathTypes } from "./fetch-sources.js";
import { freshPackage, mergePackage } from "./package-json.js";
import { sdkReadme } from "./readme.js";
import { sdkSources } from "./sources.js";

/** Records which files were written and what `package.json` would be without the user's edits. */
const MANIFEST = ".generated.json";

interface Target {
  readonly folder: string;
  readonly cwd: string;
  /** Whether npm is to refuse to publish it. */
  readonly isPrivate?: boolean;
  /** With it, the package has a `./fetch` entry. */
  readonly pathTypes?: PathTypes;
  /** Whether each request says which version of the API it speaks. */
  readonly namesVersion?: boolean;
}

/** The files of the SDK package in `folder`, given what stands there now. */
export function sdkFiles(catalogue: Catalogue, bundle: string, target: Target): OutputFile[] {
  const { folder, cwd, isPrivate, pathTypes, namesVersion } = target;
  const hasFetch = pathTypes !== undefined;
  const { contract } = catalogue;
  const at = (name: string): string => join(folder, name);
  const manifest = readJson(at(MANIFEST), cwd);
  const written = new Set(asArray(manifest?.files).map(String));

  const fresh: JsonObject = { ...freshPackage(contract, hasFetch), ...(isPrivate && { private: true }) };
  const current = readJson(at("package.json"), cwd);
  const merged = current ? mergePackage(current, asObject(manifest?.package), fresh) : fresh;
  const currentText = readText(at("package.json")) ?? "";
  const packageText = isDeepStrictEqual(merged, current)
    ? currentText
    : `${JSON.stringify(merged, null, /^[ \t]+/m.exec(currentText)?.[0] ?? 2)}\n`;

  const options = namesVersion
    ? `{ ...options, headers: { ${quote(VERSION_HEADER)}: ${quote(contract.version)}, ...options.headers } }`
    : "options";
  const needed = {
    "openapi.json": bundle,
    ...sdkSources(catalogue, options),
    ...(pathTypes && fetchSources(catalogue, pathTypes, options)),
    ...coreFiles(at("src/core"), hasFetch),
  };
  // The package works with the user's own README or build, so these give way instead of stopping the run.
  const optional = Object.entries({
    ...BUILD_FILES,
    "README.md": sdkReadme(contract, String(merged.name), hasFetch),
  }).filter(([name]) => !existsSync(at(name)) || hasNotice(at(name)));
  const texts = new Map([...Object.entries(needed), ...optional]);
  const obsolete = [...written].filter(
    (name) => !texts.has(name) && isInside(folder, name) && hasNotice(at(name)),
  );
  const record = { notice: NOTICE, files: [...texts.keys()].sort(), package: fresh };

  return [
    ...[...texts].map(([name, text]) => ({
      path: at(name),
      text,
      isOurs: written.has(name) || hasNotice(at(name)),
    })),
    ...obsolete.map((name) => ({ path: at(name), text: undefined, isOurs: true })),
    { path: at("package.json"), text: packageText, isOurs: true },
    {
      path: at(MANIFEST),
      text: `${JSON.stringify(record, null, 2)}\n`,
      isOurs: manifest?.files !== undefined,
    },
  ];
}

/** Copies of the hand-written core; none for the one package in which it is written. */
function coreFiles(target: string, hasFetch: boolean): Record<string, string> {
  const source = packageFile("sdk/src/core");
  if (existsSync(target) && realpathSync(target) === realpathSync(source)) return {};
  const names = readdirSync(source).filter(
    (name) => /^[\w-]+\.ts$/.test(name) && (hasFetch || name !== "fetch-client.ts"),
  );
  return Object.fromEntries(
    names.sort().map((name) => [`src/core/${name}`, `// ${NOTICE}\n\n${readText(join(source, name))}`]),
  );
}

function isInside(folder: string, name: string): boolean {
  return !isAbsolute(name) && !relative(folder, join(folder, name)).startsWith("..");
}

function readJson(path: string, cwd: string): JsonObject | undefined {
  const text = readText(path);
  if (text === undefined) return undefined;
  let cause = "it holds no object";
  try {
    const value: unknown = JSON.parse(text.replace(/^\ufeff/, ""));
    if (isObject(value)) return value;
  } catch (error) {
    cause = messageOf(error);
  }
  throw new InputError(`${relative(cwd, path)} cannot be read as JSON: ${cause}. Repair it and run again.`);
}
