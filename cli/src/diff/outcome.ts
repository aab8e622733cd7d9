import { type Contract, lineageOf } from "@specbound/contract";
import { type Change, type DiffReport, type Finding, WHOLE_API } from "@specbound/rules/diff";
import type { BumpVerdict } from "./bump.js";
import { byTenant, type Caller, USAGE_DAYS, type Usage } from "./usage.js";

/** All that a format has to show. */
export interface Outcome {
  readonly report: DiffReport;
  /** Missing for a spec that is new in this branch. */
  readonly base?: Contract;
  /** The base's frozen contracts. */
  readonly frozen?: readonly Contract[];
  readonly revision: Contract;
  /** For each of the base's versions. */
  readonly usage?: ReadonlyMap<string, Usage>;
  readonly release?: BumpVerdict;
}

export type Section = "breaking" | "warning" | "accepted" | "compatible";

export function sectionOf({ severity, accepted }: Change): Section {
  if (accepted) return "accepted";
  return severity === "info" ? "compatible" : severity;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few items, and how many more there are. */
export function shortList(items: readonly string[], most: number): string {
  const rest = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).join(", ") + rest;
}

export function operationsOf({ operations }: Finding): readonly string[] {
  return operations.filter((operation) => operation !== WHOLE_API);
}

/** The contract that the clients whom a change is about were written against. */
export function baseOf({ version }: Change, { base, frozen = [] }: Outcome): Contract | undefined {
  return [base, ...frozen].find((each) => each?.version === version) ?? base;
}

/** Who a break would hit. An accepted one hits them just the same. */
export function callersOf(
  { usage, base, frozen = [] }: Outcome,
  change: Change,
  operations: readonly string[],
): Caller[] | undefined {
  if (!usage || !base || (change.severity !== "breaking" && !change.accepted)) return undefined;
  const own = usage.get(change.version ?? base.version)?.(operations);
  const older = change.reachesFrozen ? frozen.filter(({ version }) => version !== base.version) : [];
  const chain = [...older, base].map((contract) => ({ contract }));
  const theirs = older.flatMap((contract, index) => {
    const reaching = contract.operations.filter((operation) => {
      const { end, isGone } = lineageOf(operation, chain.slice(index));
      return operations.includes(WHOLE_API) || (!isGone && operations.includes(end.operation.label));
    });
    return usage.get(contract.version)?.(reaching.map(({ label }) => label)) ?? [];
  });
  return own && byTenant([...own, ...theirs]);
}

export function describeCallers(callers: readonly Caller[], quote = (name: string): string => name): string {
  if (callers.length === 0) return `No tenant called in the last ${USAGE_DAYS} days.`;
  const names = callers.map(({ tenant, requests }) => `${quote(tenant)} (${counted(requests, "request")})`);
  return `Called in the last ${USAGE_DAYS} days by ${shortList(names, 10)}.`;
}

/** The verdict in a sentence or two. It holds no text from the spec. */
export function summaryOf({ report, base, release }: Outcome, findings: readonly Finding[]): string {
  if (!base) return "The spec is new, so nothing can break.";
  const count = (section: Section): number => findings.filter((each) => sectionOf(each) === section).length;
  const others = [
    [count("accepted"), "accepted break"],
    [count("warning"), "warning"],
    [count("compatible"), "compatible change"],
  ] as const;
  const none = count("accepted") > 0 ? "No unintended breaking changes" : "No breaking changes";
  const parts = [
    report.breaking ? counted(count("breaking"), "breaking change") : none,
    ...others.filter(([number]) => number > 0).map(([number, noun]) => counted(number, noun)),
  ];
  // A change to an internal operation asks for no new version.
  const verdict =
    report.bump === "none" && findings.length === 0
      ? "No changes."
      : `${parts.join(", ")}. Version bump: ${report.bump}.`;
  return release ? `${verdict} ${release.message}` : verdict;
}
