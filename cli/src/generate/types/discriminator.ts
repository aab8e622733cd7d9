import { asObject, type Contract, type JsonObject, parsePointer } from "@specbound/contract";
import { facetsOf, listedValues, propertiesOf } from "./facets.js";
import { literal } from "./scalars.js";
import { object, type Type, UNKNOWN, union } from "./type.js";

/** What a union's `discriminator` says about one branch, such as `{ kind: "cat" }`, unless the branch says it. */
export function discriminant(contract: Contract, parent: JsonObject, branch: unknown): Type {
  const { propertyName: name, mapping } = asObject(parent.discriminator);
  const { $ref } = asObject(branch);
  const at = typeof $ref === "string" ? parsePointer($ref) : undefined;
  if (typeof name !== "string" || !at) return UNKNOWN;
  const declared = propertiesOf(facetsOf(contract, branch)).get(name) ?? [];
  const facets = declared.flatMap((schema) => facetsOf(contract, schema));
  if (facets.some((facet) => listedValues(facet)?.length === 1 || (facet.type ?? "string") !== "string")) {
    return UNKNOWN;
  }
  // A mapping's target is a reference or a component's name.
  const mapped = Object.entries(asObject(mapping)).flatMap(([value, target]) => {
    const targetAt = parsePointer(String(target)) ?? ["components", "schemas", target];
    return JSON.stringify(targetAt) === JSON.stringify(at) ? [value] : [];
  });
  const values = (mapped.length > 0 ? mapped : at.slice(-1)).filter((value) =>
    facets.every((facet) => listedValues(facet)?.includes(value) ?? true),
  );
  return values.length > 0 ? object([{ name, type: union(values.map(literal)), required: true }]) : UNKNOWN;
}
