import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { diffSpecs, loadSpec } from "specbound/rules";
import { expect, it } from "vitest";
import { commit, repositoryWith } from "../diff/testing/repository.js";
import { folderWith, runCli, writeFiles } from "../testing/run-cli.js";
import { notes } from "../testing/versioned-spec.js";

const SPEC = "spec/openapi.yaml";
const FROZEN = "spec/versions/1.0.0.yaml";
const V2 = { version: "2.0.0", field: "content" };
const ending = (sunset) => ({ settings: { deprecated: true, sunset } });

async function freeze(root, options) {
  writeFiles(root, notes(options));
  expect((await runCli(["freeze", "--force"], root)).code).toBe(0);
}

/** A repository whose last commit serves 1.0.0, frozen, beside `today`. */
async function servingBoth(frozen = {}, today = V2) {
  const root = repositoryWith();
  await freeze(root, frozen);
  commit(root, notes(today));
  return root;
}

/** Writes today's spec, from options or files, and gives the exit code, the rules that break or warn, and the ways that accept. */
async function gate(root, today, base = "main") {
  writeFiles(root, today[SPEC] ? today : notes(today));
  const { code, stdout, stderr } = await runCli(["diff", base, SPEC, "--format", "json"], root);
  expect(stderr).toBe("");
  const marks = JSON.parse(stdout).changes.flatMap(
    ({ rule, severity, accepted }) =>
      accepted?.by ?? { breaking: `!${rule}`, warning: `?${rule}` }[severity] ?? [],
  );
  return [code, ...new Set(marks)];
}

it("accepts a break whose base is frozen and served, at any URL and under any kind of version", async () => {
  const root = repositoryWith(notes());
  await freeze(root, {});
  for (const edit of [{}, { url: "/v2" }, { version: "1.1.0" }, { version: "2027-01-01", hasPing: false }])
    expect(await gate(root, { ...V2, ...edit })).toEqual([0, "frozen"]);
  expect((await runCli(["lint", SPEC, "--base", "main"], root)).stdout).not.toContain("property");
  commit(root, {});
  expect((await runCli(["diff", "main~1", `main:${SPEC}`], root)).stdout).toContain("1.0.0 is frozen");
});

it("compares files by the frozen contracts beside each", async () => {
  const root = await servingBoth();
  const copy = folderWith({ "old.yaml": notes()[SPEC], "new.yaml": notes(V2)[SPEC] });
  expect(await gate(root, V2, join(copy, "old.yaml"))).toEqual([0, "frozen"]);
  expect(await gate(root, V2, join(copy, "new.yaml"))).toEqual([0]);
  cpSync(join(root, "spec"), copy, { recursive: true });
  rmSync(join(root, FROZEN));
  expect(await gate(root, V2, join(copy, "openapi.yaml"))).toEqual([1, "!version-removed"]);
});

it("shows freezing as the first way through, in every format", async () => {
  const root = repositoryWith(notes());
  writeFiles(root, notes({ field: "content" }));
  const summary = join(folderWith(), "summary.md");
  const outputs = [(await runCli(["lint", SPEC, "--base", "main"], root)).stdout];
  for (const format of ["text", "json", "github"])
    outputs.push(
      (await runCli(["diff", "main", SPEC, "--format", format], root, { GITHUB_STEP_SUMMARY: summary }))
        .stdout,
    );
  for (const text of [...outputs, readFileSync(summary, "utf8")])
    expect(text).toMatch(/specbound freeze --from.*raise the major/);
});

it("does not count a frozen contract that still has today's info.version", async () => {
  const root = repositoryWith(notes());
  await freeze(root, {});
  expect((await gate(root, { field: "content" }))[0]).toBe(1);
  expect((await runCli(["diff", "main", SPEC], root)).stdout).toContain("it is frozen, so give");
});

it("lets no frozen copy that differs from the base launder a break", async () => {
  const root = repositoryWith(notes());
  await freeze(root, { hasPing: false });
  expect(await gate(root, { ...V2, hasPing: false })).toEqual([1, "!operation-removed", "frozen"]);
  await freeze(root, ending("2020-01-01"));
  expect(await gate(root, V2)).toEqual([1, "!sunset-too-soon", "major-version", "?version-not-frozen"]);
});

it("does not count a frozen contract that is past its sunset", async () => {
  const root = repositoryWith(notes(ending("2020-01-01")));
  await freeze(root, ending("2020-01-01"));
  expect((await gate(root, { ...V2, version: "1.1.0" }))[0]).toBe(1);
});

it.each([
  [{ scopes: ["admin"] }, "!scope-added"],
  [{ limit: 5 }, "!rate-limit-tightened"],
  [{ hasEvent: false }, "!webhook-removed"],
])("keeps %j a break, which reaches the frozen version too", async (edit, mark) => {
  const root = repositoryWith(notes());
  await freeze(root, {});
  expect(await gate(root, { ...V2, ...edit })).toEqual([1, mark, "frozen"]);
});

it("compares an edit to a frozen contract, which no major version accepts", async () => {
  const root = await servingBoth({}, { ...V2, url: "/v2" });
  await freeze(root, { hasPing: false });
  const today = { ...V2, version: "3.0.0", url: "/v2" };
  expect(await gate(root, today)).toEqual([1, "!operation-removed"]);
  const linted = await runCli(["lint", SPEC, "--base", "main"], root);
  expect(linted).toMatchObject({ code: 1, stdout: expect.stringContaining(`It was at main:${FROZEN}:`) });
  await freeze(root, ending("2999-01-01"));
  expect(await gate(root, today)).toEqual([0]);
});

