import { relative, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { InputError } from "@specbound/contract";
import { diffSpecs, loadBase, loadDiffConfig, loadRevision } from "@specbound/rules/diff";
import { choice, type ExitCode, parseArguments, type Terminal } from "../command.js";
import { bumpChecker } from "../diff/bump.js";
import { reportToGithub } from "../diff/github.js";
import { formatJson } from "../diff/json.js";
import { formatMarkdown } from "../diff/markdown.js";
import type { Outcome } from "../diff/outcome.js";
import { formatText } from "../diff/text.js";
import { readUsage } from "../diff/usage.js";
import { OVERLAY_OPTION, overlaysOf } from "../overlay/overlays.js";

export const help = `Usage: specbound diff BASE REVISION [options]

Reports what changes for clients of BASE. Each spec is a file or GIT-REF:PATH; a BASE
that is only a git ref stands for REVISION's path at that ref.

  specbound diff origin/main spec/openapi.yaml
  specbound diff v1.4.0:spec/openapi.yaml HEAD:spec/openapi.yaml --format markdown

  --format FORMAT         text (default), json, markdown (a changelog) or github (annotations)
  --config FILE           severities and waivers (default: the nearest specbound.diff.yaml)
  --usage FILE            name the tenants that each break would hit, from \`specbound usage\`
  --check-bump OLD..NEW   for a release: fail only if that step is smaller than the changes need
  --overlay FILE          apply an OpenAPI Overlay to both; a git ref has its own version of it
  --allow-remote          fetch $refs to http and https URLs

Exit code 1: a breaking change that no frozen version, sunset, waiver or new major version accepts.`;

export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, ["BASE", "REVISION"], {
    format: { type: "string" },
    config: { type: "string" },
    usage: { type: "string" },
    "check-bump": { type: "string" },
    ...OVERLAY_OPTION,
    "allow-remote": { type: "boolean" },
  });
  const [baseName = "", revisionName = ""] = positionals;
  const { cwd } = terminal;
  const now = new Date();
  const format = choice("format", values.format, ["text", "json", "markdown", "github"]);
  const checkBump = values["check-bump"] === undefined ? undefined : bumpChecker(values["check-bump"]);
  const usage = values.usage === undefined ? undefined : readUsage(values.usage, cwd, now);

  // On a large spec V8 spends more time inlining the engine's many small functions than one run wins back.
  setFlagsFromString("--no-turbo-inlining");

  const options = {
    cwd,
    allowRemote: values["allow-remote"],
    overlays: overlaysOf(values.overlay, terminal),
    warn: terminal.warn,
  };
  terminal.progress(`Reading ${revisionName}`);
  const revision = await loadRevision(revisionName, options);
  const specPath = revision.files[0] ?? resolve(cwd, revisionName);
  const config = loadDiffConfig(specPath, { cwd, file: values.config });
  terminal.progress(`Reading ${baseName}`);
  const base = await loadBase(baseName, specPath, options);
  if (!base && checkBump) {
    throw new InputError(`${relative(cwd, specPath)} is not in ${baseName}, so the bump cannot be checked.`);
  }

  terminal.progress("Comparing");
  const report = diffSpecs(base ?? revision, revision, { config, now });
  const versions = (base ? [...(base.frozen ?? []), base] : []).map(({ contract }) => contract.version);
  const outcome: Outcome = {
    report,
    base: base?.contract,
    frozen: base?.frozen?.map(({ contract }) => contract),
    revision: revision.contract,
    usage: usage?.(versions),
    release: checkBump?.(report.bump),
  };
  if (format === "github") reportToGithub(outcome, terminal);
  else terminal.print({ text: formatText, json: formatJson, markdown: formatMarkdown }[format](outcome));
  return (outcome.release ? outcome.release.enough : !report.breaking) ? 0 : 1;
}
