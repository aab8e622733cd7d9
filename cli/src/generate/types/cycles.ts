import { intersection, type NamedType, NEVER, type Type, UNKNOWN, union } from "./type.js";

/**
 * TypeScript refuses an alias that leads back to itself without an object or an array in between. This rewrites
 * such aliases by writing the others on the cycle out in place.
 */
export function breakAliasCycles(types: readonly NamedType[]): void {
  // `Cat = Pet & {…}` beside `Pet = Base & (Cat | Dog)`: a cat inherits the base, and not the choice.
  for (const named of types) {
    if (leadsTo(named.type, named)) named.type = inherit(named.type, named, new Set([named]));
  }
  for (const named of types) {
    if (leadsTo(named.type, named)) named.type = unfold(named.type, named, new Set([named]), UNKNOWN);
  }
}

function inherit(type: Type, self: NamedType, seen: Set<NamedType>, isOwn = true): Type {
  if (!leadsTo(type, self)) return type;
  if (type.kind === "intersection") {
    return intersection(type.members.map((member) => inherit(member, self, seen, isOwn)));
  }
  if (type.kind !== "named") return isOwn ? type : UNKNOWN;
  if (seen.has(type.target)) return UNKNOWN;
  return inherit(type.target.type, self, seen.add(type.target), false);
}

function unfold(type: Type, self: NamedType, seen: Set<NamedType>, neutral: Type): Type {
  if (!leadsTo(type, self)) return type;
  if (type.kind === "union") return union(type.members.map((member) => unfold(member, self, seen, NEVER)));
  if (type.kind === "intersection") {
    return intersection(type.members.map((member) => unfold(member, self, seen, neutral)));
  }
  if (type.kind !== "named" || seen.has(type.target)) return neutral;
  return unfold(type.target.type, self, seen.add(type.target), neutral);
}

function leadsTo(type: Type, goal: NamedType): boolean {
  const reached = new Set([type]);
  for (const each of reached) {
    if (each.kind === "named") {
      if (each.target === goal) return true;
      reached.add(each.target.type);
    } else if (each.kind === "union" || each.kind === "intersection") {
      for (const member of each.members) reached.add(member);
    }
  }
  return false;
}
