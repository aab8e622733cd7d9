import {
  asArray,
  asObject,
  type Contract,
  claim,
  copyOf,
  dereference,
  formatPointer,
  isObject,
  type JsonObject,
  type Operation,
  parsePointer,
  valueAt,
} from "@specbound/contract";
import { type Shape, walk } from "@specbound/contract/load";
import { keepConstantTags } from "./constant-tags.js";
import { cutCycles } from "./cut-cycles.js";
import { openParents } from "./open-parents.js";
import { isSupplied } from "./security.js";

type Editable = Record<string, unknown>;

/** A copy of the document in the plain forms that openapi-typescript reads rightly. */
export function plainDocument(contract: Contract): JsonObject {
  const source = contract.document;
  const document: Editable = copyOf(source);
  const schemas: Editable = asObject(valueAt(document, ["components", "schemas"]));
  document.components = { ...asObject(document.components), schemas };
  const taken = new Set(Object.keys(schemas));
  keepConstantTags(contract, document);
  openParents(contract, document, taken);
  for (const operation of contract.operations) relaxSupplied(document, source, operation);

  const moved = new Map<string, string>();
  const ids = new Set<unknown>();

  /** A pointer to a component of its own, for a schema that stands inside something else. */
  const named = (ref: string): string => {
    const at = parsePointer(ref) ?? [];
    if (isComponent(at)) return ref;
    const known = moved.get(ref);
    if (known) return known;
    const name = claim(taken, "Inner");
    const pointer = formatPointer(["components", "schemas", name]);
    moved.set(ref, pointer);
    schemas[name] = copyOf(valueAt(source, at) ?? {});
    walk(schemas[name], "schema", [], simplify);
    return pointer;
  };
  const simplify = (value: unknown, shape: Shape): void => {
    if (!isObject(value) || typeof shape !== "string" || shape === "extension") return;
    const node: Editable = value;
    const { $ref, operationId } = node;
    if (typeof $ref === "string" && shape === "schema") node.$ref = named($ref);
    else if (typeof $ref === "string" && (shape === "path item" || !isComponent(parsePointer($ref) ?? []))) {
      delete node.$ref;
      Object.assign(node, copyOf(dereference(source, { $ref }, []).value), { ...node });
    }
    if (shape === "operation" && ids.has(operationId)) delete node.operationId;
    if (shape === "operation") ids.add(operationId);
    if (shape !== "schema") return;
    const mapping: Editable = asObject(asObject(node.discriminator).mapping);
    for (const [tag, to] of Object.entries(mapping)) {
      const target = String(to);
      mapping[tag] = target.startsWith("#")
        ? named(target)
        : formatPointer(["components", "schemas", target]);
    }
  };
  walk(document, "document", [], simplify);
  cutCycles(schemas);
  return document;
}

const isComponent = (at: readonly unknown[]): boolean => at.length === 3 && at[0] === "components";

/** Makes the parameters optional that the client sends by itself. An operation's own go before its path's. */
function relaxSupplied(document: JsonObject, source: JsonObject, operation: Operation): void {
  const supplied = operation.parameters.filter(
    (each) => each.required && isSupplied(operation, each.in, each.name),
  );
  if (supplied.length === 0) return;
  const others = asArray(operation.definition.parameters).filter((each) => {
    const { name, in: location } = asObject(dereference(source, each, []).value);
    return !supplied.some(({ definition }) => definition.name === name && definition.in === location);
  });
  const parameters = [...others, ...supplied.map(({ definition }) => ({ ...definition, required: false }))];
  Object.assign(asObject(valueAt(document, operation.at)), copyOf({ parameters }));
}
