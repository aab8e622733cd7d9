import { asArray, asObject, asString, type JsonObject, valueAt } from "../json.js";
import { formatPointer, parsePointer } from "../refs.js";
import { valuesOf } from "./dialect.js";
import type { SchemaReader } from "./reader.js";

export interface Discriminator {
  readonly property: string;
  /** Each value of the property, and the schemas that it selects: branches of the union, or else heirs. */
  readonly choices: ReadonlyMap<string, readonly unknown[]>;
  /** OpenAPI 3.2's `defaultMapping`, for a value that is missing or selects nothing. */
  readonly fallback?: unknown;
}

/**
 * Reads a schema object's `discriminator`. A value selects by `mapping`, else by a branch's own `const` or
 * `enum`, else by schema name. Without `oneOf` or `anyOf`, it selects among the schemas that extend this one.
 */
export function readDiscriminator(reader: SchemaReader, owner: JsonObject): Discriminator | undefined {
  const { propertyName: property, mapping, defaultMapping } = asObject(owner.discriminator);
  if (typeof property !== "string") return undefined;
  const branches = asArray(owner.oneOf ?? owner.anyOf);
  const candidates = branches.length > 0 ? branches : heirsOf(reader, owner);
  const mapped = (name: unknown): unknown => {
    const target = mappingTarget(reader, name);
    const identity = reader.aliases(target).find((each) => each.$ref === undefined);
    if (!identity) return undefined;
    const find = (expand: (schema: unknown) => JsonObject[]): unknown =>
      candidates.find((each) => expand(each).includes(identity));
    return find(reader.aliases) ?? find(reader.parts) ?? (branches.length > 0 ? undefined : target);
  };

  const choices = new Map<string, unknown[]>();
  for (const [tag, name] of Object.entries(asObject(mapping))) {
    const schema = mapped(name);
    if (schema !== undefined) choices.set(tag, [schema]);
  }
  const explicit = new Set(choices.keys());
  const inherited = reader.parts(owner);
  for (const candidate of candidates) {
    const own = reader.parts(candidate).filter((part) => !inherited.includes(part));
    const pinned = reader
      .parts(...own.map((part) => valueAt(part, ["properties", property])))
      .map(valuesOf)
      .find((values) => values !== undefined);
    const name = parsePointer(asString(asObject(candidate).$ref) ?? "")?.at(-1);
    for (const tag of (pinned ?? (name === undefined ? [] : [name])).map(String))
      if (!explicit.has(tag)) choices.set(tag, [...(choices.get(tag) ?? []), candidate]);
  }
  return { property, choices, fallback: mapped(defaultMapping) };
}

function mappingTarget({ document }: SchemaReader, name: unknown): unknown {
  if (typeof name !== "string") return undefined;
  return valueAt(document, parsePointer(name) ?? ["components", "schemas", name]);
}

function heirsOf(reader: SchemaReader, parent: JsonObject): JsonObject[] {
  return Object.entries(asObject(valueAt(reader.document, ["components", "schemas"])))
    .filter(
      ([, schema]) => schema !== parent && asObject(schema).allOf && reader.parts(schema).includes(parent),
    )
    .map(([name]) => ({ $ref: formatPointer(["components", "schemas", name]) }));
}
