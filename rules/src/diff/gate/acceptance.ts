import type { Contract } from "@specbound/contract";
import type { Difference } from "../difference.js";
import { type Acceptance, type StaleWaiver, WHOLE_API } from "../report.js";
import type { Severity } from "../rules/rule.js";
import { day } from "../wording.js";
import type { Waiver } from "./config.js";

/** The major number of `2`, `v2.1` or `2.1.0-beta`. A date is no semantic version, and has none. */
function majorOf(version: string): number {
  return Number(/^v?(\d{1,3})(\.\d+|\.\d+\.\d+([-+].+)?)?$/i.exec(version)?.[1]);
}

export function newMajor(base: Contract, revision: Contract): Acceptance | undefined {
  return majorOf(revision.version) > majorOf(base.version)
    ? { by: "major-version", reason: `${revision.version} is a new major version.` }
    : undefined;
}

export interface Acceptor {
  /** Why this difference passes, if it was meant. */
  accept(difference: Difference, operation: string, severity: Severity): Acceptance | undefined;
  /** The waivers that matched nothing so far. */
  staleWaivers(): StaleWaiver[];
}

/** The two ways through the gate that are open to any break: a sunset that has come, and a waiver. */
export function createAcceptor(waivers: readonly Waiver[], now: Date): Acceptor {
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
      return matching[0] && { by: "waiver", reason: matching[0].reason };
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
