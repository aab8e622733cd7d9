import { type JsonObject, setMember } from "../../json.js";

const { toJSON: DATE_TO_JSON, toISOString: DATE_TO_ISO } = Date.prototype;
const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, "0"));

/** What `JSON.stringify` would write in the value's place: the result of its `toJSON`, or what it boxes. */
export function toPlain(given: { readonly toJSON?: unknown }, key: string | number): unknown {
  const { toJSON } = given;
  if (toJSON === DATE_TO_JSON && given instanceof Date && given.toISOString === DATE_TO_ISO)
    return dateText(given);
  const value: unknown = typeof toJSON === "function" ? toJSON.call(given, String(key)) : given;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  if (value instanceof String || value instanceof Number || value instanceof Boolean) return value.valueOf();
  return value;
}

/** What `toJSON` gives, which takes longer than all the rest of a row's filtering. */
function dateText(date: Date): string | null {
  const year = date.getUTCFullYear();
  if (!(year >= 1000 && year <= 9999)) return date.toJSON();
  const day = `${year}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`;
  const time = `${TWO_DIGITS[date.getUTCHours()]}:${TWO_DIGITS[date.getUTCMinutes()]}:${TWO_DIGITS[date.getUTCSeconds()]}`;
  return `${day}T${time}.${String(date.getUTCMilliseconds()).padStart(3, "0")}Z`;
}

const isRawJson: (value: unknown) => boolean = Reflect.get(JSON, "isRawJSON") ?? (() => false);

/** An array or an object. What `JSON.rawJSON` gives stands for a scalar. */
export function isContainer(value: unknown): value is JsonObject | readonly unknown[] {
  return typeof value === "object" && value !== null && !isRawJson(value);
}

/** Whether JSON has a place for a property with this value. */
export function isWritten(value: unknown): boolean {
  return value !== undefined && typeof value !== "function" && typeof value !== "symbol";
}

/**
 * A copy of a result of `toPlain` as a client would read it, for a validator to judge. A trip through text would
 * throw on a cycle or a `bigint`, even in a property that is about to be left out.
 */
export function snapshot(value: unknown, known?: Map<object, unknown>, source?: object): unknown {
  if (!isContainer(value)) return value;
  const copy: Record<string, unknown> | unknown[] = Array.isArray(value) ? [] : {};
  let copies: Map<object, unknown> | undefined;
  const copyOf = (member: unknown, key: string | number): unknown => {
    if (typeof member !== "object" || member === null) return member;
    // Only what holds objects can be part of a cycle.
    copies ??= (known ?? new Map<object, unknown>()).set(source ?? value, copy);
    return copies.get(member) ?? snapshot(toPlain(member, key), copies, member);
  };
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const member = copyOf(Reflect.get(value, key), key);
    if (Array.isArray(copy)) copy.push(isWritten(member) ? member : null);
    else if (isWritten(member)) setMember(copy, key, member);
  }
  return copy;
}
