import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "@specbound/contract";
import {
  frozenFolder,
  frozenFrom,
  frozenMark,
  type LoadedSpec,
  type LoadOptions,
  loadFrozen,
  loadSpec,
} from "@specbound/contract/load";
import { parse, stringify } from "yaml";
import { type ExitCode, parseArguments, type Terminal } from "../command.js";
import { writeAll } from "../generate/output.js";
import { OVERLAY_OPTION, overlaysOf } from "../overlay/overlays.js";
import { printable } from "../printable.js";
import { startUpProblems } from "../start-up-problems.js";

export const help = `Usage: specbound freeze [SPEC] [--from GIT-REF|FILE] [--force]

Keeps SPEC (default: spec/openapi.yaml) as a released version: one file in versions/ beside it. Once you raise
info.version, generate types the adapters that keep the frozen version served.

  --from GIT-REF|FILE  freeze the spec as it was there, if you have edited it already
  --force              replace a frozen contract that has the same info.version
  --overlay FILE       apply an OpenAPI Overlay first; a git ref has its own version of it
  --allow-remote       fetch $refs to http and https URLs`;

export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, ["[SPEC]"], {
    from: { type: "string" },
    force: { type: "boolean" },
    ...OVERLAY_OPTION,
    "allow-remote": { type: "boolean" },
  });
  const { cwd, warn } = terminal;
  const [name = "spec/openapi.yaml"] = positionals;
  const specPath = resolve(cwd, name);
  if (!existsSync(specPath))
    throw new InputError(`there is no ${name}. Name the spec: specbound freeze SPEC`);
  if (await frozenFrom(specPath)) throw new InputError(`${name} is a frozen contract. Name today's spec.`);
  const overlays = overlaysOf(values.overlay, terminal);
  const options = { cwd, overlays, allowRemote: values["allow-remote"] };
  const spec = await load(name, values.from, { ...options, warn });
  const problems = startUpProblems(spec);
  if (problems) throw new InputError(`no server would start on this contract:\n${problems}`);

  const { version, document } = spec.contract;
  if (!/^[!-~]([ -~]*[!-~])?$/.test(version)) {
    throw new InputError("clients send info.version in a header, so it must be plain ASCII, such as 1.0.0.");
  }
  const earlier = (await loadFrozen(specPath, terminal)).find(({ contract }) => contract.version === version);
  const path = earlier?.files[0] ?? join(frozenFolder(specPath), `${fileNameOf(version)}.yaml`);
  const file = printable(relative(cwd, path).replaceAll("\\", "/"));
  if (earlier && isDeepStrictEqual(earlier.contract.document, document)) {
    terminal.print(`${version} is frozen already, in ${file}.`);
    return 0;
  }
  if (earlier && !values.force) {
    throw new InputError(
      `${file} holds another contract as ${version}. Raise info.version for a new version, or replace it with --force.`,
    );
  }
  if (!earlier && existsSync(path))
    throw new InputError(
      `${file} is not this spec's version ${version}, and would be overwritten. Rename it.`,
    );

  writeAll([{ path, text: `${frozenMark(specPath)}\n${asYaml(spec)}` }], cwd);
  // Today's spec may be half edited, which does not keep the released one from being frozen.
  const today = values.from === undefined ? spec : await loadSpec(name, options).catch(() => spec);
  const next =
    today.contract.version === version
      ? `Once ${name} has a new info.version, generate says`
      : "Then run generate, which says";
  terminal.print(`wrote ${file}\nCommit it. ${next} which adapters ${version} needs.`);
  return 0;
}

async function load(name: string, from: string | undefined, options: LoadOptions): Promise<LoadedSpec> {
  if (from === undefined) return loadSpec(name, options);
  const { loadBase } = await import("@specbound/rules/diff");
  const spec = await loadBase(from, name, options);
  if (!spec) throw new InputError(`${name} is not in ${from}.`);
  return spec;
}

/** A name that stays in its folder, and that every file system and import path takes. */
function fileNameOf(version: string): string {
  return version
    .slice(0, 100)
    .replace(/^[.-]|\.$|[^\w.+-]/g, "_")
    .replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, "_");
}

function asYaml({ contract, toJson }: LoadedSpec): string {
  const exact: unknown = parse(toJson(contract.document), { intAsBigInt: true });
  // Quotes what a reader of YAML 1.1 would take for a date or a boolean.
  return stringify(exact, { compat: "yaml-1.1", lineWidth: 0 });
}
