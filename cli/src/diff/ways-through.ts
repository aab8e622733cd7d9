import { type Change, CONFIG_FILE } from "@specbound/rules/diff";

/** Each way through that some break has, besides a waiver. */
export function adviceOn(changes: readonly Change[]): string[] {
  return [...new Set(changes.flatMap(({ wayThrough }) => wayThrough ?? []))];
}

/** How to let the breaks through. The waiver is for the first: it names its operations and quotes it, so it fits no other. */
export function waysThrough(changes: readonly Change[]): string[] {
  const breaks = changes.filter(({ severity }) => severity === "breaking");
  const [first] = breaks;
  if (!first) return [];
  // A shared schema has another place, and so another message, in some of the operations that use it.
  const byMessage = new Map<string, Set<string>>();
  for (const { message, operation, edit } of breaks) {
    if (edit.key === first.edit.key)
      byMessage.set(message, (byMessage.get(message) ?? new Set()).add(operation));
  }
  return [
    ...adviceOn(breaks),
    `To let just ${breaks.length > 1 ? "the first" : "this"} break through, waive it in ${CONFIG_FILE}:`,
    // At the margin, or it is no valid YAML when pasted below another setting.
    "waivers:",
    ...[...byMessage].flatMap(([message, operations]) => {
      const quoted = [...operations].map((each) => JSON.stringify(each));
      return [
        `  - rule: ${first.rule}`,
        ...(quoted.length === 1
          ? [`    operation: ${quoted[0]}`]
          : ["    operation:", ...quoted.map((each) => `      - ${each}`)]),
        `    match: ${JSON.stringify(message)}`,
        "    reason: # why clients can take it",
      ];
    }),
  ];
}
