import type { IFunctionResult, RuleDefinition, RulesetFunctionContext } from "@stoplight/spectral-core";
import type { Fault } from "./subject.js";

/** A Spectral rule that looks at the document once, as a whole. */
export function spectralRule(
  severity: "error" | "warn",
  description: string,
  find: (context: RulesetFunctionContext) => Promise<readonly Fault[]>,
): RuleDefinition {
  return {
    description,
    severity,
    message: "{{error}}",
    given: "$",
    // biome-ignore lint/suspicious/noThenProperty: Spectral's name for what a rule does
    then: { function: async (_document, _options, context) => (await find(context)).map(toResult) },
  };
}

// Spectral unescapes each key of a path, and evaluates `{{…}}` in a message, which here may quote the spec.
function toResult({ at, message }: Fault): IFunctionResult {
  return {
    path: at.map((key) => (typeof key === "string" ? key.replaceAll("~", "~0") : key)),
    message: message.replace(/\{(?=\{)/g, "{ "),
  };
}
