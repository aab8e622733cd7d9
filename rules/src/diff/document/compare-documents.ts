import type { Contract, Operation } from "@specbound/contract";
import { createSchemaCompiler } from "@specbound/contract/schema";
import { announcedSunset, type Comparison, type Difference, type Pair } from "../difference.js";
import { match } from "../match.js";
import { compareDeprecation } from "../messages/deprecation.js";
import { compareExchange } from "../messages/exchange.js";
import { compareCors } from "../policies/cors.js";
import { compareErrorFormats } from "../policies/errors.js";
import { compareExtensions } from "../policies/extensions.js";
import { mcpToolComparer } from "../policies/mcp-tools.js";
import { rateLimitComparer } from "../policies/rate-limits.js";
import { compareSecurity } from "../policies/security.js";
import { WHOLE_API } from "../report.js";
import { createSchemaComparer } from "../schema/index.js";
import { code } from "../wording.js";
import { compareCallbacks, compareEvent, eventAdded, eventRemoved } from "./events.js";
import { compareRoutes, matchOperations } from "./routes.js";
import { compareCallNames, compareTypeNames } from "./sdk-names.js";
import { shadowFinder } from "./shadows.js";
import { compareUnusedSchemas } from "./unused-schemas.js";
import { compareVersionEnds } from "./version-end.js";

export interface OperationDifferences {
  readonly operation: string;
  readonly differences: readonly Difference[];
}

export function createComparison({ base, revision }: Pair<Contract>, now: Date): Comparison {
  return {
    base,
    revision,
    schemas: createSchemaComparer(base, revision),
    compilers: { base: createSchemaCompiler(base), revision: createSchemaCompiler(revision) },
    now,
  };
}

/** Everything that differs between two contracts, by operation. */
export function compareDocuments(contracts: Pair<Contract>, now: Date): OperationDifferences[] {
  const comparison = createComparison(contracts, now);
  return [
    ...compareOperations(comparison),
    ...compareWebhooks(comparison),
    {
      operation: WHOLE_API,
      differences: [
        ...compareVersionEnds(comparison),
        ...compareCors(contracts),
        ...compareErrorFormats(contracts),
        ...compareTypeNames(contracts),
        ...compareUnusedSchemas(comparison),
      ],
    },
  ];
}

const under = ({ label }: Operation, differences: Difference[]): OperationDifferences => ({
  operation: label,
  differences,
});

function compareOperations(comparison: Comparison): OperationDifferences[] {
  const { pairs, removed, added } = matchOperations(comparison);
  const compareRateLimits = rateLimitComparer(pairs);
  const compareMcpTools = mcpToolComparer(comparison);
  const findShadows = shadowFinder(comparison, added);
  return [
    ...removed.map((operation) =>
      under(operation, [
        {
          rule: "operation-removed",
          message: `The operation ${code(operation.label)} is gone.`,
          at: ["paths", operation.path],
          removedAt: operation.at,
          sunset: announcedSunset(operation),
        },
      ]),
    ),
    ...pairs.map((pair) =>
      under(pair.base, [
        ...compareRoutes(comparison, pair).map((each) =>
          each.rule === "operation-moved" ? { ...each, sunset: announcedSunset(pair.base) } : each,
        ),
        ...findShadows(pair.base),
        ...compareCallNames(pair),
        ...compareDeprecation(comparison, pair, "the operation", (at, message) => ({
          rule: "operation-deprecated",
          message,
          at,
        })),
        ...compareSecurity(comparison, pair),
        ...compareRateLimits(pair),
        ...compareMcpTools(pair),
        ...compareExtensions(pair),
        ...compareExchange(comparison, pair, "client"),
        ...compareCallbacks(comparison, pair, "server"),
      ]),
    ),
    ...added.map((operation) =>
      under(operation, [
        {
          rule: "operation-added",
          message: `The operation ${code(operation.label)} is new.`,
          at: operation.at,
        },
      ]),
    ),
  ];
}

function compareWebhooks(comparison: Comparison): OperationDifferences[] {
  const { pairs, removed, added } = match(
    comparison.base.webhooks,
    comparison.revision.webhooks,
    ({ label }) => label,
  );
  const subjectOf = ({ path }: Operation): string => `webhook ${code(path)}`;
  return [
    ...removed.map((each) => under(each, [eventRemoved(subjectOf(each), each, ["webhooks", each.path])])),
    ...pairs.map((pair) => under(pair.base, compareEvent(comparison, pair, "server"))),
    ...added.map((each) => under(each, [eventAdded(subjectOf(each), each)])),
  ];
}
