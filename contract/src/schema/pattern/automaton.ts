import type { AST } from "@eslint-community/regexpp";
import { codeAt, isWordBoundary } from "./characters.js";
import { Counter, type Repeat } from "./counter.js";
import { buildGraph, isAnchored } from "./nodes.js";
import { MATCH, Stepper } from "./stepper.js";

/** The readers that have read the last character. */
interface State {
  readonly done: readonly number[];
  /** By the bits of the assertions that hold. */
  readonly fronts: Map<number, Front>;
  /** The front where none holds, which is the usual case. */
  usual: Front | undefined;
}

/** A state once it has gone as far as it can without reading. */
interface Front {
  /** What `follow` gave. */
  readonly reached: number;
  readonly readers: readonly number[];
  readonly after: Map<number, State>;
}

/** For a text, whether an assertion holds at each index. */
type Condition = (text: string) => (index: number) => boolean;

// Texts can lead to more states than are worth keeping. The unit is a number in a list, and this is about 2 MB.
const MOST_KEPT = 200_000;
const WEIGHT_OF_MAP = 30;
const WEIGHT_OF_ENTRY = 4;
// Keeping a step costs many times as much as taking it, so a full memory is not emptied at once.
const STEPS_BEFORE_FORGETTING = 200_000;

/** Follows all the ways through a pattern at once, and remembers each step that it has worked out. */
export class Automaton {
  private readonly stepper: Stepper;
  private readonly conditions: readonly Condition[];
  private readonly repeats: readonly Repeat[];
  /** Whether a way can only begin at the first index, so that the scan may end with the last way. */
  private readonly isAnchored: boolean;
  private readonly states = new Map<string, State>();
  private kept = 0;
  private unkept = 0;

  constructor(
    alternatives: readonly AST.Alternative[],
    private readonly unicode: boolean,
    private readonly backward: boolean = false,
  ) {
    const graph = buildGraph(alternatives, unicode, backward);
    this.stepper = new Stepper(graph);
    this.repeats = graph.repeats;
    this.isAnchored = !backward && graph.repeats.length === 0 && alternatives.every(isAnchored);
    this.conditions = graph.assertions.map((each) => conditionOf(each, unicode));
  }

  test(text: string): boolean {
    return this.scan(text);
  }

  /** Marks each index at which a match ends, or starts if the text is read backward. */
  marks(text: string): Uint8Array {
    const marks = new Uint8Array(text.length + 1);
    this.scan(text, marks);
    return marks;
  }

  /** Without `marks`, it stops at the first match and says so. */
  private scan(text: string, marks?: Uint8Array): boolean {
    const { unicode, backward, stepper } = this;
    const holds = this.conditions.map((condition) => condition(text));
    const counters = this.repeats.map((repeat) => new Counter(repeat, text.length));
    const last = backward ? 0 : text.length;
    stepper.done.clear();
    stepper.waiting.clear();
    // While there is no room for states, the stepper holds the current one.
    let state: State | undefined = this.states.get("") ?? this.stateOf([]);
    for (let index = text.length - last, bits = 0; ; ) {
      for (let bit = 0; bit < holds.length; bit++) if (holds[bit]?.(index)) bits |= 1 << bit;
      const front: Front | undefined =
        state && ((bits === 0 ? state.usual : state.fronts.get(bits)) ?? this.frontOf(state, bits));
      const reached = front ? front.reached : stepper.follow(bits);
      if (reached & MATCH) {
        if (!marks) return true;
        marks[index] = 1;
      }
      if (index === last) return false;
      const code = codeAt(text, index, unicode, backward);
      state = front?.after.get(code) ?? this.read(front, code);
      bits = 0;
      for (const counter of counters) bits |= counter.read(code, reached);
      if (this.isAnchored && state?.done.length === 0) return false;
      index += (code > 0xffff ? 2 : 1) * (backward ? -1 : 1);
    }
  }

  private frontOf(state: State, bits: number): Front {
    this.stepper.done.addAll(state.done);
    const front = {
      reached: this.stepper.follow(bits),
      readers: this.stepper.waiting.save(),
      after: new Map(),
    };
    if (this.kept > MOST_KEPT) return front;
    if (bits === 0) state.usual = front;
    else state.fronts.set(bits, front);
    this.kept += front.readers.length + WEIGHT_OF_MAP;
    return front;
  }

  private read(front: Front | undefined, code: number): State | undefined {
    if (front) this.stepper.waiting.addAll(front.readers);
    this.stepper.read(code);
    if (this.kept > MOST_KEPT) {
      if (++this.unkept < STEPS_BEFORE_FORGETTING) return undefined;
      this.states.clear();
      [this.kept, this.unkept] = [0, 0];
    }
    const state = this.stateOf(this.stepper.done.save());
    front?.after.set(code, state);
    this.kept += WEIGHT_OF_ENTRY;
    return state;
  }

  private stateOf(done: readonly number[]): State {
    const key = done.join();
    let state = this.states.get(key);
    if (!state) {
      state = { done, fronts: new Map(), usual: undefined };
      this.states.set(key, state);
      this.kept += 2 * done.length + WEIGHT_OF_MAP;
    }
    return state;
  }
}

function conditionOf(assertion: AST.Assertion, unicode: boolean): Condition {
  switch (assertion.kind) {
    case "start":
      return () => (index) => index === 0;
    case "end":
      return (text) => (index) => index === text.length;
    case "word":
      return (text) => (index) => isWordBoundary(text, index) !== assertion.negate;
    default: {
      // One pass from the far end answers a lookahead for every index.
      const inner = new Automaton(assertion.alternatives, unicode, assertion.kind === "lookahead");
      return (text) => {
        const marks = inner.marks(text);
        return (index) => (marks[index] === 0) === assertion.negate;
      };
    }
  }
}
