import type { Validator } from "@specbound/contract/schema";
import type { Surroundings } from "./explain/difference.js";
import { descentsOf, type Sighting } from "./explain/walk.js";

/** Larger or deeper values are no use as an example, and could take long to validate. */
const MOST_MEMBERS = 50_000;
const DEEPEST = 200;

export interface Validators {
  readonly sender: Validator;
  readonly receiver: Validator;
}

/** Builds the whole value around a difference, and returns it only if the runtime's validator agrees. */
export function findWitness(
  { difference, trail }: Sighting,
  { sender, receiver }: Validators,
): { readonly value: unknown } | undefined {
  const levels = [...descentsOf(trail)].flatMap(({ around }) => around ?? []);
  // Putting the member in place is quick, but ignores what it has to do with its siblings.
  for (const wrap of [replace, (member: unknown, { fit }: Surroundings) => fit(member)]) {
    const value = levels.reduce(
      (member, around) => (member === undefined || !isModest(member) ? undefined : wrap(member, around)),
      difference.outcome?.value,
    );
    if (value === undefined || !isModest(value) || sender(value).length > 0) continue;
    if (receiver(value).some(({ undecided }) => !undecided)) return { value };
  }
  return undefined;
}

function replace(member: unknown, { key, value }: Surroundings): unknown {
  if (Array.isArray(value)) return value.map((item, index) => (index === key ? member : item));
  return typeof value === "object" ? { ...value, [key]: member } : undefined;
}

function isModest(value: unknown): boolean {
  let members = 0;
  const visit = (each: unknown, depth: number): boolean =>
    typeof each !== "object" ||
    each === null ||
    (depth < DEEPEST &&
      Object.values(each).every((member) => ++members < MOST_MEMBERS && visit(member, depth + 1)));
  return visit(value, 0);
}
