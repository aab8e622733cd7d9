import { isObject, type JsonObject, quote } from "@specbound/contract";
import { atom, NEVER, object, type Type } from "./type.js";

/** The JSON types that a schema allows by `type`, or else hints at by its keywords. */
export function jsonTypesOf(schema: JsonObject): readonly unknown[] | undefined {
  if (Array.isArray(schema.type)) return schema.type.map((each) => each ?? "null");
  if (typeof schema.type === "string") return [schema.type];
  if (schema.items !== undefined || schema.prefixItems !== undefined) return ["array"];
  const isMap = schema.properties ?? schema.patternProperties ?? schema.additionalProperties;
  return isMap !== undefined || Array.isArray(schema.required) ? ["object"] : undefined;
}

/** Whether `type` lets the value in. */
export function admits(schema: JsonObject, value: unknown): boolean {
  if (schema.type === undefined) return true;
  const types = jsonTypesOf(schema) ?? [];
  if (value === null) return types.includes("null") || schema.nullable === true;
  if (Array.isArray(value)) return types.includes("array");
  return types.includes(typeof value) || (Number.isInteger(value) && types.includes("integer"));
}

/** The type that holds this one value. */
export function literal(value: unknown): Type {
  if (Array.isArray(value)) {
    return { kind: "tuple", items: value.map(literal), required: value.length, rest: NEVER };
  }
  if (!isObject(value)) return atom(quote(value));
  const properties = Object.entries(value).map(([name, each]) => ({
    name,
    type: literal(each),
    required: true,
  }));
  return object(properties, properties.length === 0 ? NEVER : undefined);
}
