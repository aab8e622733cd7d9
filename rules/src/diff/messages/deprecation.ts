import type { JsonObject, JsonPath } from "@specbound/contract";
import { announcedSunset, type Comparison, type Difference, type Pair } from "../difference.js";
import { capitalized, day } from "../wording.js";

type Part = { readonly definition: JsonObject; readonly at: JsonPath };

/** A new deprecation, and a sunset date that would let the removal through sooner than clients can expect. */
export function compareDeprecation(
  { now }: Comparison,
  { base, revision }: Pair<Part>,
  subject: string,
  deprecated: (at: JsonPath, sentence: string) => Difference,
): Difference[] {
  const differences: Difference[] = [];
  const [before, after] = [announcedSunset(base)?.date, announcedSunset(revision)?.date];
  if (revision.definition.deprecated === true && base.definition.deprecated !== true) {
    const ending = after ? `, and may be removed from ${day(after)}` : "";
    differences.push(
      deprecated([...revision.at, "deprecated"], `${capitalized(subject)} is deprecated${ending}.`),
    );
  }
  if (after && after < (before ?? now)) {
    const change = before ? `moved from ${day(before)} to ${day(after)}` : `is ${day(after)}, which is past`;
    const at = [...revision.at, "x-sunset"];
    differences.push({ rule: "sunset-too-soon", message: `The sunset of ${subject} ${change}.`, at });
  }
  return differences;
}
