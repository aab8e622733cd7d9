import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { invalidArgument } from "../../core/api-error.js";
import { describeError } from "../../core/describe-error.js";
import type { Vault } from "../../policies/keys/vault.js";
import type { Changes } from "../../stores/changes/changes.js";
import type { Database } from "../../stores/database/database.js";
import { createAttempt } from "./attempt.js";
import type { EventVersions } from "./event-versions.js";
import type { Guard } from "./guard.js";
import { judgeEndpoints } from "./health.js";
import { DAY_MS, DEFAULT_TIMEOUT_MS, delaysOf, type WebhookOptions } from "./options.js";
import { prepare } from "./prepare.js";
import { deleteExpired } from "./retention.js";
import { Sender } from "./sender.js";
import type { Round, Webhooks } from "./types.js";

export interface Dependencies {
  readonly database: Database;
  readonly changes: Changes;
  readonly vault: Vault;
  readonly log: Logger;
  readonly now: () => number;
}

/** What this process has done: attempts by the status that they left their delivery in, and endpoints disabled. */
export type Counts = Record<"succeeded" | "pending" | "failed" | "disabled", number>;

/** This process's senders: the one that runs all the time, and those of single rounds. */
export interface Dispatch extends Pick<Webhooks, "deliverDue"> {
  readonly counts: Readonly<Counts>;
  start(): void;
  wake(endpointId: string): void;
  /** Waits for the attempts under way, and writes their outcomes. */
  stop(): Promise<void>;
}

const RECOVER_MS = 1000;

export function createDispatch(
  dependencies: Dependencies,
  guard: Guard,
  versions: EventVersions,
  options: WebhookOptions,
): Dispatch {
  const { database, changes, vault, log, now } = dependencies;
  const db = database.system;
  const timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  const attempt = createAttempt({
    guard,
    vault,
    delays: delaysOf(options.retrySchedule),
    timeoutMs,
    log,
    now,
  });
  const counts: Counts = { succeeded: 0, pending: 0, failed: 0, disabled: 0 };
  const running = new Map<Sender, Promise<unknown>>();
  let standing: Sender | undefined;
  let anchor: NodeJS.Timeout | undefined;

  const createSender = (round = { succeeded: 0, failed: 0 }): Sender =>
    new Sender({
      db,
      prepare: (claims) => prepare(claims, { db, versions, log }),
      attempt,
      timeoutMs,
      now,
      async judge(outcomes) {
        for (const { status } of outcomes) {
          counts[status]++;
          round[status === "succeeded" ? status : "failed"]++;
        }
        const disabled = await judgeEndpoints({ db, changes, log, now }, outcomes);
        counts.disabled += disabled;
      },
    });

  async function keepRunning(sender: Sender): Promise<void> {
    let isFailing = false;
    const recovered = (): void => {
      if (isFailing) log.info("Sending webhooks works again");
      isFailing = false;
    };
    for (;;) {
      try {
        return await sender.run(false, recovered);
      } catch (error) {
        if (!isFailing) log.warn({ error: describeError(error) }, "Sending webhooks failed");
        isFailing = true;
        if (sender.isStopping) return sender.abandon();
        await sleep(RECOVER_MS);
      }
    }
  }

  async function runRound(sender: Sender, maxMs: number): Promise<void> {
    const timer = setTimeout(() => sender.stop(), maxMs);
    try {
      await sender.run(true);
      await deleteExpired(db, now());
    } finally {
      clearTimeout(timer);
      await sender.abandon();
      running.delete(sender);
    }
  }

  return {
    counts,
    start() {
      standing = createSender();
      running.set(standing, keepRunning(standing));
      if (options.keepAlive) anchor = setInterval(() => {}, DAY_MS);
    },
    wake: (endpointId) => standing?.wake(endpointId),
    async deliverDue({ maxMs = 10_000 } = {}): Promise<Round> {
      if (!(maxMs >= 1 && maxMs < 2 ** 31))
        throw invalidArgument("maxMs", "must be a number of milliseconds");
      if (database.inTransaction())
        throw new Error(
          "deliverDue cannot run inside a transaction, which would stay open while receivers answer.",
        );
      const round = { succeeded: 0, failed: 0 };
      const sender = createSender(round);
      const work = runRound(sender, maxMs);
      running.set(sender, work);
      await work;
      return round;
    },
    async stop() {
      for (const sender of running.keys()) sender.stop();
      await Promise.allSettled(running.values());
      clearInterval(anchor);
    },
  };
}
