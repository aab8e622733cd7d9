import { isObject, type JsonObject } from "../../json.js";
import {
  allowsType,
  type Bounds,
  boundsOf,
  isBytes,
  type JsonType,
  typeOfValue,
  valuesOf,
} from "../dialect.js";
import { ValueMap } from "../equality.js";
import type { Run } from "../run.js";
import type { Shape } from "../shape.js";
import { neededNames } from "./objects.js";

/** The branches that a value could match, in their order. The others are certain to refuse it. */
export type Shortlist<Value = unknown> = (value: Value, run: Run) => readonly Shape[];

// Each further tag multiplies the look-up tables that requests can make us keep.
const MOST_TAGS = 2;
// Below this, each branch finds its missing name sooner than a look-up would.
const FEW_NAMES = 8;

/** Looks branches up by type, constant, range, tag and required name, so that a value pays only for those that are left. */
export function createShortlist(branches: readonly Shape[]): Shortlist {
  const byType = new Map<JsonType, Shortlist>();
  return (value, run) => {
    // No `enum` or `const` applies to bytes.
    if (isBytes(value)) return branches;
    const type = typeOfValue(value);
    let shortlist = byType.get(type);
    if (!shortlist) {
      shortlist = byConstant(
        branches.filter((branch) => allowsType(branch.types, type)),
        type,
      );
      byType.set(type, shortlist);
    }
    return shortlist(value, run);
  };
}

function byConstant(branches: readonly Shape[], type: JsonType): Shortlist {
  if (branches.length < 2) return () => branches;
  const narrow = (left: readonly Shape[]): Shortlist =>
    type === "integer" || type === "number" ? byRange(left) : byTag(left, []);
  if (!branches.some((branch) => listedValues(branch))) return narrow(branches);
  const find = index(branches, (branch) => listedValues(branch), narrow);
  return (value, run) => find(value)(value, run);
}

/** The branches' bounds cut the numbers into stretches, in each of which the same branches are left. */
function byRange(branches: readonly Shape[]): Shortlist {
  const bounds = branches.map(({ parts }) => parts.map(boundsOf));
  const cuts = [
    ...new Set(
      bounds
        .flat()
        .flatMap((each) => Object.values(each))
        .filter(Number.isFinite),
    ),
  ].sort((a, b) => a - b);
  if (cuts.length === 0) return () => branches;
  const stretches = new Map<number, readonly Shape[]>();
  return (value) => {
    // No bound applies to what `1e999` is read as.
    if (typeof value !== "number" || !Number.isFinite(value)) return branches;
    let below = 0;
    for (let above = cuts.length; below < above; ) {
      const middle = (below + above) >> 1;
      if ((cuts[middle] ?? 0) < value) below = middle + 1;
      else above = middle;
    }
    // A cut is a stretch of its own.
    const stretch = 2 * below + Number(cuts[below] === value);
    let left = stretches.get(stretch);
    if (!left) {
      left = branches.filter((_, place) => !bounds[place]?.some((each) => isOutside(value, each)));
      stretches.set(stretch, left);
    }
    return left;
  };
}

function isOutside(value: number, bounds: Bounds): boolean {
  const {
    minimum = -Infinity,
    maximum = Infinity,
    exclusiveMinimum = -Infinity,
    exclusiveMaximum = Infinity,
  } = bounds;
  return value < minimum || value > maximum || value <= exclusiveMinimum || value >= exclusiveMaximum;
}

