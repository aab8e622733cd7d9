import type { Style } from "./operation.js";

type Encode = (text: string) => string;

export const isObject = (value: unknown): value is object => typeof value === "object";

/** The entries that have a value. Neither `undefined` nor `null` can be written in a style. */
export function entriesOf(values: object = {}): [string, unknown][] {
  return Object.entries(values).filter(([, value]) => value !== undefined && value !== null);
}

export function toText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return isObject(value) ? JSON.stringify(value) : String(value);
}

/** For text between separators that `encodeURIComponent` leaves alone, such as dots. */
export const encodeFully: Encode = (text) =>
  encodeURIComponent(text).replace(/[^a-z\d%]/gi, (sign) => `%${sign.charCodeAt(0).toString(16)}`);

/** Writes one parameter, with its name if the style has one. Empty if there is nothing to write. */
export function serialize(
  name: string,
  value: unknown,
  [style, explode]: Style,
  encode: Encode = encodeURIComponent,
): string {
  const isNested = isObject(value) && !(value instanceof Date);
  if (style === "deepObject" && isNested) {
    return entriesOf(value)
      .map(([key, each]) => serialize(`${name}[${key}]`, each, [style]))
      .filter(Boolean)
      .join("&");
  }
  const start = { label: ".", matrix: ";" }[style] ?? "";
  const lead = style === "simple" || style === "label" ? "" : `${encode(name)}=`;
  if (!isNested) return start + lead + encode(toText(value));

  const write = (each: unknown): string => (style === "label" ? encodeFully : encode)(toText(each));
  const isList = Array.isArray(value);
  const members = entriesOf(value).map(([key, each]) =>
    isList ? (explode ? lead : "") + write(each) : write(key) + (explode ? "=" : ",") + write(each),
  );
  if (explode) return start + members.join(start || (lead ? "&" : ","));
  return start + lead + members.join({ spaceDelimited: "%20", pipeDelimited: "|" }[style] ?? ",");
}
