import { isObject, type JsonPath } from "../json.js";
import { GRAMMAR, isKind, isList, type Shape } from "./grammar.js";

/** `at` changes as the walk goes on: copy it to keep it. */
export type Visitor = (value: unknown, shape: Shape, at: JsonPath) => void;

/** Visits a value and all that is written inside it, each with the shape it should have. Follows no `$ref`. */
export function walk(start: unknown, startShape: Shape, startAt: JsonPath, visit: Visitor): void {
  const at = [...startAt];
  const enter = (key: string | number, value: unknown, shape: Shape): void => {
    if (shape === "data") return;
    at.push(key);
    step(value, shape);
    at.pop();
  };
  const step = (value: unknown, shape: Shape): void => {
    visit(value, shape, at);
    if (Array.isArray(value)) {
      // A list of schemas is a tuple of an earlier draft, whose `$ref`s still have to be bundled.
      const item = isList(shape) ? shape.list : shape === "extension" || shape === "schema" ? shape : "data";
      for (let index = 0; index < value.length; index++) enter(index, value[index], item);
    } else if (isObject(value)) {
      for (const key of Object.keys(value)) {
        if (key !== "$ref" || typeof value.$ref !== "string") enter(key, value[key], shapeOf(key, shape));
      }
    }
  };
  if (startShape !== "data") step(start, startShape);
}

function shapeOf(key: string, owner: Shape): Shape {
  if (typeof owner === "object") return "map" in owner ? owner.map : "data";
  if (!isKind(owner)) return owner === "extension" ? owner : "data";
  const { fields, rest } = GRAMMAR[owner];
  return fields.get(key) ?? (rest === undefined || key.startsWith("x-") ? "extension" : rest);
}

/** `a list`, `a string` and so on, for messages. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return "empty";
  return Array.isArray(value) ? "a list" : typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/** What to call the value at a place: `paths`, or `item 2 of parameters`. */
export function describePlace(at: JsonPath): string {
  const key = at.at(-1);
  if (key === undefined) return "the file";
  return typeof key === "number" ? `item ${key + 1} of ${describePlace(at.slice(0, -1))}` : `"${key}"`;
}
