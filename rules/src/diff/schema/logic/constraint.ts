import type { JsonObject, JsonPath, Located } from "@specbound/contract";
import type { Formula } from "./formula.js";

/** An integer is a number that is a multiple of one. Witnesses prefer the earlier types. */
export const VALUE_TYPES = ["string", "number", "boolean", "object", "array", "null"] as const;

export type ValueType = (typeof VALUE_TYPES)[number];

/** A property's name or an item's index. */
export type Key = string | number;

export type Side = "min" | "max";

/** Which members a keyword speaks of; `{}` is all of them. */
export interface Selection {
  readonly from?: number;
  readonly matching?: string;
  readonly except?: ReadonlySet<string>;
  readonly exceptMatching?: readonly string[];
}

/** The keyword that a constraint was read from. */
export interface Origin {
  readonly keyword: string;
  readonly setting: unknown;
  readonly at: JsonPath;
}

/** One arm of `if`, or an entry of `dependentSchemas`. */
export interface Case {
  readonly when: Formula;
  readonly expected: Formula;
}

/**
 * Which names a sender may use to meet a constraint. By default those that it declares, or any in an open object.
 * To break the other side's `properties` they must be `declared`. To keep the branches of its own `oneOf` apart it
 * may use `any`, or overlapping branches would have no values and hide every change around them.
 */
export type Licence = "declared" | "any";

interface Operands {
  /** On a number itself, and on the size of anything else. */
  bound: { side: Side; limit: number; exclusive?: boolean };
  multiple: { of: number; negated?: boolean };
  pattern: { source: string; negated?: boolean };
  format: { name: string; negated?: boolean };
  values: { values: readonly unknown[]; negated?: boolean };
  unique: { negated?: boolean };
  has: { name: string; negated?: boolean; licence?: Licence };
  /** Holds too where the member is absent. */
  member: { key: Key; formula: Formula };
  each: { among: Selection; formula: Formula };
  /** Bounds the number of selected members that match. */
  count: { among: Selection; formula: Formula; side: Side; limit: number };
  names: { formula: Formula; negated?: boolean };
  /** A choice that is only unfolded when a value runs into it. */
  matches: { formula: Formula; negated?: boolean; cases?: readonly Case[]; licence?: Licence };
  outside: { shape: Shape; licence?: Licence };
  /** The properties that a schema mentions. It refuses nothing, but where it `binds`, a sender keeps to them. */
  declares: {
    names: ReadonlySet<string>;
    patterns: readonly string[];
    others?: "typed" | "any";
    omits?: boolean;
    /** Names of another branch of a `oneOf`, without which this one has no value. */
    borrowed?: boolean;
    binds: boolean;
  };
  /** Stands for a keyword that is too large to unfold. */
  undecidable: { formula: Formula; negated?: boolean };
}

export type Op = keyof Operands;

/** The few statements about a value of one type to which every keyword is reduced. */
export type Constraint<Name extends Op = Op> = {
  [Each in Name]: Readonly<{ op: Each; origin?: Origin } & Operands[Each]>;
}[Name];

/** The values of one type that meet all the constraints. A schema is a list of shapes. */
export interface Shape {
  readonly type: ValueType;
  readonly constraints: readonly Constraint[];
  /** The schema objects that it was read from, for annotations and locations. */
  readonly parts: readonly Located<JsonObject>[];
  /** The branch of a union that it comes from, and the component that this refers to. */
  readonly variant?: { readonly name?: string; readonly at: JsonPath };
  /** Several branches of an `anyOf` at once: no further values, but more properties that a sender may combine. */
  readonly joint?: boolean;
}

export function only<Name extends Op>(constraints: readonly Constraint[], op: Name): Constraint<Name>[] {
  // The test on `op` does not narrow a generic union.
  return constraints.filter((each) => each.op === op) as Constraint<Name>[];
}

export function typeOf(value: unknown): ValueType {
  if (typeof value === "string") return "string";
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "boolean";
  if (value === null || value === undefined) return "null";
  return Array.isArray(value) ? "array" : "object";
}

/** The values that an `enum` or `const` lists for the shape. Its other constraints may refuse some of them. */
export function listedValues({ constraints }: Pick<Shape, "constraints">): readonly unknown[] | undefined {
  for (const each of constraints) if (each.op === "values" && !each.negated) return each.values;
  return undefined;
}

/** The tightest of the inclusive bounds on a size. */
export function sizeRange(constraints: readonly Constraint[]): Record<Side, number> {
  const range = { min: 0, max: Number.POSITIVE_INFINITY };
  for (const { side, limit, exclusive } of only(constraints, "bound")) {
    if (side === "min") range.min = Math.max(range.min, exclusive ? Math.floor(limit) + 1 : Math.ceil(limit));
    else range.max = Math.min(range.max, exclusive ? Math.ceil(limit) - 1 : Math.floor(limit));
  }
  return range;
}
