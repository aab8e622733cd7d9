import { isObject } from "../json.js";
import { type Hop, hasSamePath } from "./lineage.js";
import { membersOf, plainCopy } from "./plain-copy.js";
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
 * each newer version, to check them and fill in defaults. `depart` is shown them before each adapter.
 */
export async function foldUp<Input extends VersionInput>(
  hops: readonly Hop[],
  input: Input,
  arrive: (parts: VersionInput, hop: Hop, before: VersionInput) => VersionInput = (parts) => parts,
  depart: (parts: VersionInput, hop: Hop) => VersionInput = (parts) => parts,
): Promise<Input[]> {
  const inputs = [input];
  let current = input;
  for (const hop of hops) {
    current = { ...current, ...depart(partsOf(current), hop) };
    const before = withPathNames(partsOf(current), hop);
    // A copy, since an adapter may edit what it is given, and `response` is shown the input as it came.
    const adapted: unknown = hop.adapter?.request ? await hop.adapter.request(copyOfInput(current)) : current;
    if (!isObject(adapted)) throw new AdapterError(hop, "request", "must return the input.");
    current = { ...input, ...arrive(withPathNames(partsOf(adapted), hop), hop, before) };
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
    // A copy, since the handler may have returned what it keeps.
    const given = {
      status: current.status,
      body: plainCopy(current.body),
      headers: membersOf(current.headers),
    };
    current = await hop.adapter.response(given, inputs[index]);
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

function copyOfInput(input: VersionInput): VersionInput {
  const { path, query, headers, cookies, body } = input;
  return {
    ...input,
    path: membersOf(path),
    query: membersOf(query),
    // Their prototype lets them be read as the spec spells them.
    headers: Object.setPrototypeOf(membersOf(headers), Object.getPrototypeOf(headers ?? {})),
    cookies: membersOf(cookies),
    body: plainCopy(body),
  };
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
