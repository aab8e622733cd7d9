import { printable } from "../printable.js";

/** A code span, inside which nothing is markup, a link or a mention. */
export function span(text: string): string {
  const fence = "`".repeat(longestFence(text) + 1);
  const padding = text === "" || text.includes("`") ? " " : "";
  return fence + padding + printable(text) + padding + fence;
}

function longestFence(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** A sentence that may quote the spec. Its code spans stay, and all else is made plain. */
export function prose(text: string): string {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? span(part) : plain(part)))
    .reduce(apart);
}

// Two spans that touch would run their fences together, and so close in another place.
function apart(before: string, after: string): string {
  return before.endsWith("`") && after.startsWith("`") ? `${before} ${after}` : before + after;
}

export function plain(text: string): string {
  // GitHub makes links and mentions of escaped text too, so such a word becomes code.
  return text
    .split(/(\s+)/)
    .map((word) =>
      /[@#`]|:\S|www\.|gh-\d/i.test(word) ? span(word) : printable(word).replace(/[\\*_[\]<>&|~$!]/g, "\\$&"),
    )
    .join("");
}

export function codeBlock(language: string, lines: readonly string[]): string[] {
  const fence = "`".repeat(Math.max(3, longestFence(lines.join("\n")) + 1));
  return [fence + language, ...lines.map(printable), fence];
}
