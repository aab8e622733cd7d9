import { isObject, type JsonObject, valueAt } from "../json.js";
import type { OpenApiDocument } from "../model.js";
import { parsePointer, resolveRef } from "../refs.js";

/** Finds a reference's target. `owner`, the schema that holds it, matters only under an `$id`. */
export type Resolve = (ref: string, owner?: JsonObject) => unknown;

interface Resources {
  /** Schemas by the URL that their `$id` or anchor gives them. */
  readonly named: ReadonlyMap<string, JsonObject>;
  /** The URL that each object's references are relative to. */
  readonly bases: ReadonlyMap<object, string>;
}

const DOCUMENT_URL = "https://document.invalid/";

/** Resolves JSON pointers, anchors and `$id`s. Throws `ContractError` for a reference that dangles. */
export function createResolver(document: OpenApiDocument): Resolve {
  const targets = new Map<string, unknown>();
  let resources: Resources | undefined;
  return (ref, owner) => {
    if (!targets.has(ref)) {
      // People write `#/components/…` under an `$id` too, so a pointer tries the document first.
      const pointer = parsePointer(ref);
      targets.set(ref, pointer?.length ? valueAt(document, pointer) : undefined);
    }
    const target = targets.get(ref);
    if (target !== undefined) return target;
    resources ??= findResources(document);
    return inResource(resources, ref, owner) ?? resolveRef(document, ref).value;
  };
}

function inResource({ named, bases }: Resources, ref: string, owner?: JsonObject): unknown {
  const url = absolute(ref, (owner && bases.get(owner)) ?? DOCUMENT_URL);
  const [resource = "", fragment = ""] = url.split("#");
  const pointer = parsePointer(`#${fragment}`);
  return pointer ? valueAt(named.get(resource), pointer) : named.get(url);
}

function findResources(document: OpenApiDocument): Resources {
  const named = new Map<string, JsonObject>();
  const bases = new Map<object, string>([[document, DOCUMENT_URL]]);
  // A map visits what is added to it meanwhile, so this walks the document without recursion.
  for (const [each, outer] of bases) {
    let base = outer;
    if (isObject(each)) {
      if (typeof each.$id === "string") {
        const url = absolute(each.$id, outer).replace(/#$/, "");
        named.set(url, each);
        base = url.replace(/#.*/, "");
        bases.set(each, base);
      }
      for (const anchor of [each.$anchor, each.$dynamicAnchor])
        if (typeof anchor === "string" && !named.has(`${base}#${anchor}`))
          named.set(`${base}#${anchor}`, each);
    }
    for (const child of Object.values(each))
      if (typeof child === "object" && child && !bases.has(child)) bases.set(child, base);
  }
  return { named, bases };
}

function absolute(ref: string, base: string): string {
  return URL.canParse(ref, base) ? new URL(ref, base).href : ref;
}
