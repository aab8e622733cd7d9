import type { Callback, JsonPath, Operation } from "@specbound/contract";
import { announcedSunset, type Comparison, type Difference, type Pair } from "../difference.js";
import { match } from "../match.js";
import { compareDeprecation } from "../messages/deprecation.js";
import { compareExchange } from "../messages/exchange.js";
import { compareEventSecurity } from "../policies/security.js";
import type { Sender } from "../schema/index.js";
import { code } from "../wording.js";

/** Compares a webhook or a callback, which `caller` sends. */
export function compareEvent(comparison: Comparison, pair: Pair<Operation>, caller: Sender): Difference[] {
  return [
    ...compareDeprecation(comparison, pair, "the event", (at, message) => ({
      rule: "operation-deprecated",
      message,
      at,
    })),
    ...(caller === "server" ? compareEventSecurity(comparison, pair) : []),
    ...compareExchange(comparison, pair, caller),
    ...compareCallbacks(comparison, pair, caller === "server" ? "client" : "server"),
  ];
}

export function eventAdded(subject: string, { at }: Operation): Difference {
  return { rule: "webhook-added", message: `The ${subject} is new.`, at };
}

export function eventRemoved(subject: string, event: Operation, at: JsonPath): Difference {
  const message = `The ${subject} is no longer sent.`;
  return { rule: "webhook-removed", message, at, removedAt: event.at, sunset: announcedSunset(event) };
}

export function compareCallbacks(
  comparison: Comparison,
  owners: Pair<Operation>,
  caller: Sender,
): Difference[] {
  const { pairs, removed, added } = match(
    owners.base.callbacks,
    owners.revision.callbacks,
    ({ name, operation }) => `${name} ${operation.label}`,
    // A callback's name never travels.
    ({ operation }) => operation.label,
    ({ name, operation }) => `${name} ${operation.method}`,
  );
  const subjectOf = ({ name }: Callback): string => `callback ${code(name)}`;
  const all = [
    ...removed.map((each) =>
      eventRemoved(subjectOf(each), each.operation, [...owners.revision.at, "callbacks"]),
    ),
    ...added.map((each) => eventAdded(subjectOf(each), each.operation)),
    ...pairs.flatMap(({ base: { operation: base }, revision: callback }) => {
      const { operation: revision } = callback;
      const differences = compareEvent(comparison, { base, revision }, caller);
      if (base.path !== revision.path) {
        const message = `It now goes to ${code(revision.path)}, not to ${code(base.path)}.`;
        differences.unshift({ rule: "callback-url-changed", message, at: revision.at });
      }
      return differences.map((each) => ({
        ...each,
        message: `Callback ${code(callback.name)}: ${each.message}`,
      }));
    }),
  ];
  // The application sends its callbacks itself.
  return all.map((each) => ({ ...each, isBeyondAdapters: true }));
}
