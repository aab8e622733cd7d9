import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import { allowFor, spend, TooCostly } from "./allowance.js";
import { codeAt, createReaders, isWordBoundary, type Reader } from "./characters.js";
import { isAnchored } from "./nodes.js";

/** A place in the pattern. It gives the next, or `undefined` where this way fails. */
type Step = () => Step | undefined;

const MATCHED: Step = () => undefined;
// Open ways and the values that they would restore. This many take about 20 MB.
const MOST_KEPT = 1_000_000;

/** Tries the ways through a pattern in turn, as the engine does, but counts its steps and throws `TooCostly`. */
export class Backtracker {
  private readonly start: Step;
  private readonly readerOf: (element: AST.Element) => Reader | undefined;
  /** For each group that is referred to, the first of its registers: where it opened, and its start and end. */
  private readonly groups = new Map<AST.CapturingGroup, number>();
  private readonly registers: number[] = [];
  /** Pairs of a register and the value that it had. */
  private readonly trail: number[] = [];
  /** The ways that are still open, and for each the index and the length of the trail. */
  private readonly ways: Step[] = [];
  private readonly places: number[] = [];
  private text = "";
  private index = 0;

  constructor(
    private readonly root: AST.Pattern,
    private readonly unicode: boolean,
  ) {
    this.readerOf = createReaders(unicode);
    visitRegExpAST(root, {
      onBackreferenceEnter: ({ resolved }) => {
        for (const group of [resolved].flat()) this.groups.set(group, this.reserve(3));
      },
    });
    this.start = this.either(root.alternatives, MATCHED, false);
  }

  test(text: string): boolean {
    allowFor(text);
    this.text = text;
    const last = this.root.alternatives.every(isAnchored) ? 0 : text.length;
    try {
      for (let from = 0; from <= last; from++) {
        this.index = from;
        if (this.run(this.start)) return true;
        if (codeAt(text, from, this.unicode, false) > 0xffff) from++;
      }
      return false;
    } finally {
      this.undo(0);
      this.text = "";
      this.ways.length = 0;
      this.places.length = 0;
    }
  }

  /** Whether some way from here matches. The first that does leaves its groups set. */
  private run(first: Step): boolean {
    const { ways, places, trail } = this;
    const floor = ways.length;
    const mark = trail.length;
    for (let step: Step | undefined = first; step !== MATCHED; ) {
      if (!spend(1) || ways.length + trail.length > MOST_KEPT) throw new TooCostly(this.root.raw);
      if (step) step = step();
      else if (ways.length > floor) {
        step = ways.pop();
        this.undo(places.pop() ?? 0);
        this.index = places.pop() ?? 0;
      } else {
        this.undo(mark);
        return false;
      }
    }
    while (ways.length > floor) {
      ways.pop();
      places.pop();
      places.pop();
    }
    return true;
  }

  private either(alternatives: readonly AST.Alternative[], next: Step, backward: boolean): Step {
    return alternatives
      .map(({ elements }) =>
        (backward ? elements : elements.toReversed()).reduce(
          (rest, each) => this.before(rest, each, backward),
          next,
        ),
      )
      .reduceRight((other, first) => () => this.fork(first, other));
  }

  private before(next: Step, element: AST.Element, backward: boolean): Step {
    const reads = this.groupsIn(element).length === 0 ? this.readerOf(element) : undefined;
    if (reads) return () => (this.read(reads, backward) ? next : undefined);
    switch (element.type) {
      case "Quantifier":
        return this.repeat(element, next, backward);
      case "Assertion":
        return this.assertion(element, next);
      case "Backreference": {
        const groups = [element.resolved].flat().map((group) => this.groups.get(group) ?? 0);
        return () => (groups.every((group) => this.readAgain(group, backward)) ? next : undefined);
      }
      default: {
        const group = element.type === "CapturingGroup" ? this.groups.get(element) : undefined;
        const alternatives = "alternatives" in element ? element.alternatives : [];
        if (group === undefined) return this.either(alternatives, next, backward);
        const close: Step = () => {
          this.set(group + 1, Math.min(this.get(group), this.index));
          return this.set(group + 2, Math.max(this.get(group), this.index), next);
        };
        const inner = this.either(alternatives, close, backward);
        return () => this.set(group, this.index, inner);
      }
    }
  }

