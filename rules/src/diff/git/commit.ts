import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { InputError } from "@specbound/contract";
import type { FileSource } from "@specbound/contract/load";

/** The files of one commit, read from git's objects under the paths that they would have in the work tree. */
export interface Commit extends FileSource {
  /** The root of the work tree. */
  readonly root: string;
  /** Whether a path lies in the work tree, so that the commit could have it. */
  contains(path: string): boolean;
}

function git(cwd: string, args: readonly string[], input = ""): { ok: boolean; out: Buffer; error: string } {
  const { status, stdout, stderr, error } = spawnSync("git", args, { cwd, input, maxBuffer: 2 ** 30 });
  if (error) throw new InputError(`a git ref needs git, which could not be run: ${error.message}`);
  return { ok: status === 0, out: stdout, error: stderr.toString().trim() };
}

/** Throws `InputError`, with the fix, if `ref` names no commit of the repository that `cwd` is in. */
export function openCommit(ref: string, cwd: string): Commit {
  const repository = git(cwd, ["rev-parse", "--is-shallow-repository", "--show-cdup"]);
  if (!repository.ok) {
    throw new InputError(`"${ref}" is no file, and cannot be a git ref here. git says: ${repository.error}`);
  }
  const [isShallow, up = ""] = repository.out.toString().split("\n");
  const root = resolve(cwd, up);
  const found = git(cwd, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  if (!found.ok) throw new InputError(unknownRef(ref, isShallow === "true", cwd));
  const id = found.out.toString().trim();

  // The loader asks for many files at once, and one process answers them all.
  let batch: { names: string[]; contents: Promise<(Buffer | undefined)[]> } | undefined;
  return {
    root,
    contains: (path) => nameInTree(root, path) !== undefined,
    async read(path) {
      const name = nameInTree(root, path);
      if (name === undefined) return undefined;
      batch ??= {
        names: [],
        contents: new Promise(setImmediate).then(() => {
          const names = batch?.names ?? [];
          batch = undefined;
          return readBlobs(cwd, names);
        }),
      };
      const index = batch.names.push(`${id}:${name}`) - 1;
      return (await batch.contents)[index];
    },
  };
}

function nameInTree(root: string, path: string): string | undefined {
  const name = [root, realpathSync(root)]
    .map((each) => relative(each, path))
    .find((each) => each.split(sep)[0] !== ".." && !isAbsolute(each));
  // git reads one name a line.
  return name === undefined || /[\r\n]/.test(name) ? undefined : name.replaceAll(sep, "/");
}

function readBlobs(cwd: string, names: readonly string[]): (Buffer | undefined)[] {
  const input = names.map((name) => `${name}\n`).join("");
  const { ok, out, error } = git(
    cwd,
    ["cat-file", "--batch=%(objecttype) %(objectsize)", "--follow-symlinks"],
    input,
  );
  if (!ok) throw new InputError(`git could not read the spec: ${error}`);
  let offset = 0;
  return names.map(() => {
    const start = out.indexOf("\n", offset) + 1;
    const [, type, size] = /^(\w+) (\d+)\n$/.exec(out.toString("utf8", offset, start)) ?? [];
    offset = size === undefined ? start : start + Number(size) + 1;
    return type === "blob" ? out.subarray(start, offset - 1) : undefined;
  });
}

function unknownRef(ref: string, isShallow: boolean, cwd: string): string {
  const remotes = git(cwd, ["remote"]).out.toString().split("\n").filter(Boolean);
  const remote = remotes.find((name) => ref.startsWith(`${name}/`));
  const branch = remote && ref.slice(remote.length + 1).replace(/[~^].*/, "");
  // A clone of a single branch fetches no other unless it is told where to put it.
  const fetch = branch ? `git fetch ${remote} ${branch}:refs/remotes/${remote}/${branch}` : undefined;
  if (isShallow) {
    return (
      `git ref "${ref}" is not in this shallow clone. Run \`${fetch ?? "git fetch --unshallow --tags"}\`, ` +
      "or set `fetch-depth: 0` for actions/checkout."
    );
  }
  const tracking = remotes
    .map((name) => `${name}/${ref}`)
    .find((name) => git(cwd, ["rev-parse", "--verify", "--quiet", `refs/remotes/${name}`]).ok);
  const fix = tracking
    ? `Did you mean "${tracking}"?`
    : `Check its spelling, or run \`${fetch ?? "git fetch --tags"}\`.`;
  return `unknown git ref "${ref}". ${fix}`;
}
