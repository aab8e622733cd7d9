import { object } from "./compare.js";

export const string = { type: "string" };
export const integer = { type: "integer" };
export const number = { type: "number" };
export const array = (items: unknown, rest = {}) => ({ type: "array", items, ...rest });
export const tagged = (kind: string, properties = {}) =>
  object({ kind: { const: kind }, ...properties }, ["kind"]);
export const two = object({ a: string, b: string });
