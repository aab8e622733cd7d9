import type { Bucket, Contract, Lineage, Operation } from "@specbound/contract";

/** An older operation with the policies that it is served under: its own, and those of the handler that it reaches. */
export function enforcedAs(
  own: Operation,
  { end: { operation: end }, isGone }: Lineage,
  today: Contract,
): Operation {
  const { buckets } = today.settings;
  const names = [...end.buckets, ...own.buckets].map(({ name }) => name);
  // The quota of the whole API also covers what is gone from it.
  if (isGone && end.definition["x-rate-limit"] !== false) names.unshift("default");
  const named = (list: readonly Bucket[], name: string): Bucket | undefined =>
    list.find((each) => each.name === name);
  return {
    ...own,
    // The bridge signs in by both. This one says that there is a sign-in, and how to challenge.
    security: own.security.some(({ schemes }) => schemes.length > 0) ? own.security : end.security,
    isPublic: own.isPublic && end.isPublic,
    buckets: [...new Set(names)].flatMap((name) =>
      together(named(own.buckets, name), buckets.get(name) ?? named(end.buckets, name)),
    ),
    // Deployed clients cannot start to send a key, but the handler counts on its transaction.
    idempotency: own.idempotency ?? (end.idempotency && "optional"),
    mcp: own.mcp && end.mcp,
    // The bridge runs the rest, in the handler's terms.
    extensions: Object.fromEntries(
      Object.entries(own.extensions).filter(([name]) => !Object.hasOwn(end.extensions, name)),
    ),
  };
}

/** Two definitions of one bucket. A count is kept by name and window, and must be charged once. */
function together(older: Bucket | undefined, newer: Bucket | undefined): Bucket[] {
  if (!older || !newer) return [older ?? newer ?? []].flat();
  if (older.windowMs === newer.windowMs)
    return [older.per === newer.per && older.limit < newer.limit ? older : newer];
  const canBind = older.limit < newer.limit * Math.ceil(older.windowMs / newer.windowMs);
  return canBind ? [newer, older] : [newer];
}
