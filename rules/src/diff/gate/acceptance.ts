import type { Contract } from "@specbound/contract";
import type { Difference, Pair } from "../difference.js";
import { type Acceptance, type StaleWaiver, WHOLE_API } from "../report.js";
import type { Severity } from "../rules/rule.js";
import { day } from "../wording.js";
import type { Waiver } from "./config.js";

/** The major number of `2`, `v2.1` or `2.1.0-beta`. A date is no semantic version, and has none. */
function majorOf(version: string): number {
  return Number(/^v?(\d{1,3})(\.\d+|\.\d+\.\d+([-+].+)?)?$/i.exec(version)?.[1]);
}

export interface Acceptor {
  /** Why this difference passes, if it was meant. */
  accept(difference: Difference, operation: string, severity: Severity): Acceptance | undefined;
  /** The waivers that matched nothing so far. */
  staleWaivers(): StaleWaiver[];
}

/** The three ways through the gate: a sunset that has come, a waiver, and a new major version. */
export function createAcceptor(
  { base, revision }: Pair<Contract>,
  waivers: readonly Waiver[],
  now: Date,
): Acceptor {
  const isNewMajor = majorOf(revision.version) > majorOf(base.version);
  const unused = new Set(waivers);
  return {
    accept({ rule, message, sunset }, operation, severity) {
      if (severity === "info") return undefined;
      const matching = waivers.filter(
        (waiver) =>
          waiver.rule === rule &&
          (waiver.operation === operation || waiver.operation === WHOLE_API) &&
          message.includes(waiver.match ?? ""),
      );
      for (const waiver of matching) unused.delete(waiver);
      if (sunset && sunset.date <= now) {
        return { by: "sunset", reason: `It was deprecated, with its sunset on ${day(sunset.date)}.` };
      }
      if (matching[0]) return { by: "waiver", reason: matching[0].reason };
      if (severity === "warning" || !isNewMajor) return undefined;
      return { by: "major-version", reason: `${revision.version} is a new major version.` };
    },
    staleWaivers: () =>
      [...unused].map(({ rule, operation, location }) => ({
        rule,
        operation,
        message: `The waiver of ${rule} for ${operation} matches no change. Delete it.`,
        location,
      })),
  };
}
