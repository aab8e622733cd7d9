import {
  didYouMean,
  type Hop,
  lineageOf,
  type OpenApiDocument,
  type Operation,
  type ReadVersion,
  readContract,
  readVersions,
  type Version,
  type VersionInput,
  type VersionResult,
  webhookEvents,
} from "@specbound/contract";
import { DEFAULT_CONFIG, type DiffConfig } from "../diff/gate/config.js";
import { tryEvents } from "./events.js";
import type { VersionProblem } from "./problem.js";
import { type RequestTrial, tryRequests } from "./requests.js";
import { tryResponses } from "./responses.js";
import { StandIns } from "./stand-ins.js";
import { Step } from "./step.js";
import type { Court } from "./trial.js";

export interface CheckVersionsOptions {
  /** Today's contract, as `createApi` gets it. */
  readonly spec: OpenApiDocument;
  /** The older ones, as `createApi` gets them. */
  readonly versions?: readonly Version[];
  /** Is added to each adapter's input: a `db`, an `actor` of your own, or what your extensions add. */
  readonly context?: object;
  /** Gets a line for each thing that could not be checked. Default: `console.warn`. */
  readonly warn?: (line: string) => void;
  /** From `loadDiffConfig`. Its severities decide what calls for an adapter. */
  readonly config?: DiffConfig;
}

/**
 * Sends the diff's witnesses, the examples and boundary samples through the adapters, and reports what comes out
 * invalid. No handler runs, so it sees neither changed behaviour nor a valid value that has lost its meaning.
 *
 * @example
 * expect(await checkVersions({ spec, versions })).toEqual([]);
 */
export async function checkVersions(options: CheckVersionsOptions): Promise<VersionProblem[]> {
  const { spec, versions = [], context, warn = console.warn, config = DEFAULT_CONFIG } = options;
  const all = readVersions(readContract(spec), versions);
  const warnings = new Set<string>();
  const court: Court = { standIns: new StandIns(context), problems: [], warn: (line) => warnings.add(line) };

  // Each step is tried by itself, so that a fault is laid at its own adapter. What it lets through is also given to
  // the next, since a value can be valid in between and still be one that no sample was.
  const requests = new Map<Operation, VersionInput[]>();
  const climbed: { step: Step; version: ReadVersion; trials: (RequestTrial & { hop: Hop })[] }[] = [];
  for (const [index, version] of all.entries()) {
    const newer = all[index + 1];
    if (!newer) break;
    const step = new Step({ base: version.contract, revision: newer.contract }, court, config);
    const trials = [];
    for (const hop of hopsOf(version, newer, court.problems)) {
      const trial = await tryRequests(step, hop, requests.get(hop.older.operation) ?? []);
      requests.set(hop.newer.operation, [...(requests.get(hop.newer.operation) ?? []), ...trial.arrived]);
      trials.push({ ...trial, hop });
    }
    climbed.push({ step, version, trials });
  }

  const results = new Map<Operation, VersionResult[]>();
  const events = new Map<Operation, unknown[]>();
  for (const { step, version, trials } of climbed.reverse()) {
    for (const { hop, inputs } of trials)
      results.set(
        hop.older.operation,
        await tryResponses(step, hop, inputs, results.get(hop.newer.operation) ?? []),
      );
    const newer = webhookEvents(step.newer.contract);
    for (const base of webhookEvents(version.contract)) {
      const revision = newer.find(({ type }) => type === base.type);
      if (!revision) continue;
      const came = events.get(revision.operation) ?? [];
      events.set(
        base.operation,
        await tryEvents(step, { base, revision }, version.webhooks?.[base.type], came),
      );
    }
  }
  for (const line of warnings) warn(line);
  return court.problems;
}

/** The operations that go on in the next version. One that leads nowhere, or an adapter for none, is a problem. */
function hopsOf(older: ReadVersion, newer: ReadVersion, problems: VersionProblem[]): Hop[] {
  const { version, operations } = older.contract;
  const report = (kind: VersionProblem["kind"], operation: string, sentence: string): void =>
    void problems.push({
      kind,
      version,
      operation,
      message: `${operation} in version ${version}: ${sentence}`,
    });
  const ids = operations.map(({ id }) => id);
  const types = webhookEvents(older.contract).map(({ type }) => type);
  for (const [key, known] of [
    ["adapters", ids],
    ["handlers", ids],
    ["webhooks", types],
  ] as const) {
    for (const name of Object.keys(older[key] ?? {}).filter((each) => !known.includes(each)))
      report(
        "unused-adapter",
        name,
        `\`${key}\` has it, but the contract does not.${didYouMean(name, known)}`,
      );
  }
  return operations.flatMap((operation) => {
    const { hops, isGone, handler } = lineageOf(operation, [older, { contract: newer.contract }]);
    const to = older.adapters?.[operation.id]?.to;
    const next = newer.contract;
    if (isGone && to !== undefined) {
      const hint = didYouMean(
        to,
        next.operations.map(({ id }) => id),
      );
      report(
        "missing-adapter",
        operation.id,
        `\`to\` names "${to}", which ${next.version} does not have.${hint}`,
      );
    } else if (isGone && !handler)
      report(
        "missing-adapter",
        operation.id,
        `${next.version} does not have it. Give it a handler, or an adapter with \`to\`.`,
      );
    return hops;
  });
}
