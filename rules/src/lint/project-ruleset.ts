import * as fs from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { asObject, didYouMean, InputError, packageFile } from "@specbound/contract";
import spectral, { type Ruleset, type RulesetDefinition } from "@stoplight/spectral-core";
import { ruleset as ours } from "./ruleset.js";

/**
 * Our rules under the project's Spectral ruleset: `file`, or the one in `cwd` that Spectral would take. Ours
 * apply even if that ruleset does not extend them, so that an older one cannot switch the policy checks off unasked.
 */
export async function loadRuleset(
  cwd: string,
  file?: string,
  more: RulesetDefinition[] = [],
): Promise<Ruleset> {
  const name = file ?? fs.readdirSync(cwd).sort().find(spectral.Ruleset.isDefaultRulesetFile);
  if (name === undefined) return new spectral.Ruleset({ extends: [ours, ...more] });
  const source = resolve(cwd, name);
  if (!fs.existsSync(source)) throw new InputError(`${name} does not exist.`);
  try {
    const theirs = asObject(await readDefinition(source));
    const bases = [ours, ...[theirs.extends ?? []].flat(), ...more];
    return new spectral.Ruleset({ ...theirs, extends: bases }, { source, severity: "recommended" });
  } catch (error) {
    throw new InputError(`${relative(cwd, source)}: ${describe(error)}`);
  }
}

async function readDefinition(file: string): Promise<unknown> {
  if (/\.[cm]?js$/.test(file)) return (await import(pathToFileURL(file).href)).default;
  // Spectral's own way: it turns YAML into a module that imports the rulesets and functions that it names.
  const { migrateRuleset } = await import("@stoplight/spectral-ruleset-migrator");
  const code = await migrateRuleset(file, { format: "commonjs", fs });
  const module = { exports: {} };
  compileFunction(code, ["module", "require"])(module, (id: string): unknown => {
    if (isOurs(id)) return ours;
    return createRequire(id.startsWith("@stoplight/") ? import.meta.url : file)(id);
  });
  return module.exports;
}

// Where specbound is not installed in the project, the name arrives unresolved.
function isOurs(id: string): boolean {
  const path = resolve(id);
  return path === packageFile("scripts/spectral-entry.js") || path.endsWith(join("/specbound", "rules"));
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if ("errors" in error && Array.isArray(error.errors)) return error.errors.map(describe).join("; ");
  const unknown = /non-existing rule: "(.*)"/.exec(error.message)?.[1];
  if (unknown === undefined) return error.message.split("\n")[0] ?? "";
  return `unknown rule "${unknown}".${didYouMean(unknown, Object.keys(ours.rules))}`;
}
