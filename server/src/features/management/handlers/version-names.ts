import { type Contract, pickVersion } from "@specbound/contract";
import { NO_VERSION } from "../../activity/tables.js";

/**
 * The version that serves today's calls from whoever was recorded under `recorded`: 1.1.0 for 1.0.0, and the oldest
 * for calls from before there were several. A version that is no longer served keeps its name.
 */
function servedName(versions: readonly Contract[], recorded: string): string {
  return pickVersion(versions, recorded === NO_VERSION ? undefined : recorded)?.version ?? recorded;
}

/** Those of the recorded names that mean the same version as `wanted`. */
export function namesOf(
  versions: readonly Contract[],
  wanted: string,
  recorded: readonly string[],
): string[] {
  return recorded.filter((name) => servedName(versions, name) === servedName(versions, wanted));
}
