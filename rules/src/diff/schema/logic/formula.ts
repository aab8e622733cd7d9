import type { JsonPath } from "@specbound/contract";
import type { Written } from "../normalise/same.js";
import {
  type Constraint,
  type Origin,
  only,
  type Shape,
  typeOf,
  VALUE_TYPES,
  type ValueType,
} from "./constraint.js";

/** Several unions are multiplied out up to this many shapes of a type; beyond it they stay choices. */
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

function everyType(constraintsOf: (type: ValueType) => readonly Constraint[]): Shape[] {
  return VALUE_TYPES.map((type) => ({ type, constraints: constraintsOf(type), parts: [] }));
}

/** Constrains the values of one type and lets all others pass, as a keyword does. */
export function whereType(type: ValueType, constraints: readonly Constraint[]): Formula {
  return ofShapes(everyType((each) => (each === type ? constraints : [])));
}

export function oneOfValues(values: readonly unknown[], origin?: Origin): Formula {
  const shapes = everyType((type) => [
    { op: "values", values: values.filter((each) => typeOf(each) === type), origin },
  ]);
  return ofShapes(shapes.filter(({ type }) => values.some((each) => typeOf(each) === type)));
}

/** Any value may or may not be among these. `question` tells one such doubt from another. */
export function undecidable(question: Formula): Formula {
  return ofShapes(everyType(() => [{ op: "undecidable", formula: question }]));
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
  const unfold = (): readonly Shape[] => intersect(operands);
  const key = operands.map(({ id }) => id).sort();
  const newest = operands.reduce((left, right) => (left.id > right.id ? left : right));
  const at = operands.find((each) => each.at)?.at;
  return newest.derive(key.join(), () => new Formula({ kind: "all", operands }, unfold, at));
}

/** The shapes of the values that all the formulas allow. */
export function intersect(formulas: readonly Formula[]): readonly Shape[] {
  return VALUE_TYPES.flatMap((type) => {
    const factors: (readonly Shape[])[] = [];
    for (const formula of formulas) {
      factors.push(formula.shapes.filter((shape) => shape.type === type));
      if (factors.at(-1)?.length === 0) return [];
    }
    const sizes = factors.map((shapes) => apart(shapes).length);
    if (sizes.filter((size) => size > 1).length < 2) return factors.reduce(product);
    if (sizes.reduce((total, size) => total * size) <= MOST_SHAPES) return factors.map(apart).reduce(product);
    // Which union stays unfolded must not depend on their order.
    const isLargest = (index: number): boolean =>
      sizes.every((size, other) => other === index || size < (sizes[index] ?? 0));
    return factors
      .map((shapes, index) => (sizes[index] === 1 || isLargest(index) ? shapes : [folded(type, shapes)]))
      .reduce(product);
  });
}

function product(left: readonly Shape[], right: readonly Shape[]): Shape[] {
  return left.flatMap((one) => right.map((other) => meet(one, other)));
}

function folded(type: ValueType, shapes: readonly Shape[]): Shape {
  const declared = shapes.flatMap(({ constraints }) => only(constraints, "declares"));
  const origin = { keyword: "anyOf", setting: undefined, at: shapes[0]?.variant?.at.slice(0, -1) ?? [] };
  return {
    type,
    parts: [],
    constraints: [...new Set(declared), { op: "matches", formula: ofShapes(shapes), origin }],
  };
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
