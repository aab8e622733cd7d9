import type { Located } from "@specbound/contract";
import { KEYWORD_OF } from "@specbound/contract/schema";
import type { Constraint } from "../logic/constraint.js";
import type { Place } from "./reading.js";
import { originOf } from "./scalars.js";
import { childAt, listAt, type Part } from "./source.js";

export function arrayConstraints(place: Place): Constraint[] {
  const { reading, parts } = place;
  const layouts = parts.map(layoutOf);
  const length = Math.max(0, ...layouts.map(({ tuple }) => tuple.length));
  const constraints = parts.flatMap((part) => contains(part, place));
  for (let index = 0; index <= length; index++) {
    const schemas = layouts.flatMap(({ tuple, rest }) => tuple[index] ?? rest ?? []);
    const [first] = schemas;
    if (!first) continue;
    const shared = {
      formula: reading.formula(...schemas),
      origin: { keyword: "items", setting: first.value, at: first.at },
    };
    constraints.push(
      index < length
        ? { op: "member", key: index, ...shared }
        : { op: "each", among: { from: index }, ...shared },
    );
  }
  return constraints;
}

export function layoutOf(part: Part): { readonly tuple: readonly Located[]; readonly rest?: Located } {
  const rest = childAt(part, KEYWORD_OF.rest(part.value));
  return {
    tuple: listAt(part, KEYWORD_OF.tuple(part.value)),
    rest: rest.value === undefined ? undefined : rest,
  };
}

function contains(part: Part, { reading }: Place): Constraint[] {
  const { contains, minContains, maxContains } = part.value;
  if (contains === undefined) return [];
  const schema = childAt(part, "contains");
  const counted = { op: "count", among: {} } as const;
  const least: Constraint = {
    ...counted,
    formula: reading.formula(schema),
    side: "min",
    limit: typeof minContains === "number" ? minContains : 1,
    origin: originOf(part, typeof minContains === "number" ? "minContains" : "contains"),
  };
  if (typeof maxContains !== "number") return [least];
  const formula = reading.strict.formula(schema);
  return [
    least,
    { ...counted, formula, side: "max", limit: maxContains, origin: originOf(part, "maxContains") },
  ];
}
