import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import { type Annotation, githubAnnotations, groupChanges, placeName } from "@specbound/rules/diff";
import type { Terminal } from "../command.js";
import { printable } from "../printable.js";
import { formatMarkdown } from "./markdown.js";
import { type Outcome, summaryOf } from "./outcome.js";
import { detailsOf } from "./text.js";

// GitHub refuses a comment above 65,536 characters, and drops a step's summary above 1 MiB.
const COMMENT_BYTES = 60_000;
const SUMMARY_BYTES = 1_000_000;
const LEVELS = { breaking: "error", warning: "warning", info: "notice" } as const;

/** Prints annotations. In a GitHub Actions step it also writes the job summary and the outputs `bump` and `report`. */
export function reportToGithub(outcome: Outcome, terminal: Terminal): void {
  const { report } = outcome;
  const findings = groupChanges(report.changes);
  const annotations = [
    ...findings
      .filter((each) => each.severity !== "info" || each.accepted)
      .map(
        (finding): Annotation => ({
          level: LEVELS[finding.severity],
          title: finding.rule,
          message: [
            ...detailsOf(finding, outcome),
            ...(finding.baseLocation ? [`It was at ${placeName(finding.baseLocation)}.`] : []),
            ...(finding.wayThrough ? [finding.wayThrough] : []),
          ]
            .map(printable)
            .join("\n"),
          location: finding.location,
        }),
      ),
    ...report.staleWaivers.map(
      ({ message, location }): Annotation => ({ level: "warning", title: "stale waiver", message, location }),
    ),
  ];
  for (const line of githubAnnotations(annotations, terminal)) terminal.print(line);
  terminal.print(summaryOf(outcome, findings));

  const { GITHUB_STEP_SUMMARY: summary, GITHUB_OUTPUT: outputs } = terminal.env;
  const markdown = (maxBytes: number): string => formatMarkdown(outcome, { review: true, maxBytes });
  if (summary) appendFileSync(summary, `${markdown(SUMMARY_BYTES)}\n`);
  if (outputs) {
    const end = randomUUID();
    appendFileSync(outputs, `bump=${report.bump}\nreport<<${end}\n${markdown(COMMENT_BYTES)}\n${end}\n`);
  }
}
