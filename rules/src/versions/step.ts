import { type Contract, type Operation, readContract, withImplied } from "@specbound/contract";
import type { Comparison, Difference, Pair } from "../diff/difference.js";
import { createComparison } from "../diff/document/compare-documents.js";
import type { DiffConfig } from "../diff/gate/config.js";
import { severityOf } from "../diff/gate/severity.js";
import { compareExchange } from "../diff/messages/exchange.js";
import { Samples } from "./samples.js";
import { type Court, type Subject, Trial } from "./trial.js";

export interface Opened {
  readonly trial: Trial;
  readonly differences: readonly Difference[];
  /** Without an adapter, and where the diff shows that all fits, samples could find nothing. */
  readonly needsSamples: boolean;
}

/** A version and the next newer one. */
export class Step {
  readonly older: Samples;
  readonly newer: Samples;
  private readonly comparison: Comparison;
  private implied: Contract | undefined;

  constructor(
    contracts: Pair<Contract>,
    readonly court: Court,
    private readonly config: DiffConfig,
  ) {
    this.older = new Samples(contracts.base);
    this.newer = new Samples(contracts.revision);
    this.comparison = createComparison(contracts, new Date());
  }

  /** An operation of the older version as its clients know it, with the refusals that its policies imply. */
  published(operation: Operation): Operation {
    this.implied ??= readContract(withImplied(this.older.contract));
    return this.implied.operations.find(({ id }) => id === operation.id) ?? operation;
  }

  /** Begins the trial of one side of an operation. `isAdapted` is whether either side has an adapter. */
  open(
    { operation, side, hasAdapter }: Pick<Subject, "operation" | "side" | "hasAdapter">,
    { base, revision }: Pair<Operation>,
    isAdapted = hasAdapter,
  ): Opened {
    const without = {
      request: { responses: [] },
      response: { parameters: [], requestBody: undefined },
      event: { responses: [], parameters: [] },
    }[side];
    const differences = compareExchange(
      this.comparison,
      { base: { ...base, ...without }, revision: { ...revision, ...without } },
      side === "event" ? "server" : "client",
    ).filter(({ rule }) => /^(request|response)-/.test(rule));
    const severe = (...severities: string[]): Difference[] =>
      differences.filter((each) => severities.includes(severityOf(each, this.config)));
    const breaks = isAdapted ? [] : [...new Set(severe("breaking").map(({ message }) => message))];
    const versions = { version: this.older.contract.version, newer: this.newer.contract.version };
    return {
      trial: new Trial(this.court, { ...versions, operation, side, hasAdapter, breaks }),
      differences,
      needsSamples:
        hasAdapter ||
        (side === "request" && base.path !== revision.path) ||
        severe("breaking", "warning").length > 0,
    };
  }
}
