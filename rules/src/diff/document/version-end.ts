import type { Contract, Sunset } from "@specbound/contract";
import type { Comparison, Difference } from "../difference.js";
import { hurriedSunset } from "../messages/deprecation.js";
import { day } from "../wording.js";

/** When a whole version may go. A date counts as an announcement only together with `deprecated`. */
export function versionSunset({ settings }: Contract): Sunset | undefined {
  return settings.deprecated && settings.sunset;
}

/** The deprecation of a whole version, and a sunset that would let it go sooner than clients can expect. */
export function compareVersionEnds({ base, revision, now }: Comparison): Difference[] {
  const dates = { base: versionSunset(base)?.date, revision: versionSunset(revision)?.date };
  const differences: Difference[] = [];
  if (revision.settings.deprecated && !base.settings.deprecated) {
    const ending = dates.revision ? `, and may be removed from ${day(dates.revision)}` : "";
    const message = `The whole version is deprecated${ending}.`;
    differences.push({ rule: "version-deprecated", message, at: ["x-specbound", "deprecated"] });
  }
  const hurried = hurriedSunset(now, dates, "the whole version", []);
  return hurried ? [...differences, { ...hurried, at: ["x-specbound", "sunset"] }] : differences;
}
