import type { Bucket, Contract } from "@specbound/contract";
import type { Actor } from "../../core/actor.js";
import { ApiError } from "../../core/api-error.js";
import type { Call } from "../../core/call.js";
import type { Credential } from "../../core/credential.js";
import type { ReplyHeaders } from "../../core/message.js";
import { networkOf } from "../../core/network.js";
import type { Policy } from "../../core/policy.js";
import { type Allowance, credentialId } from "./allowances.js";
import type { Counters, Tally } from "./counters.js";

interface Dependencies {
  readonly counters: Counters;
  readonly allowanceOf: (actor: Actor) => Promise<Allowance>;
  readonly now: () => number;
}

/** `isReplay` says whether a request would only be given a stored answer, which its operation's own buckets do not hold back. */
export function rateLimit(
  contract: Pick<Contract, "operations">,
  { counters, allowanceOf, now }: Dependencies,
  isReplay: (call: Call) => Promise<boolean>,
): Policy {
  // Redis Cluster runs a script only on keys with one hash tag. Normally that is the tenant or the address, which
  // spreads the load; but an operation that counts by both ties them all together, and then there is one tag.
  const tied = contract.operations.some(
    ({ buckets }) => new Set(buckets.map(({ per }) => per === "ip")).size > 1,
  );

  function keyOf({ name, per, windowMs }: Bucket, { actor, credentials = [], request }: Call): string {
    // An anonymous caller has only an address to be counted by.
    const owner =
      !actor || per === "ip"
        ? `ip:${networkOf(request.address)}`
        : `tenant:${encodeURIComponent(actor.tenant)}`;
    const credential = actor && per !== "ip" ? shareOf(per, actor, credentials) : "";
    return `${tied ? `{all}${owner}` : `{${owner}}`}:${actor?.environment ?? "live"}:${name}:${windowMs}:${credential}`;
  }

  const charge = (buckets: readonly Bucket[], call: Call): Tally | Promise<Tally> =>
    counters.charge(
      buckets.map((each) => ({ key: keyOf(each, call), limit: each.limit, windowMs: each.windowMs })),
    );

  return ({ buckets: declared }) => {
    if (declared.length === 0) return undefined;
    return async (call) => {
      const { actor, responseHeaders } = call;
      const allowance = actor && (await allowanceOf(actor));
      const buckets = allowance?.size
        ? // An older version may have two windows under one name, and an override replaces both.
          [...new Set(declared.map((bucket) => allowance.get(bucket.name) ?? bucket))]
        : declared;
      const tally = await charge(buckets, call);
      const tightest = describe(buckets, tally, now(), responseHeaders);
      if (tally.allowed) return;
      const shared = buckets.filter(({ name }) => name === "default");
      const hasRoom = buckets.every(
        (each, at) => !shared.includes(each) || (tally.windows[at]?.count ?? 0) < each.limit,
      );
      if (hasRoom && (await isReplay(call)) && (await charge(shared, call)).allowed) return;
      const { bucket, seconds } = tightest;
      throw new ApiError(
        "RATE_LIMITED",
        `The ${bucket.name} limit of ${bucket.limit} requests is used up. Try again in ${seconds} s.`,
        {
          data: { bucket: bucket.name, limit: bucket.limit, retryAfter: seconds },
          headers: { "retry-after": String(seconds) },
        },
      );
    };
  };
}

/** Which of its tenant's counts a caller is charged to. */
function shareOf(per: "tenant" | "key", actor: Actor, credentials: readonly Credential[]): string {
  // Anyone can read a publishable key off a page, so what is spent with one must not be missing for the others.
  const side = credentials.some(({ publishable }) => publishable) ? ":publishable" : "";
  if (per === "tenant") return side;
  const key = credentials.find(({ keyId }) => keyId !== undefined);
  return (key?.originKeyId ?? credentialId(actor)) + side;
}

// One integer of more than 15 digits makes a whole structured field invalid (RFC 9651).
const fieldInteger = (count: number): number => Math.min(count, 999_999_999_999_999);

interface Standing {
  readonly bucket: Bucket;
  readonly remaining: number;
  readonly leftMs: number;
  readonly seconds: number;
}

/** Writes the headers, and returns the bucket with the least left; of equals, the one that frees up last. */
function describe(
  buckets: readonly Bucket[],
  { windows }: Tally,
  now: number,
  headers: ReplyHeaders,
): Standing {
  const standings = buckets.map((bucket, index): Standing => {
    const { count = 0, leftMs = 0 } = windows[index] ?? {};
    return {
      bucket,
      remaining: Math.max(0, bucket.limit - count),
      leftMs,
      seconds: Math.ceil(leftMs / 1000),
    };
  });
  const tightest = standings.reduce((best, each) =>
    each.remaining < best.remaining || (each.remaining === best.remaining && each.leftMs > best.leftMs)
      ? each
      : best,
  );
  headers["x-ratelimit-limit"] = String(tightest.bucket.limit);
  headers["x-ratelimit-remaining"] = String(tightest.remaining);
  headers["x-ratelimit-reset"] = String(Math.ceil((now + tightest.leftMs) / 1000));
  // Revision 12 of the IETF draft calls r and t of the earlier ones a and w. Readers ignore what they do not know.
  headers.ratelimit = standings
    .map(({ bucket, remaining, seconds }) => {
      const left = fieldInteger(remaining);
      return `"${bucket.name}";r=${left};t=${seconds};a=${left};w=${seconds}`;
    })
    .join(", ");
  headers["ratelimit-policy"] = buckets
    .map(({ name, limit, windowMs }) => `"${name}";q=${fieldInteger(limit)};w=${Math.ceil(windowMs / 1000)}`)
    .join(", ");
  return tightest;
}
