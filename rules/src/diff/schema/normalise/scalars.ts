import type { Dialect } from "@specbound/contract";
import { boundsOf, typesOf } from "@specbound/contract/schema";
import { type Constraint, type Origin, type Side, typeOf, type ValueType } from "../logic/constraint.js";
import { INTEGER_FORMATS, STRING_FORMATS } from "../logic/formats.js";
import type { Part } from "./source.js";

/** A keyword's setting as constraints on values of one type. A malformed setting says nothing: lint reports it. */
type Keyword = (setting: unknown, type: ValueType) => readonly Constraint[];

const on =
  (wanted: ValueType, read: (setting: unknown) => readonly Constraint[] | false): Keyword =>
  (setting, type) =>
    (type === wanted && read(setting)) || [];

const bound = (type: ValueType, side: Side, exclusive = false): Keyword =>
  on(type, (limit) => typeof limit === "number" && [{ op: "bound", side, limit, exclusive }]);

const among: Keyword = (values, type) =>
  Array.isArray(values) ? [{ op: "values", values: values.filter((each) => typeOf(each) === type) }] : [];

const INTEGER: Constraint = { op: "multiple", of: 1 };

const format: Keyword = (name, type) => {
  if (typeof name !== "string") return [];
  if (type === "string" && STRING_FORMATS.has(name)) return [{ op: "format", name }];
  const range = type === "number" && INTEGER_FORMATS.get(name);
  if (!range) return [];
  return [INTEGER, ...bound(type, "max")(range.max, type), ...bound(type, "min")(range.min, type)];
};

const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  Object.entries<Keyword>({
    const: (value, type) => among([value], type),
    enum: among,
    format,
    minimum: bound("number", "min"),
    maximum: bound("number", "max"),
    exclusiveMinimum: bound("number", "min", true),
    exclusiveMaximum: bound("number", "max", true),
    multipleOf: on("number", (of) => typeof of === "number" && of > 0 && [{ op: "multiple", of }]),
    minLength: bound("string", "min"),
    maxLength: bound("string", "max"),
    pattern: on("string", (source) => typeof source === "string" && [{ op: "pattern", source }]),
    minItems: bound("array", "min"),
    maxItems: bound("array", "max"),
    uniqueItems: on("array", (unique) => unique === true && [{ op: "unique" }]),
    minProperties: bound("object", "min"),
    maxProperties: bound("object", "max"),
  }),
);

/** What the keywords that hold no schema ask of a value of one type. */
export function scalarConstraints(part: Part, type: ValueType, dialect: Dialect): Constraint[] {
  const constraints: Constraint[] = [];
  let settings = part.value;
  if (type === "number") {
    const types = typesOf(part.value, dialect);
    if (types && !types.includes("number")) constraints.push({ ...INTEGER, origin: originOf(part, "type") });
    settings = { ...settings, minimum: undefined, maximum: undefined, ...boundsOf(part.value) };
  }
  for (const [keyword, setting] of Object.entries(settings)) {
    if (setting === undefined) continue;
    for (const constraint of KEYWORDS.get(keyword)?.(setting, type) ?? [])
      constraints.push({ ...constraint, origin: { ...originOf(part, keyword), setting } });
  }
  return constraints;
}

export function originOf({ value, at }: Part, keyword: string): Origin {
  return { keyword, setting: value[keyword], at: [...at, keyword] };
}
