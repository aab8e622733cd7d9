import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { serveVersions } from "../../../server/src/features/management/testing/version-history.js";
import { shopAt, v2 } from "../../../server/src/features/webhooks/testing/shop-versions.js";
import { folderWith, runCli } from "../testing/run-cli.js";

const dataDir = mkdtempSync(join(tmpdir(), "specbound-"));
afterAll(() => rmSync(dataDir, { recursive: true, force: true }));
const now = Date.now();
const { server, tenantWithHistory } = serveVersions({ dataDir, now: () => now });
const usage = (...args) =>
  runCli(["usage", "--data-dir", dataDir, ...args], undefined, {
    DATABASE_URL: server.storeOptions?.databaseUrl ?? "",
  });
const exported = async (...args) => JSON.parse((await usage(...args)).stdout);

let keys;
beforeAll(async () => {
  ({ keys } = await tenantWithHistory("acme"));
});

/** How many requests `diff --usage` holds against the removal of an operation from this version. */
async function hit(version, file) {
  const revision = shopAt(version);
  delete revision.paths["/plain"];
  const folder = folderWith({ "base.json": shopAt(version), "new.json": revision, "usage.json": file });
  const { stdout } = await runCli(
    ["diff", "base.json", "new.json", "--usage", "usage.json", "--format", "json"],
    folder,
  );
  return JSON.parse(stdout).changes[0].tenants[0]?.requests;
}

it("lists the keys that are left on a version, under all of its names, with their last call", async () => {
  const lastHour = new Date(now).toISOString().replace(/:.*/, ":00:00.000Z");
  const caller = { tenant: "acme", environment: "live", clientId: null, lastHour };
  expect((await exported("--version", "1.1.0")).callers).toEqual([
    { ...caller, version: "1.1.0", keyId: keys.old.id, requests: 4 },
  ]);
  expect((await exported("--version", "2.0.0")).callers).toEqual([
    { ...caller, version: "2.0.0", keyId: keys.new.id, requests: 1 },
  ]);
  const all = await exported();
  expect(all.usage.map(({ version }) => version)).toEqual([undefined, "1.0.0", "1.1.0", "2.0.0", "3.0.0"]);
  expect(all.callers).toHaveLength(5);
  expect((await usage("--version", "v2")).stderr).toContain("These were called: 1.0.0, 1.1.0, 2.0.0, 3.0.0.");
});

it("lets diff count only the callers of its base", async () => {
  const file = await exported();
  expect([await hit("1.1.0", file), await hit("3.1.0", file)]).toEqual([4, 2]);
});

it("counts calls without a version for the one that is left once the older ones have gone", async () => {
  const [early, ...rest] = (await exported()).usage;
  const today = { ...early, day: rest.at(-1).day, requests: 10 };
  expect(await hit("2.0.0", { usage: [early, rest[0], today] })).toBe(10);
});

describe("with two versions of one major number", () => {
  const dataDir = mkdtempSync(join(tmpdir(), "specbound-"));
  afterAll(() => rmSync(dataDir, { recursive: true, force: true }));
  const versions = [{ spec: shopAt("1.0.0") }, { spec: shopAt("1.1.0") }, v2];
  const { server, tenantWithHistory } = serveVersions({ dataDir, versions });

  it("keeps their callers apart while both are served", async () => {
    const { keys } = await tenantWithHistory("acme");
    const callersOf = async (version) => {
      const env = { DATABASE_URL: server.storeOptions?.databaseUrl ?? "" };
      const { stdout } = await runCli(["usage", "--data-dir", dataDir, "--version", version], undefined, env);
      return JSON.parse(stdout).callers.map(({ keyId }) => keyId);
    };
    expect([await callersOf("1.0.0"), await callersOf("1.1.0")]).toEqual([[keys.old.id], []]);
  });
});
