import { ref } from "./compare.js";

// biome-ignore lint/suspicious/noExplicitAny: random schemas are edited in place, whatever their keywords.
export type Json = any;

export const NAMES = ["a", "b", "c"];
const SCALARS = [
  null,
  true,
  false,
  -1,
  0,
  0.5,
  1,
  2,
  3,
  4,
  6,
  2 ** 31,
  "",
  "a",
  "b",
  "ab",
  "abc",
  "1",
  "2025-01-15",
];
const TYPES = ["string", "number", "integer", "boolean", "object", "array", "null"];

/** Seeded choices. Schemas and values draw on the same few names and scalars, so that they often meet. */
export class Random {
  constructor(private state: number) {}

  below(limit: number) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % limit;
  }

  pick<T>(options: readonly T[]) {
    return options[this.below(options.length)] as T;
  }

  some<T>(options: readonly T[]) {
    return options.filter(() => this.below(2) === 0);
  }

  times<T>(least: number, most: number, make: () => T) {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  value(depth: number): Json {
    const kind = depth === 0 ? 0 : this.below(4);
    if (kind < 2) return this.pick(SCALARS);
    if (kind === 2) return this.times(0, 3, () => this.value(depth - 1));
    return Object.fromEntries(this.some(NAMES).map((name) => [name, this.value(depth - 1)]));
  }
}

type Keywords = (random: Random, below: () => Json, beside: () => Json) => Json;

const size =
  (keyword: string): Keywords =>
  (random) => ({ [keyword]: random.below(4) });
const member =
  (keyword: string): Keywords =>
  (_, below) => ({ [keyword]: below() });
const branches =
  (keyword: string): Keywords =>
  (random, _, beside) => ({ [keyword]: random.times(1, 3, beside) });

const PLAIN: Record<string, Keywords[]> = {
  string: [size("minLength"), size("maxLength")],
  number: [
    ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"].map(size),
    (random) => ({ multipleOf: random.pick([0.5, 2, 3]) }),
  ],
  array: [member("items"), member("items"), size("minItems"), size("maxItems")],
  object: [(random) => ({ required: random.some(NAMES) })],
  any: [
    (random) => ({ enum: [...new Set(random.times(1, 4, () => random.value(0)))] }),
    branches("anyOf"),
    branches("oneOf"),
    branches("allOf"),
  ],
};

const RARE: Record<string, Keywords[]> = {
  string: [
    (random) => ({ pattern: random.pick(["^a", "b$", "^[a-z]+$", "^.{2}$"]) }),
    () => ({ format: "date" }),
  ],
  number: [() => ({ format: "int32" })],
  array: [
    (random, below) => ({ prefixItems: random.times(1, 2, below) }),
    (random, below) => ({
      contains: below(),
      ...random.pick([{}, {}, { minContains: 2 }, { maxContains: 1 }]),
    }),
    () => ({ uniqueItems: true }),
    member("unevaluatedItems"),
  ],
  object: [
    ...["additionalProperties", "unevaluatedProperties"].map(member),
    (random) => ({ [random.pick(["additionalProperties", "unevaluatedProperties"])]: false }),
    (random, below) => ({ patternProperties: { [random.pick(["^a", "^b", "[bc]"])]: below() } }),
    (random) => ({
      propertyNames: random.pick([{ enum: ["a", "b"] }, { maxLength: 1 }, { pattern: "^[bc]" }]),
    }),
    (random) => ({ dependentRequired: { [random.pick(NAMES)]: random.some(NAMES) } }),
    (random, _, beside) => ({ dependentSchemas: { [random.pick(NAMES)]: beside() } }),
    size("minProperties"),
    size("maxProperties"),
  ],
  any: [
    (random) => ({ const: random.value(1) }),
    (_, __, beside) => ({ not: beside() }),
    (random, _, beside) =>
      Object.fromEntries(
        ["if", ...random.pick([["then"], ["else"], ["then", "else"]])].map((key) => [key, beside()]),
      ),
  ],
};

/** Makes schemas of types, bounds, enums, required properties and unions, and unless `plain` of all other keywords. */
export class SchemaMaker {
  constructor(
    readonly random: Random,
    private readonly plain: boolean,
  ) {}

  /** A member may refer to the component `Root`, which makes the schema recursive. */
  schema(
    depth: number,
    type = this.random.pick(depth > 0 ? [...TYPES, "object", "object", "object", "array"] : TYPES),
  ): Json {
    const { random } = this;
    const schema: Json = random.pick([
      { type },
      { type },
      { type },
      { type: [...new Set([type, random.pick(TYPES)])] },
      {},
    ]);
    if (type === "object")
      schema.properties = Object.fromEntries(random.some(NAMES).map((name) => [name, this.member(depth)]));
    return Object.assign(schema, ...random.times(0, 2, () => this.keywords(depth, type)));
  }

  private member(depth: number): Json {
    return this.random.below(12) === 0
      ? ref("Root")
      : depth < 0
        ? { type: this.random.pick(TYPES) }
        : this.schema(depth - 1);
  }

  private keywords(depth: number, type: string): Json {
    const groups = [
      type === "integer" ? "number" : type,
      ...(depth > 0 || this.random.below(4) === 0 ? ["any"] : []),
    ];
    const options = groups.flatMap((group) => [
      ...(PLAIN[group] ?? []),
      ...((!this.plain && RARE[group]) || []),
    ]);
    if (options.length === 0 || depth < 0) return {};
    const beside = () => (this.random.below(3) === 0 ? this.schema(depth - 1) : this.schema(depth - 1, type));
    return this.random.pick(options)(this.random, () => this.member(depth), beside);
  }

  /** A copy with one or two keywords added, changed or removed. */
  edit(schema: Json): Json {
    const { random } = this;
    const copy = structuredClone(schema);
    for (let edits = 1 + random.below(2); edits > 0; edits--) {
      const part = random.pick(subschemas(copy).filter((each) => !each.$ref));
      const keyword = random.pick(Object.keys(part));
      const setting = part[keyword];
      const kind = random.below(5);
      if (kind === 0) delete part[keyword];
      else if (kind === 1 && Array.isArray(setting) && setting.length > 1)
        setting.splice(random.below(setting.length), 1);
      else if (kind === 1 && typeof setting === "number") part[keyword] += 1;
      else if (kind === 2) Object.assign(part, this.schema(0, part.properties ? "object" : undefined));
      else Object.assign(part, this.keywords(1, [part.type ?? random.pick(TYPES)].flat()[0]));
    }
    return copy;
  }
}

const SINGLE =
  "items contains not if then else additionalProperties unevaluatedProperties unevaluatedItems".split(" ");
const MANY = "allOf anyOf oneOf prefixItems properties patternProperties dependentSchemas".split(" ");

export function subschemas(schema: Json): Json[] {
  if (typeof schema !== "object") return [];
  const below = [
    ...SINGLE.map((key) => schema[key]),
    ...MANY.flatMap((key) => Object.values(schema[key] ?? {})),
  ];
  return [schema, ...below.flatMap(subschemas)];
}
