import { asArray, type JsonObject, valueAt } from "../json.js";
import { allowedValues } from "./allowed-values.js";
import { allowsType, typeOfValue, typesOf, valuesOf } from "./dialect.js";
import { type Discriminator, identityOf, isParent, readDiscriminator } from "./discriminator.js";
import type { SchemaReader } from "./reader.js";

/** Whether a schema object applies to the value already. */
type Applies = (part: JsonObject) => boolean;

/** A parent that lists its heirs has nothing left to choose when it is reached through one of them. */
export function isSettled(
  reader: SchemaReader,
  parent: JsonObject,
  branches: readonly unknown[],
  applies: Applies,
): boolean {
  return branches.some(
    (branch) =>
      reader.aliases(branch).some((each) => each !== parent && applies(each)) &&
      reader.parts(branch).includes(parent),
  );
}

/** The discriminator of a parent that is used directly, and so also applies the heir that a value names. */
export function openHeirs(
  reader: SchemaReader,
  parent: JsonObject,
  applies: Applies,
): Discriminator | undefined {
  if ((parent.oneOf ?? parent.anyOf) !== undefined) return undefined;
  const discriminator = readDiscriminator(reader, parent);
  if (!discriminator) return undefined;
  const heirs = [...discriminator.choices.values(), [discriminator.fallback]]
    .flat()
    .filter((heir) => heir !== undefined && !isParent(reader, heir, parent));
  return heirs.length > 0 && !heirs.some((heir) => reader.aliases(heir).some(applies))
    ? discriminator
    : undefined;
}

/** The values that the tags stand for in this schema's property: `"1"` may be a number, and an `enum` may lack one. */
export function tagValues(
  reader: SchemaReader,
  schema: unknown,
  property: string,
  tags: readonly string[],
): unknown[] {
  const parts = reader.parts(...reader.parts(schema).map((part) => valueAt(part, ["properties", property])));
  const allowed = allowedValues(reader, parts);
  const fits = (value: unknown): boolean =>
    (allowed?.includes(value) ?? true) &&
    parts.every(
      (part) =>
        allowsType(typesOf(part, reader.dialect), typeOfValue(value)) &&
        (valuesOf(part)?.includes(value) ?? true),
    );
  return tags.flatMap((tag) =>
    readingsOf(tag)
      .filter((value) => value !== null && fits(value))
      .slice(0, 1),
  );
}

/** The values that select as this tag does. A value selects by its text, so `1` and `true` do as "1" and "true". */
export function readingsOf(tag: string): unknown[] {
  return /^(-?(0|[1-9]\d*)|true|false|null)$/.test(tag) ? [tag, JSON.parse(tag)] : [tag];
}

export interface OwnTag {
  readonly property: string;
  /** The heir's own value first, then those of its heirs. */
  readonly values: readonly unknown[];
  /** Whether the heir has only its name for a value although its parent has a `mapping`: it may be no subtype. */
  readonly isUnmapped: boolean;
}

/** What each discriminator that a schema inherits calls it. */
export function ownTags(reader: SchemaReader, heir: JsonObject): OwnTag[] {
  if (asArray(heir.allOf).length === 0) return [];
  return reader.parts(heir).flatMap((parent): OwnTag[] => {
    const discriminator = parent.discriminator !== undefined && readDiscriminator(reader, parent);
    if (!discriminator || isParent(reader, heir, parent)) return [];
    const { property, choices, mapped, spare, fallback } = discriminator;
    const tagsWhere = (holds: (schema: unknown) => boolean): string[] =>
      [...choices].flatMap(([tag, schemas]) => (!spare.has(tag) && schemas.some(holds) ? [tag] : []));
    const own = tagsWhere((schema) => identityOf(reader, schema) === heir);
    if (own.length === 0 || reader.parts(fallback).includes(heir)) return [];
    const below = tagsWhere((schema) => reader.parts(schema).includes(heir));
    const values = tagValues(reader, heir, property, [...new Set([...own, ...below])]);
    const isUnmapped = mapped.size > 0 && !below.some((tag) => mapped.has(tag));
    return values.length > 0 ? [{ property, values, isUnmapped }] : [];
  });
}
