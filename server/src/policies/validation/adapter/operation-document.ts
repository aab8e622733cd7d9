import {
  type Contract,
  isObject,
  type JsonObject,
  type Operation,
  parametersOf,
  parsePointer,
  valueAt,
} from "@specbound/contract";
import { addsNull, createSchemaReader } from "@specbound/contract/schema";

/**
 * A document with one operation and the schemas that its request reaches. The route is settled by then,
 * so it stands as a POST under a path of nothing but its path parameters.
 */
export function operationDocument(contract: Contract, operation: Operation, path: string): JsonObject {
  const reader = createSchemaReader(contract);
  const named = new Map<string, unknown>();
  const names = new Map<string, string>();
  const include = (ref: string): string => {
    const pointer = parsePointer(ref);
    // Discriminators go by component names, so those are kept.
    const kept = pointer?.length === 3 && pointer[1] === "schemas" ? pointer[2] : undefined;
    const name = names.get(ref) ?? kept ?? `specbound.${names.size}`;
    if (!names.has(ref)) named.set(name, reader.resolve(ref));
    names.set(ref, name);
    return `#/components/schemas/${name}`;
  };
  const includeMapped = (target: unknown): unknown => {
    const ref = String(target).startsWith("#") ? String(target) : `#/components/schemas/${target}`;
    return valueAt(contract.document, parsePointer(ref) ?? []) === undefined ? target : include(ref);
  };
  const copy = (value: unknown, key?: string, parentKey?: string): unknown => {
    if (key === "$ref" && typeof value === "string") return include(value);
    if (parentKey === "mapping" && typeof value === "string") return includeMapped(value);
    if (Array.isArray(value)) return value.map((item) => copy(item));
    if (!isObject(value)) return value;
    // Ajv wants a `type` beside `nullable`, and would still hold null to the composition.
    if (addsNull(value, contract.dialect)) {
      const { nullable: _, readOnly, writeOnly, default: preset, ...rest } = value;
      return {
        anyOf: [copy(rest), { type: "object", nullable: true, enum: [null] }],
        readOnly,
        writeOnly,
        default: preset,
      };
    }
    const kept = Object.entries(value).filter(([name]) => key === "properties" || !/^examples?$/.test(name));
    return Object.fromEntries(kept.map(([name, member]) => [name, copy(member, name, key)]));
  };

  const post = copy({
    parameters: parametersOf(operation).map(({ definition }) => definition),
    ...(operation.requestBody && { requestBody: operation.requestBody.definition }),
    ...Object.fromEntries(
      Object.entries(operation.definition).filter(([name]) => /^x-(eov-)?allow-unknown/.test(name)),
    ),
    responses: { default: { description: "" } },
  });
  const schemas: [string, unknown][] = [];
  // Copying one schema adds those that it refers to, and the loop goes on to them.
  for (const [name, schema] of named) schemas.push([name, copy(schema)]);
  return {
    openapi: contract.dialect === "3.0" ? "3.0.3" : "3.1.0",
    info: { title: contract.title, version: contract.version },
    paths: { [path]: { post } },
    components: { schemas: Object.fromEntries(schemas) },
  };
}
