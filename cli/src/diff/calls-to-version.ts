import { comesBefore, pickVersion } from "@specbound/contract";

interface Dated {
  readonly day: string;
  readonly version?: string;
}

/**
 * Tells which rows of usage are calls to `version`, under this name or an earlier one that none of the `served` versions
 * answers to. A row without a version is from a time when only one was served. That was this one, unless an older one
 * was still called afterwards.
 */
export function callsToVersion(
  version: string,
  served: readonly string[],
  rows: readonly Dated[],
): (row: Dated) => boolean {
  const rivals = [...served.filter((each) => comesBefore(each, version)), version].map((each) => ({
    version: each,
  }));
  const isOwn = (name: string): boolean => pickVersion(rivals, name)?.version === version;
  let olderUntil = "";
  for (const { day, version: name } of rows) {
    if (name !== undefined && day > olderUntil && !isOwn(name) && comesBefore(name, version))
      olderUntil = day;
  }
  return (row) => (row.version === undefined ? row.day > olderUntil : isOwn(row.version));
}
