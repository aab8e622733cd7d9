import { isObject, type JsonObject, type JsonPath, valueAt } from "./json.js";
import { ContractError } from "./problem.js";

/** A value and the place in the document where it stands. */
export interface Located<T = unknown> {
  readonly value: T;
  readonly at: JsonPath;
}

/** `#/paths/~1orders` → `["paths", "/orders"]`; `undefined` if the reference is no local JSON pointer. */
export function parsePointer(ref: string): string[] | undefined {
  if (ref === "#") return [];
  if (!ref.startsWith("#/")) return undefined;
  return percentDecode(ref.slice(2))
    .split("/")
    .map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The inverse of `parsePointer`. */
export function formatPointer(path: JsonPath): string {
  const tokens = path.map((key) => String(key).replaceAll("~", "~0").replaceAll("/", "~1"));
  return ["#", ...tokens].join("/").replaceAll("%", "%25");
}

// People write a bare `%` in a component name as often as they encode it.
function percentDecode(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

/** Follows one `$ref`, which stands at `from`, inside a self-contained document. */
export function resolveRef(document: JsonObject, ref: string, from: JsonPath = []): Located {
  const at = parsePointer(ref);
  const value = at && valueAt(document, at);
  if (at && value !== undefined) return { value, at };
  const cause = ref.startsWith("#")
    ? "points at nothing"
    : "leaves the document. Pass the bundle that `specbound generate` writes";
  throw new ContractError([
    { rule: "unresolved-ref", at: [...from, "$ref"], message: `$ref "${ref}" ${cause}.` },
  ]);
}

/** Follows a chain of `$ref`s to its end. Siblings are dropped, so this is not for 3.1 schemas. */
export function dereference(document: JsonObject, value: unknown, at: JsonPath): Located {
  let current: Located = { value, at };
  const seen = new Set<unknown>();
  while (isObject(current.value) && typeof current.value.$ref === "string") {
    if (seen.has(current.value)) {
      const message = `$ref "${current.value.$ref}" leads back to itself.`;
      throw new ContractError([{ rule: "unresolved-ref", at: current.at, message }]);
    }
    seen.add(current.value);
    current = resolveRef(document, current.value.$ref, current.at);
  }
  return current;
}
