import { asArray, asObject, type Contract, type Schema } from "@specbound/contract";
import type { Direction } from "@specbound/contract/schema";
import { type Constraint, type Key, listedValues, only, type Shape, sizeRange } from "../logic/constraint.js";
import { constrain, type Formula, oneOfValues } from "../logic/formula.js";
import { fits } from "../logic/holds.js";
import { tupleLength } from "../logic/members.js";
import { withMember } from "../logic/negate.js";
import { Reading } from "../normalise/reading.js";
import { Source } from "../normalise/source.js";
import { examplesOf } from "../solve/outcome.js";
import { Solver } from "../solve/solver.js";
import { isRepeated, membersOf, Places } from "./places.js";
import { LIMITS, type Reach } from "./reach.js";
import type { Round } from "./round.js";
import { scalarsOf } from "./scalars.js";

/** How many different items are put into one array together. */
const MOST_TOGETHER = 24;

export interface Variations {
  /** Where the schema has too many places: the level below which values are not varied. */
  readonly cutAt?: number;
  /** Values that between them take every choice and bound at every place. They share members, so copy before editing. */
  in(round: Round): unknown[];
}

export type Vary = (schema: Schema, direction: Direction, reach: Reach) => Variations;

/** Makes boundary samples for the schemas of one document. */
export function createVary(contract: Pick<Contract, "document" | "dialect">): Vary {
  const source = new Source(contract);
  const readings = {
    request: new Reading(source, "request", "sender"),
    response: new Reading(source, "response", "sender"),
  };
  const places = new Places(source);
  const solver = new Solver();
  const solve = (shape: Shape, ...constraints: Constraint[]): unknown => {
    const outcome = solver.solveShape(constrain(shape, constraints));
    return outcome?.sure ? outcome.value : undefined;
  };

  /** The value if it fits, or else one that the solver makes around the member, whose siblings depend on it. */
  function mended(shape: Shape, value: unknown, key: Key, member: unknown): unknown {
    if (fits(shape, value)) return value;
    if (member === undefined) return solve(shape, { op: "has", name: String(key), negated: true });
    return solve(shape, ...withMember(key, { op: "member", key, formula: oneOfValues([member]) }));
  }

  function objectsOf(shape: Shape, least: unknown, members: readonly Member[], round: Round): unknown[] {
    const required = new Set(
      only(shape.constraints, "has").flatMap(({ name, negated }) => (negated ? [] : name)),
    );
    const { base, changes } = round.combine(
      members.map(([key, values]) => ({
        key,
        values: required.has(String(key)) ? values : [...values, undefined],
      })),
    );
    const put = (object: unknown, entries: Iterable<readonly [Key, unknown]>): object =>
      Object.fromEntries(
        [...new Map([...Object.entries(asObject(object)), ...entries])].filter(
          ([, each]) => each !== undefined,
        ),
      );
    let background: unknown = put(least, base);
    if (!fits(shape, background))
      background = [...base].reduce(
        (kept, entry) => (fits(shape, put(kept, [entry])) ? put(kept, [entry]) : kept),
        least,
      );
    // Members that have nothing to do with each other fit together, and need no second look.
    const isFree = shape.constraints.every(({ op }) => ["member", "each", "has", "declares"].includes(op));
    return [
      background,
      ...changes.map(([key, member]) => {
        const value = put(background, [[key, member]]);
        return isFree ? value : mended(shape, value, key, member);
      }),
    ];
  }

  function arraysOf(
    shape: Shape,
    least: unknown,
    members: readonly Member[],
    round: Round,
    reach: Reach,
  ): unknown[] {
    const filled = members.filter(([, values]) => values.length > 0);
    const { base, changes } = round.combine(filled.map(([key, values]) => ({ key, values })));
    const put = (array: unknown, key: Key, item: unknown): unknown[] =>
      Object.assign([...asArray(array)], { [key]: item });
    const full = [...base].reduce(
      (kept, [key, item]) => (fits(shape, put(kept, key, item)) ? put(kept, key, item) : kept),
      least,
    );
    const rest = tupleLength(shape.constraints);
    const items = members[rest]?.[1] ?? [];
    const { max } = sizeRange(shape.constraints);
    const length = max <= LIMITS.array ? max : reach.array;
    const repeated = Array.from({ length }, (_, index) => asArray(full)[Math.min(index, rest)] ?? 1);
    return [
      ...(round.background === "least" ? [least, full] : [full, least]),
      ...changes.map(([key, item]) => mended(shape, put(full, key, item), key, item)),
      ...[2, MOST_TOGETHER]
        .map((count) => [...asArray(full).slice(0, rest), ...items.slice(0, count)].slice(0, max))
        .filter((each) => fits(shape, each)),
      // A long list is costly, and tells no more against another background.
      round.background !== "least"
        ? undefined
        : fits(shape, repeated)
          ? repeated
          : solve(shape, { op: "bound", side: "min", limit: length }),
    ];
  }

  return (schema, direction, reach) => {
    const root = readings[direction].formula({ value: schema, at: [] });
    const { depth, isWhole } = places.depthOf(root);
    const known = new Map<Shape, unknown[]>();
    const plainOf = (shape: Shape): unknown[] => {
      const isScalar = (shape.type !== "object" && shape.type !== "array") || listedValues(shape);
      const values = known.get(shape) ?? (isScalar ? scalarsOf(shape, solver, reach) : [solve(shape)]);
      known.set(shape, values);
      return values;
    };

    function valuesOf(formula: Formula, outer: readonly Formula[], round: Round): unknown[] {
      const isLast = outer.length > depth || isRepeated(formula, outer);
      const values = places.shapesOf(formula).flatMap((shape) => {
        const plain = plainOf(shape);
        const [least] = plain;
        if (isLast || typeof least !== "object" || least === null || listedValues(shape)) return plain;
        const members = (outer.length < depth ? membersOf(shape) : []).map(
          ([key, member]): Member => [key, valuesOf(member, [...outer, formula], round)],
        );
        return [
          ...(shape.type === "object"
            ? objectsOf(shape, least, members, round)
            : arraysOf(shape, least, members, round, reach)),
          ...examplesOf(shape).filter((each) => fits(shape, each)),
        ];
      });
      return [...new Set(values)].filter((value) => value !== undefined);
    }

    return { cutAt: isWhole ? undefined : depth, in: (round) => valuesOf(root, [], round) };
  };
}

type Member = readonly [Key, readonly unknown[]];
