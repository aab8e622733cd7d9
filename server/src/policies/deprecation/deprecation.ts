import type { Settings } from "@specbound/contract";
import type { Policy } from "../../core/policy.js";

/** `Deprecation` (RFC 9745), `Sunset` (RFC 8594) and their `Link`, on refusals too. */
export function deprecation(version: Pick<Settings, "deprecated">): Policy {
  return ({ deprecated, sunset }) => {
    if (!deprecated && !sunset) return undefined;
    const headers: Record<string, string> = {};
    const dates = [sunset?.since, version.deprecated?.since].flatMap((date) => date?.getTime() ?? []);
    // The header must hold a date. Without one, the epoch says "already" and stays the same across restarts.
    if (deprecated) headers.deprecation = `@${dates.length > 0 ? Math.floor(Math.min(...dates) / 1000) : 0}`;
    if (sunset) headers.sunset = sunset.date.toUTCString();
    if (sunset?.link) {
      const relations = deprecated ? ["deprecation", "sunset"] : ["sunset"];
      headers.link = relations.map((relation) => `<${sunset.link}>; rel="${relation}"`).join(", ");
    }
    return ({ responseHeaders }) => void Object.assign(responseHeaders, headers);
  };
}
