import type { RuleDefinition, RulesetDefinition } from "@stoplight/spectral-core";
import {
  DIFF_RULES,
  type DiffReport,
  type Finding,
  groupChanges,
  placeName,
  WHOLE_API,
} from "../diff/index.js";
import { spectralRule } from "./spectral-rule.js";

const SHOWN_OPERATIONS = 3;

/** A diff's breaks and warnings as Spectral rules, under the ids that its waivers and severities use. */
export function breakingChanges({ changes }: DiffReport): RulesetDefinition {
  const findings = groupChanges(changes.filter(({ severity }) => severity !== "info"));
  const rules = [...new Set(findings.map(({ rule }) => rule))].map((id): [string, RuleDefinition] => [
    id,
    spectralRule("error", DIFF_RULES.get(id)?.description ?? id, () =>
      findings
        .filter(({ rule }) => rule === id)
        .map((finding) => ({
          at: finding.at,
          message: describe(finding),
          isMild: finding.severity === "warning",
        })),
    ),
  ]);
  return { rules: Object.fromEntries(rules) };
}

function describe({
  operations,
  version,
  message,
  wayThrough,
  alternative,
  location,
  baseLocation,
}: Finding): string {
  const named = operations.filter((operation) => operation !== WHOLE_API);
  const more = named.length > SHOWN_OPERATIONS ? ` and ${named.length - SHOWN_OPERATIONS} more` : "";
  const where = named.length === 0 ? "" : `${named.slice(0, SHOWN_OPERATIONS).join(", ")}${more}: `;
  // Spectral can point only into the spec that it lints.
  const inFrozen = version === undefined ? undefined : `It is at ${placeName(location)}.`;
  const place = baseLocation ? `It was at ${placeName(baseLocation)}.` : inFrozen;
  const instead = alternative && `Instead: ${alternative}`;
  return where + [message, place, instead, wayThrough].filter(Boolean).join(" ");
}
