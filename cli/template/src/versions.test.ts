import assert from "node:assert/strict";
import { test } from "node:test";
import { checkVersions } from "specbound/rules";
import { spec } from "../generated/server.js";
import { versions } from "./versions.js";

test("the adapters keep each older version's contract", async () => {
  const problems = await checkVersions({ spec, versions });

  assert.equal(problems.length, 0, problems.map(({ message }) => message).join("\n\n"));
});
