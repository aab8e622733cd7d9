import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve, sep } from "node:path";
import { asString, InputError, packageFile, valueAt } from "@specbound/contract";

/** How a new project gets specbound. It is on no public registry, so a version number would not do. */
export interface Dependency {
  /** The value in `dependencies`. */
  readonly range: string;
  /** For the project to keep, at `file` inside it. */
  readonly tarball?: { readonly file: string; readonly bytes: Uint8Array };
  readonly note?: string;
}

const URL_RANGE = /^(git(\+\w+)?|https?|github|gitlab|bitbucket):/;

/** A dependency on the copy of specbound at `home`: by default, the running one. */
export function dependencyOnSelf(home = resolve(packageFile("."))): Dependency {
  if (existsSync(join(home, "scripts/build.mjs"))) {
    return {
      range: `file:${home.replaceAll("\\", "/")}`,
      note: `The project uses the checkout of specbound in ${home}. For other machines, install it from a tarball or a git URL.`,
    };
  }
  const range = rangeOfInstaller(home);
  if (range && URL_RANGE.test(range)) return { range };
  // The tarball that this came from may be gone, and would not be there in CI.
  const [name, bytes] = repack(home);
  return {
    range: `file:vendor/${name}`,
    tarball: { file: `vendor/${name}`, bytes },
    note: `The project installs specbound from vendor/${name}. Commit that file too.`,
  };
}

function rangeOfInstaller(home: string): string | undefined {
  const [installer = home] = home.split(`${sep}node_modules${sep}`);
  const path = join(installer, "package.json");
  const manifest: unknown = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  return asString(
    valueAt(manifest, ["dependencies", "specbound"]) ?? valueAt(manifest, ["devDependencies", "specbound"]),
  );
}

function repack(home: string): [name: string, bytes: Uint8Array] {
  const copy = mkdtempSync(join(tmpdir(), "specbound-pack-"));
  try {
    cpSync(home, copy, { recursive: true, filter: (path) => path !== join(home, "node_modules") });
    // An installed copy is built already, and lacks what its scripts need.
    const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
    writeFileSync(join(copy, "package.json"), JSON.stringify(manifest, null, 2));
    const { error, stderr } = spawnSync("npm pack --offline --no-update-notifier --loglevel=error", {
      cwd: copy,
      encoding: "utf8",
      shell: true,
    });
    const name = `${manifest.name}-${manifest.version}.tgz`;
    if (existsSync(join(copy, name))) return [name, readFileSync(join(copy, name))];
    throw new InputError(
      `cannot pack specbound for the project: ${error?.message ?? stderr.trim()}\n` +
        "Install specbound in the project's folder, and run init there.",
    );
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
