import { type Finding, groupChanges, placeName } from "@specbound/rules/diff";
import { codeBlock, plain, prose, span } from "./markdown-text.js";
import {
  baseOf,
  callersOf,
  counted,
  describeCallers,
  type Outcome,
  operationsOf,
  type Section,
  sectionOf,
  shortList,
  summaryOf,
} from "./outcome.js";
import { adviceOn } from "./ways-through.js";
import { showWitness } from "./witness.js";

const HEADINGS: Readonly<Record<Section, string>> = {
  breaking: "Breaking changes",
  accepted: "Intended breaking changes",
  warning: "Warnings",
  compatible: "Compatible changes",
};

export interface MarkdownOptions {
  /** For a pull request: with the rule, the place, the witness and the alternative of each finding. */
  readonly review?: boolean;
  /** The findings that do not fit are counted instead. The gravest come first. */
  readonly maxBytes?: number;
}

/** An API changelog. */
export function formatMarkdown(
  outcome: Outcome,
  { review = false, maxBytes = Infinity }: MarkdownOptions = {},
): string {
  const { report, base, revision } = outcome;
  const findings = groupChanges(report.changes);
  const versions =
    base && base.version !== revision.version ? `${base.version} to ${revision.version}` : revision.version;
  const title = `${revision.title} ${versions}`.slice(0, 200);
  const entries = [
    ...findings.map((finding) => ({
      heading: HEADINGS[sectionOf(finding)],
      text: entryOf(finding, outcome, review),
    })),
    ...(review ? report.staleWaivers : []).map(({ message, location }) => ({
      heading: "Stale waivers",
      text: `- ${span(`${location.file}:${location.line}`)}: ${prose(message)}`,
    })),
  ];

  let markdown = `## ${plain(title)}\n\n${summaryOf(outcome, findings)}`;
  if (review) for (const advice of adviceOn(findings)) markdown += `\n\n${prose(advice.slice(0, 500))}`;
  let room = maxBytes - Buffer.byteLength(markdown) - 100;
  for (const [index, { heading, text }] of entries.entries()) {
    const block = heading === entries[index - 1]?.heading ? `\n${text}` : `\n\n### ${heading}\n\n${text}`;
    room -= Buffer.byteLength(block);
    if (room < 0)
      return `${markdown}\n\nLeft out for length: ${counted(entries.length - index, "more finding")}.`;
    markdown += block;
  }
  return markdown;
}

function entryOf(finding: Finding, outcome: Outcome, review: boolean): string {
  const { message, accepted, alternative, location, baseLocation, rule } = finding;
  const operations = operationsOf(finding).filter((each) => !message.includes(`\`${each}\``));
  const callers = callersOf(outcome, finding, finding.operations);
  const notes = [
    ...(accepted ? [`Accepted: ${prose(accepted.reason)}`] : []),
    ...(callers ? [describeCallers(callers, span)] : []),
    ...(review && alternative
      ? [`${span(rule)} at ${span(placeName(baseLocation ?? location))}`, `Instead: ${prose(alternative)}`]
      : []),
  ];
  const witness = review ? showWitness(finding, baseOf(finding, outcome)) : undefined;
  const lead = operations.length > 0 ? `${shortList(operations.map(span), 20)}: ` : "";
  const lines = [`- ${lead}${prose(message)}`, ...notes.map((note) => `  - ${note}`)];
  if (witness) {
    const block = codeBlock("http", witness.lines);
    lines.push(`  - ${prose(witness.caption)}`, ...block.map((line) => `    ${line}`));
  }
  return lines.join("\n");
}
