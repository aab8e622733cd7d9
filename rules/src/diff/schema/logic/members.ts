import { compileMatcher, type Matcher, unlessTooCostly } from "@specbound/contract/schema";
import { type Constraint, type Key, only, type Selection } from "./constraint.js";
import { all, any, type Formula, ofType, undecidable } from "./formula.js";

/** `undefined` where it cannot be told. */
export type Verdict = boolean | undefined;

const MOST_CACHED_PATTERNS = 10_000;
const expressions = new Map<string, Matcher | undefined>();

export function matchesPattern(source: string, text: string): Verdict {
  if (!expressions.has(source)) {
    if (expressions.size >= MOST_CACHED_PATTERNS) expressions.clear();
    expressions.set(source, compileMatcher(source));
  }
  return unlessTooCostly(() => expressions.get(source)?.test(text) ?? false);
}

export function selects({ from = 0, matching, except, exceptMatching }: Selection, key: Key): Verdict {
  if (typeof key === "number") return key >= from;
  if (except?.has(key)) return false;
  const excepted = exceptMatching?.map((source) => matchesPattern(source, key));
  if (excepted?.includes(true)) return false;
  const matches = matching === undefined || matchesPattern(matching, key);
  return matches && excepted?.includes(undefined) ? undefined : matches;
}

/** What `formula` allows, and perhaps all else, since it cannot be told whether it applies to this name. */
function ifSelected(formula: Formula, { matching, exceptMatching = [] }: Selection, key: Key): Formula {
  const question: Constraint[] = [
    { op: "values", values: [key] },
    ...exceptMatching.map((source): Constraint => ({ op: "pattern", source, negated: true })),
  ];
  if (matching !== undefined) question.push({ op: "pattern", source: matching });
  return formula.derive(JSON.stringify(question), () =>
    any([formula, undecidable(ofType("string", question))]),
  );
}

/** What the constraints of an object or an array ask of the member with a given key. */
export function memberFormulas(constraints: readonly Constraint[]): (key: Key) => Formula {
  const named = new Map<Key, Formula[]>();
  for (const { key, formula } of only(constraints, "member"))
    named.set(key, [...(named.get(key) ?? []), formula]);
  const general = only(constraints, "each");
  return (key) =>
    all([
      ...(named.get(key) ?? []),
      ...general.flatMap(({ among, formula }) => {
        const applies = selects(among, key);
        return applies === undefined ? ifSelected(formula, among, key) : applies ? formula : [];
      }),
    ]);
}

/** The index from which the constraints treat all items alike. */
export function tupleLength(constraints: readonly Constraint[]): number {
  let length = 0;
  for (const each of constraints) {
    if (each.op === "member") length = Math.max(length, Number(each.key) + 1);
    if (each.op === "each" || each.op === "count") length = Math.max(length, each.among.from ?? 0);
  }
  return length;
}
