import {
  type Contract,
  ContractError,
  checkContract,
  didYouMean,
  type Problem,
  type ReadVersion,
} from "@specbound/contract";
import { schemesInUse } from "../policies/auth/scheme-checks.js";
import { ISOLATION_LEVELS } from "../stores/database/savepoints.js";

interface Supplied {
  readonly handlers: Readonly<Record<string, unknown>>;
  readonly authenticators?: object;
  readonly extensions?: object;
  readonly isolation?: object;
  readonly partial?: boolean;
}

/**
 * Throws, naming everything at once, if the contract cannot be enforced with what the application supplies. That may
 * also be meant for the `older` versions.
 */
export function assertEnforceable(
  contract: Contract,
  supplied: Supplied,
  older: readonly ReadVersion[] = [],
): void {
  const { handlers, extensions = {}, isolation = {}, partial } = supplied;
  const problems = unenforced(contract, supplied);
  const report = (at: Problem["at"], message: string): void =>
    void problems.push({ rule: "start-up", at, message });

  const ids = new Set(contract.operations.map(({ id }) => id));
  const unhandled = contract.operations.filter(({ id }) => !handlerFor(handlers, id));
  for (const { id, label, operationId, at } of partial ? [] : unhandled) {
    const clash =
      operationId && operationId !== id ? ` Its id "${operationId}" is taken by another operation.` : "";
    report(at, `${label} has no handler. Add "${id}" to handlers.${clash}`);
  }
  // With `partial`, a misspelt handler would leave its operation to the next middleware, unguarded.
  for (const name of Object.keys(handlers).filter((each) => unhandled.length > 0 && !ids.has(each))) {
    report(
      ["handlers"],
      `the spec has no operation "${name}".${didYouMean(
        name,
        unhandled.map(({ id }) => id),
      )}`,
    );
  }

  const declared = [contract, ...older.map((each) => each.contract)].flatMap(({ settings }) =>
    settings.extensions.map(({ name }) => name),
  );
  for (const name of Object.keys(extensions).filter((each) => !declared.includes(each))) {
    report(
      ["extensions"],
      `the spec does not declare "${name}" in x-specbound.extensions.${didYouMean(name, declared)}`,
    );
  }

  const kept = older.flatMap((each) =>
    each.contract.operations.filter(({ id }) => handlerFor(each.handlers ?? {}, id)),
  );
  const idempotent = [...contract.operations, ...kept]
    .filter(({ idempotency }) => idempotency)
    .map(({ id }) => id);
  for (const [id, level] of Object.entries(isolation)) {
    if (!idempotent.includes(id))
      report(
        ["isolation"],
        `the spec has no operation "${id}" with x-idempotency.${didYouMean(id, idempotent)}`,
      );
    if (!ISOLATION_LEVELS.includes(level))
      report(["isolation", id], `must be one of ${ISOLATION_LEVELS.map((each) => `"${each}"`).join(", ")}.`);
  }
  if (problems.length > 0) throw new ContractError(problems);
}

/** What the contract asks for and nothing would enforce. */
export function unenforced(
  contract: Contract,
  { authenticators = {}, extensions = {} }: Supplied,
): Problem[] {
  const problems = checkContract(contract, Object.keys(authenticators));
  const report = (at: Problem["at"], message: string): void =>
    void problems.push({ rule: "start-up", at, message });
  for (const { name, definition, at } of schemesInUse(contract.operations)) {
    if (definition["x-auth"] === "custom" && !Object.hasOwn(authenticators, name)) {
      report(
        at,
        `nothing checks the security scheme "${name}". Add a function of that name to authenticators.`,
      );
    }
  }

  const declared = contract.settings.extensions.map(({ name }) => name);
  for (const name of declared.filter((each) => !Object.hasOwn(extensions, each))) {
    report(
      ["x-specbound", "extensions", name],
      `nothing enforces ${name}. Add its policy to the extensions option.`,
    );
  }
  return problems;
}

export function handlerFor<Handler>(
  handlers: Readonly<Record<string, Handler>>,
  id: string,
): Handler | undefined {
  return Object.hasOwn(handlers, id) && typeof handlers[id] === "function" ? handlers[id] : undefined;
}
