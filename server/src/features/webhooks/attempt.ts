import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import { describeError } from "../../core/describe-error.js";
import type { Vault } from "../../policies/keys/vault.js";
import type { Guard } from "./guard.js";
import { type Answer, noAnswer, post } from "./post.js";
import type { Claim, Outcome } from "./queue.js";
import { isSuccess, nextAttempt } from "./retry.js";
import { signedHeaders } from "./secrets.js";

interface Dependencies {
  readonly guard: Guard;
  readonly vault: Vault;
  readonly delays: readonly number[];
  readonly timeoutMs: number;
  readonly log: Logger;
  readonly now: () => number;
}

/** Never rejects. `undefined` if this process cannot sign it, which is no fault of the endpoint's. */
export type Attempt = (claim: Claim) => Promise<Outcome | undefined>;

export function createAttempt({ guard, vault, delays, timeoutMs, log, now }: Dependencies): Attempt {
  const opened = new LRUCache<string, string | false>({ max: 1000 });
  function open(sealed: string, endpointId: string): string | false {
    const key = endpointId + sealed;
    try {
      if (!opened.has(key)) opened.set(key, vault.open(sealed, endpointId));
    } catch (error) {
      log.error({ error: describeError(error), endpointId }, "A webhook secret cannot be read");
      opened.set(key, false);
    }
    return opened.get(key) ?? false;
  }

  return async (claim) => {
    const { endpoint_id: endpointId, body } = claim;
    const secret = open(claim.sealed_secret, endpointId);
    if (!secret) return undefined;
    const previous = claim.sealed_previous && open(claim.sealed_previous, endpointId);
    const [at, started] = [new Date(now()), performance.now()];
    const headers = {
      "content-type": "application/json",
      "user-agent": "specbound-webhooks",
      ...signedHeaders(previous ? [secret, previous] : [secret], claim.event_id, at.getTime(), body),
    };
    const fault = URL.canParse(claim.url) ? claim.fault : "The URL cannot be read.";
    const answer: Answer = fault
      ? noAnswer(fault)
      : await post(guard, new URL(claim.url), headers, body, timeoutMs);
    const durationMs = Math.round(performance.now() - started);
    if (isSuccess(answer)) return { claim, answer, at, durationMs, status: "succeeded", dueAt: null };
    const dueAt = nextAttempt(answer, claim.retries ? delays[claim.failures] : undefined, now());
    return { claim, answer, at, durationMs, status: dueAt ? "pending" : "failed", dueAt };
  };
}
