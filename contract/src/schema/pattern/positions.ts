/** A set of small numbers, 32 to a word. Work on it is in proportion to the words that are not empty. */
export class Positions {
  private readonly words: Int32Array;
  /** The first `count` of these are the words that are not empty. */
  readonly used: Int32Array;
  count = 0;

  constructor(words: number) {
    this.words = new Int32Array(words);
    this.used = new Int32Array(words);
  }

  has(position: number): boolean {
    return ((this.words[position >> 5] ?? 0) & (1 << position)) !== 0;
  }

  add(word: number, bits: number): void {
    if (bits === 0) return;
    const before = this.words[word] ?? 0;
    if (before === 0) this.used[this.count++] = word;
    this.words[word] = before | bits;
  }

  /** Adds what `save` gave. */
  addAll(saved: readonly number[]): void {
    for (let index = 0; index < saved.length; index += 2) this.add(saved[index] ?? 0, saved[index + 1] ?? 0);
  }

  /** Empties the set into pairs of a word and its bits, in order. */
  save(): number[] {
    const saved: number[] = [];
    for (const word of this.used.subarray(0, this.count).sort()) saved.push(word, this.take(word));
    this.count = 0;
    return saved;
  }

  clear(): void {
    while (this.count > 0) this.take(this.used[--this.count] ?? 0);
  }

  /** Empties one word. Whoever does so for each resets `count`. */
  take(word: number): number {
    const bits = this.words[word] ?? 0;
    this.words[word] = 0;
    return bits;
  }
}
