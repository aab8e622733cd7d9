import { statSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { InputError } from "@specbound/contract";
import {
  disk,
  type FileSource,
  type LoadedSpec,
  type LoadOptions,
  loadFrozen,
  loadSpec,
  type Overlays,
  Unavailable,
} from "@specbound/contract/load";
import type { VersionedSpec } from "../gate/frozen-versions.js";
import { type Commit, openCommit } from "./commit.js";

type Options = Pick<LoadOptions, "cwd" | "allowRemote" | "warn" | "overlays">;

function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A file that exists wins over a ref of the same name. */
function parse(argument: string, cwd: string): { ref?: string; path?: string } {
  if (/^https?:\/\//i.test(argument)) {
    throw new InputError(`${argument}: a spec is a file or GIT-REF:PATH. Download it first.`);
  }
  if (isFile(resolve(cwd, argument)) || isAbsolute(argument)) return { path: argument };
  const colon = argument.indexOf(":");
  if (colon > 0) return { ref: argument.slice(0, colon), path: argument.slice(colon + 1) || undefined };
  return /\.(ya?ml|json)$/i.test(argument) ? { path: argument } : { ref: argument };
}

/** A spec from the disk with its frozen contracts. One without any may be a copy, so nothing is said of them. */
export async function withFrozen(spec: LoadedSpec, options: Options): Promise<VersionedSpec> {
  const frozen = spec.files[0] === undefined ? [] : await loadFrozen(spec.files[0], options);
  return frozen.length > 0 ? { ...spec, frozen } : spec;
}

/** Reads and bundles the spec at a path. From the disk, it brings the contracts that are frozen beside it. */
export async function loadVersioned(path: string, options: LoadOptions = {}): Promise<VersionedSpec> {
  const spec = await loadSpec(path, options);
  return options.source ? spec : withFrozen(spec, options);
}

/** Loads a file or GIT-REF:PATH, with its frozen contracts. The work tree is never touched. */
export async function loadRevision(revision: string, options: Options = {}): Promise<VersionedSpec> {
  const { cwd = process.cwd() } = options;
  const { ref, path } = parse(revision, cwd);
  if (ref === undefined || path === undefined) return loadVersioned(revision, options);
  const commit = openCommit(ref, cwd);
  const spec = await loadAt(ref, commit, candidates(commit, path, cwd), options).finally(commit.close);
  if (!spec) throw new InputError(`${path}: no such file at ${ref}.`);
  return spec;
}

/**
 * Loads what the spec at `specPath` is compared with: a file, GIT-REF:PATH, or a git ref, which stands for
 * `specPath` at that ref. `undefined` means that the spec is new since that ref. A base cannot be repaired any
 * more, so a `$ref` in it that leads nowhere is only warned of.
 */
export async function loadBase(
  base: string,
  specPath: string,
  options: Options = {},
): Promise<VersionedSpec | undefined> {
  const { cwd = process.cwd() } = options;
  const { ref, path = specPath } = parse(base, cwd);
  // An action for something new has nothing to match in the base.
  const overlays = options.overlays && { ...options.overlays, unmatched: undefined };
  const lenient = { ...options, overlays, allowDangling: true };
  if (ref === undefined) return loadVersioned(base, lenient);
  const commit = openCommit(ref, cwd);
  const spec = await loadFormer(ref, commit, path, specPath, lenient).finally(commit.close);
  const atRef = (each: LoadedSpec): LoadedSpec => ({
    ...each,
    locate: (at) => ({ ...each.locate(at), ref }),
  });
  return spec && { ...atRef(spec), frozen: spec.frozen?.map(atRef) };
}

async function loadFormer(
  ref: string,
  commit: Commit,
  path: string,
  specPath: string,
  given: LoadOptions,
): Promise<VersionedSpec | undefined> {
  const { cwd = process.cwd() } = given;
  const options = { ...given, overlays: await formerOverlays(ref, commit, given) };
  const paths = candidates(commit, path, cwd);
  const own = resolve(cwd, specPath);
  const spec = await loadAt(ref, commit, paths[0] === own ? [own] : paths, options);
  if (spec) return spec;
  // Only a spec that is really new may pass unchecked: not a misspelt path, an ignored file or a moved one.
  if (!paths.includes(own)) throw new InputError(`${path}: no such file at ${ref}.`);
  if (!commit.couldHold(own)) {
    throw new InputError(
      `${relative(cwd, own)} is not at ${ref}, as this repository does not track it. Commit it, or name a file as the base.`,
    );
  }
  const former = commit.formerPath(own);
  return former === undefined ? undefined : loadAt(ref, commit, [former], options);
}

/** The overlays that a commit had, under their names there. A change to one is a change to the API like any other. */
async function formerOverlays(
  ref: string,
  commit: Commit,
  options: LoadOptions,
): Promise<Overlays | undefined> {
  const { overlays, cwd = process.cwd(), warn } = options;
  if (!overlays) return undefined;
  const paths: string[] = [];
  for (const name of overlays.paths) {
    const path = resolve(cwd, name);
    const former = (await commit.read(path)) || !commit.couldHold(path) ? path : commit.formerPath(path);
    if (former === undefined) warn?.(`${name} is new since ${ref}, so all that it does counts as a change.`);
    else paths.push(former);
  }
  return { ...overlays, paths };
}

/** A path counts from the working directory, as all others do, or else from the root, as it does for git. */
function candidates({ root }: Commit, path: string, cwd: string): string[] {
  return /^\.\.?[\\/]/.test(path) ? [resolve(cwd, path)] : [resolve(cwd, path), resolve(root, path)];
}

async function loadAt(
  ref: string,
  commit: Commit,
  paths: string[],
  options: LoadOptions,
): Promise<VersionedSpec | undefined> {
  const source: FileSource = {
    async read(path) {
      const bytes = await commit.read(path);
      if (bytes || !isFile(path) || commit.couldHold(path)) return bytes;
      // An overlay from outside the repository has only the one version.
      if (options.overlays?.paths.some((each) => resolve(options.cwd ?? "", each) === path))
        return disk.read(path);
      // Taken for dangling, a file that git ignores would never be compared.
      throw new Unavailable("is not tracked by this repository");
    },
  };
  const warn = (line: string): void => options.warn?.(`${ref}:${line}`);
  for (const path of paths) {
    if (!(await commit.read(path))) continue;
    try {
      const spec = await loadSpec(relative(options.cwd ?? process.cwd(), path), { ...options, source, warn });
      return { ...spec, frozen: await loadFrozen(path, { ...options, warn }, commit) };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${ref}:${error.message}`) : error;
    }
  }
  return undefined;
}
