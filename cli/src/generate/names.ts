// Globals that a type must not hide, and the names that generated modules declare themselves.
const RESERVED =
  `AggregateError Array ArrayBuffer AsyncIterable Atomics BigInt BigInt64Array BigUint64Array Blob
  Boolean DataView Date Error EvalError File FinalizationRegistry Float16Array Float32Array Float64Array Function
  Infinity Int16Array Int32Array Int8Array Intl Iterator JSON Map Math NaN Number Object Promise Proxy RangeError
  ReadableStream Record ReferenceError Reflect RegExp Set SharedArrayBuffer String Symbol SyntaxError TypeError
  URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet
  ApiCall ApiClient ApiError ApiErrorCode CallOptions CallResult ClientOptions ConnectionError PagedCall
  RateLimitState TimeoutError ValidationIssue Handlers Operations StatusDigit StatusIn`.split(/\s+/);

/** The letters and digits of a text, without accents. */
export function words(text: string): string[] {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .split(/(?:[^\p{L}\d]|\P{ID_Start}(?<!\d)|[\u{10000}-\u{10ffff}])+/u)
    .filter(Boolean);
}

export function pascalCase(text: string): string {
  return words(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

export function camelCase(text: string): string {
  const [first = "", ...rest] = words(text);
  const head =
    first === first.toUpperCase() ? first.toLowerCase() : first.replace(/^./, (c) => c.toLowerCase());
  return head + pascalCase(rest.join(" "));
}

/** `wanted`, or the first of `wanted2`, `wanted3` and so on that is free. It is added to `taken`. */
export function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}

/** The name that a type would have if no other wanted it. */
export function typeName(text: string): string {
  const name = /^[A-Z]\w*$/.test(text) ? text : pascalCase(text);
  if (name === "" || /^\d/.test(name)) return `Schema${name}`;
  return RESERVED.includes(name) ? `${name}Schema` : name;
}
