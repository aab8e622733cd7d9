import { hidesInternal, isMarkedInternal } from "../extensions/internal.js";
import { asObject, copyOf, type JsonObject, type JsonPath, valueAt } from "../json.js";
import { walk } from "../load/walk.js";
import type { Contract, Operation } from "../model.js";
import { readContract } from "../read/contract.js";
import { dereference, parsePointer } from "../refs.js";
import { removeHiddenComponents } from "./components.js";
import { removeAt } from "./edit.js";
import { operationsOf, removeHiddenNames } from "./names.js";

// The reference, MCP, the console and webhooks each ask, and the answer costs a copy of the document.
const known = new WeakMap<Contract, Contract>();

/**
 * The contract as outsiders get it: under `hideInternal`, without the internal operations and all that only they
 * use. The very same object if nothing is hidden.
 */
export function published(contract: Contract): Contract {
  if (!hidesInternal(contract.document)) return contract;
  const shown = known.get(contract) ?? withoutHidden(contract);
  known.set(contract, shown);
  return shown;
}

function withoutHidden(contract: Contract): Contract {
  const hidden = hiddenPlaces(contract);
  if (hidden.length === 0) return contract;
  const whole = contract.document;
  const document = copyOf(whole);
  for (const at of hidden) removeAt(document, at);
  removeLinksTo(document, contract, hidden);
  removeHiddenComponents(document, whole, hidden);
  // Reading can make a copy, to put our error schema in.
  const shown = readContract(document);
  removeHiddenNames(contract, shown);
  return readContract(shown.document);
}

function hiddenPlaces({ document, operations, webhooks }: Contract): JsonPath[] {
  const places: JsonPath[] = [];
  walk(document, "document", [], (value, shape, at) => {
    if ((shape === "operation" || shape === "path item") && isMarkedInternal(value)) places.push([...at]);
  });
  const sections: Record<string, readonly Operation[]> = { paths: operations, webhooks };
  for (const [section, all] of Object.entries(sections)) {
    const isHidden = ({ definition, path }: Operation): boolean => {
      const item = dereference(document, valueAt(document, [section, path]), [section, path]);
      return isMarkedInternal(definition) || isMarkedInternal(item.value);
    };
    const shown = new Set(all.filter((each) => !isHidden(each)).map(({ path }) => path));
    places.push(...all.filter(({ path }) => !shown.has(path)).map(({ path }) => [section, path]));
  }
  return places;
}

function removeLinksTo(document: JsonObject, whole: Contract, hidden: readonly JsonPath[]): void {
  const ids = new Set<unknown>(operationsOf(whole).map(({ operationId }) => operationId));
  walk(document, "document", [], (value, shape) => {
    if (shape === "operation") ids.delete(asObject(value).operationId);
  });
  ids.delete(undefined);
  const leadsInside = (ref: unknown): boolean => {
    const target = typeof ref === "string" ? parsePointer(ref) : undefined;
    return hidden.some((at) => at.every((key, index) => String(key) === target?.[index]));
  };
  const links: JsonPath[] = [];
  walk(document, "document", [], (value, shape, at) => {
    if (shape !== "link") return;
    const { operationId, operationRef } = asObject(dereference(whole.document, value, at).value);
    if (ids.has(operationId) || leadsInside(operationRef)) links.push([...at]);
  });
  for (const at of links) removeAt(document, at);
}
