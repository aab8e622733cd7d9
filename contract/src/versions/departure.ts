import { bestMatch } from "../media/match.js";
import { parseMediaType } from "../media/media-type.js";
import type { Operation, Parameter, Schema } from "../model.js";
import { parametersOf } from "../read/parameters-of.js";
import { unlessTooCostly } from "../schema/pattern/allowance.js";
import type { Hop, Stage } from "./lineage.js";
import { plainCopy } from "./plain-copy.js";
import { PART, readerOf } from "./request-reader.js";
import { type Claims, claimsIn, withoutStrays } from "./strays.js";
import type { VersionInput } from "./version.js";

/**
 * Takes out of a request what meant nothing to `hop.older` and would mean something to `hop.newer`, so that a client
 * which sends more than its version declares is served as it was.
 */
export function depart(parts: VersionInput, { older, newer, adapter }: Hop): VersionInput {
  const [from, to] = [readerOf(older.contract), readerOf(newer.contract)];
  const claims = adapter?.request ? claimsOf(newer) : () => false;
  const [own, next] = [parametersOf(older.operation), parametersOf(newer.operation)];
  const isLike = (one: Parameter) => (other: Parameter) => one.in === other.in && one.name === other.name;

  function pruned(value: unknown, schema: Schema, places: readonly { readonly schema: Schema }[]): unknown {
    const outlines = places.map((each) => to.compiler.outline(each.schema));
    const kept =
      unlessTooCostly(() => withoutStrays(value, from.compiler.outline(schema), outlines, claims)) ?? value;
    // What the older version asks for without declaring it, as under `minProperties`, is no stray.
    return kept === value || from.validate(schema, plainCopy(kept)).length > 0 ? value : kept;
  }

  const left = { ...parts };
  for (const parameter of own) {
    const { name, schema } = parameter;
    const part = PART[parameter.in];
    const value = parts[part][name];
    if (typeof value === "object")
      left[part] = edited(left[part], name, pruned(value, schema, next.filter(isLike(parameter))));
  }
  // Handlers see undeclared headers, such as `If-Match`, so one that the newer version can read goes on.
  for (const parameter of next) {
    const { name, schema } = parameter;
    const isStray = parameter.in === "header" && !own.some(isLike(parameter));
    if (isStray && name in parts.headers && to.validReading(schema, parts.headers[name]) === undefined)
      left.headers = edited(left.headers, name, undefined);
  }
  const offers = offersOf(older.operation);
  const type = parseMediaType(String(parts.headers["content-type"] ?? ""));
  const sent = bestMatch(offers, type) ?? offers[0];
  const places = offersOf(newer.operation);
  const same = bestMatch(places, type);
  if (sent) left.body = pruned(parts.body, sent.schema, same ? [same] : places);
  return left;
}

function offersOf({ requestBody }: Operation) {
  return (requestBody?.content ?? []).map(({ schema, mediaType }) => ({
    schema,
    type: parseMediaType(mediaType),
  }));
}

/** A copy with another value for one name. The prototype lets headers be read as the spec spells them. */
function edited(group: Record<string, unknown>, name: string, value: unknown): Record<string, unknown> {
  const copy = { ...group, [name]: value };
  if (value === undefined) delete copy[name];
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(group));
}

const known = new WeakMap<Operation, Claims>();

function claimsOf({ contract, operation }: Stage): Claims {
  const schemas = (): Schema[] =>
    [...operation.parameters, ...offersOf(operation)].map(({ schema }) => schema);
  const claims = known.get(operation) ?? claimsIn(readerOf(contract).compiler, schemas());
  known.set(operation, claims);
  return claims;
}
