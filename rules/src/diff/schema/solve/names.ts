import { type Constraint, type Licence, only, type Selection } from "../logic/constraint.js";
import { accepts } from "../logic/holds.js";
import { matchesPattern, type Verdict } from "../logic/members.js";
import { type Outcome, type Search, UNKNOWN } from "./outcome.js";

/** Each further pattern doubles the kinds of name. */
const MOST_PATTERNS = 6;
const PLAIN_NAME = { value: { example: "other" }, at: [] };

export interface FreshName {
  readonly sure: boolean;
  readonly value: unknown;
  /** Whether a keyword speaks of the names of this kind, even if none of them was found. */
  isAmong(selection: Selection): Verdict;
}

/** The names that an object's properties may have. */
export class Names {
  private readonly declared: ReadonlySet<string>;
  private readonly patterns: readonly string[];
  /** Whether the sender may make up names: it has a map, or an object that declares nothing. */
  private readonly isOpen: boolean;
  private readonly isTypedMap: boolean;
  private readonly absent: ReadonlySet<string>;
  private readonly rules: readonly Constraint<"names">[];

  constructor(private readonly constraints: readonly Constraint[]) {
    const declarations = only(constraints, "declares").filter(({ binds }) => binds);
    this.declared = new Set(declarations.flatMap(({ names }) => [...names]));
    this.patterns = declarations.flatMap(({ patterns }) => patterns);
    this.isTypedMap = declarations.some(({ others }) => others === "typed");
    this.absent = new Set(only(constraints, "has").flatMap(({ name, negated }) => (negated ? name : [])));
    this.isOpen =
      declarations.some(({ others }) => others !== undefined) ||
      (this.declared.size + this.patterns.length === 0 && !declarations.some(({ omits }) => omits));
    this.rules = only(constraints, "names").filter(({ negated }) => !negated);
  }

  allows(name: string, licence?: Licence): boolean {
    if (this.absent.has(name) || this.rules.some(({ formula }) => accepts(formula, name) === false))
      return false;
    if (licence === "any" || this.declared.has(name) || this.isTypedMap || (this.isOpen && !licence))
      return true;
    return this.patterns.some((source) => matchesPattern(source, name) !== false);
  }

  /** Every name that a constraint singles out. */
  known(): Set<string> {
    const names = new Set(this.declared);
    for (const each of this.constraints) {
      if (each.op === "has") names.add(each.name);
      if (each.op === "member") names.add(String(each.key));
      if (each.op === "each" || each.op === "count")
        for (const name of each.among.except ?? []) names.add(name);
    }
    return names;
  }

  /** One name that is not `taken` for each combination of patterns, which stands for all such names. */
  *fresh(
    taken: Iterable<string>,
    inShape: Search["inShape"],
    extra: readonly Constraint[] = [],
  ): Generator<FreshName> {
    if (!this.isOpen && this.patterns.length === 0) return;
    const selections = this.constraints.flatMap((each) => ("among" in each ? each.among : []));
    const used = selections.flatMap(({ matching, exceptMatching = [] }) =>
      [matching ?? [], exceptMatching].flat(),
    );
    const sources = [...new Set([...this.patterns, ...used])];
    const common: Constraint[] = [
      { op: "values", values: [...taken], negated: true },
      ...this.rules.map(({ formula }): Constraint => ({ op: "matches", formula })),
      ...extra,
    ];
    let combinations: Constraint<"pattern">[][] = [[]];
    const find = (patterns: readonly Constraint[]): Outcome =>
      inShape({ type: "string", constraints: [...common, ...patterns], parts: [PLAIN_NAME] });
    for (const source of sources) {
      combinations = [true, false]
        .flatMap((negated) =>
          combinations.map((each): Constraint<"pattern">[] => [...each, { op: "pattern", source, negated }]),
        )
        .filter(find);
      if (combinations.length > 2 ** MOST_PATTERNS) return yield { ...UNKNOWN, isAmong: () => undefined };
    }
    for (const patterns of combinations) {
      const isDeclared = patterns.some(({ source, negated }) => !negated && this.patterns.includes(source));
      const name = (this.isOpen || isDeclared) && find(patterns);
      if (name) yield { ...name, isAmong: (selection) => isAmong(selection, patterns) };
    }
  }
}

function isAmong(
  { matching, exceptMatching = [] }: Selection,
  patterns: readonly Constraint<"pattern">[],
): boolean {
  const matches = (wanted: string): boolean =>
    patterns.some(({ source, negated }) => source === wanted && !negated);
  return (matching === undefined || matches(matching)) && !exceptMatching.some(matches);
}
