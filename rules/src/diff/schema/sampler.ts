import type { Contract, Schema } from "@specbound/contract";
import { type Direction, ownTags } from "@specbound/contract/schema";
import { only, type Shape, sizeRange } from "./logic/constraint.js";
import { apart, constrain, type Formula, oneOfValues } from "./logic/formula.js";
import { accepts, fits } from "./logic/holds.js";
import { memberFormulas, tupleLength } from "./logic/members.js";
import { withMember } from "./logic/negate.js";
import { Reading } from "./normalise/reading.js";
import { Source } from "./normalise/source.js";
import { examplesOf } from "./solve/outcome.js";
import { Solver } from "./solve/solver.js";

/** Optional members are filled in down to this depth, and until a sample has this many. */
const DEEPEST = 4;
const MOST_OPTIONAL = 500;

/** Strings for properties whose schema has no example, by the last word of their name. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/e-?mail$/i, "ada@example.com"],
  [/(url|uri|href|link)$/i, "https://example.com/a"],
  [/(_at|[a-z]At)$/, "2025-01-15T09:30:00Z"],
  [/currency$/i, "EUR"],
  [/country$/i, "DE"],
];

export interface Sampler {
  /** A valid value, the same on every call. A guess if none was found, and `undefined` if there can be none. */
  sample(schema: Schema, direction: Direction): unknown;
}

interface Trip {
  /** The formulas around this one. An optional member that leads back to one of them is left out. */
  readonly outer: readonly Formula[];
  readonly budget: { optional: number };
  readonly name?: string;
}

/** Makes plausible values for the schemas of one document: their examples and defaults, and else all they declare. */
export function createSampler(contract: Pick<Contract, "document" | "dialect">): Sampler {
  const source = new Source(contract);
  const readings = {
    request: new Reading(source, "request", "sender"),
    response: new Reading(source, "response", "sender"),
  };
  const solver = new Solver();

  function sampleOf(formula: Formula, trip: Trip): unknown {
    const shapes = apart(formula.shapes);
    const example = shapes.flatMap(examplesOf).find((each) => accepts(formula, each));
    if (example !== undefined) return example;
    const inner = { ...trip, outer: [...trip.outer, formula] };
    for (const shape of shapes.toSorted((left, right) => rank(left) - rank(right))) {
      for (const each of new Set([tagged(source, shape), shape])) {
        const least = solver.solveShape(each);
        if (least?.sure) return enrich(each, least.value, inner);
      }
    }
    return solver.solve(formula)?.value;
  }

  function enrich(shape: Shape, least: unknown, trip: Trip): unknown {
    if (shape.type === "string") {
      const texts = [BY_NAME.find(([ending]) => ending.test(trip.name ?? ""))?.[1], trip.name ?? "string"];
      return (
        texts.find(
          (text) => text !== undefined && only(shape.constraints, "format").length === 0 && fits(shape, text),
        ) ?? least
      );
    }
    if (typeof least !== "object" || least === null) return least;
    const formulaOf = memberFormulas(shape.constraints);
    const keys = Array.isArray(least) ? itemKeys(shape, least) : propertyKeys(shape, least);
    const members = keys.flatMap((key) => {
      const formula = formulaOf(key);
      const isWanted =
        trip.outer.length <= DEEPEST && !trip.outer.includes(formula) && trip.budget.optional-- > 0;
      const value = isWanted
        ? sampleOf(formula, { ...trip, name: typeof key === "string" ? key : trip.name })
        : undefined;
      return value === undefined ? [] : [[key, value] as const];
    });
    const whole = Array.isArray(least)
      ? Object.assign([...least], Object.fromEntries(members))
      : { ...Object.fromEntries(members), ...least, ...Object.fromEntries(members) };
    const hasGap = Array.isArray(whole) && Object.keys(whole).length < whole.length;
    if (!hasGap && fits(shape, whole)) return whole;

    // The members depend on each other, so they are taken one by one, for as long as a value remains.
    let [settled, value]: [Shape, unknown] = [shape, least];
    for (const [key, member] of members) {
      const next = constrain(settled, withMember(key, { op: "member", key, formula: oneOfValues([member]) }));
      const outcome = solver.solveShape(next);
      if (outcome?.sure) [settled, value] = [next, outcome.value];
    }
    return value;
  }

  return {
    sample: (schema, direction) =>
      sampleOf(readings[direction].formula({ value: schema, at: [] }), {
        outer: [],
        budget: { optional: MOST_OPTIONAL },
      }),
  };
}

/** An heir that is used directly carries the tag that its parent knows it by. */
export function tagged(source: Source, shape: Shape): Shape {
  const tags =
    shape.type === "object" ? shape.parts.flatMap(({ value }) => ownTags(source.reader, value)) : [];
  const members = tags.flatMap(({ property: key, values }) =>
    withMember(key, { op: "member", key, formula: oneOfValues(values) }),
  );
  return members.length > 0 ? constrain(shape, members) : shape;
}

/** Whether the schema says something about this type, and does not merely leave it open. */
export function isMeant({ constraints, parts }: Shape): boolean {
  return (
    constraints.some(({ op, origin }) => origin && op !== "matches") || parts.some(({ value }) => value.type)
  );
}

function rank(shape: Shape): number {
  return shape.type === "null" ? 2 : isMeant(shape) ? 0 : 1;
}

function itemKeys({ constraints }: Shape, least: readonly unknown[]): number[] {
  const length = Math.min(Math.max(least.length, tupleLength(constraints), 1), sizeRange(constraints).max);
  return Array.from({ length }, (_, index) => index);
}

export function propertyKeys({ constraints }: Shape, least: object): string[] {
  const declared = only(constraints, "member").map(({ key }) => String(key));
  const isMap =
    declared.length === 0 && only(constraints, "declares").some(({ others }) => others === "typed");
  return [...new Set([...declared, ...Object.keys(least), ...(isMap ? ["key"] : [])])];
}
