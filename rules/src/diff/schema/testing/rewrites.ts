import { ref } from "./compare.js";
import { type Json, type Random, subschemas } from "./random-schemas.js";

type Rewrite = (schema: Json, components: Record<string, Json>) => void;

function replace(schema: Json, make: (old: Json) => Json) {
  const old = { ...schema };
  for (const keyword of Object.keys(old)) delete schema[keyword];
  Object.assign(schema, make(old));
}

function moveToAllOf(
  schema: Json,
  keyword: string,
  make = (setting: Json): Json => ({ [keyword]: setting }),
) {
  if (schema[keyword] === undefined) return;
  schema.allOf = [...(schema.allOf ?? []), make(schema[keyword])];
  delete schema[keyword];
}

/** Each edits one schema object in place and keeps its meaning. */
const REWRITES: Rewrite[] = [
  (schema, components) => {
    const name = `Part${Object.keys(components).length}`;
    components[name] = { ...schema };
    replace(schema, () => ref(name));
  },
  (schema, components) => {
    if (!schema.$ref || Object.keys(schema).length > 1) return;
    const target = structuredClone(components[schema.$ref.split("/").at(-1)]);
    replace(schema, () => target);
  },
  (schema) => replace(schema, (old) => ({ allOf: [old, {}] })),
  (schema) => replace(schema, (old) => ({ anyOf: [old] })),
  (schema) => replace(schema, (old) => ({ oneOf: [false, old] })),
  (schema) => {
    for (const keyword of ["type", "required", "minimum", "maxLength", "enum", "not", "oneOf"])
      moveToAllOf(schema, keyword);
  },
  (schema) => {
    if (schema.additionalProperties === undefined) moveToAllOf(schema, "properties");
  },
  (schema) => {
    for (const keyword of ["anyOf", "oneOf", "allOf", "enum", "required"]) schema[keyword]?.reverse();
  },
  (schema) =>
    moveToAllOf(schema, "enum", (values) => ({ oneOf: values.map((value: Json) => ({ const: value })) })),
  (schema) => moveToAllOf(schema, "const", (value) => ({ enum: [value] })),
  (schema) => moveToAllOf(schema, "type", (types) => ({ anyOf: [types].flat().map((type) => ({ type })) })),
  (schema) => {
    if (schema.type === "integer")
      moveToAllOf(schema, "minimum", (limit) => ({ exclusiveMinimum: limit - 1 }));
    if (schema.type === "integer")
      moveToAllOf(schema, "exclusiveMaximum", (limit) => ({ maximum: limit - 1 }));
  },
  (schema) =>
    moveToAllOf(schema, "dependentRequired", (dependencies) => ({
      dependentSchemas: Object.fromEntries(
        Object.entries(dependencies).map(([name, required]) => [name, { required }]),
      ),
    })),
];

/** The components of a document that means the same as one whose `Root` is the schema. */
export function rewrite(schema: Json, random: Random): Record<string, Json> {
  const components = { Root: structuredClone(schema) };
  for (let count = 0; count < 6; count++)
    random.pick(REWRITES)(random.pick(Object.values(components).flatMap(subschemas)), components);
  return components;
}
