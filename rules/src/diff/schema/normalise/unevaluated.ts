import { asObject, type JsonObject, type Located } from "@specbound/contract";
import type { Constraint } from "../logic/constraint.js";
import { all, any, type Formula, NOTHING, not, ofType } from "../logic/formula.js";
import { layoutOf } from "./arrays.js";
import { dependentSchemas, having, question } from "./conditions.js";
import type { Place } from "./reading.js";
import { originOf } from "./scalars.js";
import { childAt, type Part } from "./source.js";
import { branchesOf, matching } from "./unions.js";

/** Beyond this many combinations of branches the keyword is undecidable. */
const MOST_COVERAGES = 64;

/** The parts that have a say on a value's members, if it meets all the conditions. */
interface Coverage {
  readonly conditions: readonly Formula[];
  readonly parts: readonly Part[];
}

const NO_COVERAGE: Coverage = { conditions: [], parts: [] };

/** Rewrites `unevaluatedProperties` and `unevaluatedItems` as a choice of which branches hold. */
export function unevaluatedConstraints(owner: Part, type: "object" | "array", place: Place): Constraint[] {
  const keyword = type === "object" ? "unevaluatedProperties" : "unevaluatedItems";
  if (owner.value[keyword] === undefined) return [];
  const { reading } = place;
  const rest = reading.formula(childAt(owner, keyword));
  if (rest === NOTHING && type === "object" && reading.role === "tolerant") return [];
  const origin = originOf(owner, keyword);
  const remainder = ({ parts }: Coverage): Constraint[] => {
    if (parts.some(({ value }) => value !== owner.value && value[keyword] !== undefined)) return [];
    const constraints = type === "object" ? otherProperties(parts, rest) : otherItems(parts, rest, place);
    return constraints.map((each) => ({ ...each, origin }));
  };
  const coverages = coveragesOf(owner, { ...place, applied: new Set() });
  if (!coverages) return [{ op: "undecidable", formula: reading.formula(owner), origin }];
  const [first] = coverages;
  if (first && coverages.length === 1) return remainder(first);
  const formula = any(coverages.map((each) => all([...each.conditions, ofType(type, remainder(each))])));
  return [{ op: "matches", formula, origin }];
}

function otherProperties(parts: readonly Part[], formula: Formula): Constraint[] {
  if (parts.some(({ value }) => value.additionalProperties !== undefined)) return [];
  const keys = (keyword: string): string[] =>
    parts.flatMap(({ value }) => Object.keys(asObject(value[keyword])));
  const among = { except: new Set(keys("properties")), exceptMatching: keys("patternProperties") };
  return [{ op: "each", among, formula }];
}

function otherItems(parts: readonly Part[], rest: Formula, { reading }: Place): Constraint[] {
  const layouts = parts.map(layoutOf);
  if (layouts.some((each) => each.rest)) return [];
  const from = Math.max(...layouts.map(({ tuple }) => tuple.length));
  const contained = parts
    .filter(({ value }) => value.contains !== undefined)
    .map((part) => reading.formula(childAt(part, "contains")));
  return [
    { op: "each", among: { from }, formula: contained.length === 0 ? rest : any([rest, ...contained]) },
  ];
}

/** `undefined` if there are too many. */
function coveragesOf(schema: Located, outer: Place): readonly Coverage[] | undefined {
  const parts = outer.reading.source.parts([schema]).filter(({ value }) => !outer.applied.has(value));
  const applied = new Set<JsonObject>([...outer.applied, ...parts.map(({ value }) => value)]);
  let coverages: readonly Coverage[] = [{ conditions: [], parts }];
  for (const options of parts.flatMap((part) => choicesOf(part, { ...outer, applied }))) {
    if (options.includes(undefined) || coverages.length * options.length > MOST_COVERAGES) return undefined;
    coverages = coverages.flatMap((one) => options.flatMap((other) => (other ? join(one, other) : [])));
  }
  return coverages;
}

/** Lists of options, of which one each applies. An option that covers less than really holds is harmless. */
function choicesOf(part: Part, place: Place): (Coverage | undefined)[][] {
  const under = (condition: Formula, schema: Located): (Coverage | undefined)[] =>
    coveragesOf(schema, place)?.map((each) => join({ conditions: [condition], parts: [] }, each)) ?? [
      undefined,
    ];
  const branches = (keyword: "oneOf" | "anyOf"): (Coverage | undefined)[][] =>
    branchesOf(part, keyword, place).map((branch) => under(matching(branch, place), branch.schema));
  const optional = [
    ...branches("anyOf"),
    ...dependentSchemas(part).map(([trigger, schema]) => under(having(trigger), schema)),
  ];
  const choices = [branches("oneOf").flat(), ...optional.map((options) => [NO_COVERAGE, ...options])];
  if (part.value.if !== undefined) {
    const test = childAt(part, "if");
    const condition = question(test, place);
    choices.push(
      [NO_COVERAGE, ...under(condition, test)],
      [...under(condition, childAt(part, "then")), ...under(not(condition), childAt(part, "else"))],
    );
  }
  return choices.filter((options) => options.length > 0);
}

function join(left: Coverage, right: Coverage): Coverage {
  return { conditions: [...left.conditions, ...right.conditions], parts: [...left.parts, ...right.parts] };
}
