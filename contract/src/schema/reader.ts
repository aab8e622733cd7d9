import { asArray, isObject, type JsonObject, type JsonPath } from "../json.js";
import type { Contract } from "../model.js";
import { type Located, parsePointer } from "../refs.js";
import { addsNull, referencesOf } from "./dialect.js";
import { createResolver, type Resolve } from "./references.js";
import type { Direction } from "./validator.js";

/** Stands for the schema `false` in a list of parts. */
export const NEVER: JsonObject = { not: {} };

/** Follows `$ref` and `allOf` as the document's dialect says. */
export interface SchemaReader extends Pick<Contract, "document" | "dialect"> {
  readonly resolve: Resolve;
  /** The schema objects that all apply to a value: these, their `$ref` targets and `allOf` members, each once. */
  parts(...schemas: unknown[]): JsonObject[];
  /** The same, with the place of each. The references that lead to them are added to `followed`. */
  placedParts(schemas: readonly Located[], followed?: Set<string>): Located<JsonObject>[];
  /** Those of the parts that null must satisfy: not a 3.0 `nullable` composition, nor what it is composed of. */
  partsForNull(...schemas: unknown[]): JsonObject[];
  /** The schema and what its chain of `$ref`s leads to, without `allOf` members. */
  aliases(schema: unknown): JsonObject[];
  /** Whether a property with this schema is `readOnly` in a request or `writeOnly` in a response. */
  isOmitted(schema: unknown, direction: Direction): boolean;
}

/** Is told how a schema was reached from its owner: by a reference, or as the member of `allOf` with an index. */
type Trace = (schema: unknown, owner: JsonObject, way: string | number) => void;

export function createSchemaReader({
  document,
  dialect,
}: Pick<Contract, "document" | "dialect">): SchemaReader {
  const resolve = createResolver(document);
  const collect = (
    schemas: readonly unknown[],
    throughAllOf: boolean,
    forNull = false,
    trace?: Trace,
  ): JsonObject[] => {
    const parts: JsonObject[] = [];
    const reached = new Set(schemas);
    for (const schema of reached) {
      if (schema === false) parts.push(NEVER);
      if (!isObject(schema)) continue;
      const references = referencesOf(schema, dialect);
      for (const ref of references) {
        const target = resolve(ref, schema);
        reached.add(target);
        trace?.(target, schema, ref);
      }
      // OpenAPI 3.0 ignores whatever stands beside a reference.
      if (references.length > 0 && dialect === "3.0") continue;
      if (forNull && addsNull(schema, dialect)) continue;
      parts.push(schema);
      if (!throughAllOf || schema.allOf === undefined) continue;
      for (const [index, member] of asArray(schema.allOf).entries()) {
        reached.add(member);
        trace?.(member, schema, index);
      }
    }
    return parts;
  };
  const pointers = new Map<string, JsonPath | undefined>();
  const placedParts: SchemaReader["placedParts"] = (schemas, followed) => {
    const places = new Map(schemas.map(({ value, at }) => [value, at]));
    const trace: Trace = (schema, owner, way) => {
      if (typeof way === "string") followed?.add(way);
      if (places.has(schema)) return;
      const at = places.get(owner) ?? [];
      if (typeof way === "string" && !pointers.has(way)) pointers.set(way, parsePointer(way));
      places.set(schema, typeof way === "number" ? [...at, "allOf", way] : (pointers.get(way) ?? at));
    };
    return collect([...places.keys()], true, false, trace).map((value) => ({
      value,
      at: places.get(value === NEVER ? false : value) ?? [],
    }));
  };
  return {
    document,
    dialect,
    resolve,
    parts: (...schemas) => collect(schemas, true),
    placedParts,
    partsForNull: (...schemas) => collect(schemas, true, true),
    aliases: (schema) => collect([schema], false),
    isOmitted: (schema, direction) => marksOmitted(collect([schema], true), direction),
  };
}

export function marksOmitted(parts: readonly JsonObject[], direction: Direction | "either"): boolean {
  return parts.some(
    ({ readOnly, writeOnly }) =>
      (readOnly === true && direction !== "response") || (writeOnly === true && direction !== "request"),
  );
}
