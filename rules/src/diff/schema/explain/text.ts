import { type Constraint, only, type Shape } from "../logic/constraint.js";
import { all, constrain, type Formula, not, ofShapes } from "../logic/formula.js";
import { accepts, fits } from "../logic/holds.js";
import { memberFormulas } from "../logic/members.js";
import { doubt, firstOf, type Outcome } from "../solve/outcome.js";
import { finiteValues } from "../solve/search.js";
import type { Solver } from "../solve/solver.js";

/** The most characters in the text of a double. */
const LONGEST_NUMBER = 25;

/** Whether the target takes the text of a scalar, read as any of its types or as a list of one. */
export function acceptsAsText(target: Formula, value: unknown): boolean {
  if (typeof value === "object") return value === null;
  const text = String(value);
  const readings: unknown[] = [text];
  if (/^(true|false|-?\d+(\.\d+)?([eE][+-]?\d+)?)$/.test(text))
    readings.push(text === "true" || (text === "false" ? false : Number(text)));
  return readings.some((each) => accepts(target, each) || accepts(target, [each]));
}

/** A value of the shape whose text the target refuses, where the target lacks the shape's type. */
export function refusedAsText(shape: Shape, target: Formula, solver: Solver): Outcome {
  if (shape.type === "object" || shape.type === "array")
    return solver.solveShape(nonTrivial(shape)) ?? solver.solveShape(shape);
  const values = finiteValues(shape);
  if (values) {
    const isRefused = (value: unknown): boolean =>
      fits(shape, value) !== false && !acceptsAsText(target, value);
    return firstOf(values, (value) => (isRefused(value) ? { sure: true, value } : undefined));
  }
  const strings = target.shapes.filter(({ type }) => type === "string");
  if (strings.some(({ constraints }) => constraints.every((each) => takesNumbers(each, shape))))
    return undefined;
  for (const list of target.shapes.filter(({ type }) => type === "array")) {
    const takesOne = list.constraints.every((each) =>
      each.op === "bound"
        ? fits({ ...list, constraints: [each] }, [0])
        : each.op !== "matches" && each.op !== "count",
    );
    const item = memberFormulas(list.constraints)(0);
    if (takesOne && !solver.solve(all([ofShapes([shape]), not(item)]))) return undefined;
  }
  const attempts = [
    shape,
    ...only(shape.constraints, "bound").map(({ side, limit }) => atLimit(shape, side, limit)),
  ];
  return firstOf(attempts, (attempt) => {
    const outcome = solver.solveShape(attempt);
    return acceptsAsText(target, outcome?.value) ? doubt(outcome) : outcome;
  });
}

/** Whether the text of every number meets a constraint on strings. */
function takesNumbers(constraint: Constraint, shape: Shape): boolean {
  if (shape.type !== "number" || constraint.op !== "bound") return false;
  return constraint.side === "min" ? constraint.limit <= 1 : constraint.limit >= LONGEST_NUMBER;
}

function atLimit(shape: Shape, side: "min" | "max", limit: number): Shape {
  return constrain(shape, [{ op: "bound", side: side === "min" ? "max" : "min", limit }]);
}

// The text of an empty list or of a single item shows nothing of the list.
function nonTrivial(shape: Shape): Shape {
  return constrain(shape, [{ op: "bound", side: "min", limit: shape.type === "array" ? 2 : 1 }]);
}
