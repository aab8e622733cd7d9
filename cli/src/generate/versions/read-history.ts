import { existsSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "@specbound/contract";
import {
  frozenFrom,
  type LoadedSpec,
  type LoadOptions,
  loadFrozen,
  loadSpec,
  olderThan,
  sharesBasePath,
} from "@specbound/contract/load";
import type { AdapterNeeds } from "@specbound/rules/diff";
import { printable } from "../../printable.js";
import { startUpProblems } from "../../start-up-problems.js";

export interface OlderVersion {
  readonly spec: LoadedSpec;
  /** The name of its file, and of its folder among the generated files. */
  readonly name: string;
  /** Against the next newer version. */
  readonly needs: AdapterNeeds;
}

export interface History {
  /** Those that are served beside today's contract, oldest first. */
  readonly older: readonly OlderVersion[];
  /** Whether the spec's SDK has to say which version it speaks. */
  readonly sharesBasePath: boolean;
}

/** Finds the frozen contracts of a spec, and compares each with the next. The diff is loaded only if there are any. */
export async function readHistory(today: LoadedSpec, options: LoadOptions): Promise<History> {
  const none = { older: [], sharesBasePath: false };
  const [specPath] = today.files;
  if (specPath === undefined) return none;
  const origin = await frozenFrom(specPath);
  if (origin) {
    // Without its spec nobody can say what is served beside it, and the header does no harm.
    if (!existsSync(origin)) return { ...none, sharesBasePath: true };
    const all = [
      ...(await loadFrozen(origin, options)),
      await loadSpec(origin, { ...options, overlays: undefined }),
    ];
    return { ...none, sharesBasePath: sharesBasePath(today, all) };
  }
  const frozen = await loadFrozen(specPath, options);
  if (frozen.length === 0) return none;

  const { adapterNeeds, loadDiffConfig } = await import("@specbound/rules/diff");
  const config = loadDiffConfig(specPath, options);
  const between = (older: LoadedSpec, newer: LoadedSpec): AdapterNeeds =>
    adapterNeeds({ base: older.contract, revision: newer.contract }, config);
  const served = olderThan(today, frozen);
  // `lint` reads only today's spec, and a frozen one is edited for its sunset.
  const problems = served.map(startUpProblems).filter(Boolean);
  if (problems.length > 0) throw new InputError(problems.join("\n"));
  const waiting = frozen.find((each) => !served.includes(each));
  // An overlay may make a view for some audience, which has less than the frozen contract.
  if (waiting && !options.overlays?.paths.length) refuseBreaks(today, waiting, between(waiting, today));
  return {
    older: served.map((spec, index) => ({
      spec,
      name: basename(spec.files[0] ?? "", ".yaml"),
      needs: between(spec, served[index + 1] ?? today),
    })),
    sharesBasePath: sharesBasePath(today, served),
  };
}

/** No request could tell two contracts with one `info.version` apart, so the frozen one would silently go unserved. */
function refuseBreaks(today: LoadedSpec, frozen: LoadedSpec, needs: AdapterNeeds): void {
  const isMoved = frozen.contract.basePath !== today.contract.basePath;
  const [first] = isMoved ? ["the base path"] : listNeeds(needs);
  if (first === undefined) return;
  const { file, line } = today.locate(["info", "version"]);
  throw new InputError(
    printable(
      `${file}:${line}: version ${today.contract.version} is frozen, and this spec breaks it in ${first}. ` +
        "Raise info.version to serve both, or replace the frozen one with `specbound freeze --force`.",
    ),
  );
}

/** For each older version, a paragraph on what its entry in `versions` must have. */
export function adviceOn({ older }: History): string[] {
  return older.map(({ spec, needs }) => {
    const wanted = listNeeds(needs).map((each) => `  ${each}`);
    const head = `Version ${spec.contract.version} needs an entry in \`versions\`${wanted.length > 0 ? ", with adapters for:" : "."}`;
    return `\n${[head, ...wanted].map(printable).join("\n")}`;
  });
}

/** What a version has to be given, such as `notes.create (request, response)`. */
function listNeeds({ operations, events }: AdapterNeeds): string[] {
  return [
    ...operations.flatMap((each) => {
      const sides = (["request", "response"] as const).filter((side) => each[side].length > 0);
      const wanted = each.next ? sides.join(", ") : "gone: a handler, or an adapter with `to`";
      return wanted ? `${each.operation.id} (${wanted})` : [];
    }),
    ...events.flatMap(({ type, breaks }) => (breaks.length > 0 ? `${type} (webhook)` : [])),
  ];
}
