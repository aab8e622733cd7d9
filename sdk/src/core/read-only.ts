import { plainJson } from "./bodies.js";
import type { BodyEncoder } from "./operation.js";

/** Where a value has `readOnly` properties. A number is the index of another entry of the table, or -1 for none. */
export interface ReadOnlyEntry {
  readonly omit?: readonly string[];
  readonly members?: readonly (readonly [name: string, entry: number])[];
  /** For the properties that `members` does not name. */
  readonly others?: number;
  /** By position; the last one stands for all further items. */
  readonly items?: readonly number[];
  /** The property whose value may choose one of `cases` instead of this entry. */
  readonly tag?: string;
  readonly cases?: readonly (readonly [value: string, entry: number])[];
}

/** Leaves out a body's `readOnly` properties, so that a record that was fetched can be sent back. */
export function writable(table: readonly ReadOnlyEntry[], root: number, encode = plainJson): BodyEncoder {
  const strip = (given: unknown, index = -1): unknown => {
    const entry = table[index];
    if (!entry) return given;
    const { omit, members, others, items, tag = "", cases } = entry;
    if (Array.isArray(given)) return given.map((item, at) => strip(item, items?.[at] ?? items?.at(-1)));
    // Files and dates have a tag of their own.
    if ({}.toString.call(given) !== "[object Object]") return given;
    const value = Object(given);
    const chosen = new Map(cases).get(`${value[tag]}`);
    if (chosen !== undefined) return strip(value, chosen);
    if (typeof value.toJSON === "function") return strip(JSON.parse(JSON.stringify(value)), index);
    return Object.fromEntries(
      Object.entries(value)
        .filter(([name]) => !omit?.includes(name))
        .map(([name, each]) => [name, strip(each, new Map(members).get(name) ?? others)]),
    );
  };
  return (body, asked) => encode(strip(body, root), asked);
}

/** The properties to leave out, as `undefined`, and those that have some inside. `[blanks]` is for a list's items. */
type Blanks = { readonly [name: string]: Blanks | undefined } | readonly [Blanks];

type Given = { readonly toJSON?: unknown } | null | undefined;

/** As `writable`, in far fewer bytes, for JSON without maps, tuples, tags or recursion. */
export const jsonWithout =
  (blanks: Blanks): BodyEncoder =>
  (body, asked) =>
    // Any value can be asked for a property.
    plainJson(blank(body as Given, blanks), asked);

// A union may allow both a list and an object, and the blanks of the one are not for the other.
const blank = (given: Given, blanks?: Blanks): unknown => {
  const value = typeof given?.toJSON === "function" ? given.toJSON() : given;
  if (!blanks || !value || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((each) => blank(each, blanks[0]));
  const copy = { ...value };
  for (const [name, inner] of Object.entries(blanks)) copy[name] = inner && blank(copy[name], inner);
  return copy;
};
