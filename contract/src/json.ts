/** A place in a JSON document, from its root. */
export type JsonPath = readonly (string | number)[];

export type JsonObject = { readonly [key: string]: unknown };

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value if it is an object, else an empty one: documents are read leniently and lint reports the rest. */
export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function asArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

export function asString(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

/** A copy through JSON, which also separates the objects that YAML anchors left shared. */
export function copyOf<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

/** The value at `path`, looking at own properties only. */
export function valueAt(root: unknown, path: JsonPath): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = Reflect.get(value, key);
  }
  return value;
}

/** Assigns a property, for which `__proto__` is a name like any other. */
export function setMember(target: object, name: string | number, value: unknown): void {
  // Any object takes any key, and an assignment is faster than `Reflect.set`.
  if (name !== "__proto__") (target as Record<string | number, unknown>)[name] = value;
  else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
}
