import { asArray, asObject, type JsonObject, valueAt } from "../json.js";
import type { Assertion } from "./assertions.js";
import { commonTypes, compilePattern, type JsonType, typeOfValue, typesOf, valuesOf } from "./dialect.js";
import { type Branching, readBranchings } from "./keywords/branchings.js";
import { compileChecks } from "./keywords/checks.js";
import { marksOmitted, type SchemaReader } from "./reader.js";
import type { Report } from "./report.js";
import type { Direction } from "./validator.js";

/** What the shapes of one document and one direction share. */
export interface Scope {
  readonly reader: SchemaReader;
  readonly direction: Direction | "either";
  assertionOf(schema: JsonObject): Assertion | undefined;
  /** The one shape for all of these schemas together. */
  shapeOf(schemas: readonly unknown[]): Shape;
}

/** The state of one validation. */
export interface Run {
  /** How many objects and arrays have been looked at. */
  visits: number;
  /** Without these a recursive union would take exponential time, and each level of a report would descend anew. */
  verdicts?: Map<Shape, Map<unknown, boolean>>;
}

// Remembering the verdict on each small object of a long list would cost more than finding it again.
const WORTH_REMEMBERING = 16;

/** Whether the value passes. With a report it goes on after a failure, and says why. */
export type Check<Value = unknown> = (value: Value, run: Run, report?: Report) => boolean;

/**
 * Everything that applies to one place in a value, with `$ref` and `allOf` flattened. Nothing below it is
 * read or compiled until a value gets there, so the size of the document's graph costs nothing.
 */
export class Shape {
  readonly parts: readonly JsonObject[];
  readonly branchings: readonly Branching[];
  /** The names under `properties`. */
  readonly names: ReadonlySet<string>;
  /** Whether a property of this shape is no part of a message in this direction. */
  readonly omitted: boolean;
  readonly tupleLength: number;
  /** Whether it may look at a member more than once. */
  private readonly revisits: boolean;
  private readonly patterns: readonly (readonly [RegExp | undefined, unknown][])[];
  private readonly members = new Map<string | undefined, Shape>();
  private readonly items: Shape[] = [];
  private readonly branches = new Map<unknown, Shape>();
  private readonly conditions = new Map<unknown, Shape>();
  private check?: Check;

  /**
   * `outer` is the shape that this one is a branch of. Its parts are not applied again, which ends cycles.
   * A condition (`if`, `not`) only asks about the value, so its `required` means what it says.
   */
  constructor(
    readonly scope: Scope,
    schemas: readonly unknown[],
    readonly outer?: Shape,
    readonly isCondition: boolean = outer?.isCondition ?? false,
  ) {
    this.parts = scope.reader.parts(...schemas).filter((part) => !outer?.applies(part));
    this.names = new Set(this.parts.flatMap((part) => Object.keys(asObject(part.properties))));
    this.omitted = marksOmitted(this.parts, scope.direction);
    this.patterns = this.parts.map((part) =>
      Object.entries(asObject(part.patternProperties)).map(([text, schema]) => [
        compilePattern(text),
        schema,
      ]),
    );
    this.tupleLength = this.parts.reduce((most, part) => Math.max(most, tupleOf(part).length), 0);
    this.branchings = readBranchings(this);
    this.revisits = this.branchings.length > 0 || this.parts.some((part) => part.contains !== undefined);
  }

  applies(part: JsonObject): boolean {
    return this.parts.includes(part) || (this.outer?.applies(part) ?? false);
  }

  /** The types that a valid value can have; `undefined` for any. */
  get types(): readonly JsonType[] | undefined {
    const { dialect } = this.scope.reader;
    return [
      ...this.parts.map((part) => typesOf(part, dialect) ?? valuesOf(part)?.map(typeOfValue)),
      ...this.branchings.map((each) => each.types?.()),
    ].reduce(commonTypes, undefined);
  }

  /** The shape of the property with this name. */
  member(name: string): Shape {
    const key = this.names.has(name) ? name : undefined;
    const known = this.members.get(key);
    if (known) return known;
    const shape = this.scope.shapeOf(
      this.parts.flatMap((part, index) => this.memberSchemas(part, index, name)),
    );
    if (key !== undefined || this.patterns.every((each) => each.length === 0)) this.members.set(key, shape);
    return shape;
  }

  item(index: number): Shape {
    const slot = Math.min(index, this.tupleLength);
    this.items[slot] ??= this.scope.shapeOf(this.parts.map((part) => tupleOf(part)[slot] ?? restOf(part)));
    return this.items[slot];
  }

  /** A further schema for the same value. */
  branch(schema: unknown): Shape {
    const shape = this.branches.get(schema) ?? new Shape(this.scope, [schema], this);
    this.branches.set(schema, shape);
    return shape;
  }

  condition(schema: unknown): Shape {
    const shape = this.conditions.get(schema) ?? new Shape(this.scope, [schema], this, true);
    this.conditions.set(schema, shape);
    return shape;
  }

  /** Whether any part has a say on this property or item, in the sense of `unevaluatedProperties`. */
  evaluates(key: string | number): boolean {
    return this.parts.some((part, index) =>
      typeof key === "string"
        ? this.memberSchemas(part, index, key).length > 0
        : (tupleOf(part)[key] ?? restOf(part)) !== undefined,
    );
  }

  /** This shape and the branches of it that hold for a valid value. */
  taken(value: unknown, run: Run, found: Shape[] = []): Shape[] {
    found.push(this);
    for (const branching of this.branchings)
      for (const branch of branching.taken(value, run)) branch.taken(value, run, found);
    return found;
  }

  accepts(value: unknown, run: Run): boolean {
    this.check ??= compileChecks(this);
    if (typeof value !== "object" || this.outer) return this.check(value, run);
    const before = run.visits++;
    const verdict = run.verdicts?.get(this)?.get(value) ?? this.check(value, run);
    if ((this.revisits || !verdict) && run.visits - before > WORTH_REMEMBERING) {
      run.verdicts ??= new Map();
      run.verdicts.set(this, (run.verdicts.get(this) ?? new Map()).set(value, verdict));
    }
    return verdict;
  }

  /** As `accepts`, and says why not. `key` is the value's place below the report's. */
  test(value: unknown, run: Run, report?: Report, key?: string | number): boolean {
    if (this.accepts(value, run)) return true;
    if (report && !report.full) this.check?.(value, run, key === undefined ? report : report.at(key));
    return false;
  }

  private memberSchemas(part: JsonObject, index: number, name: string): unknown[] {
    const matched = this.patterns[index]?.filter(([pattern]) => pattern?.test(name)) ?? [];
    const declared = valueAt(part, ["properties", name]);
    const schemas = [...(declared === undefined ? [] : [declared]), ...matched.map(([, schema]) => schema)];
    return schemas.length > 0 || part.additionalProperties === undefined
      ? schemas
      : [part.additionalProperties];
  }
}

// A list under `items` is the tuple of older drafts, which 3.0 documents use although they may not.
function tupleOf(part: JsonObject): readonly unknown[] {
  return asArray(part.prefixItems ?? part.items);
}

function restOf(part: JsonObject): unknown {
  return Array.isArray(part.items) ? part.additionalItems : part.items;
}
