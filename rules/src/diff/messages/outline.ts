import {
  asArray,
  asObject,
  isObject,
  type JsonObject,
  type OpenApiDocument,
  resolveRef,
} from "@specbound/contract";

/** What serialization tells apart. */
export type Shape = "scalar" | "array" | "object";

/** The schema and all that it is composed of, without going into properties or items. */
function partsOf(document: OpenApiDocument, schema: unknown): JsonObject[] {
  const parts = new Set(isObject(schema) ? [schema] : []);
  for (const part of parts) {
    const target = typeof part.$ref === "string" ? resolveRef(document, part.$ref).value : undefined;
    const members = [target, ...asArray(part.allOf), ...asArray(part.anyOf), ...asArray(part.oneOf)];
    for (const member of members.filter(isObject)) parts.add(member);
  }
  return [...parts];
}

/** The shapes that a schema speaks of. One that names none is a scalar, as the runtime reads it. */
export function shapesOf(document: OpenApiDocument, schema: unknown): Shape[] {
  const types = partsOf(document, schema).flatMap((part) => {
    if (part.type !== undefined) return [part.type].flat();
    if (part.items !== undefined || part.prefixItems !== undefined) return ["array"];
    return part.properties !== undefined || isObject(part.additionalProperties) ? ["object"] : [];
  });
  const shapes = types
    .filter((type) => type !== "null")
    .map((type): Shape => (type === "array" || type === "object" ? type : "scalar"));
  return shapes.length > 0 ? [...new Set(shapes)] : ["scalar"];
}

/** The properties that a schema declares, by name. */
export function propertiesOf(document: OpenApiDocument, schema: unknown): Map<string, unknown> {
  return new Map(partsOf(document, schema).flatMap((part) => Object.entries(asObject(part.properties))));
}
