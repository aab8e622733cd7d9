import { CONFIG_FILE, type Finding, groupChanges } from "@specbound/rules/diff";
import { printable } from "../printable.js";
import {
  callersOf,
  describeCallers,
  type Outcome,
  operationsOf,
  sectionOf,
  shortList,
  summaryOf,
} from "./outcome.js";
import { showWitness } from "./witness.js";

export function formatText(outcome: Outcome): string {
  const { report, release } = outcome;
  const findings = groupChanges(report.changes);
  const blocks = [
    ...findings.map((finding) => [
      `${finding.location.file}:${finding.location.line}: ${sectionOf(finding)} ${finding.rule}`,
      ...detailsOf(finding, outcome).map((line) => `  ${line}`.trimEnd()),
    ]),
    ...report.staleWaivers.map(({ location, message }) => [
      `${location.file}:${location.line}: stale waiver`,
      `  ${message}`,
    ]),
    [summaryOf(outcome, findings), ...(release ? [] : waysThrough(findings))],
  ];
  return blocks.map((lines) => lines.map(printable).join("\n")).join("\n\n");
}

/** What there is to say about a finding, as lines of plain text. */
export function detailsOf(finding: Finding, outcome: Outcome): string[] {
  const { message, alternative, accepted } = finding;
  const operations = operationsOf(finding).filter((each) => !message.includes(`\`${each}\``));
  const witness = showWitness(finding, outcome.base);
  const callers = callersOf(outcome, finding, finding.operations);
  return [
    message,
    ...(operations.length > 0 ? [`In ${shortList(operations, 20)}`] : []),
    ...(witness ? [witness.caption, ...witness.lines.map((line) => `    ${line}`)] : []),
    ...(callers ? [describeCallers(callers)] : []),
    ...(alternative ? [`Instead: ${alternative}`] : []),
    ...(accepted ? [`Accepted: ${accepted.reason}`] : []),
  ];
}

function waysThrough(findings: readonly Finding[]): string[] {
  const first = findings.find(({ severity }) => severity === "breaking");
  if (!first) return [];
  const { rule, operations } = first;
  return [
    `If a break is meant, raise the major number of info.version, or waive it in ${CONFIG_FILE}:`,
    "  waivers:",
    `    - rule: ${rule}`,
    `      operation: ${JSON.stringify(operations.length > 3 ? "*" : operations.length > 1 ? operations : operations[0])}`,
    "      reason: # why clients can take it",
  ];
}
