import { asObject } from "../json.js";
import type { Schema } from "../model.js";
import { isNever } from "../schema/dialect.js";
import type { Outline } from "../schema/outline.js";
import { Run } from "../schema/run.js";
import { createSearch } from "../schema/search.js";
import type { SchemaCompiler } from "../schema/validator.js";
import { isPlain } from "./plain-copy.js";

/** Whether the newer version has a say on a property of this name, in places other than its own. */
export type Claims = (name: string) => boolean;

/**
 * A value without its strays: the properties that `from` ignored and that the newer version would read or refuse.
 * `to` is where the value lands if it stays in place. The value itself is given back if it has none.
 */
export function withoutStrays(
  value: unknown,
  from: Outline,
  to: readonly Outline[],
  claims: Claims,
  run = new Run(),
): unknown {
  // What only another branch of a union declares was ignored too.
  const older = from.takenBy(value, run);
  const places = to.map((each) => each.takenBy(value, run));
  const below = (member: unknown, step: (outline: Outline) => Outline): unknown =>
    typeof member === "object" ? withoutStrays(member, step(older), places.map(step), claims, run) : member;
  // The schema says nothing of what is inside, so all of it is the client's data.
  if (older.types.size === 0 && older.names.size === 0) return value;
  if (Array.isArray(value)) {
    const items = value.map((item, index) => below(item, (outline) => outline.item(index)));
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  if (!isPlain(value)) return value;
  const ignoresOthers = older.others === "tolerated" && older.names.size > 0;
  const isStray = (name: string): boolean =>
    ignoresOthers &&
    !older.names.has(name) &&
    !older.requires(name) &&
    (claims(name) || places.some(({ names, others }) => names.has(name) || others !== "tolerated"));
  const names = Object.keys(value);
  const kept = names
    .filter((name) => !isStray(name))
    .map((name) => [name, below(value[name], (outline) => outline.member(name))] as const);
  const isSame = kept.length === names.length && kept.every(([name, each]) => each === value[name]);
  return isSame ? value : Object.fromEntries(kept);
}

/** An adapter may move an object anywhere, so every name in these schemas counts, and any name if one is closed. */
export function claimsIn({ reader }: SchemaCompiler, schemas: readonly Schema[]): Claims {
  const names = new Set<string>();
  const findsClosed = createSearch(reader, ({ properties, additionalProperties, unevaluatedProperties }) => {
    for (const name of Object.keys(asObject(properties))) names.add(name);
    return isNever(additionalProperties ?? unevaluatedProperties);
  });
  const isClosed = schemas.some((schema) => reader.parts(schema).some(findsClosed));
  return (name) => isClosed || names.has(name);
}
