import { execFileSync } from "node:child_process";
import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "@specbound/contract";
import { report } from "./measure.js";

function megabytes(folder: string): string {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) =>
    lstatSync(join(folder, name)),
  );
  return `${(entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0) / 2 ** 20).toFixed(0)} MB`;
}

/** Packs specbound and installs it into an empty project, from the configured registry. */
export async function run(): Promise<void> {
  const project = mkdtempSync(join(tmpdir(), "specbound-install-"));
  const npm = (...args: string[]): string =>
    execFileSync("npm", [...args, "--silent"], { cwd: project, encoding: "utf8" });
  try {
    writeFileSync(join(project, "package.json"), "{}");
    npm("install", "--omit=dev", "--ignore-scripts", `./${npm("pack", packageFile(".")).trim()}`);
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    report(
      "a production install",
      `${megabytes(join(project, "node_modules"))} in ${Object.keys(packages).length - 1} packages`,
    );
    report("specbound's own files", megabytes(join(project, "node_modules/specbound")));
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}
