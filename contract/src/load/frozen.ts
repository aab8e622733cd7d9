import { readdir } from "node:fs/promises";
import { basename, dirname, join, relative } from "node:path";
import { InputError } from "../input-error.js";
import { messageOf } from "../message-of.js";
import { utf16Of } from "./decode.js";
import { loadSpec } from "./load-spec.js";
import type { FileSource, LoadedSpec, LoadOptions } from "./spec.js";
import { disk } from "./spec-files.js";

/** A source that can also say which files a folder holds. */
export interface FolderSource extends FileSource {
  /** The names in a folder; none if there is no such folder. */
  list(folder: string): Promise<readonly string[]>;
}

const diskFolders: FolderSource = {
  read: disk.read,
  list: (folder) =>
    readdir(folder, { withFileTypes: true }).then(
      (entries) => entries.filter((each) => !each.isDirectory()).map(({ name }) => name),
      (error) => {
        if (error.code === "ENOENT" || error.code === "ENOTDIR") return [];
        throw new InputError(`cannot read ${folder}: ${messageOf(error)}.`);
      },
    ),
};

export const frozenFolder = (specPath: string): string => join(dirname(specPath), "versions");

/** The first line of a frozen contract. It tells the file from others in the folder, and from another spec's. */
export const frozenMark = (specPath: string): string =>
  `# Frozen by specbound from ${encodeURI(basename(specPath))}`;

/** The path of the spec that a file was frozen from; `undefined` for any other file. */
export async function frozenFrom(path: string, source: FileSource = disk): Promise<string | undefined> {
  const bytes = (await source.read(path))?.subarray(0, 4096) ?? new Uint8Array();
  // Without its zeros, UTF-32 shows the mark too, and is refused by the loader instead of being overlooked.
  const start = new TextDecoder(utf16Of(bytes)).decode(bytes).replace(/[\0\ufeff]/g, "");
  const name = /^# Frozen by specbound from ([^\s/]+)/m.exec(start)?.[1];
  return name && join(dirname(path), "..", name.replace(/(%[0-9A-F]{2})+/g, decoded));
}

const decoded = (escapes: string): string => Buffer.from(escapes.replaceAll("%", ""), "hex").toString();

/** The frozen contracts of the spec at an absolute path, oldest first. */
export async function loadFrozen(
  specPath: string,
  { cwd = process.cwd(), warn }: Pick<LoadOptions, "cwd" | "warn">,
  source: FolderSource = diskFolders,
): Promise<LoadedSpec[]> {
  const folder = frozenFolder(specPath);
  const frozen: LoadedSpec[] = [];
  for (const name of (await source.list(folder)).filter((each) => each.endsWith(".yaml")).sort()) {
    const path = join(folder, name);
    const origin = await frozenFrom(path, source);
    // A spec that is renamed keeps its versions.
    if (!origin || (origin !== specPath && (await source.read(origin)))) continue;
    const spec = await loadSpec(path, { cwd, warn, source });
    const { version } = spec.contract;
    const twin = frozen.find(({ contract }) => contract.version === version);
    if (twin) {
      throw new InputError(
        `${relative(cwd, path)} and ${twin.locate([]).file} have the same info.version. Delete one.`,
      );
    }
    frozen.push(spec);
  }
  return frozen.sort((one, other) => compareVersions(one.contract.version, other.contract.version));
}

/** Orders by the value of each number, so that 1.10 follows 1.9 and dates ascend. A prerelease precedes its release. */
function compareVersions(one: string, other: string): number {
  const partsOf = (version: string): [release: string, preview: string | undefined] => {
    const bare = version.replace(/^v(?=\d)/i, "");
    const [, release = bare, preview] = /^(\d+\.[\d.]+|\d+(?:-\d+)*)(?:-([^+]+))?(?:\+.*)?$/.exec(bare) ?? [];
    return [release, preview];
  };
  const natural = (left: string, right: string): number => left.localeCompare(right, "en", { numeric: true });
  const [[release, preview], [otherRelease, otherPreview]] = [partsOf(one), partsOf(other)];
  return (
    natural(release, otherRelease) ||
    (preview && otherPreview ? natural(preview, otherPreview) : Number(!preview) - Number(!otherPreview))
  );
}

/** Those that are served beside today's contract. One with today's `info.version` waits until that is raised. */
export function olderThan(today: LoadedSpec, frozen: readonly LoadedSpec[]): LoadedSpec[] {
  return frozen.filter(({ contract }) => contract.version !== today.contract.version);
}

/** Whether a version shares its base path with another that is served, so that its SDK has to name it. */
export function sharesBasePath(version: LoadedSpec, served: readonly LoadedSpec[]): boolean {
  const { contract: own } = version;
  return served.some(
    ({ contract }) => contract.version !== own.version && contract.basePath === own.basePath,
  );
}
