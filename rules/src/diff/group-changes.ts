import type { Change } from "./report.js";

/** One edit: its first change, and every operation that it reaches. */
export interface Finding extends Change {
  readonly operations: readonly string[];
}

/** Folds the changes that one edit to a shared part causes into one finding. */
export function groupChanges(changes: readonly Change[]): Finding[] {
  const groups = new Map<string, [Change, ...Change[]]>();
  for (const change of changes) {
    const key = `${change.edit.key} ${change.accepted?.reason}`;
    const group = groups.get(key);
    if (group) group.push(change);
    else groups.set(key, [change]);
  }
  return [...groups.values()].map((group) => {
    const shown = group.find(({ witness }) => witness) ?? group[0];
    return {
      ...shown,
      message: group.every(({ message }) => message === shown.message) ? shown.message : shown.edit.message,
      operations: [...new Set(group.map(({ operation }) => operation))],
    };
  });
}
