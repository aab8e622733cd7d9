import { type Bucket, formatDuration, type JsonPath, type Operation } from "@specbound/contract";
import type { Difference, Pair } from "../difference.js";
import { code } from "../wording.js";

/** Whether traffic that keeps within `held` can never be refused by `next`. */
function allowsAll(next: Bucket, held: Bucket): boolean {
  // A key belongs to a tenant, so counting each key apart refuses no more than counting them together.
  if (next.per !== held.per && !(next.per === "key" && held.per === "tenant")) return false;
  if (next.windowMs <= held.windowMs) return next.limit >= held.limit;
  // A longer window can straddle one more of the old windows than fit into it.
  return next.limit >= held.limit * (Math.ceil(next.windowMs / held.windowMs) + 1);
}

const terms = ({ limit, windowMs, per }: Bucket): string =>
  `${limit} in ${formatDuration(windowMs)} per ${per}`;

function placeOf(bucket: Bucket, before?: Bucket): JsonPath {
  const at = ["x-specbound", "buckets", bucket.name];
  if (!before) return at;
  return [...at, bucket.limit !== before.limit ? "limit" : bucket.per !== before.per ? "per" : "window"];
}

/**
 * Compares buckets by what they refuse, so that a new name is harmless. It needs all `pairs`, because a bucket
 * counts every operation that is charged to it.
 */
export function rateLimitComparer(
  pairs: readonly Pair<Operation>[],
): (pair: Pair<Operation>) => Difference[] {
  const charges = (operation: Operation, bucket: Bucket): boolean =>
    operation.buckets.some(({ name }) => name === bucket.name);
  const newcomer = (next: Bucket, held: Bucket): Operation | undefined =>
    // Where the name stays, an operation that joins the bucket is reported itself.
    next.name === held.name
      ? undefined
      : pairs.find(({ base, revision }) => charges(revision, next) && !charges(base, held))?.base;

  return (pair) => {
    const { base, revision } = pair;
    const listedAt = (bucket: Bucket): JsonPath =>
      revision.definition["x-rate-limit"] === undefined ? placeOf(bucket) : [...revision.at, "x-rate-limit"];
    const tightened = revision.buckets.flatMap((next): Difference[] => {
      const within = base.buckets.filter((held) => allowsAll(next, held));
      const newcomers = within.map((held) => newcomer(next, held));
      if (newcomers.includes(undefined)) return [];
      const [other] = newcomers;
      const before = base.buckets.find(({ name }) => name === next.name);
      if (before) {
        const message = `The bucket ${code(next.name)} now allows ${terms(next)}, not ${terms(before)}.`;
        return [{ rule: "rate-limit-tightened", message, at: placeOf(next, before) }];
      }
      if (other) {
        const message = `The operation now shares the bucket ${code(next.name)} with ${code(other.label)}.`;
        return [{ rule: "rate-limit-shared", message, at: listedAt(next) }];
      }
      const message = `Requests are now charged to the bucket ${code(next.name)}: ${terms(next)}.`;
      return [{ rule: "rate-limit-added", message, at: listedAt(next) }];
    });
    return tightened.length > 0 ? tightened : relaxations(pair);
  };
}

function relaxations({ base, revision }: Pair<Operation>): Difference[] {
  return base.buckets
    .filter((held) => !revision.buckets.some((next) => allowsAll(held, next)))
    .map((held) => {
      const next = revision.buckets.find(({ name }) => name === held.name);
      const change = next ? `now allows ${terms(next)}, not ${terms(held)}` : "no longer applies";
      const message = `The bucket ${code(held.name)} ${change}.`;
      return { rule: "rate-limit-relaxed", message, at: placeOf(next ?? held, next && held) };
    });
}
