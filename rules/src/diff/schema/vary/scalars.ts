import { type Constraint, only, type Shape, sizeRange } from "../logic/constraint.js";
import { STRING_FORMATS } from "../logic/formats.js";
import { constrain } from "../logic/formula.js";
import { fits } from "../logic/holds.js";
import { examplesOf } from "../solve/outcome.js";
import { finiteValues } from "../solve/search.js";
import type { Solver } from "../solve/solver.js";
import { LIMITS, type Reach } from "./reach.js";

const TEXTS = [
  "word",
  "",
  "a",
  "two words",
  "three small words",
  "Zoë 東京 🙂",
  "é",
  "O'Neil-Smith, Jr.",
  "42",
];
// In binary, 19.99 × 100 is no integer.
const NUMBERS = [1, 0, -1, 7, 0.5, 19.99, 0.125];
const NEARBY = [0, 1, -1, 0.01, -0.01];
/** How many further strings a pattern is asked for, to get to its alternatives. */
const MATCHES = 6;

/** The values of a shape that is no object or array, the most ordinary one first. */
export function scalarsOf(shape: Shape, solver: Solver, reach: Reach): unknown[] {
  const solve = (...constraints: Constraint[]): unknown =>
    solver.solveShape(constrain(shape, constraints))?.value;
  const candidates = finiteValues(shape) ?? [
    ...examplesOf(shape),
    ...(shape.type === "number" ? numbersOf(shape, reach) : stringsOf(shape, reach, solve)),
    solve(),
  ];
  return [...new Set(candidates)].filter((value) => value !== undefined && fits(shape, value));
}

function numbersOf({ constraints }: Shape, reach: Reach): number[] {
  const limits = only(constraints, "bound").map(({ limit }) => limit);
  const steps = only(constraints, "multiple").map(({ of }) => of);
  const near = limits.flatMap((limit) =>
    [...NEARBY, ...steps, ...steps.map((step) => -step)].map((by) => limit + by),
  );
  return [...NUMBERS, ...near, reach.number, -reach.number]
    .flatMap((value) => [
      value,
      ...steps.flatMap((step) => [Math.floor, Math.ceil].map((round) => round(value / step) * step)),
    ])
    .filter((value) => Math.abs(value) <= LIMITS.number)
    .map((value) => Number(value.toPrecision(15)));
}

function stringsOf(
  { constraints }: Shape,
  reach: Reach,
  solve: (...more: Constraint[]) => unknown,
): unknown[] {
  const { min, max } = sizeRange(constraints);
  const longest = max <= LIMITS.string ? max : reach.string;
  const texts: unknown[] = [
    ...only(constraints, "format").flatMap(({ name }) => STRING_FORMATS.get(name)?.samples ?? []),
    ...TEXTS.map((text) => text.padEnd(min, "s")),
    ...[min, longest].map((limit) =>
      solve({ op: "bound", side: "min", limit }, { op: "bound", side: "max", limit }),
    ),
  ];
  const matches: unknown[] = [];
  while (only(constraints, "pattern").length > 0 && matches.length < MATCHES)
    matches.push(solve({ op: "values", values: [...matches], negated: true }));
  return [...texts, ...matches];
}
