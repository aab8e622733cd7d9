import { asArray, asObject, type JsonObject } from "../json.js";
import type { SchemaReader } from "../schema/reader.js";

/** The schemas that may apply to a value: those that always do, and the branches of their unions. */
export function possibleParts(reader: SchemaReader, schema: unknown): JsonObject[] {
  const parts = new Set(reader.parts(schema));
  for (const { oneOf, anyOf } of parts) {
    for (const part of reader.parts(...asArray(oneOf), ...asArray(anyOf))) parts.add(part);
  }
  return [...parts];
}

/** Each property that the schemas declare, with every schema that is given for it. */
export function propertiesOf(parts: readonly JsonObject[]): Map<string, unknown[]> {
  const properties = new Map<string, unknown[]>();
  for (const part of parts) {
    for (const [name, schema] of Object.entries(asObject(part.properties))) {
      properties.set(name, [...(properties.get(name) ?? []), schema]);
    }
  }
  return properties;
}

/** The schemas that may apply to the value at a path of property names. */
export function possiblePartsAt(
  reader: SchemaReader,
  schema: unknown,
  path: readonly string[],
): JsonObject[] {
  return path.reduce(
    (parts, name) => (propertiesOf(parts).get(name) ?? []).flatMap((each) => possibleParts(reader, each)),
    possibleParts(reader, schema),
  );
}
