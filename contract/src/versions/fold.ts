import { isObject } from "../json.js";
import { type Hop, hasSamePath } from "./lineage.js";
import type { VersionInput, VersionResult } from "./version.js";

/** What an adapter did wrong. The message names the adapter and holds no value of a request or response. */
export class AdapterError extends Error {
  override readonly name = "AdapterError";

  constructor({ older }: Hop, side: "request" | "response", fault: string) {
    super(`The ${side} adapter of "${older.operation.id}" in version ${older.contract.version} ${fault}`);
  }
}

/**
 * Takes an input up the hops, and gives it in the terms of each version: the first is `input`, the last the handler's.
 * An adapter changes only the request's parts, so `actor` and the like stay. `arrive` is shown the parts as they reach
 * each newer version, to check them and fill in defaults.
 */
export async function foldUp<Input extends VersionInput>(
  hops: readonly Hop[],
  input: Input,
  arrive: (parts: VersionInput, hop: Hop) => VersionInput = (parts) => parts,
): Promise<Input[]> {
  const inputs = [input];
  let current = input;
  for (const hop of hops) {
    // A copy, since an adapter may edit what it is given, and `response` is shown the input as it came.
    const given = withParts(input, copyOf(partsOf(current)));
    const adapted: unknown = hop.adapter?.request ? await hop.adapter.request(given) : given;
    if (!isObject(adapted)) throw new AdapterError(hop, "request", "must return the input.");
    current = withParts(input, arrive(withPathNames(partsOf(adapted), hop), hop));
    inputs.push(current);
  }
  return inputs;
}

/**
 * Takes the handler's result down the hops. `inputs` are those of `foldUp`. `leave` is shown the result before each
 * hop, in the terms of `hop.newer`, to take out what that version would not send.
 */
export async function foldDown(
  hops: readonly Hop[],
  result: VersionResult,
  inputs: readonly VersionInput[],
  leave: (result: VersionResult, hop: Hop) => VersionResult = (each) => each,
): Promise<VersionResult> {
  let current = result;
  for (const [index, hop] of [...hops.entries()].reverse()) {
    current = leave(current, hop);
    if (!hop.adapter?.response) continue;
    const { status, body, headers = {} } = current;
    current = await hop.adapter.response({ status, body, headers }, inputs[index]);
    if (!isObject(current) || !Number.isInteger(current.status))
      throw new AdapterError(hop, "response", "must return { status, body, headers }.");
  }
  return current;
}

function partsOf({
  path,
  query,
  headers,
  cookies,
  body,
}: Partial<Record<keyof VersionInput, unknown>>): VersionInput {
  const group = (value: unknown): Record<string, unknown> => (isObject(value) ? value : {});
  return { path: group(path), query: group(query), headers: group(headers), cookies: group(cookies), body };
}

function withParts<Input extends VersionInput>(input: Input, parts: VersionInput): Input {
  return { ...input, ...parts };
}

/** A path parameter's name is not on the wire, so a new one is no break and needs no adapter. */
function withPathNames(parts: VersionInput, { older, newer }: Hop): VersionInput {
  if (older.operation.path === newer.operation.path || !hasSamePath(older.operation, newer.operation))
    return parts;
  const namesIn = (path: string): string[] => [...path.matchAll(/\{([^}]*)\}/g)].map(([, name = ""]) => name);
  const before = namesIn(older.operation.path);
  const after = namesIn(newer.operation.path);
  // An adapter that has renamed them itself is left alone.
  if (
    !before.every((name) => name in parts.path) ||
    after.some((name) => !before.includes(name) && name in parts.path)
  )
    return parts;
  return {
    ...parts,
    path: Object.fromEntries(after.map((name, index) => [name, parts.path[before[index] ?? name]])),
  };
}

/** Copies plain objects and arrays. Files, bytes and dates are shared. */
function copyOf<Value>(value: Value): Value {
  // Each branch gives the same shape that it was given.
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (!isObject(value) || ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, copyOf(each)])) as Value;
}
