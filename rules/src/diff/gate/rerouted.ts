import { lineageOf, type Operation } from "@specbound/contract";
import type { LoadedSpec } from "@specbound/contract/load";
import type { Pair } from "../difference.js";
import { createComparison, type OperationDifferences } from "../document/compare-documents.js";
import { matchOperations } from "../document/routes.js";
import { rateLimitComparer } from "../policies/rate-limits.js";
import { compareSecurity } from "../policies/security.js";

/** The differences of one call, and the contract whose operation used to serve it. */
export interface Rerouted extends OperationDifferences {
  readonly from: LoadedSpec;
}

/**
 * The runtime follows an older operation by its id first, and the diff pairs by URL first. So a call can come to reach
 * an operation of today's that nothing else holds against the one it reached before. This compares who gets in, and
 * how often. Each chain starts with the contract that answers the same clients, and ends with today's.
 */
export function compareRerouted(chains: Pair<readonly LoadedSpec[]>, now: Date): Rerouted[] {
  const [base, revision] = [chains.base.at(-1)?.contract, chains.revision.at(-1)?.contract];
  if (!base || !revision) return [];
  const paired = new Map(matchOperations({ base, revision }).pairs.map((each) => [each.base, each.revision]));
  const [called, answering] = [chains.base[0]?.contract ?? base, chains.revision[0]?.contract ?? revision];

  return matchOperations({ base: called, revision: answering }).pairs.flatMap((call) => {
    const before = lineageOf(call.base, chains.base).end;
    const { end, isGone } = lineageOf(call.revision, chains.revision);
    const from = chains.base.find(({ contract }) => contract === before.contract);
    if (isGone || !from || paired.get(before.operation) === end.operation) return [];
    const pair: Pair<Operation> = { base: before.operation, revision: end.operation };
    const comparison = createComparison({ base: before.contract, revision }, now);
    const differences = [...compareSecurity(comparison, pair), ...rateLimitComparer([pair])(pair)];
    return { from, operation: call.base.label, differences };
  });
}
