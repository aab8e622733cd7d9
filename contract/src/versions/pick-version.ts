/** The request header that picks among the versions of one base path, in lower case. */
export const VERSION_HEADER = "api-version";

const SEMVER = /^(\d+)\.(\d+)\.(\d+)(?:-([\w.-]+))?(?:\+[\w.-]+)?$/;

/**
 * The version that serves a client which asks for `asked`, among `served`, oldest first. That is the exact one, or
 * else the oldest of the same major version that is not lower, as a contract grows without being frozen each time.
 * A client that does not ask gets the oldest.
 */
export function pickVersion<Served extends { readonly version: string }>(
  served: readonly Served[],
  asked: string | undefined,
): Served | undefined {
  if (asked === undefined) return served[0];
  return (
    served.find(({ version }) => version === asked) ?? served.find(({ version }) => covers(version, asked))
  );
}

function covers(version: string, asked: string): boolean {
  const [, major, minor, patch, preview] = SEMVER.exec(version) ?? [];
  const [, askedMajor, askedMinor, askedPatch, askedPreview] = SEMVER.exec(asked) ?? [];
  if (major === undefined || major !== askedMajor) return false;
  const lead = Number(minor) - Number(askedMinor) || Number(patch) - Number(askedPatch);
  if (lead !== 0 || preview === undefined) return lead >= 0;
  return askedPreview !== undefined && preview.localeCompare(askedPreview, "en", { numeric: true }) >= 0;
}

/** Orders the names of versions that are not served together, such as `1.10.0` and `2.0.0`, or two dates. */
export function comesBefore(one: string, other: string): boolean {
  return one.localeCompare(other, "en", { numeric: true }) < 0;
}
