import type { JsonPath } from "@specbound/contract";
import type { Written } from "../normalise/same.js";
import { type Constraint, type Shape, typeOf, VALUE_TYPES, type ValueType } from "./constraint.js";

/** Two unions are multiplied out up to this many shapes of a type; beyond it the second stays a choice. */
const MOST_SHAPES = 24;

type Structure =
  | { readonly kind: "schema"; readonly written: Written }
  | { readonly kind: "all" | "any" | "not"; readonly operands: readonly Formula[] }
  | { readonly kind: "shapes" };

let formulas = 0;

/** A set of JSON values. Its shapes are worked out on first use, so a cyclic graph is only read as far as needed. */
export class Formula {
  readonly id = formulas++;
  #shapes?: readonly Shape[];
  #derived?: Map<string, Formula>;

  constructor(
    readonly structure: Structure,
    private readonly unfold: () => readonly Shape[],
    readonly at?: JsonPath,
  ) {}

  get shapes(): readonly Shape[] {
    this.#shapes ??= this.unfold();
    return this.#shapes;
  }

  /** The same question must be the same object, for that is how the solver knows a cycle. */
  derive(key: string, create: () => Formula): Formula {
    this.#derived ??= new Map();
    const formula = this.#derived.get(key) ?? create();
    this.#derived.set(key, formula);
    return formula;
  }
}

export function ofShapes(shapes: readonly Shape[]): Formula {
  return new Formula({ kind: "shapes" }, () => shapes);
}

export function ofType(type: ValueType, constraints: readonly Constraint[]): Formula {
  return ofShapes([{ type, constraints, parts: [] }]);
}

export function everyType(constraintsOf: (type: ValueType) => readonly Constraint[]): Shape[] {
  return VALUE_TYPES.map((type) => ({ type, constraints: constraintsOf(type), parts: [] }));
}

/** Constrains the values of one type and lets all others pass, as a keyword does. */
export function whereType(type: ValueType, constraints: readonly Constraint[]): Formula {
  return ofShapes(everyType((each) => (each === type ? constraints : [])));
}

export function oneOfValues(values: readonly unknown[]): Formula {
  const shapes = everyType((type) => [
    { op: "values", values: values.filter((each) => typeOf(each) === type) },
  ]);
  return ofShapes(shapes.filter(({ type }) => values.some((each) => typeOf(each) === type)));
}

export const ANYTHING = ofShapes(everyType(() => []));
export const NOTHING = ofShapes([]);

export function not(formula: Formula): Formula {
  if (formula === ANYTHING) return NOTHING;
  if (formula === NOTHING) return ANYTHING;
  const { structure } = formula;
  if (structure.kind === "not" && structure.operands[0]) return structure.operands[0];
  const unfold = (): Shape[] => everyType(() => [{ op: "matches", formula, negated: true }]);
  return formula.derive("not", () => new Formula({ kind: "not", operands: [formula] }, unfold));
}

export function any(operands: readonly Formula[]): Formula {
  return new Formula({ kind: "any", operands }, () => operands.flatMap((each) => each.shapes));
}

export function all(formulas: readonly Formula[]): Formula {
  const flat = formulas.flatMap((each) => (each.structure.kind === "all" ? each.structure.operands : each));
  const operands = [...new Set(flat)].filter((each) => each !== ANYTHING);
  const [first = ANYTHING] = operands;
  if (operands.length < 2) return first;
  if (operands.includes(NOTHING)) return NOTHING;
  const unfold = (): readonly Shape[] => operands.slice(1).reduce(intersect, first.shapes);
  const key = operands.map(({ id }) => id).sort();
  const newest = operands.reduce((left, right) => (left.id > right.id ? left : right));
  const at = operands.find((each) => each.at)?.at;
  return newest.derive(key.join(), () => new Formula({ kind: "all", operands }, unfold, at));
}

/** The shapes of the values that are in one of `shapes` and in `formula`. */
export function intersect(shapes: readonly Shape[], formula: Formula): Shape[] {
  return VALUE_TYPES.flatMap((type) => {
    const left = shapes.filter((shape) => shape.type === type);
    const right = left.length === 0 ? [] : formula.shapes.filter((shape) => shape.type === type);
    const product = (ones: readonly Shape[], others: readonly Shape[]): Shape[] =>
      ones.flatMap((one) => others.map((other) => meet(one, other)));
    if (left.length <= 1 || right.length <= 1) return product(left, right);
    if (apart(left).length * apart(right).length <= MOST_SHAPES) return product(apart(left), apart(right));
    const declared = right.flatMap(({ constraints }) => constraints.filter(({ op }) => op === "declares"));
    return apart(left).map((shape) => constrain(shape, [...new Set(declared), { op: "matches", formula }]));
  });
}

/** The shapes without the joint ones, which add no values. */
export function apart(shapes: readonly Shape[]): Shape[] {
  return shapes.filter(({ joint }) => !joint);
}

export function meet(left: Shape, right: Shape): Shape {
  return {
    type: left.type,
    constraints: [...left.constraints, ...right.constraints],
    parts: [...left.parts, ...right.parts],
    variant: right.variant ?? left.variant,
    joint: left.joint || right.joint,
  };
}

export function constrain(shape: Shape, constraints: readonly Constraint[]): Shape {
  return { ...shape, constraints: [...shape.constraints, ...constraints] };
}
