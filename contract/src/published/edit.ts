import { asObject, type JsonPath, valueAt } from "../json.js";

/** Deletes a member of an object, if it is there. */
export function removeAt(root: unknown, at: JsonPath): void {
  Reflect.deleteProperty(asObject(valueAt(root, at.slice(0, -1))), at.at(-1) ?? "");
}
