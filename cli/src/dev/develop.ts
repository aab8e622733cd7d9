import { dirname, relative, resolve, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { messageOf } from "@specbound/contract";
import { frozenFolder, loadSpec, type Overlays } from "@specbound/contract/load";
import type { Terminal } from "../command.js";
import { generate } from "../generate/index.js";
import { pathTypesFor } from "../generate/sdk/fetch-sources.js";
import { adviceOn, readHistory } from "../generate/versions/read-history.js";
import { printable } from "../printable.js";
import { startUpProblems } from "../start-up-problems.js";
import { type ServerProcess, startServer } from "./server-process.js";
import { watchFiles } from "./watch-files.js";

/** Paths are relative to the working directory. */
export interface DevProject {
  readonly entry: string;
  readonly spec: string;
  readonly out: string;
  readonly sdk?: string;
  readonly allowRemote?: boolean;
  readonly overlays?: Overlays;
}

/** Generates and serves, and does so again after each save, until the user stops it. */
export async function develop(
  { entry, spec, out, sdk, allowRemote, overlays }: DevProject,
  terminal: Terminal,
): Promise<void> {
  const { cwd } = terminal;
  const stopping = new AbortController();
  void terminal.interrupted().then(() => stopping.abort());
  const sources = dirname(resolve(cwd, entry));
  let specFiles: readonly string[] = [];
  let served: object | undefined;
  let advised: readonly string[] = [];
  let broken = false;
  let server: ServerProcess | undefined;

  /** Whether the server has something new to serve. */
  async function regenerate(): Promise<boolean> {
    try {
      const loaded = await loadSpec(spec, { cwd, warn: terminal.warn, allowRemote, overlays });
      specFiles = loaded.files;
      const problems = startUpProblems(loaded);
      if (problems) throw new Error(problems);
      const history = await readHistory(loaded, { cwd, warn: terminal.warn, allowRemote, overlays });
      const documents = [loaded, ...history.older.map((each) => each.spec)].map(
        ({ contract }) => contract.document,
      );
      const written = generate(loaded, { cwd, out, history, sdk, pathTypes: await pathTypesFor(cwd, sdk) });
      // Nothing here checks types, so a version that lacks its entry would go unserved without a word.
      const advice = adviceOn(history);
      if (written.length > 0) for (const each of advice) if (!advised.includes(each)) terminal.print(each);
      advised = advice;
      // A switch of branches brings generated files that are up to date already.
      const changed = written.length > 0 || !isDeepStrictEqual(documents, served);
      served = documents;
      if (broken) terminal.print("The spec is fine again.");
      broken = false;
      return changed;
    } catch (error) {
      broken = true;
      terminal.warn(messageOf(error));
      terminal.warn(`${server?.running ? "Still serving the last good spec. " : ""}Waiting for a fix.`);
      return false;
    }
  }

  const isSpec = (file: string): boolean =>
    specFiles.includes(file) ||
    (dirname(file) === frozenFolder(resolve(cwd, spec)) && file.endsWith(".yaml"));
  // JSON elsewhere may be what the server itself writes, and would restart it for ever.
  const isSource = (file: string): boolean =>
    /\.[cm]?[jt]sx?$|[\\/](package|tsconfig)\.json$/.test(file) ||
    (file.endsWith(".json") &&
      sources !== cwd &&
      file.startsWith(sources + sep) &&
      !specFiles.includes(file));

  const nextChange = watchFiles({
    folders: [cwd, sources, dirname(resolve(cwd, spec))],
    ignored: [out, sdk ?? [], "dist"].flat().map((folder) => resolve(cwd, folder)),
    files: () => specFiles,
    signal: stopping.signal,
  });
  try {
    for (let changed: string[] | undefined = []; changed; changed = await nextChange()) {
      // A broken spec may lack a file that we have never seen, so then any change is worth a try.
      const specChanged = !server || broken || changed.some(isSpec);
      const regenerated = specChanged && (await regenerate());
      const cause = changed.find((file) => (regenerated ? isSpec(file) : isSource(file)));
      if (server ? !regenerated && !cause : broken) continue;
      if (server)
        terminal.print(printable(`${cause ? relative(cwd, cause) : "The spec"} changed. Restarting.`));
      // The old process must be gone first: it holds the port and the embedded database.
      await server?.stop();
      if (!stopping.signal.aborted) server = startServer(entry, terminal);
    }
  } finally {
    await server?.stop();
  }
}
