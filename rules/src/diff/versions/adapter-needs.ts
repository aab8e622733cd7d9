import { type Contract, continuationOf, type Operation, webhookEvents } from "@specbound/contract";
import type { Difference, Pair } from "../difference.js";
import { createComparison } from "../document/compare-documents.js";
import { shapeOf, templateNames } from "../document/routes.js";
import type { DiffConfig } from "../gate/config.js";
import { severityOf } from "../gate/severity.js";
import { compareExchange } from "../messages/exchange.js";
import { code } from "../wording.js";

/** What broke in one operation, as the diff words it. A side with nothing listed needs no adapter. */
export interface OperationNeeds {
  readonly operation: Operation;
  /** The operation that continues it. Missing if it is gone. */
  readonly next?: Operation;
  readonly request: readonly string[];
  readonly response: readonly string[];
}

export interface AdapterNeeds {
  readonly operations: readonly OperationNeeds[];
  /** For each event that both versions have, what broke in its body. */
  readonly events: readonly { readonly type: string; readonly breaks: readonly string[] }[];
}

/**
 * The breaks between a version and the next that an adapter has to mend, with operations paired as the runtime
 * pairs them. Waivers do not count: they are deleted once their change is merged.
 */
export function adapterNeeds(contracts: Pair<Contract>, config: DiffConfig): AdapterNeeds {
  const { base: older, revision: newer } = contracts;
  const comparison = createComparison(contracts, new Date());
  const breaksOf = (differences: readonly Difference[]): string[] => [
    ...new Set(
      differences
        .filter((each) => each.rule !== "sunset-too-soon" && severityOf(each, config) === "breaking")
        .map(({ message }) => message),
    ),
  ];
  const side = (pair: Pair<Operation>, without: Partial<Operation>, caller: "client" | "server"): string[] =>
    breaksOf(
      compareExchange(
        comparison,
        { base: { ...pair.base, ...without }, revision: { ...pair.revision, ...without } },
        caller,
      ),
    );

  const operations = older.operations.map((operation): OperationNeeds => {
    const next = continuationOf(operation, older, newer);
    if (!next) return { operation, request: [], response: [] };
    const pair = { base: operation, revision: next };
    return {
      operation,
      next,
      request: [...newPathValues(pair), ...side(pair, { responses: [] }, "client")],
      response: side(pair, { parameters: [], requestBody: undefined }, "client"),
    };
  });
  const before = webhookEvents(older);
  const events = webhookEvents(newer).flatMap(({ type, operation: revision }) => {
    const base = before.find((each) => each.type === type)?.operation;
    return base
      ? { type, breaks: side({ base, revision }, { responses: [], parameters: [] }, "server") }
      : [];
  });
  return { operations, events };
}

/** On a path of the same shape the runtime carries the values over, whatever their names. */
function newPathValues({ base, revision }: Pair<Operation>): string[] {
  if (shapeOf(base.path) === shapeOf(revision.path)) return [];
  return templateNames(revision.path)
    .filter((name) => !templateNames(base.path).includes(name))
    .map((name) => `The path has the new parameter ${code(name)}.`);
}
