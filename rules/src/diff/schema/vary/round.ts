/** What one member of an object can be. `undefined` among the values is its absence. */
export interface Choice<Key = string> {
  readonly key: Key;
  /** The most ordinary one first. */
  readonly values: readonly unknown[];
}

const CHARACTERS_IN_A_UNIT = 64;
const sizes = new WeakMap<object, number>();

/** Roughly what it costs to copy or validate a value. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string") return 1 + Math.floor(value.length / CHARACTERS_IN_A_UNIT);
  if (typeof value !== "object" || value === null) return 1;
  const size = sizes.get(value) ?? Object.values(value).reduce((sum: number, each) => sum + sizeOf(each), 1);
  sizes.set(value, size);
  return size;
}

/**
 * In a round, each member takes each of its values while the others hold still. What they hold is the round's
 * background: the least that they may, all that they may, their largest values, or a mix that a seed fixes.
 */
export class Round {
  private state: number;

  constructor(readonly background: "least" | "full" | "largest" | number) {
    this.state = typeof background === "number" ? background : 0;
  }

  /** The background first, and then each change to it. */
  combine<Key>(choices: readonly Choice<Key>[]): { base: Map<Key, unknown>; changes: [Key, unknown][] } {
    const base = new Map(choices.map(({ key, values }) => [key, this.pick(values)]));
    const changes = choices.flatMap(({ key, values }) =>
      values.filter((value) => value !== base.get(key)).map((value): [Key, unknown] => [key, value]),
    );
    return { base, changes };
  }

  pick(values: readonly unknown[]): unknown {
    const [first] = values;
    if (this.background === "full") return first;
    if (this.background === "least") return values.includes(undefined) ? undefined : first;
    if (this.background === "largest")
      return values.reduce((best, each) => (extent(each) > extent(best) ? each : best), first);
    // A large value in the background would be copied into every sample.
    const modest = values.filter((each) => sizeOf(each) <= sizeOf(first) + 8);
    if (values.includes(undefined) && this.draw(4) === 0) return undefined;
    return modest[this.draw(modest.length)];
  }

  private draw(count: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * count);
  }
}

function extent(value: unknown): number {
  return typeof value === "string" ? value.length : typeof value === "number" ? value : 0;
}
