import { claim } from "../codegen/names.js";
import {
  asArray,
  asObject,
  copyOf,
  isObject,
  type JsonObject,
  type JsonPath,
  setMember,
  valueAt,
} from "../json.js";
import { SECTIONS, type Shape } from "../load/grammar.js";
import { walk } from "../load/walk.js";
import { formatPointer, parsePointer } from "../refs.js";
import { removeAt } from "./edit.js";

/** A reference that stands in `owner[key]`. */
interface Use {
  readonly from: JsonPath;
  readonly target: JsonPath;
  readonly shape: Shape;
  readonly owner: JsonObject;
  readonly key: string;
}

const SCHEMAS = ["components", "schemas"];

function usesIn(start: unknown, startShape: Shape, startAt: JsonPath): Use[] {
  const uses: Use[] = [];
  walk(start, startShape, startAt, (value, shape, at) => {
    if (!isObject(value)) return;
    const add = (owner: JsonObject, key: string, as: Shape, byName = false): void => {
      const ref = owner[key];
      if (typeof ref !== "string") return;
      const target = parsePointer(ref) ?? (byName ? [...SCHEMAS, ref] : undefined);
      if (target) uses.push({ from: [...at], target, shape: as, owner, key });
    };
    add(value, "$ref", shape);
    if (shape === "schema") add(value, "$dynamicRef", shape);
    if (shape !== "discriminator") return;
    add(value, "defaultMapping", "schema", true);
    for (const tag of Object.keys(asObject(value.mapping))) add(asObject(value.mapping), tag, "schema", true);
  });
  return uses;
}

/** Makes a component of each part that was written inside a hidden operation, and that another part refers to. */
function rescueTargets(document: JsonObject, whole: JsonObject): Iterable<string> {
  const homes = new Map<string, string>();
  const uses = usesIn(document, "document", []);
  const sectionAt = (name: string): JsonObject =>
    ["components", name].reduce((parent, key) => {
      if (!isObject(parent[key])) setMember(parent, key, {});
      return asObject(parent[key]);
    }, document);
  for (const { target, shape, owner, key } of uses) {
    const value = valueAt(whole, target);
    if (value === undefined || valueAt(document, target) !== undefined) continue;
    let home = homes.get(formatPointer(target));
    if (home === undefined) {
      const section = SECTIONS.get(shape) ?? "schemas";
      // Its place would give away the hidden path.
      const name = claim(new Set(Object.keys(sectionAt(section))), "Shared");
      const copy = copyOf(value);
      setMember(sectionAt(section), name, copy);
      uses.push(...usesIn(copy, shape, ["components", section, name]));
      home = formatPointer(["components", section, name]);
      homes.set(formatPointer(target), home);
    }
    setMember(owner, key, home);
  }
  return homes.values();
}

/** The pointer of the component that a place is in, or `""` outside all. */
const componentOf = (at: JsonPath): string =>
  at[0] === "components" && at.length >= 3 ? formatPointer(at.slice(0, 3)) : "";

/** Removes the components that the hidden places use and nothing else does. Those that nothing uses stay. */
export function removeHiddenComponents(
  document: JsonObject,
  whole: JsonObject,
  hidden: readonly JsonPath[],
): void {
  const places = new Set(hidden.map(formatPointer));
  const isHidden = (at: JsonPath): boolean =>
    at.some((_, end) => places.has(formatPointer(at.slice(0, end + 1))));
  const before = usesIn(whole, "document", []);
  const suspects = reach(
    whole,
    before,
    before.filter(({ from }) => isHidden(from)),
  );
  for (const pointer of rescueTargets(document, whole)) suspects.add(pointer);
  const after = usesIn(document, "document", []);
  const needed = reach(
    document,
    after,
    after.filter(({ from }) => !suspects.has(componentOf(from))),
  );
  for (const pointer of suspects) if (!needed.has(pointer)) removeAt(document, parsePointer(pointer) ?? []);
}

/** The names of the schemas in `components` that an operation or a webhook leads to. */
export function usedSchemas(document: JsonObject): Set<string> {
  const uses = usesIn(document, "document", []);
  const reached = reach(
    document,
    uses,
    uses.filter(({ from }) => from[0] === "paths" || from[0] === "webhooks"),
  );
  const names = Object.keys(asObject(valueAt(document, SCHEMAS)));
  return new Set(names.filter((name) => reached.has(formatPointer([...SCHEMAS, name]))));
}

/** The components that `starts` lead to. */
function reach(document: JsonObject, all: readonly Use[], starts: readonly Use[]): Set<string> {
  const within = grouped(all, ({ from }) => componentOf(from));
  const inheriting = grouped(all.filter(isInheritance), ({ target }) => componentOf(target));
  const heirsOf = (parent: string): Set<string> => {
    const heirs = new Set([parent]);
    for (const heir of heirs) for (const { from } of inheriting.get(heir) ?? []) heirs.add(componentOf(from));
    return heirs;
  };
  const reached = new Set<string>();
  const uses = [...starts];
  for (const use of uses) {
    const { discriminator, oneOf, anyOf } = asObject(valueAt(document, use.target));
    // A discriminator without branches of its own stands for every schema that extends its owner.
    const hasHeirs = discriminator && asArray(oneOf ?? anyOf).length === 0 && !isInheritance(use);
    for (const each of hasHeirs ? heirsOf(componentOf(use.target)) : [componentOf(use.target)]) {
      if (each === "" || reached.has(each)) continue;
      reached.add(each);
      for (const next of within.get(each) ?? []) uses.push(next);
    }
  }
  return reached;
}

function isInheritance({ from }: Use): boolean {
  return from.length === 5 && from[1] === "schemas" && from[3] === "allOf";
}

function grouped(uses: readonly Use[], keyOf: (use: Use) => string): Map<string, Use[]> {
  const groups = new Map<string, Use[]>();
  for (const use of uses) {
    const group = groups.get(keyOf(use)) ?? [];
    groups.set(keyOf(use), group);
    group.push(use);
  }
  return groups;
}
