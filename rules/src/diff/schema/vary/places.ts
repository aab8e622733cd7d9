import { type Key, listedValues, only, type Shape, sizeRange } from "../logic/constraint.js";
import { apart, type Formula, meet } from "../logic/formula.js";
import { memberFormulas, tupleLength } from "../logic/members.js";
import type { Source } from "../normalise/source.js";
import { isMeant, propertyKeys, tagged } from "../sampler.js";

/** A message with more places than this is varied only as deep as they reach, though always two levels. */
const MOST_PLACES = 2000;
const DEEPEST = 12;

/** The kinds of value that a formula has, and the members of each. */
export class Places {
  private readonly known = new Map<Formula, readonly Shape[]>();

  constructor(private readonly source: Source) {}

  /** One for each branch of a union, and one more for each arm of a condition. Null comes last. */
  shapesOf(formula: Formula): readonly Shape[] {
    const known = this.known.get(formula);
    if (known) return known;
    const all = apart(formula.shapes);
    const isNullable = ({ type, parts }: Shape): boolean =>
      type === "null" && parts.some(({ value }) => value.nullable === true);
    const shapes = (all.some(isMeant) ? all.filter((each) => isMeant(each) || isNullable(each)) : all)
      .flatMap((shape) => [shape, ...armsOf(shape)])
      .map((shape) => tagged(this.source, shape))
      .toSorted((left, right) => Number(left.type === "null") - Number(right.type === "null"));
    this.known.set(formula, shapes);
    return shapes;
  }

  /** How many levels of members can be varied, and whether that is all of them. */
  depthOf(root: Formula): { depth: number; isWhole: boolean } {
    let level = [{ formula: root, outer: [] as Formula[] }];
    let places = 0;
    for (let depth = 0; depth < DEEPEST; depth++) {
      const next: typeof level = [];
      for (const { formula, outer } of level.filter((each) => !isRepeated(each.formula, each.outer))) {
        const inner = [...outer, formula];
        for (const [, member] of this.shapesOf(formula).flatMap(membersOf))
          next.push({ formula: member, outer: inner });
        if (depth >= 2 && places + next.length > MOST_PLACES) return { depth, isWhole: false };
      }
      if (next.length === 0) return { depth, isWhole: true };
      places += next.length;
      level = next;
    }
    return { depth: DEEPEST, isWhole: false };
  }
}

/** A schema is followed into itself once, which shows an adapter that forgets to recur. */
export function isRepeated(formula: Formula, outer: readonly Formula[]): boolean {
  const first = outer.indexOf(formula);
  return first >= 0 && new Set(outer).size < outer.length;
}

/** An object's declared properties or else a made-up one, or an array's tuple and the item after it. */
export function membersOf(shape: Shape): [Key, Formula][] {
  const { type, constraints } = shape;
  if ((type !== "object" && type !== "array") || listedValues(shape)) return [];
  const isOpen = only(constraints, "member").length + only(constraints, "each").length === 0;
  const length = isOpen ? 0 : Math.min(tupleLength(constraints) + 1, sizeRange(constraints).max);
  const keys = type === "object" ? propertyKeys(shape, {}) : Array.from({ length }, (_, index) => index);
  const isFreeForm = keys.length === 0 && only(constraints, "declares").some(({ omits }) => !omits);
  const formulaOf = memberFormulas(constraints);
  return (isFreeForm ? ["key"] : keys).map((key) => [key, formulaOf(key)]);
}

function armsOf(shape: Shape): Shape[] {
  return only(shape.constraints, "matches")
    .filter(({ negated }) => !negated)
    .flatMap(({ formula }) => apart(formula.shapes).filter(({ type }) => type === shape.type))
    .map((arm) => meet(shape, arm));
}
