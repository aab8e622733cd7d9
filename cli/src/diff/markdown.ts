import { type Finding, groupChanges } from "@specbound/rules/diff";
import {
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
import { printable } from "./text.js";
import { showWitness } from "./witness.js";

const HEADINGS: Readonly<Record<Section, string>> = {
  breaking: "Breaking changes",
  accepted: "Intended breaking changes",
  warning: "Warnings",
  compatible: "Compatible changes",
};

/** A code span, inside which nothing is markup, a link or a mention. */
function span(text: string): string {
  const fence = "`".repeat(longestFence(text) + 1);
  const padding = text === "" || text.includes("`") ? " " : "";
  return fence + padding + printable(text) + padding + fence;
}

function longestFence(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** A sentence that may quote the spec. Its code spans stay, and all else is made plain. */
function prose(text: string): string {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? span(part) : plain(part)))
    .join("");
}

function plain(text: string): string {
  // GitHub makes links and mentions of escaped text too, so such a word becomes code.
  return text
    .split(/(\s+)/)
    .map((word) =>
      /[@#`]|:\S|www\.|gh-\d/i.test(word) ? span(word) : printable(word).replace(/[\\*_[\]<>&|~$!]/g, "\\$&"),
    )
    .join("");
}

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
  const { message, accepted, alternative, location, rule } = finding;
  const operations = operationsOf(finding).filter((each) => !message.includes(`\`${each}\``));
  const callers = callersOf(outcome, finding, finding.operations);
  const notes = [
    ...(accepted ? [`Accepted: ${prose(accepted.reason)}`] : []),
    ...(callers ? [describeCallers(callers, span)] : []),
    ...(review && alternative
      ? [`${span(rule)} at ${span(`${location.file}:${location.line}`)}`, `Instead: ${prose(alternative)}`]
      : []),
  ];
  const witness = review ? showWitness(finding, outcome.base) : undefined;
  const lead = operations.length > 0 ? `${shortList(operations.map(span), 20)}: ` : "";
  const lines = [`- ${lead}${prose(message)}`, ...notes.map((note) => `  - ${note}`)];
  if (witness) {
    const fence = "`".repeat(Math.max(3, longestFence(witness.lines.join("\n")) + 1));
    const block = [`${fence}http`, ...witness.lines.map(printable), fence];
    lines.push(`  - ${prose(witness.caption)}`, ...block.map((line) => `    ${line}`));
  }
  return lines.join("\n");
}
