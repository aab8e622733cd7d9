import type { Contract, Operation } from "../model.js";
import { readContract } from "../read/contract.js";
import type { Adapter, Version } from "./version.js";

/** A version with its contract read. Today's has neither adapters nor handlers. */
export interface ReadVersion extends Omit<Version, "spec"> {
  readonly contract: Contract;
}

/** An operation as one version has it. */
export interface Stage {
  readonly contract: Contract;
  readonly operation: Operation;
}

/** The way from an operation to the one that continues it in the next newer version. */
export interface Hop {
  readonly older: Stage;
  readonly newer: Stage;
  readonly adapter: Adapter | undefined;
}

/** What becomes of an operation in the later versions. */
export interface Lineage {
  /** Oldest first. Empty for an operation of today's, or one that the next version no longer has. */
  readonly hops: readonly Hop[];
  /** Where the handler is: in today's contract, unless the operation is gone. */
  readonly end: Stage;
  /** Whether `end` is the last version to have the operation, and not today's. */
  readonly isGone: boolean;
  /** That version's own handler for it. */
  readonly handler: NonNullable<Version["handlers"]>[string];
}

/** All versions, oldest first, with today's as the last. */
export function readVersions(today: Contract, versions: readonly Version[]): ReadVersion[] {
  return [
    ...versions.map(({ spec, ...rest }) => ({ ...rest, contract: readContract(spec) })),
    { contract: today },
  ];
}

/**
 * The operation of `newer` that continues one of `older`: the one that `to` names, or else the one with its id, or
 * else the one with its method and path, unless that continues another by id.
 */
export function continuationOf(
  operation: Operation,
  older: Contract,
  newer: Contract,
  to?: string,
): Operation | undefined {
  const named = newer.operations.find(({ id }) => id === (to ?? operation.id));
  if (named || to !== undefined) return named;
  return newer.operations.find(
    (each) =>
      each.method === operation.method &&
      hasSamePath(each, operation) &&
      !older.operations.some(({ id }) => id === each.id),
  );
}

/** Whether two paths differ at most in the names of their parameters. */
export function hasSamePath(one: Operation, other: Operation): boolean {
  return one.path.replace(/\{[^}]*\}/g, "{}") === other.path.replace(/\{[^}]*\}/g, "{}");
}

/** Follows an operation of `versions[0]` through the rest, which end with today's. */
export function lineageOf(operation: Operation, versions: readonly ReadVersion[]): Lineage {
  const [version, ...later] = versions;
  if (!version) throw new RangeError("An operation belongs to a version.");
  const older = { contract: version.contract, operation };
  const contract = later[0]?.contract;
  if (!contract) return { hops: [], end: older, isGone: false, handler: undefined };
  const adapter = own(version.adapters, operation.id);
  const next = continuationOf(operation, version.contract, contract, adapter?.to);
  if (!next) return { hops: [], end: older, isGone: true, handler: own(version.handlers, operation.id) };
  const rest = lineageOf(next, later);
  return { ...rest, hops: [{ older, newer: { contract, operation: next }, adapter }, ...rest.hops] };
}

function own<Value>(record: Readonly<Record<string, Value>> | undefined, id: string): Value | undefined {
  return record && Object.hasOwn(record, id) ? record[id] : undefined;
}
