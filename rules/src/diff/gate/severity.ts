import type { Difference } from "../difference.js";
import type { Severity } from "../rules/rule.js";
import { DIFF_RULES } from "../rules/table.js";
import type { DiffConfig } from "./config.js";

/** What a difference costs under a project's settings, before anything accepts it. */
export function severityOf({ rule, isNewTag, severity }: Difference, config: DiffConfig): Severity | "off" {
  const milder = config.openUnions && isNewTag ? "warning" : severity;
  return config.severities.get(rule) ?? milder ?? DIFF_RULES.get(rule)?.severity ?? "breaking";
}
