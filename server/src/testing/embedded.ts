import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "@specbound/contract";
import manifest from "../../../package.json" with { type: "json" };

// Setting up an empty PGlite database takes several times as long as opening one, so it is done once and copied.
const TEMPLATE = packageFile(
  `.cache/pglite-${manifest.dependencies["@electric-sql/pglite"].replace(/[^\d.]/g, "")}`,
);

/** Puts an empty embedded database, not yet migrated, into `dataDir`. */
export async function prepareEmbedded(dataDir: string) {
  if (!existsSync(TEMPLATE)) {
    const { PGlite } = await import("@electric-sql/pglite");
    const draft = `${TEMPLATE}-${process.pid}`;
    mkdirSync(draft, { recursive: true });
    await (await PGlite.create(draft)).close();
    if (existsSync(TEMPLATE)) rmSync(draft, { recursive: true });
    else renameSync(draft, TEMPLATE);
  }
  cpSync(TEMPLATE, join(dataDir, "data"), { recursive: true });
  return dataDir;
}

/** The embedded counterpart of `createServices`. */
export async function createEmbedded() {
  const dataDir = await prepareEmbedded(mkdtempSync(join(tmpdir(), "specbound-")));
  return { options: { dataDir }, remove: () => rmSync(dataDir, { recursive: true }) };
}
