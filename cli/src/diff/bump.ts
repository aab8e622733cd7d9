import { InputError } from "@specbound/contract";
import type { Bump } from "@specbound/rules/diff";
import inc from "semver/functions/inc.js";
import parse from "semver/functions/parse.js";

export interface BumpVerdict {
  readonly enough: boolean;
  readonly message: string;
}

// Below 1.0.0 a caret range holds the minor number, so there each number does the job of the one before it.
const BELOW_ONE = { major: "minor", minor: "patch", patch: "patch" } as const;

/** Reads `1.4.0..2.0.0`, and returns a check of that step against the bump that a diff needs. */
export function bumpChecker(step: string): (bump: Bump) => BumpVerdict {
  const [from, to, ...rest] = step.split("..").map((each) => parse(each));
  if (!from || !to || rest.length > 0) {
    throw new InputError(`--check-bump takes two semantic versions, as in 1.4.0..2.0.0, not "${step}".`);
  }
  return (bump) => {
    if (to.compare(from) <= 0) return { enough: false, message: `${to} does not come after ${from}.` };
    const needed = bump === "none" ? "patch" : bump;
    // From 2.0.0-beta.1 this is 2.0.0, whatever is needed: a prerelease promises nothing yet.
    const least = inc(from.version, from.major === 0 ? BELOW_ONE[needed] : needed) ?? from.version;
    return to.compareMain(least) >= 0
      ? { enough: true, message: `${to} is a large enough step from ${from}.` }
      : {
          enough: false,
          message: `${to} is too small a step from ${from}. Set info.version to ${least} or later.`,
        };
  };
}
