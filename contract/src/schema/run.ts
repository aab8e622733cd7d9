import { isObject, type JsonObject } from "../json.js";

// The steps that a verdict must have taken to be remembered: fewer once it is likely to be asked for again.
const WORTH_REMEMBERING = 32;
const WORTH_REMEMBERING_IF_REVISITED = 8;
const MANY_KEYS = 64;

/**
 * The state of one validation, during which the value must not change. Unions, reports and defaults all come back
 * to places that have been judged, so what was costly to find is remembered. What was cheap is found again, which
 * keeps the memory well below the value's own.
 */
export class Run {
  /** Steps taken, without those that a remembered verdict would spare a second time. */
  work = 0;
  /** The short texts that stand for long ones, for `uniqueItems`. */
  digests?: { readonly byValue: Map<object, string>; readonly byText: Map<string, string> };
  private revisits = false;
  private verdicts?: Map<object, Map<unknown, boolean>>;
  private scalar?: { readonly value: unknown; readonly findings: Map<object, unknown> };
  private keys?: Map<object, readonly string[]>;

  /** `question` stands for what was asked of the value: a shape, as a rule. */
  recall(question: object, value: unknown): boolean | undefined {
    const verdict =
      typeof value === "object" && value !== null
        ? this.verdicts?.get(question)?.get(value)
        : this.recallOfScalar<boolean>(question, value);
    if (verdict !== undefined) this.revisits = true;
    return verdict;
  }

  /** Remembers a verdict if it was costly. `since` is what `work` was before it was sought. */
  remember(question: object, value: unknown, verdict: boolean, since: number): void {
    if (this.work - since <= (this.revisits || !verdict ? WORTH_REMEMBERING_IF_REVISITED : WORTH_REMEMBERING))
      return;
    this.work = since + 1;
    if (typeof value === "object" && value !== null) {
      this.verdicts ??= new Map();
      const known = this.verdicts.get(question);
      if (known) known.set(value, verdict);
      else this.verdicts.set(question, new Map([[value, verdict]]));
    } else this.rememberOfScalar(question, value, verdict);
  }

  /** Only the latest scalar is remembered, since the branches that ask about one do so in a row. */
  rememberOfScalar(question: object, value: unknown, answer: unknown): void {
    if (!this.scalar || this.scalar.value !== value) this.scalar = { value, findings: new Map() };
    this.scalar.findings.set(question, answer);
  }

  recallOfScalar<Answer>(question: object, value: unknown): Answer | undefined {
    // Whoever asks a question has stored its answer.
    return this.scalar?.value === value ? (this.scalar?.findings.get(question) as Answer) : undefined;
  }

  /** No object is shorter, so a body can hold most of these. They are all alike, and need to be judged only once. */
  isEmptyObject(value: unknown): boolean {
    return isObject(value) && value.constructor === Object && this.keysOf(value).length === 0;
  }

  /** `Object.keys`, which sorts a large object's keys each time. */
  keysOf(value: JsonObject): readonly string[] {
    const known = this.keys?.get(value);
    if (known) return known;
    const keys = Object.keys(value);
    if (keys.length > MANY_KEYS) {
      this.keys ??= new Map();
      this.keys.set(value, keys);
    }
    return keys;
  }
}
