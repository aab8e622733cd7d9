import { pascalCase } from "@specbound/contract";

// Globals that a type must not hide, and the names that generated modules declare themselves.
const RESERVED =
  `AggregateError Array ArrayBuffer AsyncIterable Atomics BigInt BigInt64Array BigUint64Array Blob
  Boolean DataView Date Error EvalError File FinalizationRegistry Float16Array Float32Array Float64Array Function
  Infinity Int16Array Int32Array Int8Array Intl Iterator JSON Map Math NaN NonNullable Number Object Promise Proxy RangeError
  ReadableStream Record ReferenceError Reflect RegExp Set SharedArrayBuffer String Symbol SyntaxError TypeError
  URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet
  ApiCall ApiClient ApiError ApiErrorCode CallOptions CallResult ClientOptions ConnectionError PagedCall
  RateLimitState TimeoutError ValidationIssue Handlers Operations StatusDigit StatusIn`.split(/\s+/);

/** The name that a type would have if no other wanted it. */
export function typeName(text: string): string {
  const name = /^[A-Z]\w*$/.test(text) ? text : pascalCase(text);
  if (name === "" || /^\d/.test(name)) return `Schema${name}`;
  return RESERVED.includes(name) ? `${name}Schema` : name;
}
