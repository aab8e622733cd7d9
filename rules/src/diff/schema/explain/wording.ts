import { asArray } from "@specbound/contract";
import { type Constraint, listedValues, only, type Shape, type ValueType } from "../logic/constraint.js";
import { tagsOf } from "../logic/tags.js";

const LISTED = 6;
const LONGEST_QUOTE = 80;

export function quote(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function list(items: readonly string[], last: "and" | "or"): string {
  const shown = items.length > LISTED ? [...items.slice(0, LISTED), `${items.length - LISTED} more`] : items;
  return shown.length < 2 ? shown.join() : `${shown.slice(0, -1).join(", ")} ${last} ${shown.at(-1)}`;
}

export function isInteger(shape: Shape): boolean {
  const integral = only(shape.constraints, "multiple").some(({ origin }) => origin?.keyword === "type");
  return integral || (listedValues(shape)?.every(Number.isInteger) ?? false);
}

/** `a string or null` */
export function typeNames(shapes: readonly Shape[]): string {
  const names = shapes.map((shape) => (shape.type === "number" && isInteger(shape) ? "integer" : shape.type));
  const distinct = [...new Set(names)].filter((name) => name !== "integer" || !names.includes("number"));
  return list(
    distinct.map((name) => (name === "null" ? name : `${/^[aio]/.test(name) ? "an" : "a"} ${name}`)),
    "or",
  );
}

/** Names a branch of a union by its component, its tag or its required properties. */
export function variantName(shape: Shape): string {
  if (shape.variant?.name) return `the shape \`${shape.variant.name}\``;
  const [tag] = [...tagsOf(shape)].filter(([, values]) => values.length === 1);
  if (tag) return `the shape whose \`${tag[0]}\` is ${quote(tag[1][0])}`;
  const title = shape.parts.findLast(({ value }) => typeof value.title === "string")?.value.title;
  if (title && shape.variant) return `the shape ${quote(title)}`;
  const required = only(shape.constraints, "has").flatMap(({ name, negated }) =>
    negated ? [] : `\`${name}\``,
  );
  if (required.length > 0) return `the shape with ${list(required, "and")}`;
  const index = shape.variant?.at.at(-1);
  return typeof index === "number"
    ? `the shape of branch ${index + 1} (${typeNames([shape])})`
    : typeNames([shape]);
}

/** What a constraint demands, after `must`. */
export function demand(constraint: Constraint, type: ValueType): string {
  const { keyword, setting } = constraint.origin ?? {};
  if (keyword === "format") return `have the format \`${setting}\``;
  if (keyword === "dependentRequired")
    return `have \`${asArray(setting)[1]}\` when it has \`${asArray(setting)[0]}\``;
  if (keyword === "dependentSchemas") return `match the schema that applies when it has \`${setting}\``;
  switch (constraint.op) {
    case "bound":
      return bound(constraint, type);
    case "multiple":
      return `be a multiple of ${constraint.of}`;
    case "pattern":
      return `match the pattern \`${constraint.source}\``;
    case "values":
      return `be ${list(constraint.values.map(quote), "or")}`;
    case "unique":
      return "have no duplicate items";
    case "count":
      return `have at ${constraint.side === "min" ? "least" : "most"} ${counted(constraint.limit, "item")} matching \`contains\``;
    case "names":
      return "have only the property names that `propertyNames` allows";
    default:
      if (keyword === "not") return "differ from what `not` describes";
      if (keyword === "if") return "meet the condition under `if`";
      return keyword === "anyOf" ? "match a branch of its union" : `satisfy \`${keyword}\``;
  }
}

/** What a value does that breaks a bound, after `can`. */
export function beyond({ side, limit, exclusive }: Constraint<"bound">, type: ValueType): string {
  return bound({ op: "bound", side: side === "min" ? "max" : "min", limit, exclusive: !exclusive }, type);
}

function bound({ side, limit, exclusive }: Constraint<"bound">, type: ValueType): string {
  const below = type === "array" || type === "object" ? "fewer than" : "less than";
  const relation = (exclusive ? { min: "more than", max: below } : { min: "at least", max: "at most" })[side];
  if (type === "number") return `be ${relation} ${limit}`;
  if (type === "string") return `be ${relation} ${counted(limit, "character")} long`;
  return `have ${relation} ${type === "array" ? counted(limit, "item") : counted(limit, "property", "properties")}`;
}

function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function propertyStep(name: string): string {
  return /^[\p{L}_$@][\p{L}\p{N}_$@:-]*$/u.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}
