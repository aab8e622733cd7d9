import type { Operation } from "@specbound/contract";
import type { RequestReader } from "../request.js";

// Libraries take an object for plain if its prototype has none of its own, so this one repeats Object's.
const PLAIN = Object.getOwnPropertyDescriptors(Object.prototype);

function aliasOf(name: string): PropertyDescriptor {
  return {
    get(this: Record<string, unknown>) {
      return this[name];
    },
    set(this: Record<string, unknown>, value: unknown) {
      this[name] = value;
    },
  };
}

/**
 * Lets an input's declared headers be read as the spec spells them, while it still lists each of them once. The
 * aliases are inherited: Node's `new Headers(headers)` takes even an own property that is not enumerable, and
 * `structuredClone` refuses a proxy.
 */
export function spellHeaders(
  { parameters }: Operation,
  headers: Record<string, unknown>,
): Record<string, unknown> {
  const aliases = parameters.flatMap(({ name, spelling }) =>
    spelling && Object.hasOwn(headers, name) ? [[spelling, aliasOf(name)]] : [],
  );
  if (aliases.length === 0) return headers;
  return Object.setPrototypeOf(headers, Object.create(null, { ...PLAIN, ...Object.fromEntries(aliases) }));
}

export function withHeaderSpellings(operation: Operation, read: RequestReader): RequestReader {
  if (!operation.parameters.some(({ spelling }) => spelling)) return read;
  return async (request, pathValues, witness) => {
    const input = await read(request, pathValues, witness);
    spellHeaders(operation, input.headers);
    return input;
  };
}
