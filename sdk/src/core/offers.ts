import { isBytes } from "./bodies.js";
import type { BodyEncoder } from "./operation.js";
import { entriesOf, isNested } from "./styles.js";

/** `upload` is an object with a file in it. */
type Shape = "bytes" | "upload" | "array" | "object" | "string" | "scalar";

/** One of the media types that a request's body may have. */
export interface Offer {
  /** In lower case and without parameters. It may be a range. */
  readonly type: string;
  readonly encode: BodyEncoder;
  /** The values that it is chosen for. */
  readonly takes: readonly Shape[];
  /** Where the offers' schemas differ: the fields that this one requires, and those that only others have. */
  readonly needs?: readonly string[];
  readonly lacks?: readonly string[];
}

/** Sends a body as the call's `content-type` header says, or else as the first offer that suits the value. */
export function byValue(...offers: readonly [Offer, ...Offer[]]): BodyEncoder {
  return (body, asked) => {
    const shape = shapeOf(body);
    const fields =
      shape === "object" || shape === "upload"
        ? Object.entries(Object(body)).filter(([, value]) => value !== undefined)
        : [];
    const has = (name: string): boolean => fields.some(([key]) => key === name);
    const able = offers.filter(({ takes }) => takes.includes(shape));
    const named = offers.find(({ type }) => type === asked?.replace(/\s*;.*/, "").toLowerCase());
    const offer =
      named ??
      able.find(({ needs = [], lacks = [] }) => needs.every(has) && !lacks.some(has)) ??
      able[0] ??
      offers[0];
    // A file would become `{}` in JSON, and an object "[object Object]" in text.
    const isLost =
      shape === "upload" || shape === "bytes"
        ? !offer.takes.includes(shape)
        : shape !== "string" && offer.takes.includes("bytes");
    if (isLost) throw new TypeError(`This body cannot be sent as ${offer.type}.`);
    return offer.encode(body, asked);
  };
}

function shapeOf(body: unknown): Shape {
  if (isBytes(body)) return "bytes";
  if (typeof body === "string") return "string";
  if (body === null || !isNested(body)) return "scalar";
  return holdsBytes(body) ? "upload" : Array.isArray(body) ? "array" : "object";
}

function holdsBytes(value: object, seen = new Set<object>()): boolean {
  // What has a JSON form of its own may hold anything, but a Buffer's is a list of numbers.
  if (seen.has(value) || typeof Object(value).toJSON === "function") return false;
  seen.add(value);
  return entriesOf(value).some(([, each]) => isBytes(each) || (isNested(each) && holdsBytes(each, seen)));
}
