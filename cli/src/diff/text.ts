import { type Finding, groupChanges, placeName } from "@specbound/rules/diff";
import { printable } from "../printable.js";
import {
  baseOf,
  callersOf,
  describeCallers,
  type Outcome,
  operationsOf,
  sectionOf,
  shortList,
  summaryOf,
} from "./outcome.js";
import { waysThrough } from "./ways-through.js";
import { showWitness } from "./witness.js";

export function formatText(outcome: Outcome): string {
  const { report, release } = outcome;
  const findings = groupChanges(report.changes);
  const blocks = [
    ...findings.map((finding) => [
      `${placeName(finding.baseLocation ?? finding.location)}: ${sectionOf(finding)} ${finding.rule}`,
      ...detailsOf(finding, outcome).map((line) => `  ${line}`.trimEnd()),
    ]),
    ...report.staleWaivers.map(({ location, message }) => [
      `${location.file}:${location.line}: stale waiver`,
      `  ${message}`,
    ]),
    [summaryOf(outcome, findings), ...(release ? [] : waysThrough(report.changes))],
  ];
  return blocks.map((lines) => lines.map(printable).join("\n")).join("\n\n");
}

/** What there is to say about a finding, as lines of plain text. */
export function detailsOf(finding: Finding, outcome: Outcome): string[] {
  const { message, alternative, accepted } = finding;
  const operations = operationsOf(finding).filter((each) => !message.includes(`\`${each}\``));
  const witness = showWitness(finding, baseOf(finding, outcome));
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
