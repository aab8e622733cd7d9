import { packageFile } from "@specbound/contract";
import ts from "typescript";
import { expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };

// Each name here is promised for good. Add to a list deliberately, and never take from one.

function exportsOf(path: string) {
  const source = ts.createSourceFile(path, ts.sys.readFile(packageFile(path)), ts.ScriptTarget.Latest);
  // Anything but a list of names, such as `export *`, shows up as its own text.
  const names = source.statements.flatMap(
    (statement) =>
      statement.exportClause?.elements?.map(({ name }) => name.text) ?? statement.getText(source),
  );
  return names.sort();
}

it("pins the package's entry points", () => {
  // ./dist/rules.js is there for Spectral's loader alone: see scripts/spectral-entry.js.
  expect(Object.keys(manifest.exports)).toEqual(["./server", "./rules", "./dist/rules.js", "./package.json"]);
});

it("pins specbound/server", () => {
  expect(exportsOf("server/src/index.ts")).toEqual([
    "Actor",
    "AdapterFor",
    "Api",
    "ApiError",
    "ApiOptions",
    "Authenticator",
    "Call",
    "CreatedKey",
    "CreatedWebhookEndpoint",
    "Credential",
    "DataLayer",
    "Environment",
    "ErrorBody",
    "FetchContext",
    "Handler",
    "HandlerContext",
    "HandlersFor",
    "ImportedKey",
    "Key",
    "ManagementUser",
    "Migrations",
    "NewKey",
    "NewWebhookEndpoint",
    "Operation",
    "Policy",
    "ResolveLimits",
    "ServerEvent",
    "Spec",
    "Untyped",
    "ValidationIssue",
    "Version",
    "VersionsOf",
    "WebhookAttempt",
    "WebhookDelivery",
    "WebhookEndpoint",
    "asTenant",
    "createApi",
    "createInternalToken",
    "createManagement",
    "createProxy",
    "fromDrizzle",
    "fromPg",
    "fromPrisma",
    "isolateTenants",
    "listen",
  ]);
});

it("pins specbound/rules", () => {
  expect(exportsOf("rules/src/index.ts")).toEqual([
    "Change",
    "CheckVersionsOptions",
    "DIFF_RULES",
    "DiffConfig",
    "DiffOptions",
    "DiffReport",
    "LoadOptions",
    "LoadedSpec",
    "VersionProblem",
    "checkVersions",
    "default",
    "diffSpecs",
    "loadDiffConfig",
    "loadSpec",
  ]);
});
