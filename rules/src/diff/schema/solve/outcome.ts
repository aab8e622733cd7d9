import type { Shape } from "../logic/constraint.js";
import type { Formula } from "../logic/formula.js";

/**
 * The answer to "is there such a value?": `undefined` proves that there is none. One that is not `sure` leaves
 * the question open, and its value is a guess or missing.
 */
export type Outcome = { readonly sure: boolean; readonly value: unknown } | undefined;

export const UNKNOWN = { sure: false, value: undefined } as const;

/** What the search for an object or an array asks about its members. */
export interface Search {
  inFormula(formula: Formula): Outcome;
  inShape(shape: Shape): Outcome;
  /** Takes one step from the budget; false once that is spent. */
  step(): boolean;
}

/** The first sure outcome, else the first open one. */
export function firstOf<T>(options: Iterable<T>, attempt: (option: T) => Outcome): Outcome {
  let open: Outcome;
  for (const option of options) {
    const outcome = attempt(option);
    if (outcome?.sure) return outcome;
    open ??= outcome;
  }
  return open;
}

export function doubt(outcome: Outcome): Outcome {
  return outcome && { sure: false, value: outcome.value };
}

/** The examples and defaults of a shape's schemas. */
export function examplesOf({ parts }: Pick<Shape, "parts">): unknown[] {
  return parts
    .flatMap(({ value }) => [
      ...(Array.isArray(value.examples) ? value.examples : []),
      value.example,
      value.default,
    ])
    .filter((each) => each !== undefined);
}
