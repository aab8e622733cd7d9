import { alike, sameSubject } from "../logic/alike.js";
import type { Constraint, Shape } from "../logic/constraint.js";
import { apart, constrain, type Formula } from "../logic/formula.js";
import type { Solver } from "./solver.js";

const MOST_STEPS = 5000;
const DEEPEST = 60;

/**
 * A second way to show that a shape lies within others, for when the search gave up: one of them mirrors it,
 * constraint by constraint. That takes no combinations, so it sees through a rewrite of a very hard schema.
 */
export function isMirrored(source: Shape, targets: readonly Shape[], solver: Solver): boolean {
  let steps = MOST_STEPS;
  const assumed: string[] = [];
  const refuted = new Set<string>();

  function shapeWithin(shape: Shape, others: readonly Shape[], depth: number): boolean {
    const rivals = apart(others).filter(({ type }) => type === shape.type);
    const isImplied = (wanted: Constraint): boolean =>
      wanted.op === "declares" || shape.constraints.some((given) => implies(given, wanted, depth));
    if (rivals.some(({ constraints }) => constraints.every(isImplied))) return true;
    const outside = rivals.map((each): Constraint => ({ op: "outside", shape: each }));
    return depth > 0 && steps-- > 0 && !solver.solveShape(constrain(shape, outside));
  }

  function implies(given: Constraint, wanted: Constraint, depth: number): boolean {
    if (!sameSubject(given, wanted)) return false;
    if (!("formula" in given && "formula" in wanted)) return true;
    if (given.op === "undecidable") return alike(given.formula, wanted.formula);
    const isReversed =
      ("negated" in given && given.negated) || (given.op === "count" && given.side === "max");
    return isReversed
      ? within(wanted.formula, given.formula, depth + 1)
      : within(given.formula, wanted.formula, depth + 1);
  }

  function within(inner: Formula, outer: Formula, depth: number): boolean {
    const key = `${inner.id} ${outer.id}`;
    if (assumed.includes(key) || alike(inner, outer)) return true;
    if (refuted.has(key) || depth > DEEPEST || steps-- <= 0) return false;
    const before = assumed.push(key) - 1;
    if (apart(inner.shapes).every((shape) => shapeWithin(shape, outer.shapes, depth))) return true;
    // All that was shown since may have rested on this pair.
    assumed.length = before;
    refuted.add(key);
    return false;
  }

  return shapeWithin(source, targets, 0);
}
