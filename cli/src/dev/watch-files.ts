import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** All paths are absolute. */
export interface Watched {
  /** Searched for code, JSON and YAML, except in `node_modules` and under names that start with a dot. */
  readonly folders: readonly string[];
  readonly ignored: readonly string[];
  /** Watched wherever they are, and whatever they are called. */
  readonly files: () => readonly string[];
  readonly signal: AbortSignal;
}

const PAUSE_MS = 150;
// In a large tree, looking takes no more than this share of the time.
const BUSY_SHARE = 0.05;

/**
 * Gives a function that waits for the next change and returns the files, or `undefined` once the signal is
 * aborted. It polls, because file events get lost when editors save by rename and across container mounts.
 */
export function watchFiles(watched: Watched): () => Promise<string[] | undefined> {
  const { signal } = watched;
  let seen = snapshot(watched);
  return async () => {
    const changed = new Set<string>();
    for (let pause = PAUSE_MS; ; ) {
      await sleep(pause, undefined, { signal }).catch(() => {});
      if (signal.aborted) return undefined;
      const started = performance.now();
      const now = snapshot(watched);
      pause = Math.max(PAUSE_MS, (performance.now() - started) / BUSY_SHARE);
      const count = changed.size;
      for (const file of [...seen.keys(), ...now.keys()])
        if (seen.get(file) !== now.get(file)) changed.add(file);
      seen = now;
      // One look without news lets a save of several files, or in several steps, finish.
      if (count > 0 && changed.size === count) return [...changed];
    }
  };
}

function snapshot({ folders, ignored, files }: Watched): Map<string, string> {
  const visited = new Set(ignored);
  const filesIn = (folder: string): string[] => {
    if (visited.has(folder)) return [];
    visited.add(folder);
    return (unlessGone(() => readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
      if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(path);
      return /\.([cm]?[jt]sx?|json|ya?ml)$/.test(entry.name) ? [path] : [];
    });
  };
  const stamps = new Map<string, string>();
  for (const file of [...folders.flatMap(filesIn), ...files()]) {
    const stats = unlessGone(() => statSync(file));
    if (stats) stamps.set(file, `${stats.ino} ${stats.size} ${stats.mtimeMs}`);
  }
  return stamps;
}

// What is removed while we look, or cannot be read, counts as absent.
function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
