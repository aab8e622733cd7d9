import type { Style } from "./operation.js";

/** Whether the value is a list or a map. */
export const isNested = (value: unknown): value is object =>
  typeof value === "object" && !(value instanceof Date);

/** The entries that have a value. No style can write `undefined` or `null`. */
export const entriesOf = <Value = unknown>(
  values?: Readonly<Record<string, Value>> | object,
): [string, Value][] =>
  Object.entries({ ...values }).filter(([, value]) => value !== undefined && value !== null);

export const toText = (value: unknown): string => {
  if (value instanceof Date) return value.toISOString();
  return typeof value === "object" ? JSON.stringify(value) : String(value);
};

/** The usual style in paths and headers: a scalar alone, a list's items, or a map's keys and values in turn. */
export const simple: Style = (_, value, encode) =>
  (isNested(value) && !Array.isArray(value) ? entriesOf(value) : [value])
    .flat()
    .map(toText)
    .map(encode)
    .join();

/** The usual style in queries and cookies: `tag=a&tag=b`. A map gives its own keys, and repeats that of a list. */
export const repeated: Style = (name, value, encode) =>
  entriesOf(isNested(value) && !Array.isArray(value) ? value : { [name]: value })
    .flatMap(([key, list]) =>
      entriesOf([list].flat()).map(([, each]) => `${encode(key)}=${encode(toText(each))}`),
    )
    .join("&");
