import { asArray, isObject } from "@specbound/contract";
import { boundsOf, referencesOf, type SchemaReader } from "@specbound/contract/schema";

/** How far a value goes where its own schema sets no bound: a number's size, a string's length, an array's. */
export type Reach = Readonly<Record<"number" | "string" | "array", number>>;

/** A bound beyond these is as good as none. Generators write a type's whole range. */
export const LIMITS: Reach = { number: 1e12, string: 100_000, array: 2000 };

/** Just past every bound in a receiver's schemas, since nobody knows which of them a value will be held against. */
export function reachPast(reader: SchemaReader, schemas: readonly unknown[]): Reach {
  const reach = { number: 1_000_003, string: 300, array: 3 };
  const pass = (kind: keyof Reach, limit: unknown): void => {
    if (typeof limit === "number" && Math.abs(limit) < LIMITS[kind])
      reach[kind] = Math.max(reach[kind], Math.floor(Math.abs(limit)) + 1);
  };
  const reached = new Set(schemas);
  for (const each of reached) {
    for (const item of asArray(each)) reached.add(item);
    if (!isObject(each)) continue;
    const {
      example: _example,
      examples: _examples,
      default: _default,
      enum: _enum,
      const: _const,
      ...rest
    } = each;
    for (const ref of referencesOf(each, reader.dialect)) reached.add(reader.resolve(ref, each));
    for (const child of Object.values(rest)) if (typeof child === "object") reached.add(child);
    for (const limit of Object.values(boundsOf(each))) pass("number", limit);
    if (each.format === "int32") pass("number", 2 ** 31);
    pass("string", each.maxLength);
    pass("array", each.maxItems);
  }
  return reach;
}
