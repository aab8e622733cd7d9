import type { Operation } from "../model.js";
import { isIdentifier } from "./literals.js";
import { camelCase, claim } from "./names.js";

/** A namespace, a method, or both. */
export interface MethodTree {
  readonly members: Map<string, MethodTree>;
  operation?: Operation;
}

// `await` and `JSON.stringify` would call the first two; the third cannot be a key in an object literal.
const UNUSABLE = new Set(["then", "toJSON", "__proto__"]);

/** Where each operation stands on the client. An id that is usable as written keeps its name in any clash. */
export function methodTree(operations: readonly Operation[]): MethodTree {
  const root: MethodTree = { members: new Map() };
  const isVerbatim = (operation: Operation): boolean =>
    namesOf(operation).join(".") === operation.id.replaceAll("/", ".");
  for (const operation of [
    ...operations.filter(isVerbatim),
    ...operations.filter((each) => !isVerbatim(each)),
  ]) {
    const names = namesOf(operation);
    const parent = names.slice(0, -1).reduce(memberOf, root);
    const wanted = names.at(-1) ?? "";
    const name = parent.members.get(wanted)?.operation
      ? claim(new Set(parent.members.keys()), wanted)
      : wanted;
    memberOf(parent, name).operation = operation;
  }
  return root;
}

function memberOf({ members }: MethodTree, name: string): MethodTree {
  const member = members.get(name) ?? { members: new Map() };
  members.set(name, member);
  return member;
}

function namesOf({ id, operationId, method, path }: Operation): string[] {
  const written = id === operationId ? id.split(/[./]/) : [];
  const names = written.map((each) => (isIdentifier(each) ? each : camelCase(each))).filter(Boolean);
  if (names.length === 0) return [camelCase(`${method} ${path.replaceAll("{", " by ")}`)];
  return names.map((name) => (UNUSABLE.has(name) ? `${name}_` : name));
}

/** Each operation with its names from the client down, such as `["orders", "create"]`. */
export function methodsOf({ members }: MethodTree, above: readonly string[] = []): [Operation, string[]][] {
  return [...members].flatMap(([name, member]): [Operation, string[]][] => {
    const names = [...above, name];
    const below = methodsOf(member, names);
    return member.operation ? [[member.operation, names], ...below] : below;
  });
}
