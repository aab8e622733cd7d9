import {
  asArray,
  asObject,
  type Contract,
  claim,
  formatPointer,
  isObject,
  type JsonObject,
  valueAt,
} from "@specbound/contract";
import { walk } from "@specbound/contract/load";
import { createSchemaReader, identityOf, openHeirs, readDiscriminator } from "@specbound/contract/schema";
import { Tags } from "../types/discriminator.js";
import { printType, type View } from "../types/print.js";
import type { Type } from "../types/type.js";

/** The key under which a schema has its type as source text. */
export const PRINTED = "x-specbound-printed";

type Editable = Record<string, unknown>;

const LITERALS: View = { hides: "writeOnly", fillsDefaults: false, file: "string", nameOf: () => "unknown" };

/**
 * Makes each parent with a `discriminator` the union of its heirs, as the SDK's own types have it. What they inherit
 * moves to a component such as `PetBase`. `copy` is an unchanged copy of the contract's document.
 */
export function openParents(contract: Contract, copy: JsonObject, taken: Set<string>): void {
  const reader = createSchemaReader(contract);
  const tags = new Tags(reader);
  const written = Object.entries(asObject(valueAt(contract.document, ["components", "schemas"])));
  const schemas: Editable = asObject(valueAt(copy, ["components", "schemas"]));
  const parents = written
    .filter(([, schema]) => tags.membersOf(schema).length > 0)
    .map(([name, schema]) => ({ name, schema, base: claim(taken, `${name}Base`) }));
  if (parents.length === 0) return;
  const bases = new Map(parents.map(({ schema, base }) => [schema, base]));
  const refTo = (name: string): JsonObject => ({ $ref: formatPointer(["components", "schemas", name]) });

  // Springdoc lists a parent that is not abstract beside its heirs.
  walk(contract.document, "document", [], (union, shape, at) => {
    if (shape !== "schema" || !isObject(union)) return;
    const key = union.oneOf ? "oneOf" : "anyOf";
    const discriminator = readDiscriminator(reader, union);
    const bare = asArray(union[key]).flatMap((branch) => {
      const base = bases.get(identityOf(reader, branch));
      const tag = base && discriminator && tags.ofBareParent(discriminator, branch);
      return base && tag ? [{ allOf: [refTo(base), ...schemasOf(tag)] }] : [];
    });
    const target: Editable = asObject(valueAt(copy, at));
    if (bare.length > 0) target[key] = [...asArray(target[key]), ...bare];
  });

  for (const [name, schema] of written) {
    if (!isObject(schema) || !schema.allOf) continue;
    const parts = reader.parts(schema);
    const inherit = (holder: Editable): void => {
      for (const member of asArray(holder.allOf).filter(isObject)) {
        const parent = identityOf(reader, member);
        const base = bases.get(parent);
        const owner = tags.parentIn(parent)?.owner;
        if (base && owner && !openHeirs(reader, owner, (part) => parts.includes(part)))
          Object.assign(member, refTo(base));
        inherit(member);
      }
    };
    const heir: Editable = asObject(schemas[name]);
    inherit(heir);
    heir.allOf = [...asArray(heir.allOf), ...schemasOf(tags.ofHeir(schema))];
  }

  for (const { name, schema, base } of parents) {
    const own = asObject(schemas[name]);
    for (const part of [own, ...asArray(own.allOf)]) Reflect.deleteProperty(asObject(part), "discriminator");
    const oneOf = tags.membersOf(schema).map(({ heir, needsBase, tag }) => ({
      allOf: [...(needsBase ? [refTo(base)] : []), ...(heir ? [{ ...heir }] : []), ...schemasOf(tag)],
    }));
    const isNullable = own.nullable === true || asArray(own.type).includes("null");
    schemas[base] = own;
    schemas[name] = {
      description: own.description,
      oneOf: isNullable ? [...oneOf, { type: "null" }] : oneOf,
    };
  }
}

/** The schemas that say what a tag's type says. */
export function schemasOf(tag: Type): JsonObject[] {
  if (tag.kind === "intersection") return tag.members.flatMap(schemasOf);
  return (tag.kind === "object" ? tag.properties : []).map(({ name, type, required, readOnly }) => ({
    type: "object",
    required: required ? [name] : [],
    properties: { [name]: { type: "string", readOnly, [PRINTED]: printType(type, LITERALS) } },
  }));
}
