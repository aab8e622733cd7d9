import { asArray, asObject, type JsonObject, type Located } from "@specbound/contract";
import { isNever, KEYWORD_OF } from "@specbound/contract/schema";
import type { Constraint, Origin } from "../logic/constraint.js";
import { any, NOTHING, ofType } from "../logic/formula.js";
import type { Place, Reading } from "./reading.js";
import { originOf } from "./scalars.js";
import { childAt, entriesAt, listAt, type Part } from "./source.js";
import { isSignificant } from "./vocabulary.js";

export function objectConstraints(place: Place): Constraint[] {
  return [
    declarations(place),
    ...place.parts.flatMap((part) => required(listAt(part, "required"), place)),
    ...properties(place),
    ...place.parts.flatMap((part) => [...otherProperties(part, place), ...dependentRequired(part, place)]),
  ];
}

export function omittedNames(
  { source, direction }: Reading,
  parts: readonly Part[],
): (readonly [string, Located])[] {
  return parts
    .flatMap((part) => entriesAt(part, "properties"))
    .filter(([, schema]) => source.reader.isOmitted(schema.value, direction));
}

function required(names: readonly Located[], { omitted, isCondition }: Place): Constraint<"has">[] {
  return names
    .filter(({ value }) => isCondition || !omitted.has(String(value)))
    .map((name) => ({ op: "has", name: String(name.value), origin: originAt("required", name) }));
}

function properties({ reading, parts, omitted }: Place): Constraint[] {
  const schemas = new Map<string, Located[]>();
  for (const [name, schema] of parts.flatMap((part) => entriesAt(part, "properties")))
    schemas.set(name, [...(schemas.get(name) ?? []), schema]);
  return [...schemas].flatMap(([name, written]): Constraint[] => {
    const hidden = omitted.get(name);
    if (hidden && reading.role === "tolerant") return [];
    const keyword = reading.direction === "request" ? "readOnly" : "writeOnly";
    if (hidden) return [{ op: "has", name, negated: true, origin: originAt(keyword, hidden) }];
    const origin = written[0] && originAt("properties", written[0]);
    return [{ op: "member", key: name, formula: reading.formula(...written), origin }];
  });
}

function otherProperties(part: Part, { reading }: Place): Constraint[] {
  const patterns = entriesAt(part, "patternProperties");
  const constraints = patterns.map(
    ([matching, schema]): Constraint => ({
      op: "each",
      among: { matching },
      formula: reading.formula(schema),
      origin: originAt("patternProperties", schema),
    }),
  );
  if (part.value.additionalProperties !== undefined) {
    const formula = reading.formula(childAt(part, "additionalProperties"));
    const except = new Set(Object.keys(asObject(part.value.properties)));
    const among = { except, exceptMatching: patterns.map(([source]) => source) };
    if (formula !== NOTHING || reading.role !== "tolerant")
      constraints.push({ op: "each", among, formula, origin: originOf(part, "additionalProperties") });
  }
  if (part.value.propertyNames !== undefined) {
    const formula = reading.formula(childAt(part, "propertyNames"));
    constraints.push({ op: "names", formula, origin: originOf(part, "propertyNames") });
  }
  return constraints;
}

function dependentRequired(part: Part, place: Place): Constraint[] {
  const keyword = KEYWORD_OF.dependentRequired(part.value);
  return entriesAt(part, keyword).flatMap(([trigger, { value, at }]) => {
    const names = asArray(value).map((name, index) => ({ value: name, at: [...at, index] }));
    return required(names, place).map((present): Constraint => {
      const formula = any([
        ofType("object", [{ op: "has", name: trigger, negated: true }]),
        ofType("object", [present]),
      ]);
      const origin = {
        keyword: "dependentRequired",
        setting: [trigger, present.name],
        at: present.origin?.at ?? at,
      };
      return { op: "matches", formula, origin };
    });
  });
}

/** Collects the names that the parts mention, under conditions too. A union's branches declare for themselves. */
function declarations({ reading, parts, omitted }: Place): Constraint<"declares"> {
  const { reader } = reading.source;
  const names = new Set<string>();
  const patterns: string[] = [];
  const rests: unknown[] = [];
  const own = new Set(parts.map(({ value }) => value));
  const schemas = new Set(own);
  for (const schema of schemas) {
    const dependents = asObject(schema[KEYWORD_OF.dependentSchemas(schema)]);
    const dependencies = Object.entries({ ...dependents, ...asObject(schema.dependentRequired) });
    const mentioned = [
      ...Object.keys(asObject(schema.properties)),
      ...asArray(schema.required),
      ...dependencies.flatMap(([trigger, dependent]) => [trigger, ...asArray(dependent)]),
    ];
    for (const name of mentioned) if (!omitted.has(String(name))) names.add(String(name));
    patterns.push(...Object.keys(asObject(schema.patternProperties)));
    rests.push(
      schema.additionalProperties,
      schema.unevaluatedProperties,
      own.has(schema) ? opensUp(schema, names) : undefined,
    );
    const branches = own.has(schema) ? [] : [...asArray(schema.anyOf), ...asArray(schema.oneOf)];
    const conditional = [
      schema.if,
      schema.then,
      schema.else,
      schema.not,
      ...Object.values(dependents),
      ...branches,
    ];
    for (const each of reader.parts(...conditional)) schemas.add(each);
  }
  const open = rests.filter((rest) => rest !== undefined && !isNever(rest));
  const typed = open.some((rest) => reader.parts(rest).some((each) => Object.keys(each).some(isSignificant)));
  const others = open.length === 0 ? undefined : typed ? "typed" : "any";
  return {
    op: "declares",
    names,
    patterns,
    others,
    omits: omitted.size > 0,
    binds: reading.role === "sender",
  };
}

/** A schema that asks for more properties than it names, or describes their names, expects further ones. */
function opensUp({ minProperties, propertyNames }: JsonObject, names: ReadonlySet<string>): true | undefined {
  const wantsMore = typeof minProperties === "number" && minProperties > names.size && names.size > 0;
  return wantsMore || propertyNames !== undefined || undefined;
}

function originAt(keyword: string, { value, at }: Located): Origin {
  return { keyword, setting: value, at };
}
