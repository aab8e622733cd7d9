import { asArray, asObject, isObject, type JsonObject, valueAt } from "../../json.js";
import { allowsType, type JsonType, KEYWORD_OF, typeOfValue } from "../dialect.js";
import { readDiscriminator } from "../discriminator.js";
import { declaredTags, impliedTags, type Tags } from "../keywords/tags.js";
import { inheritance, unions } from "../keywords/unions.js";
import type { Shape } from "../shape.js";
import { Candidate } from "./candidate.js";
import { type Claim, Say } from "./claim.js";
import { createSignature, lacksName } from "./names.js";
import type { Trial } from "./trial.js";

/** The say that each branch of a keyword gets. Outcomes with the same key are the same. */
export interface Outcome {
  readonly key: string;
  readonly claims: readonly Claim[];
}

/** A keyword whose branches depend on the value. */
export interface Choice {
  /** The outcome, where the value's type or one property settles it. */
  glance(value: unknown): Outcome | undefined;
  /** The outcome for a snapshot that a glance does not settle. */
  weigh(value: unknown, trial: Trial): Outcome;
  /** The outcome for `{}`, once it has been weighed. */
  ofEmpty?: Outcome;
}

// Values can combine names and branches in more ways than are worth keeping.
const MOST_KEPT = 500;

const choicesByShape = new WeakMap<Shape, readonly Choice[]>();

/** As a shape's `branchings`, but for values that need not be valid. */
export function choicesOf(shape: Shape): readonly Choice[] {
  const known = choicesByShape.get(shape);
  if (known) return known;
  const choices = shape.parts.flatMap((part) => [
    ...(unions(shape, part).length > 0 ? ["oneOf", "anyOf"] : [])
      .filter((keyword) => asArray(part[keyword]).length > 0)
      .map((keyword) => union(shape, part, keyword)),
    ...inheritance(shape, part).map(() => union(shape, part, "heirs")),
    ...(part.if === undefined ? [] : [conditional(shape, part)]),
    ...dependents(shape, part),
  ]);
  choicesByShape.set(shape, choices);
  return choices;
}

function outcome(
  branches: readonly Shape[],
  sayOf: (branch: Shape, index: number) => Say | undefined,
): Outcome {
  const claims: Claim[] = [];
  let key = "";
  for (const [index, shape] of branches.entries()) {
    const say = sayOf(shape, index);
    key += say ?? "-";
    if (say !== undefined) claims.push({ shape, say });
  }
  return { key, claims };
}

function union(shape: Shape, part: JsonObject, keyword: string): Choice {
  const heirs = keyword === "heirs";
  const listed = asArray(part[keyword]).map((schema) => shape.branch(schema));
  const discriminator = readDiscriminator(shape.scope.reader, part);
  const named = discriminator && (heirs || part[keyword] === (part.oneOf ?? part.anyOf));
  const tags = named ? declaredTags(shape, discriminator) : impliedTags(listed);
  const selectable = new Set([...(tags?.selected.values() ?? [])].flat());
  const branches = [...new Set([...listed, ...selectable, ...(tags?.fallback ?? [])])];
  const byType = new Map<JsonType, readonly Shape[]>();
  const ofType = (type: JsonType): readonly Shape[] => {
    const fitting = byType.get(type) ?? branches.filter((branch) => allowsType(branch.types, type));
    byType.set(type, fitting);
    return fitting.length > 0 ? fitting : branches;
  };
  const sure = new Map<Shape, Outcome>();
  const rulings = new Map<readonly Shape[], (value: JsonObject) => Ruling>();
  // A trial keeps the outcome for each value, so those that are the same must be one object.
  const shared = new Map<string, Outcome>();
  let last: { readonly says: readonly (Say | undefined)[]; readonly found: Outcome } | undefined;
  const compare = (open: readonly Shape[], mistagged: boolean, value: unknown, trial: Trial): Outcome => {
    const candidates = open.map((branch) => new Candidate(trial, shape, branch, value));
    const inline = mistagged ? candidates.filter((each) => !selectable.has(each.shape)) : [];
    const best = trial.best(inline.length > 0 ? inline : candidates);
    const says = branches.map((branch, index) => {
      const candidate = candidates[open[index] === branch ? index : open.indexOf(branch)];
      if (!best || !candidate) return undefined;
      if (branch === best.shape) return Say.binds;
      if (mistagged && inline.length === 0) return Say.rivals;
      if (keyword === "anyOf" && candidate.fitsBeside(best)) return Say.declares;
      return trial.rulesOut(shape, best, candidate, value) ? Say.warns : Say.rivals;
    });
    if (last && says.every((say, index) => say === last?.says[index])) return last.found;
    const made = outcome(branches, (_, index) => says[index]);
    if (shared.size === MOST_KEPT) shared.clear();
    last = { says, found: shared.get(made.key) ?? made };
    shared.set(made.key, last.found);
    return last.found;
  };
  return {
    glance(value) {
      const open = select(tags, value) ?? (heirs ? [] : ofType(typeOfValue(value)));
      const only = open[0];
      if (!only || open.length > 1) return undefined;
      const known = sure.get(only) ?? outcome(branches, (each) => (each === only ? Say.binds : undefined));
      sure.set(only, known);
      return known;
    },
    weigh(value, trial) {
      const selected = select(tags, value);
      if (heirs && !selected) return outcome(branches, () => Say.rivals);
      const open = selected ?? ofType(typeOfValue(value));
      // A tag that names no branch leaves the inline ones, which have no name.
      const mistagged = named && !selected && valueAt(value, [discriminator.property]) !== undefined;
      if (mistagged || !isObject(value)) return compare(open, mistagged === true, value, trial);
      const rulingFor = rulings.get(open) ?? createRulings(open);
      rulings.set(open, rulingFor);
      const ruling = rulingFor(value);
      if (!ruling.only || trial.fit(ruling.only, value).faults > 0) return compare(open, false, value, trial);
      ruling.outcome ??= compare(open, false, value, trial);
      return ruling.outcome;
    },
  };
}

