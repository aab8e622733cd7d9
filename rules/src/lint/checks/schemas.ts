import {
  asArray,
  asObject,
  didYouMean,
  isObject,
  type JsonObject,
  type Located,
  parsePointer,
  valueAt,
} from "@specbound/contract";
import { GRAMMAR } from "@specbound/contract/load";
import { compilePattern, typesOf } from "@specbound/contract/schema";
import type { Fault, Subject } from "../subject.js";
import { checkFields } from "./fields.js";

type Part = Located<JsonObject>;

const TYPES = ["string", "number", "integer", "boolean", "object", "array"];

const RANGES = [
  ["minimum", "maximum"],
  ["minLength", "maxLength"],
  ["minItems", "maxItems"],
  ["minProperties", "maxProperties"],
] as const;

/** Finds schemas that are malformed in their dialect, or that contradict themselves. */
export function* checkSchemas(subject: Subject): Iterable<Fault> {
  for (const part of subject.all("schema")) {
    yield* checkFields("schema", part, subject.minor);
    yield* checkType(part, subject.minor);
    yield* checkBounds(part, subject.minor);
    yield* checkMembers(part);
    yield* checkEnum(part, subject);
  }
  const { document } = subject.contract;
  const names = Object.keys(asObject(valueAt(document, ["components", "schemas"])));
  for (const { value, at } of subject.all("discriminator")) {
    for (const [key, target] of Object.entries(asObject(value.mapping))) {
      const path = parsePointer(String(target)) ?? ["components", "schemas", String(target)];
      if (valueAt(document, path) !== undefined) continue;
      const message = `the mapping to "${target}" names no schema.${didYouMean(path.at(-1) ?? "", names)}`;
      yield { at: [...at, "mapping", key], message };
    }
  }
}

function* checkType({ value, at }: Part, minor: number): Iterable<Fault> {
  const { type } = value;
  if (type === undefined) return;
  const fault = (message: string): Fault => ({ at: [...at, "type"], message });
  if (minor === 0 && (Array.isArray(type) || type === "null")) {
    yield fault('OpenAPI 3.0 has one type for a schema, and no "null". Use nullable: true, or oneOf.');
    return;
  }
  const known = minor === 0 ? TYPES : [...TYPES, "null"];
  for (const name of Array.isArray(type) && type.length > 0 ? type : [type]) {
    if (name === null) yield fault('a type is a name. For null, write "null" in quotes.');
    else if (!known.includes(name)) {
      const hint = didYouMean(String(name), known, ` Use one of: ${known.join(", ")}.`);
      yield fault(`unknown type ${JSON.stringify(name)}.${hint}`);
    }
  }
  if (minor === 0 && type === "array" && value.items === undefined) {
    yield fault('in OpenAPI 3.0 an array needs "items".');
  }
}

function* checkBounds({ value, at }: Part, minor: number): Iterable<Fault> {
  for (const [low, high] of RANGES) {
    const [least, most] = [value[low], value[high]];
    if (typeof least !== "number" || typeof most !== "number" || least <= most) continue;
    yield { at: [...at, low], message: `${low} ${least} is above ${high} ${most}, so no value fits.` };
  }
  for (const key of ["exclusiveMinimum", "exclusiveMaximum"]) {
    if (value[key] === undefined || typeof value[key] === (minor === 0 ? "boolean" : "number")) continue;
    const wanted = minor === 0 ? "true or false, beside the bound" : "the bound itself, a number";
    yield { at: [...at, key], message: `in OpenAPI 3.${minor} "${key}" is ${wanted}.` };
  }
  if (typeof value.multipleOf === "number" && value.multipleOf <= 0) {
    yield { at: [...at, "multipleOf"], message: '"multipleOf" must be above 0.' };
  }
}

function* checkMembers({ value, at }: Part): Iterable<Fault> {
  for (const key of ["allOf", "anyOf", "oneOf", "enum"]) {
    const list = value[key];
    if (Array.isArray(list) && list.length === 0) yield { at: [...at, key], message: `"${key}" is empty.` };
  }
  const patterns = Object.keys(asObject(value.patternProperties)).map((key) => ["patternProperties", key]);
  for (const path of typeof value.pattern === "string" ? [["pattern"], ...patterns] : patterns) {
    const pattern = path[1] ?? String(value.pattern);
    if (compilePattern(pattern)) continue;
    yield { at: [...at, ...path], message: `the pattern "${pattern}" is no ECMAScript regular expression.` };
  }
  if (value.additionalProperties !== false || patterns.length > 0) return;
  const declared = Object.keys(asObject(value.properties));
  for (const [index, name] of asArray(value.required).entries()) {
    if (typeof name !== "string" || declared.includes(name)) continue;
    const message = `"${name}" is required, but additionalProperties: false forbids it.${didYouMean(name, declared)}`;
    yield { at: [...at, "required", index], message };
  }
}

function* checkEnum({ value, at }: Part, { contract }: Subject): Iterable<Fault> {
  const types: readonly string[] | undefined = value.enum ? typesOf(value, contract.dialect) : undefined;
  if (!types) return;
  const typeOf = (item: unknown): string => (Array.isArray(item) ? "array" : typeof item);
  const index = asArray(value.enum).findIndex(
    (item) =>
      item !== null &&
      !types.includes(typeOf(item)) &&
      !(types.includes("integer") && Number.isInteger(item)),
  );
  if (index < 0) return;
  const item = asArray(value.enum)[index];
  const hint = types.includes("string") && typeof item !== "object" ? " Put it in quotes." : "";
  const message = `the enum value ${JSON.stringify(item)} is not of type ${types.join(" or ")}.${hint}`;
  yield { at: [...at, "enum", index], message };
}

// These describe a reference without changing what it accepts.
const NOTES = /^(\$ref|summary|description|title|example|x-.*)$/;

/** Finds what is legal but has no effect, though its writer will expect one. */
export function* checkIgnored(subject: Subject): Iterable<Fault> {
  for (const { value, at } of subject.references) {
    for (const key of Object.keys(value).filter((each) => !NOTES.test(each))) {
      const fix =
        GRAMMAR.schema.fields.has(key) && subject.minor === 0 && typeof value.required !== "boolean";
      const hint = fix ? "Wrap the $ref in allOf." : "Move it to the target.";
      yield { at: [...at, key], message: `"${key}" has no effect beside this $ref. ${hint}` };
    }
  }
  const keywords = GRAMMAR.schema.fields;
  for (const { value, at } of subject.minor === 0 ? [] : subject.all("schema")) {
    if (value.nullable === true) {
      yield {
        at: [...at, "nullable"],
        message: '"nullable" has no effect since OpenAPI 3.1. Add "null" to the type.',
      };
    }
    for (const key of Object.keys(value).filter((each) => !keywords.has(each) && !NOTES.test(each))) {
      const otherwise = isObject(value[key]) ? " If it is a property, indent it under `properties`." : "";
      const hint = didYouMean(key, keywords.keys(), otherwise);
      yield { at: [...at, key], message: `"${key}" is no schema keyword, so it has no effect.${hint}` };
    }
  }
}