  private repeat({ element, min, max, greedy }: AST.Quantifier, next: Step, backward: boolean): Step {
    const groups = this.groupsIn(element);
    const turns = this.reserve(2);
    const from = turns + 1;
    const reads = greedy && groups.length === 0 ? this.readerOf(element) : undefined;
    if (reads) return this.span(reads, min, max, from, next, backward);
    const decide: Step = () => {
      if (this.get(turns) < min) return turn;
      if (this.get(turns) === max) return next;
      return greedy ? this.fork(turn, next) : this.fork(next, turn);
    };
    // A turn that could be skipped must read something.
    const again: Step = () => (this.get(turns) > min && this.index === this.get(from) ? undefined : decide());
    const body = this.before(again, element, backward);
    const turn: Step = () => {
      for (const group of groups) this.set(group + 1, -1);
      this.set(from, this.index);
      return this.set(turns, this.get(turns) + 1, body);
    };
    return () => this.set(turns, 0, decide);
  }

  /** A greedy repeat of one character. It gives them back one by one, and so leaves only one way open. */
  private span(reads: Reader, min: number, max: number, least: number, next: Step, backward: boolean): Step {
    const offer: Step = () => (this.index === this.get(least) ? next : this.fork(next, giveBack));
    const giveBack: Step = () => (this.read(anything, !backward) ? offer() : undefined);
    return () => {
      let count = 0;
      while (count < min && this.read(reads, backward)) count++;
      this.set(least, this.index);
      while (count >= min && count < max && this.read(reads, backward)) count++;
      spend(count);
      return count < min ? undefined : offer;
    };
  }

  private assertion(assertion: AST.Assertion, next: Step): Step {
    switch (assertion.kind) {
      case "start":
        return () => (this.index === 0 ? next : undefined);
      case "end":
        return () => (this.index === this.text.length ? next : undefined);
      case "word":
        return () => (isWordBoundary(this.text, this.index) === assertion.negate ? undefined : next);
      default: {
        const inner = this.either(assertion.alternatives, MATCHED, assertion.kind === "lookbehind");
        return () => {
          const { index } = this;
          const matches = this.run(inner);
          this.index = index;
          return matches === assertion.negate ? undefined : next;
        };
      }
    }
  }

  private read(reads: Reader, backward: boolean): boolean {
    if (this.index === (backward ? 0 : this.text.length)) return false;
    const code = codeAt(this.text, this.index, this.unicode, backward);
    if (!reads(code)) return false;
    this.index += (code > 0xffff ? 2 : 1) * (backward ? -1 : 1);
    return true;
  }

  /** Reads what a group has captured, which is nothing if it took no part. */
  private readAgain(group: number, backward: boolean): boolean {
    const { text, index } = this;
    const start = this.get(group + 1);
    const length = start < 0 ? 0 : this.get(group + 2) - start;
    const from = backward ? index - length : index;
    let same = 0;
    while (same < length && text.charCodeAt(from + same) === text.charCodeAt(start + same)) same++;
    spend(same);
    this.index = backward ? from : from + length;
    return same === length && !(this.unicode && (text.codePointAt(this.index - 1) ?? 0) > 0xffff);
  }

  private groupsIn({ start, end }: AST.Element): number[] {
    return [...this.groups].filter(([group]) => group.start >= start && group.end <= end).map(([, at]) => at);
  }

  private fork(first: Step, other: Step): Step {
    this.ways.push(other);
    this.places.push(this.index, this.trail.length);
    return first;
  }

  private reserve(count: number): number {
    return this.registers.push(...Array(count).fill(-1)) - count;
  }

  private get(register: number): number {
    return this.registers[register] ?? -1;
  }

  private set(register: number, value: number, next?: Step): Step | undefined {
    this.trail.push(register, this.get(register));
    this.registers[register] = value;
    return next;
  }

  private undo(mark: number): void {
    while (this.trail.length > mark) {
      const value = this.trail.pop() ?? -1;
      this.registers[this.trail.pop() ?? 0] = value;
    }
  }
}

const anything: Reader = () => true;
