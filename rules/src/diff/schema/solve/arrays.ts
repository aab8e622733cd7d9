import { type Constraint, only, type Shape, sizeRange } from "../logic/constraint.js";
import { all, type Formula, not, oneOfValues } from "../logic/formula.js";
import { fits } from "../logic/holds.js";
import { memberFormulas, selects, tupleLength } from "../logic/members.js";
import { withMember } from "../logic/negate.js";
import { doubt, firstOf, type Outcome, type Search, UNKNOWN } from "./outcome.js";

/** No longer array is written out. */
const LONGEST = 20_000;
const LONGEST_UNIQUE = 300;
const MOST_COUNTED = 50;

export function findArray(shape: Shape, search: Search): Outcome {
  const { min, max } = sizeRange(shape.constraints);
  const uniques = only(shape.constraints, "unique");
  if (min > max || new Set(uniques.map(({ negated }) => !negated)).size > 1) return undefined;
  const demand = only(shape.constraints, "count").find(({ side, limit }) => side === "min" && limit > 0);
  if (demand) return demand.limit > max ? undefined : placeItem(demand, shape, search);
  if (!uniques[0]?.negated) return fill(shape, search);
  const slots = indexes(0, Math.min(Math.max(tupleLength(shape.constraints), min && 1) + 2, max));
  const twins = slots.flatMap((second) => indexes(0, second).map((first) => [first, second]));
  return firstOf(twins, (twin) => (search.step() ? fill(shape, search, twin) : UNKNOWN));
}

/** Tries each place for one of the items that `contains` asks for. Those past the tuple are all alike. */
function placeItem(demand: Constraint<"count">, shape: Shape, search: Search): Outcome {
  if (demand.limit > MOST_COUNTED || !search.step()) return UNKNOWN;
  const rest = shape.constraints.filter((each) => each !== demand);
  const { formula, limit } = demand;
  return firstOf(indexes(demand.among.from ?? 0, tupleLength(shape.constraints) + 1).reverse(), (key) => {
    const placed = [...rest, ...withMember(key, { op: "member", key, formula })];
    if (!search.inFormula(memberFormulas(placed)(key))) return undefined;
    const further: Constraint[] =
      limit > 1 ? [{ ...demand, among: { from: key + 1 }, limit: limit - 1 }] : [];
    return findArray({ ...shape, constraints: [...placed, ...further] }, search);
  });
}

/** The shortest array. The items at the `twins` are equal. */
function fill(shape: Shape, search: Search, twins: readonly number[] = []): Outcome {
  const { constraints } = shape;
  const length = Math.max(sizeRange(constraints).min, ...twins.map((index) => index + 1));
  const isUnique = only(constraints, "unique").some(({ negated }) => !negated);
  const formulaOf = memberFormulas(constraints);
  const written = Math.min(length, isUnique ? LONGEST_UNIQUE : LONGEST);
  const formulas = indexes(0, written).map((index) =>
    twins.includes(index) ? all(twins.map(formulaOf)) : formulaOf(index),
  );
  const caps = only(constraints, "count").filter(({ side }) => side === "max");
  for (const cap of caps) {
    let unavoidable = 0;
    for (const [index, formula] of formulas.entries()) {
      if (!selects(cap.among, index)) continue;
      if (!search.inFormula(all([formula, not(cap.formula)]))) unavoidable++;
    }
    if (unavoidable > cap.limit) return undefined;
  }
  const items: unknown[] = formulas.map(() => null);
  const taken: unknown[] = [];
  let sure = written === length;
  // Later items are the ones that a search has pinned, so they choose first.
  for (const [index, formula] of [...formulas.entries()].reverse()) {
    if (!search.inFormula(formula)) return undefined;
    const avoiding = caps.filter(({ among }) => selects(among, index)).map((cap) => not(cap.formula));
    const find = (wanted: Formula): Outcome => search.inFormula(isUnique ? without(wanted, taken) : wanted);
    const item = find(all([formula, ...avoiding])) ?? find(formula);
    // Items that all come from one set have used it up. Where they differ, another order might have done.
    if (!item) return sure && formulas.slice(index).every((each) => each === formula) ? undefined : UNKNOWN;
    sure &&= item.sure;
    items[index] = twins[0] === index ? items[twins[1] ?? 0] : (item.value ?? null);
    taken.push(items[index]);
  }
  const outcome = { sure, value: items };
  return caps.length === 0 || fits(shape, items) ? outcome : doubt(outcome);
}

function without(formula: Formula, values: readonly unknown[]): Formula {
  if (values.length === 0) return formula;
  return formula.derive(`without ${JSON.stringify(values)}`, () => all([formula, not(oneOfValues(values))]));
}

function indexes(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
}