/** Asks the property whose value leaves the fewest branches at worst, and then the next among those that are left. */
function byTag(branches: readonly Shape[], asked: readonly string[]): Shortlist {
  if (branches.length < 2) return () => branches;
  const names = branches.flatMap((branch) => tagsOf(branch)).filter((name) => !asked.includes(name));
  const mostLeft = (name: string): number => {
    const lists = branches.map((branch) => listedValues(branch, name));
    const fullest = [...count(lists.flatMap((list) => list ?? [])).values()].reduce(
      (a, b) => Math.max(a, b),
      0,
    );
    return fullest + lists.filter((list) => !list).length;
  };
  const [name] =
    [...new Set(names)]
      .map((each) => [each, mostLeft(each)] as const)
      .filter(([, most]) => most < branches.length)
      .sort(([, one], [, other]) => one - other)[0] ?? [];
  if (name === undefined || asked.length === MOST_TAGS) return byRequiredName(branches);
  const next = (left: readonly Shape[]): Shortlist => byTag(left, [...asked, name]);
  const find = index(branches, (branch) => listedValues(branch, name), next);
  let untagged: Shortlist | undefined;
  return (value, run) => {
    if (!isObject(value)) return branches;
    if (Object.hasOwn(value, name) && !isBytes(value[name])) return find(value[name])(value, run);
    untagged ??= next(branches);
    return untagged(value, run);
  };
}

/** Files each branch under the name that the fewest others require too. */
function byRequiredName(branches: readonly Shape[]): Shortlist {
  const counts = count(branches.flatMap(neededNames));
  const rarest = (branch: Shape): string | undefined =>
    neededNames(branch).toSorted((one, other) => (counts.get(one) ?? 0) - (counts.get(other) ?? 0))[0];
  const places = new Map<string | undefined, number[]>();
  branches.map(rarest).forEach((name, place) => {
    places.set(name, [...(places.get(name) ?? []), place]);
  });
  if (places.size < FEW_NAMES) return () => branches;
  const present = (value: JsonObject, run: Run): Shape[] => {
    const found = [...(places.get(undefined) ?? [])];
    for (const name of run.keysOf(value)) found.push(...(places.get(name) ?? []));
    return found.sort((one, other) => one - other).flatMap((place) => branches[place] ?? []);
  };
  return (value, run) => (isObject(value) ? present(value, run) : branches);
}

/** For a key, the branches that list it or list nothing, made into a shortlist when first asked for. */
function index(
  branches: readonly Shape[],
  keysOf: (branch: Shape) => readonly unknown[] | undefined,
  narrow: (left: readonly Shape[]) => Shortlist,
): (key: unknown) => Shortlist {
  type Entry = { readonly left: Shape[]; shortlist?: Shortlist };
  const unlisted: Entry = { left: [] };
  const entries = [unlisted];
  const byKey = new ValueMap<Entry>();
  for (const branch of branches) {
    const keys = keysOf(branch);
    if (!keys) for (const { left } of entries) left.push(branch);
    for (const key of keys ?? []) {
      let entry = byKey.get(key);
      if (!entry) {
        entry = { left: [...unlisted.left] };
        entries.push(entry);
        byKey.set(key, entry);
      }
      if (entry.left.at(-1) !== branch) entry.left.push(branch);
    }
  }
  return (key) => {
    const entry = byKey.get(key) ?? unlisted;
    entry.shortlist ??= narrow(entry.left);
    return entry.shortlist;
  };
}

/** Values of which one that the shape accepts, or its property `name` if it has that, must be one. */
function listedValues(shape: Shape, name?: string): readonly unknown[] | undefined {
  const values: (readonly unknown[])[] = [];
  const reached = new Set([shape]);
  for (const each of reached) {
    const subject = name === undefined ? each : each.member(name);
    const own = ownValues(subject);
    if (subject.ofNull) values.push([null]);
    const union = each.branchings.find(({ types }) => types);
    if (own) values.push(own);
    else if (union) for (const branch of union.branches()) reached.add(branch);
    else return undefined;
  }
  return values.flat();
}

export function ownValues({ parts }: Shape): readonly unknown[] | undefined {
  return parts.map(valuesOf).find((values) => values !== undefined);
}

/** The properties for which the shape, or else the first branch of its union, lists values. */
function tagsOf(shape: Shape): string[] {
  const names = [...shape.names].filter((name) => ownValues(shape.member(name)));
  const first = shape.branchings.find(({ types }) => types)?.branches()[0];
  return names.length > 0 || !first ? names : tagsOf(first);
}

function count<Key>(keys: readonly Key[]): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}
