import type { RuleDefinition, RulesetDefinition } from "@stoplight/spectral-core";
import { DIFF_RULES, type DiffReport, type Finding, groupChanges, WHOLE_API } from "../diff/index.js";
import { spectralRule } from "./spectral-rule.js";

const SHOWN_OPERATIONS = 3;

/** A diff's breaks and warnings as Spectral rules, under the ids that its waivers and severities use. */
export function breakingChanges({ changes }: DiffReport): RulesetDefinition {
  const findings = groupChanges(changes.filter(({ severity }) => severity !== "info"));
  const severities = new Map(findings.map(({ rule, severity }) => [rule, severity]));
  const rules = [...severities].map(([id, severity]): [string, RuleDefinition] => [
    id,
    spectralRule(severity === "breaking" ? "error" : "warn", DIFF_RULES.get(id)?.description ?? id, () =>
      findings
        .filter(({ rule }) => rule === id)
        .map((finding) => ({ at: finding.at, message: describe(finding) })),
    ),
  ]);
  return { rules: Object.fromEntries(rules) };
}

function describe({ operations, message, alternative }: Finding): string {
  const named = operations.filter((operation) => operation !== WHOLE_API);
  const more = named.length > SHOWN_OPERATIONS ? ` and ${named.length - SHOWN_OPERATIONS} more` : "";
  const where = named.length === 0 ? "" : `${named.slice(0, SHOWN_OPERATIONS).join(", ")}${more}: `;
  return `${where}${message}${alternative ? ` ${alternative}` : ""}`;
}
