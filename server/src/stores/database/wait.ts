/** One caller's wait for a connection. An `AbortSignal` would do, but Node 20 is slow to make and to collect one. */
export class Wait {
  #reason: Error | undefined;
  readonly #listeners: ((reason: Error) => void)[] = [];

  get isGivenUp(): boolean {
    return this.#reason !== undefined;
  }

  throwIfGivenUp(): void {
    if (this.#reason) throw this.#reason;
  }

  onGiveUp(listener: (reason: Error) => void): void {
    this.#listeners.push(listener);
  }

  giveUp(reason: Error): void {
    this.#reason ??= reason;
    for (const listener of this.#listeners.splice(0)) listener(reason);
  }
}
