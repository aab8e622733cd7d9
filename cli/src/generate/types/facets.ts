import { asArray, asObject, type Contract, isObject, type JsonObject, resolveRef } from "@specbound/contract";

type Document = Pick<Contract, "document" | "dialect">;

/** The schemas that all apply to a value: this one, and those it takes in through `$ref` and `allOf`. */
export function facetsOf(contract: Document, schema: unknown): JsonObject[] {
  return expand(contract, schema, ["allOf"]);
}

/** As `facetsOf`, with the branches of `oneOf` and `anyOf`, which may apply. */
export function possibleFacetsOf(contract: Document, schema: unknown): JsonObject[] {
  return expand(contract, schema, ["allOf", "oneOf", "anyOf"]);
}

function expand({ document, dialect }: Document, schema: unknown, keywords: readonly string[]): JsonObject[] {
  const seen = new Set([schema]);
  const facets: JsonObject[] = [];
  for (const each of seen) {
    if (!isObject(each)) continue;
    if (typeof each.$ref === "string") {
      seen.add(resolveRef(document, each.$ref).value);
      if (dialect === "3.0") continue;
    }
    facets.push(each);
    for (const keyword of keywords) for (const member of asArray(each[keyword])) seen.add(member);
  }
  return facets;
}

/** Each property that the facets declare, with every schema that is given for it. */
export function propertiesOf(facets: readonly JsonObject[]): Map<string, unknown[]> {
  const properties = new Map<string, unknown[]>();
  for (const facet of facets) {
    for (const [name, schema] of Object.entries(asObject(facet.properties))) {
      properties.set(name, [...(properties.get(name) ?? []), schema]);
    }
  }
  return properties;
}

/** The schemas that may describe the value at a path of property names. */
export function schemasAt(contract: Document, schema: unknown, path: readonly string[]): unknown[] {
  return path.reduce(
    (schemas, name) =>
      schemas.flatMap((each) => propertiesOf(possibleFacetsOf(contract, each)).get(name) ?? []),
    [schema],
  );
}

/** The values of `const` or `enum`, if the schema has either. */
export function listedValues(schema: JsonObject): readonly unknown[] | undefined {
  if (schema.const !== undefined) return [schema.const];
  return Array.isArray(schema.enum) ? schema.enum : undefined;
}
