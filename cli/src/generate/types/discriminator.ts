import type { JsonObject } from "@specbound/contract";
import { readDiscriminator, type SchemaReader, valuesOf } from "@specbound/contract/schema";
import { propertiesOf } from "./parts.js";
import { literal } from "./scalars.js";
import { object, type Type, UNKNOWN, union } from "./type.js";

/** What a union's `discriminator` says about each branch, such as `{ kind: "cat" }`, unless the branch says it. */
export function discriminants(reader: SchemaReader, parent: JsonObject): (branch: unknown) => Type {
  const discriminator = readDiscriminator(reader, parent);
  return (branch) => {
    if (!discriminator || discriminator.fallback === branch) return UNKNOWN;
    const { property: name, choices } = discriminator;
    const parts = reader.parts(...(propertiesOf(reader.parts(branch)).get(name) ?? []));
    if (parts.some((part) => valuesOf(part)?.length === 1 || (part.type ?? "string") !== "string"))
      return UNKNOWN;
    const tags = [...choices]
      .filter(
        ([tag, chosen]) =>
          chosen.includes(branch) && parts.every((part) => valuesOf(part)?.includes(tag) ?? true),
      )
      .map(([tag]) => literal(tag));
    return tags.length > 0 ? object([{ name, type: union(tags), required: true }]) : UNKNOWN;
  };
}
