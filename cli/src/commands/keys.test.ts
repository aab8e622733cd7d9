import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { prepareEmbedded } from "../../../server/src/testing/embedded.js";
import { createServices, hasServers } from "../../../server/src/testing/services.js";
import { echoing, keyedSpec, startApi } from "../../../server/src/testing/test-api.js";
import { folderWith, runCli, writeFiles } from "../testing/run-cli.js";

const { spec, handlers } = echoing(keyedSpec({ "GET /me": { "x-scopes": ["orders:read"] } }));

describe("specbound keys, while a server holds the embedded database", () => {
  const cwd = mkdtempSync(join(tmpdir(), "specbound-"));
  let server;
  beforeAll(async () => {
    writeFiles(cwd, { "spec/openapi.yaml": spec });
    server = await startApi({ spec, handlers, dataDir: await prepareEmbedded(join(cwd, ".specbound")) });
  });
  afterAll(async () => {
    await server.close();
    rmSync(cwd, { recursive: true });
  });
  const keys = (...args) => runCli(["keys", ...args], cwd);
  const json = async (...args) => JSON.parse((await keys(...args, "--format", "json")).stdout);
  const codeFor = async (key) => (await server.call("/me", { key })).body.code;

  it("creates, lists, rotates and revokes keys that the server honours", async () => {
    const { stdout } = await keys(
      "create",
      "--tenant",
      "acme",
      "--name",
      "ci",
      "--scopes",
      "orders:read",
      "--expires",
      "90d",
    );
    const [id] = /key_\w+/.exec(stdout);
    const [secret] = /test_sk_live_\w+/.exec(stdout);
    expect((await server.call("/me", { key: secret })).body).toMatchObject({ tenant: "acme", keyId: id });

    const listed = (await keys("list", "--tenant", "acme")).stdout;
    expect(listed).toMatch(new RegExp(`${id} +acme +ci .* active`));
    expect(listed).not.toContain(secret);

    const rotated = await json("rotate", id, "--grace", "1h");
    expect([await codeFor(secret), await codeFor(rotated.secret)]).toEqual([undefined, undefined]);
    expect((await json("revoke", id)).status).toBe("revoked");
    await vi.waitFor(async () => expect(await codeFor(secret)).toBe("API_KEY_REVOKED"), { timeout: 5000 });
  });

  it.each([
    [["create", "--tenant", "a", "--name", "b", "--scopes", "order:read"], 'Did you mean "orders:read"?'],
    [["create", "--tenant", "a", "--name", "b", "--expires", "01/02/2031"], "--expires takes"],
    [["create", "--tenant", "a", "--name", "b", "--kind", "signing"], "encryptionKey"],
    [["create", "--tenant", "a", "--name", "b", "--format", "xml"], "--format takes"],
    [["create", "--name", "b"], "needs --tenant"],
    [["revoke", "key_nope"], 'no key with the id "key_nope"'],
    [["revok"], 'Did you mean "revoke"?'],
  ])("refuses %j and makes no key", async (args, message) => {
    expect(await keys(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(await server.api.keys.list({ tenant: "a" })).toEqual([]);
  });

  it("runs the application's migrations once, and none of them if one fails", async () => {
    const table = (name) =>
      `${name}: { up: (db: any) => db.schema.createTable("${name}").addColumn("id", "text").execute() }`;
    writeFiles(cwd, {
      "package.json": { type: "module" },
      "bad.ts": `export const migrations = { ${table("a")}, b: { up: async () => { throw new Error("typo"); } } };`,
      "good.ts": `export const migrations = { ${table("a")} };`,
    });
    const migrate = (file) => runCli(["migrate", "--migrations", file], cwd);
    expect(await migrate("bad.ts")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('"b" failed and changed nothing: typo'),
    });
    expect((await migrate("good.ts")).stdout).toBe("Applied a.\n");
    expect((await migrate("good.ts")).stdout).toBe("The database is up to date.\n");
  });

  it("refuses a second server on the folder, and says what to do", async () => {
    await expect(startApi({ spec, handlers, dataDir: join(cwd, ".specbound") })).rejects.toThrow(
      /is in use\. Stop the other server/,
    );
  });
});

it("makes no database when asked for keys in the wrong folder", async () => {
  const cwd = folderWith();
  expect(await runCli(["keys", "list"], cwd)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no database in .specbound"),
  });
  expect(readdirSync(cwd)).toEqual([]);
});

it.runIf(hasServers)("migrates PostgreSQL, and keeps the password out of a failure", async () => {
  const { options, remove } = await createServices();
  onTestFinished(remove);
  const migrate = (url) => runCli(["migrate", "--format", "json"], folderWith(), { DATABASE_URL: url });
  expect(JSON.parse((await migrate(options.databaseUrl)).stdout).applied).toContain("001-policies");
  const missing = Object.assign(new URL(`${options.databaseUrl}_missing`), {
    password: new URL(options.databaseUrl).password || "hunter2",
  });
  const { code, stderr } = await migrate(missing.href);
  expect([code, stderr]).toEqual([2, expect.stringContaining("does not exist")]);
  expect(stderr).not.toContain(`:${missing.password}@`);
});
