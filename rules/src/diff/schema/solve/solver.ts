import type { Shape } from "../logic/constraint.js";
import { type Formula, ofShapes } from "../logic/formula.js";
import { firstOf, type Outcome, type Search } from "./outcome.js";
import { searchShape } from "./search.js";

/** A spent budget leaves the question open. */
const STEPS_PER_SHAPE = 2000;
/**
 * There are only so many pairs of schemas, but exponentially many larger combinations. Those share one budget, which
 * each question tops up a little, so that a hard one slows down no diff and starves no later question.
 */
const STEPS_FOR_COMBINATIONS = 20_000;
const STEPS_PER_QUESTION = 200;
/** Members that are searched one inside the other before the rest is queued, which spares the stack. */
const DEEPEST = 12;

interface Entry {
  readonly formula: Formula;
  outcome: Outcome;
  /** The entries whose outcome rests on this one, for as long as it can still change. */
  readonly readers: Set<Entry>;
}

/**
 * Finds a value of a formula or proves that it has none, once for each formula.
 *
 * JSON values are finite, so a formula that is met again inside itself starts out as empty. If it turns out to have
 * a value, all that relied on the assumption is searched again. Outcomes only ever improve, so this ends.
 */
export class Solver {
  private readonly entries = new Map<Formula, Entry>();
  private readonly queue = new Set<Entry>();
  private steps = STEPS_FOR_COMBINATIONS;

  solve(formula: Formula): Outcome {
    this.steps = Math.min(Math.max(this.steps, 0) + STEPS_PER_QUESTION, STEPS_FOR_COMBINATIONS);
    const root = this.entry(formula, 0);
    for (const entry of this.queue) {
      this.queue.delete(entry);
      this.evaluate(entry, 0);
    }
    return root.outcome;
  }

  solveShape(shape: Shape): Outcome {
    const formula = ofShapes([shape]);
    const outcome = this.solve(formula);
    this.entries.delete(formula);
    return outcome;
  }

  private entry(formula: Formula, depth: number): Entry {
    const known = this.entries.get(formula);
    if (known) return known;
    const entry: Entry = { formula, outcome: undefined, readers: new Set() };
    this.entries.set(formula, entry);
    if (depth < DEEPEST) this.evaluate(entry, depth);
    else this.queue.add(entry);
    return entry;
  }

  private evaluate(entry: Entry, depth: number): void {
    if (entry.outcome?.sure) return;
    const { structure } = entry.formula;
    const isCombination = structure.kind === "all" && structure.operands.length > 2;
    let steps = 0;
    const search: Search = {
      step: () => steps-- > 0 && (!isCombination || this.steps-- > 0),
      inShape: (shape) => searchShape(shape, search),
      inFormula: (formula) => {
        const member = this.entry(formula, depth + 1);
        if (!member.outcome?.sure) member.readers.add(entry);
        return member.outcome;
      },
    };
    const outcome = firstOf(entry.formula.shapes, (shape) => {
      steps = STEPS_PER_SHAPE;
      return searchShape(shape, search);
    });
    if (!outcome || (entry.outcome && !outcome.sure)) return;
    entry.outcome = outcome;
    for (const reader of entry.readers) this.queue.add(reader);
    entry.readers.clear();
  }
}
