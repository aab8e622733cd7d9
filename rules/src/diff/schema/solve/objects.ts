import { type Constraint, only, type Shape, sizeRange } from "../logic/constraint.js";
import { all } from "../logic/formula.js";
import { accepts } from "../logic/holds.js";
import { memberFormulas, selects } from "../logic/members.js";
import { type FreshName, Names } from "./names.js";
import { doubt, firstOf, type Outcome, type Search, UNKNOWN } from "./outcome.js";

/** No more names are made up to fill an object. */
const MOST_FRESH_NAMES = 300;

/** "Some property breaks this", where it is still open which one. */
type Demand = Constraint<"count" | "names">;

export function findObject(shape: Shape, search: Search): Outcome {
  const names = new Names(shape.constraints);
  const wanted = only(shape.constraints, "has").filter(({ negated }) => !negated);
  if (!wanted.every(({ name, licence }) => names.allows(name, licence))) return undefined;
  const demand = shape.constraints.find(
    (each): each is Demand => each.op === "count" || (each.op === "names" && each.negated === true),
  );
  if (demand) return meetDemand(demand, shape, names, search);

  const { min, max } = sizeRange(shape.constraints);
  const required = new Set(wanted.map(({ name }) => name));
  if (Math.max(min, required.size) > max) return undefined;
  const formulaOf = memberFormulas(shape.constraints);
  const members = new Map<string, Outcome>();
  // What a search added last is the likeliest to be impossible.
  for (const name of [...required].reverse()) {
    const member = search.inFormula(formulaOf(name));
    if (!member) return undefined;
    members.set(name, member);
  }
  const entries = [...members].reverse();
  if (entries.length < min) {
    const taken = names.known();
    for (const name of taken) {
      const member =
        entries.length < min &&
        !required.has(name) &&
        names.allows(name) &&
        search.inFormula(formulaOf(name));
      if (member) entries.push([name, member]);
    }
    if (min - entries.length > MOST_FRESH_NAMES)
      return [...names.fresh(taken, search.inShape)].length > 0 ? UNKNOWN : undefined;
    while (entries.length < min) {
      const name = firstOf(names.fresh(taken, search.inShape), (each) =>
        !each.sure || search.inFormula(formulaOf(String(each.value))) ? each : undefined,
      );
      if (!name?.sure) return name && UNKNOWN;
      taken.add(String(name.value));
      entries.push([String(name.value), search.inFormula(formulaOf(String(name.value)))]);
    }
  }
  return {
    sure: entries.every(([, member]) => member?.sure),
    value: Object.fromEntries(entries.map(([name, member]) => [name, member?.value ?? null])),
  };
}

function meetDemand(demand: Demand, shape: Shape, names: Names, search: Search): Outcome {
  if (!search.step()) return UNKNOWN;
  const rest = shape.constraints.filter((each) => each !== demand);
  const using = (name: string): Outcome => {
    const verdict = demand.op === "count" ? selects(demand.among, name) : accepts(demand.formula, name);
    if (verdict === (demand.op === "names") || !names.allows(name)) return undefined;
    const member: Constraint[] =
      demand.op === "count" ? [{ op: "member", key: name, formula: demand.formula }] : [];
    const found = findObject({ ...shape, constraints: [...rest, { op: "has", name }, ...member] }, search);
    return verdict === undefined ? doubt(found) : found;
  };
  const known = names.known();
  const extra: Constraint[] =
    demand.op === "names" ? [{ op: "matches", formula: demand.formula, negated: true }] : [];
  const named = firstOf(known, using);
  if (named?.sure) return named;
  const fresh = firstOf(names.fresh(known, search.inShape, extra), (name) => {
    if (name.sure) return using(String(name.value));
    return demand.op === "names" || isPossible(demand, name, shape, search) ? UNKNOWN : undefined;
  });
  return fresh?.sure ? fresh : (named ?? fresh);
}

/** Where no name of a kind was found, what holds for all of them can still rule the demand out. */
function isPossible(
  demand: Constraint<"count">,
  name: FreshName,
  { constraints }: Shape,
  search: Search,
): boolean {
  if (name.isAmong(demand.among) === false) return false;
  const formulas = only(constraints, "each").flatMap(({ among, formula }) =>
    name.isAmong(among) ? formula : [],
  );
  return search.inFormula(all([...formulas, demand.formula])) !== undefined;
}
