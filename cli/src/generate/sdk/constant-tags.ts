import {
  asArray,
  asObject,
  type Contract,
  isObject,
  type JsonObject,
  parsePointer,
  propertiesOf,
  valueAt,
} from "@specbound/contract";
import { walk } from "@specbound/contract/load";
import { allowedValues, createSchemaReader, readDiscriminator } from "@specbound/contract/schema";
import { Tags } from "../types/discriminator.js";
import { schemasOf } from "./open-parents.js";

/**
 * openapi-typescript overwrites a branch's own `const` or `enum` with the branch's name, or with its key in `mapping`,
 * which is text. Where that is wrong, this takes the `discriminator` from `copy` and writes out the SDK's own tags.
 */
export function keepConstantTags(contract: Contract, copy: JsonObject): void {
  const reader = createSchemaReader(contract);
  const tags = new Tags(reader);
  walk(contract.document, "document", [], (union, shape, at) => {
    if (shape !== "schema" || !isObject(union) || !union.discriminator) return;
    const discriminator = readDiscriminator(reader, union);
    if (!discriminator) return;
    const { property, mapped, choices } = discriminator;
    const isMisread = (branch: unknown): boolean => {
      const declared = propertiesOf(reader.parts(branch)).get(property) ?? [];
      const values = allowedValues(reader, declared);
      const keys = [...mapped].filter((tag) => choices.get(tag)?.includes(branch));
      const written = keys.length > 0 ? keys : parsePointer(String(asObject(branch).$ref))?.slice(-1);
      return values !== undefined && (written ?? []).some((tag) => !values.includes(tag));
    };
    const branches = asArray(union.oneOf);
    if (!branches.some(isMisread)) return;
    const target: Record<string, unknown> = asObject(valueAt(copy, at));
    delete target.discriminator;
    target.oneOf = asArray(target.oneOf).map((branch, index) => {
      const tag = schemasOf(tags.ofBranch(discriminator, branches[index], false));
      return tag.length > 0 ? { allOf: [branch, ...tag] } : branch;
    });
  });
}
