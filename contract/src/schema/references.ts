import { isObject, type JsonObject } from "../json.js";
import type { OpenApiDocument } from "../model.js";
import { parsePointer, resolveRef } from "../refs.js";

/** Resolves a schema's reference: a JSON pointer, an anchor or an `$id`. Throws `ContractError` if it dangles. */
export function createResolver(document: OpenApiDocument): (ref: string) => unknown {
  const targets = new Map<string, unknown>();
  let named: Map<string, JsonObject> | undefined;
  return (ref) => {
    if (targets.has(ref)) return targets.get(ref);
    if (!parsePointer(ref)) named ??= namedSchemas(document);
    const target = named?.get(ref) ?? resolveRef(document, ref).value;
    targets.set(ref, target);
    return target;
  };
}

function namedSchemas(document: OpenApiDocument): Map<string, JsonObject> {
  const named = new Map<string, JsonObject>();
  // A set visits what is added to it meanwhile, so this walks the document without recursion.
  const objects = new Set<object>([document]);
  for (const each of objects) {
    for (const child of Object.values(each)) if (typeof child === "object" && child) objects.add(child);
    if (!isObject(each)) continue;
    if (typeof each.$id === "string") named.set(each.$id, each);
    for (const anchor of [each.$anchor, each.$dynamicAnchor])
      if (typeof anchor === "string" && !named.has(`#${anchor}`)) named.set(`#${anchor}`, each);
  }
  return named;
}
