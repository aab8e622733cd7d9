import type { LoadedSpec, SourceLocation } from "@specbound/contract/load";
import spectral, { type ISpectralDiagnostic } from "@stoplight/spectral-core";
import { Resolver } from "@stoplight/spectral-ref-resolver";
import type { DiffReport } from "../diff/index.js";
import { loadRuleset } from "./project-ruleset.js";
import { LINT_RULES } from "./rules.js";
import type { Preloaded } from "./ruleset.js";

export interface LintFinding {
  readonly rule: string;
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
  readonly location: SourceLocation;
}

export interface LintOptions {
  readonly cwd: string;
  /** The project's Spectral ruleset. Default: the one in `cwd`, if there is one. */
  readonly ruleset?: string;
  /** The diff from a base to this spec, whose breaks become errors. */
  readonly diff?: DiffReport;
}

/** Runs Spectral on a spec's bundle. The findings are in the order of their files and lines, each once. */
export async function lintSpec(
  spec: LoadedSpec,
  { cwd, ruleset: file, diff }: LintOptions,
): Promise<LintFinding[]> {
  const more = diff ? [(await import("./breaking-changes.js")).breakingChanges(diff)] : [];
  const ruleset = await loadRuleset(cwd, file, more);
  const document = new Bundle(spec);
  const ours = new Set([
    "unreadable-spec",
    ...Object.keys(LINT_RULES),
    ...(diff?.changes ?? []).map(({ rule }) => rule),
  ]);
  const rules = Object.values(ruleset.fromSource(document.source).rules);
  // Expanding every `$ref` is most of what makes Spectral slow, and only other rules than ours need it.
  const expands = rules.some(({ name, enabled, resolved }) => enabled && resolved && !ours.has(name));
  const linter = new spectral.Spectral({ resolver: expands ? new Resolver() : new NoResolver() });
  linter.setRuleset(ruleset);
  const results = await linter.run(document, { ignoreUnknownFormat: true });

  const findings = [
    // The loader has checked the references; what Spectral still takes for one is data in an example.
    ...results.filter(({ code }) => code !== "invalid-ref").map((result) => findingOf(result, spec)),
    ...(diff?.staleWaivers ?? []).map(
      ({ message, location }): LintFinding => ({
        rule: "stale-waiver",
        severity: "warning",
        message,
        location,
      }),
    ),
  ];
  // An alias, or a file that two paths share, stands in the bundle more than once.
  return [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()].sort(byPlace);
}

function findingOf({ code, severity, message, path }: ISpectralDiagnostic, spec: LoadedSpec): LintFinding {
  const levels = ["error", "warning"] as const;
  return {
    rule: String(code),
    severity: levels.at(severity) ?? "info",
    message,
    location: spec.locate(path),
  };
}

function byPlace({ location: one }: LintFinding, { location: other }: LintFinding): number {
  if (one.file !== other.file) return one.file < other.file ? -1 : 1;
  return one.line - other.line || one.column - other.column;
}

/** The bundle as a Spectral document. Its positions come from the spec afterwards. */
class Bundle extends spectral.Document implements Preloaded {
  constructor(readonly loadedSpec: LoadedSpec) {
    const parser = {
      parse: () => ({ data: loadedSpec.contract.document, diagnostics: [], ast: {}, lineMap: [] }),
      getLocationForJsonPath: () => undefined,
      trapAccess: <T>(value: T): T => value,
    };
    super("", parser, loadedSpec.files[0] ?? loadedSpec.locate([]).file);
  }
}

class NoResolver extends Resolver {
  override async resolve(document: unknown): ReturnType<Resolver["resolve"]> {
    return { ...(await super.resolve({})), result: document };
  }
}
