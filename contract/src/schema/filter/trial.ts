import { isObject, type JsonObject } from "../../json.js";
import { NEVER } from "../reader.js";
import { Run } from "../run.js";
import type { Shape } from "../shape.js";
import type { Candidate } from "./candidate.js";
import { type Choice, choicesOf, type Outcome } from "./choices.js";
import { isWriteOnly, Say } from "./claim.js";
import { expectedNames, possibleNames } from "./names.js";

/** How a value suits a schema, counted at every depth. */
export interface Fit {
  /** What is wrong with it, other than properties that could be left out. */
  faults: number;
  /** Its properties that the schema does not allow. */
  extras: number;
  /** Its properties that the schema describes. */
  described: number;
}

// A fit or an outcome that took fewer steps is found again, which keeps the memory near the value's own.
const WORTH_REMEMBERING = 8;

/** Finds the branches that a snapshot is meant for. It remembers costly fits, which keeps recursive unions linear. */
export class Trial {
  private readonly run = new Run();
  private fits?: Map<Shape, Map<object, Fit>>;
  private outcomes?: Map<Choice, Map<unknown, Outcome>>;
  private work = 0;

  constructor(private readonly stripsUndeclared: boolean) {}

  accepts(shape: Shape, value: unknown): boolean {
    return shape.accepts(value, this.run);
  }

  /** The branch that the value is most likely meant for; the first of equals. */
  best(candidates: readonly Candidate[]): Candidate | undefined {
    let best: Candidate | undefined;
    for (const each of candidates) if (!best || this.lead(each, best) > 0) best = each;
    return best;
  }

  /** Whether the best branch is clearly the better one, and nothing in the value speaks for the rival alone. */
  rulesOut(owner: Shape, best: Candidate, rival: Candidate, value: unknown): boolean {
    if (best.gain.faults > 0 || (rival.isSound && rival.gain.described >= best.gain.described)) return false;
    if (!isObject(value)) return true;
    const [ours, theirs] = [possibleNames(best.shape), possibleNames(rival.shape)];
    return this.run
      .keysOf(value)
      .every((name) => !theirs.has(name) || ours.has(name) || owner.names.has(name));
  }

  /** The outcome of a choice. Each is needed twice: to judge the branches above it, and to filter. */
  decide(choice: Choice, value: unknown): Outcome {
    const known = choice.glance(value) ?? this.outcomes?.get(choice)?.get(value);
    if (known) return known;
    if (this.run.isEmptyObject(value)) {
      choice.ofEmpty ??= choice.weigh(value, this);
      return choice.ofEmpty;
    }
    const since = this.work + this.run.work;
    const outcome = choice.weigh(value, this);
    if (this.work + this.run.work - since <= WORTH_REMEMBERING) return outcome;
    this.outcomes ??= new Map();
    this.outcomes.set(choice, (this.outcomes.get(choice) ?? new Map<unknown, Outcome>()).set(value, outcome));
    return outcome;
  }

  fit(shape: Shape, value: unknown): Fit {
    const since = this.work++;
    if (typeof value !== "object" || value === null)
      return { faults: Number(!this.accepts(shape, value)), extras: 0, described: 0 };
    const known = this.fits?.get(shape)?.get(value);
    if (known) return known;
    const fit = this.measure(shape, value);
    if (this.work - since <= WORTH_REMEMBERING) return fit;
    this.work = since + 1;
    this.fits ??= new Map();
    this.fits.set(shape, (this.fits.get(shape) ?? new Map<object, Fit>()).set(value, fit));
    return fit;
  }

  /** The fit of a branch, which gets no credit for naming again what the schema around it names. */
  gain(owner: Shape, branch: Shape, value: unknown): Fit {
    const fit = this.fit(branch, value);
    if (owner.names.size === 0 || !isObject(value)) return fit;
    let { described } = fit;
    for (const name of owner.names) if (branch.names.has(name) && Object.hasOwn(value, name)) described--;
    return { ...fit, described };
  }

  private lead(one: Candidate, other: Candidate): number {
    const valid = (): number => Number(one.isValid) - Number(other.isValid);
    const alike = (): number => one.likeness - other.likeness;
    // Where undeclared properties go anyway, an open branch has no advantage over a closed one.
    return (
      Number(one.isSound) - Number(other.isSound) ||
      (this.stripsUndeclared ? alike() || valid() : valid() || alike())
    );
  }

  private measure(shape: Shape, value: object): Fit {
    const fit: Fit = { faults: 0, extras: 0, described: 0 };
    if (shape.parts.length === 0) return fit;
    for (const assertion of shape.assertions) if (assertion(value, this.run) !== undefined) fit.faults++;
    if (isObject(value)) this.measureMembers(shape, value, fit);
    else if (Array.isArray(value))
      for (let index = 0; index < value.length; index++) add(fit, this.fit(shape.item(index), value[index]));
    if (shape.branchings.length === 0) return fit;
    for (const choice of choicesOf(shape))
      for (const claim of this.decide(choice, value).claims)
        if (claim.say === Say.binds) add(fit, this.gain(shape, claim.shape, value));
    return fit;
  }

  private measureMembers(shape: Shape, value: JsonObject, fit: Fit): void {
    for (const name of expectedNames(shape)) if (!Object.hasOwn(value, name)) fit.faults++;
    for (const name of this.run.keysOf(value)) {
      this.work++;
      const member = shape.member(name);
      if (member.parts.includes(NEVER)) fit.extras++;
      else if (shape.names.has(name) || member.parts.length > 0) {
        fit.described++;
        // A stored secret, such as a hash or a null, need not look like the one that was sent.
        if (!(member.omitted && isWriteOnly(member))) add(fit, this.fit(member, value[name]));
      }
    }
  }
}

function add(sum: Fit, { faults, extras, described }: Fit): void {
  sum.faults += faults;
  sum.extras += extras;
  sum.described += described;
}
