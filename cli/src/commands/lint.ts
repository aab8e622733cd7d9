import { type LoadedSpec, type LoadOptions, loadSpec } from "@specbound/contract/load";
import type { DiffReport } from "@specbound/rules/diff";
import { type LintFinding, lintSpec } from "@specbound/rules/lint";
import { choice, type ExitCode, parseArguments, type Terminal } from "../command.js";
import { OVERLAY_OPTION, overlaysOf } from "../overlay/overlays.js";
import { printable } from "../printable.js";

export const help = `Usage: specbound lint SPEC [--base FILE|GIT-REF] [--format text|json|github]

Checks a spec's structure, policies, examples and style. Exits with 1 if there is an error; warnings pass.

  --base FILE|GIT-REF  also report what breaks clients of that version, as \`specbound diff\` does
  --format FORMAT      text (the default), json, or github for annotations in a pull request
  --ruleset FILE       the Spectral ruleset that adds rules or changes severities (default: ./.spectral.yaml)
  --overlay FILE       apply an OpenAPI Overlay first; a git ref has its own version of it
  --allow-remote       fetch $refs to http and https URLs`;

export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, ["SPEC"], {
    base: { type: "string" },
    format: { type: "string" },
    ruleset: { type: "string" },
    ...OVERLAY_OPTION,
    "allow-remote": { type: "boolean" },
  });
  const [path = ""] = positionals;
  const format = choice("format", values.format, ["text", "json", "github"]);
  const unmatched: LintFinding[] = [];
  const overlays = overlaysOf(values.overlay, terminal, (location, message) =>
    unmatched.push({ rule: "overlay-unmatched", severity: "warning", message, location }),
  );
  const options = { cwd: terminal.cwd, allowRemote: values["allow-remote"], overlays, warn: terminal.warn };

  terminal.progress(`Reading ${path}`);
  const spec = await loadSpec(path, options);
  const diff =
    values.base === undefined ? undefined : await compare(values.base, path, spec, options, terminal);
  terminal.progress(`Checking ${spec.contract.operations.length} operations`);
  const findings = [
    ...unmatched,
    ...(await lintSpec(spec, { cwd: terminal.cwd, ruleset: values.ruleset, diff })),
  ];

  const count = (wanted: string): number => findings.filter(({ severity }) => severity === wanted).length;
  const [errors, warnings] = [count("error"), count("warning")];
  if (format === "json") {
    terminal.print(JSON.stringify({ errors, warnings, findings }, null, 2));
  } else {
    const lines = format === "github" ? await annotations(findings, terminal) : findings.map(asText);
    const summary =
      findings.length === 0
        ? "No problems."
        : `${counted(errors, "error")}, ${counted(warnings, "warning")}.`;
    terminal.print([...lines, summary].join("\n"));
  }
  return errors > 0 ? 1 : 0;
}

async function compare(
  base: string,
  path: string,
  spec: LoadedSpec,
  options: LoadOptions,
  terminal: Terminal,
): Promise<DiffReport | undefined> {
  terminal.progress(`Comparing with ${base}`);
  const { diffSpecs, loadBase, loadDiffConfig, withFrozen } = await import("@specbound/rules/diff");
  const before = await loadBase(base, path, options);
  if (before)
    return diffSpecs(before, await withFrozen(spec, options), { config: loadDiffConfig(path, options) });
  terminal.warn(`${path} is new since ${base}, so nothing can break.`);
  return undefined;
}

async function annotations(findings: readonly LintFinding[], terminal: Terminal): Promise<string[]> {
  const { githubAnnotations } = await import("@specbound/rules/diff");
  return githubAnnotations(
    findings.map(({ rule, severity, message, location }) => ({
      level: severity === "info" ? "notice" : severity,
      title: rule,
      message,
      location,
    })),
    terminal,
  );
}

function asText({ rule, severity, message, location }: LintFinding): string {
  return printable(`${location.file}:${location.line}: ${severity}: ${message} [${rule}]`);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
