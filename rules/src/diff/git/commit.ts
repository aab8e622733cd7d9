import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { InputError } from "@specbound/contract";
import { type FolderSource, Unavailable } from "@specbound/contract/load";
import { BlobReader } from "./blob-reader.js";

/** The files of one commit, read from git's objects under the paths that they would have in the work tree. */
export interface Commit extends FolderSource {
  /** The root of the work tree. */
  readonly root: string;
  /** Whether a file at this path could be committed: it is in the work tree, not ignored and in no submodule. */
  couldHold(path: string): boolean;
  /** The path in this commit of a file that git sees as moved since. */
  formerPath(path: string): string | undefined;
  /** Ends the process that reads the files. */
  close(): void;
}

interface GitResult {
  readonly status: number | null;
  readonly out: Buffer;
  readonly error: string;
}

function git(cwd: string, args: readonly string[]): GitResult {
  const { status, stdout, stderr, error } = spawnSync("git", args, { cwd, maxBuffer: 2 ** 30 });
  if (error) throw new InputError(`a git ref needs git, which could not be run: ${error.message}`);
  return { status, out: stdout, error: stderr.toString().trim() };
}

/** Throws `InputError`, with the fix, if `ref` names no commit of the repository that `cwd` is in. */
export function openCommit(ref: string, cwd: string): Commit {
  const repository = git(cwd, ["rev-parse", "--is-shallow-repository", "--show-cdup"]);
  if (repository.status !== 0) {
    throw new InputError(`"${ref}" is no file, and cannot be a git ref here. git says: ${repository.error}`);
  }
  const [isShallow, up = ""] = repository.out.toString().split("\n");
  const root = resolve(cwd, up);
  const found = git(cwd, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  if (found.status !== 0) throw new InputError(unknownRef(ref, isShallow === "true", cwd));
  const id = found.out.toString().trim();

  const roots = [root, realpathSync(root)];
  const files = openTree(root, id);
  return {
    root,
    couldHold(path) {
      const name = nameInTree(roots, path);
      // 1 is "not ignored"; a path in a submodule is an error.
      return name !== undefined && git(root, ["check-ignore", "--quiet", "--", `./${name}`]).status === 1;
    },
    formerPath(path) {
      const args = ["diff-index", "--find-renames", "--diff-filter=R", "--name-status", "-z", id, "--"];
      const moves = git(root, args)
        .out.toString()
        .matchAll(/R\d*\0([^\0]+)\0([^\0]+)\0/g);
      const name = nameInTree(roots, path);
      const former = [...moves].find(([, , to]) => to === name)?.[1];
      return former === undefined ? undefined : resolve(root, former);
    },
    async read(path) {
      const name = nameInTree(roots, path);
      return name === undefined ? undefined : files.read(name);
    },
    async list(path) {
      const name = nameInTree(roots, path);
      return name === undefined ? [] : files.list(name);
    },
    close: files.close,
  };
}

interface Tree {
  read(name: string): Promise<Buffer | undefined>;
  list(name: string): Promise<string[]>;
  close(): void;
}

/** The files of a commit, and of its submodules at the commits that it records for them. */
function openTree(folder: string, id: string, options: readonly string[] = []): Tree {
  const blobs = new BlobReader(folder, options);
  const opened = new Map<string, Tree>();
  let links: RegExpExecArray[] | undefined;
  const submoduleOf = (name: string): [submodule: Tree, inner: string] | [] => {
    const listing = (): string => git(folder, [...options, "ls-tree", "-r", "-d", "-z", id]).out.toString();
    links ??= [...listing().matchAll(/160000 commit (\w+)\t([^\0]+)\0/g)];
    const [, commit, path] = links.find(([, , each]) => name.startsWith(`${each}/`)) ?? [];
    // A submodule that is gone from the work tree has no objects to ask for.
    if (!commit || !path || !existsSync(resolve(folder, path, ".git"))) return [];
    const submodule = opened.get(path) ?? openSubmodule(resolve(folder, path), path, commit);
    opened.set(path, submodule);
    return [submodule, name.slice(path.length + 1)];
  };
  return {
    async read(name) {
      const content = await blobs.read(`${id}:${name}`);
      if (content) return content;
      const [submodule, inner = ""] = submoduleOf(name);
      return submodule?.read(inner);
    },
    async list(name) {
      const tree = await blobs.read(`${id}:${name}`, "tree");
      // An entry is a mode, a name and the bytes of an object id.
      const entries = tree
        ?.toString("latin1")
        .matchAll(new RegExp(`\\d+ ([^\\0]+)\\0.{${id.length / 2}}`, "gsy"));
      if (entries) return Array.from(entries, ([, each = ""]) => Buffer.from(each, "latin1").toString());
      // Only a submodule that the spec was read from can hold its folder.
      const [submodule, inner = ""] = opened.size > 0 ? submoduleOf(name) : [];
      return submodule?.list(inner) ?? [];
    },
    close() {
      for (const each of [blobs, ...opened.values()]) each.close();
    },
  };
}

function openSubmodule(folder: string, name: string, id: string): Tree {
  // In a hook, GIT_DIR names the outer repository.
  const options = ["--git-dir=.git"];
  if (git(folder, [...options, "cat-file", "-e", id]).status === 0) return openTree(folder, id, options);
  throw new Unavailable(
    `is in a submodule that lacks the commit ${id}. Run \`git -C "${name}" fetch origin ${id}\``,
  );
}

function nameInTree(roots: readonly string[], path: string): string | undefined {
  const name = roots
    .map((each) => relative(each, path))
    .find((each) => each.split(sep)[0] !== ".." && !isAbsolute(each));
  // git reads one name a line.
  return name === undefined || /[\r\n]/.test(name) ? undefined : name.replaceAll(sep, "/");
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
    .find((name) => git(cwd, ["rev-parse", "--verify", "--quiet", `refs/remotes/${name}`]).status === 0);
  const fix = tracking
    ? `Did you mean "${tracking}"?`
    : `Check its spelling, or run \`${fetch ?? "git fetch --tags"}\`.`;
  return `unknown git ref "${ref}". ${fix}`;
}
