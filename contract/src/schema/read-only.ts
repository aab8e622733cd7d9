import { asObject, type JsonObject } from "../json.js";
import type { Contract } from "../model.js";
import { createAssertions } from "./assertions.js";
import { createScope } from "./compiler.js";
import { allowsType, extrasOf, isNever } from "./dialect.js";
import type { Branching } from "./keywords/branchings.js";
import { createSchemaReader } from "./reader.js";
import { createSearch } from "./search.js";
import type { Shape } from "./shape.js";

/** Where a value has `readOnly` properties. A number is the index of another entry of the table, or -1 for none. */
export interface ReadOnlyEntry {
  omit?: string[];
  members?: [name: string, entry: number][];
  /** For the properties that `members` does not name. */
  others?: number;
  /** By position; the last one stands for all further items. */
  items?: number[];
  /** The property whose value may choose one of `cases` instead of this entry. */
  tag?: string;
  cases?: [value: string, entry: number][];
}

export interface ReadOnlyTable {
  readonly entries: readonly ReadOnlyEntry[];
  /** Adds a request's schema, and gives its entry; -1 if it has nothing to leave out. */
  add(schema: unknown): number;
}

/** The shapes of one value: those that apply for certain, and those of which only some may. */
interface Place {
  readonly sure: readonly Shape[];
  readonly maybe: readonly Shape[];
  /** The unions whose branch is among the certain ones. */
  readonly decided?: readonly Branching[];
}

// Unions of unions can meet in more ways than are worth writing down. The server still refuses what is then sent.
const MOST_ENTRIES = 5000;

/**
 * Writes down which properties the validator refuses in requests as `readOnly`, for a client that has no validator.
 * Where no tag tells the branches of a union apart, a property that one of them accepts is kept.
 */
export function createReadOnlyTable(contract: Pick<Contract, "document" | "dialect">): ReadOnlyTable {
  const reader = createSchemaReader(contract);
  const scope = createScope({
    reader,
    assertionOf: createAssertions(contract.dialect),
    direction: "request",
  });
  const marks = createSearch(reader, (part) => part.readOnly === true);
  const ids = new Map<object, number>();
  const idOf = (each: object): number | undefined =>
    (ids.has(each) ? ids : ids.set(each, ids.size)).get(each);
  const indexes = new Map<string, number>();
  const places: Place[] = [];
  const entries: ReadOnlyEntry[] = [];

  const indexOf = (given: Place): number => {
    const [sure = [], maybe = []] = [given.sure, given.maybe].map((shapes) =>
      [...new Set(shapes)].filter(holdsMembers),
    );
    const place =
      sure.length === 0 && maybe.length === 1 ? { sure: maybe, maybe: [] } : { ...given, sure, maybe };
    if (![...sure, ...maybe].some(({ parts }) => parts.some(marks))) return -1;
    const key = [place.sure, place.maybe, place.decided ?? []].map((list) => list.map(idOf).sort()).join("|");
    if (!indexes.has(key) && places.length < MOST_ENTRIES) indexes.set(key, places.push(place) - 1);
    return indexes.get(key) ?? -1;
  };

  const entryOf = (place: Place): ReadOnlyEntry => {
    const { sure, decided = [] } = place;
    const open = sure.flatMap(({ branchings }) => branchings).filter((each) => !decided.includes(each));
    const reached = new Set([...place.maybe, ...open.flatMap((each) => each.branches())]);
    for (const { branchings } of reached)
      for (const branch of branchings.flatMap((each) => each.branches())) reached.add(branch);
    const maybe = [...reached].some(isFreeForm) ? [] : [...reached];
    const all = [...sure, ...maybe];
    const below = (descend: (shape: Shape) => Shape): number =>
      indexOf({ sure: sure.map(descend), maybe: maybe.map(descend) });

    const isOmitted = (name: string): boolean => {
      const declared = all
        .map((shape) => shape.member(name))
        .filter(({ parts }) => parts.length > 0 && !parts.some(isNever));
      return (
        sure.some((shape) => shape.member(name).omitted) ||
        (declared.length > 0 && declared.every((each) => each.omitted))
      );
    };
    const names = [...new Set(all.flatMap((shape) => [...shape.names]))];
    const extras = all.flatMap(({ parts }) => parts.flatMap(extrasOf));
    const others = indexOf({ sure: [], maybe: extras.map((each) => scope.shapeOf([each])) });
    const members = names
      .filter((name) => !isOmitted(name))
      .map((name): [string, number] => [name, below((shape) => shape.member(name))]);
    const length = all.reduce((most, shape) => Math.max(most, shape.tupleLength), 0) + 1;
    const items = Array.from({ length }, (_, index) => below((shape) => shape.item(index)));

    const union = open.find((each) => each.tags?.());
    const tags = union?.tags?.();
    const cases = [...(tags?.selected ?? [])].map(([value, branches]): [string, number] => {
      const [certain, possible] = branches.length === 1 ? [branches, []] : [[], branches];
      const chosen = { sure: [...sure, ...certain], maybe: [...place.maybe, ...possible] };
      return [value, indexOf({ ...chosen, decided: union && [...decided, union] })];
    });
    const listed = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);
    return {
      omit: listed(names.filter(isOmitted)),
      members: listed(members.filter(([, entry]) => entry !== others)),
      others: others < 0 ? undefined : others,
      items: items.some((entry) => entry >= 0) ? items : undefined,
      tag: tags?.property,
      cases: listed(cases),
    };
  };

  return {
    entries,
    add(schema) {
      const index = indexOf({ sure: [scope.shapeOf([schema])], maybe: [] });
      for (let place = places[entries.length]; place; place = places[entries.length])
        entries.push(entryOf(place));
      return index;
    },
  };
}

function holdsMembers({ parts, types }: Shape): boolean {
  return parts.length > 0 && (allowsType(types, "object") || allowsType(types, "array"));
}

/** An alternative such as "or any object", in which every property is the caller's to send. */
function isFreeForm({ parts, names, branchings, outer }: Shape): boolean {
  const describesMembers = (part: JsonObject): boolean =>
    [part.additionalProperties, part.unevaluatedProperties, part.patternProperties].some(
      (each) => each === false || Object.keys(asObject(each)).length > 0,
    );
  const isBare = names.size === 0 && branchings.length === 0 && !outer?.names.size;
  return isBare && parts.some((part) => part.type === "object") && !parts.some(describesMembers);
}
