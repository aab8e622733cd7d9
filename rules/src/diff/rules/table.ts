import { SCHEMA_CHANGES, type SchemaChangeRule, type Sender } from "../schema/index.js";
import { MESSAGE_CHANGES } from "./message-rules.js";
import { OPERATION_RULES, type PlainRuleId, POLICY_RULES, SDK_RULES } from "./operation-rules.js";
import type { DiffRule } from "./rule.js";

export type RuleId = PlainRuleId | `${"request" | "response" | "sdk"}-${string}`;

/** `request-` rules are about what clients send, and `response-` rules about what they receive. */
export function ruleFor(kind: string, sentBy: Sender): RuleId {
  if (kind.startsWith("sdk-")) return `sdk-${kind.slice("sdk-".length)}`;
  return sentBy === "client" ? `request-${kind}` : `response-${kind.replace("parameter", "header")}`;
}

function bySender(kinds: Readonly<Record<string, SchemaChangeRule>>): [RuleId, DiffRule][] {
  return Object.entries(kinds).flatMap(([kind, { description, severity: severities, alternative }]) =>
    (["client", "server"] as const).flatMap((sender): [RuleId, DiffRule][] => {
      const severity = severities[sender];
      if (!severity) return [];
      return [
        [ruleFor(kind, sender), { severity, description, ...(severity !== "info" && { alternative }) }],
      ];
    }),
  );
}

/** Every rule of the diff, by its stable id. */
export const DIFF_RULES: ReadonlyMap<string, DiffRule> = new Map([
  ...Object.entries(OPERATION_RULES),
  ...bySender(MESSAGE_CHANGES),
  ...bySender(SCHEMA_CHANGES),
  ...Object.entries(POLICY_RULES),
  ...Object.entries(SDK_RULES),
]);