it.each([
  [{}, [1, "!version-removed"]],
  [ending("2999-01-01"), [1, "!version-removed"]],
  [ending("2020-01-01"), [0, "sunset"]],
])("judges the removal of a frozen version by its sunset: %j", async (frozen, verdict) => {
  const root = await servingBoth(frozen);
  rmSync(join(root, FROZEN));
  expect(await gate(root, V2)).toEqual(verdict);
});

it("names the callers of a frozen version when that is removed", async () => {
  const root = await servingBoth();
  const row = {
    day: new Date().toISOString().slice(0, 10),
    environment: "live",
    operation: "GET /ping",
    requests: 1,
  };
  const usage = [
    { ...row, tenant: "late", version: "1.0.0" },
    { ...row, tenant: "prompt", version: "2.0.0" },
  ];
  writeFiles(root, { "usage.json": { usage } });
  rmSync(join(root, FROZEN));
  expect((await runCli(["diff", "main", SPEC, "--usage", "usage.json"], root)).stdout).toContain(
    "by late (1 request).",
  );
});

it.each([
  [{ field: "words" }, ["prompt"]],
  [{ scopes: ["admin"] }, ["late", "prompt"]],
  [{ limit: 5 }, ["late", "prompt"]],
])("names an older version's callers only for a break that reaches them: %j", async (edit, tenants) => {
  const today = { ...V2, version: "1.1.0" };
  const root = await servingBoth({}, today);
  const row = { day: new Date().toISOString().slice(0, 10), environment: "live", operation: "POST /notes" };
  const usage = [
    { ...row, tenant: "late", version: "1.0.0", requests: 2 },
    { ...row, tenant: "prompt", version: "1.1.0", requests: 1 },
  ];
  writeFiles(root, { ...notes({ ...today, ...edit }), "usage.json": { usage } });
  const { stdout } = await runCli(["diff", "main", SPEC, "--usage", "usage.json", "--format", "json"], root);
  const change = JSON.parse(stdout).changes.find(({ operation }) => operation === row.operation);
  expect(change.tenants.map(({ tenant }) => tenant)).toEqual(tenants);
});

it("warns of a new major version at the same URL with nothing frozen", async () => {
  const root = repositoryWith(notes());
  expect(await gate(root, V2)).toEqual([0, "major-version", "?version-not-frozen"]);
  expect(await gate(root, { ...V2, url: "/v2" })).toEqual([0, "major-version"]);
  expect(await gate(root, { version: "2.0.0" })).toEqual([0]);
});

it("fails an info.version that leaves the header of deployed SDKs unanswered", async () => {
  const root = await servingBoth({}, { ...V2, version: "2.1.0" });
  expect(await gate(root, { ...V2, version: "2.2.0" })).toEqual([0]);
  for (const version of ["2.0.9", "3.0.0", "2027-01-01"])
    expect(await gate(root, { ...V2, version })).toEqual([1, "!version-unserved"]);
  await freeze(root, { ...V2, version: "2.1.0" });
  expect(await gate(root, { ...V2, version: "3.0.0" })).toEqual([0]);
});

it("fails an older version that would take over the clients which send no header", async () => {
  const root = repositoryWith(notes(V2));
  await freeze(root, {});
  expect(await gate(root, V2)).toContain("!request-property-became-required");
});

it("fails an older version that would take over a frozen version's clients", async () => {
  const root = await servingBoth();
  await freeze(root, { version: "0.9.0" });
  expect(await gate(root, V2)).toEqual([0]);
  await freeze(root, { version: "0.9.0", hasPing: false });
  expect(await gate(root, V2)).toEqual([1, "!operation-removed"]);
});

it("lets a frozen contract go when a later one of its major version keeps its promises", async () => {
  const root = await servingBoth();
  rmSync(join(root, FROZEN));
  await freeze(root, { version: "1.1.0" });
  expect(await gate(root, V2)).toEqual([0]);
  await freeze(root, { version: "1.1.0", hasPing: false });
  expect(await gate(root, V2)).toEqual([1, "!operation-removed"]);

  const grown = await servingBoth({}, { version: "1.1.0" });
  rmSync(join(grown, FROZEN));
  expect(await gate(grown, { version: "1.1.0" })).toEqual([0]);
});

it("still warns when the new major version that breaks clients is itself frozen", async () => {
  const root = repositoryWith(notes());
  await freeze(root, V2);
  for (const url of ["/v1", "/v3"])
    expect(await gate(root, { ...V2, version: "3.0.0", url })).toContain("?version-not-frozen");
});

it("holds a frozen version's calls against the operation that they come to reach", async () => {
  const back = await servingBoth({}, { ...V2, hasPing: false });
  expect(await gate(back, V2)).toEqual([0]);
  const guarded = notes(V2);
  guarded[SPEC].paths["/ping"].get["x-scopes"] = ["admin"];
  expect(await gate(back, guarded)).toEqual([1, "!scope-added"]);

  const root = repositoryWith(notes());
  await freeze(root, {});
  const moved = notes({ version: "2.0.0" });
  const { paths } = moved[SPEC];
  paths["/memos"] = { post: { ...paths["/notes"].post, "x-scopes": ["admin"] } };
  paths["/notes"].post.operationId = "legacy";
  expect(await gate(root, moved)).toEqual([1, "!scope-added", "frozen"]);
  commit(root, {});
  expect(await gate(root, moved)).toEqual([0]);
});

it("gives a program the verdict of the command", async () => {
  const both = join(await servingBoth({}, { ...V2, version: "1.1.0" }), SPEC);
  const alone = (options) => loadSpec(join(folderWith(notes(options)), SPEC));
  expect(diffSpecs(await alone({}), await loadSpec(both)).breaking).toBe(false);
  expect(diffSpecs(await loadSpec(both), await alone({ ...V2, version: "1.1.0" })).breaking).toBe(true);
});
