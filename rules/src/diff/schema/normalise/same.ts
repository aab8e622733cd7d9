import { isDeepStrictEqual } from "node:util";
import { asObject, isObject, type JsonObject, type Located } from "@specbound/contract";
import type { Source } from "./source.js";
import { isSignificant, KEYWORDS } from "./vocabulary.js";

/** Schemas that apply together, and whatever else decides how they are read. */
export interface Written {
  readonly source: Source;
  readonly schemas: readonly Located[];
  readonly context: string;
}

interface Pair {
  readonly left: unknown;
  readonly right: unknown;
  readonly parent?: Pair;
}

type Below = (readonly [left: unknown, right: unknown])[];

type Verdicts = Map<unknown, Map<unknown, boolean>>;

const verdictsBySources = new WeakMap<Source, WeakMap<Source, Verdicts>>();

/** Whether both say the same, keyword by keyword and through all references. Descriptions and examples may differ. */
export function sameWriting(left: Written, right: Written): boolean {
  if (left.context !== right.context || left.schemas.length !== right.schemas.length) return false;
  const byRight = verdictsBySources.get(left.source) ?? new WeakMap<Source, Verdicts>();
  const verdicts: Verdicts = byRight.get(right.source) ?? new Map();
  verdictsBySources.set(left.source, byRight.set(right.source, verdicts));
  return left.schemas.every(({ value }, index) =>
    sameGraph({ left: value, right: right.schemas[index]?.value }, left.source, right.source, verdicts),
  );
}

/** Walks both graphs in step, without recursion. A pair that comes round again needs no second look. */
function sameGraph(root: Pair, leftSource: Source, rightSource: Source, verdicts: Verdicts): boolean {
  const known = verdicts.get(root.left)?.get(root.right);
  if (known !== undefined) return known;
  const reached: Verdicts = new Map();
  const pairs = [root];
  for (const pair of pairs) {
    const verdict = verdicts.get(pair.left)?.get(pair.right);
    if (verdict === true || reached.get(pair.left)?.has(pair.right)) continue;
    record(reached, pair, true);
    const below: Below = [];
    if (verdict === false || !sameObject(pair, leftSource, rightSource, below)) {
      for (let each: Pair | undefined = pair; each; each = each.parent) record(verdicts, each, false);
      return false;
    }
    for (const [left, right] of below) pairs.push({ left, right, parent: pair });
  }
  for (const pair of pairs) record(verdicts, pair, true);
  return true;
}

function record(verdicts: Verdicts, { left, right }: Pair, verdict: boolean): void {
  const row = verdicts.get(left);
  if (row) row.set(right, verdict);
  else verdicts.set(left, new Map([[right, verdict]]));
}

/** Compares what the two objects say themselves, and collects the pairs of schemas below them. */
function sameObject(pair: Pair, leftSource: Source, rightSource: Source, below: Below): boolean {
  if (!sameSunset(asObject(pair.left), asObject(pair.right))) return false;
  const left = leftSource.unwrap({ value: pair.left, at: [] }).value;
  const right = rightSource.unwrap({ value: pair.right, at: [] }).value;
  if (left !== pair.left || right !== pair.right) below.push([left, right]);
  else if (!isObject(left) || !isObject(right)) return isDeepStrictEqual(left, right);
  else {
    if (leftSource.reader.dialect !== rightSource.reader.dialect && left.nullable === true) return false;
    if (!sameKeywords(left, right, below)) return false;
    const [from, to] = [leftSource.targets(left), rightSource.targets(right)];
    if (from.length !== to.length) return false;
    for (const [index, { value }] of from.entries()) below.push([value, to[index]?.value]);
    const [one, other] = [leftSource.discriminator(left), rightSource.discriminator(right)];
    if (one?.choices.size !== other?.choices.size) return false;
    for (const [tag, schemas] of one?.choices ?? [])
      if (!zip(schemas, other?.choices.get(tag), below)) return false;
  }
  return true;
}

// A sunset lets a removal through even from beside a `$ref` of 3.0, where no other keyword counts.
function sameSunset(left: JsonObject, right: JsonObject): boolean {
  if ((left["x-sunset"] ?? right["x-sunset"]) === undefined) return true;
  return left.deprecated === right.deprecated && isDeepStrictEqual(left["x-sunset"], right["x-sunset"]);
}

function sameKeywords(left: JsonObject, right: JsonObject, below: Below): boolean {
  const keywords = Object.keys(left).filter(isSignificant);
  if (keywords.length !== Object.keys(right).filter(isSignificant).length) return false;
  return keywords.every((keyword) => {
    const [one, other] = [left[keyword], right[keyword]];
    const holding = KEYWORDS.get(keyword);
    if (holding === "data") return one === other || isDeepStrictEqual(one, other);
    if (holding === "schemas")
      return Array.isArray(one) ? zip(one, other, below) : zip([one], [other], below);
    const [mine, theirs] = [asObject(one), asObject(other)];
    const names = Object.keys(mine);
    if (other === undefined || names.length !== Object.keys(theirs).length) return false;
    return names.every((name) => Object.hasOwn(theirs, name) && below.push([mine[name], theirs[name]]));
  });
}

function zip(left: readonly unknown[], right: unknown, below: Below): boolean {
  if (!Array.isArray(right) || left.length !== right.length) return false;
  for (const [index, each] of left.entries()) below.push([each, right[index]]);
  return true;
}