/** What the names of an object say. If one branch alone has its required names, and is sound, they say it all. */
interface Ruling {
  readonly only: Shape | undefined;
  outcome?: Outcome;
}

function createRulings(open: readonly Shape[]): (value: JsonObject) => Ruling {
  const signatureOf = createSignature(open);
  const known = new Map<string, Ruling>();
  return (value) => {
    const signature = signatureOf(value);
    let ruling = known.get(signature);
    if (!ruling) {
      const left = open.filter((branch) => !lacksName(branch, value));
      ruling = { only: left.length === 1 ? left[0] : undefined };
      if (known.size === MOST_KEPT) known.clear();
      known.set(signature, ruling);
    }
    return ruling;
  };
}

function select(tags: Tags | undefined, value: unknown): readonly Shape[] | undefined {
  if (!tags || !isObject(value)) return undefined;
  const tag = Object.hasOwn(value, tags.property) ? value[tags.property] : undefined;
  // Its `toJSON` may yet make a tag of it.
  if (typeof tag === "object" && tag !== null) return undefined;
  return (tag === undefined ? undefined : tags.selected.get(String(tag))) ?? tags.fallback;
}

function conditional(shape: Shape, part: JsonObject): Choice {
  const condition = shape.condition(part.if);
  const branches = (then: Say, otherwise: Say): Outcome => ({
    key: String(then),
    claims: [
      { shape: condition, say: Say.mentions },
      { shape: shape.branch(part.then), say: then },
      { shape: shape.branch(part.else), say: otherwise },
    ],
  });
  const holds = branches(Say.binds, Say.warns);
  const fails = branches(Say.warns, Say.binds);
  const nearlyHolds = branches(Say.rivals, Say.binds);
  return {
    glance: () => undefined,
    weigh(value, trial) {
      if (trial.accepts(condition, value)) return holds;
      const { faults, extras } = trial.fit(condition, value);
      return faults === 0 && extras > 0 ? nearlyHolds : fails;
    },
  };
}

function dependents(shape: Shape, part: JsonObject): Choice[] {
  return Object.entries(asObject(part[KEYWORD_OF.dependentSchemas(part)]))
    .filter(([, schema]) => !Array.isArray(schema))
    .map(([trigger, schema]) => {
      const present = outcome([shape.branch(schema)], () => Say.binds);
      const absent = outcome([shape.branch(schema)], () => Say.warns);
      const decide = (value: unknown): Outcome =>
        valueAt(value, [trigger]) === undefined ? absent : present;
      return { glance: decide, weigh: decide };
    });
}
