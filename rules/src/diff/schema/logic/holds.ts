import { isDeepStrictEqual } from "node:util";
import { asArray, asObject } from "@specbound/contract";
import { formatCheck, isMultipleOf } from "@specbound/contract/schema";
import { type Constraint, type Key, type Shape, typeOf } from "./constraint.js";
import type { Formula } from "./formula.js";
import { matchesPattern, selects, type Verdict } from "./members.js";

const DEEPEST = 200;

// Samples share their members, so without this a walk over one could take exponential time.
const verdicts = new WeakMap<object, Map<Formula, Verdict>>();

export function accepts(formula: Formula, value: unknown, depth = 0): Verdict {
  if (depth > DEEPEST) return undefined;
  const decide = (): Verdict =>
    some(formula.shapes, (shape) => !shape.joint && fits(shape, value, depth + 1));
  if (typeof value !== "object" || value === null) return decide();
  const known = verdicts.get(value) ?? new Map<Formula, Verdict>();
  verdicts.set(value, known);
  if (!known.has(formula)) known.set(formula, decide());
  return known.get(formula);
}

export function fits({ type, constraints }: Shape, value: unknown, depth = 0): Verdict {
  return type === typeOf(value) && every(constraints, (each) => holds(each, value, depth));
}

/** For a value of the type that the constraint is about. */
export function holds(constraint: Constraint, value: unknown, depth = 0): Verdict {
  const verdict = affirms(constraint, value, depth);
  return "negated" in constraint && constraint.negated ? invert(verdict) : verdict;
}

function affirms(constraint: Constraint, value: unknown, depth: number): Verdict {
  switch (constraint.op) {
    case "bound":
      return within(constraint, measure(value));
    case "multiple":
      return isMultipleOf(Number(value), constraint.of);
    case "pattern":
      return matchesPattern(constraint.source, String(value));
    case "format":
      return formatCheck(constraint.name)?.(value) ?? true;
    case "values":
      return includes(constraint.values, value);
    case "unique":
      return asArray(value).every((item, index, items) => !includes(items.slice(0, index), item));
    case "has":
      return Object.hasOwn(asObject(value), constraint.name);
    case "member": {
      const { key, formula } = constraint;
      return !Object.hasOwn(Object(value), key) || accepts(formula, Reflect.get(Object(value), key), depth);
    }
    case "each":
      return every(membersOf(value), ([key, member]) =>
        invert(
          both(selects(constraint.among, key), () => invert(accepts(constraint.formula, member, depth))),
        ),
      );
    case "count": {
      const matches = membersOf(value).map(([key, member]) =>
        both(selects(constraint.among, key), () => accepts(constraint.formula, member, depth)),
      );
      return matches.includes(undefined) ? undefined : within(constraint, matches.filter(Boolean).length);
    }
    case "names":
      return every(Object.keys(asObject(value)), (name) => accepts(constraint.formula, name, depth));
    case "matches":
      return accepts(constraint.formula, value, depth);
    case "outside":
      return invert(fits(constraint.shape, value, depth));
    case "declares":
      return true;
    case "undecidable":
      return undefined;
  }
}

export function includes(values: readonly unknown[], value: unknown): boolean {
  if (typeof value !== "object" || value === null) return values.includes(value);
  return values.some((each) => isDeepStrictEqual(each, value));
}

export function membersOf(value: unknown): (readonly [Key, unknown])[] {
  return Array.isArray(value) ? [...value.entries()] : Object.entries(asObject(value));
}

function within({ side, limit, exclusive }: Omit<Constraint<"bound">, "op">, size: number): boolean {
  if (size === limit) return !exclusive;
  return side === "min" ? size > limit : size < limit;
}

function measure(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return [...value].length;
  return Array.isArray(value) ? value.length : Object.keys(asObject(value)).length;
}

function invert(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict;
}

function both(first: Verdict, then: () => Verdict): Verdict {
  const second = first !== false && then();
  return second && first;
}

function every<T>(items: readonly T[], test: (item: T) => Verdict): Verdict {
  let verdict: Verdict = true;
  for (const item of items) {
    const each = test(item);
    if (each === false) return false;
    if (each === undefined) verdict = undefined;
  }
  return verdict;
}

function some<T>(items: readonly T[], test: (item: T) => Verdict): Verdict {
  return invert(every(items, (item) => invert(test(item))));
}
