import type { RawRequest } from "./message.js";
import type { Source } from "./source.js";

/** Why a request's work was stopped before it was done. */
export type Cut = "deadline" | "hang-up" | "revocation" | "shutdown" | "failure";

/** Something that a request holds and that is stopped by force, such as a database connection. */
export interface Lease {
  /** Resolves once it has stopped, and never rejects. */
  abandon(): Promise<void>;
}

const REASONS: Readonly<Record<Cut, string>> = {
  deadline: "The request's deadline has passed.",
  "hang-up": "The client hung up.",
  revocation: "The request's key is revoked or has expired.",
  shutdown: "The server is shutting down.",
  failure: "The response is not being sent.",
};

// A generator that is told to stop gets this long to leave its transaction by itself.
const GRACE_MS = 250;

/** Owns what one request starts: its body, streams, statements and transaction. `end` is the one place that ends them. */
export class Scope {
  readonly deadlineAt: number;
  /** The first reason for which the work was stopped. */
  cutBy: Cut | undefined = undefined;
  #state: "running" | "answered" | "expired" = "running";
  #ended = false;
  #watching = false;
  #reason: unknown;
  #controller: AbortController | undefined;
  #sources: Source[] | undefined;
  #leases: Set<Lease> | undefined;
  #expiring: Promise<void> | undefined;
  readonly #leaveParent: (() => void) | undefined;

  /** The scope of a request that is made for `parent` shares its deadline. */
  constructor(
    private readonly request: RawRequest,
    private readonly deadlineMs: number,
    private readonly parent?: Scope,
  ) {
    this.deadlineAt = parent?.deadlineAt ?? performance.now() + deadlineMs;
    this.#leaveParent = parent?.hold({ abandon: async () => (parent.isExpired ? this.expire() : undefined) });
  }

  get isExpired(): boolean {
    return this.#state === "expired";
  }

  /** Whether it holds, or waits for, a lease. */
  get isBusy(): boolean {
    return Boolean(this.#leases?.size);
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (this.cutBy) this.#controller.abort(this.#reason);
      else this.#watch();
    }
    return this.#controller.signal;
  }

  /** How long a statement or transaction that starts now may take. */
  timeLeftMs(): number {
    // A streamed body may go on reading long after the handler has returned.
    if (this.#state === "answered") return this.deadlineMs;
    return this.isExpired ? 0 : this.deadlineAt - performance.now();
  }

  /** Returns the function that lets go of it. */
  hold(lease: Lease): () => void {
    this.#watch();
    this.#leases ??= new Set();
    this.#leases.add(lease);
    return () => void this.#leases?.delete(lease);
  }

  adopt(source: Source): void {
    this.#watch();
    this.#sources ??= [];
    this.#sources.push(source);
    if (this.cutBy || this.#ended) this.cut("failure");
  }

  /** From here on only the response is at stake, so a hang-up stops the work of a write too. */
  startSending(): void {
    const { signal } = this.request;
    if (signal.aborted) this.cut("hang-up");
    else signal.addEventListener("abort", () => this.cut("hang-up"), { once: true });
  }

  /** The deadline is met: the response's status is known. */
  answer(): void {
    if (this.#state === "running") this.#state = "answered";
  }

  /** Aborts the signal and closes the streams. Statements get a moment to finish. */
  cut(why: Cut): void {
    const isFirst = !this.cutBy;
    this.cutBy ??= why;
    this.#reason ??= new DOMException(REASONS[why], why === "deadline" ? "TimeoutError" : "AbortError");
    for (const source of this.#sources ?? []) source.close(this.#reason);
    this.#controller?.abort(this.#reason);
    if (isFirst && why !== "deadline" && this.#leases) setTimeout(() => this.#abandon(), GRACE_MS).unref();
  }

  /** Stops everything now, and refuses further statements. Resolves once those under way have stopped. */
  expire(): Promise<void> {
    if (!this.#expiring) {
      this.#state = "expired";
      this.#expiring = this.#abandon();
      this.cut("deadline");
      // Of two timers for one deadline either may fire first, and a moment early.
      if (this.parent?.isExpired === false) void this.parent.expire();
    }
    return this.#expiring;
  }

  /** What a handler that `threw` had under way is stopped. After an answer, it may go on in the background. */
  end(threw = false): void {
    if (threw && this.isBusy)
      setTimeout((held) => this.#abandon(held), GRACE_MS, new Set(this.#leases)).unref();
    this.#ended = true;
    this.#leaveParent?.();
    this.request.release?.();
    if (this.#sources?.some(({ isFinished }) => !isFinished)) this.cut("failure");
  }

  async #abandon(among?: ReadonlySet<Lease>): Promise<void> {
    const held = [...(this.#leases ?? [])].filter((lease) => among?.has(lease) ?? true);
    await Promise.all(held.map((lease) => lease.abandon()));
  }

  #watch(): void {
    if (this.#watching) {
      if (this.request.signal.aborted) this.#controller?.abort(this.request.signal.reason);
      return;
    }
    // A write runs to its end, so that its retry finds all of it done or none. Only its signal learns of a hang-up.
    const isRead = this.request.method === "GET" || this.request.method === "HEAD";
    if (!isRead && !this.#controller) return;
    this.#watching = true;
    const { signal } = this.request;
    const onHangUp = (): void => (isRead ? this.cut("hang-up") : this.#controller?.abort(signal.reason));
    if (signal.aborted) onHangUp();
    else signal.addEventListener("abort", onHangUp, { once: true });
  }
}
