import { asArray, asObject, isObject, type JsonObject } from "../json.js";
import type { Dialect } from "../model.js";

const TYPES = ["string", "number", "integer", "boolean", "object", "array", "null"] as const;

export type JsonType = (typeof TYPES)[number];

/** The types that one schema object allows, with 3.0's `nullable` folded in; `undefined` if it names none. */
export function typesOf(schema: JsonObject, dialect: Dialect): JsonType[] | undefined {
  // YAML reads an unquoted `null` in a type list as the value.
  const written = Array.isArray(schema.type) ? schema.type.map(String) : [schema.type];
  const types = TYPES.filter((type) => written.includes(type));
  if (types.length === 0) return undefined;
  return dialect === "3.0" && schema.nullable === true && !types.includes("null")
    ? [...types, "null"]
    : types;
}

/**
 * Whether the schema allows null whatever its `allOf`, `oneOf` and `anyOf` say. To the letter of 3.0, `nullable`
 * only widens a `type` beside it; but this is how frameworks write a reference that may be null.
 */
export function addsNull(schema: JsonObject, dialect: Dialect): boolean {
  if (dialect !== "3.0" || schema.nullable !== true || schema.$ref !== undefined) return false;
  const isComposed = [schema.allOf, schema.oneOf, schema.anyOf].some((each) => asArray(each).length > 0);
  return isComposed && (valuesOf(schema)?.includes(null) ?? true);
}

const NONE: readonly string[] = [];

/** A schema object's references. A `$dynamicRef` that is overridden stops start-up, and any other means what `$ref` does. */
export function referencesOf({ $ref, $dynamicRef }: JsonObject, dialect: Dialect): readonly string[] {
  const plain = typeof $ref === "string" ? [$ref] : NONE;
  return typeof $dynamicRef === "string" && dialect !== "3.0" ? [...plain, $dynamicRef] : plain;
}

/** The type that a schema object's keywords are about. People leave out `type` beside `properties` or `items`. */
export function hintedType(schema: JsonObject): "array" | "object" | undefined {
  if (schema.items !== undefined || schema.prefixItems !== undefined) return "array";
  const members = schema.properties ?? schema.patternProperties ?? schema.additionalProperties;
  return members !== undefined || Array.isArray(schema.required) || extrasOf(schema).length > 0
    ? "object"
    : undefined;
}

/** Whether it is `false`, or `{ not: {} }`, which is how TypeSpec and 3.0 write that. */
export function isNever(schema: unknown): boolean {
  if (!isObject(schema)) return schema === false;
  return schema.not === true || (isObject(schema.not) && Object.keys(schema.not).length === 0);
}

/** The schemas that a schema object has for the properties that it does not name. */
export function extrasOf(schema: JsonObject): unknown[] {
  const rest = schema.additionalProperties ?? schema.unevaluatedProperties;
  return [...Object.values(asObject(schema.patternProperties)), rest].filter(
    (each) => each !== undefined && !isNever(each),
  );
}

/** Whether a schema object describes raw bytes. */
export function isBinary({ format, contentMediaType, contentEncoding }: JsonObject): boolean {
  return format === "binary" || (contentMediaType !== undefined && !contentEncoding);
}

/** The keyword that holds each of these in a schema object. Older drafts, which 3.0 documents use, have other ones. */
export const KEYWORD_OF = {
  tuple: (schema) => (schema.prefixItems === undefined ? "items" : "prefixItems"),
  rest: (schema) => (Array.isArray(schema.items) ? "additionalItems" : "items"),
  dependentSchemas: (schema) => (schema.dependentSchemas === undefined ? "dependencies" : "dependentSchemas"),
  dependentRequired: (schema) =>
    schema.dependentRequired === undefined ? "dependencies" : "dependentRequired",
} satisfies Record<string, (schema: JsonObject) => string>;

/** The schemas of an array's first items. */
export function tupleOf(schema: JsonObject): readonly unknown[] {
  return asArray(schema[KEYWORD_OF.tuple(schema)]);
}

/** The schema of the items after those. */
export function restOf(schema: JsonObject): unknown {
  return schema[KEYWORD_OF.rest(schema)];
}

export type Bounds = Partial<Record<"minimum" | "maximum" | "exclusiveMinimum" | "exclusiveMaximum", number>>;

/** One schema object's numeric bounds, with 3.0's boolean `exclusiveMinimum` and `exclusiveMaximum` as numbers. */
export function boundsOf(schema: JsonObject): Bounds {
  const bounds: Bounds = {};
  for (const [inclusive, exclusive] of [
    ["minimum", "exclusiveMinimum"],
    ["maximum", "exclusiveMaximum"],
  ] as const) {
    const [bound, strict] = [schema[inclusive], schema[exclusive]];
    if (typeof bound === "number") bounds[strict === true ? exclusive : inclusive] = bound;
    if (typeof strict === "number") bounds[exclusive] = strict;
  }
  return bounds;
}

/** The values that one schema object's `const` or `enum` allows; `undefined` if it has neither. */
export function valuesOf(schema: JsonObject): readonly unknown[] | undefined {
  if (schema.const !== undefined) return [schema.const];
  return Array.isArray(schema.enum) ? schema.enum : undefined;
}

/** With the `u` flag where the pattern is valid under it, else without; `undefined` if it is valid in neither. */
export function compilePattern(pattern: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // Escapes such as `\-` and `\:` are errors only under `u`.
    }
  }
  return undefined;
}

/** Bytes count as a string, which is how OpenAPI describes files. */
export function typeOfValue(value: unknown): JsonType {
  if (value === null || value === undefined) return "null";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  if (typeof value === "boolean") return "boolean";
  if (typeof value !== "object" || isBytes(value)) return "string";
  return Array.isArray(value) ? "array" : "object";
}

export function isBytes(value: unknown): value is Uint8Array | Blob {
  if (typeof value !== "object" || value === null || Array.isArray(value) || value.constructor === Object)
    return false;
  return value instanceof Uint8Array || value instanceof Blob;
}

export function allowsType(types: readonly JsonType[] | undefined, type: JsonType): boolean {
  return !types || types.includes(type) || (type === "integer" && types.includes("number"));
}

/** The types that are in both lists, where `undefined` is every type. */
export function commonTypes(
  left: readonly JsonType[] | undefined,
  right: readonly JsonType[] | undefined,
): readonly JsonType[] | undefined {
  if (!left || !right) return left ?? right;
  return [...new Set([...left, ...right])].filter(
    (type) => allowsType(left, type) && allowsType(right, type),
  );
}
