import { asObject, isObject, type Operation, valueAt } from "@specbound/contract";
import type { SchemaCompiler, Validator } from "@specbound/contract/schema";

/** Whether the request asks for a page after the first. The example is the first page, and the only one with items. */
export function isLaterPage(
  { pagination, parameters }: Operation,
  query: Record<string, unknown>,
  compiler: SchemaCompiler,
): boolean {
  if (!pagination) return false;
  const position = valueAt(query, [pagination.parameter]);
  const declared = parameters.find((each) => each.in === "query" && each.name === pagination.parameter);
  const outline = compiler.outline(declared?.schema ?? true);
  if (position === undefined || position === outline.default) return false;
  if (pagination.type === "cursor") return position !== "";
  const countsFromZero =
    outline.default === 0 || (outline.default === undefined && asObject(declared?.schema).minimum === 0);
  return Number(position) > (pagination.type === "offset" || countsFromZero ? 0 : 1);
}

/** The page without items, saying that none follows in a way that its schema allows. */
export function endOfList({ pagination }: Operation, page: unknown, validate: Validator): unknown {
  const { items, hasMore, next } = pagination ?? {};
  if (items === undefined) return [];
  let last = withValue(page, items.split("."), []);
  if (hasMore !== undefined) last = withValue(last, hasMore.split("."), false);
  if (next === undefined) return last;
  const endings = [null, undefined, ""].map((ending) => withValue(last, next.split("."), ending));
  return endings.find((each) => validate(each).length === 0) ?? endings[0];
}

/** A copy with the value at a path replaced, or removed for `undefined`. */
function withValue(owner: unknown, [key, ...deeper]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const members = isObject(owner) ? owner : {};
  const changed = { ...members, [key]: withValue(valueAt(members, [key]), deeper, value) };
  return Object.fromEntries(Object.entries(changed).filter(([, member]) => member !== undefined));
}
