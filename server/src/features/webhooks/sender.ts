import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { RuntimeDb } from "../../stores/database/database.js";
import type { Attempt } from "./attempt.js";
import { Lanes } from "./lanes.js";
import { type Claim, claimDue, dueEndpoints, type Outcome, recordOutcomes } from "./queue.js";

export interface SenderSettings {
  readonly db: RuntimeDb;
  readonly prepare: (claims: readonly Claim[]) => Promise<Claim[]>;
  readonly attempt: Attempt;
  /** Sees each outcome once, before it is written. */
  readonly judge: (outcomes: readonly Outcome[]) => Promise<void>;
  readonly timeoutMs: number;
  readonly now: () => number;
}

const POLL_MS = 1000;
const LOCKED_MS = 25;
/** What a lease allows, beyond the attempt's own time, for writing its outcome. */
const LEASE_MARGIN_MS = 5000;

/** Claims, attempts and records. It uses one connection at a time, and none while it waits for receivers. */
export class Sender {
  readonly #settings: SenderSettings;
  readonly #lanes = new Lanes();
  #finished: Outcome[] = [];
  #unwritten: Outcome[] = [];
  #polledAt = Number.NEGATIVE_INFINITY;
  #isStopping = false;
  #hasNews = false;
  #notify = (): void => {};

  constructor(settings: SenderSettings) {
    this.#settings = settings;
  }

  wake(endpointId: string): void {
    this.#lanes.wake(endpointId);
    this.#tell();
  }

  /** Starts no more attempts. `run` ends once those under way are written. */
  stop(): void {
    this.#isStopping = true;
    this.#tell();
  }

  get isStopping(): boolean {
    return this.#isStopping;
  }

  /** Works until it is stopped, or `untilIdle`. After a rejection it can be run again, and has lost nothing. */
  async run(untilIdle: boolean, onProgress?: () => void): Promise<void> {
    for (;;) {
      this.#hasNews = false;
      await this.#record();
      const hasAsked = !this.#isStopping && (await this.#claim());
      onProgress?.();
      const isIdle = this.#lanes.underWay + this.#finished.length + this.#unwritten.length === 0;
      if (isIdle && (this.#isStopping || (untilIdle && !hasAsked))) return;
      if (!hasAsked && !this.#hasNews)
        await this.#rest(this.#unwritten.length > 0 ? LOCKED_MS : POLL_MS, untilIdle);
      // Lets more answers arrive for the next statement, and on the embedded database lets anything else run at all.
      await nextTurn();
    }
  }

  /** Waits for the attempts under way, for when their outcomes cannot be written. */
  async abandon(): Promise<void> {
    while (this.#lanes.underWay > 0) await sleep(LOCKED_MS);
  }

  #tell(): void {
    this.#hasNews = true;
    this.#notify();
  }

  #rest(ms: number, keepsAlive: boolean): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      if (!keepsAlive && !this.#isStopping) timer.unref();
      this.#notify = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  async #record(): Promise<void> {
    const { db, judge, timeoutMs, now } = this.#settings;
    const fresh = this.#finished.splice(0);
    this.#unwritten.push(...fresh);
    if (fresh.length > 0) await judge(fresh);
    if (this.#unwritten.length === 0) return;
    const locked = await recordOutcomes(db, this.#unwritten);
    // Past its lease the delivery is anyone's again.
    this.#unwritten = locked.filter(({ at }) => at.getTime() + timeoutMs + LEASE_MARGIN_MS > now());
  }

  /** Whether there was an endpoint to ask for. */
  async #claim(): Promise<boolean> {
    const { db, timeoutMs, now } = this.#settings;
    if (performance.now() - this.#polledAt >= POLL_MS - LOCKED_MS) {
      for (const id of await dueEndpoints(db, new Date(now()))) this.#lanes.wake(id);
      this.#polledAt = performance.now();
    }
    const wanted = this.#lanes.take();
    if (wanted.size === 0) return false;
    const time = now();
    const claims = await claimDue(db, wanted, new Date(time), new Date(time + timeoutMs + LEASE_MARGIN_MS));
    for (const claim of claims) {
      const left = (wanted.get(claim.endpoint_id) ?? 0) - 1;
      wanted.set(claim.endpoint_id, left);
      // It had as many as were asked for, so it may have more.
      if (left === 0) this.#lanes.wake(claim.endpoint_id);
    }
    for (const claim of await this.#settings.prepare(claims)) void this.#send(claim);
    return true;
  }

  async #send(claim: Claim): Promise<void> {
    this.#lanes.start(claim.endpoint_id);
    const outcome = await this.#settings.attempt(claim);
    this.#lanes.finish(claim.endpoint_id);
    if (outcome) this.#finished.push(outcome);
    this.#tell();
  }
}
