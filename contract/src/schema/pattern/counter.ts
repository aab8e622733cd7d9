import type { Reader } from "./characters.js";

/** A long repeat of one character class, which is counted and not written out. It has at least one turn. */
export interface Repeat {
  readonly reads: Reader;
  readonly min: number;
  readonly max: number;
  /** The reader that waits when a way has come to the repeat. */
  readonly position: number;
  /** The bit that holds where a way may leave it. */
  readonly bit: number;
}

/** Follows all the ways through one repeat in one text, at the same cost however many turns it has. */
export class Counter {
  /** Whether a way came in at each of the last `min` characters. */
  private readonly entered: Uint8Array;
  private slot = 0;
  private time = 0;
  /** Where the current run of fitting characters began, and the latest way in that has had its `min` turns. */
  private runStart = 0;
  private ripe = -1;

  constructor(
    private readonly repeat: Repeat,
    length: number,
  ) {
    this.entered = new Uint8Array(Math.min(repeat.min, length + 1));
  }

  /** Gives the repeat's bit if a way may leave it after this character. `entering` has it if one comes in before. */
  read(code: number, entering: number): number {
    const { reads, min, max, bit } = this.repeat;
    this.entered[this.slot] = entering & bit ? 1 : 0;
    if (++this.slot === min) this.slot = 0;
    this.time++;
    if (!reads(code)) this.runStart = this.time;
    if (this.entered[this.slot] === 1) this.ripe = this.time - min;
    return this.ripe >= this.runStart && this.time - this.ripe <= max ? bit : 0;
  }
}
