import { isObject, type JsonObject } from "../json.js";

/** Copies plain objects and arrays, less members that are `undefined`. Files, bytes and dates are shared. */
export function plainCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainCopy);
  return isPlain(value) ? membersOf(value) : value;
}

export function isPlain(value: unknown): value is JsonObject {
  return isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** A plain copy of an object's own members. */
export function membersOf(value: unknown): Record<string, unknown> {
  const members = Object.entries(isObject(value) ? value : {}).filter(([, each]) => each !== undefined);
  return Object.fromEntries(members.map(([name, each]) => [name, plainCopy(each)]));
}
